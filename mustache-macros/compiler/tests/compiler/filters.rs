//! The syntax of filters.

use mustache_compiler::{Argument, ErrorKind, Node, Options, compile, parse};

use crate::summary;

fn options() -> Options {
    let mut options = Options::default();
    options.filters = Some([("money".into(), "crate::money".into())].into());
    options
}

#[test]
fn a_tree_has_filters_and_their_arguments() {
    let tree = parse(r#"{{a.b | money "\"|" -1.5 true c | upper}}"#, &options()).unwrap();
    let [.., Node::Variable(variable)] = &tree.nodes[..] else { panic!("{tree:?}") };
    let [money, upper] = &variable.filters[..] else { panic!("{variable:?}") };
    assert_eq!([&variable.name, &money.name, &upper.name], ["a.b", "money", "upper"]);
    assert!(matches!(
        &money.arguments[..],
        [Argument::Text(text), Argument::Number(number), Argument::Bool(true), Argument::Name(name, _)]
            if [text, number, name] == ["\"|", "-1.5", "c"]
    ));
}

#[test]
fn each_mistake_is_at_its_column() {
    let long = format!("{{{{a{}}}}}", "|url".repeat(17));
    let mistakes = [
        ("{{a | mony}}", 7, "did you mean `money`?"),
        ("{{a | fixed}}", 7, "1 argument"),
        ("{{a | upper 2}}", 7, "no arguments"),
        ("{{a | fixed 101}}", 13, "100"),
        ("{{a | join \"b}}", 12, "string"),
        ("{{a | money 1 2 3 4 5 6 7 8 9}}", 7, "8"),
        ("{{| upper}}", 3, "no name"),
        (&long, 68, "16 filters"),
    ];
    for (template, column, part) in mistakes {
        let errors = compile(template, &options()).unwrap_err();
        assert_eq!(summary(&errors), [(ErrorKind::Filter, 1, column)], "{errors}");
        assert!(errors.to_string().contains(part), "{errors}");
    }
}
