//! The crate `handlebars`.

use handlebars::Handlebars;
use mustache_runtime::{Serde, mustache};
use serde_json::{Value, json};

fn data() -> Value {
    json!({
        "name": "page", "on": true, "off": false, "zero": 0, "price": 6.0, "signs": "<'=`>", "key": "b",
        "items": [{"name": "cup"}, {}], "words": ["x", "y"], "map": {"a": 1, "b": 2}, "nothing": {}, "user": {"name": "Guest"},
    })
}

fn theirs(template: &str) -> String {
    Handlebars::new().render_template(template, &data()).unwrap()
}

/// Each row is their template, then ours, then the text of both.
macro_rules! rows {
    ($($test:ident: $theirs:literal, $ours:literal => $text:literal;)*) => {$(
        #[test]
        fn $test() {
            let ours = mustache!(
                template(source = $ours, extended, partials(card = "[{{size}}]", frame = "<{{$body}}{{/body}}>")),
                &data()
            );
            assert_eq!((theirs($theirs).as_str(), ours.as_str()), ($text, $text));
        }
    )*};
}

rows! {
    conditions: "{{#if off}}a{{else if on}}b{{else}}c{{/if}}{{#unless off}}d{{/unless}}{{#if zero}}e{{/if}}",
        "{{?off}}a{{else ?on}}b{{else}}c{{/off}}{{^off}}d{{/off}}{{?zero}}e{{/zero}}" => "bd";
    lists: "{{#each words}}{{@index}}{{this}}{{@first}}{{@last}}{{/each}}",
        "{{#words}}{{@index}}{{.}}{{@first}}{{@last}}{{/words}}" => "0xtruefalse1yfalsetrue";
    named_items: "{{#each words as |word|}}{{word}}{{/each}}", "{{#words as word}}{{word}}{{/words}}" => "xy";
    with: "{{#with user}}{{name}} {{@root.name}}{{/with}}", "{{#user}}{{name}} {{@root.name}}{{/user}}" => "Guest page";
    outer_names: "{{#each items}}{{../name}}{{/each}}", "{{#items as _item}}{{name}}{{/items}}" => "pagepage";
    own_names: "{{#each items}}[{{this.name}}|{{name}}]{{/each}}", "{{#items as item}}[{{item.name}}|{{item.name}}]{{/items}}" => "[cup|cup][|]";
    entries: "{{#each map}}{{@key}}{{this}}{{/each}}", "{{#map.@entries}}{{@key}}{{.}}{{/map.@entries}}" => "a1b2";
    indexes: "{{words.[1]}}{{lookup map key}}{{len words}}", "{{words.1}}{{map | get key}}{{words | length}}" => "y22";
    comparisons: r#"{{#if (eq key "b")}}a{{/if}}{{#if (and on (gt price 5))}}b{{/if}}"#,
        r#"{{?key | eq "b"}}a{{/key}}{{?on | and (price | gt 5)}}b{{/on}}"# => "ab";
    literal_braces: r"\{{name}}", "{{=[ ]=}}{{name}}[={{ }}=]" => "{{name}}";
    inline_partials: r#"{{#*inline "card"}}[{{size}}]{{/inline}}{{> card size=2}}"#, "{{>card size=2}}" => "[2]";
    partial_blocks: r#"{{#*inline "frame"}}<{{> @partial-block}}>{{/inline}}{{#> frame}}a{{/frame}}"#,
        "{{<frame}}{{$body}}a{{/body}}{{/frame}}" => "<a>";
    empty_maps: "{{#if nothing}}a{{else}}b{{/if}}", "{{?nothing.@entries}}a{{else}}b{{/nothing.@entries}}" => "b";
    trimming_and_comments: "a {{~name~}} b{{!-- c --}}", "a {{~name~}} b{{! c }}" => "apageb";
}

#[test]
fn the_same_tags_can_give_another_text() {
    assert_eq!(mustache!("{{#items}}[{{name}}]{{/items}}", &data()), "[cup][page]");
    assert_eq!(mustache!("{{#nothing}}a{{/nothing}}", &data()), "a");
    assert_eq!(
        (theirs("{{signs}}"), mustache!("{{signs}}", &data())),
        ("&lt;&#x27;&#x3D;&#x60;&gt;".into(), "&lt;&#39;=`&gt;".into())
    );
    assert_eq!((theirs("{{price}}"), mustache!("{{price}}", &data())), ("6.0".into(), "6".into()));
}

#[test]
fn a_hash_map_is_sorted_there() {
    let map: std::collections::HashMap<_, _> =
        ('a'..='z').map(|key| (key.to_string(), 0)).collect();
    let (sorted, unsorted): (String, String) =
        (('a'..='z').collect(), map.keys().cloned().collect());
    assert_eq!(
        Handlebars::new().render_template("{{#each this}}{{@key}}{{/each}}", &map).unwrap(),
        sorted
    );
    assert_eq!(mustache!("{{#map.@entries}}{{@key}}{{/map.@entries}}", map = &map), unsorted);
    let tree: std::collections::BTreeMap<_, _> = map.iter().collect();
    assert_eq!(mustache!("{{#map.@entries}}{{@key}}{{/map.@entries}}", map = Serde(&tree)), sorted);
}

#[test]
fn strict_mode_checks_json_there() {
    let mut strict = Handlebars::new();
    strict.set_strict_mode(true);
    assert!(strict.render_template("{{missing}}", &data()).is_err());
    assert_eq!(mustache!("{{missing}}", &data()), "");
}
