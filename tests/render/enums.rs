//! Enums: each variant is a name.

use mustache_runtime::{Context, Template, mustache};

use crate::context_types::assert_typed_and_erased;

#[derive(Context)]
struct Admin {
    level: u8,
}

#[derive(Context)]
enum Status {
    Active,
    Banned { reason: &'static str },
    Staff(Admin),
    Strikes(u8),
    Between(u8, u8),
    Groups(Vec<&'static str>),
}

#[test]
fn a_section_tests_and_enters_a_variant() {
    let all = [
        Status::Active,
        Status::Banned { reason: "<spam>" },
        Status::Staff(Admin { level: 3 }),
        Status::Strikes(0),
        Status::Between(1, 2),
        Status::Groups(vec!["a", "b"]),
    ];
    assert_typed_and_erased!(
        "{{#.}}{{#Active}}ok{{/Active}}{{#Banned}}{{reason}}{{/Banned}}{{#Staff}}{{level}}{{/Staff}}\
         {{#Strikes}}{{.}}{{0}}{{/Strikes}}{{#Between}}{{0}}-{{1}}{{/Between}}{{#Groups}}{{#.}}{{.}}{{/.}}{{/Groups}};{{/.}}",
        all,
        "ok;&lt;spam&gt;;3;00;1-2;ab;"
    );
}

#[test]
fn dotted_names_reach_into_a_variant() {
    let statuses = (Status::Banned { reason: "r" }, Status::Staff(Admin { level: 3 }));
    assert_typed_and_erased!(
        "{{0.Banned.reason}}|{{0.Staff.level}}|{{1.Staff.level}}|{{^1.Banned}}free{{/1.Banned}}",
        statuses,
        "r||3|free"
    );
}

#[test]
fn a_variant_prints_its_name() {
    #[derive(Context)]
    #[template(rename_all = "kebab-case")]
    enum Colour {
        SkyBlue,
        #[template(rename = "b&w")]
        Mono,
        #[template(rename_all = "camelCase")]
        Custom {
            hex_code: u8,
        },
    }
    let colours = [Colour::SkyBlue, Colour::Mono, Colour::Custom { hex_code: 9 }];
    assert_typed_and_erased!(
        "{{#.}}{{.}}{{custom.hexCode}} {{/.}}",
        colours,
        "sky-blue b&amp;w custom9 "
    );
}

#[test]
fn another_variant_does_not_fall_through() {
    assert_typed_and_erased!(
        "{{#0}}{{#1}}[{{#Strikes}}outer{{/Strikes}}]{{/1}}{{/0}}",
        (Status::Strikes(1), Status::Active),
        "[]"
    );
}

#[test]
fn generic_and_recursive_enums() {
    #[derive(Template)]
    #[template(
        source = "{{>term}}",
        partials(
            term = "{{Leaf}}{{#Sum}}({{#left}}{{>term}}{{/left}}+{{#right}}{{>term}}{{/right}}){{/Sum}}"
        )
    )]
    enum Term<'a, T: std::fmt::Display> {
        Leaf(&'a T),
        Sum { left: Box<Self>, right: Box<Self> },
    }
    let sum = |left, right| Term::Sum { left: Box::new(left), right: Box::new(right) };
    assert_eq!(sum(Term::Leaf(&1), sum(Term::Leaf(&2), Term::Leaf(&3))).render(), "(1+(2+3))");
}

#[test]
fn a_variant_need_not_use_every_generic_parameter() {
    #[derive(Context)]
    enum Reply<'a, T, const N: usize> {
        Items(&'a [T; N]),
        Failed { code: u16 },
    }
    assert_typed_and_erased!(
        "{{#.}}{{Items.length}}{{Failed.code}};{{/.}}",
        [Reply::Items(&[0, 0]), Reply::Failed { code: 404 }],
        "2;404;"
    );
}

#[test]
fn variants_may_hold_anything_or_be_skipped() {
    #[derive(Context)]
    enum Never {}
    #[derive(Context)]
    enum Job {
        Running(std::sync::Mutex<u8>),
        #[template(skip)]
        Hidden,
    }
    let jobs = [Job::Running(0.into()), Job::Hidden];
    assert_eq!(
        mustache!(
            "{{#jobs}}{{#Running}}busy{{/Running}}{{Hidden}}{{/jobs}}{{never}}",
            jobs = jobs,
            Hidden = "!",
            never = None::<Never>
        ),
        "busy!!"
    );
}
