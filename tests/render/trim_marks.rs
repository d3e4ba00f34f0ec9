//! The option `trim_marks`.

use mustache_runtime::mustache;

macro_rules! trims {
    ($($source:literal $(with $partial:literal)? => $expected:literal;)*) => {$(
        let text = mustache!(
            template(source = $source, trim_marks, filters $(, partials(p = $partial))?),
            x = " <", yes = true, no = false, list = [1, 2]
        );
        assert_eq!(text, $expected, "{:?}", $source);
    )*};
}

#[test]
fn each_tag_takes_a_mark_on_each_side() {
    trims! {
        "a \t\r\n {{~x}} b" => "a &lt; b";
        "a {{x~}}\n\n \u{a0}b" => "a  &lt;\u{a0}b";
        "a {{~{x}~}} b {{{~x~}}} c {{~& x ~}} d" => "a <b <c <d";
        "a {{~ #yes ~}} b {{~^~}} c {{~/yes~}} d" => "abd";
        "a {{~^no~}} b {{~/no~}} c {{~! ~ ~}} d" => "abcd";
        "a {{~=<% %>=~}} b <%~x~%> c <%~{x}~%> d" => "ab &lt;c <d";
        "{{=<~ ~>=}}a <~~x~~> b <~x~> c" => "a &lt;b  &lt; c";
        "a {{~x | default \"~\"}} {{x | upper~}} b" => "a &lt;  &lt;b";
        "a {{~>p~}} b" with " c " => "a c b";
        "a {{~<p~}} {{~$b~}} c {{~/b~}} {{~/p~}} d" with "[ {{~$b}}{{/b~}} ]" => "a[c]d";
    }
}

#[test]
fn they_meet_standalone_lines_and_indentation() {
    trims! {
        "[\n  {{~#list~}}\n    {{.}},\n  {{~/list~}}\n]" => "[1,2,]";
        "a\n{{~#yes}}\nb\n{{/yes}}\nc" => "ab\nc";
        "  {{>p}}\n" with "a\n  {{~x~}}\n  b\nc\n" => "  a &lt;b\n  c\n";
        "a\n  {{~>p}}\nd" with "b\nc\n" => "ab\nc\nd";
        "{{<p}}{{$b}}c{{/b}}{{/p}}" with "a\n{{$b~}}\n  x\n  y\n{{/b}}\n" => "a\nc";
    }
}

#[test]
fn a_tag_is_escaped_for_the_place_that_is_left() {
    let text = mustache!(
        template(source = "<a href='/find?\n  {{~v~}}\n'>", trim_marks, escape = "contextual"),
        v = "a&b"
    );
    assert_eq!(text, "<a href='/find?a%26b'>");
}
