//! Values that could be misread in silence.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::fmt::{self, Display};
use std::path::Path;

use mustache_runtime::{Context, Template, mustache};
use serde_json::{Value, json};

/// Counts how often it is formatted, and panics at an error.
struct Counted<'a>(&'a Cell<u32>, &'a str);

impl Display for Counted<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.set(self.0.get() + 1);
        self.1.chars().for_each(|letter| write!(formatter, "{letter}").unwrap());
        Ok(())
    }
}

#[test]
fn a_display_sees_no_error_and_is_not_formatted_often() {
    let (count, long) = (Cell::new(0), "ΟΔΟΣ ΣΑ'Σ. ".repeat(40));
    let text = mustache!(
        template(
            filters,
            source = "{{{x | lower | upper | lower | upper | lower | upper | lower | lower | lower | lower}}}"
        ),
        x = Counted(&count, &long)
    );
    assert_eq!((text, count.take()), (long.to_lowercase(), 1));
    let items = [&long; 3].map(|text| Counted(&count, text));
    let text = mustache!(
        template(filters, source = r#"{{{items | join "," | default "-" | upper}}}"#),
        items = items
    );
    assert_eq!(text, [long.as_str(); 3].join(","));
}

#[test]
fn a_quoted_variant_compares_as_that_variant() {
    #[derive(Context, PartialEq, PartialOrd)]
    enum Priority {
        High = 3,
        Low = 1,
    }
    let text = mustache!(
        template(
            filters,
            source = r#"{{a | gt "Low"}} {{"High" | gt b}} {{#post}}{{a | gt "Low"}} {{a | gt b}} {{a | gt least}}{{/post}}"#
        ),
        a = Priority::High,
        b = Priority::Low,
        post = json!({"least": "Low"})
    );
    assert_eq!(text, "true true true true true");
}

#[test]
fn paths_compare_by_their_components() {
    let text = mustache!(
        template(filters, source = "{{#post}}{{a | eq b}}{{/post}}"),
        a = Path::new("a/b/"),
        b = Path::new("a/b"),
        post = json!({})
    );
    assert_eq!(text, "true");
}

#[test]
fn a_key_called_entries_is_a_key() {
    let text = mustache!(
        template(filters, source = "{{a | eq b}} {{a | eq c}}"),
        a = json!({"@entries": [1]}),
        b = json!({"x": 1}),
        c = json!({"@entries": [1]})
    );
    assert_eq!(text, "false true");
}

#[test]
fn deep_data_is_an_error() {
    #[derive(Template)]
    #[template(filters)]
    enum Page<'a> {
        #[template(source = "{{0 | eq .1}}")]
        Equal(&'a Value, &'a Value),
        #[template(source = "{{. | json}}")]
        Json(&'a Value),
    }
    let nested = |depth| (0..depth).fold(json!(1), |inner, _| Value::Array(vec![inner]));
    let (deep, deeper) = (nested(100), nested(1000));
    assert_eq!(Page::Equal(&deep, &deep).render(), "true");
    assert_eq!(Page::Json(&deep).render(), deep.to_string());
    for page in [Page::Equal(&deeper, &deeper), Page::Json(&deeper)] {
        assert!(page.try_render().unwrap_err().to_string().contains("nested more than"));
    }
}

#[test]
fn a_number_has_one_sign() {
    #[derive(Template)]
    #[template(filters, source = "{{. | plus 1}}")]
    struct Sum(&'static str);
    assert!(Sum("-+6").try_render().is_err());
    assert_eq!(Sum("-6").render(), "-5");
}

#[test]
fn a_newtype_with_display_is_its_field_as_a_key() {
    #[derive(Context)]
    struct Id(u32);
    impl Display for Id {
        fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
            write!(formatter, "#{}", self.0)
        }
    }
    let text = mustache!(
        template(
            filters,
            source = "{{map | get id}}{{list | get id}}{{post | get id}}{{labels | get id}}"
        ),
        id = Id(1),
        map = BTreeMap::from([(1_u8, 'a')]),
        list = ['x', 'b'],
        post = json!({"1": "c"}),
        labels = BTreeMap::from([("#1", 'd')])
    );
    assert_eq!(text, "abcd");
}

mod shapes {
    pub struct Point(pub u8, #[allow(dead_code)] pub u8);
    pub struct Width(pub u8);
}

#[test]
fn a_pair_that_is_listed_with_one_member_is_no_newtype() {
    mustache_runtime::remote! { Shapes; struct shapes::Point(u8); struct shapes::Width(u8); }
    let text = mustache!(
        template(remote = Shapes, source = "{{#at}}{{0}}{{/at}} {{^width}}{{width}}{{/width}}"),
        at = shapes::Point(0, 5),
        width = shapes::Width(0)
    );
    assert_eq!(text, "0 0");
}

#[test]
fn a_variant_is_given_to_a_bool() {
    #[derive(Context)]
    enum View {
        Inbox(u32),
        Mail { id: u8 },
        Unread(bool),
        Help,
    }
    fn mark(is_on: bool) -> char {
        if is_on { '+' } else { '-' }
    }
    let all = [View::Inbox(0), View::Mail { id: 1 }, View::Unread(false), View::Help];
    let text = mustache!(
        template(
            filters(mark),
            source =
                "{{#all}}{{Inbox | mark}}{{Mail | mark}}{{Unread | mark}}{{Help | mark}} {{/all}}"
        ),
        all = all
    );
    assert_eq!(text, "+-- -+- ---- --+ ");
}

#[test]
fn a_result_is_moved_into_the_next_filter() {
    struct Message(String);
    fn message(key: &str) -> Option<Message> {
        (!key.is_empty()).then(|| Message(key.into()))
    }
    fn with(message: Message, count: u32) -> Message {
        Message(format!("{count} {}", message.0))
    }
    fn shown(message: Option<Message>) -> String {
        message.map_or("-".into(), |message| message.0)
    }
    let text = mustache!(
        template(
            filters(message, with, shown),
            source = "{{#all}}{{. | message | with 2 | with 1 | shown}};{{/all}}"
        ),
        all = ["cups", ""]
    );
    assert_eq!(text, "1 2 cups;-;");
}

#[test]
fn super_in_an_inner_block_is_the_block_of_its_name() {
    let text = mustache!(template(
        source = "{{<middle}}{{$page}}<{{$top}}{{>@super}}3{{/top}}|{{$end}}{{>@super}}3{{/end}}>{{/page}}{{/middle}}",
        partials(
            middle = "{{<frame}}{{$page}}({{$top}}{{>@super}}2{{/top}}){{/page}}{{$end}}{{>@super}}2{{/end}}{{/frame}}",
            frame = "{{$page}}{{$top}}top{{/top}}{{$end}}end{{/end}}{{/page}}"
        )
    ));
    assert_eq!(text, "<top23|end23>");
}

#[test]
fn a_paint_loads_nothing() {
    let page = |paint: &str| {
        mustache!(
            template(
                escape = "contextual",
                source = r#"<rect fill="{{paint}}" stroke={{paint}} mask="url({{paint}})"/>"#
            ),
            paint = paint
        )
    };
    for kept in ["red", "rgb(0 0 0 / 50%)", "url(#a) blue", "(999) 999"] {
        assert_eq!(page(kept), format!(r#"<rect fill="{kept}" stroke="{kept}" mask="url(#)"/>"#));
    }
    for replaced in
        ["url(//a.example/b#c)", "URL( a.svg#b)", "url(#a) url(b)", r"u\72l(b)", "l(//a.example)"]
    {
        assert_eq!(page(replaced), r#"<rect fill="none" stroke="none" mask="url(#)"/>"#);
    }
    assert!(page("#a").ends_with(r#"mask="url(#a)"/>"#));
}

#[test]
fn a_value_in_cdata_is_refused() {
    let mut options = mustache_compiler::Options::default();
    options.escape = mustache_compiler::Escape::Contextual;
    for source in
        ["<title><![CDATA[a {{x}}]]></title>", "<description><![CDATA[{{x}}]]></description>"]
    {
        assert!(
            mustache_compiler::compile(source, &options).unwrap_err().to_string().contains("CDATA")
        );
    }
    let feed = mustache!(
        template(
            escape = "contextual",
            source = "<title><![CDATA[a]]>{{x}}</title><![CDATA[<p>{{x}}</p>]]>{{x}}"
        ),
        x = "&"
    );
    assert_eq!(feed, "<title><![CDATA[a]]>&amp;</title><![CDATA[<p>&amp;</p>]]>&amp;");
}
