//! The stage of `escape = "contextual"`. `tests/pages` checks what it chooses.

use mustache_compiler::{Escape, Options, compile};

fn code(template: &str, escape: Escape) -> String {
    let mut options = Options::default();
    options.escape = escape;
    compile(template, &options).unwrap().to_string()
}

#[test]
fn ordinary_tags_have_the_code_of_html() {
    let page = "<h1 class='a'>{{title}}</h1>{{#rows}}<p>{{text}}</p>{{/rows}}";
    assert_eq!(code(page, Escape::Contextual), code(page, Escape::Html));

    // That escaper is the same one, but for a value that is a template.
    let page = "<p class=\"{{kind}}\"{{^on}} hidden{{/on}}>";
    let same = code(page, Escape::Contextual).replace("Escape::Attribute", "Escape::Html");
    assert_eq!(same, code(page, Escape::Html));
}

#[test]
fn sections_do_not_multiply_the_places() {
    let link =
        "<a href=\"/f".to_owned() + &"{{#a}}?a={{a}}{{/a}}{{^b}}/b{{/b}}".repeat(2000) + "\"";
    let page = link + &"{{#c}} title='{{c}}'{{/c}}".repeat(2000) + ">{{d}}";
    assert!(code(&page, Escape::Contextual).contains("Place::UrlPart"));
}

#[test]
fn nor_do_they_where_the_render_chooses() {
    let links = "<a {{n}}='{{#a}}/{{/a}}{{^b}}?{{/b}}{{#b}}{{c}}{{/b}}{{d}}'>".repeat(300);
    assert!(code(&links, Escape::Contextual).contains("__scope.track("));
}

#[test]
fn sections_on_one_name_need_no_choice_after_them() {
    let link = "<a href='{{#a}}/a{{/a}}{{^a}}/b{{/a}}?q={{q}}'>";
    assert!(!code(link, Escape::Contextual).contains("__scope.track("));
}
