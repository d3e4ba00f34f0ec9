//! A value keeps its type, or its mark, on the way to a filter.

use std::cell::Cell;
use std::collections::{BTreeMap, HashMap};
use std::fmt::{self, Display};
use std::hash::{Hash, Hasher};
use std::net::Ipv4Addr;
use std::num::{NonZeroI8, Saturating, Wrapping};

use indexmap::IndexMap;
use mustache_runtime::{Context, Serde, Template, mustache};
use serde_json::json;

thread_local! {
    static LOOKS: Cell<usize> = const { Cell::new(0) };
}

/// A key that counts how often it is compared or printed.
#[derive(Clone, Copy, Eq)]
struct Key(u32);

impl PartialEq for Key {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Ord for Key {
    fn cmp(&self, other: &Self) -> std::cmp::Ordering {
        LOOKS.set(LOOKS.get() + 1);
        self.0.cmp(&other.0)
    }
}

impl PartialOrd for Key {
    fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
        Some(self.cmp(other))
    }
}

impl Hash for Key {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.hash(state);
    }
}

impl Display for Key {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        LOOKS.set(LOOKS.get() + 1);
        formatter.write_str("key")
    }
}

#[test]
fn get_looks_at_no_more_keys_than_the_map_does() {
    macro_rules! check {
        ($($map:ident),*) => {$(
            let map: $map<_, _> = (0..10_000).map(|number| (Key(number), number)).collect();
            let keys = [Key(9_999), Key(10_000), Key(4_321)];
            LOOKS.set(0);
            assert_eq!(keys.map(|key| map.get(&key)), [Some(&9_999), None, Some(&4_321)]);
            let own = LOOKS.replace(0);
            let text = mustache!(
                template(source = "{{#keys}}{{map | get .}};{{/keys}}", filters),
                keys = keys.map(Some),
                map = Some(&map)
            );
            assert_eq!((text.as_str(), LOOKS.get()), ("9999;;4321;", own));
        )*};
    }
    check!(HashMap, BTreeMap, IndexMap);
}

#[test]
fn get_tells_apart_keys_that_print_alike_where_their_type_is_hidden() {
    #[derive(Context, PartialEq, Eq, PartialOrd, Ord)]
    enum Seat {
        Row(u8),
    }
    #[derive(Context)]
    struct Hall {
        guests: BTreeMap<Seat, char>,
        seat: Seat,
    }
    let hall =
        Hall { guests: [(Seat::Row(3), 'a'), (Seat::Row(8), 'b')].into(), seat: Seat::Row(8) };
    assert_eq!(mustache!(template(source = "{{guests | get seat}}", filters), &hall), "b");
    assert_eq!(
        mustache!(template(source = "{{guests | get seat}}", filters), &hall as &dyn Context),
        "b"
    );
}

#[test]
fn a_text_beside_a_typed_value_is_parsed_if_it_can_be() {
    let text = mustache!(
        template(
            source = r#"{{#all}}{{. | lt @root.last}} {{/all}}{{last | gt "192.0.2.99"}} {{last | eq "none"}}"#,
            filters
        ),
        all = json!(["192.0.2.20", "192.0.2.101"]),
        last = Ipv4Addr::new(192, 0, 2, 100)
    );
    assert_eq!(text, "true false true false");
}

#[test]
fn the_root_has_its_types_inside_json_and_recursion() {
    fn masked(mask: &Ipv4Addr, octet: u8) -> u8 {
        mask.octets()[3] & octet
    }
    let text = mustache!(
        template(
            source = "{{#tree}}{{>node}}{{/tree}}",
            partials(node = "{{@root.mask | masked n}} {{#kids}}{{>node}}{{/kids}}"),
            filters(masked)
        ),
        mask = Ipv4Addr::new(0, 0, 0, 6),
        tree = json!({"n": 3, "mask": 1, "kids": [{"n": 5, "kids": [{"n": 7, "kids": []}]}]})
    );
    assert_eq!(text, "2 4 6 ");
}

#[test]
fn an_option_through_serde_has_the_names_of_its_value() {
    #[derive(serde::Serialize)]
    struct Shelf {
        top: Option<BTreeMap<char, u8>>,
        bottom: Option<BTreeMap<char, u8>>,
    }
    let shelf = Shelf { top: Some([('n', 0)].into()), bottom: None };
    let text = mustache!(
        "{{#top.Some}}{{n}}{{/top.Some}}{{top.Some.n}}{{^bottom.Some}}-{{/bottom.Some}}",
        Serde(&shelf)
    );
    assert_eq!(text, "00-");
}

#[test]
fn a_text_is_encoded_once_whatever_follows_its_filter() {
    let page = |word: Option<&str>| {
        mustache!(
            template(
                source = r#"<a href="?w={{word | url | default "x" | indent 1}}" onclick="f({{word | json | indent 2}})">"#,
                filters,
                escape = "contextual"
            ),
            word = word
        )
    };
    assert_eq!(page(Some("é/")), r#"<a href="?w=%C3%A9%2F" onclick="f(&quot;é/&quot;)">"#);
    assert_eq!(page(None), r#"<a href="?w=x" onclick="f(null)">"#);
}

#[test]
fn wrapped_numbers_are_numbers() {
    let text = mustache!(
        template(
            source = "<script>f({{a}}, {{b | plus c}})</script>{{^c}}zero{{/c}}",
            filters,
            escape = "contextual"
        ),
        a = NonZeroI8::new(7).unwrap(),
        b = Wrapping(u64::MAX),
        c = Saturating(0_u8)
    );
    assert_eq!(text, "<script>f(7, 18446744073709551615)</script>zero");
}

#[test]
fn a_wide_integer_stays_exact_through_serde() {
    let text = mustache!(
        template(source = "{{a | minus 1}} {{a | fixed 1}} {{a | gt b}}", filters),
        a = Serde(i128::MAX),
        b = i128::MAX - 1
    );
    assert_eq!(text, format!("{} {}.0 true", i128::MAX - 1, i128::MAX));
}

#[test]
fn a_generic_filter_gets_the_shape_of_data_without_a_type() {
    let data = json!({"all": [{"k": [1.5, null]}, "1", 1, false]});
    macro_rules! shapes {
        ($data:expr) => {
            mustache!(
                template(
                    source = "{{#all}}{{{. | shape}}} {{/all}}",
                    filters(shape = serde_json::to_string)
                ),
                $data
            )
        };
    }
    assert_eq!([shapes!(&data), shapes!(Serde(&data))], [r#"{"k":[1.5,null]} "1" 1 false "#; 2]);
}

#[test]
fn a_nested_template_keeps_its_first_blank_and_stays_markup() {
    #[derive(Template)]
    #[template(source = "  <i>{{0}}</i>", minify)]
    struct Note(u8);
    let all: [&dyn Context; 3] = [&"<", &Note(1), &2];
    let text = mustache!(
        template(source = r#"a{{note}}{{all | join "/"}}"#, filters, minify),
        note = Note(0),
        all = all
    );
    assert_eq!(text, "a <i>0</i>&lt;/ <i>1</i>/2");
}
