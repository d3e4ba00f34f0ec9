//! A value that passes through a local name is escaped once, for the place where it is used.

use mustache_runtime::{Template, mustache};

const ATTACK: &str = "\"'></script><b>&";

#[derive(Template)]
#[template(source = "<i>{{0}}</i>", escape = "contextual")]
struct Italic(&'static str);

/// Renders under contextual escaping, with the value `v` and the partial `p`.
macro_rules! render {
    ($source:literal, $partial:literal, $value:expr) => {
        mustache!(
            template(extended, escape = "contextual", source = $source, partials(p = $partial)),
            v = $value,
            once = ["x"]
        )
    };
}

#[test]
fn each_route_gives_what_the_value_alone_gives() {
    let text = render!(
        r#"{{>p x=v}}¦{{%let a=v}}{{>p x=a}}¦{{#v as b}}{{>p x=b}}{{/v}}¦{{>p x=("" | concat v)}}¦{{>p x=(v | take 99)}}¦{{>p x="\"'></script><b>&"}}"#,
        r#"{{#once}}{{x}}<a title="{{x}}" href="/?q={{x}}" onclick="f({{x}})"></a><script>f({{x}})</script>{{/once}}"#,
        ATTACK
    );
    let alone = render!(
        r#"{{v}}<a title="{{v}}" href="/?q={{v}}" onclick="f({{v}})"></a><script>f({{v}})</script>"#,
        "",
        ATTACK
    );
    assert!(!alone.contains("<b>"));
    assert_eq!(text.split('¦').collect::<Vec<_>>(), [&alone; 6]);
}

#[test]
fn json_and_urls_are_encoded_once() {
    let text = render!(
        "{{>p data=(v | json) q=(v | url)}}",
        r#"{{#once}}<a href="?q={{q}}" data-x="{{data}}"></a><script>f({{data}})</script>{{/once}}"#,
        "a&b"
    );
    assert_eq!(
        text,
        r#"<a href="?q=a%26b" data-x="&quot;a\u0026b&quot;"></a><script>f("a\u0026b")</script>"#
    );
}

#[test]
fn concat_keeps_no_mark() {
    assert_eq!(
        render!(r#"{{>p x=(v | concat "<")}}"#, "{{x}}", Italic("")),
        "&lt;i&gt;&lt;/i&gt;&lt;"
    );
    let text = render!(r#"{{>p x=(v | json | concat ";f()")}}"#, "<script>f({{x}})</script>", 1);
    assert_eq!(text, r#"<script>f("1;f()")</script>"#);
}

#[test]
fn a_scheme_cannot_be_put_together() {
    let text = render!(
        r#"{{>p x=("java" | concat v)}}{{>p x=("java" | concat "script:f()")}}"#,
        r#"<a href="{{x}}">"#,
        "script:f()"
    );
    assert_eq!(text, r#"<a href="about:invalid">"#.repeat(2));
}

#[test]
fn only_the_author_chooses_another_sites_script() {
    #[derive(Template)]
    #[template(extended, escape = "contextual", partials(p = r#"<script src="{{x}}"></script>"#))]
    enum Page {
        #[template(source = r#"{{>p x="//b.example/b.js"}}"#)]
        Literal,
        #[template(source = "{{>p x=(url | trusted_url)}}")]
        Trusted { url: &'static str },
        #[template(source = "{{>p x=url}}")]
        Plain { url: &'static str },
        #[template(source = r#"{{>p x=("/" | trusted_url | concat rest)}}"#)]
        Joined { rest: &'static str },
    }
    let (url, script) = ("//b.example/b.js", r#"<script src="//b.example/b.js"></script>"#);
    assert_eq!(Page::Literal.render(), script);
    assert_eq!(Page::Trusted { url }.render(), script);
    assert_eq!(
        Page::Trusted { url: "javascript:f()" }.render(),
        r#"<script src="about:invalid"></script>"#
    );
    assert!(Page::Plain { url }.try_render().is_err());
    assert!(Page::Joined { rest: &url[1..] }.try_render().is_err());
}

#[test]
fn a_template_stays_markup() {
    assert_eq!(render!("{{>p x=v}}", "{{#once}}{{x}}{{/once}}", Italic("<")), "<i>&lt;</i>");
}

#[test]
fn a_recursive_partial_keeps_the_marks_of_its_arguments() {
    let text = render!(
        "{{>p n=2 q=(v | url)}}",
        r#"{{?n}}<a href="?q={{q}}"></a>{{>p n=(n | minus 1) q=q}}{{/n}}"#,
        "a&b"
    );
    assert_eq!(text, r#"<a href="?q=a%26b"></a>"#.repeat(2));
}
