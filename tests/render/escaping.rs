//! The escapers, and what passes through them.

use std::fmt;

use mustache_runtime::{Error, Escaper, Template, mustache};

#[test]
fn html_escapes_five_characters() {
    assert_eq!(mustache!("{{v}}", v = "&<>\"'`=/é"), "&amp;&lt;&gt;&quot;&#39;`=/é");
}

#[test]
fn json_output_parses_back() {
    let value: String = (0..=0x7f_u8).map(char::from).chain("é\u{2028}".chars()).collect();
    let text = mustache!(template(source = r#""{{v}}""#, escape = "json"), v = value);
    assert_eq!(serde_json::from_str::<String>(&text).unwrap(), value);
}

#[test]
fn none_escapes_nothing() {
    assert_eq!(mustache!(template(source = "{{v}}", escape = "none"), v = "<\""), "<\"");
}

struct Quoted;

impl Escaper for Quoted {
    fn escape(text: &str, out: &mut dyn fmt::Write) -> fmt::Result {
        if text == "bad" { Err(fmt::Error) } else { write!(out, "«{text}»") }
    }
}

#[test]
fn a_custom_escaper_gets_each_whole_value() {
    let (address, long) = (std::net::Ipv4Addr::LOCALHOST, 1e200);
    let text = mustache!(
        template(
            source = "{{s}}{{{s}}}{{n}}{{flag}}{{address}}{{json.n}}{{long}}",
            escape = Quoted
        ),
        s = "a",
        n = -1.5,
        flag = true,
        address = address,
        json = serde_json::json!({"n": 2}),
        long = long
    );
    assert_eq!(text, format!("«a»a«-1.5»«true»«127.0.0.1»«2»«{long}»"));
}

#[test]
fn a_failing_escaper_is_an_error() {
    #[derive(Template)]
    #[template(source = "{{0}}", escape = "self::Quoted")]
    struct Word(&'static str);
    assert_eq!(Word("bad").try_render(), Err(Error::Format));
}

#[test]
fn a_nested_template_is_escaped_only_by_another_escaper() {
    #[derive(Template)]
    #[template(source = "<i>{{.}}</i>")]
    struct Html(&'static str);
    #[derive(Template)]
    #[template(source = "<{{text}}>", escape = "none")]
    struct Plain {
        text: &'static str,
    }
    #[derive(Template)]
    #[template(
        source = "{{html}} {{plain}} {{{plain}}} {{#boxed}}{{.}}{{/boxed}} {{generic}} {{plain.text}}"
    )]
    struct Page<T: Template> {
        html: Option<Html>,
        plain: Plain,
        boxed: Vec<Box<dyn Template>>,
        generic: T,
    }
    let boxed: Vec<Box<dyn Template>> = vec![Box::new(Html("b")), Box::new(Plain { text: "b" })];
    let page =
        Page { html: Some(Html("&")), plain: Plain { text: "&" }, boxed, generic: Html("g") };
    assert_eq!(page.render(), "<i>&amp;</i> &lt;&amp;&gt; <&> <i>b</i>&lt;b&gt; <i>g</i> &amp;");
    assert_eq!(
        mustache!(template(source = "{{v}}", escape = "json"), v = Html("\"")),
        "<i>&quot;</i>"
    );
    assert_eq!(mustache!(template(source = "{{v}}", escape = Quoted), v = Html("a")), "«<i>a</i>»");
}
