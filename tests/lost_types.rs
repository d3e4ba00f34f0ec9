//! However a value is reached, a comparison gives Rust's answer or says that it may not.
//!
//! Only a debug build logs that. A logger is global, so this is a binary of its own.

#![cfg(debug_assertions)]
#![allow(deprecated, reason = "tests/ui has the warnings of a build")]

use std::cell::Cell;
use std::cmp::Ordering;
use std::collections::BTreeMap;
use std::fmt::{self, Display};

use mustache_runtime::{Context, Template, fragment, mustache};
use serde_json::json;

thread_local! {
    static WARNINGS: Cell<usize> = const { Cell::new(0) };
}

struct Logger;

impl log::Log for Logger {
    fn enabled(&self, _: &log::Metadata<'_>) -> bool {
        true
    }

    fn log(&self, record: &log::Record<'_>) {
        assert!(
            record.args().to_string().contains("<source>:1:")
                || record.args().to_string().contains("<partial")
        );
        WARNINGS.set(WARNINGS.get() + 1);
    }

    fn flush(&self) {}
}

#[derive(Clone, Copy, Context)]
struct Derived {
    #[template(skip)]
    rank: u8,
    name: &'static str,
}

#[derive(Clone, Copy, Context)]
struct Borrowing<'a> {
    #[template(skip)]
    rank: u8,
    name: &'a str,
}

#[derive(Clone, Copy)]
struct Printed {
    rank: u8,
    name: &'static str,
}

/// Makes a type print as its name, but compare by its rank.
macro_rules! ranked {
    ($($type:ty),*) => {$(
        impl Display for $type {
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                formatter.write_str(self.name)
            }
        }
        impl PartialEq for $type {
            fn eq(&self, other: &Self) -> bool {
                self.rank == other.rank
            }
        }
        impl Eq for $type {}
        impl PartialOrd for $type {
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                Some(self.cmp(other))
            }
        }
        impl Ord for $type {
            fn cmp(&self, other: &Self) -> Ordering {
                self.rank.cmp(&other.rank)
            }
        }
    )*};
}

ranked!(Derived, Borrowing<'_>, Printed);

/// Checks each way for seeded pairs of one type. Only those that `$may_lose` the type may log instead.
macro_rules! check_each_way {
    ($name:ident, $type:ty, $may_lose:literal) => {{
        #[derive(Context)]
        #[template(methods(method))]
        struct Holder {
            field: $type,
        }
        impl Holder {
            fn method(&self) -> $type {
                self.field
            }
        }
        _ = log::set_logger(&Logger);
        log::set_max_level(log::LevelFilter::Warn);
        let rng = &mut fastrand::Rng::with_seed(1);
        for _ in 0..100 {
            let [a, b] = [(); 2]
                .map(|()| $name { rank: rng.u8(..3), name: ["x", "y", "z"][rng.usize(..3)] });
            let expected = format!("{} {}", a == b, a < b);
            let keeps = |way, text: String| {
                assert_eq!((text, WARNINGS.take()), (expected.clone(), 0), "{way}")
            };
            let loses = |text: String| match WARNINGS.take() {
                0 => assert_eq!(text, expected),
                _ => assert!($may_lose, "{text}"),
            };
            keeps(
                "a field",
                mustache!(template(filters, source = "{{a | eq b}} {{a | lt b}}"), a = a, b = b),
            );
            keeps(
                "default",
                mustache!(
                    template(
                        filters,
                        source = r#"{{a | default "-" | eq b}} {{a | default 0 | lt b}}"#
                    ),
                    a = Some(a),
                    b = b
                ),
            );
            keeps(
                "a local name",
                mustache!(
                    template(
                        extended,
                        source = r#"{{%let c=("" | default a)}}{{c | eq b}} {{c | lt b}}"#
                    ),
                    a = a,
                    b = b
                ),
            );
            keeps(
                "a key",
                mustache!(
                    template(
                        filters,
                        source =
                            "{{#map.@entries}}{{@key | eq b}} {{@key | lt b}}{{/map.@entries}}"
                    ),
                    map = BTreeMap::from([(a, 1)]),
                    b = b
                ),
            );
            keeps(
                "a lambda",
                mustache!(template(filters, source = "{{a | eq b}} {{a | lt b}}"), a = || a, b = b),
            );
            keeps(
                "two sorts of list",
                mustache!(
                    template(filters, source = "{{a | eq b}} {{a.0 | lt b.0}}"),
                    a = [a],
                    b = vec![b]
                ),
            );
            loses(mustache!(
                template(filters, source = "{{#post}}{{a | eq b}} {{a | lt b}}{{/post}}"),
                a = a,
                b = b,
                post = json!({})
            ));
            loses(mustache!(
                template(filters, source = "{{a.method | eq b}} {{a.method | lt b}}"),
                a = Holder { field: a },
                b = b
            ));
            loses(mustache!(
                template(filters, source = "{{map.a | eq b}} {{map.a | lt b}}"),
                map = BTreeMap::from([("a", a)]),
                b = b
            ));
            loses(mustache!(
                template(filters, source = "{{#rows}}{{field | eq b}} {{field | lt b}}{{/rows}}"),
                rows = [Some(Holder { field: a })],
                b = b
            ));
            loses(mustache!(
                "{{both}}",
                a = Ok::<_, String>(a),
                b = b,
                both = || fragment!(template(filters, source = "{{a | eq b}} {{a | lt b}}"))
            ));
            loses(mustache!(
                template(
                    extended,
                    source = "{{>p n=1 x=b y=a}}",
                    partials(p = "{{?n}}{{>p n=0 x=y y=x}}{{else}}{{x | eq y}} {{x | lt y}}{{/n}}")
                ),
                a = a,
                b = b
            ));
            loses(Generic { a: Holder { field: a }, b: Holder { field: b } }.render());
        }
    }};
}

#[derive(Template)]
#[template(filters, source = "{{a.field | eq b.field}} {{a.field | lt b.field}}")]
struct Generic<T: Context> {
    a: T,
    b: T,
}

#[test]
fn a_derived_type_always_gives_its_own_answer() {
    check_each_way!(Derived, Derived, false);
}

#[test]
fn one_that_borrows() {
    check_each_way!(Borrowing, Borrowing<'static>, true);
}

#[test]
fn one_that_only_prints() {
    check_each_way!(Printed, Printed, true);
}
