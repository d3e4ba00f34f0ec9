//! How built-in types print and test.

use std::borrow::Cow;
use std::collections::{BTreeSet, BinaryHeap, HashSet, LinkedList, VecDeque};
use std::net::Ipv4Addr;
use std::sync::{Arc, Mutex, RwLock};
use std::{cell::RefCell, fmt::Display, rc::Rc};

use mustache_runtime::mustache;

macro_rules! assert_all {
    ($template:literal, $expected:literal; $($value:expr),* $(,)?) => {
        $(assert_eq!(mustache!($template, v = $value), $expected, stringify!($value));)*
    };
}

#[test]
fn strings_of_every_type() {
    let owned = String::from("<");
    assert_all!("{{v}}", "&lt;";
        "<", *"<", &&owned, owned, '<', Cow::from("<"), Box::<str>::from("<"), Rc::<str>::from("<"),
        Arc::<str>::from("<"), Some(Box::new(Arc::new("<"))), format_args!("<"),
    );
}

#[test]
fn numbers_print_as_display_does() {
    macro_rules! assert_extremes {
        ($($type:ty),*) => {$(
            for number in [<$type>::MIN, 0 as $type, 100 as $type, <$type>::MAX] {
                assert_eq!(mustache!("{{n}}", n = number), number.to_string());
            }
        )*};
    }
    assert_extremes!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, f32, f64);
    assert_eq!(
        mustache!("{{a}} {{b}} {{c}} {{d}}", a = 5.0, b = -0.0, c = f64::NAN, d = 7),
        "5 -0 NaN 7"
    );
}

#[test]
fn falsy_values() {
    assert_all!("{{#v}}yes{{/v}}{{^v}}no{{/v}}", "no";
        false, None::<u8>, Some(false), "", 0, 0.0, -0.0_f32, f64::NAN, (), Vec::<u8>::new(), Some(Some(0)),
        Vec::<std::fs::File>::new(), None::<std::fs::File>,
    );
}

#[test]
#[expect(deprecated, reason = "the warning that an address is always true")]
fn truthy_values() {
    assert_all!("{{#v}}yes{{/v}}{{^v}}no{{/v}}", "yes";
        true, Some(true), "0", " ", -1, 0.1, '\0', [false], (0,), Ipv4Addr::UNSPECIFIED,
        std::collections::HashMap::<String, u8>::new(), Some(Mutex::new(0)),
    );
}

#[test]
fn lists_of_every_type() {
    assert_all!("{{#v}}({{.}}){{/v}} {{v.0}} {{v.length}}{{v.1}}", "(7) 7 1";
        [7], [7][..], vec![7], &vec![&7], Box::<[u8]>::from([7]), Rc::<[u8]>::from([7]), Arc::<[u8]>::from([7]),
        Cow::from(&[7_u8][..]), VecDeque::from([7]), LinkedList::from([7]), BTreeSet::from([7]),
        HashSet::from([7]), BinaryHeap::from([7]), Some(Rc::new(vec![Some(7)])),
    );
}

#[test]
#[expect(deprecated, reason = "the warning that an address is always true")]
fn display_types_print_wherever_they_are() {
    let address = Ipv4Addr::LOCALHOST;
    assert_all!("{{#v}}{{.}}{{/v}}", "127.0.0.1";
        address, Some(address), vec![address], Box::new(vec![Some(Rc::new(address))]), &address as &dyn Display,
        vec![Box::new(address) as Box<dyn Display>],
    );
}

#[test]
fn guards_are_what_they_guard() {
    let (cell, mutex, lock) = (RefCell::new([7]), Mutex::new([7]), RwLock::new([7]));
    assert_all!("{{#v}}{{.}}{{/v}}", "7"; cell.borrow(), mutex.lock().unwrap(), lock.read().unwrap());
}

#[test]
fn falsy_items_render() {
    assert_eq!(mustache!("{{#v}}[{{.}}]{{/v}}", v = [Some(0), None]), "[0][]");
}

#[test]
fn list_positions() {
    let text = mustache!(
        "{{#v}}{{#-first}}[{{/-first}}{{-index}}/{{@index}}{{^@last}},{{/@last}}{{#-last}}]{{/-last}}{{/v}}",
        v = ["a", "b"]
    );
    assert_eq!(text, "[1/0,2/1]");
    assert_eq!(
        mustache!("{{#v}}{{#.}}{{@index}}{{/.}}:{{@index}} {{/v}}", v = [[5, 5], [5, 5]]),
        "01:0 01:1 "
    );
}

#[test]
fn tuples_have_numbered_fields() {
    assert_eq!(
        mustache!("{{#v}}{{0}}={{1}} {{/v}}{{v.0.1}}", v = [("a", Ipv4Addr::LOCALHOST)]),
        "a=127.0.0.1 127.0.0.1"
    );
}

#[test]
fn unprintable_values_are_empty_without_strict() {
    let text = mustache!(
        template(source = "[{{list}}{{lock}}{{nothing}}]", strict = false),
        list = [1],
        lock = Mutex::new(1)
    );
    assert_eq!(text, "[]");
}

#[test]
fn values_are_borrowed_and_evaluated_once() {
    let (name, mut calls) = (String::from("x"), 0);
    let text = mustache!(
        "{{name}}{{n}}{{n}}",
        name = name,
        n = {
            calls += 1;
            calls
        }
    );
    assert_eq!((text.as_str(), name.as_str(), calls), ("x11", "x", 1));
}
