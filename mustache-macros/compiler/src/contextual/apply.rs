//! Writing what was found out into a copy of the program.

use std::collections::BTreeMap;

use mustache_common::Move;

use super::flow::Flow;
use super::graph::NodeId;
use super::refusal::Refusal;
use super::tracking::{Tracked, Tracking};
use super::verdict::{Notice, Verdict, agree};
use super::warning::Warning;
use crate::Error;
use crate::error::report;
use crate::link::{Escaping, Program, Step};
use crate::plan::{Builtin, FilterStep, Mark, Operation, Tag};

/// The steps of the program with their escapers, and the stage's warnings.
pub(super) fn apply(
    program: &Program,
    flow: &Flow<'_>,
    tracking: Option<&Tracking>,
    errors: &mut Vec<Error>,
) -> Program {
    let mut applier = Applier {
        flow,
        tracking,
        nodes: &mut flow.graph.steps.iter().copied(),
        calls: &mut flow.graph.calls.iter().copied(),
        last_tag: String::new(),
        follows_ampersand: false,
        errors,
        warnings: Vec::new(),
    };
    let mut main = applier.steps(program.main.clone());
    // A fragment starts in whatever state the template around it has left.
    if tracking.is_some_and(Tracking::needs_start) {
        let moves = vec![Move { from: None, name: None, to: 0 }];
        main.insert(0, Step::Track { moves, tag: String::new() });
    }
    let bodies = flow.bodies.iter().map(|body| program.functions[body.function].clone());
    let functions = bodies.map(|steps| applier.steps(steps)).collect();
    Program { main, functions, warnings: applier.warnings, ..Program::default() }
}

/// Goes through the steps in the order in which the graph numbered them.
struct Applier<'a> {
    flow: &'a Flow<'a>,
    tracking: Option<&'a Tracking>,
    nodes: &'a mut dyn Iterator<Item = NodeId>,
    calls: &'a mut dyn Iterator<Item = Option<usize>>,
    /// What a render that fails in a text points to.
    last_tag: String,
    follows_ampersand: bool,
    errors: &'a mut Vec<Error>,
    warnings: Vec<Error>,
}

impl<'a> Applier<'a> {
    fn steps(&mut self, given: Vec<Step>) -> Vec<Step> {
        let mut steps = Vec::new();
        for mut step in given {
            match &mut step {
                Step::Text(text) => {
                    let node = self.next_node();
                    self.follows_ampersand = text.ends_with('&');
                    steps.extend(self.track(node));
                }
                Step::Print { tag, escaping } => {
                    let node = self.next_node();
                    self.print(node, tag, *escaping, &mut steps);
                    continue;
                }
                Step::Section { escaping, body, .. } => {
                    // A lambda is trusted, so no place is refused to the fragment that it returns.
                    let node = self.next_node();
                    let verdict = agree(self.flow.verdicts(node, true));
                    *escaping = verdict.map_or(Escaping::Attribute, Verdict::for_fragment);
                    *body = self.steps(std::mem::take(body));
                }
                Step::Inverted { body, .. } | Step::Otherwise { body } | Step::Let { body, .. } => {
                    *body = self.steps(std::mem::take(body))
                }
                Step::Choose { options, .. } => options
                    .iter_mut()
                    .for_each(|(_, body)| *body = self.steps(std::mem::take(body))),
                Step::Call { function, .. } => match self.calls.next().flatten() {
                    Some(body) => *function = body,
                    None => continue,
                },
                _ => {}
            }
            steps.push(step);
        }
        steps
    }

    fn next_node(&mut self) -> NodeId {
        self.nodes.next().expect("the graph has a node for each text, printed tag and section")
    }

    fn tracked(&self, node: NodeId) -> Option<&'a Tracked> {
        self.tracking.map(|tracking| &tracking.0[node])
    }

    fn track(&self, node: NodeId) -> Option<Step> {
        Some(Step::Track { moves: self.tracked(node)?.moves()?, tag: self.last_tag.clone() })
    }

    fn print(&mut self, node: NodeId, tag: &Tag, escaping: Escaping, steps: &mut Vec<Step>) {
        if self.tracking.is_some() {
            self.last_tag = tag.site.describe();
        }
        if escaping == Escaping::Raw {
            // A raw tag is only looked at if the value after it depends on the name that it gives.
            let is_name = self.flow.notices(node).any(|it| matches!(it, Notice::Name { .. }));
            let name = agree(self.flow.verdicts(node, true)).ok().filter(|_| is_name);
            steps.push(Step::Print {
                tag: tag.clone(),
                escaping: name.map_or(escaping, Verdict::escaping),
            });
        } else {
            match self.choices(node) {
                Ok(choices)
                    if choices.len() == 1 && !self.tracked(node).is_some_and(Tracked::chooses) =>
                {
                    steps.extend(self.escaped(node, tag, choices[0].0));
                }
                Ok(choices) => {
                    for (verdict, states) in choices {
                        steps.push(Step::When { states, body: self.escaped(node, tag, verdict) });
                    }
                }
                Err(refusal) => {
                    report_once(self.errors, refusal.error(tag));
                    steps.push(Step::Print { tag: tag.clone(), escaping: Escaping::Attribute });
                }
            }
        }
        self.follows_ampersand = false;
        steps.extend(self.track(node));
    }

    /// Each way to write a tag, with the states that it is for.
    fn choices(&self, node: NodeId) -> Result<Vec<(Verdict, Vec<u32>)>, Refusal> {
        let Some(tracked) = self.tracked(node) else {
            let verdict = agree(self.flow.verdicts(node, false))?;
            let is_safe = !self.flow.has_danger(node);
            return is_safe.then(|| vec![(verdict, Vec::new())]).ok_or(Refusal::TooManyPlaces);
        };
        let likely = self.flow.verdicts(node, true);
        let is_markup = likely.iter().flatten().any(|verdict| verdict.is_markup());
        match agree(likely.clone()) {
            Err(Refusal::Ambiguous) if !is_markup && likely.iter().all(Result::is_ok) => {}
            Err(refusal) => return Err(refusal),
            Ok(_) => tracked.refusal.map_or(Ok(()), Err)?,
        }
        let mut choices = BTreeMap::new();
        for (state, verdict) in
            tracked.states.iter().filter_map(|(state, it)| Some((*state, it.ok()?)))
        {
            let first = tracked.states.iter().find(|other| *other.1 == Ok(verdict)).map(|it| *it.0);
            choices.entry(first).or_insert((verdict, Vec::new())).1.push(state);
        }
        // No render gets to a tag without states, but its name is still to be checked.
        let never = (Verdict::Attribute, Vec::new());
        Ok(if choices.is_empty() { vec![never] } else { choices.into_values().collect() })
    }

    /// The steps that write a tag as a verdict says.
    fn escaped(&mut self, node: NodeId, tag: &Tag, verdict: Verdict) -> Vec<Step> {
        let doubts = self.flow.notices(node).filter_map(|notice| match notice {
            Notice::Warning(warning) => Some(warning),
            _ => None,
        });
        let joins_ampersand =
            self.follows_ampersand && (verdict.is_markup() || verdict == Verdict::Attribute);
        for warning in doubts.chain(joins_ampersand.then_some(Warning::Ampersand)) {
            report_once(&mut self.warnings, warning.error(tag));
        }
        let mut tag = tag.clone();
        let escaping = match verdict {
            Verdict::Code { is_in_attribute, filter } => {
                write_as_json(&mut tag, filter);
                if is_in_attribute { Escaping::Attribute } else { Escaping::Raw }
            }
            _ => {
                let marked = verdict.for_mark(tag.mark().map(|(_, mark)| mark));
                if marked != verdict {
                    encode_last(&mut tag);
                }
                marked.escaping()
            }
        };
        let (print, text) = (Step::Print { tag, escaping }, |text: &str| Step::Text(text.into()));
        match verdict {
            Verdict::Unquoted | Verdict::UnquotedPaint => vec![text("\""), print, text("\"")],
            _ if self.flow.notices(node).any(|it| it == Notice::NeedsBlank) => {
                vec![text(" "), print]
            }
            _ => vec![print],
        }
    }
}

/// Has a tag give its value by this form of `json`, in place of any `json` of its own.
fn write_as_json(tag: &mut Tag, form: Builtin) {
    let step = FilterStep::json(form, tag.site.clone());
    match tag.mark() {
        Some((index, Mark::Json)) => tag.filters[index] = step,
        Some((_, Mark::UrlPart | Mark::Encoded | Mark::TrustedUrl)) | None => {
            tag.filters.push(step)
        }
    }
}

/// Moves `url` behind any `default`, whose argument is not encoded yet. An encoded text is one line,
/// so `indent` is left out.
fn encode_last(tag: &mut Tag) {
    if let Some((index, Mark::UrlPart)) = tag.mark() {
        let url = tag.filters.remove(index);
        let mut later = tag.filters.split_off(index);
        later.retain(|filter| filter.row.operation == Operation::Default);
        tag.filters.extend(later);
        tag.filters.push(url);
    }
}

/// A partial may be in many places, but its tag gets one message.
fn report_once(all: &mut Vec<Error>, error: Error) {
    if !all.iter().any(|other| (other.file(), other.span()) == (error.file(), error.span())) {
        report(all, error);
    }
}
