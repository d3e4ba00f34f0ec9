//! The option `like_serde`, and `json` by a type's own `Serialize`. Both are held to `serde_json`.

use std::collections::BTreeMap;

use fastrand::Rng;
use mustache_runtime::{Context, Serde, Template, mustache};
use serde::Serialize;
use serde_json::{Value, json, value::RawValue};

/// For seeded values, asserts that `json` and a template give what they give through `serde_json`.
macro_rules! assert_like_serde {
    ($source:literal, |$rng:ident| $value:expr) => {
        let $rng = &mut Rng::with_seed(1);
        for _ in 0..40 {
            let all = vec![$value];
            let theirs = serde_json::to_value(&all).unwrap();
            let ours = mustache!(template(filters, source = "{{{all | json}}}"), all = &all);
            assert_eq!(serde_json::from_str::<Value>(&ours).unwrap(), theirs);
            assert_eq!(
                mustache!(template(filters, source = $source), all = &all),
                mustache!(template(filters, source = $source), all = &theirs),
                "{theirs}"
            );
        }
    };
}

fn text(rng: &mut Rng) -> &'static str {
    ["", "a", "<é>\"", "two words"][rng.usize(..4)]
}

#[derive(Context, Serialize)]
struct Label {
    label: &'static str,
}

#[test]
fn the_attributes_of_a_struct() {
    #[derive(Context, Serialize)]
    #[serde(transparent)]
    #[template(like_serde)]
    struct Id {
        number: u8,
    }
    #[derive(Context, Serialize)]
    #[serde(rename_all = "camelCase", tag = "type", rename = "box", deny_unknown_fields)]
    #[template(like_serde)]
    struct Parcel<'a> {
        own_id: Id,
        #[serde(rename(serialize = "to", deserialize = "from"), default)]
        address: &'a str,
        #[serde(skip_serializing)]
        _note: u8,
        #[serde(flatten)]
        inner: Label,
        #[serde(skip_serializing_if = "Option::is_none")]
        x_2_y: Option<u8>,
    }
    assert_like_serde!(
        "{{#all}}{{type}} {{ownId}} {{#ownId}}!{{/ownId}} {{to}} {{label}} {{x2Y}}{{/all}}",
        |rng| Parcel {
            own_id: Id { number: rng.u8(..2) },
            address: text(rng),
            _note: 1,
            inner: Label { label: text(rng) },
            x_2_y: rng.bool().then_some(3),
        }
    );
}

#[test]
fn each_style_of_names() {
    macro_rules! styles {
        ($($style:literal => $source:literal,)*) => {$({
            #[derive(Context, Serialize, Clone, Copy)]
            #[serde(rename_all = $style)]
            #[template(like_serde)]
            #[allow(non_camel_case_types)]
            enum Kind { HTTPError, X86_64, Plain }
            #[derive(Context, Serialize)]
            #[serde(rename_all = $style)]
            #[template(like_serde)]
            struct Row { _the_kind: Kind }
            assert_like_serde!($source, |rng| Row { _the_kind: [Kind::HTTPError, Kind::X86_64, Kind::Plain][rng.usize(..3)] });
        })*};
    }
    styles! {
        "lowercase" => "{{all.0._the_kind}}",
        "UPPERCASE" => "{{all.0._THE_KIND}}",
        "PascalCase" => "{{all.0.TheKind}}",
        "camelCase" => "{{all.0.theKind}}",
        "snake_case" => "{{all.0._the_kind}}",
        "SCREAMING_SNAKE_CASE" => "{{all.0._THE_KIND}}",
        "kebab-case" => "{{all.0.-the-kind}}",
        "SCREAMING-KEBAB-CASE" => "{{all.0.-THE-KIND}}",
    }
}

#[test]
fn each_representation_of_an_enum() {
    macro_rules! representations {
        ($([$($attribute:tt)*] => $source:literal,)*) => {$({
            #[derive(Context, Serialize)]
            #[serde(rename_all = "snake_case", rename_all_fields = "camelCase", $($attribute)*)]
            #[template(like_serde)]
            enum Event {
                WentOut,
                #[serde(rename = "named")]
                Labelled(Label),
                Moved { to_room: u8, #[serde(skip)] _secret: u8 },
            }
            assert_like_serde!($source, |rng| match rng.u8(..3) {
                0 => Event::WentOut,
                1 => Event::Labelled(Label { label: text(rng) }),
                _ => Event::Moved { to_room: rng.u8(..), _secret: 1 },
            });
        })*};
    }
    representations! {
        [] => "{{#all}}{{#named}}{{label}}{{/named}}{{#moved}}{{toRoom}}{{/moved}}{{. | eq \"went_out\"}}{{/all}}",
        [tag = "kind"] => "{{#all}}{{kind}} {{label}} {{toRoom}} {{_secret}}{{/all}}{{all.0.kind}}",
        [tag = "t", content = "c"] => "{{#all}}{{t}} {{c.label}} {{#c}}{{toRoom}}{{/c}}{{/all}}",
        [untagged] => "{{#all}}{{.}} {{label}} {{toRoom}}{{/all}}",
    }
}

#[test]
fn an_untagged_variant_prints_what_it_holds() {
    #[derive(Context, Serialize)]
    #[template(like_serde)]
    enum Size {
        Auto,
        #[serde(untagged)]
        Number(u8),
        #[serde(untagged)]
        Text(&'static str),
    }
    assert_like_serde!("{{#all}}{{.}} {{. | eq 1}}{{/all}}", |rng| match rng.u8(..3) {
        0 => Size::Auto,
        1 => Size::Number(rng.u8(..3)),
        _ => Size::Text(text(rng)),
    });
}

#[test]
fn a_struct_is_written_by_its_serialize_wherever_it_is() {
    #[derive(Context, Serialize)]
    #[serde(rename_all = "camelCase")]
    struct Totals {
        sold_today: u8,
        #[serde(skip)]
        cost: u8,
    }
    #[derive(Context, Serialize)]
    enum Report {
        Daily(Totals),
        Ping(),
        Stop {},
    }
    let totals = || Totals { sold_today: 3, cost: 1 };
    let data = (
        totals(),
        BTreeMap::from([("a", Some(totals()))]),
        [Report::Daily(totals()), Report::Ping(), Report::Stop {}],
    );
    let page = mustache!(
        template(escape = "contextual", source = "{{data.0.cost}}<script>f({{data}})</script>"),
        data = &data
    );
    assert_eq!(page, format!("1<script>f({})</script>", serde_json::to_string(&data).unwrap()));
}

#[test]
fn so_is_one_with_type_parameters() {
    #[derive(Context, Serialize)]
    struct Paged<T> {
        #[serde(rename = "rows")]
        items: Vec<T>,
    }
    let pages = [Some(Paged { items: vec![Label { label: "a" }] }), None];
    let page = mustache!(
        template(
            escape = "contextual",
            source = "<script>f({{pages}}, {{pages.0}}, {{pages.1}})</script>"
        ),
        pages = pages
    );
    assert_eq!(
        page,
        r#"<script>f([{"rows":[{"label":"a"}]},null], {"rows":[{"label":"a"}]}, null)</script>"#
    );
}

#[test]
fn a_hidden_field_is_not_written_from_inside_another_struct() {
    #[derive(Context, Serialize)]
    struct Card {
        #[template(skip)]
        number: u64,
    }
    #[derive(Context, Serialize)]
    struct Order {
        cards: Vec<Option<Card>>,
    }
    #[derive(Template)]
    #[template(filters, source = "{{{order | json}}}")]
    struct Page {
        order: Order,
    }
    let page = Page { order: Order { cards: vec![None, Some(Card { number: 4242 })] } };
    assert!(page.try_render().unwrap_err().to_string().contains("would write `number`"));
}

#[test]
fn numbers_keep_their_digits_and_are_json() {
    let text = r#"{"a":[10.50,123456789012345678901,"<"],"b":1e-7}"#;
    let raw = RawValue::from_string(text.into()).unwrap();
    let page = mustache!(
        template(filters, source = "{{{raw | json}}} {{raw.a.1}} {{{n | default -00.50 | json}}}"),
        raw = Serde(&raw),
        n = json!(null)
    );
    assert_eq!(page, text.replace('<', r"\u003c") + " 123456789012345678901 -0.50");
}
