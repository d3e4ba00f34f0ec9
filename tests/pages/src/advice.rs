//! Following the advice of each refusal and warning gives a page that compiles without a word.

use std::collections::BTreeSet;

use mustache_compiler::{Escape, Options, compile};
use serde_json::Value;

/// Part of the advice, and a page that follows it.
#[rustfmt::skip]
const FOLLOWED: &[(&str, &str)] = &[
    ("each tag out in a section", "{{#on}}<b>{{/on}}{{^on}}<i>{{/on}} &lt;{{v}}"),
    ("right before its `=`", r#"<p {{name}}="{{value}}">"#),
    ("put the value in quotes", r#"<p name="{{value}}">"#),
    ("as `&amp;`", r#"<p onclick="'&amp;#{{v}}'"><a href="?a&amp;{{v}}">"#),
    ("at a URL of its own", r#"<iframe src="/documents/{{v}}"></iframe>"#),
    ("use `<pre>`", "<pre>{{v}}</pre>"),
    ("application/json", r#"<script type="application/json">{{v}}</script><template>{{v}}</template>"#),
    ("in sections if it varies", r#"<script{{#on}} type="module"{{/on}}>f({{v}})</script>"#),
    ("`src=\"/static/{{file}}\"`", r#"<script src="/static/{{file}}"></script>"#),
    ("url=/{{path}}", r#"<meta http-equiv="refresh" content="0; url=/{{path}}">"#),
    ("the link's own `href`", r#"<svg><a href="{{v}}"></a></svg>"#),
    ("read it from there", r#"<p data-key="{{v}}" hx-trigger="keyup[key == this.dataset.key]">"#),
    ("move the script to `onclick`", r#"<a onclick="f('{{v}}')">"#),
    ("the whole scheme as one value", r#"<a href="{{v}}:f"><a href="./java{{v}}:f">"#),
    ("write a `/` before it", r#"<a href="https://a.example/{{v}}.b"><a href="https://a.{{v}}.b/">"#),
    ("or double it", r#"<script>f("\\{{v}}", "{{v}}")</script>"#),
    ("new RegExp", r#"<script>new RegExp("[{{v}}]")</script>"#),
    ("write `;` before the pattern", "<script>f = ({}) / {{v}}; {} ;/{{v}}/</script>"),
    ("\\x3Cscript", r#"<script>"\x3C!--\x3Cscript>"</script>{{v}}"#),
    ("out of the SVG", r#"<svg></svg><script>"<b>"; f({{v}})</script>"#),
    ("before the `noscript` ends", "<noscript><!-- --></noscript>{{v}}"),
    ("close its quotes", r#"{{#on}}<a href="?{{v}}">{{/on}}{{v}}"#),
    ("go({{value}})", r#"<p onclick="go({{value}})"><script>{{{v}}}</script>"#),
    ("charts[{{id}}]", "<script>charts[{{id}}] = 1</script>"),
    ("`\"/static/{{file}}\"`", r#"<script type="module">import "/static/{{file}}"</script>"#),
    ("parentheses around the pattern", "<script>f((yield) / 2 / {{v}}, yield (/{{v}}/))</script>"),
    ("each such attribute out", r#"<p {{#on}}onclick="f()"{{/on}}>"#),
    ("write JSON", r#"<p hx-vals='{"key": {{value}} }'>"#),
    ("such as `hx-action`", r#"<p hx-action="{{v}}">"#),
];

/// The errors or else the warnings of a page, each with its tag.
fn reports(template: &str) -> Vec<mustache_compiler::Error> {
    let mut options = Options::default();
    options.escape = Escape::Contextual;
    compile(template, &options)
        .map_or_else(|errors| errors.to_vec(), |code| code.warnings().to_vec())
}

#[test]
fn each_advice_compiles() {
    for (_, page) in FOLLOWED {
        assert_eq!(reports(page), [], "{page}");
    }
}

#[test]
fn each_report_of_the_cases_has_such_advice_and_takes_three_braces() {
    let cases: Value = serde_json::from_str(include_str!("../cases.json")).unwrap();
    let (cases, mut given) = (cases["tests"].as_array().unwrap(), BTreeSet::new());
    for case in cases.iter().filter(|case| !case["refused"].is_null() || !case["warned"].is_null())
    {
        let template = case["template"].as_str().unwrap();
        let report = reports(template).remove(0);
        let text = report.to_string();
        let advice = FOLLOWED.iter().position(|(advice, _)| text.contains(advice));
        given.insert(advice.unwrap_or_else(|| panic!("no page follows the advice of\n{text}")));
        let trusted = template.replace("{{v}}", "{{{v}}}");
        assert!(case["refused"].is_null() || reports(&trusted).is_empty(), "{trusted}");
    }
    assert_eq!(given.len(), FOLLOWED.len(), "the cases only give {given:?}");
}
