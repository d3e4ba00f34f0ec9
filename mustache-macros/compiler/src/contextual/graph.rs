//! A program as a graph, in which a section can be skipped or repeated.

use super::page::Page;
use super::verdict::{Notices, Outcome, Value};
use crate::link::{Entry, Escaping, Step};
use crate::plan::{Literal, Mark};

pub(super) type NodeId = usize;

/// How many steps may lie between two sections on one name that are taken to agree.
const NEAR: usize = 6;

#[derive(Clone, Copy)]
pub(super) enum Action<'a> {
    Pass,
    Text(&'a str),
    Value(Value<'a>),
    /// The start of a section, where a lambda's result would go.
    Section,
    /// The number of a call, its function, and the node after it.
    Call(usize, usize, NodeId),
    Block,
}

impl Action<'_> {
    /// The states that it can leave.
    pub(super) fn apply(self, mut page: Page, notices: &mut Notices) -> Vec<(Outcome, Page)> {
        match self {
            Self::Value(value) => return page.after_value(value, notices),
            Self::Text(text) => page.read(text, notices),
            _ => {}
        }
        vec![(None, page)]
    }
}

/// When an edge is taken.
#[derive(Clone, Copy)]
pub(super) enum Condition {
    Always,
    /// The section is over a list.
    Repeats,
    /// A name has this truth. Its number is shared by sections near each other, up to the `last`.
    Truth {
        name: NodeId,
        is_true: bool,
        is_last: bool,
    },
}

pub(super) struct Node<'a> {
    pub(super) action: Action<'a>,
    pub(super) next: Vec<(NodeId, Condition)>,
}

#[derive(Default)]
pub(super) struct Graph<'a> {
    pub(super) nodes: Vec<Node<'a>>,
    /// The node of each text, printed tag and section, in the order in which they were added.
    pub(super) steps: Vec<NodeId>,
    /// The function body that each call has turned out to need, in that order too.
    pub(super) calls: Vec<Option<usize>>,
}

impl<'a> Graph<'a> {
    /// Adds the nodes of some steps, and returns the first and the last.
    pub(super) fn add(&mut self, steps: &'a [Step]) -> (NodeId, NodeId) {
        let (entry, steps) = (self.node(Action::Pass, None), without_lets(steps));
        let (mut last, mut names) = (entry, vec![None; steps.len()]);
        for index in 0..steps.len() {
            let partner = partner(&steps[index..]).map(|distance| index + distance);
            let name = names[index].or(partner.map(|_| self.nodes.len()));
            partner.into_iter().for_each(|partner| names[partner] = name);
            let truth = |is_true| match name {
                Some(name) => Condition::Truth { name, is_true, is_last: partner.is_none() },
                None => Condition::Always,
            };
            last = self.step(&steps[index..], last, [truth(true), truth(false)]);
        }
        (entry, self.node(Action::Pass, Some(last)))
    }

    fn node(&mut self, action: Action<'a>, before: Option<NodeId>) -> NodeId {
        let id = self.nodes.len();
        if let Action::Text(_) | Action::Value(_) | Action::Section = action {
            self.steps.push(id);
        }
        self.nodes.push(Node { action, next: Vec::new() });
        before.into_iter().for_each(|before| self.link(before, id, Condition::Always));
        id
    }

    pub(super) fn link(&mut self, from: NodeId, to: NodeId, condition: Condition) {
        self.nodes[from].next.push((to, condition));
    }

    /// Adds the first of the steps.
    fn step(
        &mut self,
        steps: &[&'a Step],
        last: NodeId,
        [truthy, falsy]: [Condition; 2],
    ) -> NodeId {
        let action = match steps[0] {
            Step::Text(text) => Action::Text(text),
            // `Indent` only lengthens the blanks after a line end. The others come from this stage.
            Step::Indent | Step::Track { .. } | Step::When { .. } => return last,
            Step::Let { .. } => unreachable!("its body stands in its place"),
            Step::Block => Action::Block,
            Step::Print { tag, escaping } => Action::Value(Value {
                tag: self.nodes.len(),
                is_trusted: *escaping == Escaping::Raw,
                is_encoded: matches!(tag.mark(), Some((_, Mark::Encoded))),
                is_trusted_url: matches!(tag.mark(), Some((_, Mark::TrustedUrl))),
                literal: tag.literal().map(Literal::text),
                following: if let Some(Step::Text(text)) = steps.get(1) { text } else { "" },
            }),
            Step::Section { entry: how, body, .. } => {
                let start = self.node(Action::Section, Some(last));
                let after = self.node(Action::Pass, None);
                let (entry, exit) = self.branch(body, (start, after), truthy);
                if *how != Entry::Test {
                    self.link(exit, entry, Condition::Repeats);
                }
                self.link(start, after, falsy);
                return after;
            }
            Step::Inverted { body, .. } | Step::Otherwise { body } => {
                let after = self.node(Action::Pass, None);
                self.branch(body, (last, after), falsy);
                self.link(last, after, truthy);
                return after;
            }
            Step::Choose { options, .. } => {
                let after = self.node(Action::Pass, Some(last));
                for (_, body) in options {
                    self.branch(body, (last, after), Condition::Always);
                }
                return after;
            }
            Step::Call { function, .. } => {
                let after = self.node(Action::Pass, None);
                self.node(Action::Call(self.calls.len(), *function, after), Some(last));
                self.calls.push(None);
                return after;
            }
        };
        self.node(action, Some(last))
    }

    fn branch(
        &mut self,
        body: &'a [Step],
        (from, to): (NodeId, NodeId),
        condition: Condition,
    ) -> (NodeId, NodeId) {
        let (entry, exit) = self.add(body);
        self.link(from, entry, condition);
        self.link(exit, to, Condition::Always);
        (entry, exit)
    }
}

/// The steps, with the body of each `Let` in its place. A variable changes nothing on the page.
fn without_lets(steps: &[Step]) -> Vec<&Step> {
    let mut flat = Vec::new();
    for step in steps {
        match step {
            Step::Let { body, .. } => flat.extend(without_lets(body)),
            other => flat.push(other),
        }
    }
    flat
}

/// How far it is from the first of the steps to the next section on the same value.
fn partner(steps: &[&Step]) -> Option<usize> {
    fn subject(step: &Step) -> Option<String> {
        let (Step::Section { tag, .. } | Step::Inverted { tag, .. }) = step else { return None };
        Some(tag.signature())
    }
    if let Step::Section { has_otherwise: true, .. } = steps[0] {
        return Some(1);
    }
    let own = subject(steps[0])?;
    (1..steps.len().min(NEAR + 2)).find(|index| subject(steps[*index]).as_ref() == Some(&own))
}
