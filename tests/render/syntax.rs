//! Tags, delimiters and white space.

use mustache_runtime::mustache;

#[test]
fn three_forms_of_variable() {
    assert_eq!(mustache!("{{v}} {{{v}}} {{&v}}", v = "<"), "&lt; < <");
    assert_eq!(mustache!("{{ v }} {{{ v }}} {{ & v }} {{ {v} }}", v = "<"), "&lt; < < <");
}

#[test]
fn templates_without_tags() {
    assert_eq!(mustache!(""), "");
    assert_eq!(mustache!("} { }} text"), "} { }} text");
}

#[test]
fn comments_leave_nothing() {
    assert_eq!(mustache!("a{{! one {{ }}b\n  {{!\ntwo\n}}\nc{{!== ==!}}{{!}}"), "ab\nc");
}

#[test]
fn standalone_lines_are_removed() {
    let text = mustache!(
        "<\n {{#on}} {{! why }}\t{{^off}}\nx\n{{/off}}{{/on}}  \n>",
        on = true,
        off = false
    );
    assert_eq!(text, "<\nx\n>");
    assert_eq!(mustache!("<\r\n {{#on}}\r\nx\r\n {{/on}}\r\n>", on = true), "<\r\nx\r\n>");
    assert_eq!(mustache!(" {{#on}}\nx\n {{/on}}", on = true), "x\n");
}

#[test]
fn lines_with_content_are_kept() {
    assert_eq!(mustache!(" {{#on}}x{{/on}} \n {{v}}\n", on = false, v = ""), "  \n \n");
}

#[test]
fn set_delimiters() {
    assert_eq!(
        mustache!("{{=<% %>=}}{{v}}<%v%><%{v}%><%&v%><%={{ }}=%>{{v}}", v = "&"),
        "{{v}}&amp;&&&amp;"
    );
    assert_eq!(mustache!("{{= | | =}}\n|#on||v||/on|", on = true, v = 1), "1");
    assert_eq!(mustache!("{{=«= =»=}}«=v=»", v = 1), "1");
    assert_eq!(mustache!("{{[[= =]]}}[[v]]", v = 1), "1");
    assert_eq!(mustache!("{{{= =}}}{v}", v = 1), "1");
}

#[test]
fn starting_delimiters_reach_partials() {
    let text = mustache!(
        template(source = "[v][=( )=](>p)", delimiters = "[ ]", partials(p = "[v]{{v}}")),
        v = 1
    );
    assert_eq!(text, "11{{v}}");
}

#[test]
fn section_tags_add_spellings() {
    let text = mustache!(
        template(source = "{{_i}}\nhi\n{{/i}}\n{{#_i}}ho{{/_i}}", section_tags = [("_i", "i")]),
        _i = |text: &str| text.to_uppercase()
    );
    assert_eq!(text, "HI\nHO");
}

#[test]
fn any_text_is_a_name() {
    let text = mustache!("{{type}}{{due date}}{{has-logo}}{{größe}}{{self}}", type = 1, "due date" = 2, "has-logo" = 3, größe = 4, self = 5);
    assert_eq!(text, "12345");
}

#[test]
fn similar_names_are_never_confused() {
    let text = mustache!(
        "{{a}}{{a\0}}{{0}}{{00}}{{sixteen_bytes_xx}}{{sixteen_bytes_xx1}}{{sixteen_bytes_xx2}}",
        a = 1,
        "a\0" = 2,
        "0" = 3,
        "00" = 4,
        sixteen_bytes_xx = 5,
        sixteen_bytes_xx1 = 6,
        sixteen_bytes_xx2 = 7
    );
    assert_eq!(text, "1234567");
}

#[test]
fn text_stays_text() {
    let text =
        mustache!("\"#\\n\\\0\r\u{202e}\u{2066}*/ {Self} {{#on}}'\\u{{/on}}\u{feff}", on = true);
    assert_eq!(text, "\"#\\n\\\0\r\u{202e}\u{2066}*/ {Self} '\\u\u{feff}");
}

#[test]
fn data_is_never_a_template() {
    assert_eq!(
        mustache!("{{{v}}}{{#f}}{{/f}}", v = "{{x}}", f = |_: &str| "{{>x}}", x = 1),
        "{{x}}{{>x}}"
    );
}
