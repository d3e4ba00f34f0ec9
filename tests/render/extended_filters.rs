//! The filters that the option `extended` adds, and optional arguments.

use std::collections::{BTreeSet, HashMap, VecDeque};
use std::net::Ipv4Addr;

use mustache_runtime::{Context, mustache};

use crate::every_way::{assert_every_way, club};

#[test]
fn comparisons() {
    assert_every_way!(club(), "{{lead | ne 2}} {{lead | le 2}} {{lead | ge 2.5}} {{motto | ne name}} {{motto | le name}} {{name | ge motto}} {{motto | le @root.motto}}"
        => "false true false true false false false");
}

#[test]
fn not_and_length() {
    assert_every_way!(club(), "{{guests | not}} {{fee | not}} {{name | not}} {{members | length}} {{rooms | length}} {{members.1.name | length}} [{{motto | length}}]"
        => "true true false 2 2 2 []");
}

#[test]
fn contains() {
    assert_every_way!(club(), r#"{{members.0.boats | contains "punt"}} {{members.0.boats | contains "pun"}} {{rooms | contains "bar"}} {{rooms | contains 20}} {{name | contains "&"}} {{motto | contains "a"}}"#
        => "true false true false true false");
}

#[test]
fn concat_and_take() {
    assert_every_way!(club(), r#"{{name | concat motto "<" (lead | plus 1) is_open}} {{#members | take 1 as m}}{{m.name}}{{-last}}{{/members}} {{name | take lead}} {{members.0.boats | take 9 | join "+"}}{{#members | take 0}}!{{/members}}"#
        => "R&amp;R&lt;3true Altrue R&amp; yawl+punt");
}

#[test]
fn a_character_is_what_a_reader_sees() {
    assert_eq!(
        mustache!(template(extended, source = "{{t | length}} {{t | take 1}}"), t = "e\u{301}a"),
        "2 e\u{301}"
    );
}

#[test]
fn contains_goes_by_the_items_own_equality() {
    #[derive(Context, PartialEq, Eq, PartialOrd, Ord)]
    struct User {
        #[template(skip)]
        id: u8,
        name: &'static str,
    }
    let user = |id| User { id, name: "Al" };
    let text = mustache!(
        template(
            extended,
            source = "{{list | contains me}} {{queue | contains me}} {{set | contains me}} {{maybe | contains me}} {{list | take 1 | contains me}}"
        ),
        me = user(1),
        list = [user(2)],
        queue = VecDeque::from([user(2), user(1)]),
        set = BTreeSet::from([user(2)]),
        maybe = Some(vec![Some(user(2)), None])
    );
    assert_eq!(text, "false true false false false");
}

#[test]
fn take_keeps_the_type_of_the_items() {
    let hosts = [10, 8, 11].map(|last| Ipv4Addr::new(10, 0, 0, last));
    let text = mustache!(
        template(
            extended,
            source = r#"{{#hosts | take 2 as host}}{{host | gt "10.0.0.9"}} {{/hosts}}{{ports | contains hosts.0}}"#
        ),
        hosts = hosts,
        ports = HashMap::from([(hosts[0], 80)])
    );
    assert_eq!(text, "true false true");
}

#[test]
fn a_function_of_the_user_hides_no_builtin_and_is_hidden_by_none() {
    fn length(text: &str) -> usize {
        text.len()
    }
    assert_eq!(mustache!(template(filters(length), source = "{{t | length}}"), t = "é"), "2");
    assert_eq!(
        mustache!(template(extended, filters(length), source = "{{t | length}}"), t = "é"),
        "2"
    );
}

#[test]
fn trailing_optional_arguments_may_be_left_out() {
    fn label(text: &str, count: Option<u32>, address: Option<&Ipv4Addr>) -> String {
        format!("{text} {count:?} {address:?};")
    }
    let text = mustache!(
        template(
            extended,
            filters(label),
            source = "{{t | label}}{{t | label 1}}{{t | label none at}}{{t | label 2 none}}"
        ),
        t = "a",
        at = Ipv4Addr::LOCALHOST
    );
    assert_eq!(text, "a None None;a Some(1) None;a None Some(127.0.0.1);a Some(2) None;");
}

#[test]
fn a_filter_takes_eight_arguments() {
    #[expect(clippy::too_many_arguments, reason = "it is the most that a filter has")]
    fn sum(a: u8, b: u8, c: u8, d: u8, e: u8, f: u8, g: u8, h: u8, i: u8) -> u8 {
        a + b + c + d + e + f + g + h + i
    }
    assert_eq!(
        mustache!(template(filters(sum), source = "{{n | sum 1 2 3 4 5 6 7 n}}"), n = 10),
        "48"
    );
}

#[test]
fn the_fields_of_a_struct_are_joined_by_their_truth() {
    assert_every_way!(club(), "{{is_open | and lead}} {{name | or is_open | not}} {{is_open | not}}" => "true false false");
}
