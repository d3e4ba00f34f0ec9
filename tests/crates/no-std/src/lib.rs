//! Generated code with `alloc` alone, and with the runtime under other names.

#![no_std]

extern crate alloc;

use alloc::{string::String, vec::Vec};

use views::{Context, Template, mustache};

mod facade {
    pub use views as engine;
}

#[derive(Template)]
#[template(source = "{{#rows}}{{name}}={{value}};{{/rows}}", crate = views)]
struct Table {
    rows: Vec<Row>,
}

#[derive(Context)]
#[template(crate = "crate::facade::engine")]
struct Row {
    name: &'static str,
    value: f32,
}

/// Renders a table of one row.
#[must_use]
pub fn table(name: &'static str, value: f32) -> String {
    let table = Table { rows: [Row { name, value }].into() };
    mustache!(template(source = "[{{table}}]", crate = facade::engine), table = table)
}

#[test]
fn renders_without_std() {
    assert_eq!(
        table("a name that is long enough for <blocks>", 0.5),
        "[a name that is long enough for &lt;blocks&gt;=0.5;]"
    );
}
