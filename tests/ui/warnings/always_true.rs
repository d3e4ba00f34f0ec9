#![deny(deprecated)]

use mustache_runtime::mustache;
use std::cell::Cell;

fn main() {
    let _ = mustache!("{{#admin}}EDIT{{/admin}}{{#fine}}ok{{/fine}}", admin = Cell::new(false), fine = Some(Cell::new(0)));
}
