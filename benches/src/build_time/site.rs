//! A site of 40 pages, as an application would have it, in our language and in Askama's.

use crate::sources::{Engine, Files};

const PAGES: usize = 40;

/// What a site has in place of some of [`WORDS`]. The others are left out.
pub type Additions = &'static [(&'static str, &'static str)];

const WORDS: [&str; 8] = [
    "LAYOUT_TAGS",
    "ROW_TAGS",
    "PAGE_TAGS",
    "ROW_FIELDS",
    "PAGE_FIELDS",
    "OPTIONS",
    "FUNCTIONS",
    "IMPORTS",
];

/// The layout and its partial, and then a page. `«a¦b»` is `a` for us and `b` for Askama.
const LAYOUT: &str = r#"<!doctype html>
<html lang="{{site.language}}"><head><title>«{{$title}}{{title}}{{/title}}¦{% block title %}{{title}}{% endblock %}» · {{site.name}}</title>
<meta name="description" content="{{description}}"><link rel="stylesheet" href="/static/site.css?v={{site.version}}"></head>
<body>«{{>menu}}¦{% include "menu.html" %}»
«{{#notice}}<p class="notice">{{.}}</p>{{/notice}}¦{% if let Some(notice) = notice %}<p class="notice">{{notice}}</p>{% endif %}»
<main>«{{$body}}{{/body}}¦{% block body %}{% endblock %}»</main>LAYOUT_TAGS
<footer>© {{site.year}} {{site.name}} · <a href="mailto:{{site.mail}}">{{site.mail}}</a></footer></body></html>
"#;

const MENU: &str = r#"<nav><a href="/">{{site.name}}</a>
«{{#site.links}}¦{% for link in site.links %}»<a href="{{«¦link.»url}}"«{{#is_new}}¦{% if link.is_new %}» class="new"«{{/is_new}}¦{% endif %}»>{{«¦link.»label}}</a>«{{/site.links}}¦{% endfor %}»
«{{#user}}¦{% if let Some(user) = user %}»<a href="/users/{{«¦user.»id}}">{{«¦user.»name}}</a>«{{/user}}{{^user}}¦{% else %}»<a href="/login">Sign in</a>«{{/user}}¦{% endif %}»</nav>
"#;

const PAGE: &str = r#"«{{<layout}}{{$body}}¦{% extends "layout.html" %}IMPORTS{% block body %}»
<h1>{{title}} NUMBER</h1><p>{{total}} results, page {{page}}</p>
<table>«{{#rows}}¦{% for row in rows %}»<tr id="row-{{«¦row.»id}}">
<td><a href="/itemsNUMBER/{{«¦row.»id}}?page={{page}}">{{«¦row.»nameNUMBER}}</a></td><td>{{«¦row.»summary}}</td><td>{{«¦row.»price}} {{currency}}</td>
<td>«{{#is_active}}¦{% if row.is_active %}»{{«¦row.»stock}} left«{{/is_active}}{{^is_active}}¦{% else %}»none«{{/is_active}}¦{% endif %}»</td>
<td>«{{#note}}{{.}}{{/note}}¦{% if let Some(note) = row.note %}{{note}}{% endif %}»</td>
<td>«{{#tags}}¦{% for tag in row.tags %}»<a href="/tags/{{«¦tag.»slug}}?from={{«¦row.»id}}" title="{{title}}">{{«¦tag.»label}}</a>«{{/tags}}¦{% endfor %}»</td>
ROW_TAGS</tr>«{{/rows}}¦{% endfor %}»</table>
«{{^rows}}¦{% if rows.is_empty() %}»<p>Nothing in {{title}}</p>«{{/rows}}¦{% endif %}»PAGE_TAGS
«{{/body}}{{/layout}}¦{% endblock %}»
"#;

const SHARED: &str = "#![allow(dead_code)]
#[derive(Default, DATA)] pub struct Site { name: String, language: String, mail: String, year: u16, version: u32, links: Vec<Link> }
#[derive(Default, DATA)] pub struct Link { url: String, label: String, is_new: bool }
#[derive(Default, DATA)] pub struct User { id: u64, name: String }
#[derive(Default, DATA)] pub struct Tag { slug: String, label: String }
FUNCTIONS";

/// What the site with filters has in place of each word: 14 tags with translations, filters of its
/// own and comparisons. Askama calls plain functions, which costs it less than its filters would.
#[rustfmt::skip]
pub const FILTERS: Additions = &[
    ("LAYOUT_TAGS", r#"
<a href="/help">{{«"Help" | t site.language¦crate::t("Help", site.language)»}}</a> <a href="/terms">{{«"Terms" | t site.language¦crate::t("Terms", site.language)»}}</a>
<a href="/about">{{«"About us" | t site.language¦crate::t("About us", site.language)»}}</a> {{«today | day¦crate::day(today)»}}"#),
    ("ROW_TAGS", r#"<td>{{«price | money currency¦crate::money(row.price.clone(), currency)»}}</td><td>{{«added | day¦crate::day(row.added)»}}</td>
<td>{{«summary | truncate 40¦row.summary|truncate(40)»}} {{«stock | plural "item" "items"¦crate::plural(row.stock.clone(), "item", "items")»}}</td>
<td>«{{#state | eq shown}}¦{% if row.state == shown %}»{{«"Shown" | t site.language¦crate::t("Shown", site.language)»}}«{{/state}}¦{% endif %}»
«{{#stock | lt 5}}¦{% if row.stock < 5 %}»!«{{/stock}}¦{% endif %}»«{{#added | gt today}}¦{% if row.added > today %}»*«{{/added}}¦{% endif %}»</td>"#),
    ("PAGE_TAGS", r#"
«{{#page | gt 1}}¦{% if page > 1 %}»<a href="?back">{{«"Back" | t site.language¦crate::t("Back", site.language)»}}</a>«{{/page}}¦{% endif %}»"#),
    ("ROW_FIELDS", ", added: Day, state: State"),
    ("PAGE_FIELDS", ", today: Day, shown: State"),
    ("OPTIONS", "«, filters(t, day, money, plural)¦»"),
    ("FUNCTIONS", r#"#[derive(Default, PartialEq, PartialOrd)] pub struct Day(u32);
#[derive(Default, PartialEq, DATA)] pub enum State { #[default] Open, Closed }
pub fn t<'a>(key: &'a str, language: &str) -> &'a str { if language == "de" { "?" } else { key } }
pub fn day(day: &Day) -> String { format!("day {}", day.0) }
pub fn money(amount: f64, currency: &str) -> String { format!("{amount:.2} {currency}") }
pub fn plural<'a>(count: u32, one: &'a str, many: &'a str) -> &'a str { if count == 1 { one } else { many } }
"#),
];

/// What the site with components has: a dozen calls on each page, which are macros for Askama.
#[rustfmt::skip]
pub const CALLS: Additions = &[
    ("ROW_TAGS", r#"<td>«{{>badge text=summary is_on=is_active}}¦{{ ui::badge(text=row.summary, is_on=row.is_active) }}»
«{{>button label="Edit" href=nameNUMBER}}¦{{ ui::button(label="Edit", href=row.nameNUMBER) }}»
«{{>button label="Remove" href=summary kind="danger"}}¦{{ ui::button(label="Remove", href=row.summary, kind="danger") }}»</td>"#),
    ("PAGE_TAGS", r#"
<form>«{{>field name="title" label="Title" value=title required=true}}¦{{ ui::field(name="title", label="Title", value=title, required=true) }}»
«{{>field name="text" label="Text" value=description}}¦{{ ui::field(name="text", label="Text", value=description) }}»
«{{>field name="currency" label="Currency" value=currency}}¦{{ ui::field(name="currency", label="Currency", value=currency) }}»
«{{>field name="page" label="Page" value=page kind="number"}}¦{{ ui::field(name="page", label="Page", value=page, kind="number") }}»
«{{>field name="mail" label="Mail" value=site.mail kind="email" required=true}}¦{{ ui::field(name="mail", label="Mail", value=site.mail, kind="email", required=true) }}»
«{{>badge text=total}}¦{{ ui::badge(text=total) }}»
«{{>button label="Save" href="/save" kind="primary"}}¦{{ ui::button(label="Save", href="/save", kind="primary") }}»
«{{>button label=title href="/"}}¦{{ ui::button(label=title, href="/") }}»</form>
«{{>pager page=page total=total}}¦{{ ui::pager(page=page, total=total) }}»"#),
    ("OPTIONS", "«, extended¦»"),
    ("IMPORTS", r#"{% import "ui.html" as ui %}"#),
];

/// The name, the arguments and the body of each of those components.
#[rustfmt::skip]
const COMPONENTS: [(&str, &[&str], &str); 4] = [
    ("button", &["label", "href", r#"kind="plain""#], r#"<a class="button {{kind}}" href="{{href}}">{{label}}</a>"#),
    ("badge", &["text", "is_on=true"], r#"<span class="badge«{{^is_on}}¦{% if !is_on %}» off«{{/is_on}}¦{% endif %}»">{{text}}</span>"#),
    ("field", &["name", "label", "value", r#"kind="text""#, "required=false"],
        r#"<label for="{{name}}">{{label}}</label><input id="{{name}}" name="{{name}}" type="{{kind}}" value="{{value}}"«{{?required}}¦{% if required %}» required«{{/required}}¦{% endif %}»>"#),
    ("pager", &["page", "total"], r#"<nav><a href="?page={{page}}">{{page}}</a> of {{total}}</nav>"#),
];

const MODULE: &str = r#"use «mustache_runtime¦askama»::Template;
use crate::*;

#[derive(Default, DATA)]
struct Row { id: u64, nameNUMBER: String, summary: String, price: f64, stock: u32, is_active: bool, note: Option<String>, tags: Vec<Tag>ROW_FIELDS }

#[derive(Default, Template)]
#[template(path = "pageNUMBER.html"OPTIONS)]
struct Page { site: Site, user: Option<User>, notice: Option<String>, title: String, description: String, currency: String, total: usize, page: u32, rows: Vec<Row>PAGE_FIELDS }

pub fn render() -> String { std::hint::black_box(Page::default()).render()«¦.unwrap()» }
"#;

/// Prints every page. With an argument, it times how soon an edit shows, and a render before it.
const MAIN: &str = r#"
fn main() {
    if std::env::args().len() == 1 { return PAGES.iter().for_each(|page| print!("{}", page())) }
    let time = |action: &dyn Fn()| {
        let start = std::time::Instant::now();
        action();
        start.elapsed().as_secs_f64()
    };
    let best = |each: &dyn Fn(usize) -> f64| (0..50).map(each).fold(f64::MAX, f64::min);
    let unchanged = best(&|_| time(&|| drop(PAGES[0]())));
    let layout = std::fs::read_to_string("templates/layout.html").unwrap();
    let edited = best(&|round| time(&|| {
        std::fs::write("templates/layout.html", format!("{layout}edit {round}")).unwrap();
        drop(PAGES[0]());
    }));
    let shows = PAGES[0]().contains("edit 49");
    std::fs::write("templates/layout.html", layout).unwrap();
    print!("{unchanged} {}", if shows { edited } else { f64::NAN });
}
"#;

pub fn files(engine: Engine, additions: Additions) -> Files {
    let own = |text: &str| {
        let all = additions.iter().copied().chain(WORDS.map(|word| (word, "")));
        let text = all.fold(text.to_owned(), |text, (word, more)| text.replace(word, more));
        let pick = |piece: &str| {
            let Some((choice, rest)) = piece.split_once('»') else { return piece.to_owned() };
            let (ours, theirs) = choice.split_once('¦').unwrap();
            format!("{}{rest}", if let Engine::Ours = engine { ours } else { theirs })
        };
        let data = if let Engine::Ours = engine { "mustache_runtime::Context" } else { "" };
        text.split('«').map(pick).collect::<String>().replace("DATA", data)
    };
    let each = |line: &str| {
        (0..PAGES).map(|page| line.replace("NUMBER", &page.to_string())).collect::<Vec<_>>()
    };
    let main = format!(
        "{}{}const PAGES: [fn() -> String; {PAGES}] = [{}];{MAIN}",
        own(SHARED),
        each("mod pageNUMBER;\n").concat(),
        each("pageNUMBER::render,").concat()
    );
    let shared = [
        ("templates/layout.html", own(LAYOUT)),
        ("templates/menu.html", own(MENU)),
        ("src/main.rs", main),
    ];
    let mut files: Files = shared.map(|(name, text)| (name.into(), text)).into();
    files.extend(each("templates/pageNUMBER.html").into_iter().zip(each(&own(PAGE))));
    files.extend(each("src/pageNUMBER.rs").into_iter().zip(each(&own(MODULE))));
    if additions == CALLS {
        files.extend(components(engine).into_iter().map(|(name, text)| (name, own(&text))));
    }
    files
}

fn components(engine: Engine) -> Files {
    let partial = |(name, arguments, body): (&str, &[&str], &str)| {
        let declaration = "{{%args ".to_owned() + &arguments.join(" ") + "}}";
        (format!("templates/{name}.html"), declaration + body)
    };
    let definition = |(name, arguments, body): (&str, &[&str], &str)| {
        format!("{{% macro {name}({}) %}}{body}{{% endmacro %}}\n", arguments.join(", "))
    };
    match engine {
        Engine::Ours => COMPONENTS.map(partial).into(),
        _ => vec![("templates/ui.html".into(), COMPONENTS.map(definition).concat())],
    }
}
