//! The invariants, on seeded random templates.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::invariants;

/// Text made mostly of tags and pieces of tags.
fn template() -> impl Strategy<Value = String> {
    let tag = r"\{\{ ?[#^/$<>&!]?(a|b|a\.b|\.|\*a|if a)\}\}";
    let element = r"\{\{#a\}\} ?\n?\{\{>[ab]\}\}\n?\{\{/a\}\}|\{\{<a\}\}\{\{\$b\}\}\n? ?x\n?\{\{/b\}\}\{\{/a\}\}|\{\{\$b\}\}\n?\{\{/b\}\}";
    let filtered =
        r#"\{\{a ?\| ?(fixed|eq|own|json|up)( (2|-1\.5|a\.b|true|"\\"\}?"?)){0,2}( \| url)?\}\}"#;
    let piece = prop_oneof![1 => filtered, 1 => "<a href=\"|<script>", 2 => tag, 2 => element, 3 => r#"[ \t\n\r"\\é]{1,3}"#, 1 => r"[{}=|*]{1,3}|\{\{=\| \|=\}\}"];
    prop::collection::vec(piece, 0..8).prop_map(|pieces| pieces.concat())
}

/// Forms of the option `extended`, which are mostly well formed so that they reach the later stages.
fn extended_template() -> impl Strategy<Value = String> {
    let value = r#"(a|b|a\.b|\.|-index|none|1|true|"x"|\((a|b|"x") \| (url|json|not|own|take b|concat a 1|default \(a \| url\)|contains b)\))"#;
    let leaf = format!(
        r#"\{{\{{(a|b\.a|-last|a \| (eq|default|own) {value}|%let [ab]={value}|>\*?[ab]( a={value})?( b={value})?|>@super)\}}\}}|<a href="|">|\n |[()"]"#
    );
    let tree =
        prop::string::string_regex(&leaf).unwrap().boxed().prop_recursive(3, 12, 3, |inner| {
            let body =
                || prop::collection::vec(inner.clone(), 0..3).prop_map(|parts| parts.concat());
            let section = (
                r"#a( \| take 1)?( as [ab])?|[?^]a",
                body(),
                r"(\{\{else( \?b| #b as a)?\}\})?",
                body(),
            );
            let parent = (r"( a=b)?( b=1)?", body());
            prop_oneof![
                section.prop_map(|(tag, first, middle, last)| [
                    "{{", &tag, "}}", &first, &middle, &last, "{{/a}}"
                ]
                .concat()),
                parent.prop_map(|(arguments, body)| [
                    "{{<b",
                    &arguments,
                    "}}{{$b}}",
                    &body,
                    "{{/b}}{{/b}}"
                ]
                .concat()),
                body().prop_map(|body| ["{{$b}}", &body, "{{/b}}"].concat()),
            ]
        });
    (r#"(\{\{%args a=none b="y"\}\})?"#, prop::collection::vec(tree, 0..3))
        .prop_map(|(declaration, parts)| declaration + &parts.concat())
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 1000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_template(main in template(), a in template(), b in template()) {
        invariants::check(&main, [&a, &b]);
    }

    #[test]
    fn any_extended_template(main in extended_template(), a in extended_template(), b in extended_template()) {
        invariants::check(&main, [&a, &b]);
    }
}
