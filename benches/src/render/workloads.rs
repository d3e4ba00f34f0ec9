//! Each workload, in each engine.

use std::hint::black_box;

use mustache_runtime::{Template as _, mustache};

use crate::data::{Category, Comment, Data, Order, Panel, Post, Product, Row, Team, User};
use crate::in_rust::maud_syntax::{hypertext, maud};
use crate::in_rust::{markup, vy};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Engine {
    Typed,
    Sailfish,
    Askama,
    Ramhorns,
    Maud,
    Markup,
    Hypertext,
    Vy,
    Json,
    MustacheCrate,
    Copy,
}

pub type Render = Box<dyn Fn() -> String>;

pub struct Workload {
    pub name: &'static str,
    pub engines: Vec<(Engine, Render)>,
}

impl Workload {
    pub fn new(name: &'static str, mut engines: Vec<(Engine, Render)>) -> Self {
        let finished = engines[0].1();
        engines.push((Engine::Copy, Box::new(move || black_box(&finished).clone())));
        Self { name, engines }
    }

    /// Renders the other workload before each render of this one.
    fn in_turn_with(self, other: Self) -> Self {
        let pair = |((engine, own), (_, other)): ((Engine, Render), (Engine, Render))| {
            let both = move || {
                black_box(other());
                own()
            };
            (engine, Box::new(both) as Render)
        };
        Self {
            name: self.name,
            engines: self.engines.into_iter().zip(other.engines).map(pair).collect(),
        }
    }
}

pub fn leak<T>(value: T) -> &'static T {
    Box::leak(Box::new(value))
}

/// Defines a function from some fields to a workload. `plain` is the template for the engines
/// that parse at run time, which have no inheritance. They get it parsed and their data converted.
macro_rules! workload {
    (
        fn $function:ident($($field:ident: $type:ty),*);
        $ours:literal, $sailfish:literal, $askama:literal, plain $plain:literal
    ) => {
        fn $function(name: &'static str, $($field: $type),*) -> Workload {
            #[derive(mustache_runtime::Template)]
            #[template(path = $ours)]
            struct Ours { $($field: $type),* }

            #[derive(sailfish::Template)]
            #[template(path = $sailfish)]
            struct Sailfish { $($field: $type),* }

            #[derive(askama::Template)]
            #[template(path = $askama)]
            struct Askama { $($field: $type),* }

            #[derive(ramhorns::Content, serde::Serialize)]
            struct Plain { $($field: $type),* }

            let (ours, plain) = (Ours { $($field),* }, Plain { $($field),* });
            let (sailfish, askama) = (Sailfish { $($field),* }, Askama { $($field),* });
            let json = serde_json::to_value(&plain).unwrap();
            let source = include_str!(concat!("../../templates/", $plain))
                .replace("{{>panel}}", include_str!("../../templates/mustache/panel.mustache"))
                .replace("{{>setting}}", include_str!("../../templates/mustache/setting.mustache"));
            let ramhorns = ramhorns::Template::new(source.replace("{{.}}", "{{0}}")).unwrap();
            let parsed = ::mustache::compile_str(&source).unwrap();
            let converted = ::mustache::to_data(&json).unwrap();
            Workload::new(name, vec![
                (Engine::Typed, Box::new(move || black_box(&ours).render())),
                (Engine::Sailfish, Box::new(move || sailfish::Template::render(black_box(&sailfish)).unwrap())),
                (Engine::Askama, Box::new(move || askama::Template::render(black_box(&askama)).unwrap())),
                (Engine::Maud, Box::new(move || maud::$function($(black_box($field)),*))),
                (Engine::Markup, Box::new(move || markup::$function($(black_box($field)),*))),
                (Engine::Hypertext, Box::new(move || hypertext::$function($(black_box($field)),*))),
                (Engine::Vy, Box::new(move || vy::$function($(black_box($field)),*))),
                (Engine::Ramhorns, Box::new(move || ramhorns.render(black_box(&plain)))),
                (Engine::Json, Box::new(move || mustache!(template(path = $ours), black_box(&json)))),
                (Engine::MustacheCrate, Box::new(move || parsed.render_data_to_string(black_box(&converted)).unwrap())),
            ])
        }
    };
}

workload! {
    fn big_table(table: &'static Vec<Row>);
    "mustache/big_table.mustache", "sailfish/big_table.stpl", "askama/big_table.html", plain "mustache/big_table.mustache"
}

workload! {
    fn teams(year: u16, teams: &'static Vec<Team>);
    "mustache/teams.mustache", "sailfish/teams.stpl", "askama/teams.html", plain "mustache/teams.mustache"
}

workload! {
    fn posts(posts: &'static Vec<Post>);
    "mustache/posts.mustache", "sailfish/posts.stpl", "askama/posts.html", plain "mustache/posts.mustache"
}

workload! {
    fn page(shop: &'static str, currency: &'static str, user: &'static Option<User>, categories: &'static Vec<Category>);
    "mustache/page.mustache", "sailfish/page.stpl", "askama/page.html", plain "mustache/page_inlined.mustache"
}

workload! {
    fn orders(orders: &'static Vec<Order>);
    "mustache/orders.mustache", "sailfish/orders.stpl", "askama/orders.html", plain "mustache/orders.mustache"
}

workload! {
    fn settings(v: &'static Panel, w: &'static Panel, x: &'static Panel, y: &'static Panel, z: &'static Panel);
    "mustache/settings.mustache", "sailfish/settings.stpl", "askama/settings.html", plain "mustache/settings.mustache"
}

pub fn flat() -> Vec<Workload> {
    let mut data = Data::new();
    let user = leak(Some(User { id: 88_214_307, name: "Gast Nº 7".into() }));
    vec![
        big_table("big-table", leak(Data::table())),
        teams("teams", 2026, leak(Data::teams())),
        posts("comments", leak(data.posts(200, 10..=120, 60))),
        posts("articles", leak(data.posts(20, 2048..=4096, 200))),
        posts("code", leak(data.posts(20, 2048..=4096, 10))),
        page("page", "Topf & Deckel", "€", user, leak(data.categories())),
        orders("display", leak((0..100).map(|_| data.order()).collect())),
        {
            let [v, w, x, y, z] = std::array::from_fn(|_| leak(data.panel()));
            settings("no-loop", v, w, x, y, z)
        },
        posts("in-turn", leak(data.posts(200, 10..=120, 60)))
            .in_turn_with(posts("", leak(data.posts(3, 10..=120, 60)))),
    ]
}

/// One list of comments, once and ten times over.
pub fn scaled() -> [Workload; 2] {
    let comments = Data::new().posts(200, 10..=120, 60);
    [1, 10].map(|times| posts("comments", leak(vec![comments.clone(); times].concat())))
}

#[derive(askama::Template)]
#[template(path = "askama/tree.html")]
struct AskamaTree<'a> {
    comment: &'a Comment,
}

fn tree() -> Workload {
    let comment = leak(Data::new().comment(4));
    let askama =
        move || askama::Template::render(&AskamaTree { comment: black_box(comment) }).unwrap();
    Workload::new(
        "tree",
        vec![
            (Engine::Typed, Box::new(move || black_box(comment).render())),
            (Engine::Askama, Box::new(askama)),
        ],
    )
}

/// A workload of products with a template that only Askama can match.
macro_rules! products {
    ($name:literal, $ours:literal, $askama:literal, $($option:tt)*) => {{
        #[derive(mustache_runtime::Template)]
        #[template(path = $ours, $($option)*)]
        struct Ours { products: &'static [Product], chosen: &'static str, limit: u32 }

        #[derive(askama::Template)]
        #[template(path = $askama)]
        struct Askama { products: &'static [Product], chosen: &'static str, limit: u32 }

        let mut data = Data::new();
        let products: &[_] = leak((0..72).map(|_| data.product()).collect::<Vec<_>>());
        let (chosen, limit) = (products[9].name.as_str(), 4_000_000);
        let (ours, askama) = (Ours { products, chosen, limit }, Askama { products, chosen, limit });
        Workload::new($name, vec![
            (Engine::Typed, Box::new(move || black_box(&ours).render())),
            (Engine::Askama, Box::new(move || askama::Template::render(black_box(&askama)).unwrap())),
        ])
    }};
}

pub fn beside_askama() -> [Workload; 3] {
    [
        tree(),
        products!("filters", "mustache/prices.mustache", "askama/prices.html", filters),
        products!(
            "contextual",
            "mustache/links.mustache",
            "askama/links.html",
            escape = "contextual"
        ),
    ]
}
