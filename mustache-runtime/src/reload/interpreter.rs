//! Walking a linked program, as the generated code for it would.

use alloc::string::{String, ToString};
use alloc::{format, vec::Vec};
use core::ptr;

use mustache_compiler::__private::{
    Escaping, Input, Program, Site, Snapshot, Step, Tag, Uses, Watched,
};
use mustache_compiler::Argument;

use super::checks::{is_opaque, is_open, lacks_text, names, opens_section, uncallable};
use super::{Filter, lasting, translate};
use crate::Error;
use crate::filter::{Applied, Calling, check_result};
use crate::output::Output;
use crate::value::{Found, Indent, Scope, SectionTag, Value, list_index};

pub(super) struct Interpreter<'a> {
    watched: &'a Watched,
    snapshot: &'a Snapshot,
    program: &'a Program,
    filters: &'a [Filter<'a>],
    /// The text of each of the program's trees.
    sources: Vec<&'static str>,
}

/// Where a tag is.
#[derive(Clone, Copy)]
struct At<'a> {
    scope: &'a Scope<'a>,
    /// Whether the compiler would know all the names there.
    is_typed: bool,
}

/// What is done with a value while it lives, given whether the compiler would know its type.
type Then<'t> = &'t dyn for<'o> Fn(Output<'o>, Value<'_>, bool) -> Output<'o>;

impl<'a> Interpreter<'a> {
    pub(super) fn new(
        watched: &'a Watched,
        snapshot: &'a Snapshot,
        program: &'a Program,
        filters: &'a [Filter<'a>],
    ) -> Self {
        let sources = program.trees.iter().map(|tree| lasting(tree.source.text())).collect();
        Self { watched, snapshot, program, filters, sources }
    }

    pub(super) fn run<'o>(
        &self,
        out: Output<'o>,
        root: Value<'_>,
        scope: &Scope<'_>,
    ) -> Output<'o> {
        self.steps(out, &self.program.main, At { scope, is_typed: !is_open(root) })
    }

    fn steps<'o>(&self, mut out: Output<'o>, steps: &[Step], at: At<'_>) -> Output<'o> {
        for step in steps {
            out = match step {
                _ if out.has_failed() => break,
                Step::Text(text) => out.write(text).relax(),
                Step::Indent => at.scope.indent(out),
                Step::Block => out,
                Step::Call { .. } => self.call(out, step, at),
                Step::Print { tag, .. }
                | Step::Section { tag, .. }
                | Step::Inverted { tag, .. }
                | Step::Choose { tag, .. } => self.with_value(out, (step, tag), at),
            };
        }
        out
    }

    fn call<'o>(&self, out: Output<'o>, step: &Step, at: At<'_>) -> Output<'o> {
        let Step::Call { function, partial, blanks, adds_to_indent, .. } = step else { return out };
        let indent = if *adds_to_indent { Indent::Further(blanks) } else { Indent::Only(blanks) };
        at.scope.descend(
            out,
            (lasting(partial), self.watched.max_depth),
            indent,
            None,
            |out, scope| {
                self.steps(out, &self.program.functions[*function], At { scope, is_typed: false })
            },
        )
    }

    fn with_value<'o>(
        &self,
        out: Output<'o>,
        (step, tag): (&Step, &Tag),
        at: At<'_>,
    ) -> Output<'o> {
        self.find(out, (&tag.name, &tag.site), at, &|out, value, is_typed| {
            self.filter(
                out,
                (tag, &tag.filters),
                (&[value], is_typed),
                at,
                &|out, value, is_typed| self.perform(out, step, (value, is_typed), at),
            )
        })
    }

    fn perform<'o>(
        &self,
        mut out: Output<'o>,
        step: &Step,
        (value, is_typed): (Value<'_>, bool),
        at: At<'_>,
    ) -> Output<'o> {
        match step {
            Step::Print { tag, escaping } => {
                self.print(out, tag, *escaping, (value, is_typed), at.scope)
            }
            // Only a search at run time refuses to test such a value.
            Step::Section { tag, body, .. } if is_typed && is_opaque(value) => {
                if Uses::of(body).names {
                    out = self.underived(out, &tag.name, &tag.site);
                }
                self.steps(out, body, At { scope: &at.scope.with(value), is_typed: false })
            }
            Step::Section { tag, inside, escaping, body } => {
                let mut place = None;
                let escape = translate::escape(*escaping, self.watched.url_schemes, &mut place);
                let index =
                    self.program.trees.iter().position(|tree| ptr::eq(&**tree, &*tag.site.tree));
                let file = index.map_or(&"", |index| &self.sources[index]);
                let tag =
                    SectionTag { file, inside: (inside.start as u32, inside.end as u32), escape };
                let is_typed = at.is_typed && is_typed && !opens_section(value);
                value.section(out, at.scope, &tag, &|out, scope| {
                    self.steps(out, body, At { scope, is_typed: is_typed && !is_open(scope.value) })
                })
            }
            Step::Inverted { body, .. } if value.is_falsy(&mut out, at.scope) => {
                self.steps(out, body, at)
            }
            Step::Choose { options, .. } => {
                let names: Vec<_> = options.iter().map(|(name, _)| name.as_str()).collect();
                match value.choose(&mut out, at.scope, &names) {
                    Some(index) => self.steps(out, &options[index].1, at),
                    None => out,
                }
            }
            _ => out,
        }
    }

    fn print<'o>(
        &self,
        out: Output<'o>,
        tag: &Tag,
        escaping: Escaping,
        (value, is_typed): (Value<'_>, bool),
        scope: &Scope<'_>,
    ) -> Output<'o> {
        if let Some(help) = lacks_text(value).filter(|_| is_typed) {
            let message = || tag.site.message(format!("cannot print `{}`: {help}", tag.name));
            return match value {
                Value::Lambda(_) => out.fail(Error::Template(message().into())),
                _ => self.mistake(out, message),
            };
        }
        let mut place = None;
        let escape = translate::escape(escaping, self.watched.url_schemes, &mut place);
        value.print(out.reserve(), escape.unwrap_or(scope.escape()), scope).relax()
    }

    /// Fails the render of a strict template. In another the tag renders as nothing.
    fn mistake<'o>(&self, out: Output<'o>, message: impl FnOnce() -> String) -> Output<'o> {
        if self.watched.strict { out.fail(Error::Template(message().into())) } else { out }
    }

    fn underived<'o>(&self, out: Output<'o>, name: &str, site: &Site) -> Output<'o> {
        self.mistake(out, || {
            site.message(format!("cannot look up names in `{name}`: it does not derive `Context`"))
        })
    }

    /// Checks a value whose text a filter takes.
    fn read<'o>(&self, out: Output<'o>, value: Value<'_>, site: &Site) -> Output<'o> {
        match lacks_text(value) {
            Some(_) => self.mistake(out, || {
                site.message("this filter only takes text, a number or what else prints".into())
            }),
            None => out,
        }
    }

    /// Looks up a name, which may have dots.
    fn find<'o>(
        &self,
        mut out: Output<'o>,
        (name, site): (&str, &Site),
        at: At<'_>,
        then: Then<'_>,
    ) -> Output<'o> {
        if name == "." {
            return then(out, at.scope.value, at.is_typed);
        }
        let (first, rest) =
            name.split_once('.').map_or((name, None), |(first, rest)| (first, Some(rest)));
        let mut found = Found::Nothing;
        at.scope.find(first, &mut found);
        let is_past_the_end = at.scope.outer.is_none() && list_index(first).is_some();
        if found.is_nothing() && at.is_typed && !is_past_the_end {
            out = self.mistake(out, || self.snapshot.unknown_name(site, first, &names(at.scope)));
        }
        let value = found.value();
        if let Some(error) = uncallable(value, at.scope).filter(|_| at.is_typed) {
            return out.fail(Error::Template(site.message(error.to_string()).into()));
        }
        let Some(rest) = rest else { return then(out, value, at.is_typed) };
        if at.is_typed && is_opaque(value) {
            out = self.underived(out, first, site);
        }
        let is_listed = rest == "@entries" && matches!(value, Value::Map(_));
        let inside = At {
            scope: &at.scope.after_dot(value),
            is_typed: at.is_typed && (is_listed || !is_open(value)),
        };
        // A dot at the end is followed by an empty name, and two by that and one more.
        if rest == "." {
            then(out, Value::Null, false)
        } else {
            self.find(out, (rest, site), inside, then)
        }
    }

    /// Passes a value through filters. `values` is it, and the first one's arguments so far.
    fn filter<'o>(
        &self,
        mut out: Output<'o>,
        (tag, filters): (&Tag, &[mustache_compiler::Filter]),
        (values, is_typed): (&[Value<'_>], bool),
        at: At<'_>,
        then: Then<'_>,
    ) -> Output<'o> {
        let Some((filter, rest)) = filters.split_first() else {
            return then(out, values[0], is_typed);
        };
        if let Some(argument) = filter.arguments.get(values.len() - 1) {
            return self.argument(out, argument, &tag.site, at, &|out, value, _| {
                self.filter(out, (tag, filters), (&[values, &[value]].concat(), is_typed), at, then)
            });
        }
        let (described, scope) = (lasting(&tag.site.describe()), at.scope);
        let builtin = self.snapshot.builtin(filter);
        let input = builtin.map_or(Input::Text, |builtin| builtin.input);
        if is_typed && input == Input::Text {
            out = self.read(out, values[0], &tag.site);
        }
        if let Some(builtin) = builtin.and_then(|builtin| translate::builtin(builtin.name)) {
            let applied = Applied::new(
                builtin,
                values[0],
                values.get(1).copied().unwrap_or(Value::Null),
                scope,
                described,
            );
            let result = applied.result(&mut out);
            return self.filter(out, (tag, rest), (&[result], input != Input::Passed), at, then);
        }
        let mut names = self.watched.filters.unwrap_or_default().iter().zip(self.filters);
        let Some((_, function)) = names.find(|(name, _)| **name == filter.name) else { return out };
        let mut call = Calling::new(scope, described);
        let result =
            function(values, &mut call).map_err(|error| out.set_error(error)).unwrap_or_default();
        check_result(result.value(), &mut out, scope, described);
        self.filter(out, (tag, rest), (&[result.value()], true), at, then)
    }

    fn argument<'o>(
        &self,
        out: Output<'o>,
        argument: &Argument,
        site: &Site,
        at: At<'_>,
        then: Then<'_>,
    ) -> Output<'o> {
        let value = match argument {
            Argument::Name(name, span) => {
                let site = &site.part(*span);
                return self.find(out, (name, site), at, &|out, value, is_typed| {
                    then(if is_typed { self.read(out, value, site) } else { out }, value, is_typed)
                });
            }
            Argument::Text(text) => Value::Text(text),
            Argument::Bool(flag) => Value::Bool(*flag),
            Argument::Number(digits) => {
                let signed = || digits.parse().map_or(Value::Digits(digits), Value::Signed);
                digits.parse().map_or_else(|_| signed(), Value::Unsigned)
            }
            _ => Value::Null,
        };
        then(out, value, true)
    }
}
