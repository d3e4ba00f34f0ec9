//! Filters that take values as what they are.

use std::fmt::{self, Display};
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::time::Duration;

use chrono::{NaiveDate, NaiveDateTime};
use mustache_runtime::{Context, Error, Serde, Template, mustache};
use serde_json::json;

fn minutes(time: &Duration) -> u64 {
    time.as_secs() / 60
}

fn clock(at: NaiveDateTime) -> impl Display {
    at.format("%H:%M")
}

fn at(hour: u32) -> NaiveDateTime {
    NaiveDate::from_ymd_opt(2030, 1, 2).unwrap().and_hms_opt(hour, 5, 0).unwrap()
}

const HOUR: Duration = Duration::from_secs(3600);

#[test]
fn a_reference_is_found_inside_options_results_pointers_newtypes_and_lambdas() {
    #[derive(Context)]
    struct Wait(Duration);
    #[derive(Template)]
    #[template(
        source = "{{a | minutes}} {{b | minutes}} {{c | minutes}} {{d | minutes}} {{e | minutes}} {{e.secs}}"
    )]
    #[template(filters(minutes))]
    struct Page<'a> {
        a: Option<Rc<Duration>>,
        b: Result<&'a Duration, String>,
        c: Wait,
        d: fn() -> Duration,
        #[template(serde)]
        e: Duration,
    }
    let page = Page { a: Some(HOUR.into()), b: Ok(&HOUR), c: Wait(HOUR), d: || HOUR, e: HOUR };
    assert_eq!(page.render(), "60 60 60 60 60 3600");
    let failed = Page { b: Err("no timer".into()), ..page }.try_render();
    assert_eq!(failed, Err(Error::Failed("no timer".into())));
}

#[test]
fn rust_coerces_to_slices_paths_and_trait_objects() {
    trait Shape {
        fn sides(&self) -> u8;
    }
    struct Square;
    impl Shape for Square {
        fn sides(&self) -> u8 {
            4
        }
    }
    fn sum(all: &[u8]) -> u8 {
        all.iter().sum()
    }
    fn sides(shape: &dyn Shape, other: Option<&dyn Shape>) -> u8 {
        shape.sides() + other.map_or(0, Shape::sides)
    }
    let text = mustache!(
        template(
            source = "{{a | sum}} {{b | sum}} {{p | absolute}} {{s | sides boxed}} {{boxed | sides s}} {{s | sides none}}",
            filters(sum, sides, absolute = Path::has_root)
        ),
        a = [1, 2],
        b = smallvec::SmallVec::<[u8; 2]>::from_slice(&[3, 4]),
        p = PathBuf::from("/"),
        s = Square,
        boxed = Box::new(Square) as Box<dyn Shape>,
        none = None::<Square>
    );
    assert_eq!(text, "3 7 true 8 8 4");
}

#[test]
fn a_result_keeps_its_type_along_a_chain() {
    fn evens(all: &[u8]) -> impl Iterator<Item = &u8> {
        all.iter().filter(|n| *n % 2 == 0)
    }
    let text = mustache!(
        template(
            source = "{{a | since b | minutes}} {{none | default a | clock}} {{#all | evens}}{{.}}{{^-last}},{{/-last}}{{/all}}",
            filters(minutes, clock, evens, since = elapsed)
        ),
        a = at(9),
        b = at(7),
        none = None::<NaiveDateTime>,
        all = vec![2_u8, 3, 4]
    );
    fn elapsed(end: NaiveDateTime, start: &NaiveDateTime) -> Option<Duration> {
        (end - *start).to_std().ok()
    }
    assert_eq!(text, "120 09:05 2,4");
}

#[test]
fn a_generic_function_gets_the_value_and_not_its_text() {
    fn debug<T: fmt::Debug>(value: T) -> String {
        format!("{value:?}")
    }
    fn count<T>(all: &[T]) -> usize {
        all.len()
    }
    let text = mustache!(
        template(
            source = "{{{n | debug}}} {{all | count}} {{{j.k | debug}}}",
            filters(debug, count)
        ),
        n = Some(3),
        all = [HOUR; 2],
        j = json!({"k": "v"})
    );
    assert_eq!(text, r#"3 2 "v""#);
}

#[test]
fn null_skips_the_function_but_a_missing_name_fails() {
    fn year(day: &NaiveDate) -> String {
        day.format("%Y").to_string()
    }
    fn length(text: String) -> usize {
        text.len()
    }
    #[derive(Template)]
    #[template(
        source = r#"{{a.day | year | default "-"}} {{a.note | length}}"#,
        filters(year, length)
    )]
    struct Page<T: Context>(T);
    for (data, expected) in [
        (json!({"a": {"day": "2030-01-02", "note": "hi"}}), Some("2030 2")),
        (json!({"a": {"day": null, "note": null}}), Some("- 0")),
        (json!({"a": null}), Some("- 0")),
        (json!({"a": {}}), None),
        (json!({}), None),
    ] {
        assert_eq!(Page(&data).try_render().ok().as_deref(), expected, "{data}");
        assert_eq!(Page(Serde(&data)).try_render().ok().as_deref(), expected, "{data}");
    }
}

#[derive(Context)]
struct Comment<'a> {
    at: NaiveDateTime,
    author: &'a User<'a>,
    is_shown: bool,
    #[allow(clippy::vec_box, reason = "recursion must see through it")]
    replies: Vec<Box<Comment<'a>>>,
}

#[derive(Context)]
struct User<'a> {
    name: &'a str,
}

#[test]
fn every_level_of_a_recursive_partial_has_types() {
    fn greet(user: &User<'_>, viewer: &User<'_>) -> String {
        format!("{}>{}", user.name, viewer.name)
    }
    #[derive(Template)]
    #[template(
        source = "{{#thread}}{{>comment}}{{/thread}}",
        partials(
            comment = "{{at | clock}} {{author | greet viewer}} {{-index}};{{#replies}}{{#is_shown}}{{>comment}}{{/is_shown}}{{/replies}}"
        ),
        filters(clock, greet)
    )]
    struct Page<'a> {
        viewer: User<'a>,
        thread: [Comment<'a>; 1],
    }
    let name = String::from("A");
    let author = &User { name: &name };
    let comment = |replies| Comment { at: at(1), author, is_shown: true, replies };
    let thread = (1..200).fold(comment(vec![]), |reply, _| comment(vec![reply.into()]));
    let page = Page { viewer: User { name: "B" }, thread: [thread] };
    assert_eq!(page.render(), "01:05 A&gt;B 1;".repeat(200));
}

#[test]
fn a_section_between_two_levels_still_hides_an_outer_name() {
    #[derive(Context)]
    struct Node {
        group: Option<Box<Group>>,
    }
    #[derive(Context)]
    struct Group {
        label: &'static str,
        node: Node,
    }
    let text = mustache!(
        template(
            source = "{{#node}}{{>n}}{{/node}}",
            partials(n = "{{label | upper}}{{#group}}{{#node}}{{>n}}{{/node}}{{/group}}"),
            filters(upper = str::to_uppercase)
        ),
        label = "a",
        node = ["d", "c", "b"].into_iter().fold(Node { group: None }, |node, label| Node {
            group: Some(Group { label, node }.into())
        })
    );
    assert_eq!(text, "ABCD");
}

#[test]
fn a_component_is_markup_in_text_and_a_value_in_an_attribute() {
    #[derive(Template)]
    #[template(source = "<b>{{user.name}}</b>")]
    struct Badge<'a> {
        user: &'a User<'a>,
    }
    fn badge<'a>(user: &'a User<'a>) -> Badge<'a> {
        Badge { user }
    }
    let text = mustache!(
        template(
            source = "<p title='{{u | badge}}'>{{u | badge}}",
            escape = "contextual",
            filters(badge)
        ),
        u = User { name: "&" }
    );
    assert_eq!(text, "<p title='&lt;b&gt;&amp;amp;&lt;/b&gt;'><b>&amp;</b>");
}

#[test]
fn join_and_indent_keep_markup() {
    #[derive(Template)]
    #[template(source = "<i>\n{{0}}</i>")]
    struct Tag(&'static str);
    let text = mustache!(
        template(
            source = r#"{{tags | join "&" | indent 1}} {{tags.0 | indent 2}} {{tags.0 | upper}}"#,
            filters
        ),
        tags = [Tag("<"), Tag("b")]
    );
    assert_eq!(
        text,
        "<i>\n &lt;</i>&amp;<i>\n b</i> <i>\n  &lt;</i> &lt;I&gt;\n&amp;LT;&lt;/I&gt;"
    );
}

#[test]
fn truncate_keeps_what_a_reader_sees_as_one_character() {
    for (text, expected) in
        [("e\u{301}e\u{301}e", "e\u{301}e\u{301}…"), ("🇳🇴🇸🇪🇫🇮", "🇳🇴🇸🇪…"), ("👩‍🔬\r\n", "👩‍🔬\r\n")]
    {
        assert_eq!(mustache!(template(source = "{{t | truncate 2}}", filters), t = text), expected);
    }
}

#[test]
fn json_writes_the_data_of_a_variant_as_serde_does() {
    #[derive(Context, serde::Serialize)]
    struct Point {
        x: u8,
    }
    #[derive(Context, serde::Serialize)]
    enum Event {
        Idle,
        Key(char),
        Move(Point),
        Pair(u8, Option<u8>),
        Drag { path: Vec<Point> },
    }
    let (point, path) = (Point { x: 1 }, vec![Point { x: 2 }]);
    let all = [
        Event::Idle,
        Event::Key('k'),
        Event::Move(point),
        Event::Pair(1, None),
        Event::Drag { path },
    ];
    assert_eq!(
        mustache!(template(source = "{{{all | json}}}", filters), all = all),
        json!(all).to_string()
    );
}

#[test]
fn an_error_quotes_only_the_start_of_a_value() {
    #[derive(Template)]
    #[template(source = "{{text | abs}}{{result}}", filters(abs = i8::abs))]
    struct Page {
        text: String,
        result: Result<u8, String>,
    }
    let long = || "é".repeat(100_000);
    for page in
        [Page { text: long(), result: Ok(1) }, Page { text: "1".into(), result: Err(long()) }]
    {
        assert!(page.try_render().unwrap_err().to_string().len() < 500);
    }
}

#[test]
#[allow(deprecated, reason = "256 is no `u8`")]
fn tags_that_differ_only_in_their_literals_keep_their_own() {
    fn times(text: &str, count: u8) -> String {
        text.repeat(count.into())
    }
    #[derive(Template)]
    #[template(
        source = r#"{{"a" | times n}}{{#on}}{{{"<" | times n}}}{{^}}{{"-" | times n}}{{/on}}{{"<" | times n}}
{{#rows}}{{"b" | times n}}{{"c" | times n}}{{n | times 1 | upper}}{{n | times 2 | upper}}{{/rows}}{{n | times 1}}{{^on}}{{n | times 256}}{{/on}}"#,
        filters(times)
    )]
    struct Page {
        n: u8,
        on: bool,
        rows: serde_json::Value,
    }
    let page = Page { n: 2, on: true, rows: json!([{"n": 1}]) };
    assert_eq!(page.render(), "aa<<&lt;&lt;\nbc1112");
    let error = Page { on: false, ..page }.try_render().unwrap_err().to_string();
    assert!(error.contains("`{{n | times 256}}` at <source>:2:"), "{error}");
}
