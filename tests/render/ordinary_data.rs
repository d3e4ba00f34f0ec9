//! The types of real applications, each read at compile time and at run time.

use std::cell::Cell;
use std::net::Ipv4Addr;
use std::path::{Path, PathBuf};
use std::{fmt, io, thread};

use indexmap::{IndexMap, IndexSet};
use mustache_runtime::{Context, Error, Section, Serde, Template, fragment, mustache};
use serde_json::{Value, json};
use smallvec::{SmallVec, smallvec};
use smol_str::SmolStr;

/// Asserts that a template gives a text from a field `x`, also through `impl Context`.
macro_rules! gives {
    ($source:literal, $type:ty: $value:expr => $expected:expr) => {{
        #[derive(Template)]
        #[template(source = $source)]
        struct Page {
            x: $type,
        }
        fn late(page: &impl Context) -> String {
            mustache!($source, page)
        }
        let page = Page { x: $value };
        assert_eq!([page.render(), late(&page)], [$expected; 2]);
    }};
}

#[derive(Context)]
struct Item {
    n: u8,
}

#[test]
fn lists_maps_and_strings_of_other_crates_nest() {
    gives!("{{#x}}*{{/x}}{{^x}}none{{/x}}", SmallVec<[u8; 2]>: smallvec![] => "none");
    gives!("{{#x}}{{-index}}{{.}}{{/x}} {{x.length}} {{x.1}}", IndexSet<char>: ['b', 'a'].into() => "1b2a 2 a");
    gives!("{{#x}}[{{^.}}empty{{/.}}{{.}}]{{/x}}", Vec<SmolStr>: vec!["".into(), "<".into()] => "[empty][&lt;]");
    gives!(
        "{{#x.tea}}{{n}}{{/x.tea}}",
        Option<IndexMap<SmolStr, SmallVec<[Box<Item>; 1]>>>: Some([("tea".into(), smallvec![Box::new(Item { n: 7 })])].into()) => "7"
    );
}

#[test]
fn a_range_is_a_list_each_time() {
    gives!("{{#x}}{{.}}{{/x}} {{#x}}{{-last}}{{/x}} {{x.length}}", std::ops::RangeInclusive<i8>: -1..=0 => "-10 falsetrue 2");
    gives!("{{^x}}none{{/x}}", std::ops::Range<u64>: 3..3 => "none");
}

#[test]
fn a_path_is_a_string() {
    gives!("{{x.0}}{{^x.1}} none{{/x.1}}", (PathBuf, &'static Path): ("a/<".into(), Path::new("")) => "a/&lt; none");
}

#[test]
fn a_result_is_its_value_or_falsy() {
    gives!(
        "{{#x}}[{{#.}}yes{{/.}}{{^.}}no{{/.}}]{{/x}} {{x.2.Err}}{{x.1.Ok}}",
        [Result<bool, String>; 3]: [Ok(true), Ok(false), Err("why".into())] => "[yes][no][no] whyfalse"
    );
    gives!("{{x.n}}{{#x}}{{n}}{{/x}}", io::Result<Item>: Ok(Item { n: 1 }) => "11");

    #[derive(Template)]
    #[template(source = "{{.}}")]
    struct Total(Result<u8, io::Error>);
    assert_eq!(
        Total(Err(io::Error::other("no rate"))).try_render(),
        Err(Error::Failed("no rate".into()))
    );
}

#[derive(Context)]
struct Shown<T>(T);

impl<T> fmt::Display for Shown<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("shown")
    }
}

#[test]
fn display_changes_only_how_a_newtype_prints() {
    gives!("{{x}}{{#x}} yes{{/x}}{{^x}} no{{/x}}", Shown<bool>: Shown(false) => "shown no");
    gives!("{{#x}}{{n}}{{/x}}", Shown<Vec<Item>>: Shown(vec![Item { n: 1 }, Item { n: 2 }]) => "12");
    gives!("{{#x}}{{.}}{{/x}}", Shown<u8>: Shown(1) => "shown");
}

#[test]
fn what_a_lambda_returns_behaves_as_itself() {
    gives!("{{#x}}{{n}}{{/x}}{{x.0.n}}", fn() -> SmallVec<[Item; 1]>: || smallvec![Item { n: 4 }] => "44");
    gives!("{{#x}}1.2.3.4{{/x}}", fn(&str) -> Result<Ipv4Addr, std::net::AddrParseError>: |text| text.parse() => "1.2.3.4");
}

#[test]
fn methods_may_return_impl_trait() {
    #[derive(Template)]
    #[template(source = "{{host}}{{#items}} {{n}}/{{items.length}}{{/items}}")]
    #[template(methods(host -> impl fmt::Display, items -> impl Iterator<Item = &Item>))]
    struct Page {
        all: Vec<Item>,
    }
    impl Page {
        fn host(&self) -> impl fmt::Display {
            Ipv4Addr::LOCALHOST
        }
        fn items(&self) -> impl Iterator<Item = &Item> {
            self.all.iter().filter(|item| item.n > 0)
        }
    }
    assert_eq!(Page { all: vec![Item { n: 0 }, Item { n: 5 }] }.render(), "127.0.0.1 5/1");
}

#[test]
fn generic_items_read_the_same_at_every_level_of_recursion() {
    #[derive(Context)]
    struct Node<T: Clone> {
        item: (T, Ipv4Addr),
        kids: Vec<Self>,
    }
    let node = |n, kids| Node { item: (0..n, Ipv4Addr::LOCALHOST), kids };
    let text = mustache!(
        template(
            source = "{{>t}}",
            partials(t = "[{{item.0.length}} {{item.1}}{{#kids}}{{>t}}{{/kids}}]")
        ),
        &node(1, vec![node(2, vec![node(3, vec![])])])
    );
    assert_eq!(text, "[1 127.0.0.1[2 127.0.0.1[3 127.0.0.1]]]");
}

#[test]
fn serde_reads_tuples_lengths_raw_json_and_wide_numbers() {
    let raw = serde_json::value::RawValue::from_string(r#"{"a":[1,null]}"#.into()).unwrap();
    let data = (raw, u128::MAX, ("a", 'b'));
    assert_eq!(
        mustache!("{{x.0.a.length}}{{#x.0.a.1}}!{{/x.0.a.1}} {{x.1}} {{x.2.1}}", x = Serde(&data)),
        format!("2 {} b", u128::MAX)
    );
}

struct Counted<'a>(&'a Cell<u32>);

impl serde::Serialize for Counted<'_> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_u32(self.0.replace(self.0.get() + 1))
    }
}

impl fmt::Display for Counted<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{:10}", self.0.replace(self.0.get() + 1))
    }
}

#[test]
fn a_loop_does_not_convert_serde_data_again() {
    let count = Cell::new(0);
    let list: Vec<_> = (0..500).map(|_| Counted(&count)).collect();
    let text = mustache!("{{#x}}{{x.length}}{{x.0}}{{/x}}", x = Serde(&list));
    assert_eq!((text, count.get()), ("5000".repeat(500), 500));
}

#[test]
fn a_failed_writer_stops_the_render() {
    #[derive(Template)]
    #[template(source = "{{#.}}{{.}}{{/.}}")]
    struct Rows<'a>(Vec<Counted<'a>>);
    let count = Cell::new(0);
    let rows = Rows((0..50_000).map(|_| Counted(&count)).collect());
    assert!(rows.write_to(&mut [0_u8; 4][..]).is_err() && count.get() < 2000, "{count:?}");
}

#[test]
fn runaway_recursion_ends_on_a_small_stack() {
    #[derive(Template)]
    #[template(
        source = "{{>t}}",
        partials(t = "{{#data.kids}}{{#wrap}}{{>t}}{{/wrap}}{{/data.kids}}")
    )]
    struct ThroughLambda {
        data: Value,
        wrap: fn(Section<'_>) -> String,
    }
    #[derive(Template)]
    #[template(source = "{{again}}")]
    struct ThroughFragment {
        again: fn() -> mustache_runtime::Fragment<'static>,
    }
    let run = || {
        let twice = |section: Section<'_>| section.render() + &section.render();
        let lambda = ThroughLambda { data: json!({"kids": [1, 2]}), wrap: twice };
        [
            lambda.try_render(),
            ThroughFragment { again: || fragment!("{{again}}{{again}}") }.try_render(),
        ]
    };
    for result in thread::Builder::new().stack_size(1 << 20).spawn(run).unwrap().join().unwrap() {
        assert!(matches!(result, Err(Error::TooDeep { .. })), "{result:?}");
    }
}

#[test]
fn a_template_may_have_its_own_display() {
    #[derive(Template)]
    #[template(source = "<b>", display = false)]
    struct Bold;
    impl fmt::Display for Bold {
        fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
            formatter.write_str("bold")
        }
    }
    assert_eq!(
        [Bold.to_string(), Bold.render(), mustache!("{{x}}", x = Bold)],
        ["bold", "<b>", "<b>"]
    );
}

#[test]
fn any_other_pointer_is_its_target() {
    struct Guard<T: ?Sized>(Box<T>);
    impl<T: ?Sized> std::ops::Deref for Guard<T> {
        type Target = T;

        fn deref(&self) -> &T {
            &self.0
        }
    }
    static NAMES: std::sync::LazyLock<Vec<&str>> = std::sync::LazyLock::new(|| vec!["a"]);
    let text = mustache!(
        "{{#names}}{{.}}{{/names}}{{^pinned}}b{{/pinned}}{{text}}{{#slice}}{{.}}{{/slice}}{{^flag}}e{{/flag}}",
        names = NAMES,
        pinned = Box::pin(false),
        text = Guard::<str>("c".into()),
        slice = Guard::<[char]>(['d'].into()),
        flag = Some(Guard(Box::new(false)))
    );
    assert_eq!(text, "abcde");
}

#[test]
fn a_name_in_a_large_map_is_sought_once() {
    thread_local!(static PRINTED: std::cell::Cell<u32> = const { std::cell::Cell::new(0) });
    #[derive(PartialEq, Eq, PartialOrd, Ord)]
    struct Key(u32);
    impl std::fmt::Display for Key {
        fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            PRINTED.set(PRINTED.get() + 1);
            self.0.fmt(formatter)
        }
    }
    let map: std::collections::BTreeMap<_, _> = (0..100).map(|n| (Key(n), n)).collect();
    let text = mustache!(
        "{{#m}}{{#@entries}}{{m.99}}/{{m.@entries.length}}{{end}}{{/@entries}}{{/m}}",
        m = map,
        end = ";"
    );
    assert_eq!(text, "99/100;".repeat(100));
    assert!(PRINTED.get() <= 500, "{}", PRINTED.get());

    let numbers = std::collections::HashMap::from([(-1, 'a'), (0, 'b'), (10, 'c')]);
    assert_eq!(mustache!("{{m.-1}}{{m.0}}{{m.10}}{{m.010}}{{m.-0}}", m = numbers), "abc");
}
