//! Rebuilding, and the largest and deepest templates.

use std::{thread, time::Duration};

use crate::subject::{Crate, text};

const PAGE: &str = r#"
    #[derive(Template, Default)]
    #[template(path = "page.mustache")]
    struct Page { n: u8, next: Vec<Page> }

    fn main() {
        let page = (0..64).fold(Page::default(), |page, _| Page { n: 1, next: vec![page] });
        print!("{page}");
    }
"#;

#[test]
fn editing_a_template_or_a_partial_rebuilds() {
    let subject = Crate::new("edited", PAGE);
    subject.write("templates/part.mustache", "b");
    let edits = [("page", "a{{>part}}", "ab"), ("part", "c", "ac"), ("page", "{{>part}}d", "cd")];
    for (name, content, expected) in edits {
        // Some file systems keep coarse times.
        thread::sleep(Duration::from_millis(1100));
        subject.write(&format!("templates/{name}.mustache"), content);
        assert_eq!(subject.cargo("run").unwrap(), expected);
    }
    subject.write("templates/part.mustache", "\n {{#n}}");
    assert!(subject.cargo("check").unwrap_err().contains("--> templates/part.mustache:2:2"));
}

#[test]
fn a_long_body_with_repeated_tags_renders_and_is_checked() {
    let main = r#"fn main() {
        let map = std::collections::BTreeMap::from([("key", 1)]);
        print!("{}", mustache!(template(path = "page.mustache"), list = ["<", ">"], map = map));
    }"#;
    let subject = Crate::new("long", main);
    let repeated = |line: &dyn Fn(usize) -> String| (0..100).map(line).collect::<String>();
    let body = repeated(&|n| {
        format!("{n}{{{{.}}}}{{{{&.}}}}{{{{map.key}}}}{{{{^.}}}}{{{{/.}}}}{{{{-index}}}};")
    });
    subject.write("templates/page.mustache", format!("{{{{#list}}}}{body}{{{{/list}}}}"));
    let expected = repeated(&|n| format!("{n}&lt;<11;")) + &repeated(&|n| format!("{n}&gt;>12;"));
    assert_eq!(subject.cargo("run").unwrap(), expected);

    subject.write("templates/page.mustache", "{{map.key}}".repeat(100) + &"{{mpa}}".repeat(5));
    let errors = subject.cargo("check").unwrap_err();
    assert!(
        errors.contains("unknown name `mpa`") && errors.contains("due to 1 previous error"),
        "{errors}"
    );
}

#[test]
fn print_shows_the_generated_code() {
    let subject =
        Crate::new("printed", r#"fn main() { mustache!(template(source = "some text", print)); }"#);
    assert!(text(&subject.output("check").stderr).contains(r#"out = out.text("some text");"#));
}

#[test]
fn the_serde_attribute_names_its_feature() {
    let subject = Crate::new(
        "featureless",
        "#[derive(Context)] struct Page { #[template(serde)] n: u8 } fn main() {}",
    );
    assert!(subject.cargo("check").unwrap_err().contains("needs the `serde` feature"));
}

#[test]
fn the_deepest_nesting_builds_and_is_checked() {
    let subject = Crate::new("deepest", PAGE);
    subject.write("templates/page.mustache", "{{>p1}}");
    for level in 1..64 {
        let next = level + 1;
        subject.write(
            &format!("templates/p{level}.mustache"),
            format!("{{{{#next}}}}{{{{$b}}}}{{{{>p{next}}}}}{{{{/b}}}}{{{{/next}}}}"),
        );
    }
    subject.write("templates/p64.mustache", "{{#next}}{{n}}{{-index}}{{/next}}");
    assert_eq!(subject.cargo("run").unwrap(), "01");

    subject.write("templates/p64.mustache", "{{#next}}{{m}}{{/next}}");
    let errors = subject.cargo("check").unwrap_err();
    assert!(
        errors.contains("unknown name `m`") && errors.contains("due to 1 previous error"),
        "{errors}"
    );
}

#[test]
fn the_deepest_nesting_builds_with_data_found_at_run_time() {
    let main = r#"fn main() {
        let map = std::collections::BTreeMap::from([("key", 1)]);
        print!("{}", mustache!(template(path = "page.mustache"), map = map, list = [7], on = true));
    }"#;
    let subject = Crate::new("deepest-dynamic", main);
    let (open, close) = ("{{#list}}{{#on}}".repeat(31), "{{/on}}{{/list}}".repeat(31));
    subject.write(
        "templates/page.mustache",
        format!(
            "{open}{{{{#map}}}}{{{{#list}}}}{{{{key}}}}{{{{.}}}}{{{{/list}}}}{{{{/map}}}}{close}"
        ),
    );
    assert_eq!(subject.cargo("run").unwrap(), "17");
}

#[test]
fn a_large_partial_that_never_ends_is_an_error_on_a_small_stack() {
    let main = r#"
        #[derive(Template)]
        #[template(path = "page.mustache")]
        struct Page { n: u8, on: bool }

        fn main() {
            let thread = std::thread::Builder::new().stack_size(2 << 20);
            print!("{}", thread.spawn(|| Page { n: 1, on: true }.try_render()).unwrap().join().unwrap().unwrap_err());
        }
    "#;
    let subject = Crate::new("endless", main);
    let level = format!("{}{{{{#on}}}}", "{{n}}{{#n}}{{/n}}".repeat(3));
    subject.write(
        "templates/page.mustache",
        format!("{}{{{{>page}}}}{}", level.repeat(20), "{{/on}}".repeat(20)),
    );
    assert!(subject.cargo("run").unwrap().starts_with("partial `page` is still recursing"));
}

#[test]
#[ignore = "takes minutes; .ci/run runs it"]
fn the_largest_templates_build() {
    let subject = Crate::new("largest", PAGE);
    subject.write("templates/page.mustache", "{{n}},".repeat(50_000));
    assert_eq!(subject.cargo("run").unwrap(), "1,".repeat(50_000));

    let text = "a line of text\n".repeat(((16 << 20) - 20) / 15);
    subject.write("templates/page.mustache", format!("{{{{#n}}}}{text}{{{{/n}}}}!"));
    assert!(subject.cargo("run").unwrap() == text + "!");
}

#[test]
fn a_very_long_template_renders_and_is_checked_to_its_end() {
    let main = r#"
        #[derive(Template)]
        #[template(path = "page.mustache")]
        struct Page<'a> { pair: (&'a str, u8), list: &'a [u8] }

        fn main() { print!("{}", Page { pair: ("<", 1), list: &[2, 3] }) }
    "#;
    let subject = Crate::new("chapters", main);
    let page = "{{pair.0}} {{#list}}{{.}}, {{/list}}. ".repeat(300);
    subject.write("templates/page.mustache", &page);
    assert_eq!(subject.cargo("run").unwrap(), "&lt; 2, 3, . ".repeat(300));
    subject.write("templates/page.mustache", page + "\n{{pair.2}}");
    assert!(subject.cargo("check").unwrap_err().contains("page.mustache:2:1"));
}

#[test]
fn the_docs_of_a_type_show_none_of_the_machinery() {
    let main = "#[derive(Template)] #[template(source = \"{{a}}\")] pub struct Page { a: Name }
                #[derive(Context)] pub struct Name(String); fn main() {}";
    let subject = Crate::new("documented", main);
    subject.cargo("doc --no-deps").unwrap();
    for name in ["Page", "Name"] {
        let page = subject.target().join(format!("doc/documented/struct.{name}.html"));
        let page = std::fs::read_to_string(page).unwrap();
        assert!(page.contains("impl-Context"));
        for hidden in ["Derived", "HasFrame", "Recursive", "Newtype", "InferKind", "__Names"] {
            assert!(!page.contains(hidden), "{hidden}");
        }
    }
}

#[test]
fn the_code_from_the_generator_example_compiles_and_runs() {
    let example = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("examples/generator");
    let dependencies = "serde = { version = \"1\", features = [\"derive\"] }\nserde_json = \"1\"";
    let generator = Crate::with_manifest("generator", dependencies, "");
    for (file, folder) in
        [("main.rs", "src"), ("orders.json", "src"), ("types.rs.mustache", "examples/generator")]
    {
        generator.write(&format!("{folder}/{file}"), std::fs::read(example.join(file)).unwrap());
    }
    let main = r#"
        fn main() {
            let order = Order { order_id: 1, status: Status::ALL[1], items: Vec::new(), gift_note: None };
            print!("{}", order.status.as_str());
        }
    "#;
    let generated = Crate::new("generated", &(generator.cargo("run").unwrap() + main));
    assert_eq!(generated.cargo("run").unwrap(), "on_its_way");
}
