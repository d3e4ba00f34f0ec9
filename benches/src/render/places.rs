//! Each place of contextual escaping, with strings and with values that have only `Display`.
//!
//! Sailfish cannot tell places apart. It escapes for HTML, and percent-encodes or writes JSON where
//! a page would otherwise be wrong. So it checks no scheme, style or name, where we do.

use std::fmt::{self, Display, Formatter};

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

use crate::pair::page;
use crate::workloads::{Workload, leak};

const UNRESERVED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~');

struct Printed(String);

impl Display for Printed {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

/// The texts before and after the tag of a row.
const fn around_tag(row: &str) -> (&str, &str) {
    let bytes = row.as_bytes();
    let (mut start, mut end) = (0, bytes.len());
    while !(bytes[start] == b'{' && bytes[start + 1] == b'{') {
        start += 1;
    }
    while !(bytes[end - 2] == b'}' && bytes[end - 1] == b'}') {
        end -= 1;
    }
    (row.split_at(start).0, row.split_at(end).1)
}

/// The two workloads of one place. Each has 200 rows, with a number for the `N` in `$value`.
macro_rules! place {
    ($name:literal, $row:literal, $value:literal) => {
        place!($name, $row, $value, "sailfish/places/html.stpl", "sailfish/places/html-printed.stpl")
    };
    ($name:literal, $row:literal, $value:literal, $sailfish:literal, $printed_sailfish:literal) => {{
        const BEFORE: &str = around_tag($row).0;
        const AFTER: &str = around_tag($row).1;
        let values = || (0..200).map(|row| $value.replace('N', &(row * 37).to_string()));
        let strings: &[String] = leak(values().collect::<Vec<_>>());
        let printed: &[Printed] = leak(values().map(Printed).collect::<Vec<_>>());
        [
            page!($name, $sailfish, "{{#values}}{{>row}}{{/values}}",
                [partials(row = $row), extended, escape = "contextual"], { values: &'static [String] = strings }),
            page!(concat!($name, "-printed"), $printed_sailfish, "{{#values}}{{>row}}{{/values}}",
                [partials(row = $row), extended, escape = "contextual"], { values: &'static [Printed] = printed }),
        ]
    }};
}

#[rustfmt::skip]
pub fn all() -> Vec<Workload> {
    Vec::from([
        place!("text", "<li>{{.}}</li>", "Copper kettle N, with a lid"),
        place!("attribute", r#"<li title="{{.}}">a</li>"#, "Copper kettle N, with a lid"),
        place!("url", r#"<a href="{{.}}">a</a>"#, "https://shop.example/items/N?from=list&page=2"),
        place!("relative-url", r#"<a href="{{.}}">a</a>"#, "items/N.html"),
        place!("path", r#"<a href="/items/{{.}}">a</a>"#, "copper-kettle-with-a-lid-N"),
        place!("first-segment", r#"<a href="/{{.}}/items">a</a>"#, "shop-N"),
        place!("query", r#"<a href="/find?q={{.}}">a</a>"#, "copper kettle N",
            "sailfish/places/query.stpl", "sailfish/places/query-printed.stpl"),
        place!("encoded", r#"<a href="/find?{{. | encoded}}">a</a>"#, "q=copper%20kettle&sort=price&page=N"),
        place!("host", r#"<a href="https://{{.}}/">a</a>"#, "shop-N.example"),
        place!("mail", r#"<a href="mailto:{{.}}">a</a>"#, "customer.N@mail.example"),
        place!("srcset", r#"<img srcset="{{.}} 2x">"#, "/pictures/N-large.webp"),
        place!("script-url", r#"<script src="{{.}}"></script>"#, "/static/chunk-N.js"),
        place!("handler", r#"<b onclick="show('{{.}}')">a</b>"#, "Copper kettle N"),
        place!("script-value", "<script>show({{.}})</script>", "Copper kettle N",
            "sailfish/places/json.stpl", "sailfish/places/json-printed.stpl"),
        place!("pattern", "<script>find(/{{.}}/)</script>", "kettleN"),
        place!("style", r#"<b style="color: {{.}}">a</b>"#, "#4fN"),
        place!("declarations", r#"<b style="{{.}}">a</b>"#, "width: Npx; color: teal"),
        place!("style-url", r#"<b style="background: url({{.}})">a</b>"#, "/pictures/N.webp"),
        place!("style-string", "<style>b::after { content: '{{.}}' }</style>", "Kettle N"),
        place!("paint", r#"<svg><path fill="{{.}}"/></svg>"#, "#4fN"),
        place!("comment", "<!-- {{.}} -->", "Copper kettle N"),
        place!("first-line", "<textarea>{{.}}</textarea>", "Copper kettle N, with a lid"),
        place!("name", r#"<b {{.}}="1">a</b>"#, "data-item-N"),
        place!("heading", "<h{{.}}>", "2"),
        place!("delay", r#"<meta http-equiv="refresh" content="{{.}}">"#, "N"),
        place!("trigger", r#"<b hx-trigger="{{.}}">a</b>"#, "every Ns"),
        place!("question", r#"<b hx-confirm="{{.}}">a</b>"#, "Remove kettle N?"),
        place!("setting", r#"<b hx-config="timeout:{{.}}">a</b>"#, "Nms"),
    ])
    .into_flattened()
}
