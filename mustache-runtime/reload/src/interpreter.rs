//! Walking a linked program, as the generated code for it would.

use std::{cell::Cell, ptr};

use mustache_common::Place;
use mustache_compiler::__private::{
    Entry, Escaping, Operand, Program, Site, Snapshot, Step, Tag, Term, Uses, Watched,
};
use mustache_core::typed::Kind;
use mustache_core::value::{Cache, Found, Opening, Origin, Scope, SectionTag, Value, list_index};
use mustache_filters::Literal;
use mustache_output::{Error, Escape, Output};

use super::at::At;
use super::checks::{is_opaque, is_open, lacks_text, names, opens_section, uncallable};
use super::filters::{FilterValue, literal};
use super::hooks::{Hooks, Request};
use super::{TextFilter, lasting};

pub(super) struct Interpreter<'a> {
    pub(super) watched: &'a Watched,
    pub(super) snapshot: &'a Snapshot,
    pub(super) program: &'a Program,
    pub(super) filters: &'a [Option<TextFilter<'a>>],
    /// The text of each of the program's trees.
    pub(super) sources: Vec<&'static str>,
}

/// What is done with a value while it lives, given whether the compiler would know its type.
pub(super) type Then<'t> = &'t dyn for<'o> Fn(Output<'o>, &Found<'_>, bool) -> Output<'o>;

impl<'a> Interpreter<'a> {
    pub(super) fn steps<'o>(&self, mut out: Output<'o>, steps: &[Step], at: At<'_>) -> Output<'o> {
        let otherwise = &Cell::new(false);
        for step in steps {
            out = match step {
                _ if out.has_failed() => break,
                Step::Text(text) => out.write(text).relax(),
                Step::Indent => at.scope.indent(out),
                Step::Block => out,
                Step::Track { moves, tag } => {
                    at.scope.track(&mut out, moves, tag);
                    out
                }
                Step::When { states, body } if at.scope.is_in(states) => self.steps(out, body, at),
                Step::Otherwise { body } if otherwise.get() => self.steps(out, body, at),
                Step::When { .. } | Step::Otherwise { .. } => out,
                Step::Call { .. } => self.call(out, step, (0, None), at),
                Step::Print { tag, .. }
                | Step::Section { tag, .. }
                | Step::Inverted { tag, .. }
                | Step::Let { tag, .. }
                | Step::Choose { tag, .. } => self.with_value(out, (step, tag), otherwise, at),
            };
        }
        out
    }

    /// Finds a tag's value, by compiled code as far as there is any, and does its step. `otherwise`
    /// becomes whether that is a section over a falsy value.
    fn with_value<'o>(
        &self,
        mut out: Output<'o>,
        (step, tag): (&Step, &Tag),
        otherwise: &Cell<bool>,
        at: At<'_>,
    ) -> Output<'o> {
        let literals = &Vec::from_iter(tag.literals().map(literal));
        if let Some(key) = step.hook_key().filter(|_| at.hooked.is_some()) {
            let mut place = None;
            let request = Request {
                key: &key,
                literals,
                section: &[self.section_tag(step, &mut place)],
                value: &|out, value| {
                    otherwise.set(!value.is_lambda());
                    out
                },
                body: &|out, entered, hooks| {
                    otherwise.set(false);
                    self.section_body(out, step, (entered, at.is_typed), hooks, at)
                },
                kept: &|out, value, hooks| {
                    let Step::Let { variable, body, .. } = step else { return out };
                    let value = FilterValue {
                        found: &Found::Borrowed(value),
                        is_typed: !opens_section(value),
                    };
                    self.with_variable(out, body, (variable, value), hooks, at)
                },
            };
            out = match at.ask_for_step(out, &request) {
                Ok(out) => return out,
                Err(out) => out,
            };
        }
        let rest: &dyn for<'p> Fn(Output<'p>, usize, &Found<'_>, bool) -> Output<'p> =
            &|out, done, value, is_typed| {
                let perform: Then<'_> = &|out, found, is_typed| {
                    self.perform(out, step, FilterValue { found, is_typed }, otherwise, at)
                };
                self.gather(
                    out,
                    (tag, &tag.filters[done..]),
                    &[FilterValue { found: value, is_typed }],
                    at,
                    perform,
                )
            };
        for done in (1..=tag.typed_filters()).rev() {
            let request = Request {
                key: &tag.key(done),
                literals,
                value: &|out, value| rest(out, done, &Found::Borrowed(value), at.is_typed),
                ..Request::EMPTY
            };
            out = match at.ask_for_value(out, step, &request) {
                Ok(out) => return out,
                Err(out) => out,
            };
        }
        self.operand(out, &tag.input, at, &|out, value, is_typed| rest(out, 0, value, is_typed))
    }

    /// Finds the value of an operand.
    pub(super) fn operand<'o>(
        &self,
        out: Output<'o>,
        operand: &Operand,
        at: At<'_>,
        then: Then<'_>,
    ) -> Output<'o> {
        match &operand.term {
            Term::Name => self.find(out, (&operand.name, &operand.site), at, then),
            Term::Local(variable) => {
                let FilterValue { found, is_typed } = at.value_of(variable);
                match operand.name.split_once('.') {
                    Some(parts) => self.find_inside(
                        out,
                        (found, None),
                        parts,
                        &operand.site,
                        At { is_typed, ..at },
                        then,
                    ),
                    None => then(out, found, is_typed),
                }
            }
            Term::Literal(own) => then(out, &Found::Borrowed(Literal::value(&literal(own))), true),
        }
    }

    fn section_tag<'t>(&'t self, step: &Step, place: &'t mut Option<Place<'t>>) -> SectionTag<'t> {
        let Step::Section { tag, inside, escaping, .. } = step else {
            return SectionTag::WITHOUT_LAMBDA;
        };
        let index = self.program.trees.iter().position(|tree| ptr::eq(&**tree, &*tag.site.tree));
        let file = index.map_or(&"", |index| &self.sources[index]);
        let inside = (inside.start as u32, inside.end as u32);
        SectionTag { file, inside, escape: self.escape(*escaping, place) }
    }

    /// `None` for the template's usual escaper. The result borrows from `keep`.
    fn escape<'t>(
        &self,
        escaping: Escaping,
        keep: &'t mut Option<Place<'t>>,
    ) -> Option<Escape<'t>> {
        Some(match escaping {
            Escaping::Usual => return None,
            Escaping::Raw => Escape::Raw,
            Escaping::Attribute => Escape::Attribute,
            Escaping::Place(mut place) => {
                if let Place::Url { schemes, .. } = &mut place {
                    *schemes = self.watched.url_schemes;
                }
                Escape::Place(keep.insert(place))
            }
        })
    }

    fn perform<'o>(
        &self,
        mut out: Output<'o>,
        step: &Step,
        given: FilterValue<'_>,
        otherwise: &Cell<bool>,
        at: At<'_>,
    ) -> Output<'o> {
        let (value, is_typed) = (given.value(), given.is_typed);
        otherwise.set(!value.is_lambda() && !is_opaque(value));
        match step {
            Step::Print { tag, escaping } => {
                out.at_tag(lasting(&tag.site.describe()));
                self.print(out, tag, *escaping, (value, is_typed), at.scope)
            }
            Step::Let { variable, body, .. } => {
                self.with_variable(out, body, (variable, given), None, at)
            }
            Step::Section { entry: Entry::Test, body, .. } => {
                otherwise.set(value.is_falsy(&mut out, at.scope));
                if otherwise.get() { out } else { self.steps(out, body, at) }
            }
            Step::Section { entry: Entry::Named(variable), body, .. }
                if is_typed && is_opaque(value) =>
            {
                self.with_variable(out, body, (variable, given), None, at)
            }
            // Only a search at run time refuses to test such a value.
            Step::Section { tag, body, .. } if is_typed && is_opaque(value) => {
                if Uses::of(body).searches {
                    out = self.underived(out, tag.name(), &tag.site);
                }
                let cache = &Cache::new();
                self.steps(
                    out,
                    body,
                    At { scope: &at.scope.with(value, cache), is_typed: false, ..at },
                )
            }
            Step::Section { tag, entry, .. } => {
                if *entry != Entry::Context && value.is_lambda() {
                    let message =
                        format!("`as` has no value to name: `{}` is a lambda", tag.name());
                    return out.fail(Error::Template(tag.site.message(message).into()));
                }
                let mut place = None;
                let tag = self.section_tag(step, &mut place);
                let opening = &Opening { tag: &tag, origin: None, text: None };
                value.section(out, at.scope, opening, &|out, entered| {
                    otherwise.set(false);
                    self.section_body(
                        out,
                        step,
                        (entered, is_typed && !opens_section(value)),
                        None,
                        at,
                    )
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

    /// Renders the body of a section once. The value that it has `entered` may have a known type.
    fn section_body<'o>(
        &self,
        out: Output<'o>,
        step: &Step,
        (entered, is_typed): (&Scope<'_>, bool),
        hooks: Option<Hooks<'_>>,
        at: At<'_>,
    ) -> Output<'o> {
        match step {
            Step::Section { entry: Entry::Named(variable), body, .. } => {
                self.named_body(out, body, (variable, entered, is_typed), hooks, at)
            }
            Step::Section { body, .. } => {
                let is_typed = at.is_typed && is_typed && !is_open(entered.value);
                At { scope: entered, is_typed, ..at }
                    .with_hooks(hooks, |at| self.steps(out, body, at))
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
            let message = || tag.site.message(format!("cannot print `{}`: {help}", tag.name()));
            return match value {
                Value::Lambda(_) => out.fail(Error::Template(message().into())),
                _ => self.mistake(out, message),
            };
        }
        let mut place = None;
        let escape = self.escape(escaping, &mut place);
        value.print(out.reserve(), scope.escape_or_own(escape), scope).relax()
    }

    /// Fails the render of a strict template. In another the tag renders as nothing.
    pub(super) fn mistake<'o>(
        &self,
        out: Output<'o>,
        message: impl FnOnce() -> String,
    ) -> Output<'o> {
        if self.watched.strict { out.fail(Error::Template(message().into())) } else { out }
    }

    fn underived<'o>(&self, out: Output<'o>, name: &str, site: &Site) -> Output<'o> {
        self.mistake(out, || {
            site.message(format!("cannot look up names in `{name}`: it does not derive `Context`"))
        })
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
            return then(out, &Found::Borrowed(at.scope.value), at.is_typed);
        }
        let (first, rest) =
            name.split_once('.').map_or((name, None), |(first, rest)| (first, Some(rest)));
        let mut found = Found::Nothing;
        at.scope.find(first, &mut found);
        let is_past_the_end = at.scope.searched_next().is_none() && list_index(first).is_some();
        if found.is_nothing() && at.is_typed && !is_past_the_end {
            out = self.mistake(out, || self.snapshot.unknown_name(site, first, &names(at.scope)));
        }
        let value = found.value();
        if let Some(error) = uncallable(value, at.scope).filter(|_| at.is_typed) {
            return out.fail(Error::Template(site.message(error.to_string()).into()));
        }
        let origin = found.is_borrowed().then_some(Origin { scope: at.scope, name: first });
        let Some(rest) = rest else {
            let whole = Found::Borrowed(value.converted(origin));
            let is_typed = at.is_typed && !opens_section(value);
            return then(out, if found.is_nothing() { &found } else { &whole }, is_typed);
        };
        self.find_inside(out, (&found, origin), (first, rest), site, at, then)
    }

    /// Looks up the `rest` of a name in what was found for its `first` part.
    fn find_inside<'o>(
        &self,
        mut out: Output<'o>,
        (found, origin): (&Found<'_>, Option<Origin<'_>>),
        (first, rest): (&str, &str),
        site: &Site,
        at: At<'_>,
        then: Then<'_>,
    ) -> Output<'o> {
        let value = found.value();
        if at.is_typed && is_opaque(value) && rest.split('.').next() != Some("Some") {
            out = self.underived(out, first, site);
        }
        let is_listed = rest == "@entries" && matches!(value, Value::Map(_));
        let scope = if found.is_nothing() {
            at.scope.after_missing()
        } else {
            at.scope.after_dot(value, origin)
        };
        let is_typed = at.is_typed && (is_listed || !is_open(value));
        let inside = At::new(&scope, is_typed);
        // A dot at the end is followed by an empty name, and two by that and one more.
        if rest == "." {
            then(out, &Found::Nothing, false)
        } else {
            self.find(out, (rest, site), inside, then)
        }
    }
}
