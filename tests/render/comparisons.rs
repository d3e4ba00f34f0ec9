//! `eq`, `lt` and `gt`.

use std::cmp::Ordering;
use std::fmt;

use chrono::{DateTime, FixedOffset};
use mustache_runtime::{Context, Serde, Template, mustache};
use serde_json::json;

macro_rules! compared {
    ($($data:tt)*) => {
        mustache!(template(source = "{{#a | lt b}}<{{/a}}{{#a | eq b}}={{/a}}{{#a | gt b}}>{{/a}}", filters), $($data)*)
    };
}

fn sign(order: Option<Ordering>) -> &'static str {
    order.map_or("", |order| ["<", "=", ">"][(order as i8 + 1) as usize])
}

/// Found at run time, where only the values are known.
fn hidden(pair: &impl Context) -> String {
    compared!(pair)
}

#[derive(Context, serde::Serialize)]
struct Pair<T> {
    a: T,
    b: T,
}

#[test]
fn random_pairs_compare_as_rust_compares_them() {
    #[derive(Context, PartialEq, PartialOrd)]
    enum Level {
        Low,
        Score(i8),
        Named { rank: u8, name: String },
        High,
    }
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..500 {
        let mut level = || match rng.u8(..4) {
            0 => Level::Low,
            1 => Level::Score(rng.i8(-11..11)),
            2 => Level::Named { rank: rng.u8(9..11), name: rng.u8(9..11).to_string() },
            _ => Level::High,
        };
        let levels = Pair { a: level(), b: level() };
        let expected = sign(levels.a.partial_cmp(&levels.b));
        assert_eq!([compared!(&levels), hidden(&levels)], [expected; 2]);

        let mut time = || {
            let zone = FixedOffset::east_opt(rng.i32(-12..12) * 3600).unwrap();
            DateTime::from_timestamp(rng.i64(0..9) * 3600, 0).unwrap().with_timezone(&zone)
        };
        let (a, b) = (time(), time());
        assert_eq!(compared!(a = Some(Box::new(a)), b = &b), sign(a.partial_cmp(&b)));

        let mut number = || Some(f64::from(rng.i8(-30..30)) / 2.0).filter(|_| rng.u8(..5) > 0);
        let numbers = Pair { a: number(), b: number() };
        let is_mixed = numbers.a.is_some() != numbers.b.is_some();
        let expected = sign(numbers.a.partial_cmp(&numbers.b).filter(|_| !is_mixed));
        let all = [
            compared!(&numbers),
            hidden(&numbers),
            hidden(&json!(numbers)),
            hidden(&Serde(&numbers)),
        ];
        assert_eq!(all, [expected; 4]);
    }
}

#[test]
fn a_type_that_prints_a_number_compares_by_its_value() {
    struct Decimal(&'static str);
    impl fmt::Display for Decimal {
        fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
            formatter.write_str(self.0)
        }
    }
    assert_eq!(compared!(a = Decimal("9.50"), b = 50), "<");
    assert_eq!(compared!(a = Decimal("9.50"), b = Decimal("9.5")), "=");
    assert_eq!(compared!(a = "9.50", b = 50), "<");
    assert_eq!(compared!(a = "9.50", b = "50"), ">");
}

#[test]
fn structs_maps_and_lists_are_equal_member_by_member() {
    #[derive(Context, serde::Serialize)]
    struct User {
        id: u8,
        #[template(flatten)]
        #[serde(flatten)]
        tags: Pair<Vec<u8>>,
    }
    let user = |id, tag| User { id, tags: Pair { a: vec![tag], b: vec![] } };
    for (other, expected) in [(user(1, 1), "true"), (user(2, 1), "false"), (user(1, 2), "false")] {
        let pair = Pair { a: user(1, 1), b: other };
        macro_rules! equal {
            ($($data:tt)*) => { mustache!(template(source = "{{a | eq b}}", filters), $($data)*) };
        }
        let all = [
            equal!(&pair),
            equal!(json!(pair)),
            equal!(Serde(&pair)),
            equal!(a = pair.a, b = json!(pair.b)),
        ];
        assert_eq!(all, [expected; 4]);
    }
}

#[test]
fn a_list_has_no_order() {
    #[derive(Template)]
    #[template(source = "{{a | lt b}}", filters)]
    struct Page(serde_json::Value);
    let error = Page(json!({"a": [1], "b": [2]})).try_render().unwrap_err();
    assert!(error.to_string().contains("has no order"), "{error}");
}

#[test]
fn a_quoted_text_names_a_variant() {
    #[derive(Context)]
    enum Size {
        Small,
        Custom(u8),
        Large,
    }
    let text = mustache!(
        template(source = r#"{{#all}}{{. | lt "Large"}}/{{. | eq "Custom"}} {{/all}}"#, filters),
        all = [Size::Small, Size::Custom(1), Size::Large]
    );
    assert_eq!(text, "true/false true/true false/false ");
}

#[test]
fn an_enum_with_a_label_equals_that_and_the_name_of_its_variant() {
    #[derive(Context)]
    enum State {
        OnHold,
    }
    impl fmt::Display for State {
        fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
            formatter.write_str("on hold")
        }
    }
    let equal = mustache!(
        template(source = "{{#texts}}{{state | eq .}} {{/texts}}", filters),
        state = State::OnHold,
        texts = ["on hold", "OnHold", "on"]
    );
    assert_eq!(equal, "true true false ");
}
