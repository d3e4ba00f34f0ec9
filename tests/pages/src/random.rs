//! Random pages with random values.

use serde_json::json;

use crate::{PIECES, Render, parser};

const PAGES: &[(&str, Render)] = include!(concat!(env!("OUT_DIR"), "/random.rs"));

#[test]
fn a_parser_sees_the_same_page_and_reads_each_value_back() {
    let (mut rng, mut read_back) = (fastrand::Rng::with_seed(1), 0);
    for (template, render) in PAGES {
        for (round, name) in ["a", "b", "c", "d", "e", "f"].into_iter().cycle().take(60).enumerate()
        {
            let value: String =
                (0..rng.usize(1..5)).map(|_| PIECES[rng.usize(..PIECES.len())]).collect();
            let with = |value: &str| {
                let mut data = json!({"a": "x", "b": "x", "c": "x", "d": "x", "e": "x", "f": "x"});
                (data[name], data["on"]) = (value.into(), (round < 40).into());
                data["items"] = vec![1; round % 5 / 2].into();
                data["name"] = ["title", "href", "onclick", "style", "a b"][round % 5].into();
                render(&data)
            };
            let count = parser::compare(&with, &value);
            read_back +=
                count.unwrap_or_else(|fault| panic!("{fault}\n{template}\n{}", with(&value)));
        }
    }
    assert!(read_back > 20 * PAGES.len(), "only {read_back} values were on the pages");
}

#[test]
fn a_benign_whole_url_comes_back_unchanged() {
    let (url, mut count) = ("https://shop.example:8443/a%20b/c?d=1&e=f+g#h", 0);
    for (template, render) in PAGES {
        for (name, is_on) in ["a", "b", "c", "d", "e", "f"]
            .into_iter()
            .flat_map(|name| [(name, true), (name, false)])
        {
            let with = |value: &str| {
                render(&json!({name: value, "on": is_on, "items": [1], "name": "href"}))
            };
            for read in parser::whole_urls(&with, url) {
                assert_eq!(read, url, "{template}");
                count += 1;
            }
        }
    }
    assert!(count > PAGES.len() / 10, "only {count} URLs were on the pages");
}

#[test]
fn the_parser_finds_the_faults_of_plain_html_escaping() {
    let pages: [fn(&str) -> String; 4] = [
        |v| mustache_runtime::mustache!("<a href='/find?q={{v}}'>", v = v),
        |v| mustache_runtime::mustache!("<a href='{{v}}'>", v = v),
        |v| mustache_runtime::mustache!("<a onclick=\"f('{{v}}')\">", v = v),
        |v| mustache_runtime::mustache!("<a title={{v}}>", v = v),
    ];
    for page in pages {
        assert!(parser::compare(&page, "javascript:'a' & b").is_err(), "{}", page("v"));
    }
}
