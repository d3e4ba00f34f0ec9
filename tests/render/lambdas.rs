//! Functions as values and as sections.

use std::cell::Cell;
use std::sync::Arc;

use mustache_runtime::{Error, Fragment, Section, Template, fragment, mustache};

#[test]
fn a_function_without_arguments_stands_for_its_result() {
    let calls = Cell::new(0);
    let next = || calls.replace(calls.get() + 1);
    let text = mustache!(
        "{{next}}{{next}} {{tag}}{{{tag}}} {{#list}}{{.}}{{/list}}{{^no}}!{{/no}}",
        next = next,
        tag = || "<",
        list = || vec![1, 2],
        no = || false
    );
    assert_eq!(text, "01 &lt;< 12!");
}

#[test]
fn a_section_lambda_gets_its_rendered_body_and_is_not_escaped() {
    let bold = |body: &str| format!("<b>{body}</b>");
    assert_eq!(
        mustache!("{{#bold}}{{v}}{{/bold}}{{^bold}}never{{/bold}}", bold = bold, v = "&"),
        "<b>&amp;</b>"
    );
    assert_eq!(mustache!("[{{#trim}} a {{/trim}}]", trim = str::trim), "[a]");
}

#[test]
fn a_section_gives_its_source_and_renders_on_demand() {
    let translate = |section: Section<'_>| match section.source() {
        "Hello {{name}}" => fragment!("Hallo {{name}} ({{-index}})"),
        _ => fragment!("{{{text}}}{{{text}}}", text = section.render()),
    };
    let text = mustache!(
        "{{#names}}{{#t}}Hello {{name}}{{/t}} {{#t}}{{.}}{{/t}}{{/names}}",
        t = translate,
        names = ["x"],
        name = "<"
    );
    assert_eq!(text, "Hallo &lt; (1) xx");
}

#[test]
fn lambdas_as_fields() {
    fn shout(body: &str) -> String {
        body.to_uppercase()
    }
    #[derive(Template)]
    #[template(
        source = "{{#plain}}a{{/plain}}{{#boxed}}b{{/boxed}}{{#shared}}c{{/shared}}{{#generic}}d{{/generic}}{{#map}}{{#plain}}e{{/plain}}{{now}}{{/map}}"
    )]
    struct Page<'a, F: Fn(&str) -> String> {
        plain: fn(&str) -> String,
        boxed: Box<dyn Fn(&str) -> String>,
        shared: Arc<dyn Fn(Section<'_>) -> String>,
        generic: F,
        now: &'a dyn Fn() -> u8,
        map: serde_json::Value,
    }
    let shared = Arc::new(|section: Section<'_>| shout(section.source()));
    let page = Page {
        plain: shout,
        boxed: Box::new(shout),
        shared,
        generic: shout,
        now: &|| 5,
        map: serde_json::json!({}),
    };
    assert_eq!(page.render(), "ABCDE5");
    let shared: Arc<dyn Fn(&str) -> String> = Arc::new(shout);
    assert_eq!(mustache!("{{#f}}a{{/f}}", f = shared), "A");
}

#[test]
fn lambdas_in_options_lists_and_maps() {
    type Filter = Box<dyn Fn(&str) -> String>;
    let shout = || Box::new(str::to_uppercase) as Filter;
    let text = mustache!(
        "{{#some}}a{{/some}}{{#none}}b{{/none}}{{#map.shout}}c{{/map.shout}}{{#list}}{{.}}{{#.}}!{{/.}}{{/list}}",
        some = Some(shout()),
        none = None::<Filter>,
        map = std::collections::BTreeMap::from([("shout", shout())]),
        list = [|| 7]
    );
    assert_eq!(text, "AC7!");
}

#[test]
fn a_fragment_in_a_variable_is_escaped_as_a_whole() {
    assert_eq!(mustache!("{{f}} {{{f}}}", f = || fragment!("<{{v}}>"), v = 1), "&lt;1&gt; <1>");
}

#[test]
fn a_fragment_that_names_its_lambda_stops() {
    #[derive(Template)]
    #[template(source = "{{#wrap}}{{again}}{{/wrap}}")]
    struct Page {
        again: fn() -> Fragment<'static>,
        wrap: fn(Section<'_>) -> String,
    }
    let page = Page { again: || fragment!("{{again}}"), wrap: |section| section.render() };
    assert!(matches!(page.try_render(), Err(Error::TooDeep { partial: "fragment!", .. })));
}
