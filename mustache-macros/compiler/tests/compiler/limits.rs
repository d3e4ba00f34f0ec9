//! Each limit: just at it compiles, and just past it is one located error.

use mustache_compiler::{ErrorKind, Options, compile, compile_file};

use crate::project;

/// `template(size)` gives the main source and the partials `p1`, `p2` and so on.
fn assert_limit(limit: usize, template: impl Fn(usize) -> (String, Vec<String>)) {
    let compile_size = |size| {
        let (source, partials) = template(size);
        let mut options = Options::default();
        options.strict = false;
        options.partials = partials
            .into_iter()
            .enumerate()
            .map(|(index, text)| (format!("p{}", index + 1), text))
            .collect();
        compile(source.as_str(), &options).map(drop)
    };
    compile_size(limit).unwrap();
    let errors = compile_size(limit + 1).unwrap_err();
    assert!(
        matches!(&errors[..], [error] if error.kind() == ErrorKind::Limit && error.position().is_some()),
        "{errors}"
    );
}

fn nested(sigil: char, depth: usize, inside: &str) -> String {
    format!("{}{inside}{}", format!("{{{{{sigil}a}}}}").repeat(depth), "{{/a}}".repeat(depth))
}

/// Partials that each include the next `times` times.
fn chain(length: usize, times: usize, last: &str) -> (String, Vec<String>) {
    let includes = (2..=length).map(|next| format!("{{{{>p{next}}}}}").repeat(times));
    ("{{>p1}}".into(), includes.chain([last.into()]).collect())
}

#[test]
fn nesting() {
    assert_limit(64, |depth| (nested('#', depth, ""), vec![]));
    assert_limit(64, |depth| (nested('^', 40, "{{>p1}}"), vec![nested('#', depth - 40, "")]));
    assert_limit(64, |depth| (nested('$', depth, ""), vec![]));
    assert_limit(64, |depth| chain(depth, 1, "end"));
}

#[test]
fn size() {
    assert_limit(50_000, |tags| ("{{a}}".repeat(tags), vec![]));
    assert_limit(50_000, |tags| {
        (format!("{{{{>p1}}}}{}", "{{a}}".repeat(tags - 30_001)), vec!["{{a}}".repeat(30_000)])
    });
    assert_limit(64, |copies| ("{{>p1}}".repeat(copies), vec!["x".repeat((1 << 20) - 1)]));
    assert_limit(1024, |bytes| (format!("{{{{{}}}}}", "a".repeat(bytes)), vec![]));
    assert_limit(64, |parts| (format!("{{{{a{}}}}}", ".a".repeat(parts - 1)), vec![]));
}

#[test]
fn partials_that_double_are_stopped() {
    assert_limit(15, |length| chain(length, 2, ""));
    assert_limit(0, |over| chain(1 + 39 * over, 2, "x"));
}

#[test]
fn file_size() {
    let (_root, options) =
        project(&[("fits", "x".repeat(16 << 20)), ("over", "x".repeat((16 << 20) + 1))]);
    assert!(compile_file("fits", &options).is_ok());
    assert_eq!(compile_file("over", &options).unwrap_err()[0].kind(), ErrorKind::Limit);
}

#[test]
fn floods_of_mistakes_end_in_few_errors() {
    for piece in ["{{", "{{#a}}", "{{/a}}", "{{=", "{{a= =", "{{>a}}{{>b}}", "{{<a}}{{$a}}"] {
        let errors = compile(piece.repeat(20_000).as_str(), &Options::default()).unwrap_err();
        assert!(errors.len() <= 100, "{piece}");
    }
}
