//! Every sort of generated code, written without the prelude so that any crate can include it.

use ::mustache_runtime::{Context, Escaper, Template, fragment, mustache};
use ::std::{assert_eq, fmt, vec, vec::Vec};

#[derive(Template)]
#[template(
    source = "{{<base}}{{$b}}{{>node}}{{>*kind}}{{/b}}{{/base}}",
    partials(base = "{{$b}}{{/b}}", Leaf = "{{id.0}}{{note}}{{twice}}{{#kind.Pair}}{{0}}{{/kind.Pair}}"),
    partials(node = "{{^nodes}}.{{/nodes}}\n{{#nodes}}\n {{>node}}\n{{/nodes}}"),
    dynamic_partials = ["Leaf"],
    methods(twice -> u8)
)]
struct Node {
    id: Id,
    kind: Kind<u8>,
    nodes: Vec<Node>,
    #[template(flatten)]
    rest: Rest,
    #[template(serde)]
    raw: (),
}

impl Node {
    fn twice(&self) -> u8 {
        self.id.0 * 2
    }
}

#[derive(Context)]
struct Id(u8);

#[derive(Context)]
struct Rest {
    note: char,
}

#[derive(Context)]
enum Kind<T> {
    Leaf,
    One(T),
    Pair(T, T),
}

#[derive(Context)]
enum Only {
    One { value: u8 },
}

struct Plain;

impl Escaper for Plain {
    fn escape(text: &str, out: &mut dyn fmt::Write) -> fmt::Result {
        out.write_str(text)
    }
}

#[::core::prelude::v1::test]
fn derives() {
    let node = |kind, nodes| Node { id: Id(2), kind, nodes, rest: Rest { note: 'n' }, raw: () };
    let nodes = vec![node(Kind::One(1), vec![]), node(Kind::Pair(1, 2), vec![])];
    assert_eq!(node(Kind::Leaf, nodes).render(), "\n .\n .\n2n4");
}

#[::core::prelude::v1::test]
fn macros() {
    assert_eq!(mustache!(""), "");
    assert_eq!(mustache!("{{One.value}}", &Only::One { value: 1 }), "1");
    let lambda = || fragment!("{{a}}{{b}}", b = 1 + 1);
    assert_eq!(
        mustache!(template(source = "{{lambda}}", escape = Plain), lambda = lambda, a = 1),
        "12"
    );
}
