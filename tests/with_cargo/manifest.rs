//! `[package.metadata.mustache]`.

use crate::subject::Crate;

#[test]
fn the_crate_gives_defaults_and_an_edit_to_them_rebuilds() {
    let options = r#"
        [package.metadata.mustache]
        dir = ["views", "common"]
        escape = "contextual"
        filters = { twice = "crate::twice" }
    "#;
    let main = r#"
        fn twice(text: &str) -> String { text.repeat(2) }
        fn first(text: &str) -> &str { &text[..1] }
        fn main() {
            print!("{} ", mustache!(template(path = "page.html"), v = "&"));
            print!("{}", mustache!(template(source = "{{v | first | twice}}", escape = "none", filters(first)), v = "&b"));
        }
    "#;
    let subject = Crate::with_manifest("defaults", options, main);
    subject.write("views/page.html", "{{>link}}");
    subject.write("common/page.html", "hidden");
    subject.write("common/link.html", "<a href='?{{v | twice}}'>");
    assert_eq!(subject.cargo("run").unwrap(), "<a href='?%26%26'> &&");

    let manifest = std::fs::read_to_string(subject.0.join("Cargo.toml")).unwrap();
    let edits = [
        ("contextual", "html", Ok("<a href='?&amp;&amp;'> &&")),
        ("escape =", "escap =", Err("`escap`")),
        ("\"contextual\"", "3", Err("bad value for `escape`")),
    ];
    for (old, new, expected) in edits {
        subject.write("Cargo.toml", manifest.replace(old, new));
        match (subject.cargo("run"), expected) {
            (Err(errors), Err(part)) => {
                assert!(errors.contains(part) && errors.contains("Cargo.toml:"), "{errors}")
            }
            (result, _) => assert_eq!(result.as_deref().ok(), expected.ok(), "{result:?}"),
        }
    }
}

#[test]
fn relative_and_rooted_partials_come_before_the_search() {
    let subject = Crate::new(
        "relative",
        r#"fn main() { print!("{}", mustache!(template(path = "a/b/page.html"))) }"#,
    );
    let files = [
        ("a/b/page", "{{>./x}} {{>../x}} {{>/x}} {{>./y}}"),
        ("a/b/x", "beside"),
        ("a/x", "above"),
        ("x", "top"),
        ("y", "searched"),
    ];
    files.iter().for_each(|(name, text)| subject.write(&format!("templates/{name}.html"), text));
    assert_eq!(subject.cargo("run").unwrap(), "beside above top searched");
}
