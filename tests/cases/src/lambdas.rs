//! The lambda of each case in the specification's lambda module, named after the case.
//!
//! Where the specification's lambda returns template text, ours returns a compiled fragment.

#![allow(dead_code, reason = "they are only used when there are case files")]

use std::cell::Cell;

use mustache_runtime::{Fragment, Section, fragment};

pub fn interpolation() -> impl Fn() -> &'static str {
    || "world"
}

pub fn interpolation_expansion() -> impl Fn() -> Fragment<'static> {
    || fragment!("{{planet}}")
}

pub fn interpolation_alternate_delimiters() -> impl Fn() -> Fragment<'static> {
    || fragment!("|planet| => {{planet}}")
}

pub fn interpolation_multiple_calls() -> impl Fn() -> u32 {
    let calls = Cell::new(0);
    move || {
        calls.set(calls.get() + 1);
        calls.get()
    }
}

pub fn escaping() -> impl Fn() -> char {
    || '>'
}

pub fn section() -> impl Fn(Section<'_>) -> &'static str {
    |section| if section.source() == "{{x}}" { "yes" } else { "no" }
}

pub fn section_expansion() -> impl Fn(Section<'_>) -> Fragment<'static> {
    |section| fragment!("{{{body}}}{{planet}}{{{body}}}", body = section.render())
}

pub fn section_alternate_delimiters() -> impl Fn(Section<'_>) -> Fragment<'static> {
    |section| {
        fragment!(
            template(source = "|&body|{{planet}} => |planet||&body|", delimiters = "| |"),
            body = section.render()
        )
    }
}

pub fn section_multiple_calls() -> impl Fn(&str) -> String {
    |body| format!("__{body}__")
}

pub fn inverted_section() -> impl Fn(&str) -> bool {
    |_| false
}
