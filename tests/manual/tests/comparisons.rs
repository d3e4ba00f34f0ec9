//! What the manual says of Askama and of serde, tried on the real ones.

use std::collections::BTreeMap;

use mustache_runtime::Context;

#[derive(Context)]
struct Item {
    name: &'static str,
    price: u32,
}

#[derive(Context)]
enum Status {
    Open,
    Banned { reason: &'static str },
}

#[derive(Context)]
#[template(methods(total))]
struct Shop {
    name: &'static str,
    is_open: bool,
    seats: Option<u8>,
    best: Option<Item>,
    items: Vec<Item>,
    all: [Status; 2],
    stock: BTreeMap<u32, u8>,
    low: u32,
    high: u32,
    rate: f64,
    path: &'static str,
}

impl Shop {
    fn total(&self) -> u32 {
        self.items.iter().map(|item| item.price).sum()
    }
}

fn shop() -> Shop {
    let item = |name, price| Item { name, price };
    Shop {
        name: "Pots",
        is_open: true,
        seats: Some(0),
        best: Some(item("cup", 3)),
        items: vec![item("cup", 3), item("jug", 9)],
        all: [Status::Open, Status::Banned { reason: "spam" }],
        stock: [(2, 7)].into(),
        low: 2,
        high: 5,
        rate: 2.675,
        path: "a b/<c>",
    }
}

/// Each row is Askama's template, in which `s` is the shop, then ours, then the text of both.
macro_rules! rows {
    ($($test:ident: $theirs:literal, $ours:literal $(, $option:ident $(= $value:tt)?)* => $text:literal;)*) => {$(
        #[test]
        fn $test() {
            #[derive(askama::Template)]
            #[template(source = $theirs, ext = "html")]
            struct Theirs {
                #[allow(dead_code, reason = "not every row needs data")]
                s: Shop,
            }

            let ours = mustache_runtime::mustache!(
                template(source = $ours, filters(has = str::contains::<&str>), partials(
                    tag = r#"{{%args text size="s"}}[{{size}}:{{text}}]"#,
                    frame = "{{%args n}}{{n}}({{$body}}{{/body}})"
                ) $(, $option $(= $value)?)*),
                &shop()
            );
            assert_eq!((Theirs { s: shop() }.to_string().as_str(), ours.as_str()), ($text, $text));
        }
    )*};
}

rows! {
    condition: "{% if s.is_open %}a{% else %}b{% endif %}", "{{#is_open}}a{{^}}b{{/is_open}}" => "a";
    some: "{% if let Some(n) = s.seats %}{{ n }}{% endif %}", "{{#seats.Some}}{{.}}{{/seats.Some}}" => "0";
    names_inside_some:
        "{% if let Some(y) = s.best %}{{ y.name }} at {{ s.name }}{% endif %}",
        "{{#best.Some}}{{name}} at {{@root.name}}{{/best.Some}}" => "cup at Pots";
    positions:
        "{% for y in s.items %}{{ loop.index }}{{ loop.index0 }} {{ loop.first }} {{ loop.last }} {{ y.name }};{% endfor %}",
        "{{#items}}{{-index}}{{@index}} {{-first}} {{-last}} {{name}};{{/items}}" => "10 true false cup;21 false true jug;";
    comparisons:
        "{% if s.low == s.high %}={% endif %}{% if s.low != s.high %}!{% endif %}{% if s.low < s.high %}l{% endif %}",
        "{{#low | eq high}}={{/low}}{{^low | eq high}}!{{/low}}{{#low | lt high}}l{{/low}}" => "!l";
    operators:
        "{{ s.low > 3 && s.is_open }} {{ s.low > 3 || s.is_open }} {{ s.low + 1 }} {{ s.low - 1 }} {{ s.stock[&s.low] }}",
        "{{low | gt 3 | and is_open}} {{low | gt 3 | or is_open}} {{low | plus 1}} {{low | minus 1}} {{stock | get low}}" => "false true 3 1 7";
    variants:
        "{% for it in s.all %}{% match it %}{% when Status::Open %}o{% when Status::Banned { reason } %}{{ reason }}{% endmatch %}{% endfor %}",
        "{{#all}}{{#Open}}o{{/Open}}{{#Banned}}{{reason}}{{/Banned}}{{/all}}" => "ospam";
    calls: r#"{{ s.total() }} {{ s.name.contains("ot") }}"#, r#"{{total}} {{name | has "ot"}}"# => "12 true";
    what_a_block_replaces:
        r#"{% extends "askama-layout.html" %}{% block head %}{{ super() }}b{% endblock %}"#,
        "{{<mustache-layout.html}}{{$head}}{{>@super}}b{{/head}}{{/mustache-layout.html}}" => "[ab]";
    trimming:
        "a \n {%- if s.is_open -%} \n b  c {{- s.low -}} \n{% endif %}",
        "a \n {{~#is_open~}} \n b  c {{~low~}} \n{{/is_open}}", trim_marks => "ab  c2";
    formats:
        r#"{{ s.path|safe }} {{ s.rate|fmt("{:.2}") }} {{ s.path|json|safe }}"#,
        "{{{path}}} {{rate | fixed 2}} {{{path | json}}}" => r#"a b/<c> 2.67 "a b/\u003cc\u003e""#;
    strict_urls: "{{ s.path|urlencode_strict }}", "{{path | url}}" => "a%20b%2F%3Cc%3E";
    paths_and_queries:
        r#"<a href="/f/{{ s.path|urlencode }}?q={{ s.path|urlencode_strict }}">"#,
        r#"<a href="/f/{{path}}?q={{path}}">"#, escape = "contextual" => r#"<a href="/f/a%20b/%3Cc%3E?q=a%20b%2F%3Cc%3E">"#;
    macros:
        r#"{% macro tag(text, size="s") %}[{{ size }}:{{ text }}]{% endmacro %}{{ tag(text=s.name) }}{{ tag(text="a", size="l") }}"#,
        r#"{{>tag text=name}}{{>tag text="a" size="l"}}"#, extended => "[s:Pots][l:a]";
    macros_with_a_body:
        "{% macro frame(n) %}{{ n }}({{ caller() }}){% endmacro %}{% call frame(1) %}{{ s.name }}{% endcall %}",
        "{{<frame n=1}}{{$body}}{{name}}{{/body}}{{/frame}}", extended => "1(Pots)";
    local_names: "{% let n = s.low + 1 %}{{ n }}{% for y in s.items %}{{ y.name }}{% endfor %}",
        "{{%let n=(low | plus 1)}}{{n}}{{#items as y}}{{y.name}}{{/items}}", extended => "3cupjug";
    chains: "{% if s.low >= 3 %}a{% else if s.low != 1 %}b{% else %}c{% endif %}",
        "{{?low | ge 3}}a{{else ?low | ne 1}}b{{else}}c{{/low}}", extended => "b";
    more_operators: r#"{{ s.low <= 2 }} {{ !s.is_open }} {{ s.items.len() }} {{ s.name ~ "!" }}"#,
        r#"{{low | le 2}} {{is_open | not}} {{items | length}} {{name | concat "!"}}"#, extended => "true false 2 Pots!";
    three_dots: "{{ s.name|truncate(2) }}",
        r#"{{name | take 2}}{{?name | length | gt 2}}...{{/name}}"#, extended => "Po...";
    the_line_of_a_tag:
        "{% if s.is_open %}\na\n{% endif %}\nb",
        "{{#is_open}}\n\na\n\n{{/is_open}}\nb" => "\na\n\nb";
}

#[test]
fn minify_also_shortens_what_is_not_beside_a_tag() {
    #[derive(askama::Template)]
    #[template(source = "a  b  {{ 1 }}", ext = "html", whitespace = "minimize")]
    struct Theirs;

    assert_eq!(Theirs.to_string(), "a  b 1");
    assert_eq!(
        mustache_runtime::mustache!(template(source = "a  b  {{n}}", minify), n = 1),
        "a b 1"
    );
}

#[test]
fn askama_writes_numeric_references() {
    #[derive(askama::Template)]
    #[template(source = "{{ self.0 }}", ext = "html")]
    struct Theirs(&'static str);

    assert_eq!(Theirs("<&>").to_string(), "&#60;&#38;&#62;");
}

#[test]
fn rename_all_differs_from_that_of_serde() {
    #[derive(Context, serde::Serialize)]
    #[template(rename_all = "camelCase", like_serde = false)]
    #[serde(rename_all = "camelCase")]
    enum Name {
        X86_64,
        HTTPError,
    }

    let all = [Name::X86_64, Name::HTTPError];
    assert_eq!(mustache_runtime::mustache!("{{#.}}{{.}} {{/.}}", &all), "x8664 httpError ");
    assert_eq!(serde_json::to_string(&all).unwrap(), r#"["x86_64","hTTPError"]"#);
}
