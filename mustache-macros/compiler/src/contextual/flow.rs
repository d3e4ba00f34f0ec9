//! Finding every state in which a browser can reach each tag.
//!
//! Each state passes each node once, and a node takes a limited number of them, so the time is linear.
//!
//! The *likely* paths come first. On them no section repeats, sections on one name agree, and a name
//! that data gives an attribute is an ordinary one. A tag that is refused there is a compile error.
//! On the other paths it only fails a render that takes them.

use std::collections::HashMap;

use super::graph::{Action, Condition, Graph, NodeId};
use super::page::Page;
use super::refusal::Refusal;
use super::verdict::{Notice, Notices, Verdict, agree};
use crate::link::Program;

/// How many states one point of a template can be in before its place counts as unknown.
const STATES: usize = 96;

/// The sorts of place for which a recursive partial is compiled apart.
type Region = Result<Verdict, Refusal>;
/// The truth of the names that a later section is still to test.
type Facts = Vec<(NodeId, bool)>;

/// A recursive partial, in one sort of place.
pub(super) struct Body {
    pub(super) function: usize,
    region: Region,
    pub(super) entry: NodeId,
    exit: NodeId,
}

/// A state that has reached a node.
pub(super) struct Seen {
    pub(super) page: Page,
    facts: Facts,
    pub(super) is_likely: bool,
}

pub(super) struct Flow<'a> {
    program: &'a Program,
    pub(super) graph: Graph<'a>,
    seen: Vec<Vec<Seen>>,
    waiting: Vec<(NodeId, Page, Facts)>,
    /// What waits until the likely paths are done.
    deferred: Vec<(NodeId, Page, Facts)>,
    is_likely: bool,
    /// The notices of each tag, with whether they are from a likely path.
    notices: HashMap<NodeId, Vec<(Notice, bool)>>,
    pub(super) bodies: Vec<Body>,
    /// The states at the block that is rendered alone.
    pub(super) at_block: Vec<Page>,
}

impl<'a> Flow<'a> {
    pub(super) fn follow(program: &'a Program, start: Vec<Page>) -> Self {
        let mut graph = Graph::default();
        let (entry, _) = graph.add(&program.main);
        let mut flow = Self {
            program,
            graph,
            seen: Vec::new(),
            waiting: start.into_iter().map(|page| (entry, page, Facts::new())).collect(),
            deferred: Vec::new(),
            is_likely: true,
            notices: HashMap::new(),
            bodies: Vec::new(),
            at_block: Vec::new(),
        };
        for is_likely in [true, false] {
            flow.is_likely = is_likely;
            flow.waiting.append(&mut flow.deferred);
            while let Some((node, page, facts)) = flow.waiting.pop() {
                flow.visit(node, page, facts);
            }
        }
        flow
    }

    pub(super) fn seen(&self, node: NodeId) -> &[Seen] {
        self.seen.get(node).map_or(&[], Vec::as_slice)
    }

    /// The notices that a tag heeds. A danger on an unlikely path is left to [`Self::is_danger`].
    pub(super) fn notices(&self, tag: NodeId) -> impl Iterator<Item = Notice> + Clone {
        let all = self.notices.get(&tag).into_iter().flatten();
        all.filter(|(notice, is_likely)| *is_likely || notice.is_harmless()).map(|it| it.0)
    }

    /// Whether a render must not take a path that gives this notice.
    pub(super) fn is_danger(&self, tag: NodeId, notice: Notice) -> bool {
        notice.is_danger() && !self.notices(tag).any(|heeded| heeded == notice)
    }

    /// Whether any path has such a notice for a tag.
    pub(super) fn has_danger(&self, tag: NodeId) -> bool {
        self.notices.get(&tag).into_iter().flatten().any(|it| self.is_danger(tag, it.0))
    }

    /// How a tag must be written in one state.
    pub(super) fn verdict(&self, tag: NodeId, page: &Page) -> Result<Verdict, Refusal> {
        let verdict = match page.verdict()? {
            Verdict::Content { first, in_refresh } => {
                let is_refresh = self.notices.get(&first.unwrap_or(tag)).into_iter().flatten();
                return match is_refresh.into_iter().any(|it| it.0 == Notice::Refresh) {
                    true => {
                        let verdict = in_refresh.map(Verdict::Place).ok_or(Refusal::Refresh)?;
                        let mut others = self.notices(tag).filter(|it| *it != Notice::Refresh);
                        others.try_fold(verdict, Verdict::heed)
                    }
                    false => self.notices(tag).try_fold(Verdict::Attribute, Verdict::heed),
                };
            }
            verdict => verdict,
        };
        // `SameSite` changes what the other notices mean, so it comes first.
        let same_site = self.notices(tag).find(|it| *it == Notice::SameSite);
        if same_site.is_some() && self.notices(tag).any(|it| it == Notice::Unchecked) {
            return Err(Refusal::Origin);
        }
        same_site.into_iter().chain(self.notices(tag)).try_fold(verdict, Verdict::heed)
    }

    pub(super) fn verdicts(&self, tag: NodeId, only_likely: bool) -> Vec<Result<Verdict, Refusal>> {
        let seen = self.seen(tag).iter().filter(|seen| seen.is_likely || !only_likely);
        seen.map(|seen| self.verdict(tag, &seen.page)).collect()
    }

    /// The verdict on a tag, if it is the same on every path.
    pub(super) fn fixed(&self, tag: NodeId) -> Option<Verdict> {
        let verdicts = self.verdicts(tag, false);
        let agreed = agree(verdicts.clone()).ok()?;
        verdicts.into_iter().flatten().all(|verdict| agreed.covers(verdict)).then_some(agreed)
    }

    /// Whether a node is a tag that may need an escaper.
    pub(super) fn is_escaped(&self, node: NodeId) -> bool {
        matches!(self.graph.nodes[node].action, Action::Value(value) if !value.is_trusted)
    }

    pub(super) fn depends_on_data(&self) -> bool {
        self.graph.steps.iter().any(|tag| {
            self.is_escaped(*tag) && (self.fixed(*tag).is_none() || self.has_danger(*tag))
        })
    }

    fn visit(&mut self, id: NodeId, mut page: Page, mut facts: Facts) {
        self.seen.resize_with(self.graph.nodes.len(), Vec::new);
        let (seen, is_likely) = (&mut self.seen[id], self.is_likely);
        let is_known = |page: &Page, facts: &Facts| {
            seen.iter().any(|it| it.page == *page && (!is_likely || it.facts == *facts))
        };
        if seen.len() >= STATES && !is_known(&page, &facts) {
            (page, facts) = (Page::lost(Refusal::TooManyPlaces), Facts::new());
        }
        if is_known(&page, &facts) {
            return;
        }
        seen.push(Seen { page: page.clone(), facts: facts.clone(), is_likely });
        let (action, mut notices) = (self.graph.nodes[id].action, Notices::new());
        match action {
            Action::Block => self.at_block.push(page.clone()),
            Action::Call(call, function, after) => {
                let body = self.graph.calls[call]
                    .unwrap_or_else(|| self.connect(function, page.verdict(), after));
                self.graph.calls[call] = Some(body);
                return self.waiting.push((self.bodies[body].entry, page, Facts::new()));
            }
            _ => {}
        }
        let results = action.apply(page, &mut notices);
        let first = results.first().map(|(outcome, _)| *outcome);
        for (outcome, page) in results {
            self.pass_on(id, &page, &facts, Some(outcome) == first);
        }
        for (tag, notice) in notices {
            let known = self.notices.entry(tag).or_default();
            if !known.iter().any(|it| it.0 == notice) {
                known.push((notice, is_likely));
            }
        }
    }

    fn pass_on(&mut self, from: NodeId, page: &Page, facts: &Facts, is_likely: bool) {
        for &(next, condition) in &self.graph.nodes[from].next {
            let mut facts = facts.clone();
            let fits = match condition {
                Condition::Always => true,
                Condition::Repeats => false,
                Condition::Truth { name, is_true, is_last } => {
                    let fits = !facts.contains(&(name, !is_true));
                    facts.retain(|fact| fact.0 != name);
                    facts.extend((!is_last).then_some((name, is_true)));
                    fits
                }
            };
            let is_deferred = self.is_likely && !(fits && is_likely);
            let queue = if is_deferred { &mut self.deferred } else { &mut self.waiting };
            queue.push((next, page.clone(), facts));
        }
    }

    /// Finds or makes the body of a function for a region, and has it return to `after` too.
    fn connect(&mut self, function: usize, region: Region, after: NodeId) -> usize {
        let known =
            self.bodies.iter().position(|body| (body.function, body.region) == (function, region));
        let index = known.unwrap_or_else(|| {
            let (entry, exit) = self.graph.add(&self.program.functions[function]);
            self.bodies.push(Body { function, region, entry, exit });
            self.bodies.len() - 1
        });
        let exit = self.bodies[index].exit;
        self.graph.link(exit, after, Condition::Always);
        let returns = self.seen.get(exit).into_iter().flatten();
        self.waiting.extend(returns.map(|seen| (after, seen.page.clone(), Facts::new())));
        index
    }
}
