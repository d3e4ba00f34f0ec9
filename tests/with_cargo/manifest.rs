//! `[package.metadata.mustache]`.

use crate::subject::{Crate, text};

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

#[test]
fn the_minify_of_a_crate_is_only_for_html() {
    let main = r#"fn main() {
        print!("{}|", mustache!("a  b"));
        print!("{}|", mustache!(template(source = "a  b", escape = "none")));
        print!("{}|", mustache!(template(path = "mail.txt")));
        print!("{}", mustache!(template(source = "a  b", escape = "none", minify)));
    }"#;
    let subject =
        Crate::with_manifest("minified", "[package.metadata.mustache]\nminify = true", main);
    subject.write("templates/mail.txt", "a\n\nb");
    assert_eq!(subject.cargo("run").unwrap(), "a b|a  b|a\n\nb|a b");
}

#[test]
fn lists_modules_and_values_can_be_options_of_the_crate() {
    let options = r#"
types.path = "types"
[package.metadata.mustache]
crate = "everywhere::engine"
remote = ["types::Std", "everywhere::Own"]
filters = ["everywhere::text::*", "str::trim"]
constants = { most = 20, rate = 0.5, site = "Pots & Pans", name = 'env!("CARGO_PKG_NAME")' }
trim_marks = true
"#;
    let page = r#"engine::mustache!("{{wait.as_secs | twice}} {{span.end}} {{most}} {{rate}} {{site | trim}} {{~name}}", wait = std::time::Duration::from_secs(2), span = Some(Span { end: 3 }))"#;
    let subject = Crate::with_manifest("everywhere", options, "");
    let runtime = concat!(env!("CARGO_MANIFEST_DIR"), "/mustache-runtime");
    subject.write("types/Cargo.toml", format!("[package]\nname = \"types\"\nedition = \"2024\"\n[dependencies]\nmustache-runtime.path = {runtime:?}"));
    subject.write("types/src/lib.rs", "mustache_runtime::remote! { pub Std; #[template(methods(as_secs -> u64))] struct std::time::Duration {} }");
    subject.write(
        "src/lib.rs",
        format!(
            "pub use mustache_runtime as engine;
        pub mod text {{ pub fn twice(n: u64) -> u64 {{ n * 2 }} }}
        pub struct Span {{ pub end: u8 }}
        engine::remote! {{ pub Own; struct Span {{ end: u8 }} }}
        pub fn page() -> String {{ {page} }}"
        ),
    );
    subject.write("src/main.rs", format!("use everywhere::*; fn main() {{ assert_eq!({page}, page()); print!(\"{{}}\", page()) }}"));
    let output = subject.output("run");
    assert_eq!(
        (&*text(&output.stdout), &*text(&output.stderr)),
        ("4 3 20 0.5 Pots &amp; Panseverywhere", "")
    );
}
