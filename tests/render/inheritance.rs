//! Parents and blocks.

use mustache_runtime::mustache;

macro_rules! page {
    ($source:literal $(, $name:ident = $partial:literal)*) => {
        mustache!(template(source = $source, partials($($name = $partial),*)), v = "<", xs = [1, 2])
    };
}

#[test]
fn the_outermost_override_wins() {
    let text = page!(
        "{{<mid}}{{$a}}{{v}}{{/a}}{{/mid}}",
        mid = "{{<base}}{{$a}}-{{/a}}{{$b}}B{{/b}}{{/base}}",
        base = "{{$a}}{{/a}}{{$b}}{{/b}}{{$c}}c{{/c}}"
    );
    assert_eq!(text, "&lt;Bc");
}

#[test]
fn an_override_sees_the_context_of_its_place_and_passes_through_partials() {
    let text = page!(
        "{{<list}} ignored {{! too }}{{$item}}({{.}}){{/item}}{{/list}}",
        list = "{{#xs}}{{>item}}{{/xs}}",
        item = "{{$item}}{{/item}}"
    );
    assert_eq!(text, "(1)(2)");
}

#[test]
fn blocks_inside_an_override_resolve_where_it_was_written() {
    assert_eq!(
        page!(
            "{{<b}}{{$x}}{{<b}}{{$x}}{{$x}}in{{/x}}{{/x}}{{/b}}{{/x}}{{/b}}",
            b = "[{{$x}}{{/x}}]"
        ),
        "[[in]]"
    );
}

#[test]
fn an_override_takes_the_indentation_of_its_place() {
    let expected = "<ul>\n  <li>1\n  <li>2\n</ul>\n";
    macro_rules! into {
        ($layout:literal) => {
            page!("{{<ul}}\n\t{{$items}}\n\t\t{{#xs}}\n\t\t<li>{{.}}\n\t\t{{/xs}}\n\t{{/items}}\n{{/ul}}\n", ul = $layout)
        };
    }
    assert_eq!(into!("<ul>\n  {{$items}}\n  {{/items}}\n</ul>\n"), expected);
    assert_eq!(into!("<ul>\n{{$items}}\n\n  none\n{{/items}}\n</ul>\n"), expected);
    assert_eq!(
        into!("<ul>\n  {{$items}}{{/items}}\n</ul>\n"),
        expected.replace("</ul>", "\n</ul>")
    );
}

#[test]
fn crlf_is_reindented_too() {
    let text = page!(
        "{{<p}}\r\n{{$b}}\r\n    a\r\n\r\n    b\r\n{{/b}}\r\n{{/p}}\r\n",
        p = "<\r\n {{$b}}\r\n {{/b}}\r\n>"
    );
    assert_eq!(text, "<\r\n a\r\n\r\n b\r\n>");
}

#[test]
fn block_renders_one_fragment() {
    macro_rules! fragment {
        ($block:literal) => {
            mustache!(
                template(
                    source = "{{<page}}{{$body}}<table>{{$rows}}{{#xs}}<tr>{{.}}{{/xs}}{{/rows}}</table>{{/body}}{{/page}}",
                    partials(page = "{{unrelated}}\n  {{$title}}Title{{/title}}\n{{$body}}{{/body}}"),
                    block = $block
                ),
                xs = [1]
            )
        };
    }
    assert_eq!(
        [fragment!("rows"), fragment!("body"), fragment!("title")],
        ["<tr>1", "<table><tr>1</table>", "Title"]
    );
}

#[test]
fn super_is_what_an_override_replaces_at_each_level() {
    macro_rules! renders {
        ($($source:literal => $expected:literal;)*) => {$(
            let text = mustache!(
                template(source = $source, partials(
                    base = "{{$a}}A{{$b}}B{{/b}}{{/a}}",
                    mid = "{{<base}}{{$a}}({{>@super}}){{/a}}{{/base}}",
                    plain = "{{<mid}}{{$a}}plain{{/a}}{{/mid}}",
                    silent = "{{<mid}}{{/mid}}",
                    lines = "<head>\n  {{$a}}\n  <a>\n    <b>\n  {{/a}}\n</head>",
                    tree = "{{$a}}{{n}}{{/a}}{{#next}}{{<tree}}{{$a}}+{{>@super}}{{/a}}{{/tree}}{{/next}}",
                )),
                &serde_json::json!({"list": [1, 2], "n": 1, "next": {"n": 2, "next": {"n": 3, "next": null}}})
            );
            assert_eq!(text, $expected, "{}", $source);
        )*};
    }
    renders! {
        "{{<mid}}{{$a}}[{{>@super}}]{{/a}}{{$b}}b{{>@super}}{{/b}}{{/mid}}" => "[(AbB)]";
        "{{<silent}}{{$a}}{{#list}}{{.}}{{>@super}}{{/list}}{{/a}}{{/silent}}" => "1(AB)2(AB)";
        "{{<plain}}{{$a}}{{>@super}}!{{/a}}{{/plain}}" => "plain!";
        "{{=[ ]=}}[<base][$b][$inner][>@super][/inner]![/b][/base]" => "AB!";
        "{{<lines}}\n{{$a}}\n    <c>\n      {{>@super}}\n    <d>\n{{/a}}\n{{/lines}}" => "<head>\n  <c>\n    <a>\n      <b>\n  <d>\n</head>";
        "{{>tree}}" => "1+2+3";
    }
}

#[test]
fn super_is_escaped_for_its_own_place_and_a_real_partial_wins() {
    let text = mustache!(
        template(
            source = "{{<base}}{{$a}}<a href='?{{>@super}}'>{{>@super}}</a>{{/a}}{{/base}}",
            partials(base = "{{$a}}{{v}}{{/a}}"),
            escape = "contextual"
        ),
        v = "&"
    );
    assert_eq!(text, "<a href='?%26'>&amp;</a>");
    assert_eq!(mustache!(template(source = "{{>@super}}", partials("@super" = "real"))), "real");
}
