//! `Serialize` types as data.

use std::cell::Cell;
use std::collections::BTreeMap;

use mustache_runtime::{Error, Serde, Template, mustache};
use serde::{Serialize, Serializer, ser};

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Order {
    order_id: u128,
    ratio: f32,
    note: Option<&'static str>,
    states: Vec<State>,
    by_year: BTreeMap<u16, char>,
}

#[derive(Serialize)]
enum State {
    New,
    Paid(u8),
    Sent { to: &'static str },
    Split(u8, u8),
}

fn order() -> Order {
    let states = vec![State::New, State::Paid(4), State::Sent { to: "<x>" }, State::Split(1, 2)];
    Order { order_id: u128::MAX, ratio: 0.1, note: None, states, by_year: [(2026, '&')].into() }
}

#[test]
fn as_a_root() {
    let text = mustache!(
        "{{orderId}} {{ratio}}{{note}} {{#states}}{{.}}{{Paid}}{{Sent.to}}{{Split}};{{/states}} {{byYear.2026}}",
        Serde(&order())
    );
    assert_eq!(text, format!("{} 0.1 New;4;&lt;x&gt;;1,2; &amp;", u128::MAX));
}

#[test]
fn as_a_field() {
    #[derive(Template)]
    #[template(
        source = "{{order.ratio}} {{#order}}{{states.length}}{{shop}}{{/order}} {{list.1}}/{{list.length}}{{list.2}} {{byYear.2026}}"
    )]
    struct Page {
        shop: char,
        #[template(serde)]
        order: Order,
        #[template(serde)]
        list: (u8, u8),
        #[template(serde, flatten)]
        rest: Order,
    }
    assert_eq!(
        Page { shop: 's', order: order(), list: (7, 8), rest: order() }.render(),
        "0.1 4s 8/2 &amp;"
    );
}

#[test]
fn a_json_number_of_arbitrary_precision_is_a_number() {
    #[derive(Serialize)]
    struct Text {
        #[serde(rename = "$serde_json::private::Number")]
        text: &'static str,
    }
    let numbers = ["0", "2.50"].map(|text| Text { text });
    assert_eq!(mustache!("{{#.}}{{.}}{{^.}}?{{/.}} {{/.}}", Serde(numbers)), "0? 2.5 ");
}

struct Counted<'a>(&'a Cell<u32>);

impl Serialize for Counted<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.set(self.0.get() + 1);
        serializer.serialize_u8(1)
    }
}

#[test]
fn nothing_is_serialized_needlessly() {
    let calls = Cell::new(0);
    let data = BTreeMap::from([("a", Counted(&calls)), ("b", Counted(&calls))]);
    assert_eq!(mustache!("{{a}}{{a}}{{a}}", Serde(&data)), "111");
    assert_eq!(calls.replace(0), 2, "a root is converted once");
    assert_eq!(mustache!("{{data.a}}", data = Serde(&data)), "1");
    assert_eq!(calls.get(), 1, "a dotted name converts one member");
}

#[test]
fn a_failure_is_an_error() {
    struct Broken;
    impl Serialize for Broken {
        fn serialize<S: Serializer>(&self, _: S) -> Result<S::Ok, S::Error> {
            Err(ser::Error::custom("no way"))
        }
    }
    macro_rules! assert_fails {
        ($($source:literal),*) => {$({
            #[derive(Template)]
            #[template(source = $source)]
            struct Page {
                #[template(serde)]
                value: Broken,
            }
            assert_eq!(Page { value: Broken }.try_render(), Err(Error::Serialize("no way".into())));
        })*};
    }
    assert_fails!("{{value}}", "{{value.a.b}}", "{{#value}}{{/value}}", "{{^value}}{{/value}}");
}

/// Counts its conversions.
struct Site<'a>(&'a Cell<u32>);

impl serde::Serialize for Site<'_> {
    fn serialize<S: serde::Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        self.0.set(self.0.get() + 1);
        to.collect_map([("unit", "kg")])
    }
}

#[test]
fn conversions_are_bounded_wherever_the_value_is_and_whatever_is_beside_it() {
    #[derive(mustache_runtime::Context)]
    struct Config<'a> {
        #[template(serde)]
        site: Site<'a>,
    }
    #[derive(Template)]
    #[template(
        source = "{{#rows}}{{#tags}}{{config.site.unit}}{{#config.site}}{{unit}}{{/config.site}}{{unit}}\
                  {{^config.site}}{{/config.site}}{{#json}}{{config.site.unit | upper}}{{/json}}{{/tags}}{{/rows}}",
        methods(tags -> Vec<u8>),
        filters
    )]
    struct Page<'a> {
        rows: std::ops::Range<u32>,
        json: serde_json::Value,
        config: Config<'a>,
        #[template(flatten, serde)]
        flat: Site<'a>,
    }
    impl Page<'_> {
        fn tags(&self) -> Vec<u8> {
            vec![1]
        }
    }
    let count = &Cell::new(0);
    let config = Config { site: Site(count) };
    let page = Page { rows: 0..100, json: serde_json::json!([{}]), config, flat: Site(count) };
    assert_eq!(page.render(), "kgkgkgKG".repeat(100));
    assert!(count.get() <= 4, "{count:?}");
}

#[test]
fn a_value_that_takes_the_place_of_another_is_converted_anew() {
    let row =
        |body: &str| mustache_runtime::fragment!("{{v.0}}{{v.0}}", v = Serde([body.to_owned()]));
    let next = Cell::new(0);
    let get = || Serde([next.replace(next.get() + 1)]);
    let text = mustache!(
        "{{#all}}{{#row}}{{.}}{{/row}}{{get.0}};{{/all}}",
        all = 7..10,
        row = row,
        get = get
    );
    assert_eq!(text, "770;881;992;");
}

#[test]
fn the_entries_of_a_map_are_there_at_its_first_use() {
    let map = std::collections::BTreeMap::from([("a", 1)]);
    assert_eq!(mustache!("{{#m.@entries}}{{@key}}{{.}}{{/m.@entries}}", m = Serde(&map)), "a1");
}
