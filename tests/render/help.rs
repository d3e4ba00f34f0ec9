//! Each form that a help proposes gives the page that its reader wanted.

use mustache_compiler::{Options, compile};
use mustache_runtime::{Context, mustache};
use serde_json::json;

/// The errors of a template, or else its code, which has the messages that rustc would give.
fn messages(source: &str, is_extended: bool) -> String {
    let mut options = Options::default();
    (options.filters, options.extended) = (Some(<_>::default()), is_extended);
    match compile(source, &options) {
        Ok(code) => code.to_function("render", "Data").replace("{{{{", "{{").replace("}}}}", "}}"),
        Err(errors) => errors.to_string(),
    }
}

/// Asserts that the help for a mistake has a form, and that the mended template gives a page.
macro_rules! assert_helps {
    ($mistake:literal, $form:literal, $mended:literal => $page:literal) => {{
        for is_extended in [false, true] {
            let messages = messages($mistake, is_extended);
            assert!(messages.contains($form), "{messages}");
        }
        assert!($form.split('…').all(|part| $mended.contains(part)));
        let data = json!({"toys": ["top", "kite"], "ports": {"ssh": 22, "web": 80}, "name": "page", "user": {"name": "<Al>"}});
        assert_eq!(mustache!(template(extended, source = $mended), &data), $page);
    }};
}

#[test]
fn the_helpers_of_handlebars() {
    assert_helps!("{{#if toys}}!{{/if}}", "{{?toys}}…{{/toys}}", "{{?toys}}!{{/toys}}" => "!");
    assert_helps!("{{#if user}}{{name}}{{/if}}", "{{?user}}…{{/user}}", "{{?user}}{{name}}{{/user}}" => "page");
    assert_helps!("{{#unless pets}}-{{/unless}}", "{{^pets}}…{{/pets}}", "{{^pets}}-{{/pets}}" => "-");
    assert_helps!("{{#with user}}{{name}}{{/with}}", "{{#user}}…{{/user}}", "{{#user}}{{name}}{{/user}}" => "&lt;Al&gt;");
    assert_helps!("{{#each toys}}*{{/each}}", "{{#toys}}…{{/toys}}", "{{#toys}}*{{/toys}}" => "**");
    assert_helps!("{{#each toys as |toy|}}{{toy}}{{/each}}", "{{#toys as toy}}…{{/toys}}", "{{#toys as toy}}{{toy}}{{/toys}}" => "topkite");
    assert_helps!("{{#each ports}}{{@key}}{{/each}}", "{{#ports.@entries}}…{{/ports.@entries}}",
        "{{#ports.@entries}}{{@key}}{{/ports.@entries}}" => "sshweb");
}

#[test]
fn the_forms_of_jinja_and_rust() {
    assert_helps!("{{user.name | safe}}", "{{{user.name}}}", "{{{user.name}}}" => "<Al>");
    assert_helps!("{{toys.len}}", "toys.length", "{{toys.length}}" => "2");
    assert_helps!("{{#toys.is_empty}}-{{/toys.is_empty}}", "{{^toys}}…{{/toys}}", "{{^toys}}-{{/toys}}" => "");
    assert_helps!("{{#toys}}{{loop.index}}{{/toys}}", "-index", "{{#toys}}{{-index}}{{/toys}}" => "12");
    assert_helps!("{{#toys}}{{loop.index0}}{{/toys}}", "@index", "{{#toys}}{{@index}}{{/toys}}" => "01");
    assert_helps!("{{#toys}}{{loop.first}}{{/toys}}", "-first", "{{#toys}}{{-first}}{{/toys}}" => "truefalse");
    assert_helps!("{{#toys}}{{loop.last}}{{/toys}}", "-last", "{{#toys}}{{-last}}{{/toys}}" => "falsetrue");
}

#[test]
fn the_names_of_outer_contexts() {
    assert_helps!("{{#toys}}{{@../index}}{{/toys}}", "{{%let row=@index}}",
        "{{#toys}}{{%let row=@index}}{{#toys}}{{row}}{{/toys}}{{/toys}}" => "0011");
    assert_helps!("{{#user}}{{../name}}{{/user}}", "@root.", "{{#user}}{{@root.name}}{{/user}}" => "page");
    assert_helps!("{{#user}}{{name | eq name}}{{/user}}", "@root.", "{{#user}}{{name | eq @root.name}}{{/user}}" => "false");
    assert_helps!("{{#ports}}{{@key}}{{/ports}}", "@entries", "{{#ports.@entries}}{{@key}}{{/ports.@entries}}" => "sshweb");
}

#[test]
fn the_ways_to_keep_a_type() {
    use std::net::Ipv4Addr;

    #[derive(Context)]
    #[template(methods(next -> Ipv4Addr))]
    struct Host {
        address: Ipv4Addr,
    }
    impl Host {
        fn next(&self) -> Ipv4Addr {
            Ipv4Addr::from_bits(self.address.to_bits() + 1)
        }
    }
    let address = Ipv4Addr::new(10, 0, 0, 10);
    let text = mustache!(
        template(
            filters,
            source = r#"{{host.next | gt "10.0.0.9"}} {{#post}}{{@root.host.address | gt "10.0.0.9"}}{{/post}} {{map | get "a" | gt "10.0.0.9"}} {{#rows}}{{#.}}{{address | gt "10.0.0.9"}}{{/.}}{{/rows}}"#
        ),
        host = Host { address },
        post = json!({}),
        map = std::collections::BTreeMap::from([("a", address)]),
        rows = [Some(Host { address }), None]
    );
    assert_eq!(text, "true true true true");
}
