//! Filters on types that are known by their text, beside the quickest plain Rust in Sailfish.

use std::fmt;

use chrono::NaiveDate;
use fastrand::Rng;
use mustache_runtime::Context;
use rust_decimal::Decimal;
use uuid::Uuid;

use crate::pair::page;
use crate::workloads::{Workload, leak};

const LAUNCH: NaiveDate = NaiveDate::from_ymd_opt(2026, 6, 1).unwrap();

#[derive(Context)]
struct Payment {
    number: u32,
    key: Uuid,
    payer: String,
    amount: Decimal,
    fee: Cents,
    day: NaiveDate,
    refunded: Option<NaiveDate>,
    method: Method,
    accepted: Vec<Method>,
}

#[derive(Context)]
struct Cents(u32);

impl fmt::Display for Cents {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}.{:02}", self.0 / 100, self.0 % 100)
    }
}

/// Like an enum of another crate, it has no `Context` and no `FromStr`.
#[derive(Clone, Copy, PartialEq)]
enum Method {
    Card,
    Transfer,
}

impl fmt::Display for Method {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(if *self == Self::Card { "Card" } else { "Transfer" })
    }
}

fn payment(rng: &mut Rng) -> Payment {
    let methods = [Method::Card, Method::Transfer];
    let day = |rng: &mut Rng| NaiveDate::from_yo_opt(2026, rng.u32(1..=365)).unwrap();
    Payment {
        number: rng.u32(..10_000),
        key: Uuid::from_u128(rng.u128(..)),
        payer: "Copper Kettles Ltd".into(),
        amount: Decimal::new(rng.i64(0..20_000), 2),
        fee: Cents(rng.u32(..1000)),
        day: day(rng),
        refunded: rng.bool().then(|| day(rng)),
        method: methods[rng.usize(..2)],
        accepted: methods[..rng.usize(..3)].into(),
    }
}

#[rustfmt::skip]
pub fn all() -> Vec<Workload> {
    let rng = &mut Rng::with_seed(1);
    let rows: &[_] = leak((0..200).map(|_| payment(rng)).collect::<Vec<_>>());
    vec![
        page!("typed-tests", "sailfish/foreign/typed-tests.stpl",
            r#"{{#rows}}<li>{{number}}{{#fee | gt 500}} dear{{/fee}}{{#refunded | gt launch}} refunded{{/refunded}}</li>{{/rows}}"#, [filters], { rows: &'static [Payment] = rows, launch: NaiveDate = LAUNCH }),
        page!("join-printed", "sailfish/foreign/join-printed.stpl",
            r#"{{#rows}}<li>{{accepted | join ", "}}</li>{{/rows}}"#, [filters], { rows: &'static [Payment] = rows }),
        page!("printed-text", "sailfish/foreign/printed-text.stpl",
            r#"{{#rows}}<li class="{{method | lower}}">{{key | truncate 8}}</li>{{/rows}}"#, [filters], { rows: &'static [Payment] = rows }),
        page!("printed-tests", "sailfish/foreign/printed-tests.stpl",
            r#"{{#rows}}<li>{{number}}{{#method | eq "Card"}} by card{{/method}}</li>{{/rows}}"#, [filters], { rows: &'static [Payment] = rows }),
        page!("decimal-fixed", "sailfish/foreign/decimal-fixed.stpl",
            r#"{{#rows}}<li>{{amount | fixed 2}}</li>{{/rows}}"#, [filters], { rows: &'static [Payment] = rows }),
        page!("decimal-tests", "sailfish/foreign/decimal-tests.stpl",
            r#"{{#rows}}<li>{{number}}{{#amount | gt 100}} large{{/amount}}</li>{{/rows}}"#, [filters], { rows: &'static [Payment] = rows }),
        page!("mixed-places", "sailfish/foreign/mixed-places.stpl",
            r#"{{#rows}}<tr id="payment-{{key}}"><td><a href="/payments/{{key}}" style="width: {{number}}px" onclick="show('{{payer}}')">Open</a></td></tr>{{/rows}}"#, [escape = "contextual"], { rows: &'static [Payment] = rows }),
        page!("mixed-values", "sailfish/foreign/mixed-values.stpl",
            r#"{{#rows}}<li>{{amount | fixed 2}}{{#amount | gt 100}} large{{/amount}} {{day}}{{#day | gt "2026-06-01"}} new{{/day}} {{method}}{{#method | eq "Card"}} *{{/method}}</li>{{/rows}}"#, [filters], { rows: &'static [Payment] = rows }),
        page!("tiny", "sailfish/features/tiny.stpl", "<span>{{count}}</span>", [], { count: u32 = 4711 }),
        page!("parsed-dates", "sailfish/foreign/parsed-dates.stpl",
            r#"{{#rows}}<li>{{number}}{{#day | gt "2026-06-01"}} new{{/day}}</li>{{/rows}}"#, [filters], { rows: &'static [Payment] = rows }),
    ]
}
