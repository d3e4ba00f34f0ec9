//! The crate `ramhorns`.

use mustache_runtime::{Context, mustache};

#[derive(ramhorns::Content, Context)]
struct Settings {
    #[ramhorns(rename = "host-name")]
    #[template(rename = "host-name")]
    host: &'static str,
    ports: &'static [More],
    retries: u8,
    limit: Option<u8>,
    #[ramhorns(flatten)]
    #[template(flatten)]
    more: More,
    #[ramhorns(skip)]
    #[template(skip)]
    #[expect(dead_code, reason = "no template may read it")]
    token: u8,
}

#[derive(ramhorns::Content, Context)]
struct More {
    port: u16,
}

const SETTINGS: Settings = Settings {
    host: "a'b",
    ports: &[More { port: 1 }, More { port: 2 }],
    retries: 0,
    limit: Some(0),
    more: More { port: 80 },
    token: 1,
};

fn theirs(template: &str) -> String {
    ramhorns::Template::new(template).unwrap().render(&SETTINGS)
}

/// The text there, and the text here.
macro_rules! both {
    ($template:literal) => {
        (theirs($template).as_str(), mustache!($template, &SETTINGS).as_str())
    };
}

#[test]
fn the_attributes_of_fields_carry_over() {
    assert_eq!(
        both!("{{{host-name}}}:{{port}}{{#retries}}!{{/retries}}{{#limit}}!{{/limit}}"),
        ("a'b:80", "a'b:80")
    );
    assert_eq!(theirs("{{token}}{{missing}}"), "");
}

#[test]
fn a_standalone_line_is_kept_there() {
    assert_eq!(both!("{{#ports}}\nPORT={{port}}{{/ports}}"), ("\nPORT=1\nPORT=2", "PORT=1PORT=2"));
    assert_eq!(both!("{{#ports}}\nPORT={{port}}\n{{/ports}}").1, "PORT=1\nPORT=2\n");
}

#[test]
fn white_space_at_the_end_is_dropped_there() {
    assert_eq!(both!("{{port}} \n"), ("80", "80 \n"));
}

#[test]
fn an_apostrophe_is_not_escaped_there() {
    assert_eq!(both!("{{host-name}}"), ("a'b", "a&#39;b"));
}

#[test]
fn a_blank_leads_into_a_value_there() {
    #[derive(ramhorns::Content, Context)]
    struct Outer {
        inner: More,
    }

    let outer = Outer { inner: More { port: 80 } };
    assert_eq!(ramhorns::Template::new("{{inner port}}").unwrap().render(&outer), "80");
    assert_eq!(mustache!("{{inner.port}}", &outer), "80");
}
