//! Random pages, with and without `minify`.

use serde_json::json;

use crate::{Render, parser};

const PAGES: &[(&str, [Render; 2])] = include!(concat!(env!("OUT_DIR"), "/minified.rs"));

#[test]
fn a_parser_reads_the_same_page_but_for_white_space_that_does_not_show() {
    let mut saved = 0;
    for (template, renders) in PAGES {
        for is_on in [true, false] {
            let data = json!({"a": "a", "b": "b", "c": "c", "d": "d", "e": "e", "f": "f", "name": "n", "on": is_on, "items": [1, 2]});
            let [whole, short] = renders.map(|render| render(&data));
            // Text goes first, as in the middle of a page, where the blanks that start it would show.
            let [read_whole, read_short] =
                [&whole, &short].map(|page| parser::as_shown(&format!(" {page}")));
            assert_eq!(read_whole, read_short, "{template}");
            saved += whole.len() - short.len();
        }
    }
    assert!(saved > 10 * PAGES.len(), "only {saved} bytes were saved");
}
