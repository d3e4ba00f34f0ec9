//! Walking a linked program, as the generated code for it would.

use std::{cell::Cell, iter, ptr};

use mustache_common::Place;
use mustache_compiler::__private::{
    Escaping, Operand, Program, Site, Snapshot, Step, Tag, Term, Uses, Watched,
};
use mustache_core::typed::Kind;
use mustache_core::value::{
    Cache, Found, Indent, Opening, Origin, Scope, SectionTag, Value, list_index,
};
use mustache_filters::Literal;
use mustache_output::{Error, Escape, Output};

use super::checks::{is_opaque, is_open, lacks_text, names, opens_section, uncallable};
use super::filters::{FilterValue, literal};
use super::hooks::{Body, Hooks, Request, ask};
use super::{TextFilter, lasting};

pub(super) struct Interpreter<'a> {
    pub(super) watched: &'a Watched,
    pub(super) snapshot: &'a Snapshot,
    pub(super) program: &'a Program,
    pub(super) filters: &'a [Option<TextFilter<'a>>],
    /// The text of each of the program's trees.
    pub(super) sources: Vec<&'static str>,
}

/// Where a tag is.
#[derive(Clone, Copy)]
pub(super) struct At<'a> {
    pub(super) scope: &'a Scope<'a>,
    /// Whether the compiler would know all the names there.
    is_typed: bool,
    /// The compiled tags, and the scope that they were made for: this one, or one further out.
    hooks: Option<(Hooks<'a>, &'a Scope<'a>)>,
}

impl<'a> At<'a> {
    pub(super) fn new(scope: &'a Scope<'a>, is_typed: bool, hooks: Option<Hooks<'a>>) -> Self {
        Self { scope, is_typed, hooks: hooks.map(|hooks| (hooks, scope)) }
    }

    /// The compiled tags, if no new section has been entered since they were made.
    fn own_hooks(self) -> Option<Hooks<'a>> {
        self.hooks.filter(|(_, scope)| ptr::eq(*scope, self.scope)).map(|(hooks, _)| hooks)
    }

    /// The compiled tags, if no section that was entered since hides a name of the tag.
    fn hooks_for(self, tag: &Tag) -> Option<Hooks<'a>> {
        let (hooks, made_for) = self.hooks?;
        let mut between = iter::successors(Some(self.scope), |scope| scope.outer)
            .take_while(|scope| !ptr::eq(*scope, made_for));
        let hides = |scope: &Scope<'_>, name: &str| {
            name == "." || scope.has(name.split('.').next().unwrap_or(name))
        };
        (!between.any(|scope| tag.names().any(|name| hides(scope, name)))).then_some(hooks)
    }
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
                Step::Call { .. } => self.call(out, step, at),
                Step::Print { tag, .. }
                | Step::Section { tag, .. }
                | Step::Inverted { tag, .. }
                | Step::Choose { tag, .. } => self.with_value(out, (step, tag), otherwise, at),
            };
        }
        out
    }

    fn call<'o>(&self, out: Output<'o>, step: &Step, at: At<'_>) -> Output<'o> {
        let Step::Call { function, partial, blanks, adds_to_indent, .. } = step else { return out };
        let indent = Indent { is_further: *adds_to_indent, blanks };
        let body: Body<'_> = &|out, scope, hooks| {
            self.steps(out, &self.program.functions[*function], At::new(scope, false, hooks))
        };
        let request = Request { key: &format!(">{partial}"), body, ..Request::EMPTY };
        let limit = (lasting(partial), self.watched.max_depth);
        at.scope.descend(out, limit, indent, None, |out, scope| {
            ask(at.own_hooks(), out, scope, &request).unwrap_or_else(|out| body(out, scope, None))
        })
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
        if let (Step::Section { body, .. }, Some(hooks)) = (step, at.own_hooks()) {
            let mut place = None;
            let request = Request {
                key: &format!("#{}", tag.key(tag.filters.len())),
                literals,
                section: &[self.section_tag(step, &mut place)],
                value: &|out, value| {
                    otherwise.set(!value.is_lambda());
                    out
                },
                body: &|out, scope, hooks| {
                    otherwise.set(false);
                    let is_typed = at.is_typed && !is_open(scope.value);
                    self.steps(out, body, At::new(scope, is_typed, hooks))
                },
            };
            out = match hooks(out, at.scope, &request) {
                Ok(out) => return out,
                Err(out) => out,
            };
        }
        let rest: &dyn for<'p> Fn(Output<'p>, usize, &Found<'_>, bool) -> Output<'p> =
            &|out, done, value, is_typed| {
                let perform: Then<'_> = &|out, value, is_typed| {
                    self.perform(out, step, (value.value(), is_typed), otherwise, at)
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
            out = match ask(at.hooks_for(tag), out, at.scope, &request) {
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
            Term::Literal(own) => then(out, &Found::Borrowed(Literal::value(&literal(own))), true),
        }
    }

    fn section_tag<'t>(&'t self, step: &Step, place: &'t mut Option<Place<'t>>) -> SectionTag<'t> {
        let Step::Section { tag, inside, escaping, .. } = step else {
            return SectionTag { file: &"", inside: (0, 0), escape: None };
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
        (value, is_typed): (Value<'_>, bool),
        otherwise: &Cell<bool>,
        at: At<'_>,
    ) -> Output<'o> {
        otherwise.set(!value.is_lambda() && !is_opaque(value));
        match step {
            Step::Print { tag, escaping } => {
                out.at_tag(lasting(&tag.site.describe()));
                self.print(out, tag, *escaping, (value, is_typed), at.scope)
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
            Step::Section { body, .. } => {
                let mut place = None;
                let tag = self.section_tag(step, &mut place);
                let is_typed = at.is_typed && is_typed && !opens_section(value);
                let opening = &Opening { tag: &tag, origin: None, text: None };
                value.section(out, at.scope, opening, &|out, scope| {
                    otherwise.set(false);
                    let is_typed = is_typed && !is_open(scope.value);
                    self.steps(out, body, At { scope, is_typed, ..at })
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
        let inside = At { hooks: None, scope: &scope, is_typed };
        // A dot at the end is followed by an empty name, and two by that and one more.
        if rest == "." {
            then(out, &Found::Nothing, false)
        } else {
            self.find(out, (rest, site), inside, then)
        }
    }
}
