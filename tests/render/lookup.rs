//! Which context answers a name.

use mustache_runtime::{Context, Template, mustache};

#[derive(Context)]
struct Shelf {
    label: &'static str,
    boxes: Vec<Option<Crate>>,
}

#[derive(Context)]
struct Crate {
    label: Option<&'static str>,
    weight: u32,
}

fn shelf() -> Shelf {
    let boxes = vec![
        Some(Crate { label: Some("top"), weight: 1 }),
        Some(Crate { label: None, weight: 2 }),
        None,
    ];
    Shelf { label: "shelf", boxes }
}

#[test]
fn names_fall_through_at_any_depth() {
    #[derive(Template)]
    #[template(
        source = "{{#shelves}}{{#boxes}}{{#weight}}{{.}}{{unit}} {{/weight}}{{/boxes}}{{/shelves}}"
    )]
    struct Store<'a> {
        unit: &'a str,
        shelves: &'a [Shelf],
    }
    assert_eq!(Store { unit: "kg", shelves: &[shelf()] }.render(), "1kg 2kg ");
}

#[test]
fn the_innermost_name_wins_even_if_falsy_but_none_has_no_names() {
    assert_eq!(mustache!("{{#boxes}}[{{label}}]{{/boxes}}", &shelf()), "[top][][shelf]");
}

#[test]
fn dotted_names_do_not_fall_through() {
    let text = mustache!(
        "{{s.boxes.0.label}}|{{s.boxes.2.label}}|{{s.boxes.9.weight}}",
        s = shelf(),
        label = "outer"
    );
    assert_eq!(text, "top||");
    assert_eq!(
        mustache!(
            template(source = "[{{s.unit}}{{a.b.c}}]", strict = false),
            s = shelf(),
            unit = 1
        ),
        "[]"
    );
}

#[test]
fn a_bool_pushes_no_context() {
    assert_eq!(
        mustache!("{{#xs}}{{#on}}{{.}}{{-index}}{{/on}}{{/xs}}", xs = ["a"], on = true),
        "a1"
    );
}

#[test]
fn length_needs_a_dot() {
    assert_eq!(
        mustache!("{{#rows}}{{length}}{{/rows}} {{rows.length}}", rows = [[1]], length = "long"),
        "long 1"
    );
}

#[test]
fn any_value_is_a_context() {
    assert_eq!(mustache!("{{.}}", &0), "0");
    assert_eq!(mustache!("{{#.}}{{.}}{{/.}}", ["a", "b"]), "ab");
    assert_eq!(mustache!("{{label}}", Some(Box::new(shelf()))), "shelf");
    assert_eq!(mustache!("{{^.}}none{{/.}}", None::<Shelf>), "none");
}

#[test]
fn a_dotted_name_never_means_a_field_with_a_dot() {
    #[derive(mustache_runtime::Template)]
    #[template(source = "{{a.0}}{{#a.1}}!{{/a.1}}")]
    struct Page {
        #[template(rename = "a.0")]
        text: &'static str,
        #[template(rename = "a.1")]
        flag: bool,
        a: (u8, Vec<u8>),
    }
    assert_eq!(Page { text: "no", flag: true, a: (1, vec![0, 0]) }.to_string(), "1!!");
}
