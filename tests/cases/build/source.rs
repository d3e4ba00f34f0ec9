//! Writing the nodes of a random case as a template.

use crate::interpreter::{Binding, Entry, Node, Partial};

pub fn of_partial(partial: &Partial, is_extended: bool) -> String {
    let declaration = match &partial.defaults[..] {
        [] => String::new(),
        defaults => tag("%args", &bindings(defaults)),
    };
    declaration + &of_nodes(&partial.nodes, is_extended)
}

pub fn of_nodes(nodes: &[Node], is_extended: bool) -> String {
    let write = |node: &Node| match node {
        Node::Text(text) => text.clone(),
        Node::Variable { name, escaped } => tag(if *escaped { "" } else { "&" }, name),
        Node::Section { name, .. } => branches("", node, is_extended) + &tag("/", name),
        Node::Inverted { name, body } => {
            tag("^", name) + &of_nodes(body, is_extended) + &tag("/", name)
        }
        Node::Partial { index, arguments } => tag(&format!(">p{index}"), &bindings(arguments)),
        Node::Let(binding) => tag("%let", &bindings([binding])),
    };
    nodes.iter().map(write).collect()
}

/// A section without its closing tag. `prefix` is `else ` if it continues another.
fn branches(prefix: &str, section: &Node, is_extended: bool) -> String {
    let Node::Section { name, entry, body, otherwise } = section else { unreachable!() };
    let opening = match entry {
        Entry::Context => format!("#{name}"),
        Entry::Named(item) => format!("#{name} as {item}"),
        Entry::Test => format!("?{name}"),
    };
    let otherwise = match otherwise.as_deref() {
        None => String::new(),
        Some([next @ Node::Section { .. }]) => branches("else ", next, is_extended),
        Some(nodes) => {
            tag(if is_extended { "else" } else { "^" }, "") + &of_nodes(nodes, is_extended)
        }
    };
    tag(prefix, &opening) + &of_nodes(body, is_extended) + &otherwise
}

fn bindings<'a>(all: impl IntoIterator<Item = &'a Binding>) -> String {
    let write = |Binding { name, value }: &Binding| match value.contains(" | ") {
        true => format!(" {name}=({value})"),
        false => format!(" {name}={value}"),
    };
    all.into_iter().map(write).collect()
}

fn tag(sigil: &str, content: &str) -> String {
    format!("{{{{{sigil}{content}}}}}")
}
