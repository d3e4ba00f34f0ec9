//! Finding every state in which a browser can reach each tag.
//!
//! The program becomes a graph, in which a section can be skipped or repeated. Each state passes
//! each node once, and a node takes a limited number of them, so the time is linear.

use super::page::Page;
use super::refusal::Refusal;
use super::verdict::{Findings, Notice, TagId, Verdict};
use crate::Options;
use crate::link::{Escaping, Program, Step};

/// How many states one point of a template can be in before its place counts as unknown.
const STATES: usize = 48;

type NodeId = usize;
/// The sorts of place for which a recursive partial is compiled apart.
type Region = Result<Verdict, Refusal>;

#[derive(Clone, Copy)]
enum Action<'a> {
    Pass,
    Text(&'a str),
    /// A value, and whether it may hold the punctuation of a URL.
    Value(TagId, bool),
    /// A value that is written as it is.
    Trusted,
    /// The start of a section, where a lambda's result would go.
    Section,
    /// The number of a call, its function, and the node after it.
    Call(usize, usize, NodeId),
    Block,
}

struct Node<'a> {
    action: Action<'a>,
    next: Vec<NodeId>,
    /// The states that have reached it.
    seen: Vec<Page>,
}

/// A recursive partial, in one sort of place.
pub(super) struct Body {
    pub(super) function: usize,
    region: Region,
    entry: NodeId,
    exit: NodeId,
}

pub(super) struct Flow<'a> {
    program: &'a Program,
    options: &'a Options,
    nodes: Vec<Node<'a>>,
    waiting: Vec<(NodeId, Page)>,
    /// The node of each escaped tag and section: those of the main template, then of each body.
    tags: Vec<NodeId>,
    notices: Vec<(TagId, Notice)>,
    pub(super) bodies: Vec<Body>,
    /// The body of each call that is reached, in the same order.
    pub(super) calls: Vec<Option<usize>>,
    /// The states at the block that is rendered alone.
    pub(super) at_block: Vec<Page>,
}

impl<'a> Flow<'a> {
    pub(super) fn follow(program: &'a Program, start: Vec<Page>, options: &'a Options) -> Self {
        let mut flow = Self {
            program,
            options,
            nodes: Vec::new(),
            waiting: Vec::new(),
            tags: Vec::new(),
            notices: Vec::new(),
            bodies: Vec::new(),
            calls: Vec::new(),
            at_block: Vec::new(),
        };
        let (entry, _) = flow.graph(&program.main);
        flow.waiting.extend(start.into_iter().map(|page| (entry, page)));
        while let Some((node, page)) = flow.waiting.pop() {
            flow.visit(node, page);
        }
        flow
    }

    /// What was found out about each tag.
    pub(super) fn findings(&self) -> Vec<Findings> {
        let of_tag = |node: &NodeId| Findings {
            verdicts: self.nodes[*node].seen.iter().map(Page::verdict).collect(),
            notices: Vec::new(),
        };
        let mut findings: Vec<_> = self.tags.iter().map(of_tag).collect();
        self.notices.iter().for_each(|(tag, notice)| findings[*tag].notices.push(*notice));
        findings
    }

    /// Adds the nodes of some steps, and returns the first and the last.
    fn graph(&mut self, steps: &'a [Step]) -> (NodeId, NodeId) {
        let entry = self.node(Action::Pass, None);
        (entry, steps.iter().fold(entry, |last, step| self.step(step, last)))
    }

    fn node(&mut self, action: Action<'a>, before: Option<NodeId>) -> NodeId {
        let id = self.nodes.len();
        if let Action::Value(..) | Action::Section = action {
            self.tags.push(id);
        }
        self.nodes.push(Node { action, next: Vec::new(), seen: Vec::new() });
        before.into_iter().for_each(|before| self.nodes[before].next.push(id));
        id
    }

    fn step(&mut self, step: &'a Step, last: NodeId) -> NodeId {
        let action = match step {
            Step::Text(text) => Action::Text(text),
            // It only lengthens the blanks after a line end.
            Step::Indent => return last,
            Step::Block => Action::Block,
            Step::Print { escaping: Escaping::Raw, .. } => Action::Trusted,
            Step::Print { tag, .. } => Action::Value(
                self.tags.len(),
                super::last_builtin(tag, self.options) == Some("encoded"),
            ),
            Step::Section { body, .. } => {
                let start = self.node(Action::Section, Some(last));
                let (entry, exit) = self.graph(body);
                self.nodes[start].next.push(entry);
                self.nodes[exit].next.push(start);
                return start;
            }
            Step::Inverted { body, .. } => return self.one_or_none([body], last),
            Step::Choose { options, .. } => {
                return self.one_or_none(options.iter().map(|(_, body)| body), last);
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

    fn one_or_none(
        &mut self,
        bodies: impl IntoIterator<Item = &'a Vec<Step>>,
        last: NodeId,
    ) -> NodeId {
        let after = self.node(Action::Pass, Some(last));
        for body in bodies {
            let (entry, exit) = self.graph(body);
            self.nodes[last].next.push(entry);
            self.nodes[exit].next.push(after);
        }
        after
    }

    fn visit(&mut self, id: NodeId, mut page: Page) {
        let node = &mut self.nodes[id];
        if node.seen.len() >= STATES && !node.seen.contains(&page) {
            page = Page::lost(Refusal::TooManyPlaces);
        }
        if node.seen.contains(&page) {
            return;
        }
        node.seen.push(page.clone());
        match node.action {
            Action::Pass | Action::Section => {}
            Action::Text(text) => page.read(text, &mut self.notices),
            Action::Trusted => page.pass_trusted(),
            Action::Block => self.at_block.push(page.clone()),
            Action::Value(tag, is_encoded) => {
                let pages = page.after_value(tag, is_encoded, &mut self.notices);
                return pages.into_iter().for_each(|page| self.pass_on(id, page));
            }
            Action::Call(call, function, after) => {
                let body = self.calls[call]
                    .unwrap_or_else(|| self.connect(function, page.verdict(), after));
                self.calls[call] = Some(body);
                return self.waiting.push((self.bodies[body].entry, page));
            }
        }
        self.pass_on(id, page);
    }

    fn pass_on(&mut self, from: NodeId, page: Page) {
        self.waiting.extend(self.nodes[from].next.iter().map(|next| (*next, page.clone())));
    }

    /// Finds or makes the body of a function for a region, and has it return to `after` too.
    fn connect(&mut self, function: usize, region: Region, after: NodeId) -> usize {
        let known =
            self.bodies.iter().position(|body| (body.function, body.region) == (function, region));
        let index = known.unwrap_or_else(|| {
            let (entry, last) = self.graph(&self.program.functions[function]);
            let exit = self.node(Action::Pass, Some(last));
            self.bodies.push(Body { function, region, entry, exit });
            self.bodies.len() - 1
        });
        let exit = &mut self.nodes[self.bodies[index].exit];
        exit.next.push(after);
        self.waiting.extend(exit.seen.iter().map(|page| (after, page.clone())));
        index
    }
}
