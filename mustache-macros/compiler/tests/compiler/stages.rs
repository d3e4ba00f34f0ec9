//! What each stage gives for a correct template.

use mustache_compiler::{
    Delimiters, Node, Options, TagKind, TokenKind, compile, generate, parse, scan,
};

#[test]
fn tokens_have_kinds_and_positions() {
    let tokens = scan("é\n  <%#a%> \r\n<%=[ ]=%>[{b}] c", &"<% %>".parse().unwrap()).unwrap();
    let found: Vec<_> = tokens
        .into_iter()
        .map(|token| (token.kind, token.text, token.position.line, token.position.column))
        .collect();
    let expected = [
        (TokenKind::Text, "é\n", 1, 1),
        (TokenKind::Padding, "  ", 2, 1),
        (TokenKind::Tag { kind: TagKind::Section, name: "a" }, "<%#a%>", 2, 3),
        (TokenKind::Padding, " \r\n", 2, 9),
        (TokenKind::Delimiters("[ ]".parse().unwrap()), "<%=[ ]=%>", 3, 1),
        (TokenKind::Tag { kind: TagKind::Unescaped, name: "b" }, "[{b}]", 3, 10),
        (TokenKind::Text, " c", 3, 15),
    ];
    assert_eq!(found, expected);
}

#[test]
fn every_sigil_has_its_kind() {
    use TagKind::*;
    let tokens =
        scan("{{a}}{{&a}}{{#a}}{{^a}}{{/a}}{{!a}}{{>a}}{{<a}}{{ $ a }}", &Delimiters::default())
            .unwrap();
    let kinds = [Variable, Unescaped, Section, Inverted, Close, Comment, Partial, Parent, Block];
    assert!(
        tokens
            .into_iter()
            .map(|token| token.kind)
            .eq(kinds.map(|kind| TokenKind::Tag { kind, name: "a" }))
    );
}

#[test]
fn the_tree_nests_and_keeps_places() {
    let tree =
        parse("{{^a}}\n  {{<*p}}{{$b}}{{{c}}}{{/b}}{{/*p}}\n{{/a}}", &Options::default()).unwrap();
    let [Node::Section(section)] = &tree.nodes[..] else { panic!("{tree:#?}") };
    let [Node::Include(parent)] = &section.body[..] else { panic!("{tree:#?}") };
    let [Node::Variable(variable)] = &parent.overrides[0].body[..] else { panic!("{tree:#?}") };
    assert!(section.inverted && parent.dynamic && !variable.escaped);
    assert_eq!((parent.name.as_str(), parent.indent.as_deref()), ("p", Some("  ")));
    assert_eq!(&tree.source.text()[variable.span.range()], "{{{c}}}");
}

#[test]
fn compile_is_parse_and_generate() {
    let (source, options) = ("a{{#b}}{{c.d}}{{/b}}", Options::default());
    let by_stages = generate(&parse(source, &options).unwrap(), &options).unwrap();
    assert_eq!(by_stages.to_string(), compile(source, &options).unwrap().to_string());
}

#[test]
fn neighbouring_text_is_written_at_once() {
    let mut options = Options::default();
    options.partials.insert("p".into(), "b{{! no }}c".into());
    assert!(
        compile("a{{>p}}{{$x}}d{{/x}}", &options)
            .unwrap()
            .to_string()
            .contains(r#"out.text("abcd")"#)
    );
}
