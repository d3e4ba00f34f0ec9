//! The stage of `escape = "contextual"`, between link and generate: it picks each tag's escaper.
//!
//! `page` is a browser's reading of the text so far, as a small state. Sections make several such
//! states possible at one point, and `flow` finds them all. Each state has a `verdict` on a value
//! that is put there, and the verdicts of one tag must agree.

mod attribute;
mod element;
mod flow;
mod page;
mod reference;
mod refusal;
mod script;
mod style;
mod url;
mod verdict;
mod word;

use std::mem;

use flow::Flow;
use mustache_common::{Builtin, Kept, Lead, Within};
use page::Page;
use verdict::{Findings, Notice, Verdict};

use crate::error::report;
use crate::link::{Escaping, Program, Step, Tag};
use crate::{Error, Filter, Options};

type Place = mustache_common::Place<'static>;

/// Gives each tag of the program the escaper for its place, or adds an error.
pub(crate) fn place_tags(program: &mut Program, options: &Options, errors: &mut Vec<Error>) {
    let mut start = vec![Page::default()];
    if let Some(whole) = program.around_block.take() {
        start = Flow::follow(&whole, start, options).at_block;
    }
    let flow = Flow::follow(program, start, options);
    let (findings, bodies, mut calls) = (flow.findings(), flow.bodies, flow.calls.into_iter());
    let originals = mem::take(&mut program.functions);
    let mut applier =
        Applier { findings: &mut findings.into_iter(), calls: &mut calls, options, errors };
    applier.steps(&mut program.main);
    for body in bodies {
        let mut steps = originals[body.function].clone();
        applier.steps(&mut steps);
        program.functions.push(steps);
    }
}

/// Goes through the steps in the order in which the flow numbered them.
struct Applier<'a> {
    findings: &'a mut dyn Iterator<Item = Findings>,
    calls: &'a mut dyn Iterator<Item = Option<usize>>,
    options: &'a Options,
    errors: &'a mut Vec<Error>,
}

impl Applier<'_> {
    fn steps(&mut self, steps: &mut Vec<Step>) {
        for mut step in mem::take(steps) {
            match &mut step {
                Step::Print { tag, escaping: escaping @ Escaping::Usual } => {
                    let findings = self.findings.next().unwrap_or_default();
                    if findings.notices.contains(&Notice::AfterMinus) {
                        steps.push(Step::Text(" ".into()));
                    }
                    *escaping = self.value(tag, findings);
                }
                Step::Section { escaping, body, .. } => {
                    // A lambda is trusted, so no place is refused to the fragment that it returns.
                    let verdict = self.findings.next().unwrap_or_default().agreed();
                    *escaping = verdict.map_or(Escaping::Attribute, Verdict::escaping);
                    self.steps(body);
                }
                Step::Inverted { body, .. } => self.steps(body),
                Step::Choose { options, .. } => {
                    options.iter_mut().for_each(|(_, body)| self.steps(body))
                }
                Step::Call { function, .. } => match self.calls.next().flatten() {
                    Some(body) => *function = body,
                    None => continue,
                },
                _ => {}
            }
            steps.push(step);
        }
    }

    fn value(&mut self, tag: &mut Tag, findings: Findings) -> Escaping {
        let last = last_builtin(tag, self.options);
        match findings.agreed() {
            Ok(Verdict::Code { is_in_attribute }) => {
                if last != Some("json") {
                    tag.filters.push(Filter::added(Builtin::Json, tag.site.span));
                }
                if is_in_attribute { Escaping::Attribute } else { Escaping::Raw }
            }
            Ok(verdict) => verdict.after_filter(last).escaping(),
            Err(refusal) => {
                let error = refusal.error(tag);
                let is_same =
                    |other: &Error| (other.file(), other.span()) == (error.file(), error.span());
                if !self.errors.iter().any(is_same) {
                    report(self.errors, error);
                }
                Escaping::Attribute
            }
        }
    }
}

fn last_builtin(tag: &Tag, options: &Options) -> Option<&'static str> {
    tag.filters.last()?.builtin(options).map(Builtin::name)
}
