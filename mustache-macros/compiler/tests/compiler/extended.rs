//! The syntax of the option `extended`.

use mustache_compiler::{
    Argument, ErrorKind, Node, Options, TagKind, TokenKind, compile, parse, scan_with,
};

use crate::summary;

fn options() -> Options {
    let mut options = Options::default();
    options.extended = true;
    options.partials.insert("chip".into(), "{{%args text size=1}}{{text}}{{size}}".into());
    options
}

#[test]
fn tokens_have_the_new_tags() {
    let tokens =
        scan_with(r#"{{%args a}}{{%let b="}}"}}{{?a}}{{else ^b}}{{else}}"#, &options()).unwrap();
    let kinds = tokens.iter().map(|token| match token.kind {
        TokenKind::Tag { kind, .. } => kind,
        _ => panic!("{token:?}"),
    });
    let expected =
        [TagKind::Args, TagKind::Let, TagKind::Test, TagKind::ElseSection, TagKind::Else];
    assert_eq!(kinds.collect::<Vec<_>>(), expected);
}

#[test]
fn a_tree_has_the_new_forms() {
    let tree =
        parse("{{%args a=none}}{{#a as x}}{{>chip text=(x | upper)}}{{/a}}", &options()).unwrap();
    assert!(
        matches!(tree.parameters.as_deref(), Some([only]) if only.default == Some(Argument::None))
    );
    let [.., Node::Section(section)] = &tree.nodes[..] else { panic!("{tree:?}") };
    assert_eq!(section.item.as_ref().unwrap().text, "x");
    let [Node::Include(partial)] = &section.body[..] else { panic!("{section:?}") };
    assert!(
        matches!(&partial.arguments[0].value, Argument::Group(group) if group.filters[0].name == "upper")
    );
}

#[test]
fn each_mistake_says_what_to_write() {
    let deep = format!("{{{{a | or {}b{}}}}}", "(".repeat(9), ")".repeat(9));
    let many: String = (0..257).map(|index| format!("{{{{%let _n{index}=a}}}}\n")).collect();
    let mistakes = [
        ("x {{>chip}}", ErrorKind::Argument, (1, 3), "add `text=…`"),
        ("{{>chip txet=1}}", ErrorKind::Argument, (1, 9), "did you mean `text`?"),
        (
            "{{>chip text=1 colour=2}}",
            ErrorKind::Argument,
            (1, 16),
            "its arguments are `text`, `size`",
        ),
        ("{{>chip text=1 text=2}}", ErrorKind::Argument, (1, 16), "remove one of them"),
        ("{{>chip text}}", ErrorKind::BadTag, (1, 9), "write `text=text`"),
        ("{{>chip text=a | upper}}", ErrorKind::BadTag, (1, 16), "`name=(value | filter)`"),
        ("{{a}}{{%args b}}", ErrorKind::BadTag, (1, 6), "help"),
        ("{{%args a=b}}", ErrorKind::BadTag, (1, 11), "`a | default other`"),
        ("{{a | or (b | not}}", ErrorKind::UnterminatedTag, (1, 1), "`)`"),
        ("{{%let a=\"b}}", ErrorKind::UnterminatedTag, (1, 1), "quote"),
        ("{{?a}}{{else}}{{else ?b}}{{/a}}", ErrorKind::BadTag, (1, 15), "move it before"),
        ("{{?a}}{{else if b}}{{/a}}", ErrorKind::BadTag, (1, 7), "write `{{else ?b}}`"),
        ("{{else}}", ErrorKind::BadTag, (1, 1), "directly inside one"),
        ("{{^a as b}}{{/a}}", ErrorKind::BadTag, (1, 6), "remove `as`"),
        ("{{shout word}}", ErrorKind::BadTag, (1, 1), "`{{word | shout}}`"),
        (&deep, ErrorKind::Limit, (1, 18), "8"),
        (&many, ErrorKind::Limit, (257, 14), "256"),
    ];
    for (template, kind, (line, column), part) in mistakes {
        let errors = compile(template, &options()).unwrap_err();
        assert_eq!(summary(&errors), [(kind, line, column)], "{errors}");
        assert!(errors.to_string().contains(part), "{errors}");
    }
}
