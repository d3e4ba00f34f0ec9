//! Each mistake gives one error, of the right kind and in the right place.

use mustache_compiler::ErrorKind::*;
use mustache_compiler::{Delimiters, Options, compile};

use crate::{Summary, project, summary};

#[test]
fn one_error_for_each_mistake() {
    let cases: &[(&str, &[Summary])] = &[
        ("a {{b", &[(UnterminatedTag, 1, 3)]),
        ("{{b\n{{c}}", &[(UnterminatedTag, 1, 1)]),
        (
            "{{b} {{{c}} {{!d",
            &[(UnterminatedTag, 1, 1), (UnterminatedTag, 1, 6), (UnterminatedTag, 1, 13)],
        ),
        ("{{#a}\nx{{/a}}", &[(UnterminatedTag, 1, 1)]),
        ("{{#a}}x{{/a}", &[(UnterminatedTag, 1, 8)]),
        (
            "{{}}{{#}}{{/}}{{> * }}",
            &[(EmptyTag, 1, 1), (EmptyTag, 1, 5), (EmptyTag, 1, 10), (EmptyTag, 1, 15)],
        ),
        (
            "{{=a=}}\n{{=a b c=}}\n{{=a b}}",
            &[(BadDelimiters, 1, 1), (BadDelimiters, 2, 1), (BadDelimiters, 3, 1)],
        ),
        ("é\r\n日本{{#a}}{{$b}}", &[(Unclosed, 2, 3), (Unclosed, 2, 9)]),
        ("{{#a}}{{#a}}{{/a}}", &[(Unclosed, 1, 1)]),
        ("{{#a}}{{/b}}{{/a}}", &[(Unopened, 1, 7)]),
        ("{{#a}}{{/b}}", &[(Misnested, 1, 7)]),
        ("{{#a}}{{#b}}{{/a}}", &[(Misnested, 1, 13)]),
        ("{{#a}}{{#b}}{{/a}}{{/b}}{{#b}}{{/b}}", &[(Misnested, 1, 13)]),
        (
            "{{#if a}}{{else}}{{/if}}{{#each b}}{{/each}}",
            &[(Handlebars, 1, 1), (Handlebars, 1, 25)],
        ),
        ("{{<p}}{{#a}}{{b}}{{/a}}{{>p}}{{/p}}", &[(TagInParent, 1, 7), (TagInParent, 1, 24)]),
        ("{{/a}}\n{{>gone}}{{>*b}}", &[(Unopened, 1, 1), (NotFound, 2, 1), (NotFound, 2, 10)]),
        ("{{>broken}}{{>broken}}", &[(Unclosed, 1, 2)]),
    ];
    let (_root, options) = project(&[("p.mustache", ""), ("broken.mustache", " {{#a}}")]);
    for (source, expected) in cases {
        assert_eq!(summary(&compile(*source, &options).unwrap_err()), *expected, "{source}");
    }
}

#[test]
fn the_caret_allows_for_tabs_and_wide_characters() {
    let errors = compile("\n\t日本e\u{301} {{#a}}", &Options::default()).unwrap_err();
    let expected = "\
unclosed section `a`
 --> <source>:2:7
  |
2 |     日本e\u{301} {{#a}}
  |           ^^^^^^ this has no closing tag
  = help: close it with `{{/a}}`";
    assert_eq!(errors[0].to_string(), expected);
}

#[test]
fn a_long_line_is_cut_around_the_mistake() {
    let source = format!("{0}{{{{/a}}}}{0}", "x".repeat(10_000));
    let report = compile(source.as_str(), &Options::default()).unwrap_err().to_string();
    assert!(report.contains(&format!("…{0}{{{{/a}}}}{0}…", "x".repeat(60))), "{report}");
}

#[test]
fn an_endless_cycle_is_shown_however_it_is_reached() {
    let files =
        [("a.mustache", "{{#x}}{{>b}}{{/x}}{{>b}}"), ("b.mustache", "{{#y}}{{>b}}{{/y}}{{>./a}}")];
    let (_root, options) = project(&files);
    let errors = compile("{{#z}}{{>a}}{{/z}}", &options).unwrap_err();
    assert_eq!(summary(&errors), [(Cycle, 1, 19)]);
    assert!(
        errors[0]
            .message()
            .ends_with("templates/a.mustache -> templates/b.mustache -> templates/a.mustache")
    );
}

#[test]
fn bad_starting_delimiters() {
    for pair in ["", "<%", "a b c"] {
        assert_eq!(pair.parse::<Delimiters>().unwrap_err().kind(), BadDelimiters);
    }
}

#[test]
fn a_name_to_suggest_is_still_checked() {
    let mut options = Options::default();
    options.root_names = vec!["title".into()];
    let code = mustache_compiler::compile("{{title}} {{titel}}", &options).unwrap().to_string();
    assert!(
        code.contains("unknown name `title`") && code.contains("did you mean `title`?"),
        "{code}"
    );
}
