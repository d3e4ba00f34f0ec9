//! `escape = "contextual"` with the rest of the language. `tests/pages` has the places themselves.

use mustache_runtime::{Context, Section, Template, fragment, mustache};

#[test]
fn a_partial_is_escaped_for_each_place() {
    let text = mustache!(
        template(
            source = "{{>v}}<a href='?{{>v}}'><script>r = {{>v}}</script>",
            partials(v = "{{v}}"),
            escape = "contextual"
        ),
        v = "a&b"
    );
    assert_eq!(text, r#"a&amp;b<a href='?a%26b'><script>r = "a\u0026b"</script>"#);
}

#[test]
fn so_is_a_recursive_one() {
    #[derive(Context)]
    struct Node {
        v: &'static str,
        kids: Vec<Node>,
    }
    let node = |kids| Node { v: "&", kids };
    let text = mustache!(
        template(
            source = "{{>t}}<a href='?{{>t}}'>",
            partials(t = "{{v}}{{#kids}}{{>t}}{{/kids}}"),
            escape = "contextual"
        ),
        &node(vec![node(vec![node(vec![])])])
    );
    assert_eq!(text, "&amp;&amp;&amp;<a href='?%26%26%26'>");
}

#[test]
fn a_block_starts_in_its_place() {
    let text = mustache!(
        template(
            source = "{{<base}}{{$code}}f({{v}}){{/code}}{{/base}}",
            partials(base = "<script>{{$code}}{{/code}}</script>"),
            block = "code",
            escape = "contextual"
        ),
        v = "<"
    );
    assert_eq!(text, r#"f("\u003c")"#);
}

#[test]
fn a_nested_template_is_markup_only_in_text() {
    #[derive(Template)]
    #[template(source = "<i class=\"a\">")]
    struct Icon;
    let text = mustache!(
        template(source = "{{x}}<p title=\"{{x}}\"><title>{{x}}</title>", escape = "contextual"),
        x = Icon
    );
    let value = "&lt;i class=&quot;a&quot;&gt;";
    assert_eq!(text, format!("<i class=\"a\"><p title=\"{value}\"><title>{value}</title>"));
}

#[test]
fn raw_tags_and_lambdas_are_trusted_and_a_fragment_takes_its_place() {
    let text = mustache!(
        template(
            source = "<p {{{raw}}}><a href='?{{#same}}a&b{{/same}}{{#part}}{{/part}}'>",
            escape = "contextual"
        ),
        raw = "id='x'",
        same = |body: &str| body.to_owned(),
        part = |_: Section<'_>| fragment!("{{raw}}")
    );
    assert_eq!(text, "<p id='x'><a href='?a&bid%3D%27x%27'>");
}

#[test]
fn more_schemes_can_be_allowed() {
    let text = mustache!(
        template(
            source = "{{#.}}<a href='{{.}}'>{{/.}}",
            escape = "contextual",
            url_schemes = ["sms"]
        ),
        &["SMS:1", "notes:1", "a/b:c"]
    );
    assert_eq!(text, "<a href='SMS:1'><a href='about:invalid'><a href='a/b:c'>");
}

#[test]
fn a_script_gets_typed_values_as_json() {
    let text = mustache!(
        template(source = "<script>f({{a}}, {{b}}, {{c}})</script>", escape = "contextual"),
        a = [1.5],
        b = None::<u8>,
        c = true
    );
    assert_eq!(text, "<script>f([1.5], null, true)</script>");
}

#[test]
fn a_negative_number_never_joins_a_minus() {
    let text = mustache!(
        template(
            source = "<script>f(5-{{n}}, {{#on}}-{{/on}}{{n}}, 5 - {{n}}, '-{{n}}')</script>\
                      <a onclick='f(&#45;{{n}}, a<!-{{n}})'>",
            escape = "contextual"
        ),
        n = -1,
        on = true
    );
    let expected =
        "<script>f(5- -1, - -1, 5 - -1, '--1')</script><a onclick='f(&#45; -1, a<!- -1)'>";
    assert_eq!(text, expected);
}

#[test]
fn the_render_chooses_where_the_place_depends_on_the_data() {
    #[derive(Template)]
    #[template(source = "<a href='{{#cdn}}{{.}}/s/{{/cdn}}{{file}}'>", escape = "contextual")]
    struct Link {
        cdn: Option<&'static str>,
        file: &'static str,
    }
    let file = "https://a.example/?b";
    assert_eq!(Link { cdn: None, file }.render(), "<a href='https://a.example/?b'>");
    assert_eq!(
        Link { cdn: Some("//c"), file }.render(),
        "<a href='//c/s/https%3A//a.example/%3Fb'>"
    );
}

#[test]
fn it_does_so_through_recursion_and_lambdas() {
    let text = mustache!(
        template(
            source = "<a href='{{#same}}{{>t}}{{/same}}'>",
            partials(t = "{{v}}{{#query}}?{{/query}}{{#kids}}{{>t}}{{/kids}}"),
            escape = "contextual"
        ),
        same = |body: &str| body.to_owned(),
        v = "https://a.example/",
        query = false,
        kids = serde_json::json!([{"v": "b/c", "query": true, "kids": [{"v": "d/e", "query": false, "kids": []}]}])
    );
    assert_eq!(text, "<a href='https://a.example/b/c?d%2Fe'>");
}

#[test]
fn a_repeat_that_is_not_safe_fails_the_render() {
    #[derive(Template)]
    #[template(
        source = "<a href='{{#parts}}x:{{.}}' title='a{{/parts}}'><p {{#parts}}{{.}}{{/parts}}>",
        escape = "contextual"
    )]
    struct Harmless {
        parts: Vec<&'static str>,
    }
    let page = Harmless { parts: vec!["o", "nclick"] }.render();
    assert!(page.ends_with("<p odata-invalid>"), "{page}");

    #[derive(Template)]
    #[template(source = "<script>'{{#parts}}{{.}}\\{{/parts}}'</script>", escape = "contextual")]
    struct Backslash {
        parts: Vec<u8>,
    }
    assert_eq!(Backslash { parts: vec![1] }.render(), "<script>'1\\'</script>");
    let error = Backslash { parts: vec![1, 2] }.try_render().unwrap_err().to_string();
    assert!(error.starts_with("cannot escape `{{.}}` at "), "{error}");
}

#[test]
fn a_value_is_escaped_for_the_name_that_results() {
    let attributes = std::collections::BTreeMap::from([
        ("HREF", "javascript:f()"),
        ("onclick", "f()"),
        ("style", "top: 0; background: url(a)"),
        ("title", "javascript:\""),
    ]);
    let text = mustache!(
        template(
            source = "<a{{#all.@entries}} {{@key}}='{{.}}'{{/all.@entries}}>",
            escape = "contextual"
        ),
        all = attributes
    );
    assert_eq!(
        text,
        "<a HREF='about:invalid' data-invalid='f()' style='top: 0; background:unset' title='javascript:&quot;'>"
    );
}

#[test]
fn a_heading_stays_one() {
    let page = |n: Option<&str>| {
        mustache!(template(source = "<h{{n}}></h{{n}}>", escape = "contextual"), n = n)
    };
    assert_eq!(
        [page(Some("1")), page(Some("tml")), page(None)],
        ["<h1></h1>", "<h6></h6>", "<h6></h6>"]
    );
}

#[test]
fn a_template_at_the_start_of_pre_is_markup() {
    #[derive(Template)]
    #[template(source = "<i>")]
    struct Icon;
    assert_eq!(
        mustache!(template(source = "<pre>{{x}}", escape = "contextual"), x = Icon),
        "<pre><i>"
    );
}
