//! `as`, `%let`, `?` and `else`.

use std::cell::Cell;
use std::net::Ipv4Addr;

use mustache_runtime::{Context, Template, mustache};
use serde_json::json;

use crate::every_way::{assert_every_way, club};

#[test]
fn as_names_each_item_and_keeps_the_context() {
    assert_every_way!(club(), "{{#members as m}}{{m.name}} of {{name}}{{?m.id | eq lead}}*{{/m.id}};{{/members}}"
        => "Al of R&amp;R;Bé of R&amp;R*;");
    assert_every_way!(club(), "{{#name}}{{#rooms.@entries as seats}}{{.}} {{@key}}={{seats}};{{/rooms.@entries}}{{/name}}"
        => "R&amp;R bar=20;R&amp;R hall=80;");
}

#[test]
fn as_names_a_single_value() {
    assert_every_way!(club(), "{{#is_open as b}}{{b}}{{/is_open}} {{#fee.Some as n}}{{n}}{{/fee.Some}} {{#fee as n}}{{n}}{{else}}free{{/fee}} \
        {{#name | lower as n}}{{n}}{{/name | lower}}" => "true 0 free r&amp;r");
}

#[test]
fn positions_are_those_of_the_innermost_list() {
    assert_every_way!(club(), "{{#members as m}}{{%let row=-index}}{{#m.boats}}{{row}}.{{-index}}{{^-last}},{{/-last}}{{/m.boats}}\
        {{#m.name as n}}[{{-index}}{{n}}]{{/m.name}}{{/members}}" => "1.1,1.2[1Al][2Bé]");
}

#[test]
fn a_let_lasts_to_the_end_of_its_branch() {
    assert_every_way!(club(), "{{%let a=lead b=(a | plus 1)}}{{?is_open}}{{%let a=(a | plus b)}}{{a}}{{else}}{{a}}{{/is_open}} {{a}}\
        {{^guests}}{{%let name=b}} {{name}}{{/guests}} {{name}}" => "5 2 3 R&amp;R");
}

#[test]
fn a_test_neither_enters_nor_repeats() {
    assert_every_way!(club(), "{{?members}}{{name}}{{/members}}{{?guests}}!{{/guests}}{{?motto}}!{{/motto}}{{?fee}}!{{/fee}}" => "R&amp;R");
}

#[test]
fn the_first_branch_that_holds_is_rendered() {
    assert_every_way!(club(), "{{#guests}}g{{else ?motto}}m{{else ^is_open}}c{{else #members as m}}{{m.id}}{{else}}none{{/guests}}" => "12");
    assert_every_way!(club(), "{{^members}}nobody{{else ?is_open}}open{{else}}shut{{/members}}" => "open");
}

#[test]
fn the_tags_are_standalone() {
    assert_every_way!(club(), "<p>\r\n  {{%let\n a=lead\n}}\r\n  {{?motto}}\n  m\n  {{else ?a}}\n  {{a}}\n  {{else}}\n  {{/motto}}\n</p>" => "<p>\r\n  2\n</p>");
}

#[test]
fn other_delimiters_end_a_tag_outside_quotes() {
    let text = mustache!(
        template(
            extended,
            source = r#"{{=( )=}}(%let a=(n | plus 1) b=")")(?a | gt (n))(a)(b)(else)-(/a)"#
        ),
        n = 1
    );
    assert_eq!(text, "2)");
}

#[test]
fn a_let_is_computed_once() {
    let calls = Cell::new(0);
    let next = || calls.replace(calls.get() + 1);
    assert_eq!(
        mustache!(
            template(extended, source = "{{%let n=(next | plus 0)}}{{n}}{{n}}{{next}}"),
            next = next
        ),
        "001"
    );
}

#[test]
fn as_names_what_a_variant_holds() {
    #[derive(Context)]
    enum Shape {
        Circle { radius: u8 },
        Label(&'static str),
        Dot,
    }
    let shapes = [Shape::Circle { radius: 2 }, Shape::Label(""), Shape::Dot];
    let text = mustache!(
        template(
            extended,
            source = "{{#shapes as s}}{{#s.Circle as c}}r{{c.radius}}{{else #s.Label as text}}[{{text}}]{{else ?s.Dot}}.{{/s.Circle}}{{/shapes}}"
        ),
        shapes = shapes
    );
    assert_eq!(text, "r2[].");
}

#[test]
fn a_name_keeps_its_type_inside_json() {
    fn last_byte(address: &Ipv4Addr) -> u8 {
        address.octets()[3]
    }
    let text = mustache!(
        template(
            extended,
            filters(last_byte),
            source = r#"{{#hosts as host}}{{#post}}{{host | last_byte}}:{{host | ge "10.0.0.9"}} {{/post}}{{/hosts}}"#
        ),
        hosts = [Ipv4Addr::new(10, 0, 0, 10), Ipv4Addr::new(10, 0, 0, 8)],
        post = json!({"host": "x"})
    );
    assert_eq!(text, "10:true 8:false ");
}

#[test]
fn a_name_inside_a_local_never_falls_through() {
    let data = json!({"title": "page", "rows": [{"id": 1}]});
    assert_eq!(
        mustache!(template(extended, source = "{{#rows as row}}[{{row.title}}]{{/rows}}"), &data),
        "[]"
    );
}

#[test]
fn a_block_alone_has_the_lets_around_it() {
    #[derive(Template)]
    #[template(
        extended,
        block = "row",
        source = "{{%let unit=(sign | upper)}}{{#rows as row}}{{$row}}{{row}} {{unit}}{{/row}}{{/rows}}"
    )]
    struct Row {
        row: u8,
        sign: &'static str,
    }
    assert_eq!(Row { row: 4, sign: "kg" }.render(), "4 KG");
}

#[test]
fn the_body_of_a_lambda_sees_local_names() {
    let text = mustache!(
        template(extended, source = "{{#names as name}}{{#bold}}{{name}}{{/bold}}{{/names}}"),
        names = ["a", "<"],
        bold = |section: mustache_runtime::Section<'_>| format!("<b>{}</b>", section.render())
    );
    assert_eq!(text, "<b>a</b><b>&lt;</b>");
}

#[test]
fn a_nested_template_has_names_of_its_own() {
    #[derive(Template)]
    #[template(extended, source = "{{%let shown=(name | upper)}}<i>{{shown}}</i>")]
    struct Chip {
        name: &'static str,
    }
    let text = mustache!(
        template(
            extended,
            source = "{{#chips as chip}}{{%let shown=chip}}{{shown}}{{chip.name}}{{/chips}}"
        ),
        chips = [Chip { name: "a" }]
    );
    assert_eq!(text, "<i>A</i>a");
}

#[test]
fn without_the_option_they_are_names() {
    let data = json!({"?a": 1, "%let b": 2, "c as d": true, "none": 3});
    #[allow(deprecated, reason = "each looks like a mistake")]
    let text = mustache!(
        template(filters, source = "{{?a}}{{%let b}}{{#c as d}}{{x | default none}}{{/c as d}}"),
        &data
    );
    assert_eq!(text, "123");
}
