//! What compiles depends on the Rust around a macro, and never on its text.

use crate::subject::{Crate, text};

/// What the program prints, after a build without warnings.
fn printed(subject: &Crate) -> String {
    let output = subject.output("run");
    assert_eq!(text(&output.stderr), "");
    text(&output.stdout)
}

#[test]
fn a_quoted_constant_is_an_item_only_if_one_is_in_scope() {
    let main = r#"
        use std::net::Ipv4Addr;
        // const Home: &str = "a comment";
        const _: &str = "static Away: u8";
        mod units { pub const KILO: u8 = 1; pub const MEGA: u8 = 2; }
        fn elsewhere() -> u8 { const OTHER: u8 = 9; OTHER }
        fn main() {
            use std::fmt;
            use units::{
                KILO,
                MEGA,
            };
            static OWN: u8 = 3;
            #[cfg(any())]
            const OFF: u8 = 4;
            let _: (&dyn fmt::Display, u8) = (&Ipv4Addr::LOCALHOST, elsewhere());
            print!("{}", mustache!(template(
                source = "{{a}} {{b}} {{c}} {{d}} {{e}} {{f}} {{g}} {{h}} {{i}}",
                constants(a = "Home", b = "Away", c = "net", d = "fmt", e = "OTHER", f = "OFF", g = "KILO", h = "MEGA", i = "OWN"),
            )));
        }
    "#;
    assert_eq!(printed(&Crate::new("quoted", main)), "Home Away net fmt OTHER OFF 1 2 3");
}

#[test]
fn reload_vouches_only_for_the_function_that_a_path_leads_to() {
    let more = "mustache-runtime.features = [\"reload\"]\ndep.path = \"dep\"";
    let main = r#"mod pages; mod text;
        fn main() {
            for filter in ["shout", "far", "own", "inner", "method", "hidden"] {
                std::fs::write("templates/page.html", format!("{{{{name | {filter}}}}}")).unwrap();
                let rendered = Template::try_render(&pages::page());
                print!("{} ", rendered.unwrap_or_else(|error| error.to_string().contains("rebuild").to_string()));
            }
        }"#;
    let subject = Crate::with_manifest("vouched", more, main);
    let pages = r#"
        use {dep::*, crate::text::*};
        use super::text::{Case, nested::twice as far};
        // fn shout(n: u8) {}
        #[expect(dead_code)]
        fn inner<T>(_: T) {}
        pub fn page() -> impl mustache_runtime::Template {
            fn inner(text: &str) -> usize { text.len() }
            #[derive(mustache_runtime::Template)]
            #[template(path = "page.html", filters(shout, far, own, inner, method = Case::first, hidden))]
            struct Page { name: &'static str }
            _ = (shout(1), hidden(1));
            Page { name: "ab" }
        }"#;
    let text = r#"
        #[path = "elsewhere.rs"] pub mod nested;
        pub fn own<'a>(text: &'a str) -> &'a str { hidden(1); text }
        fn hidden(_: u8) {}
        pub struct Case;
        impl Case { pub fn first(text: &str) -> &str { &text[..1] } }"#;
    subject.write("src/pages/mod.rs", pages);
    subject.write("src/text.rs", text);
    subject.write("src/elsewhere.rs", "pub fn twice(text: &str) -> String { text.repeat(2) }");
    subject.write("tests/other.rs", "fn shout(n: u8) {}");
    subject.write("dep/Cargo.toml", "package = { name = 'dep', edition = '2024' }");
    subject.write(
        "dep/src/lib.rs",
        "pub fn shout<T: ToString>(it: T) -> String { it.to_string() } pub use shout as hidden;",
    );
    subject.write("templates/page.html", "");
    assert_eq!(subject.cargo("run").unwrap(), "true abab ab 2 a true ");
}

#[test]
fn a_package_may_be_its_own_dev_dependency() {
    let more = r#"
        [dev-dependencies]
        itself.path = "."
        [package.metadata.mustache]
        filters = { price = "itself::price" }
    "#;
    let subject = Crate::with_manifest("itself", more, "fn main() {}");
    let library = r#"
        pub struct Cents(pub u8);
        pub fn price(cents: &Cents) -> u8 { cents.0 }
        #[test]
        fn it_renders() { assert_eq!(mustache_runtime::mustache!("{{n | price}}", n = Cents(7)), "7"); }
    "#;
    subject.write("src/lib.rs", library);
    assert!(subject.cargo("test --lib").unwrap().contains("ok. 1 passed"));
}

#[test]
fn no_implicit_prelude_reaches_a_child_by_its_path() {
    let main = r#"mod outer; fn main() { print!("{}", outer::inner::child::text()) }"#;
    let subject = Crate::new("pathed", &format!("const _: Option<Error> = None; {main}"));
    subject.write("src/outer.rs", "#[no_implicit_prelude] pub mod inner;");
    subject.write("src/outer/inner.rs", r#"#[path = "../../far/away.rs"] pub mod child;"#);
    subject.write(
        "far/away.rs",
        r#"pub fn text() -> ::std::string::String { ::mustache_runtime::mustache!("{{#.}}{{.}}{{/.}}", [1, 2]) }"#,
    );
    assert_eq!(printed(&subject), "12");
}

#[test]
fn a_string_that_spells_no_implicit_prelude_changes_no_error() {
    let main = r##"const _: &str = "#![no_implicit_prelude]"; fn main() { mustache!("{{nmae}}", name = 1); }"##;
    let errors = Crate::new("spelt", main).cargo("check").unwrap_err();
    assert!(errors.contains("did you mean `name`?"), "{errors}");
}

#[test]
#[ignore = "needs rust-analyzer; .ci/run runs it"]
fn rust_analyzer_finds_no_error_in_a_binary_with_the_name_of_its_library() {
    let options = "[package.metadata.mustache]\nfilters = { twice = \"analysed::twice\" }";
    let main = r#"#[derive(Template)] #[template(source = "{{n | twice}}")] struct Page { n: u8 }
        fn main() { print!("{}{}", Page { n: 1 }.render(), mustache!("{{n | twice}}", n = 2)) }"#;
    let subject = Crate::with_manifest("analysed", options, main);
    let library = r#"pub fn twice(n: u8) -> u8 { n * 2 }
        pub fn page() -> String { mustache_runtime::mustache!("{{n | twice}}", n = 3) }"#;
    subject.write("src/lib.rs", library);
    assert_eq!(printed(&subject), "24");
    let errors = || {
        let mut analyzer = std::process::Command::new("rust-analyzer");
        analyzer.args(["diagnostics", "."]).current_dir(&subject.0);
        let output = analyzer.env("CARGO_TARGET_DIR", subject.target()).output().unwrap();
        let report = text(&output.stdout);
        let own = report.lines().filter_map(|line| Some(line.split_once("at crate analysed,")?.1));
        own.filter(|line| line.contains("Error ")).map(String::from).collect::<Vec<_>>()
    };
    // The one real mistake shows that the analysis has run.
    subject.write("src/lib.rs", format!("{library} pub fn wrong() -> u8 {{ true }}"));
    let errors = errors();
    assert!(errors.len() == 1 && errors[0].contains("bool"), "{errors:#?}");
}
