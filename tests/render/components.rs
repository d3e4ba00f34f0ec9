//! Partials and parents with arguments.

use std::net::Ipv4Addr;

use mustache_runtime::{Context, Template, mustache};

use crate::every_way::{assert_every_way, club};

#[test]
fn an_argument_is_read_at_the_call() {
    assert_every_way!(club(), "{{>list of=name}}", list = "{{#members}}{{name}} of {{of}};{{/members}}"
        => "Al of R&amp;R;Bé of R&amp;R;");
    assert_every_way!(club(), "{{>pair a=lead b=name}}", pair = "{{%args a b}}{{>show a=b b=a}}", show = "{{a}}/{{b}}" => "R&amp;R/2");
}

#[test]
fn a_declared_name_never_falls_through() {
    assert_every_way!(club(), r#"{{>tag}}{{>tag name=motto}}{{>tag name="<" lead=-1.5}}"#,
        tag = r#"{{%args name=none lead=7}}[{{name | default "?"}} {{lead}}]"# => "[? 7][? 7][&lt; -1.5]");
}

#[test]
fn none_is_as_a_missing_value() {
    assert_every_way!(club(), "{{>p}}{{>p x=motto}}",
        p = r#"{{%args x=none}}[{{x}}{{x | upper}}{{#x}}a{{/x}}{{#x.Some}}b{{/x.Some}}{{x | present}} {{x | le 1}} {{x | ge motto}} {{x | ne "a"}} {{{x | json}}}]"#
        => "[false false false true null]".repeat(2));
}

#[test]
fn a_partial_does_not_see_the_names_of_its_caller() {
    assert_every_way!(club(), r#"{{%let name="local"}}{{name}} {{>p}}"#, p = "{{name}}" => "local R&amp;R");
}

#[test]
fn an_override_sees_the_names_where_it_is_written() {
    assert_every_way!(club(), "{{#members as m}}{{<card m=lead}}{{$body}}{{m.name}}+{{>@super}}{{/body}}{{/card}}{{/members}}",
        card = "{{%args m}}{{%let n=(m | plus 1)}}({{m}} {{$body}}{{n}}{{/body}})" => "(2 Al+3)(2 Bé+3)");
}

#[test]
fn a_component_can_hold_itself() {
    assert_every_way!(club(), r#"{{<card title="a"}}{{$body}}{{<card title=lead}}{{$inner}}{{name}}{{/inner}}{{/card}}{{/body}}{{/card}}"#,
        card = "{{%args title}}[{{title}} {{?title | eq \"a\"}}{{$body}}{{/body}}{{else}}{{$inner}}{{/inner}}{{/title}}]" => "[a [2 R&amp;R]]");
}

#[test]
fn a_literal_is_not_indented() {
    assert_every_way!(club(), "<p>\n  {{>p a=\"1\\n2\"\n     b=lead}}\n</p>", p = "{{%args a b}}\n{{a}}\n{{b}}\n" => "<p>\n  1\n2\n  2\n</p>");
}

#[test]
fn a_mark_drops_the_last_line_feed_of_a_file() {
    assert_every_way!(club(), "a {{>p x=lead}} b", p = "{{%args x}}\n<i>{{x}}</i>{{!~}}\n" => "a <i>2</i> b");
}

#[test]
fn the_branch_that_a_literal_drops_is_not_checked() {
    let text = mustache!(
        template(
            extended,
            source = "{{>p}}",
            partials(
                p = r#"{{%args kind="a"}}{{?kind | eq "b"}}{{no_such_name}}{{else}}{{n}}{{/kind}}"#
            )
        ),
        n = 1
    );
    assert_eq!(text, "1");
}

#[test]
fn a_recursive_partial_takes_arguments() {
    assert_every_way!(club(), r#"{{#members as m}}{{>tree who=m path=""}}{{/members}}"#,
        tree = r#"{{%args who path depth=0}}{{%let here=(path | concat "/" who.name)}}{{depth}}{{here}} {{#who.pupils as pupil}}{{>tree who=pupil path=here depth=(depth | plus 1)}}{{/who.pupils}}"#
        => "0/Al 1/Al/Cy 2/Al/Cy/Di 0/Bé ");
    assert_every_way!(club(), "{{>stars n=lead}}", stars = "{{%args n}}{{?n | gt 0}}*{{>stars n=(n | minus 1)}}{{/n}}" => "**");
}

#[test]
fn partials_that_include_each_other_take_arguments() {
    assert_every_way!(club(), "{{>list all=members}}",
        list = "{{%args all}}{{?all}}({{#all as one}}{{>item one=one}}{{/all}}){{/all}}",
        item = "{{%args one}}{{one.name}}{{>list all=one.pupils}}" => "(Al(Cy(Di))Bé)");
}

#[test]
fn a_recursive_argument_keeps_its_type() {
    #[derive(Context)]
    struct Host {
        address: Ipv4Addr,
        behind: Vec<Host>,
    }
    #[derive(Template)]
    #[template(
        extended,
        source = "{{>host host=first limit=limit}}",
        partials(
            host = "{{host.address | gt limit}} {{#host.behind as next}}{{>host host=next limit=limit}}{{/host.behind}}"
        )
    )]
    struct Network {
        first: Host,
        limit: Ipv4Addr,
    }
    let host = |last, behind| Host { address: Ipv4Addr::new(10, 0, 0, last), behind };
    let first = host(8, vec![host(10, vec![host(100, vec![])])]);
    assert_eq!(Network { first, limit: Ipv4Addr::new(10, 0, 0, 9) }.render(), "false true true ");
}

#[test]
fn endless_recursion_is_an_error() {
    #[derive(Template)]
    #[template(
        extended,
        source = "{{>up n=start}}",
        partials(up = "{{?n}}{{>up n=(n | plus 1)}}{{/n}}")
    )]
    struct Page {
        start: u8,
    }
    assert!(Page { start: 1 }.try_render().is_err());
}

#[test]
fn a_dynamic_partial_takes_the_arguments_that_it_declares() {
    let text = mustache!(
        template(
            extended,
            dynamic_partials = ["a", "b"],
            source = "{{#kinds as kind}}{{>*kind n=-index m=0}}{{/kinds}}",
            partials(a = "{{%args n}}a{{n}}", b = "{{%args n m}}b{{n}}{{m}}")
        ),
        kinds = ["b", "a"]
    );
    assert_eq!(text, "b10a2");
}

#[test]
fn a_component_can_be_a_template_itself() {
    #[derive(Template)]
    #[template(extended, source = r#"{{%args label size="small"}}{{label}} {{size}}"#)]
    struct Chip {
        label: &'static str,
    }
    assert_eq!(Chip { label: "new" }.render(), "new small");
}
