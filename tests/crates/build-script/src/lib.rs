//! Using what the build script wrote.

#![cfg(test)]
#![forbid(unsafe_code)]
#![deny(warnings, clippy::pedantic)]

use mustache_runtime::{Context, Template};

#[derive(Template)]
#[template(path = "écrit.mustache", dir = "$OUT_DIR/mes vues")]
struct Team<'a> {
    #[template(rename = "team")]
    title: &'a str,
    people: Vec<Person>,
}

#[derive(Context)]
struct Person {
    name: &'static str,
}

include!(concat!(env!("OUT_DIR"), "/list.rs"));

#[test]
fn generated_function_and_generated_template() {
    let team = Team { title: "R&D", people: vec![Person { name: "A" }, Person { name: "B" }] };
    assert_eq!(render_list(&team).unwrap(), "- A (R&amp;D)\n- B (R&amp;D)\n");
    assert_eq!(team.render(), "written for R&amp;D");
}
