//! Types of other crates, by `remote!`.

use std::collections::BTreeMap;
use std::rc::Rc;
use std::time::Duration;

use mustache_runtime::{Context, Template, mustache, remote};

#[allow(dead_code, reason = "it stands for a crate that has more than templates use")]
mod db {
    #[derive(Clone, PartialEq)]
    pub struct User {
        pub name: String,
    }

    pub struct Row {
        pub id: u32,
        pub owner: Option<User>,
        pub state: State,
        pub secret: std::cell::Cell<u8>,
    }

    pub enum State {
        Open,
        Closed { by: User },
        Moved(u32),
        Later,
    }

    pub struct Page<'a, T, const N: usize> {
        pub title: &'a str,
        pub items: [T; N],
    }

    pub struct Node {
        pub label: char,
        pub children: Vec<Node>,
        pub user: User,
    }

    pub struct Id(pub u32);
    pub struct Chain(pub Option<Box<Chain>>);
}

remote! {
    Db;
    struct db::User { name: String }
    struct db::Row { #[template(rename = "number")] id: u32, owner: Option<db::User>, state: db::State }
    enum db::State { Open, Closed { by: db::User }, Moved(u32) }
    struct db::Page<'a, T, const N: usize> { title: &'a str, items: [T; N] }
    struct db::Node { label: char, children: Vec<Self>, #[template(flatten)] user: db::User }
    struct db::Id(u32);
    struct db::Chain(Option<Box<db::Chain>>);
    #[cfg(any())]
    struct db::Absent {}
}

remote! {
    #[template(rename_all = "camelCase")]
    Real;
    #[template(methods(as_secs -> u64))]
    struct Duration {}
    #[template(methods(host_str -> Option<&str>, port -> Option<u16>, path_segments))]
    struct url::Url {}
    #[template(methods(year -> i32, weekday -> chrono::Weekday))]
    struct chrono::NaiveDate {}
    enum chrono::Weekday { Mon, Tue, Wed, Thu, Fri, Sat, Sun }
    #[template(methods(date_naive -> chrono::NaiveDate))]
    struct chrono::DateTime<chrono::Utc> {}
    struct semver::Version { major: u64, pre: semver::Prerelease }
    #[template(methods(is_empty -> bool))]
    struct semver::Prerelease {}
}

use chrono::Datelike;

fn user(name: &str) -> db::User {
    db::User { name: name.into() }
}

fn row(id: u32, state: db::State) -> db::Row {
    db::Row { id, owner: (id == 1).then(|| user("A<")), state, secret: 0.into() }
}

#[test]
fn real_crates_need_no_wrapper() {
    let date = chrono::NaiveDate::from_ymd_opt(2026, 3, 1).unwrap();
    let text = mustache!(
        template(
            source = "{{url}} {{url.hostStr}}:{{url.port}}{{#url.pathSegments}}[{{.}}]{{/url.pathSegments}} \
                {{#at.dateNaive}}{{.}} {{year}} {{weekday}}{{#weekday.sun}}!{{/weekday.sun}}{{/at.dateNaive}} \
                {{#versions}}{{.}}={{major}}{{^pre.isEmpty}} {{pre}}{{/pre.isEmpty}}{{#. | lt \"1.10.0\"}} old{{/.}};{{/versions}}",
            remote = Real,
            filters
        ),
        url = url::Url::parse("https://example.com:8/a/b").unwrap(),
        at = date.and_time(chrono::NaiveTime::MIN).and_utc(),
        versions = ["1.9.0", "2.0.0-rc.1"].map(|text| semver::Version::parse(text).unwrap()),
    );
    assert_eq!(
        text,
        "https://example.com:8/a/b example.com:8[a][b] 2026-03-01 2026 Sun! 1.9.0=1 old;2.0.0-rc.1=2 rc.1;"
    );
}

#[test]
fn a_listed_type_works_in_any_container() {
    let text = mustache!(
        template(
            source = "{{#rows}}{{number}}{{#owner}}{{name}}{{^}}-{{/owner}}{{state}}{{state.Closed.by.name}}{{state.Moved}};{{/rows}}\
                {{#map.@entries}}{{@key}}{{name}}{{/map.@entries}}{{map.k.name}}{{pair.1.0.name}}{{result.Err.name}}\
                {{#page}}{{title}}{{#items}}{{asSecs}}{{/items}}{{/page}}{{id | plus 1}}{{#chain.0}}x{{/chain.0}}{{lambda.name}}",
            remote = [Db, Real],
            filters
        ),
        rows = [row(1, db::State::Closed { by: user("B") }), row(2, db::State::Moved(7))],
        map = BTreeMap::from([("k", Rc::new(user("C")))]),
        pair = (1, vec![Some(user("D"))]),
        result = Err::<u8, _>(user("E")),
        page = db::Page { title: "F", items: [Duration::from_secs(3)] },
        id = db::Id(4),
        chain = db::Chain(Some(Box::new(db::Chain(None)))),
        lambda = || user("G"),
    );
    assert_eq!(text, "1A&lt;ClosedB;2-Moved7;kCCDEF35xG");
}

#[test]
fn filters_take_and_give_listed_types() {
    fn owner(row: &db::Row) -> Option<db::User> {
        row.owner.clone()
    }
    let text = mustache!(
        template(
            source = "{{#row | owner}}{{name}} {{. | eq other}}{{/row}} {{row.state | eq \"Moved\"}} {{{row.state | json}}}",
            remote = Db,
            filters(owner)
        ),
        row = row(1, db::State::Moved(2)),
        other = user("A<"),
    );
    assert_eq!(text, r#"A&lt; true true {"Moved":2}"#);
}

#[test]
fn recursion_and_generic_code_read_them_too() {
    #[derive(Context)]
    #[template(remote = Db)]
    struct Tree(db::Node);

    let leaf = |label| db::Node { label, children: Vec::new(), user: user("u") };
    let nest = |inner, label| db::Node { children: vec![inner], ..leaf(label) };
    let tree = Tree("bcdefg".chars().fold(leaf('a'), nest));
    let text = mustache!(
        template(
            source = "{{>node}}",
            partials(node = "{{label}}{{name}}{{#children}}{{>node}}{{/children}}"),
            remote = Db
        ),
        &tree.0
    );
    assert_eq!(text, "gufueuducubuau");
    assert_eq!(mustache!("{{children.0.label}}{{name}}", &tree as &dyn Context), "fu");
}

#[test]
fn a_variant_that_is_not_listed_fails_each_use() {
    macro_rules! fails {
        ($($source:literal),*) => {$({
            #[derive(Template)]
            #[template(source = $source, remote = Db, filters)]
            struct Page { state: db::State, all: [db::State; 1] }

            let error = Page { state: db::State::Later, all: [db::State::Later] }.try_render().unwrap_err();
            assert!(error.to_string().contains("State` is in a variant that `remote!` does not list"), "{}", $source);
        })*};
    }
    fails!(
        "{{state}}",
        "{{^state.Open}}x{{/state.Open}}",
        "{{state.Closed.by.name}}",
        "{{#state}}x{{/state}}"
    );
    fails!(
        "{{#all}}{{#Open}}x{{/Open}}{{/all}}",
        "{{state | eq \"Open\"}}",
        "{{all | json}}",
        "{{state | upper}}"
    );
}

#[test]
fn two_lists_may_show_one_type_differently() {
    remote! {
        Other;
        struct db::User { #[template(rename = "login")] name: String }
    }
    assert_eq!(mustache!(template(source = "{{login}}", remote = Other), &user("a")), "a");
    assert_eq!(mustache!(template(source = "{{name}}", remote = Db), &user("a")), "a");
}
