//! Completion, hover, definitions, and mistakes of syntax while typing.

use std::fs;

use serde_json::{Value, json};

use crate::client::Client;
use crate::project::Project;

const PAGE: &str = "site/templates/page.html";
const LIBRARY: &str = r#"use mustache_runtime::{Context, Template};
use store::{Paged, Product as Item};

mustache_runtime::remote! { pub Store; #[template(methods(label))] struct store::Shelf { row: u8 } }

pub mod text {
    pub fn shout(text: &str) -> String { text.to_uppercase() }
    fn hidden() {}
}

/// The cheapest one.
pub fn cheapest(items: &[Item]) -> Option<&Item> { items.first() }

#[derive(Template)]
#[template(path = "page.html", extended, remote = Store, filters(cheapest, text::*), constants(most = 20))]
pub struct Page {
    /// What the tab says.
    title: String,
    items: Vec<Item>,
    paged: Paged<Item>,
    shelf: Option<store::Shelf>,
    stock: std::collections::BTreeMap<String, Item>,
    state: State,
    json: serde_json::Value,
    is_open: bool,
}

#[derive(Context)]
enum State { Open, Closed { reason: String }, Moved(Item), #[template(skip)] Secret }
"#;
const STORE: &str = r#"use mustache_runtime::Context;

#[derive(Context)]
#[template(like_serde, methods(total -> u32))]
#[serde(rename_all = "camelCase")]
pub struct Product {
    /// In cents.
    pub unit_price: u32,
    #[template(rename = "name")]
    pub title: String,
    #[serde(skip)]
    pub cost: u32,
    #[template(flatten)]
    pub size: Size,
}

impl Product {
    /// With tax.
    pub fn total(&self) -> u32 { self.unit_price }
}

#[derive(Context)]
pub struct Size { pub width: u8 }

#[derive(Context)]
pub struct Paged<T> { pub rows: Vec<T> }

pub struct Shelf {
    /// Counted from the door.
    pub row: u8,
    pub unlisted: u8,
}

impl Shelf { pub fn label(&self) -> &str { "" } }
"#;
const OF_PAGE: [&str; 10] =
    ["title", "items", "paged", "shelf", "stock", "state", "json", "is_open", "most", "@root"];
const OF_PRODUCT: [&str; 4] = ["total", "unitPrice", "name", "width"];

fn shop(name: &str) -> Project {
    let project = Project::new(name, "store.path = \"../store\"");
    project.write("store/Cargo.toml", "[package]\nname = \"store\"\nedition = \"2024\"");
    project.write("store/src/lib.rs", STORE);
    project.write("site/src/lib.rs", LIBRARY);
    project.write(PAGE, "");
    project.write(
        "site/templates/layout.html",
        "{{$head}}{{/head}}{{#items}}{{>parts/row}}{{/items}}",
    );
    project.write("site/templates/parts/row.html", "{{$row}}{{/row}}");
    project.write("site/templates/card.html", "{{%args item size=\"small\"}}{{item.name}}");
    project
}

#[test]
fn names_are_offered_from_the_innermost_context_out() {
    let project = shop("offered");
    let (mut client, _) = Client::start(&project, json!({}));
    assert_eq!(client.offers(PAGE, "<p>{{^^"), OF_PAGE);
    let in_list = client.offers(PAGE, "{{%let n=1}}{{#items}}{{#is_open}}{{ti^^}}");
    assert_eq!(in_list[..6], ["n", "total", "unitPrice", "name", "width", "title"]);
    assert!(in_list.contains(&"-last".into()));
    let same_as_the_page = [
        "{{#items}}{{/items}}{{{^^",
        "{{#items}}{{else}}{{?^^",
        "{{?items}}{{title | default ^^}}",
        "{{^state}}{{else #^^",
        "{{#items}}{{#state}}{{/items}}{{ ^^",
        "{{=<% %>=}}<%&^^",
        "{{>card\n  item=(^^",
    ];
    for marked in same_as_the_page {
        assert_eq!(client.offers(PAGE, marked), OF_PAGE, "{marked}");
    }
    for marked in [
        "text^^",
        "{{title}} ^^",
        "{{! ^^",
        "{{title | default \"^^",
        "{{#items as ^^",
        "{{title\n^^",
        "{{json.^^",
    ] {
        assert_eq!(client.offers(PAGE, marked), [""; 0], "{marked}");
    }
    let first = client.ask("completion", PAGE, "🙂{{items.0.un^^}}")[1].take();
    assert_eq!(
        (&first["detail"], &first["textEdit"]["range"]["start"]["character"]),
        (&json!("u32"), &json!(12))
    );
}

#[test]
fn a_value_is_followed_through_dots_sections_filters_and_local_names() {
    let project = shop("followed");
    let (mut client, _) = Client::start(&project, json!({}));
    let products = [
        "{{#items as item}}{{item.^^",
        "{{#paged.rows as row}}{{row.^^",
        "{{%let a=(items | get 1) b=a.^^",
        "{{state.Moved.^^",
        "{{#items | cheapest as it}}{{it.^^",
        "{{#stock.@entries as it}}{{it.^^",
        "{{#json}}{{@root.items.3.^^",
        "{{?title}}{{else #items | take 2 as it}}{{it.^^",
    ];
    for marked in products {
        assert_eq!(client.offers(PAGE, marked), OF_PRODUCT, "{marked}");
    }
    assert_eq!(client.offers(PAGE, "{{^items}}{{else}}{{^^")[..4], OF_PRODUCT);
    assert_eq!(client.offers(PAGE, "{{shelf.^^"), ["label", "row", "Some"]);
    assert_eq!(client.offers(PAGE, "{{state.^^"), ["Open", "Closed", "Moved"]);
    assert_eq!(client.offers(PAGE, "{{#state.Closed}}{{^^")[0], "reason");
    assert_eq!(client.offers(PAGE, "{{items.^^"), ["length", "0"]);
}

#[test]
fn filters_partials_arguments_blocks_and_open_sections_are_offered() {
    let project = shop("others");
    let (mut client, _) = Client::start(&project, json!({}));
    let filters = client.offers(PAGE, "{{title | up^^");
    assert_eq!([&filters[0], &filters[1], filters.last().unwrap()], ["cheapest", "fixed", "shout"]);
    assert!(!filters.contains(&"hidden".into()));
    assert_eq!(client.offers(PAGE, "{{>^^"), ["card", "layout", "parts/row"]);
    assert_eq!(client.offers(PAGE, "{{>card ^^"), ["item", "size"]);
    assert_eq!(client.offers(PAGE, "{{>card item=(items | get 0) s^^}}"), ["size"]);
    assert_eq!(client.offers(PAGE, "{{<layout}}{{$^^"), ["head", "row"]);
    assert_eq!(client.offers(PAGE, "{{#items | take 1}}{{?name}}{{/name}}{{/^^"), ["items"]);
}

#[test]
fn a_partial_and_an_override_have_the_contexts_of_their_uses() {
    let project = shop("uses");
    let (mut client, _) = Client::start(&project, json!({}));
    assert_eq!(
        client.offers(PAGE, "{{%let n=1}}{{<layout}}{{$row}}{{^^")[..3],
        ["n", "total", "unitPrice"]
    );
    assert_eq!(client.offers(PAGE, "{{<layout}}{{$head}}{{^^"), OF_PAGE);
    assert_eq!(client.offers("site/templates/parts/row.html", "{{^^")[..4], OF_PRODUCT);
    let (card, marked) = ("site/templates/card.html", "{{%args item size=1}}{{item.^^");
    client.edit(PAGE, "{{%let n=1}}{{#items as it}}{{>card item=it}}{{/items}}");
    assert_eq!(client.offers(card, marked), OF_PRODUCT);
    assert_eq!(client.offers(card, "{{%args item size=1}}{{^^")[..3], ["size", "item", "title"]);
    // Only what every use has would compile.
    client.edit(PAGE, "{{>card item=items.0}}{{>card item=json}}{{>card item=shelf}}");
    assert_eq!(client.offers(card, marked), [""; 0]);
    // A component that is not used yet still has its own names.
    client.edit(PAGE, "");
    assert_eq!(client.offers(card, "{{%args item size=1}}{{^^"), ["size", "item", "most"]);
}

#[test]
fn hover_gives_the_type_its_owner_and_its_docs() {
    let project = shop("hover");
    let (mut client, _) = Client::start(&project, json!({}));
    let hovers = [
        ("{{ti^^tle}}", "```rust\ntitle: String\n```\n\nA field of `Page`.\n\nWhat the tab says."),
        (
            "{{#items}}{{^^unitPrice | plus 1}}",
            "```rust\nunitPrice: u32\n```\n\nA field of `Product`.\n\nIn cents.",
        ),
        (
            "{{#items}}{{to^^tal}}",
            "```rust\nfn total(&self) -> u32\n```\n\nA method of `Product`.\n\nWith tax.",
        ),
        ("{{sh^^elf.row}}", "```rust\nshelf: Option<store::Shelf>\n```\n\nA field of `Page`."),
        (
            "{{shelf.r^^ow}}",
            "```rust\nrow: u8\n```\n\nA field of `Shelf`.\n\nCounted from the door.",
        ),
        ("{{#paged.rows as it}}{{i^^t.name}}", "```rust\nit: Item\n```\n\nA local name."),
        (
            "{{items | chea^^pest}}",
            "```rust\nfn cheapest(items: &[Item]) -> Option<&Item>\n```\n\nThe cheapest one.",
        ),
    ];
    for (marked, expected) in hovers {
        assert_eq!(client.ask("hover", PAGE, marked)["contents"]["value"], expected, "{marked}");
    }
    assert_eq!(client.ask("hover", PAGE, "{{no^^thing}}"), Value::Null);
}

#[test]
fn a_definition_is_the_field_method_variant_filter_or_local_name() {
    let project = shop("declarations");
    let (mut client, _) = Client::start(&project, json!({}));
    let definitions = [
        ("{{#items}}{{na^^me}}", "store/src/lib.rs", "title: String,"),
        ("{{#items}}{{wi^^dth}}", "store/src/lib.rs", "width: u8 }"),
        ("{{#items}}{{to^^tal}}", "store/src/lib.rs", "total(&self)"),
        ("{{shelf.ro^^w}}", "store/src/lib.rs", "row: u8,"),
        ("{{shelf.la^^bel}}", "store/src/lib.rs", "label(&self)"),
        ("{{#state.Clo^^sed}}", "site/src/lib.rs", "Closed { reason"),
        ("{{title | sh^^out}}", "site/src/lib.rs", "shout(text"),
        ("{{%let one=1}}\n{{o^^ne}}", PAGE, "one=1}}"),
        ("{{>card si^^ze=2}}", "site/templates/card.html", "size=\"small\""),
        ("{{<layout}}{{$r^^ow}}", "site/templates/parts/row.html", "{{$row}}"),
    ];
    for (marked, file, start) in definitions {
        let found = client.ask("definition", PAGE, marked);
        assert_eq!(found["uri"], client.uri(file), "{marked}");
        let text = if file == PAGE {
            marked.into()
        } else {
            fs::read_to_string(project.0.join(file)).unwrap()
        };
        let [line, character] = ["line", "character"]
            .map(|unit| found["range"]["start"][unit].as_u64().unwrap() as usize);
        assert!(
            text.lines().nth(line).unwrap()[character..].starts_with(start),
            "{marked}: {found}"
        );
    }
}

#[test]
fn an_inline_template_has_names_too() {
    let project = shop("in-strings");
    let (mut client, _) = Client::start(&project, json!({}));
    let derived = |options: &str| {
        format!(
            "#[derive(mustache_runtime::Template)] #[template({options})] struct A {{ rows: Vec<store::Size> }}"
        )
    };
    let library = "site/src/lib.rs";
    assert_eq!(
        client.offers(library, &derived(r#"source = "\"\n{{#rows}}{{^^""#))[..2],
        ["width", "rows"]
    );
    assert_eq!(
        client.offers(library, &derived(r#"source = "{{#rows}}{{>p}}", partials(p = "{{^^}}")"#))
            [0],
        "width"
    );
    assert_eq!(
        client.offers(library, r#"fn f() { print!("{}", mustache!("{{^^}}", a = 1, b = 2)) }"#),
        ["a", "b"]
    );
    assert_eq!(client.offers(library, r#"fn f() { print!("{{^^}}") }"#), [""; 0]);
}

#[test]
fn what_is_broken_or_unknown_gives_fewer_hints() {
    let project = shop("fewer");
    let (mut client, _) = Client::start(&project, json!({}));
    fs::remove_file(project.0.join("site/templates/layout.html")).unwrap();
    project.write("store/src/lib.rs", "struct {{{");
    project.write("site/src/loops.rs", b"type A = B; type B = A; \xff");
    assert_eq!(
        client.offers(PAGE, "{{<layout}}{{$row}}{{#items}}{{>page}}{{^^")[..8],
        OF_PAGE[..8]
    );
    assert_eq!(client.offers(PAGE, "{{items.0.^^"), [""; 0]);
    project.write("store/src/lib.rs", STORE.replace("width", "height"));
    assert_eq!(client.offers(PAGE, "{{items.0.h^^")[3], "height");

    let text = "{{%args a=}}{{#items as é | }}🙂{{else # (}}{{>card item=((é.. | \"\\}}{{/}}{{<*a.b}}{{$}}{{=| |=}}|.é.|";
    for (index, _) in text.char_indices() {
        for request in ["completion", "hover", "definition"] {
            client.ask(request, PAGE, &format!("{}^^{}", &text[..index], &text[index..]));
        }
    }
}

#[test]
fn mistakes_of_syntax_are_shown_while_typing() {
    let project = Project::new("typing", "");
    project.write("site/src/lib.rs", "#[derive(mustache_runtime::Template)] #[template(path = \"page.html\")] pub struct Page { a: bool }");
    let (mut client, _) = Client::start(&project, json!({}));
    let brief = |client: &Client<'_>| -> Vec<_> {
        client
            .diagnostics(PAGE)
            .into_iter()
            .map(|(range, _, message)| (range, message.lines().next().unwrap().to_owned()))
            .collect()
    };
    project.write(PAGE, "");
    client.edit(PAGE, "a\n{{#a}}");
    assert_eq!(brief(&client), [([1, 0, 1, 6], "unclosed section `a`".into())]);
    client.edit(PAGE, "{{#a}}{{b}}");
    assert_eq!(brief(&client).len(), 1);
    client.save(PAGE, "{{#a}}{{b}}");
    assert_eq!(brief(&client).len(), 2);
    // The mistake that only Cargo finds stays, and moves with its tag.
    client.edit(PAGE, "{{#a}}{{b}}{{/a}}");
    assert_eq!(brief(&client), [([0, 6, 0, 11], "unknown name `b`: searched `Page`".into())]);
    client.edit(PAGE, "\n{{#a}}{{b}}");
    assert_eq!(brief(&client)[1].0, [1, 6, 1, 11]);
}
