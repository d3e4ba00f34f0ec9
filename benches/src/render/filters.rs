//! Pages of filters, comparisons and wrapped numbers, beside the quickest plain Rust in Sailfish.

use std::collections::BTreeMap;
use std::fmt::Write as _;
use std::num::NonZeroU32;

use fastrand::Rng;
use mustache_runtime::{Context, Serde, Template};

use crate::pair::page;
use crate::people::shortened;
use crate::workloads::{Workload, leak};

pub const LATIN: &str =
    "fix login slow search export invoice checkout notifications accessibility crash mail";
pub const CYRILLIC: &str =
    "вход поиск счёт оплата уведомления производительность сбой почта доступность";
const MIXED: &str = "Größe crème réinitialisation αναζήτηση 検索が遅い 알림 żółć zażółcić حساب";

#[derive(Context)]
#[template(methods(is_busy -> bool))]
struct Ticket {
    id: NonZeroU32,
    title: &'static str,
    tags: Vec<&'static str>,
    watchers: Vec<u32>,
    state: State,
    level: Level,
    hours: f64,
    cost: Option<f64>,
}

impl Ticket {
    fn is_busy(&self) -> bool {
        self.hours > 2.5
    }
}

/// It has no `PartialEq`.
#[derive(Clone, Copy, Context)]
enum State {
    Open,
    Held,
    Closed,
}

#[derive(Clone, Copy, Context, PartialEq, Eq, PartialOrd, Ord)]
enum Level {
    Low,
    High,
}

// A list comes before a derive, so one page can read the same data both ways.
mustache_runtime::remote! {
    Listed;
    struct Ticket { id: NonZeroU32, title: &'static str, tags: Vec<&'static str>, watchers: Vec<u32>, state: State, level: Level }
    enum State { Open, Held, Closed }
    enum Level { Low, High }
}

#[derive(serde::Serialize)]
struct Point {
    label: &'static str,
    count: u32,
}

#[derive(Template)]
#[template(source = r#"<b id="t{{ticket.id}}" data-size="{{size}}">{{ticket.title}}</b>"#)]
struct Badge<'a> {
    ticket: &'a Ticket,
    size: u32,
}

fn badge(ticket: &Ticket, size: u32) -> Badge<'_> {
    Badge { ticket, size }
}

#[derive(Template)]
#[template(
    source = r#"<a class="{{kind}}" href="/t/{{id}}"{{#is_busy}} aria-busy{{/is_busy}}>{{label}}</a>"#
)]
struct Button<'a> {
    label: &'a str,
    id: NonZeroU32,
    kind: &'a str,
    is_busy: bool,
}

fn button<'a>(label: &'a str, id: NonZeroU32, kind: &'a str, is_busy: bool) -> Button<'a> {
    Button { label, id, kind, is_busy }
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(' ')
}

pub fn some_of(rng: &mut Rng, text: &'static str, count: usize) -> Vec<&'static str> {
    let all: Vec<_> = words(text).collect();
    (0..count).map(|_| all[rng.usize(..all.len())]).collect()
}

fn ticket(rng: &mut Rng) -> Ticket {
    let (title, tags) = (rng.usize(2..7), rng.usize(..5));
    Ticket {
        id: NonZeroU32::MIN.saturating_add(rng.u32(..100_000)),
        title: some_of(rng, LATIN, title).join(" ").leak(),
        tags: some_of(rng, LATIN, tags),
        watchers: (0..rng.usize(..4)).map(|_| rng.u32(..5000)).collect(),
        state: [State::Open, State::Held, State::Closed][rng.usize(..3)],
        level: [Level::Low, Level::High][rng.usize(..2)],
        hours: f64::from(rng.u8(..)) / 10.0,
        cost: rng.bool().then(|| f64::from(rng.u16(1..)) / 100.0),
    }
}

#[rustfmt::skip]
pub fn all() -> Vec<Workload> {
    let rng = &mut Rng::with_seed(1);
    let [latin, cyrillic, mixed] = [LATIN, CYRILLIC, MIXED].map(|text| &*some_of(rng, text, 200).leak());
    let tickets: &[_] = leak((0..200).map(|_| ticket(rng)).collect::<Vec<_>>());
    let counts: &[_] = leak(tickets.iter().map(|it| it.id.get()).collect::<Vec<_>>());
    let points: &[_] = leak(tickets.iter().map(|it| Point { label: it.title, count: it.id.get() }).collect::<Vec<_>>());
    let optional: &[_] = leak(tickets.iter().map(|it| (it.hours > 3.0).then_some(it)).collect::<Vec<_>>());
    let by_id = leak(tickets.iter().map(|it| (it.id.get(), it)).collect());
    let owners = leak([(Level::Low, "Support"), (Level::High, "R&D")].into());
    vec![
        page!("json-lists", "sailfish/filters/json-lists.stpl",
            r#"<script>draw({{{counts | json}}}, {{{words | json}}})</script>"#, [filters], { counts: &'static [u32] = counts, words: &'static [&'static str] = latin }),
        page!("json-rows", "sailfish/filters/json-rows.stpl",
            r#"{{#tickets}}<li data-tags="{{tags | json}}">{{id}}</li>{{/tickets}}"#, [filters], { tickets: &'static [Ticket] = tickets }),
        page!("json-serde", "sailfish/filters/json-serde.stpl",
            r#"<script>show({{{rows | json}}})</script>"#, [filters], { rows: Serde<&'static [Point]> = Serde(points) }),
        page!("chain-latin", "sailfish/filters/chain.stpl",
            r#"{{#words}}<i>{{. | truncate 12 | upper}}</i>{{/words}}"#, [filters], { words: &'static [&'static str] = latin }),
        page!("chain-cyrillic", "sailfish/filters/chain.stpl",
            r#"{{#words}}<i>{{. | truncate 12 | upper}}</i>{{/words}}"#, [filters], { words: &'static [&'static str] = cyrillic }),
        page!("chain-mixed", "sailfish/filters/chain.stpl",
            r#"{{#words}}<i>{{. | truncate 12 | upper}}</i>{{/words}}"#, [filters], { words: &'static [&'static str] = mixed }),
        page!("join", "sailfish/filters/join.stpl",
            r#"{{#tickets}}<li>{{tags | join ", "}} ({{watchers | join "/"}})</li>{{/tickets}}"#, [filters], { tickets: &'static [Ticket] = tickets }),
        page!("join-chain", "sailfish/filters/join-chain.stpl",
            r#"{{#tickets}}<li>{{tags | join " " | lower | default "none"}}</li>{{/tickets}}"#, [filters], { tickets: &'static [Ticket] = tickets }),
        page!("enum-tests", "sailfish/filters/enum-tests.stpl",
            r#"{{#tickets}}<li>{{id}}{{#state | eq shown}} shown{{/state}}{{#level | eq urgent}} urgent{{/level}}{{#state | gt "Open"}} begun{{/state}}</li>{{/tickets}}"#, [filters], { tickets: &'static [Ticket] = tickets, shown: State = State::Held, urgent: Level = Level::High }),
        page!("sums", "sailfish/filters/sums.stpl",
            r#"{{#tickets}}<li>{{hours | plus 0.5 | fixed 1}} h, {{cost | fixed 2 | default "free"}}, next {{id | plus 1}}{{#hours | lt 2.5 | and cost}}!{{/hours}}</li>{{/tickets}}"#, [filters], { tickets: &'static [Ticket] = tickets }),
        page!("optional-rows", "sailfish/filters/optional-rows.stpl",
            r#"{{#rows}}{{#.}}<li>{{id}} {{title}}</li>{{/.}}{{/rows}}"#, [], { rows: &'static [Option<&'static Ticket>] = optional }),
        page!("components", "sailfish/filters/components.stpl",
            r#"{{#tickets}}{{. | badge 16}}{{/tickets}}"#, [filters(badge)], { tickets: &'static [Ticket] = tickets }),
        page!("arguments", "sailfish/filters/buttons.stpl",
            r#"{{#tickets}}<li>{{>button label=title id=id}}{{>button label="Close" id=id kind="danger" is_busy=(hours | gt 2.5)}}</li>{{/tickets}}"#,
            [extended, partials(button = r#"{{%args label id kind="plain" is_busy=false}}<a class="{{kind}}" href="/t/{{id}}"{{?is_busy}} aria-busy{{/is_busy}}>{{label}}</a>"#)], { tickets: &'static [Ticket] = tickets }),
        page!("argument-structs", "sailfish/filters/buttons.stpl",
            r#"{{#tickets}}<li>{{title | button id "plain" false}}{{"Close" | button id "danger" is_busy}}</li>{{/tickets}}"#, [filters(button)], { tickets: &'static [Ticket] = tickets }),
        page!("map-rows", "sailfish/filters/map-rows.stpl",
            r#"{{#by_id.@entries}}<li>{{@key}}: {{title | truncate 16}} {{owners | get level}}</li>{{/by_id.@entries}}"#, [filters], { by_id: &'static BTreeMap<u32, &'static Ticket> = by_id, owners: &'static BTreeMap<Level, &'static str> = owners }),
        page!("iterators", "sailfish/filters/iterators.stpl",
            r#"{{#tickets}}<li>{{#title | words}}<i>{{.}}</i>{{/title}}</li>{{/tickets}}"#, [filters(words)], { tickets: &'static [Ticket] = tickets }),
        page!("tickets", "sailfish/filters/tickets.stpl",
            r#"<table>{{#tickets}}<tr{{#state | eq shown}} class="shown"{{/state}}><td><a href="/t/{{id}}">{{title | truncate 24}}</a></td><td>{{tags | join ", "}}</td><td>{{level}}</td><td>{{watchers.length}}</td></tr>{{/tickets}}</table>"#, [filters], { tickets: &'static [Ticket] = tickets, shown: State = State::Held }),
        page!("listed", "sailfish/filters/tickets.stpl",
            r#"<table>{{#tickets}}<tr{{#state | eq shown}} class="shown"{{/state}}><td><a href="/t/{{id}}">{{title | truncate 24}}</a></td><td>{{tags | join ", "}}</td><td>{{level}}</td><td>{{watchers.length}}</td></tr>{{/tickets}}</table>"#, [filters, remote = Listed], { tickets: &'static [Ticket] = tickets, shown: State = State::Held }),
    ]
}
