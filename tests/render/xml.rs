//! `escape = "xml"`, held to a real parser.

use mustache_runtime::{Template, mustache};

#[test]
fn any_value_reads_back_from_text_and_from_attributes() {
    let pieces = [
        "&", "<", "]]>", "\"", "'", "\t", "\n", "\r", " ", "\0", "\u{b}", "\u{7f}", "\u{85}",
        "\u{2028}", "\u{ffff}", "é", "😀", "&amp;",
    ];
    let rng = &mut fastrand::Rng::with_seed(1);
    for _ in 0..2000 {
        let value: String =
            (0..rng.usize(..8)).map(|_| pieces[rng.usize(..pieces.len())]).collect();
        let page = mustache!(
            template(escape = "xml", source = r#"<a b="{{value}}" c='{{value}}'>{{value}}</a>"#),
            value = value
        );
        let document = roxmltree::Document::parse(&page).unwrap();
        let element = document.root_element();
        let read = [element.attribute("b"), element.attribute("c"), element.text().or(Some(""))];
        assert_eq!(
            read,
            [Some(value.replace(['\0', '\u{b}', '\u{ffff}'], "\u{fffd}").as_str()); 3]
        );
    }
}

#[test]
fn only_a_template_of_xml_stays_markup() {
    #[derive(Template)]
    #[template(escape = "xml", source = "<item>{{0}}</item>")]
    struct Item(&'static str);
    #[derive(Template)]
    #[template(source = "<b>{{0}}</b>")]
    struct Html(&'static str);
    let feed = mustache!(
        template(escape = "xml", source = "{{item}}{{html}}"),
        item = Item("&"),
        html = Html("&")
    );
    assert_eq!(feed, "<item>&amp;</item>&lt;b&gt;&amp;amp;&lt;/b&gt;");
}
