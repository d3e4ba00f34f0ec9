//! The forms that the pages of real applications need, on typed data and on JSON.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::sync::LazyLock;

use mustache_runtime::{Context, Error, Section, Serde, Template, fragment, mustache};
use serde_json::json;

#[test]
fn the_other_branch_renders_for_a_falsy_value() {
    macro_rules! both {
        ($($x:expr => $expected:literal),*) => {$(
            assert_eq!(mustache!("{{#x}}+{{^}}-{{/x}}|{{^x}}-{{^}}+{{/x}}", x = $x), concat!($expected, "|", $expected));
            assert_eq!(mustache!("{{#x}}+{{^}}-{{/x}}", &json!({"x": $x})), $expected);
        )*};
    }
    both!(true => "+", false => "-", 0 => "-", "a" => "+", [1, 2] => "++", [0_u8; 0] => "-", None::<u8> => "-");
    assert_eq!(mustache!("{{^x}}none{{^}}{{.}}{{/x}}", x = Some("entered")), "entered");
}

#[test]
fn its_tag_stands_alone_under_any_delimiters() {
    let text = mustache!("{{=<% %>=}}\n<%#x%>\n  a\n  <%^%>\n  b\n<%/x%>\n", x = false);
    assert_eq!(text, "  b\n");
}

#[test]
fn its_value_is_found_once() {
    let calls = Cell::new(0);
    let count = || calls.replace(calls.get() + 1);
    assert_eq!(mustache!("{{#count}}some{{^}}first{{/count}}", count = count), "first");
    assert_eq!(calls.get(), 1);
    let skip = |section: Section<'_>| section.source().len();
    assert_eq!(mustache!("{{#skip}}abc{{^}}never{{/skip}}", skip = skip), "3");
}

#[derive(Context)]
struct Node {
    name: &'static str,
    size: Option<u8>,
    kids: Vec<Node>,
}

#[test]
fn the_forms_work_at_each_level_of_recursion() {
    let node = |name, size, kids| Node { name, size, kids };
    let tree = node(
        "a",
        None,
        vec![node("b", Some(0), vec![node("c", Some(0), vec![node("d", None, vec![])])])],
    );
    const MARK: char = '!';
    let text = mustache!(
        template(
            source = "{{>t}}",
            partials(
                t = "{{@root.name}}{{name}}{{#size.Some}}{{.}}{{^}}?{{/size.Some}}{{#kids}} {{>t}}{{^}}{{mark}}{{/kids}}"
            ),
            constants(mark = MARK)
        ),
        &tree
    );
    assert_eq!(text, "aa? ab0 ac0 ad?!");
}

#[test]
fn some_enters_whatever_is_there() {
    macro_rules! both {
        ($($x:expr => $expected:literal),*) => {$(
            assert_eq!(mustache!("{{#x.Some}}({{.}}){{^}}-{{/x.Some}}", x = $x), $expected);
            assert_eq!(mustache!("{{#x.Some}}({{.}}){{^}}-{{/x.Some}}", &json!({"x": $x})), $expected);
            assert_eq!(mustache!("{{#x.Some}}({{.}}){{^}}-{{/x.Some}}", x = Serde($x)), $expected);
        )*};
    }
    both!(Some(0) => "(0)", Some("") => "()", Some(false) => "(false)", None::<u8> => "-", 0 => "(0)");
    assert_eq!(mustache!("{{#x.Some}}[{{#.}}{{.}}{{/.}}]{{/x.Some}}", x = Some([1, 2])), "[12]");
    assert_eq!(mustache!("{{#x.Ok.Some}}{{.}}{{/x.Ok.Some}}", x = Ok::<u8, u8>(0)), "0");
    assert_eq!(mustache!("{{^x.Some}}missing{{/x.Some}}", &json!({})), "missing");
}

#[test]
fn a_filter_takes_what_some_has_entered() {
    struct Foreign(u8);
    fn inside(foreign: &Foreign) -> u8 {
        foreign.0
    }
    let text = mustache!(
        template(source = "{{#x.Some}}{{. | inside}}{{/x.Some}}", filters(inside)),
        x = Some(Foreign(4))
    );
    assert_eq!(text, "4");
}

#[test]
fn real_names_win() {
    #[derive(Context)]
    enum Amount {
        Some(u8),
        All,
    }
    assert_eq!(
        mustache!("{{a.Some}}{{^b.Some}}-{{/b.Some}}", a = Amount::Some(1), b = Amount::All),
        "1-"
    );
    assert_eq!(
        mustache!("{{x.Some}}{{@root.a}}", &json!({"x": {"Some": 1}, "a": 2, "@root": {"a": 3}})),
        "13"
    );
    assert_eq!(mustache!("{{#x}}{{@root.a}}{{/x}}", x = json!({"@root": {"a": 3}}), a = 2), "3");
    assert_eq!(mustache!(template(source = r#"{{"a" | upper}}"#, filters), "\"a\"" = "b"), "B");
}

#[test]
fn root_is_the_own_context_whatever_hides_it() {
    #[derive(Template)]
    #[template(
        source = "{{#user}}{{name}} {{@root.name}} {{@root.user.name}} {{@root | initial}}{{/user}}\
                  {{#data}} {{@root.name}}{{/data}} {{#lambda}}{{/lambda}}",
        filters(Page::initial)
    )]
    struct Page {
        name: &'static str,
        user: Node,
        data: serde_json::Value,
        lambda: fn(Section<'_>) -> mustache_runtime::Fragment<'static>,
    }
    impl Page {
        fn initial(&self) -> &str {
            &self.name[..1]
        }
    }
    let page = Page {
        name: "Page",
        user: Node { name: "Ann", size: None, kids: vec![] },
        data: json!({"name": "Json"}),
        lambda: |_| fragment!("{{@root.name}}", name = "Fragment"),
    };
    assert_eq!(page.render(), "Ann Page Ann P Page Page");
    assert_eq!(mustache!("{{#a}}{{@root.b}}{{/a}}", &json!({"a": {"b": 1}, "b": 2})), "2");
    assert_eq!(mustache!("{{#a}}{{@root.name}}{{/a}}", a = page.user, name = "named"), "named");
}

#[test]
fn a_quoted_text_is_the_input_of_a_filter() {
    fn say(word: &str, tongue: &str) -> String {
        format!("{tongue}:{word}")
    }
    let text = mustache!(
        template(
            source = r#"{{"a | b.c" | say tongue}} {{#"x" | eq tongue}}{{^}}{{"\t<" | upper}}{{/"x"}} {{xs | join "\n"}}"#,
            filters(say)
        ),
        tongue = "de",
        xs = [1, 2]
    );
    assert_eq!(text, "de:a | b.c \t&lt; 1\n2");
}

#[test]
fn constants_are_outside_the_context() {
    const VERSION: &str = "1.2";
    const LIMITS: [u8; 2] = [3, 4];
    static SITE: LazyLock<Node> = LazyLock::new(|| Node { name: "site", size: None, kids: vec![] });
    #[derive(Template)]
    #[template(
        source = "{{version}} {{#LIMITS}}{{.}}{{/LIMITS}} {{site.name}} {{own}} {{#data}}{{version}}{{/data}} {{most}}",
        constants(version = VERSION, LIMITS, site = SITE, own = VERSION, most = u8::MAX)
    )]
    struct Page {
        own: u8,
        data: serde_json::Value,
    }
    assert_eq!(Page { own: 7, data: json!({}) }.render(), "1.2 34 site 7 1.2 255");
    assert_eq!(
        mustache!(template(source = "{{a}}{{v}}", constants(v = VERSION)), &json!({"a": 0})),
        "01.2"
    );
    let lambda = || fragment!(template(source = "{{v}}{{a}}", constants(v = VERSION)));
    assert_eq!(mustache!("{{lambda}}", lambda = lambda, a = 0), "1.20");
}

#[test]
fn sums_are_exact() {
    macro_rules! sums {
        ($($a:expr, $b:expr => $expected:literal;)*) => {$(
            assert_eq!(mustache!(template(source = "{{a | plus b}} {{a | minus b}}", filters), a = $a, b = $b), $expected);
        )*};
    }
    sums! {
        0_usize, 1 => "1 -1";
        u64::MAX, 1 => "18446744073709551616 18446744073709551614";
        i64::MIN, -1 => "-9223372036854775809 -9223372036854775807";
        i128::MIN, 1 => "-170141183460469231731687303715884105727 -170141183460469231731687303715884105729";
        1.5, 1 => "2.5 0.5";
        json!("7"), json!(7) => "14 0";
        None::<u8>, 1 => " ";
    }
    #[derive(Template)]
    #[template(source = "{{a | plus 1}}", filters)]
    struct Word {
        a: &'static str,
    }
    assert!(matches!(Word { a: "9.50" }.try_render(), Err(Error::Filter { .. })));
}

#[test]
fn and_and_or_go_by_truth() {
    let text = mustache!(
        template(
            source = "{{a | and b}} {{a | or b}} {{b | or c}} {{#a | gt 1 | and a}}{{a}}{{/a}}",
            filters
        ),
        a = 2,
        b = [0_u8; 0],
        c = json!(null)
    );
    assert_eq!(text, "false true false 2");
}

#[test]
fn get_gives_an_item_or_nothing() {
    fn first(node: &Node) -> &str {
        node.name
    }
    let nodes = BTreeMap::from([(7, Node { name: "n", size: Some(1), kids: vec![] })]);
    let text = mustache!(
        template(
            source = r#"{{#nodes | get id}}{{name}}{{/nodes}} {{nodes | get 7 | first}} {{nodes | get 8 | first | default "-"}} {{list | get 1}}{{list | get 2}}{{list | get "length"}} {{data | get "a.b" | get 0}}{{data | get none}} {{range | get 1}} {{serde | get "k"}}"#,
            filters(first)
        ),
        nodes = nodes,
        id = 7,
        list = Some(["a", "b"]),
        data = json!({"a.b": [5]}),
        none = None::<u8>,
        range = 3..5,
        serde = Serde(BTreeMap::from([("k", 1)]))
    );
    assert_eq!(text, "n n - b 5 4 1");
}

#[test]
fn each_variant_has_its_template() {
    #[derive(Template)]
    #[template(source = "other{{$short}}!{{/short}}", methods(kind -> &'static str), escape = "contextual")]
    enum Post<'a> {
        #[template(source = "<a href='?{{title}}'>{{kind}}{{#tags}} {{@root.title}}{{/tags}}</a>")]
        Link {
            title: &'a str,
            tags: Vec<u8>,
        },
        #[template(source = "{{name}}")]
        Tree(Node),
        #[template(source = "{{0}}-{{1}}")]
        Pair(u8, u8),
        #[template(block = "short")]
        Short,
        Other,
    }
    impl Post<'_> {
        fn kind(&self) -> &'static str {
            "post"
        }
    }
    let posts = [
        Post::Link { title: "a&b", tags: vec![1] },
        Post::Tree(Node { name: "n", size: None, kids: vec![] }),
        Post::Pair(0, 1),
        Post::Short,
        Post::Other,
    ];
    assert_eq!(
        mustache!("{{#.}}{{.}};{{/.}}", &posts),
        "<a href='?a%26b'>post a&amp;b</a>;n;0-1;!;other!;"
    );
}

#[test]
fn minify_keeps_what_shows() {
    let text = mustache!(
        template(
            source = "  <p  a='x  y'\n   b>\n\n  {{#v}}\n    {{.}}  \t b\n  {{/v}}\n  {{>p}}\n<textarea> a  </textarea> <script> a  </script>  <pre> <b>a</b>  {{>p}}</pre>",
            partials(p = "c  d\n"),
            minify
        ),
        v = " v  "
    );
    assert_eq!(
        text,
        "<p a='x  y'\nb>\n v   b\nc d\n<textarea> a  </textarea> <script> a  </script> <pre> <b>a</b>  c  d\n</pre>"
    );
}
