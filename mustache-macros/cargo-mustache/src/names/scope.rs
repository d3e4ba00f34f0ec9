//! The names that are in force at a tag, and the values of its words.

use super::types::{Names, Types};
use super::words::{Kind, Word, first_value};
use crate::index::{Name, Role, Value};

#[derive(Clone, Default)]
pub(super) struct Scope {
    /// The contexts, the outermost first.
    pub(super) contexts: Vec<Value>,
    /// The local names, the innermost last.
    pub(super) locals: Vec<Name>,
    pub(super) is_in_list: bool,
    /// The value of `@key`.
    pub(super) key: Option<Value>,
}

impl Scope {
    /// The local names, the names of each context from the innermost out, and those of the language.
    pub(super) fn names(&self, types: Types<'_>) -> Names {
        let mut names = Names::default();
        names.extend(self.locals.iter().rev().cloned().collect::<Vec<_>>().into());
        for context in self.contexts.iter().rev() {
            names.extend(types.names(context, false));
        }
        let constants = types.page.options.constants.keys();
        names.extend(
            constants
                .map(|name| Name::new(name, Role::Constant, Value::Unknown))
                .collect::<Vec<_>>()
                .into(),
        );
        names.extend(self.built_in_names().into());
        names
    }

    fn built_in_names(&self) -> Vec<Name> {
        let name =
            |label: &str, value, docs| Name::new(label, Role::BuiltIn, value).with_docs(docs);
        let mut names = Vec::new();
        if self.is_in_list {
            names.extend([
                name("-first", Value::plain("bool"), "Whether this is the first item."),
                name("-last", Value::plain("bool"), "Whether this is the last item."),
                name("-index", Value::plain("usize"), "The number of this item, from 1."),
                name("@first", Value::plain("bool"), "Whether this is the first item."),
                name("@last", Value::plain("bool"), "Whether this is the last item."),
                name("@index", Value::plain("usize"), "The number of this item, from 0."),
            ]);
        }
        names.extend(self.key.clone().map(|key| name("@key", key, "The key of this entry.")));
        let root = self.contexts.first().filter(|root| matches!(root, Value::Typed(_)));
        names.extend(root.map(|root| name("@root", root.clone(), "The template's own context.")));
        names
    }

    /// The value of a name with any dots.
    pub(super) fn value_of_name(&self, name: &str, types: Types<'_>) -> Value {
        if name == "." {
            return self.contexts.last().cloned().unwrap_or(Value::Unknown);
        }
        let mut parts = name.split('.');
        let first = self.names(types).value(parts.next().unwrap_or(name));
        parts.fold(first, |value, part| match types.names(&value, true).value(part) {
            Value::Unknown if part.parse::<usize>().is_ok() => types.item(&value),
            member => member,
        })
    }

    /// The value of an input and its filters.
    pub(super) fn value(&self, words: &[Word<'_>], types: Types<'_>) -> Value {
        let (input, mut rest) = first_value(words);
        let mut value = match input {
            [Word { kind: Kind::Open, .. }, inside @ ..] => self.value(inside, types),
            [Word { kind: Kind::Quoted, .. }] => Value::plain("str"),
            [Word { text: "true" | "false", .. }] => Value::plain("bool"),
            [Word { text: "none", .. }] if types.page.options.extended => Value::Unknown,
            [name] => self.value_of_name(name.text, types),
            _ => Value::Unknown,
        };
        while !rest.is_empty() {
            if let [Word { kind: Kind::Pipe, .. }, filter, ..] = rest {
                value = types.filtered(&value, filter.text);
            }
            rest = first_value(rest).1;
        }
        value
    }
}
