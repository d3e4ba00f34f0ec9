//! The expressions that find a tag's value, which the runtime's `lookup::search` explains.

use super::checks::always_exists;
use super::{Generator, Scope, Statement, Usage, key_type};
use crate::link::{Step, Tag};

impl<'a> Generator<'a> {
    /// An expression for the view of a tag's value, with each part of its name checked.
    pub(super) fn view(&mut self, tag: &'a Tag, usage: Usage, scope: Scope) -> String {
        let name = tag.name.as_str();
        let mut checked = |view, path, usage| match scope.checked {
            Some(_) if usage == Usage::Test && always_exists(path, self.options) => view,
            Some(scope) => self.checks.wrap(view, scope, tag, path, usage),
            None => view,
        };
        if name == "." {
            return checked("stack.dot().mustache_classify()".to_owned(), name, usage);
        }
        let (mut view, mut end) = (String::new(), 0);
        for part in name.split('.') {
            let search = if end == 0 { in_stack(part, scope.depth) } else { in_value(part, &view) };
            let found = format!("{search}.mustache_value(stack).mustache_classify()");
            let path = &name[..end + part.len()];
            view = checked(found, path, if path == name { usage } else { Usage::Descend });
            end = path.len() + 1;
        }
        view
    }
}

/// Names the frame of a body inside `depth` sections. Frame 0 is the bottom of the stack.
pub(super) fn declare_frame(depth: usize) -> Vec<Statement> {
    let bottom = (depth == 0).then(|| Statement::line("let __frame0 = stack.base();"));
    let own = Statement::line(format!("let __frame{} = stack.spot();", depth + 1));
    bottom.into_iter().chain([own]).collect()
}

fn in_stack(name: &str, depth: usize) -> String {
    let probe = |next| format!(".mustache_probe(__frame{next})");
    let probes: String = (0..=depth).rev().map(probe).collect();
    format!("__frame{}.find::<{}>({name:?})\n    {probes}", depth + 1, key_type(name))
}

fn in_value(name: &str, view: &str) -> String {
    format!("{view}\n    .member::<{}>({name:?}).mustache_probe(())", key_type(name))
}

/// Whether any tag in `steps` could find its name in the context around them.
pub(super) fn names_anything(steps: &[Step]) -> bool {
    steps.iter().any(|step| match step {
        Step::Text(_) | Step::Indent => false,
        Step::Print { tag, .. } => tag.name != ".",
        Step::Section { tag, body, .. } | Step::Inverted { tag, body } => {
            tag.name != "." || names_anything(body)
        }
        Step::Choose { .. } | Step::Call { .. } => true,
    })
}
