//! The built-in filters, and where filters may stand.

use std::collections::BTreeMap;
use std::net::Ipv4Addr;

use mustache_runtime::{Context, Error, Section, Serde, Template, fragment, mustache};
use serde_json::json;

/// Asserts that a template gives a text from typed values, from JSON and through serde.
macro_rules! gives {
    ($source:literal, $($name:ident = $value:expr),* => $expected:expr) => {{
        let data = json!({$(stringify!($name): $value),*});
        assert_eq!(mustache!(template(source = $source, filters), $($name = $value),*), $expected);
        assert_eq!(mustache!(template(source = $source, filters), &data), $expected);
        assert_eq!(mustache!(template(source = $source, filters), Serde(&data)), $expected);
    }};
}

#[test]
fn text_filters() {
    gives!("{{a | upper}} {{b | lower}}", a = "straße", b = "ΟΔΟΣ É" => "STRASSE οδος é");
    gives!("{{a | truncate 2}} {{a | truncate 3}} {{a | truncate n}}", a = "日本語", n = 0 => "日本… 日本語 …");
    gives!("{{a | indent 2}}", a = "a\nb\n" => "a\n  b\n");
    gives!("{{a | url}}", a = "a b&c/é~" => "a%20b%26c%2F%C3%A9~");
    gives!(r#"{{a | join " \"| "}}"#, a = [1, 2] => "1 &quot;| 2");
}

#[test]
fn the_result_is_escaped_once_and_last() {
    gives!("{{a | truncate 2 | upper}} {{{a | upper}}}", a = "<a>" => "&lt;A… <A>");
}

#[test]
fn default_keeps_zero_and_false() {
    gives!(
        "{{a | default 1}} {{b | default c}} {{c | default 1}} {{d | default true}}",
        a = None::<u8>, b = "", c = 0, d = false => "1 0 0 false"
    );
    gives!("{{a | present}} {{b | present}}", a = None::<u8>, b = 0 => "false true");
}

#[test]
fn numbers_compare_by_exact_value_and_the_rest_by_text() {
    gives!("{{a | eq 2.0}} {{a | lt 10}} {{b | lt \"10\"}}", a = 2, b = "2" => "true true false");
    gives!("{{a | gt b}} {{c | lt a}}", a = (1_u64 << 53) + 1, b = 2_f64.powi(53), c = -1 => "true true");
    gives!("{{#all}}{{#. | eq one}}[{{.}}]{{/.}}{{^. | eq one}}{{.}}{{/. | eq one}}{{/all}}", all = ["a", "b"], one = "b" => "a[b]");
}

#[test]
fn fixed_rounds_as_rust_does() {
    let mut bits = 1_u64;
    let random = std::iter::repeat_with(|| {
        bits = bits.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        [f64::from_bits(bits), (bits >> 44) as f64 / 1000.0, (bits >> 50) as f64 / -16.0]
    });
    for x in random.take(3000).flatten().chain([0.0, -0.0, 0.5, 2.5, -0.001, 1e19, f64::INFINITY]) {
        for n in [0, 1, 2, 3, 9, 19, 25] {
            assert_eq!(
                mustache!(template(source = "{{x | fixed n}}", filters), x = x, n = n),
                format!("{x:.n$}")
            );
        }
    }
    gives!("{{a | fixed 2}} {{b | fixed 1}}", a = u64::MAX, b = "9.96" => "18446744073709551615.00 10.0");
}

#[test]
fn json_can_stand_in_a_script() {
    let map =
        || BTreeMap::from([("<k>", (1.5, Ipv4Addr::LOCALHOST, [Some("'&\u{2028}\"\n"), None]))]);
    gives!("{{{a | json}}}", a = map() => r#"{"\u003ck\u003e":[1.5,"127.0.0.1",["\u0027\u0026\u2028\"\n",null]]}"#);
}

#[test]
fn filters_work_in_recursion_parents_fragments_and_other_delimiters() {
    #[derive(Context)]
    struct Node {
        n: f32,
        kids: Vec<Node>,
    }
    let tree =
        Node { n: 1.0, kids: vec![Node { n: 2.0, kids: vec![Node { n: 3.0, kids: vec![] }] }] };
    let text = mustache!(
        template(
            source = "<%<frame%><%$body%><%>node%><%/body%><%/frame%>",
            partials(
                frame = "<%n | eq 1%>:<%$body%><%/body%>",
                node = " <%n | fixed 1%><%#kids%><%>node%><%/kids%>"
            ),
            delimiters = "<% %>",
            filters
        ),
        &tree
    );
    assert_eq!(text, "true: 1.0 2.0 3.0");
    let loud = |_: Section<'_>| fragment!(template(source = "{{a | upper}}", filters));
    assert_eq!(mustache!("{{#loud}}{{/loud}}", loud = loud, a = "a&"), "A&amp;");
}

#[test]
fn without_the_option_a_bar_is_part_of_the_name() {
    assert_eq!(mustache!("{{a | upper}}", "a | upper" = "x"), "x");
}

fn plural<'a>(count: u32, one: &'a str, many: &'a str) -> &'a str {
    if count == 1 { one } else { many }
}

fn octets(address: Ipv4Addr) -> [u8; 4] {
    address.octets()
}

fn half(number: i32) -> Result<i32, String> {
    if number % 2 == 0 { Ok(number / 2) } else { Err(format!("{number} is odd")) }
}

#[test]
fn a_function_is_a_filter_for_any_data_and_hides_a_built_in() {
    macro_rules! with {
        ($($data:tt)*) => {
            mustache!(
                template(
                    source = r#"{{n | plural "cup" many}} {{#host | octets}}{{.}};{{/host}} {{n | upper}}"#,
                    filters(plural, octets, upper = half)
                ),
                $($data)*
            )
        };
    }
    let expected = "cups 127;0;0;1; 2";
    assert_eq!(with!(n = 4_u8, many = "cups", host = Ipv4Addr::LOCALHOST), expected);
    assert_eq!(with!(&json!({"n": 4, "many": "cups", "host": "127.0.0.1"})), expected);
}

#[test]
fn a_failure_or_a_value_that_does_not_fit_names_the_tag() {
    #[derive(Template)]
    #[template(source = "{{#a | half}}{{.}}{{/a}}\n{{b | fixed c}}", filters(half))]
    struct Page(serde_json::Value);

    let failures = [
        (json!({"a": 3}), "`{{#a | half}}` at <source>:1:1", "3 is odd"),
        (json!({"a": 1.5}), "<source>:1:1", "is not a `i32`"),
        (json!({}), "<source>:1:1", "there is no value"),
        (json!({"a": 2, "b": "x", "c": 1}), "`{{b | fixed c}}` at <source>:2:1", "takes a number"),
        (json!({"a": 2, "b": 1, "c": 101}), "<source>:2:1", "from 0 to 100"),
    ];
    for (data, place, reason) in failures {
        let Err(Error::Filter { tag, message, .. }) = Page(data).try_render() else {
            panic!("{reason}")
        };
        assert!(tag.contains(place) && message.contains(reason), "{tag}: {message}");
    }
}

#[test]
fn entries_list_a_map_in_its_own_order() {
    let numbers = indexmap::IndexMap::from([(Ipv4Addr::BROADCAST, 1), (Ipv4Addr::LOCALHOST, 0)]);
    assert_eq!(
        mustache!("{{#m.@entries}}{{@key}}={{.}}{{^-last}},{{/-last}}{{/m.@entries}}", m = numbers),
        "255.255.255.255=1,127.0.0.1=0"
    );
    let nested = || BTreeMap::from([("a", BTreeMap::from([("b", 1)]))]);
    gives!("{{#m.@entries}}{{@key}}{{#@entries}}.{{@key}}={{.}}{{/@entries}}{{/m.@entries}}", m = nested() => "a.b=1");
    gives!("{{#m.@entries}}{{.}}{{/m.@entries}}", m = BTreeMap::from([("@entries", "real")]) => "real");
}
