//! The forms of the options that spare a user from repeating what Rust knows.

use mustache_runtime::{Context, Template, mustache};
use serde_json::json;

mod text {
    pub fn twice(number: u32) -> u32 {
        number * 2
    }

    pub fn r#type<T>(_: &T) -> &'static str {
        std::any::type_name::<T>()
    }

    pub fn wrap(text: &str, sign: char) -> String {
        format!("{sign}{text}{sign}")
    }
}

mod lists {
    pub fn evens(all: &[u8]) -> impl Iterator<Item = &u8> {
        all.iter().filter(|number| number.is_multiple_of(2))
    }
}

#[test]
fn the_functions_of_modules_are_filters() {
    let twice = "a local of that name";
    let text = mustache!(
        template(
            source = r#"{{n | twice | wrap "*" | upper}} {{n | type}} {{all | evens | join ","}} {{none | twice}}{{json.n | twice}} {{local | trim}}"#,
            filters(text::*, crate::shorthands::lists::*, trim = str::trim)
        ),
        n = 4_u8,
        all = [1_u8, 2, 4],
        none = None::<u32>,
        json = json!({"n": 5}),
        local = twice,
    );
    assert_eq!(text, "*8* u8 2,4 10 a local of that name");
}

#[test]
fn they_work_at_each_level_of_a_recursion() {
    let text = mustache!(
        template(source = "{{>n}}", partials(n = "{{n | twice}}{{#next}}{{>n}}{{/next}}"), filters(text::*)),
        &json!({"n": 1, "next": {"n": 2, "next": {"n": 3, "next": null}}})
    );
    assert_eq!(text, "246");
}

#[test]
fn a_method_needs_no_type() {
    #[derive(Template)]
    #[template(
        source = "{{total | fixed 1}}{{#items}}[{{name}}]{{/items}}{{first.name}}{{^is_empty}}!{{/is_empty}}{{ip}}",
        filters
    )]
    #[template(methods(total, items, first, is_empty, ip))]
    struct Cart<T: Context> {
        all: Vec<T>,
    }

    impl<T: Context> Cart<T> {
        fn total(&self) -> usize {
            self.all.len()
        }
        fn items(&self) -> impl Iterator<Item = &T> {
            self.all.iter().rev()
        }
        fn first(&self) -> Option<&T> {
            self.all.first()
        }
        fn is_empty(&self) -> bool {
            self.all.is_empty()
        }
        fn ip(&self) -> std::net::Ipv4Addr {
            std::net::Ipv4Addr::LOCALHOST
        }
    }

    #[derive(Context)]
    struct Item {
        name: char,
    }

    assert_eq!(
        Cart { all: vec![Item { name: 'a' }, Item { name: 'b' }] }.render(),
        "2.0[b][a]a!127.0.0.1"
    );
}

#[test]
fn a_getter_hides_its_field_everywhere() {
    #[derive(Template)]
    #[template(source = "{{number}} {{#shown}}yes{{/shown}}", methods(number -> &str, shown))]
    struct Card {
        number: String,
        shown: bool,
    }

    impl Card {
        fn number(&self) -> &str {
            &self.number[4..]
        }
        fn shown(&self) -> bool {
            !self.shown
        }
    }

    let card = Card { number: "12345678".into(), shown: false };
    assert_eq!(card.render(), "5678 yes");
    assert_eq!(mustache!("{{number}}", &card as &dyn Context), "5678");
}

#[test]
fn any_path_is_a_filter_and_any_expression_a_constant() {
    #[derive(Template)]
    #[template(
        source = "{{ids | has 2}} {{ids | count}} {{most}} {{name}} {{#sizes}}{{.}}{{/sizes}} {{title}} {{line}} {{quoted}} {{module}} {{cost}}",
        filters(has = <[u32]>::contains, count = Vec::<u32>::len),
        constants(most = Self::MOST + 1, name = env!("CARGO_PKG_NAME"), sizes = [1, 2], title = "Home"),
        constants(line = "Pots (new)", quoted = "u8::MAX", module = "lower", cost = "$5")
    )]
    struct Page {
        ids: Vec<u32>,
    }

    impl Page {
        const MOST: u8 = 19;
    }

    assert_eq!(
        Page { ids: vec![1, 2] }.render(),
        "true 2 20 mustache-project 12 Home Pots (new) 255 7 $5"
    );
}

#[test]
fn a_quoted_word_is_a_text_unless_an_item_has_that_name() {
    const LOCAL: u8 = 1;
    use std::f32::consts::PI;

    let text = mustache!(template(
        source = "{{a}} {{b}} {{c}} {{d}}",
        constants(a = "EUR", b = "LOCAL", c = "PI", d = ("LOCAL"))
    ));
    assert_eq!(text, "EUR 1 3.1415927 LOCAL");
}

#[allow(non_upper_case_globals, reason = "its name could be a text")]
static lower: u8 = 7;

#[test]
fn the_attribute_has_a_second_name_that_hides_the_first() {
    #[derive(Template)]
    #[template(path = "of another engine", whitespace = "suppress")]
    #[mustache(source = "{{#Full}}{{n}}{{/Full}}{{#none}}-{{/none}}")]
    enum Page {
        #[template(ext = "html")]
        Full {
            #[mustache(rename = "n")]
            number: u8,
        },
        #[mustache(rename = "none")]
        Empty,
    }

    assert_eq!(Page::Full { number: 1 }.render() + &Page::Empty.render(), "1-");
}
