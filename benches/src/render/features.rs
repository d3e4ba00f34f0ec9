//! A workload for each feature that a page may use in a loop, beside the quickest way in Sailfish.

use std::cell::RefCell;
use std::collections::{BTreeMap, HashMap};
use std::fmt;
use std::hint::black_box;

use mustache_runtime::{Context, Escaper, Fragment, Section, Template, fragment};
use sailfish::runtime::{Buffer, Render as _};

use crate::data::{Comment, Data, Post, Product};
use crate::pair::{page, pair};
use crate::people::{Person, Role, shortened};
use crate::workloads::{Workload, leak};

#[rustfmt::skip]
pub fn all() -> Vec<Workload> {
    let (mut data, mut rng) = (Data::new(), fastrand::Rng::with_seed(1));
    let products: &[_] = leak((0..200).map(|_| data.product()).collect::<Vec<_>>());
    let counts = leak(products.iter().map(|it| (it.name.clone(), it.views)).collect());
    let words = leak(["edit", "delete", "save"].map(|key| (key, translate(key))).into());
    let cards = each(products, |it| Card { sku: it.sku, name: &it.name, views: it.views });
    let theirs = each(products, |it| SailfishCard { sku: it.sku, name: &it.name, views: it.views });
    let events = each(products, |it| match it.sku % 3 {
        0 => Event::Joined { name: &it.name },
        1 => Event::Paid(it.views),
        _ => Event::Left,
    });
    let blocks = each(products, |it| Block { kind: ["heading", "quote", "text"][it.views as usize % 3], text: &it.name });
    let points = each(products, |_| (rng.f64() * 360.0 + 1.0, rng.f64() * 180.0 + 1.0));
    let people = each(products, |it| Person::new(it.views as usize));
    let mut all = vec![
        page!("lambda-text", "sailfish/features/lambda-text.stpl",
            r#"<ul>{{#products}}<li>{{name}} <a href="/edit/{{sku}}">{{#t}}Edit{{/t}}</a> <a href="/drop/{{sku}}">{{#t}}Delete{{/t}}</a></li>{{/products}}</ul>"#, [], { products: &'static [Product] = products, t: fn(&str) -> String = translate }),
        page!("lambda-body", "sailfish/features/lambda-body.stpl",
            r#"<ul>{{#products}}<li>{{sku}}: {{#t}}Buy {{name}}{{/t}}</li>{{/products}}</ul>"#, [], { products: &'static [Product] = products, t: fn(&str) -> String = translate }),
        page!("lambda-section", "sailfish/features/lambda-section.stpl",
            r#"<ul>{{#products}}<li>{{name}} <a href="/edit/{{sku}}">{{#key}}Edit{{/key}}</a></li>{{/products}}</ul>"#, [], { products: &'static [Product] = products, key: fn(Section<'_>) -> &'static str = |section| word(section.source()), word: fn(&str) -> &'static str = word }),
        page!("lambda-value", "sailfish/features/lambda-value.stpl",
            r#"<ul>{{#products}}<li>{{name}}: {{views}} views, {{rate}}% tax</li>{{/products}}</ul>"#, [], { products: &'static [Product] = products, rate: fn() -> u32 = || 19 }),
        page!("fragments", "sailfish/features/fragments.stpl",
            r#"<ul>{{#products}}<li>{{#link}}{{/link}} {{views}} views</li>{{/products}}</ul>"#, [], { products: &'static [Product] = products, link: fn(Section<'_>) -> Fragment<'static> = link, linked: fn(&Product) -> String = linked }),
        page!("entries", "sailfish/features/entries.stpl",
            r#"<dl>{{#counts.@entries}}<dt>{{@key}}</dt><dd>{{.}}</dd>{{/counts.@entries}}</dl>"#, [], { counts: &'static BTreeMap<String, u32> = counts }),
        page!("map-names", "sailfish/features/map-names.stpl",
            r#"<ul>{{#products}}<li>{{name}} <a href="/edit/{{sku}}">{{t.edit}}</a> {{views}}</li>{{/products}}</ul>"#, [], { products: &'static [Product] = products, t: &'static HashMap<&'static str, String> = words }),
        page!("nested", "sailfish/features/nested.stpl",
            r#"<div>{{#cards}}{{.}}{{/cards}}</div>"#, [], { cards: &'static [Card] = cards, theirs: &'static [SailfishCard] = theirs }),
        page!("enums", "sailfish/features/enums.stpl",
            r#"<ul>{{#events}}<li>{{#Joined}}{{name}} joined{{/Joined}}{{#Paid}}paid {{.}}{{/Paid}}{{#Left}}left{{/Left}}</li>{{/events}}</ul>"#, [], { events: &'static [Event] = events }),
        page!("methods", "sailfish/features/methods.stpl",
            r#"<ul>{{#products}}<li>{{name}}: {{cents}} cents{{#is_popular}} <b>Popular</b>{{/is_popular}}</li>{{/products}}</ul>"#, [], { products: &'static [Product] = products }),
        page!("typed-filters", "sailfish/features/typed-filters.stpl",
            r#"<ul>{{#products}}<li>{{name | first_word}}: {{. | times 3}} for three, page {{views | plus 1}}</li>{{/products}}</ul>"#, [filters(first_word, Product::times)], { products: &'static [Product] = products }),
        page!("text-filters", "sailfish/features/text-filters.stpl",
            r#"<ul>{{#people}}<li><b>{{name | upper}}</b> {{about | truncate 40}} <i>{{skills | join ", "}}</i></li>{{/people}}</ul>"#, [filters], { people: &'static [Person] = people }),
        page!("comparisons", "sailfish/features/comparisons.stpl",
            r#"<ul>{{#people}}<li>{{name}}{{#rating | gt 4.5}} top{{/rating}}{{#role | eq "Owner"}} owner{{/role}}, {{teams | get team}}</li>{{/people}}</ul>"#, [filters], { people: &'static [Person] = people, teams: &'static [&'static str] = &["Sales", "Support", "R&D"] }),
        page!("scalars", "sailfish/features/scalars.stpl",
            r#"<ul>{{#people}}<li aria-selected="{{is_chosen}}" data-role="{{role}}">{{initial}}. {{name}}</li>{{/people}}</ul>"#, [], { people: &'static [Person] = people }),
        page!("source-code", "sailfish/features/source-code.stpl",
            r#"enum Product { {{#products}}{{name}} = {{sku}}{{^-last}}, {{/-last}}{{/products}} }"#, [escape = "none"], { products: &'static [Product] = products }),
        page!("json", "sailfish/features/json.stpl",
            r#"[{{#products}}{"sku": {{sku}}, "name": "{{name}}", "about": "{{description}}"},{{/products}}0]"#, [escape = "json"], { products: &'static [Product] = products }),
        page!("own-escaper", "sailfish/features/own-escaper.stpl",
            r#"{{#products}}{{name}},{{description}};{{/products}}"#, [escape = Csv], { products: &'static [Product] = products }),
        page!("links", "sailfish/features/links.stpl",
            r#"<ul>{{#products}}<li><a href="/find?q={{name}}&amp;sku={{sku}}" title="{{description}}">{{name}}</a></li>{{/products}}</ul>"#, [escape = "contextual"], { products: &'static [Product] = products }),
        page!("dynamic", "sailfish/features/dynamic.stpl",
            r#"{{#blocks}}{{>*kind}}{{/blocks}}"#, [dynamic_partials = ["heading", "quote", "text"], partials(heading = "<h2>{{text}}</h2>", quote = "<q>{{text}}</q>", text = "<p>{{text}}</p>")], { blocks: &'static [Block] = blocks }),
        page!("floats", "sailfish/features/floats.stpl",
            r#"{{#points}}<circle cx="{{0}}" cy="{{1}}"/>{{/points}}"#, [], { points: &'static [(f64, f64)] = points }),
    ];
    all.push(borrowed_tree(leak(data.comment(4))));
    all.extend(destinations(&mut data));
    all
}

fn each<T>(products: &'static [Product], item: impl FnMut(&'static Product) -> T) -> &'static [T] {
    products.iter().map(item).collect::<Vec<_>>().leak()
}

fn word(key: &str) -> &'static str {
    if key.eq_ignore_ascii_case("edit") { "Bearbeiten" } else { "Löschen" }
}

fn translate(key: &str) -> String {
    if key.len() > 6 { key.replacen("Buy", "Kaufe", 1) } else { word(key).into() }
}

fn escaped_after(start: &str, text: &str) -> String {
    let mut buffer = Buffer::with_capacity(128);
    buffer.push_str(start);
    text.render_escaped(&mut buffer).unwrap();
    buffer.into_string()
}

fn link(_: Section<'_>) -> Fragment<'static> {
    fragment!(r#"<a href="/p/{{sku}}">{{name}}</a>"#)
}

/// Sailfish has no fragments, so its function takes the product and gives the text.
fn linked(product: &Product) -> String {
    #[derive(sailfish::Template)]
    #[template(path = "sailfish/features/link.stpl")]
    struct Link<'a> {
        product: &'a Product,
    }
    sailfish::Template::render(&Link { product }).unwrap()
}

fn first_word(text: &str) -> &str {
    text.split(' ').next().unwrap_or(text)
}

fn percent_encode(text: &str, to: &mut Buffer) {
    for byte in text.bytes() {
        if byte.is_ascii_alphanumeric() || matches!(byte, b'-' | b'.' | b'_' | b'~') {
            to.push(byte.into());
        } else {
            let digit = |digit: u8| char::from(b"0123456789ABCDEF"[usize::from(digit)]);
            ['%', digit(byte >> 4), digit(byte & 15)]
                .into_iter()
                .for_each(|character| to.push(character));
        }
    }
}

struct Csv;

impl Escaper for Csv {
    fn escape(text: &str, out: &mut dyn fmt::Write) -> fmt::Result {
        out.write_str("\"")?;
        for (index, piece) in text.split('"').enumerate() {
            if index > 0 {
                out.write_str("\"\"")?;
            }
            out.write_str(piece)?;
        }
        out.write_str("\"")
    }
}

#[derive(sailfish::Template)]
#[template(path = "sailfish/features/card.stpl")]
struct SailfishCard {
    sku: u64,
    name: &'static str,
    views: u32,
}

#[derive(Template)]
#[template(source = r#"<article id="p{{sku}}"><h2>{{name}}</h2><p>{{views}} views</p></article>"#)]
struct Card {
    sku: u64,
    name: &'static str,
    views: u32,
}

#[derive(Context)]
enum Event {
    Joined { name: &'static str },
    Paid(u32),
    Left,
}

#[derive(Context)]
struct Block {
    kind: &'static str,
    text: &'static str,
}

fn borrowed_tree(comment: &'static Comment) -> Workload {
    macro_rules! thread {
        ($(#[$attribute:meta])* $name:ident) => {
            $(#[$attribute])*
            struct $name<'a> { id: u32, author: &'a str, text: &'a str, replies: Vec<$name<'a>> }

            impl<'a> From<&'a Comment> for $name<'a> {
                fn from(Comment { id, author, text, replies }: &'a Comment) -> Self {
                    Self { id: *id, author, text, replies: replies.iter().map(Self::from).collect() }
                }
            }
        };
    }
    thread!(
        #[derive(Template)]
        #[template(path = "mustache/tree.mustache")]
        Ours
    );
    thread!(
        #[derive(sailfish::Template)]
        #[template(path = "sailfish/features/thread.stpl")]
        Sailfish
    );
    let (ours, sailfish) = (Ours::from(comment), Sailfish::from(comment));
    pair(
        "borrowed-tree",
        move || black_box(&ours).render(),
        move || sailfish::Template::render(black_box(&sailfish)).unwrap(),
    )
}

/// Comments to a writer, into a buffer that is kept, and as a page of several megabytes.
fn destinations(data: &mut Data) -> [Workload; 3] {
    #[derive(Template)]
    #[template(path = "mustache/posts.mustache")]
    struct Ours {
        posts: &'static [Post],
    }

    #[derive(sailfish::Template)]
    #[template(path = "sailfish/posts.stpl")]
    struct Sailfish {
        posts: &'static [Post],
    }

    let [few, many] = [200, 40_000].map(|count| &*data.posts(count, 10..=120, 60).leak());
    let (ours, sailfish) = (leak(Ours { posts: few }), leak(Sailfish { posts: few }));
    let (bytes, string, buffer) = (
        leak(RefCell::new(Vec::new())),
        RefCell::new(String::new()),
        leak(RefCell::new(Buffer::new())),
    );
    let render_to = move || {
        let mut buffer = buffer.borrow_mut();
        buffer.clear();
        sailfish::Template::render_to(black_box(sailfish), &mut buffer).unwrap();
        buffer
    };
    // Only the start goes back for the engines to be compared, since a copy would hide the difference.
    let start = |text: &[u8]| String::from_utf8_lossy(&text[..16]).into_owned();
    let written = move |write: &dyn Fn(&mut Vec<u8>)| {
        let mut bytes = bytes.borrow_mut();
        bytes.clear();
        write(&mut bytes);
        start(black_box(&bytes))
    };
    let render_into = move || {
        let mut string = string.borrow_mut();
        string.clear();
        black_box(ours).render_into(&mut string).unwrap();
        start(black_box(string.as_bytes()))
    };
    [
        pair(
            "write-to",
            move || written(&|bytes| black_box(ours).write_to(bytes).unwrap()),
            move || written(&|bytes| bytes.extend_from_slice(render_to().as_str().as_bytes())),
        ),
        pair("render-into", render_into, move || start(black_box(render_to().as_str().as_bytes()))),
        pair(
            "megabytes",
            move || black_box(Ours { posts: many }).render(),
            move || sailfish::Template::render(&black_box(Sailfish { posts: many })).unwrap(),
        ),
    ]
}
