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
