//! Methods as values.

use std::borrow::Cow;

use mustache_runtime::{Context, Template, mustache};

use crate::context_types::assert_typed_and_erased;

#[derive(Context)]
#[template(rename_all = "camelCase")]
#[template(methods(total -> u32, is_empty -> bool, title -> Cow<'_, str>, dear -> Vec<&Line>, first -> Option<&Line>))]
struct Cart {
    lines: Vec<Line>,
}

#[derive(Context)]
struct Line {
    price: u32,
}

impl Cart {
    fn total(&self) -> u32 {
        self.lines.iter().map(|line| line.price).sum()
    }

    fn is_empty(&self) -> bool {
        self.lines.is_empty()
    }

    fn title(&self) -> Cow<'_, str> {
        "<cart>".into()
    }

    fn dear(&self) -> Vec<&Line> {
        self.lines.iter().filter(|line| line.price > 5).collect()
    }

    fn first(&self) -> Option<&Line> {
        self.lines.first()
    }
}

#[test]
fn methods_return_owned_or_borrowed_data() {
    assert_typed_and_erased!(
        "{{title}} {{^isEmpty}}{{first.price}} {{#dear}}{{price}}/{{total}}{{/dear}}{{/isEmpty}}",
        Cart { lines: vec![Line { price: 3 }, Line { price: 9 }] },
        "&lt;cart&gt; 3 9/12"
    );
}

#[test]
fn methods_are_visible_in_recursive_partials() {
    #[derive(Template)]
    #[template(source = "{{>node}}", partials(node = "{{size}}({{#children}}{{>node}}{{/children}})"), methods(size -> usize))]
    struct Node {
        children: Vec<Node>,
    }
    impl Node {
        fn size(&self) -> usize {
            1 + self.children.iter().map(Self::size).sum::<usize>()
        }
    }
    let node = |children| Node { children };
    assert_eq!(node(vec![node(vec![node(vec![])])]).render(), "3(2(1()))");
}

#[test]
fn newtypes_and_enums_have_methods() {
    #[derive(Context)]
    #[template(methods(double -> u8))]
    struct Count(u8);
    impl Count {
        fn double(&self) -> u8 {
            self.0 * 2
        }
    }
    #[derive(Context)]
    #[template(methods(label -> &str))]
    enum Mode {
        On,
    }
    impl Mode {
        fn label(&self) -> &str {
            "on"
        }
    }
    assert_typed_and_erased!("{{0}} {{0.double}} {{1.label}}", (Count(2), Mode::On), "2 4 on");
}
