#![deny(deprecated)]

use std::net::Ipv4Addr;

use mustache_runtime::mustache;

mod text {
    pub fn upper(text: &str) -> String { text.to_ascii_uppercase() }
}

struct Label;

impl std::str::FromStr for Label {
    type Err = ();
    fn from_str(_: &str) -> Result<Self, ()> { Ok(Self) }
}

impl std::fmt::Display for Label {
    fn fmt(&self, to: &mut std::fmt::Formatter<'_>) -> std::fmt::Result { to.write_str("label") }
}

fn own(_: Label) -> u8 { 1 }

fn main() {
    let (ip, json) = (Ipv4Addr::LOCALHOST, serde_json::json!({}));
    let _ = mustache!(template(source = "{{#json}}{{ip | lt next}}{{/json}}", filters), json = json, ip = ip);
    let _ = mustache!(template(source = "{{a | eq 1 | or b | eq 2}}", filters), a = 1, b = 2);
    let _ = mustache!(template(source = "{{a | upper}}", filters(text::*)), a = "a");
    let _ = mustache!(template(source = "{{label | own}}", filters(own)), label = Label);
}
