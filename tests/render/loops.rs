//! Work that a loop must not repeat. The types here count how often they are asked.

use std::cell::Cell;
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::fmt::{self, Display, Formatter};
use std::str::FromStr;

use indexmap::IndexMap;
use mustache_runtime::{Context, mustache};
use serde_json::json;

thread_local!(static STEPS: Cell<usize> = const { Cell::new(0) });

fn step() {
    STEPS.set(STEPS.get() + 1);
}

/// The text, and how many steps it took.
fn counted(render: impl FnOnce() -> String) -> (String, usize) {
    STEPS.set(0);
    (render(), STEPS.get())
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct Amount(f64);

impl Display for Amount {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        step();
        self.0.fmt(formatter)
    }
}

impl FromStr for Amount {
    type Err = std::num::ParseFloatError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        step();
        text.parse().map(Self)
    }
}

#[test]
fn a_literal_is_parsed_once_and_no_decimal_is_printed() {
    let all: Vec<_> =
        (0..1000).map(|n| (n % 100 > 0).then_some(Amount(f64::from(n) / 4.0))).collect();
    let (text, steps) = counted(|| {
        mustache!(
            template(
                extended,
                source = r#"{{#all as n}}{{?n | gt 249}}a{{/n}}{{?n | le 0.5}}b{{/n}}{{?n | eq "7.25"}}c{{/n}}{{/all}}"#
            ),
            all = &all
        )
    });
    assert_eq!(text, "bbcaaa");
    assert!(steps < 20, "{steps}");
}

#[test]
fn a_type_that_is_no_exact_number_is_compared_by_its_text() {
    /// It counts downwards.
    #[derive(Clone, Copy, PartialEq, PartialOrd)]
    struct Rank(std::cmp::Reverse<f64>);
    /// Its text hides digits.
    #[derive(Clone, Copy, PartialEq, PartialOrd)]
    struct Rounded(f64);

    impl Display for Rank {
        fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
            self.0.0.fmt(formatter)
        }
    }

    impl Display for Rounded {
        fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
            write!(formatter, "{:.2}", self.0)
        }
    }

    impl FromStr for Rank {
        type Err = std::num::ParseFloatError;

        fn from_str(text: &str) -> Result<Self, Self::Err> {
            Ok(Self(std::cmp::Reverse(text.parse()?)))
        }
    }

    impl FromStr for Rounded {
        type Err = std::num::ParseFloatError;

        fn from_str(text: &str) -> Result<Self, Self::Err> {
            text.parse().map(Self)
        }
    }

    let text = mustache!(
        template(
            filters,
            source = "{{#rank | gt 2}}rank{{/rank}}{{#rounded | gt 2}}rounded{{/rounded}}"
        ),
        rank = Rank(std::cmp::Reverse(3.0)),
        rounded = Rounded(2.001)
    );
    assert_eq!(text, "rank");
}

#[test]
fn fixed_gives_a_decimal_type_the_digits_of_its_text() {
    struct Printed(&'static str);

    impl Display for Printed {
        fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
            formatter.write_str(self.0)
        }
    }

    for text in
        ["1.50", "-0.00", "007.25", "+1.25", ".25", "12", "1.005", "99.999", "1e2", "0.1", "1.e2"]
    {
        let both = mustache!(
            template(filters, source = "{{a | fixed 2}} {{b | fixed 2}}"),
            a = Printed(text),
            b = text
        );
        let (of_decimal, of_string) = both.split_once(' ').unwrap();
        assert_eq!(of_decimal, of_string);
    }
}

/// A list without an index, which counts each step through it.
struct Chain(Vec<u16>);

impl<'a> IntoIterator for &'a Chain {
    type Item = &'a u16;
    type IntoIter = Box<dyn Iterator<Item = &'a u16> + 'a>;

    fn into_iter(self) -> Self::IntoIter {
        Box::new(self.0.iter().inspect(|_| step()))
    }
}

#[test]
fn two_lists_are_compared_in_one_pass() {
    let (list, set) = (Vec::from_iter(0..500_u16), BTreeSet::from_iter(0..500_u16));
    let (text, steps) = counted(|| {
        mustache!(
            template(
                filters,
                source = "{{list | eq set}} {{#json}}{{list | eq chain}} {{copy | eq chain}} {{other | eq chain}}{{/json}}"
            ),
            json = json!({"other": Vec::from_iter(1..=500)}),
            list = &list,
            set = &set,
            chain = Chain(list.clone()),
            copy = Chain(list.clone())
        )
    });
    assert_eq!(text, "true true true false");
    assert!(steps < 5000, "{steps}");
}

#[derive(Context, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Id(u32);

impl Display for Id {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        step();
        self.0.fmt(formatter)
    }
}

fn entries<Map: FromIterator<(Id, u32)>>() -> Map {
    (0..500).map(|key| (Id(key), key * 2)).collect()
}

fn doubled() -> String {
    (0..500).map(|key| format!("{},", key * 2)).collect::<String>() + ","
}

#[test]
fn a_map_inside_json_is_not_searched_for_each_key() {
    let (text, steps) = counted(|| {
        mustache!(
            template(filters, source = "{{#json.keys}}{{map | get .}},{{/json.keys}}"),
            json = json!({"keys": Vec::from_iter(0..=500)}),
            map = entries::<IndexMap<_, _>>()
        )
    });
    assert_eq!(text, doubled());
    assert!(steps < 5000, "{steps}");
}

#[test]
fn a_number_finds_a_newtype_by_the_maps_own_search() {
    let (text, steps) = counted(|| {
        mustache!(
            template(
                filters,
                source =
                    "{{#keys}}{{hashed | get .}},{{/keys}}{{#keys}}{{sorted | get .}},{{/keys}}"
            ),
            keys = 0..=500_u32,
            hashed = entries::<HashMap<_, _>>(),
            sorted = entries::<BTreeMap<_, _>>()
        )
    });
    assert_eq!(text, doubled().repeat(2));
    assert!(steps <= 1002, "{steps}");
}
