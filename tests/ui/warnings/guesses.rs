#![deny(deprecated)]

use std::{cell::Cell, fmt, net::Ipv4Addr};

use mustache_runtime::{Context, Template};

#[derive(Context)]
struct Host {
    address: Ipv4Addr,
}

#[derive(Context)]
enum Size {
    ExtraLarge,
}

impl fmt::Display for Size {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("Huge")
    }
}

fn repeat(text: &str, count: u8) -> String {
    text.repeat(count.into())
}

#[derive(Template)]
#[template(filters(repeat), methods(gateway, name))]
#[template(source = r#"{{gateway | eq own}} {{name | eq "fine"}} {{name | lt "fine"}}
{{#post}}{{own | eq "::1"}} {{picture "a.png"}} {{list[0]}} {{@key}}{{/post}}
{{#hosts}}{{address | gt own}}{{/hosts}} {{own | eq own}}
{{size | eq "ExtraLrage"}} {{size | eq "Huge"}} {{own | join ", "}} {{#post | and flag}}{{/post}}
{{"a" | repeat 2}} {{"a" | repeat 256}} {{"a" | repeat "two"}}"#)]
struct Page {
    own: Ipv4Addr,
    post: serde_json::Value,
    hosts: Vec<Option<Host>>,
    size: Size,
    flag: Cell<bool>,
}

impl Page {
    fn gateway(&self) -> Ipv4Addr {
        self.own
    }

    fn name(&self) -> &str {
        "fine"
    }
}

fn main() {}
