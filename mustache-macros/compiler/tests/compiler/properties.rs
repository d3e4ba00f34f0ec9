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

proptest! {
    #![proptest_config(ProptestConfig { cases: 1500, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_template(main in template(), a in template(), b in template()) {
        invariants::check(&main, [&a, &b]);
    }
}
