//! The URLs of scripts and stylesheets, as the `url` crate reads them.

use mustache_compiler::{Escape, Options, compile};
use mustache_runtime::Template;
use url::Url;

#[rustfmt::skip]
const PIECES: &[&str] = &[
    "", "/", "\\", " ", "\t", "\n", "\0", "\x0c", ":", "ht", "tps", "https:", "data:", "other.example", "@", ".", "&#47;", "?",
];

fn values() -> Vec<String> {
    let pairs =
        PIECES.iter().flat_map(|first| PIECES.iter().map(move |next| [*first, next].concat()));
    pairs
        .chain(["//other.example", "/\t/other.example", " HTTPS://other.example"].map(String::from))
        .collect()
}

/// Checks a page, and returns whether it rendered.
fn stays(page: &dyn Template) -> bool {
    let Ok(html) = page.try_render() else { return false };
    let url = html.split('"').nth(1).unwrap().replace("&#47;", "/").replace("&amp;", "&");
    let own = Url::parse("https://own.example/a/").unwrap();
    assert_eq!(own.join(&url).map(|url| url.origin()), Ok(own.origin()), "{html:?}");
    true
}

#[test]
fn no_value_leads_to_another_site() {
    macro_rules! check {
        ($($source:literal),* $(,)?) => {$({
            #[derive(Template)]
            #[template(source = $source, escape = "contextual", filters)]
            struct Page<'a> { a: Option<&'a str>, b: &'a str, both: [&'a str; 2] }

            let (values, mut rendered) = (values(), 0);
            for (a, b) in values.iter().flat_map(|a| values.iter().step_by(3).map(move |b| (a.as_str(), b.as_str()))) {
                rendered += usize::from(stays(&Page { a: Some(a).filter(|a| !a.is_empty()), b, both: [a, b] }));
            }
            assert!(rendered > values.len(), "{}", $source);
        })*};
    }
    check!(
        r#"<script src="{{a}}"></script>"#,
        r#"<script src="{{a}}/other.example"></script>"#,
        r#"<script src="{{a}}&#47;{{b}}/x"></script>"#,
        r#"<script src="{{a}}{{b}}other.example"></script>"#,
        r#"<script src="{{a}}{{b | encoded}}\other.example"></script>"#,
        r#"<script src="{{a}}t{{b | encoded}}"></script>"#,
        r#"<script src="{{#both}}{{.}}{{/both}}/other.example"></script>"#,
        r#"<script src="{{#a}}{{.}}{{/a}}{{b}}"></script>"#,
        r#"<link href="{{a}}{{b}}/other.example" rel=stylesheet>"#,
        r#"<link rel=modulepreload href=" {{a | default b}}">"#,
    );
}

#[test]
fn a_path_is_kept_and_a_failure_names_its_tag() {
    #[derive(Template)]
    #[template(source = "\n<link rel=stylesheet href='{{0}}'>", escape = "contextual")]
    struct Page(&'static str, ());

    assert_eq!(
        Page("../a b.css?v=1&w=2", ()).render(),
        "\n<link rel=stylesheet href='../a b.css?v=1&amp;w=2'>"
    );
    assert_eq!(
        Page("https://other.example", ()).try_render().unwrap_err().to_string(),
        "`{{0}}` at <source>:2:28 would load a script or a stylesheet from another site"
    );
}

#[test]
fn what_no_render_can_check_is_refused() {
    let mut options = Options::default();
    options.escape = Escape::Contextual;
    let urls = [
        "https://{{a}}/",
        "{{a}}//x",
        "{{a}}{{b}}/\n/x",
        "{{a}} //x",
        "{{a}}://x",
        "{{a}}s:x",
        "x:{{a}}",
        "{{{a}}}{{b}}",
        "{{a}}{{{b}}}",
    ];
    for url in urls {
        for page in [
            format!("<script src='{url}'></script>"),
            format!("<link href='{url}' rel=stylesheet>"),
        ] {
            assert!(compile(page.as_str(), &options).is_err(), "{page}");
        }
    }
    assert!(compile("<base href='{{a}}'>", &options).is_err());
}
