//! Generated code in edition 2021, in a member of a workspace, under strict lints.

#![cfg(test)]
#![forbid(unsafe_code)]
#![deny(warnings, unused_qualifications, unreachable_pub, rust_2018_idioms, clippy::pedantic)]

mod everything;
mod surroundings;

#[test]
fn templates_are_found_from_the_member() {
    assert_eq!(
        mustache_runtime::mustache!(template(path = "member.mustache"), place = "here"),
        "from here"
    );
}
