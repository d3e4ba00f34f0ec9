//! The feature `reload`, in a program that keeps running.

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use crate::subject::Crate;

/// Renders on a new thread and on its own for each line that it reads.
const PROGRAM: &str = r#"
    #[derive(Template)]
    #[template(path = "page.html", escape = "contextual", filters(twice, minutes, count, show))]
    struct Page { took: Duration, title: &'static str, unused: Vec<Row>, cell: std::cell::Cell<u8>, add: fn(u8) -> u8 }

    #[derive(Context)]
    struct Row { price: f32, took: Duration, rows: Vec<Row> }

    use std::time::Duration;
    fn minutes(time: &Duration, each: u64) -> u64 { time.as_secs() / each }
    fn count<T>(all: &[T]) -> usize { all.len() }
    fn show<T: std::fmt::Display>(value: &T) -> String { format!("[{value}]") }
    fn twice(text: &str) -> String { text.repeat(2) }

    fn main() {
        let render = || {
            let row = |rows| vec![Row { price: 1.5, took: Duration::from_secs(60), rows }];
            let unused = (0..200).fold(vec![], |rows, _| row(rows));
            Page { took: Duration::from_secs(120), title: "A&B", unused, cell: 0.into(), add: |n| n + 1 }.try_render()
        };
        for _ in std::io::stdin().lines() {
            assert_eq!(std::thread::spawn(render).join().unwrap(), render());
            println!("{:?}", render().unwrap_or_else(|error| error.to_string()));
        }
    }
"#;

const ORIGINAL: &str = "<h1>{{title}}</h1>";
const COMPILED: &str = "<h1>A&amp;B</h1>";

/// Builds the program, and gives `test` a function that has it render.
fn while_running(name: &str, more: &str, test: impl FnOnce(&Crate, &mut dyn FnMut() -> String)) {
    built_with(&[("page", ORIGINAL)], (name, more), test);
}

fn built_with(
    files: &[(&str, &str)],
    (name, more): (&str, &str),
    test: impl FnOnce(&Crate, &mut dyn FnMut() -> String),
) {
    let subject = Crate::with_manifest(
        name,
        &format!("mustache-runtime.features = [\"reload\"]\n{more}"),
        PROGRAM,
    );
    running(&subject, files, if more.is_empty() { "debug" } else { "release" }, test);
}

fn running(
    subject: &Crate,
    files: &[(&str, &str)],
    profile: &str,
    test: impl FnOnce(&Crate, &mut dyn FnMut() -> String),
) {
    files.iter().for_each(|(name, text)| subject.write(&format!("templates/{name}.html"), text));
    subject.cargo(if profile == "release" { "build --release" } else { "build" }).unwrap();
    let binary = subject.target().join(profile).join(subject.0.file_name().unwrap());
    let mut command = Command::new(binary);
    command.current_dir(std::env::temp_dir()).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut program = command.spawn().unwrap();
    let mut lines = BufReader::new(program.stdout.take().unwrap()).lines();
    test(subject, &mut || {
        writeln!(program.stdin.as_ref().unwrap()).unwrap();
        lines.next().unwrap().unwrap().trim_matches('"').into()
    });
    assert!(program.wait().unwrap().success());
}

/// Saves a template, and asserts that the next render or its error has the `expected` text in it.
fn assert_edit_shows(
    subject: &Crate,
    render: &mut dyn FnMut() -> String,
    (name, text): (&str, &str),
    expected: &str,
) {
    subject.write(&format!("templates/{name}.html"), text);
    let rendered = render();
    assert!(rendered.contains(expected), "{text} gave {rendered}");
}

#[test]
fn each_edit_shows_or_gives_its_error() {
    while_running("edits", "", |subject, render| {
        assert_eq!(render(), COMPILED);
        let edits = [
            ("page", "{{#unused}}{{price}}{{/unused}}", "1.5"),
            ("page", "[{{>new}}]", "templates/page.html:1:2"),
            ("new", "<a href='?{{title}}'>", "[<a href='?A%26B'>]"),
            (
                "new",
                "{{title | twice | lower}}{{unused.0.price | fixed 2}}",
                "[a&amp;ba&amp;b1.50]",
            ),
            ("new", "\n{{titel}}", "unknown name `titel`\\n --> templates/new.html:2:1"),
            ("new", "{{#unused}}{{pirce}}{{/unused}}", "did you mean `price`?"),
            ("new", "{{unused}}", "cannot print `unused`"),
            ("new", "{{#cell}}always{{/cell}}", "[always]"),
            ("new", "{{cell}}", "must implement `Display`\\n --> templates/new.html:1:1"),
            (
                "new",
                "{{#cell}}{{title}}{{/cell}}",
                "derive `Context`\\n --> templates/new.html:1:1",
            ),
            ("new", "{{cell.get}}", "derive `Context`\\n --> templates/new.html:1:1"),
            ("new", "{{#add}}1{{/add}}", "-> R`\\n --> templates/new.html:1:1"),
            ("new", "{{unused | upper}}", "what else prints\\n --> templates/new.html:1:1"),
            (
                "new",
                "{{title | default unused}}",
                "what else prints\\n --> templates/new.html:1:19",
            ),
            ("new", "{{title | show}}", "rebuild the program"),
            ("new", "<{{title}}>", "name of an HTML tag"),
            ("page", "a {{#title}}", "templates/page.html:1:3"),
            ("page", ORIGINAL, COMPILED),
        ];
        for (name, text, expected) in edits {
            assert_edit_shows(subject, render, (name, text), expected);
        }
    });
}

#[test]
fn tags_that_need_types_keep_them_after_an_edit() {
    const ROW: &str = "{{took | minutes 60}}{{#rows}}{{>row}}{{/rows}}";
    let files = [
        ("page", "{{took | minutes 60}}{{#unused}}{{rows | count}}{{>row}}{{/unused}}"),
        ("row", ROW),
    ];
    built_with(&files, ("typed", ""), |subject, render| {
        let ones = "1".repeat(200);
        assert_eq!(render(), format!("21{ones}"));
        let edits = [
            ("{{#unused}}{{>row}}{{/unused}}", ones.as_str()),
            (
                "a {{took | minutes 30 | fixed 1}} {{#unused}}{{rows | count}}{{price}}{{/unused}}",
                "a 4.0 11.5",
            ),
            ("{{#title}}{{.}}{{took | minutes 60}}{{/title}}", "A&amp;B2"),
            ("{{#unused.0}}{{took | minutes 60}}{{/unused.0}}", "rebuild the program"),
            ("\n{{unused | count}}", "has the types\\n --> templates/page.html:2:1"),
            ("{{took | lt took}}", "rebuild the program"),
        ];
        for (text, expected) in edits {
            assert_edit_shows(subject, render, ("page", text), expected);
        }
    });
}

#[test]
fn no_state_of_a_file_spoils_a_later_render() {
    while_running("states", "", |subject, render| {
        let (page, saved) = (subject.0.join("templates/page.html"), subject.0.join("saved"));
        let states: [(&dyn Fn() -> std::io::Result<()>, &str); 7] = [
            (&|| fs::write(&page, "<h1>{{tit"), "page.html:1:5"),
            (&|| fs::write(&page, ""), ""),
            (&|| fs::remove_file(&page), COMPILED),
            (&|| fs::write(&page, b"caf\xe9"), "UTF-8"),
            (&|| fs::write(&page, b"\xff\xfeo\0k\0"), "ok"),
            (&|| fs::File::create(&page)?.set_len(1 << 30), "16 MB"),
            (&|| fs::write(&page, "{{>page}}"), "page.html:1:1"),
        ];
        for (number, (change, expected)) in states.into_iter().enumerate() {
            change().unwrap();
            let rendered = render();
            assert!(
                rendered.contains(expected) && rendered.is_empty() == expected.is_empty(),
                "{rendered}"
            );
            fs::write(&saved, number.to_string()).and_then(|()| fs::rename(&saved, &page)).unwrap();
            assert_eq!(render(), number.to_string());
        }
    });
}

#[test]
fn a_release_build_ignores_the_files() {
    // To optimise would only make the test slow.
    while_running("released", "[profile.release]\nopt-level = 0", |subject, render| {
        subject.write("templates/page.html", "edited");
        assert_eq!(render(), COMPILED);
        let binary = fs::read(subject.target().join("release/released")).unwrap();
        let has = |text: &str| binary.windows(text.len()).any(|bytes| bytes == text.as_bytes());
        assert!(has("<h1>") && !has("templates/page.html"));
    });
}

#[test]
fn without_the_feature_the_runtime_does_not_depend_on_the_compiler() {
    let has_compiler = |name, more| {
        let tree = Crate::with_manifest(name, more, "").cargo("tree --edges normal,no-proc-macro");
        tree.unwrap().contains("mustache-compiler")
    };
    assert!(!has_compiler("without", ""));
    assert!(has_compiler("with", r#"mustache-runtime.features = ["reload"]"#));
}

#[test]
fn variants_constants_and_other_branches_reload() {
    let program = r#"
        const UNIT: &str = "kg";
        fn twice(number: &u8) -> u8 { number * 2 }
        #[derive(Template)]
        #[template(constants(unit = UNIT), filters(twice), minify)]
        enum Parcel {
            #[template(path = "full.html")]
            Full { weights: Vec<Option<u8>>, name: &'static str },
            #[template(source = "empty")]
            Empty,
        }
        fn main() {
            let render = || print!("{}|{};", Parcel::Full { weights: vec![Some(0), None, Some(2)], name: "box" }, Parcel::Empty);
            render();
            let edit = "{{#weights}}{{#. | present}}{{. | twice}}{{unit}}{{^}}{{@root.name}}{{/.}}   {{/weights}}{{weights.0.Some | plus 1}}{{\"a\" | upper}}{{weights | get 2}}";
            std::fs::write("templates/full.html", edit).unwrap();
            render();
        }
    "#;
    let subject =
        Crate::with_manifest("forms", r#"mustache-runtime.features = ["reload"]"#, program);
    subject.write("templates/full.html", "{{#weights}}{{. | twice}}{{^}}none{{/weights}}");
    assert_eq!(subject.cargo("run").unwrap(), "04|empty;0kg box 4kg 1A2|empty;");
}

/// The output of a program that renders `page.html`, and again after each edit.
fn after_edits(name: &str, items: &str, original: &str, edits: &[&str]) -> Vec<String> {
    let main = format!(
        r#"{items}
        fn main() {{
            let render = || println!("{{:?}}", page().try_render().unwrap_or_else(|error| error.to_string()));
            render();
            for edit in {edits:?} {{
                std::fs::write("templates/page.html", edit).unwrap();
                render();
            }}
        }}"#
    );
    let subject = Crate::with_manifest(name, r#"mustache-runtime.features = ["reload"]"#, &main);
    subject.write("templates/page.html", original);
    subject.cargo("run").unwrap().lines().map(|line| line.trim_matches('"').into()).collect()
}

#[test]
fn generic_filters_build_whether_or_not_they_are_used() {
    let items = r#"
        trait Label { fn label(&self) -> &'static str; }
        impl Label for std::time::Duration { fn label(&self) -> &'static str { "time" } }
        fn pair(text: &str, other: impl std::fmt::Display) -> String { format!("{text}={other}") }
        fn label(value: &impl Label) -> &'static str { value.label() }
        #[derive(Template)]
        #[template(path = "page.html", filters(pair, label, has = str::contains))]
        struct Page { name: &'static str, took: std::time::Duration }
        fn page() -> Page { Page { name: "tea", took: Default::default() } }
    "#;
    let used = r#"{{name | pair 1}} {{name | has "e"}} {{took | label}}"#;
    let edit = r#"{{took | label}} {{name | has "x"}} {{name | pair 2}}"#;
    assert_eq!(after_edits("used", items, used, &[edit]), ["tea=1 true time", "time false tea=2"]);
    let first_uses = ["{{name | pair 1}}", r#"{{name | has "e"}}"#, "{{took | label}}"];
    for rendered in &after_edits("unused", items, "", &first_uses)[1..] {
        assert!(rendered.contains("rebuild the program"), "{rendered}");
    }
}

#[test]
fn a_new_comparison_is_right_or_asks_for_a_rebuild() {
    let items = r#"
        #[derive(Context)]
        struct Login(&'static str);
        impl PartialEq for Login { fn eq(&self, other: &Self) -> bool { self.0.eq_ignore_ascii_case(other.0) } }
        #[derive(Context)]
        enum State { Open }
        #[derive(Template)]
        #[template(path = "page.html", filters)]
        struct Page { a: Login, b: Login, state: State, n: u8 }
        fn page() -> Page { Page { a: Login("ann"), b: Login("Ann"), state: State::Open, n: 9 } }
    "#;
    let edits = [r#"!{{a | eq b}} {{state | eq "Open"}} {{n | lt 10}}"#, "{{b | eq a}}"];
    let rendered = after_edits("compared", items, "{{a | eq b}}", &edits);
    assert_eq!(rendered[..2], ["true", "!true true true"]);
    assert!(rendered[2].contains("rebuild the program"), "{rendered:?}");
}

#[test]
fn listed_types_modules_marks_and_super_reload() {
    let items = r#"
        mod text { pub fn twice(text: &str) -> String { text.repeat(2) } }
        remote! { Std; #[template(methods(as_secs))] struct std::time::Duration {} }
        #[derive(Template)]
        #[template(path = "page.html", remote = Std, filters(text::*), trim_marks, escape = "contextual")]
        #[template(partials(layout = "<a href='?{{$q}}a={{file}}{{/q}}'>"))]
        struct Page { took: Vec<std::time::Duration>, file: &'static str, far: &'static str }
        fn page() -> Page { Page { took: vec![std::time::Duration::from_secs(3)], file: "a b", far: "//other.example" } }
    "#;
    let edits = [
        "{{#took~}}\n {{as_secs}} \n{{~/took}} {{=< >=}} <~file | twice>",
        "{{<layout}}{{$q}}b&amp;{{>@super}}{{/q}}{{/layout}}",
        "<script src='{{file}}'></script>",
        "<script src='{{far}}'></script>",
    ];
    let rendered = after_edits("added", items, "{{file | twice}}", &edits);
    assert_eq!(
        rendered[1..4],
        ["3 a ba b", "<a href='?b&amp;a=a%20b'>", "<script src='a b'></script>"]
    );
    assert!(rendered[4].contains("site") && !rendered[4].starts_with("<script"), "{rendered:?}");
}

#[test]
fn a_section_over_a_listed_type_keeps_its_typed_tags() {
    let items = r#"
        struct Node { took: std::time::Duration, below: Vec<Node> }
        remote! { Types; struct Node { took: std::time::Duration, below: Vec<Node> } }
        fn seconds(took: &std::time::Duration) -> u64 { took.as_secs() }
        #[derive(Template)]
        #[template(path = "page.html", remote = Types, filters(seconds))]
        #[template(partials(node = "({{took | seconds}}{{#below}}{{>node}}{{/below}})"))]
        struct Page { nodes: Vec<Node> }
        fn node(seconds: u64, below: Vec<Node>) -> Node { Node { took: std::time::Duration::from_secs(seconds), below } }
        fn page() -> Page { Page { nodes: vec![node(1, vec![node(2, vec![])])] } }
    "#;
    let original = "{{#nodes}}{{took | seconds}} {{>node}}{{/nodes}}";
    let edit = "{{#nodes}}{{>node}} {{took | seconds}}!{{/nodes}}";
    assert_eq!(after_edits("listed", items, original, &[edit]), ["1 (1(2))", "(1(2)) 1!"]);
}

#[test]
fn a_build_script_may_use_a_library_with_templates() {
    let more = "mustache-runtime.features = [\"reload\"]\nbanner.path = \"banner\"\n\
                [build-dependencies]\nbanner.path = \"banner\"";
    let main = r#"fn main() { print!("{} {}", env!("BANNER"), banner::Banner { n: 2 }.render()) }"#;
    let subject = Crate::with_manifest("scripted", more, main);
    let runtime = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("mustache-runtime");
    subject.write(
        "banner/Cargo.toml",
        format!("package = {{ name = \"banner\", edition = \"2024\" }}\ndependencies.mustache-runtime.path = {runtime:?}"),
    );
    subject.write(
        "banner/src/lib.rs",
        r#"#[derive(mustache_runtime::Template)] #[template(path = "banner.html")] pub struct Banner { pub n: u8 }"#,
    );
    subject.write("banner/templates/banner.html", "v{{n}}");
    subject.write(
        "build.rs",
        r#"fn main() { println!("cargo::rustc-env=BANNER={}", banner::Banner { n: 1 }) }"#,
    );
    assert_eq!(subject.cargo("run").unwrap(), "v1 v2");
}

#[test]
fn new_components_calls_and_arguments_show() {
    let program = PROGRAM.replace("path = ", "extended, path = ");
    let files = [
        ("page", "{{#unused as row}}{{>time of=row.took}}{{/unused}}"),
        ("time", "{{of | minutes 60}}"),
    ];
    let subject =
        Crate::with_manifest("components", r#"mustache-runtime.features = ["reload"]"#, &program);
    running(&subject, &files, "debug", |subject, render| {
        assert_eq!(render(), "1");
        let edits = [
            ("time", "{{%args of unit=\"min\"}}{{of | minutes 30}} {{unit}}", "2 min"),
            ("page", "{{#unused as row}}{{>time of=row.took unit=title}}{{/unused}}", "2 A&amp;B"),
            ("page", "{{>chip}}", "templates/page.html:1:1"),
            ("chip", "{{%args q}}<a href='?{{q}}'>", "needs the argument `q`"),
            (
                "page",
                "{{%let both=(title | twice)}}{{>chip q=(both | url)}}",
                "<a href='?A%26BA%26B'>",
            ),
            ("page", "{{#unused as row}}{{row.pirce}}{{/unused}}", "did you mean `price`?"),
            (
                "page",
                "{{?unused | length | ge 2}}many{{else #unused | take 1 as row}}{{-index}}:{{row.price}}{{/unused}}",
                "1:1.5",
            ),
            (
                "chip",
                "{{%args rows n=0}}{{#rows as row}}{{>chip rows=row.rows n=(n | plus 1)}}{{else}}{{n}}{{/rows}}",
                "1:1.5",
            ),
            ("page", "{{>chip rows=unused}}", "200"),
        ];
        for (name, text, expected) in edits {
            assert_edit_shows(subject, render, (name, text), expected);
        }
    });
}

#[test]
fn a_comparison_that_needs_types_is_right_or_asks_for_a_rebuild() {
    let program = r#"
        use std::{collections::{BTreeMap, HashSet}, net::Ipv4Addr, path::PathBuf, time::Duration};
        mod time {
            pub fn with_unit(time: &std::time::Duration, unit: &str) -> String { format!("{}{unit}", time.as_secs()) }
        }
        #[derive(Template)]
        #[template(path = "page.html", filters(time::*))]
        struct Page { sets: [HashSet<u8>; 2], paths: [PathBuf; 2], lists: [Vec<u8>; 2], map: BTreeMap<(Ipv4Addr, u8), u8>, key: (Ipv4Addr, u8), took: Duration }
        fn main() {
            let key = (Ipv4Addr::LOCALHOST, 1);
            let sets = [(0..50).collect(), (0..50).rev().collect()];
            let page = Page { sets, paths: ["a/b/".into(), "a/b".into()], lists: [vec![1], vec![2]], map: [(key, 7)].into(), key, took: Duration::from_secs(3) };
            for _ in std::io::stdin().lines() {
                println!("{:?}", page.try_render().unwrap_or_else(|error| error.to_string()));
            }
        }
    "#;
    let subject =
        Crate::with_manifest("guesses", r#"mustache-runtime.features = ["reload"]"#, program);
    running(&subject, &[("page", r#"{{took | with_unit "s"}}"#)], "debug", |subject, render| {
        let edits = [
            (r#"{{took | with_unit " seconds"}}"#, "3 seconds"),
            ("{{sets.0 | eq sets.1}}", "rebuild the program"),
            ("{{paths.0 | eq paths.1}}", "rebuild the program"),
            ("{{lists.0 | lt lists.1}}", "rebuild the program"),
            ("{{map | get key}}", "rebuild the program"),
        ];
        for (text, expected) in edits {
            assert_edit_shows(subject, render, ("page", text), expected);
        }
    });
}
