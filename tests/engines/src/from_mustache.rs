//! The crate `mustache`.

use mustache_runtime::mustache;
use serde_json::{Value, json};

fn data() -> Value {
    json!({"name": "<a&'b\">", "zero": 0, "empty": "", "on": true, "price": 6.0, "items": [{"n": 1}, {}], "n": 9, "user": {"city": "Oslo"}})
}

fn theirs(template: &str) -> Result<String, mustache::Error> {
    mustache::compile_str(template)?.render_to_string(&data())
}

/// The text there, and the text here.
macro_rules! both {
    ($template:literal) => {
        (theirs($template).unwrap().as_str(), mustache!($template, &data()).as_str())
    };
}

#[test]
fn the_core_of_the_language_gives_the_same_text() {
    let escaped = "&lt;a&amp;&#39;b&quot;&gt;";
    assert_eq!(both!("{{name}}"), (escaped, escaped));
    assert_eq!(both!("{{#items}}\n{{n}}\n{{/items}}\n{{user.city}}"), ("1\n9\nOslo", "1\n9\nOslo"));
    assert_eq!(both!("{{price}}{{#empty}}!{{/empty}}{{missing}}{{=[ ]=}}[n]"), ("69", "69"));
}

#[test]
fn zero_is_truthy_there() {
    assert_eq!(both!("{{#zero}}yes{{/zero}}"), ("yes", ""));
    assert_eq!(mustache!("{{#zero.Some}}yes{{/zero.Some}}", &data()), "yes");
}

#[test]
fn printing_a_bool_panics_there() {
    assert!(std::panic::catch_unwind(|| theirs("{{on}}")).is_err());
    assert_eq!(mustache!("{{on}}", &data()), "true");
}

#[test]
fn a_missing_partial_is_empty_there() {
    assert_eq!(theirs("a{{>no-such-file}}").unwrap(), "a");
}

#[test]
fn a_lambda_gets_the_source_there_and_its_result_is_a_template() {
    let data = mustache::MapBuilder::new()
        .insert_str("n", "9")
        .insert_fn("f", |text| format!("{}{text}", text.len()))
        .build();
    let template = mustache::compile_str("{{#f}}{{n}}{{/f}}").unwrap();
    assert_eq!(template.render_data_to_string(&data).unwrap(), "59");
    let f = |section: mustache_runtime::Section<'_>| {
        format!("{}{}", section.source().len(), section.render())
    };
    assert_eq!(mustache!("{{#f}}{{n}}{{/f}}", f = f, n = 9), "59");
}
