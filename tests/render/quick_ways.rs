//! Each shortcut for a typed value or a last filter gives the text of the general way.

use std::collections::{BTreeMap, HashMap};
use std::fmt;

use mustache_runtime::{Context, Error, Escaper, Template, mustache};
use serde_json::json;

struct Bracketed;

impl Escaper for Bracketed {
    fn escape(text: &str, out: &mut dyn fmt::Write) -> fmt::Result {
        write!(out, "[{text}]")
    }
}

/// Asserts that two templates agree under each escaper.
macro_rules! agree {
    ($quick:literal, $general:literal, $value:expr) => {
        agree!($quick, $general, $value, "html", "none", "json", "contextual", Bracketed)
    };
    ($quick:literal, $general:literal, $value:expr, $($escape:tt),+) => {$(
        assert_eq!(
            mustache!(template(source = $quick, filters, escape = $escape), a = $value),
            mustache!(template(source = $general, filters, escape = $escape), a = $value),
        );
    )+};
}

#[test]
fn a_last_text_filter_gives_what_it_gives_to_another() {
    // A text of up to 256 bytes is made on the stack, and a longer one in pieces.
    let long = "Ab<".repeat(86);
    for text in [
        "",
        "a",
        "Ab",
        "<a>&'\"b",
        "a\r\nb\r\nc",
        "ae\u{301}io",
        "Größe",
        "ΟΔΟΣ",
        &long,
        &long[1..],
        &long[2..],
    ] {
        // What only has `Display` is never made on the stack.
        assert_eq!(
            mustache!(template(source = "{{a | upper}} {{a | lower}}", filters), a = text),
            mustache!(
                template(source = "{{a | upper}} {{a | lower}}", filters),
                a = format_args!("{text}")
            ),
        );
        agree!("{{a | truncate 2}}", "{{a | truncate 2 | truncate 999}}", text);
        agree!(
            r#"<a href="/?q={{a | truncate 2}}" onclick="f('{{a | upper}}')">"#,
            r#"<a href="/?q={{a | truncate 2 | truncate 9}}" onclick="f('{{a | upper | truncate 999}}')">"#,
            text,
            "contextual"
        );
    }
}

#[test]
fn so_do_join_and_url() {
    let lists =
        [json!([]), json!(["<a>"]), json!(["", 1.5, null, true, [2, 3]]), json!([null, "b"])];
    for list in &lists {
        let list = list.as_array().unwrap();
        agree!(r#"{{a | join " & "}}"#, r#"{{a | join " & " | truncate 999}}"#, list);
    }
    agree!("{{a | url}}", "{{a | url | truncate 999}}", u64::MAX);
}

#[test]
fn so_do_the_filters_of_numbers_also_on_a_newtype() {
    #[derive(Context)]
    struct Id<T>(T);
    for number in [0, -7, 12_345, i64::MIN, i64::MAX] {
        agree!(
            "{{a | fixed 2}} {{a | fixed 0}}",
            "{{a | fixed 2 | lower}} {{a | fixed 0 | lower}}",
            number
        );
        agree!(
            "{{a | plus 1}} {{a | fixed 1}}",
            "{{a | plus 1 | lower}} {{a | fixed 1 | lower}}",
            Id(number)
        );
    }
    agree!("{{{a | json}}}", "{{{a | json | lower}}}", Id(true));
}

#[test]
fn join_fails_at_a_later_item_without_text() {
    #[derive(Template)]
    #[template(source = r#"{{items | join ","}}"#, filters)]
    struct Page {
        items: Vec<serde_json::Value>,
    }
    let rendered = Page { items: vec![json!("a"), json!({})] }.try_render();
    assert!(matches!(rendered, Err(Error::Filter { .. })), "{rendered:?}");
}

#[test]
fn a_bool_and_a_char_go_through_the_escaper() {
    assert_eq!(
        mustache!("{{a}} {{b}} {{c}}{{d}}", a = true, b = false, c = '<', d = '😀'),
        "true false &lt;😀"
    );
    assert_eq!(
        mustache!(
            template(source = "{{a}}{{b}}{{c}}", escape = Bracketed),
            a = true,
            b = 'é',
            c = json!(false)
        ),
        "[true][é][false]"
    );
}

#[test]
fn a_short_fraction_compares_as_a_long_one_does() {
    macro_rules! around {
        ($value:expr) => {
            agree!(
                "{{a | lt 0.1}} {{a | eq 0.1}} {{a | gt -99999.9}} {{a | eq 2.0}} {{a | eq -0.0}}",
                // With over 15 digits, these are compared by their text.
                "{{a | lt 0.1000000000000000}} {{a | eq 0.1000000000000000}} {{a | gt -99999.900000000000}} \
                 {{a | eq 2.0000000000000000}} {{a | eq -0.0000000000000000}}",
                $value,
                "html"
            )
        };
    }
    for near in [0.1, -99_999.9, 2.0, 0.0, 1e30, f64::INFINITY, f64::NAN] {
        for double in [near.next_down(), near, near.next_up()] {
            around!(double);
            around!(json!(double));
        }
        let near = near as f32;
        [near.next_down(), near, near.next_up()].into_iter().for_each(|single| {
            around!(single);
        });
        around!(near as i64);
    }
    assert_eq!(mustache!(template(source = "{{a | eq 0.1}}", filters), a = 0.1_f32), "true");
}

#[test]
fn an_enum_is_equal_only_to_the_name_of_its_variant() {
    #[derive(Context)]
    enum State {
        Open(u8),
        Closed,
    }
    let names = ["Open", "Closed", "1", ""];
    let row = |state: State| {
        mustache!(
            template(source = "{{#names}}{{state | eq .}} {{/names}}", filters),
            names = names,
            state = state
        )
    };
    assert_eq!(row(State::Open(1)), "true false false false ");
    assert_eq!(row(State::Closed), "false true false false ");
}

#[test]
fn get_takes_a_number_for_any_sort_of_key() {
    let text = mustache!(
        template(
            source = "{{#keys}}{{list | get .}},{{small | get .}},{{named | get .}};{{/keys}}",
            filters
        ),
        keys = [1, 257, u64::MAX],
        list = ["a", "b"],
        small = BTreeMap::from([(1_u8, "c")]),
        named = HashMap::from([("257", "d")])
    );
    assert_eq!(text, "b,c,;,,d;,,;");
}
