//! Filters on the data that suits them least, beside the quickest plain Rust in Sailfish.

use std::collections::VecDeque;
use std::net::Ipv4Addr;

use fastrand::Rng;
use mustache_runtime::Context;
use serde_json::{Value, json};
use unicode_segmentation::UnicodeSegmentation;

use crate::filters::{CYRILLIC, LATIN, some_of};
use crate::pair::page;
use crate::people::{Role, shortened};
use crate::workloads::{Workload, leak};

const ACCENTS: &str = "échec de la connexion recherche lente facture à exporter l’accès refusé 🐛";
const JAPANESE: &str = "検索が遅い ログイン 請求書を出力する 通知 メールが届かない 支払い";
const DEVANAGARI: &str = "खोज धीमी है प्रवेश सूचनाएँ भुगतान निर्यात त्रुटि संदेश";

#[derive(Context)]
struct Row {
    serial: u128,
    address: Ipv4Addr,
    code: u16,
    grade: char,
    price: f64,
    fee: f32,
    roles: Vec<Role>,
}

fn row(rng: &mut Rng) -> Row {
    Row {
        serial: rng.u128(..),
        address: Ipv4Addr::new(10, 0, 0, rng.u8(..)),
        code: [200, 301, 404, 500][rng.usize(..4)],
        grade: rng.char('A'..='D'),
        // Both engines give one text only for fees that an `f32` holds exactly.
        price: f64::from(rng.u16(..)) + 0.125,
        fee: f32::from(rng.u8(..)) / 4.0,
        roles: [Role::Guest, Role::Member, Role::Owner][..rng.usize(..4)].into(),
    }
}

#[derive(Context)]
struct Counter {
    count: u128,
    recent: VecDeque<u16>,
}

fn counter(rng: &mut Rng) -> Counter {
    let recent = (0..rng.usize(..5)).map(|_| rng.u16(200..600)).collect();
    Counter { count: rng.u128(..100_000), recent }
}

/// 200 texts, each of so many words.
fn texts(rng: &mut Rng, words: &'static str, count: usize, between: &str) -> &'static [String] {
    leak((0..200).map(|_| some_of(rng, words, count).join(between)).collect::<Vec<_>>())
}

#[rustfmt::skip]
pub fn all() -> Vec<Workload> {
    let rng = &mut Rng::with_seed(1);
    let rows: &[_] = leak((0..200).map(|_| row(rng)).collect::<Vec<_>>());
    let (paragraphs, lines) = (texts(rng, LATIN, 50, " "), texts(rng, LATIN, 6, " and so on\n"));
    let [latin, accents, cyrillic, japanese, devanagari] = [LATIN, ACCENTS, CYRILLIC, JAPANESE, DEVANAGARI].map(|words| texts(rng, words, 8, " "));
    let issues = leak(latin.iter().map(|title| json!({ "title": title, "state": if rng.bool() { "open" } else { "closed" }, "votes": rng.u8(..100) })).collect());
    let counters: &[_] = leak((0..200).map(|_| counter(rng)).collect::<Vec<_>>());
    vec![
        page!("long-case", "sailfish/uncommon/long-case.stpl",
            r#"{{#texts}}<p>{{. | upper}}</p>{{/texts}}"#, [filters], { texts: &'static [String] = paragraphs }),
        page!("indent", "sailfish/uncommon/indent.stpl",
            r#"{{#texts}}  body: {{. | indent 4}};{{/texts}}"#, [filters], { texts: &'static [String] = lines }),
        page!("join-enums", "sailfish/uncommon/join-enums.stpl",
            r#"{{#rows}}<li>{{roles | join ", "}}</li>{{/rows}}"#, [filters], { rows: &'static [Row] = rows }),
        page!("join-queue", "sailfish/uncommon/join-queue.stpl",
            r#"{{#rows}}<li>{{#recent | join ", "}}({{.}}){{/recent}}</li>{{/rows}}"#, [filters], { rows: &'static [Counter] = counters }),
        page!("cut-accents", "sailfish/uncommon/cut.stpl",
            r#"{{#texts}}<li>{{. | truncate 24}}</li>{{/texts}}"#, [filters], { texts: &'static [String] = accents }),
        page!("cut-cyrillic", "sailfish/uncommon/cut.stpl",
            r#"{{#texts}}<li>{{. | truncate 24}}</li>{{/texts}}"#, [filters], { texts: &'static [String] = cyrillic }),
        page!("cut-japanese", "sailfish/uncommon/cut.stpl",
            r#"{{#texts}}<li>{{. | truncate 24}}</li>{{/texts}}"#, [filters], { texts: &'static [String] = japanese }),
        page!("cut-devanagari", "sailfish/uncommon/cut-clusters.stpl",
            r#"{{#texts}}<li>{{. | truncate 24}}</li>{{/texts}}"#, [filters], { texts: &'static [String] = devanagari }),
        page!("wide-integers", "sailfish/uncommon/wide-integers.stpl",
            r#"{{#rows}}<li>{{serial}}{{#serial | gt last}} new{{/serial}}</li>{{/rows}}"#, [filters], { rows: &'static [Row] = rows, last: u128 = u128::MAX / 2 }),
        page!("wide-sums", "sailfish/uncommon/wide-sums.stpl",
            r#"{{#rows}}<li>{{count | plus 1}}</li>{{/rows}}"#, [filters], { rows: &'static [Counter] = counters }),
        page!("parsed-text", "sailfish/uncommon/parsed-text.stpl",
            r#"{{#rows}}<li>{{code}}{{#address | gt "10.0.0.99"}} guest{{/address}}</li>{{/rows}}"#, [filters], { rows: &'static [Row] = rows }),
        page!("mixed-tests", "sailfish/uncommon/mixed-tests.stpl",
            r#"{{#rows}}<li>{{code}}{{#code | eq "404"}} gone{{/code}}{{#grade | eq "A"}} best{{/grade}}</li>{{/rows}}"#, [filters], { rows: &'static [Row] = rows }),
        page!("mixed-floats", "sailfish/uncommon/mixed-floats.stpl",
            r#"{{#rows}}<li>{{price | plus fee}}</li>{{/rows}}"#, [filters], { rows: &'static [Row] = rows }),
        page!("json-filters", "sailfish/uncommon/json-filters.stpl",
            r#"{{#rows}}<li>{{title | truncate 24}}{{#state | eq "open"}} open{{/state}}{{#votes | gt 50}} hot{{/votes}}</li>{{/rows}}"#, [filters], { rows: &'static Value = issues }),
    ]
}
