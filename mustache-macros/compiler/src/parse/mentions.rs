//! Finding the local names that nothing uses. It goes by the source, so that a name counts as used
//! even in a branch that the linker drops for one call.

use super::{Argument, Binding, Filter, LocalName, Node, Tree};
use crate::{Error, ErrorKind, limits};

/// Whether a tag among the nodes means this local name.
pub(crate) fn mentions(nodes: &[Node], local: &str) -> bool {
    for node in nodes {
        let is_mentioned = match node {
            Node::Text(_) => false,
            Node::Variable(variable) => {
                starts(&variable.name, local) || in_filters(&variable.filters, local)
            }
            Node::Section(section) => {
                let is_hidden = section.item.as_ref().is_some_and(|item| item.text == local);
                starts(&section.name, local)
                    || in_filters(&section.filters, local)
                    || (!is_hidden && mentions(&section.body, local))
                    || section.otherwise.iter().any(|branch| mentions(&branch.body, local))
            }
            Node::Include(include) => {
                (include.dynamic && starts(&include.name, local))
                    || include.arguments.iter().any(|argument| in_value(&argument.value, local))
                    || include.overrides.iter().any(|block| mentions(&block.body, local))
            }
            Node::Block(block) => mentions(&block.body, local),
            Node::Let(tag) => match in_bindings(&tag.bindings, local) {
                Some(is_used) => return is_used,
                None => false,
            },
        };
        if is_mentioned {
            return true;
        }
    }
    false
}

/// `None` if the bindings neither use the name nor give it another value.
fn in_bindings(bindings: &[Binding], local: &str) -> Option<bool> {
    let first = bindings.iter().find(|it| in_value(&it.value, local) || it.name.text == local)?;
    Some(in_value(&first.value, local))
}

fn starts(name: &str, local: &str) -> bool {
    name.split('.').next() == Some(local)
}

fn in_filters(filters: &[Filter], local: &str) -> bool {
    filters.iter().flat_map(|filter| &filter.arguments).any(|argument| in_value(argument, local))
}

fn in_value(value: &Argument, local: &str) -> bool {
    match value {
        Argument::Name(name, _) => starts(name, local),
        Argument::Group(group) => {
            in_value(&group.input, local) || in_filters(&group.filters, local)
        }
        Argument::Text(_) | Argument::Number(_) | Argument::Bool(_) | Argument::None => false,
    }
}

/// The warnings for the names that a template declares and does not use.
pub(super) fn warnings(tree: &Tree) -> Vec<Error> {
    let parameters = tree.parameters.iter().flatten().map(|parameter| &parameter.name);
    let mut unused: Vec<_> = parameters.filter(|name| !mentions(&tree.nodes, &name.text)).collect();
    add_unused(&tree.nodes, &mut unused);
    let warning = |name: &LocalName| {
        Error::new(ErrorKind::UnusedName, format!("nothing uses the local name `{}`", name.text))
            .at(tree.place(name.span), "")
            .help("remove it, or start it with `_`. A partial that is included here only sees its own arguments")
    };
    unused
        .into_iter()
        .filter(|name| !name.text.starts_with('_'))
        .take(limits::ERRORS)
        .map(warning)
        .collect()
}

fn add_unused<'a>(nodes: &'a [Node], unused: &mut Vec<&'a LocalName>) {
    // More names than this are an error, and to search for each would take long.
    let mut names_left = limits::LOCAL_NAMES;
    for (index, node) in nodes.iter().enumerate() {
        match node {
            Node::Let(tag) => {
                for (number, Binding { name, .. }) in
                    tag.bindings.iter().enumerate().take(names_left)
                {
                    let in_tag = in_bindings(&tag.bindings[number + 1..], &name.text);
                    if !in_tag.unwrap_or_else(|| mentions(&nodes[index + 1..], &name.text)) {
                        unused.push(name);
                    }
                }
                names_left = names_left.saturating_sub(tag.bindings.len());
            }
            Node::Section(section) => {
                add_unused(&section.body, unused);
                section.otherwise.iter().for_each(|branch| add_unused(&branch.body, unused));
            }
            Node::Include(include) => {
                include.overrides.iter().for_each(|block| add_unused(&block.body, unused))
            }
            Node::Block(block) => add_unused(&block.body, unused),
            Node::Text(_) | Node::Variable(_) => {}
        }
    }
}
