//! Numbering the states that a render can tell apart. The runtime's `value::track` uses the numbers.
//!
//! A render knows which sections it took, but not what its values were. So one of its states is a
//! set of pages: all those that the same path can leave.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::hash::Hash;

use mustache_common::Move;

use super::flow::Flow;
use super::graph::{Action, NodeId};
use super::page::Page;
use super::refusal::Refusal;
use super::verdict::{Notices, Outcome, Verdict, agree};

/// How many states one node can have. With more, the render does not choose.
const STATES: usize = 192;

pub(super) type State = u32;

/// Gives equal values one number.
struct Numbered<T> {
    values: Vec<T>,
    numbers: HashMap<T, State>,
}

impl<T: Clone + Eq + Hash> Numbered<T> {
    fn new() -> Self {
        Self { values: Vec::new(), numbers: HashMap::new() }
    }

    fn number(&mut self, value: T) -> State {
        *self.numbers.entry(value).or_insert_with_key(|value| {
            self.values.push(value.clone());
            self.values.len() as State - 1
        })
    }
}

/// What a render does at one node.
#[derive(Default)]
pub(super) struct Tracked {
    /// The states that reach it, each with its verdict if the node is an escaped tag.
    pub(super) states: BTreeMap<State, Result<Verdict, Refusal>>,
    /// A refusal that a likely path has.
    pub(super) refusal: Option<Refusal>,
    /// The result of [`Flow::fixed`], once it is known.
    fixed: Option<Option<Verdict>>,
    moves: Vec<Move<'static>>,
    /// Whether some state has no move.
    can_fail: bool,
    /// Whether the state after it is needed.
    is_needed: bool,
    before: BTreeSet<NodeId>,
}

impl Tracked {
    /// The moves, if the render has to make them.
    pub(super) fn moves(&self) -> Option<Vec<Move<'static>>> {
        let mut moves = self.moves.clone();
        if !self.reads_state() {
            moves.iter_mut().for_each(|it| it.from = None);
            moves.dedup();
        }
        (self.is_needed || self.can_fail).then_some(moves)
    }

    fn reads_state(&self) -> bool {
        let is_constant = self.moves.windows(2).all(|pair| pair[0].to == pair[1].to);
        self.states.len() > 1 && (self.can_fail || !is_constant)
    }

    /// Whether its states need different escapers.
    pub(super) fn chooses(&self) -> bool {
        self.states.values().zip(self.states.values().skip(1)).any(|(one, next)| one != next)
    }
}

/// What a render does at each node. It starts in state 0.
pub(super) struct Tracking(pub(super) Vec<Tracked>);

impl Tracking {
    /// Whether that first state is read.
    pub(super) fn needs_start(&self) -> bool {
        self.0[0].is_needed
    }

    /// `None` if there are too many states.
    pub(super) fn find(flow: &Flow<'_>, start: Vec<Page>) -> Option<Self> {
        let (mut pages, mut states) = (Numbered::new(), Numbered::<BTreeSet<State>>::new());
        let mut nodes: Vec<_> = flow.graph.nodes.iter().map(|_| Tracked::default()).collect();
        let start = states.number(start.into_iter().map(|page| pages.number(page)).collect());
        let mut waiting = vec![(0, start)];
        while let Some((id, state)) = waiting.pop() {
            if nodes[id].states.contains_key(&state) {
                continue;
            }
            let members = states.values[state as usize].iter();
            let members: Vec<_> =
                members.map(|page| pages.values[*page as usize].clone()).collect();
            if nodes[id].states.len().max(members.len()) >= STATES {
                return None;
            }
            let verdict = verdict(flow, id, &members, &mut nodes[id]);
            nodes[id].states.insert(state, verdict);
            let (node, mut notices) = (&flow.graph.nodes[id], Notices::new());
            let mut results: Vec<(Outcome, BTreeSet<State>)> = Vec::new();
            for (outcome, page) in
                members.into_iter().flat_map(|it| node.action.apply(it, &mut notices))
            {
                match results.iter_mut().find(|known| known.0 == outcome) {
                    Some((_, set)) => _ = set.insert(pages.number(page)),
                    None => results.push((outcome, [pages.number(page)].into())),
                }
            }
            if verdict.is_err() || notices.iter().any(|(tag, notice)| flow.is_danger(*tag, *notice))
            {
                nodes[id].can_fail = true;
                continue;
            }
            let next: Vec<_> = match node.action {
                Action::Call(call, ..) => vec![flow.bodies[flow.graph.calls[call]?].entry],
                _ => node.next.iter().map(|(next, _)| *next).collect(),
            };
            for (name, set) in results {
                let to = states.number(set);
                nodes[id].moves.push(Move { from: Some(state), name, to });
                waiting.extend(next.iter().map(|next| (*next, to)));
            }
            next.iter().for_each(|next| _ = nodes[*next].before.insert(id));
        }
        mark_needed(flow, &mut nodes);
        Some(Self(nodes))
    }
}

fn verdict(
    flow: &Flow<'_>,
    id: NodeId,
    pages: &[Page],
    node: &mut Tracked,
) -> Result<Verdict, Refusal> {
    if !flow.is_escaped(id) {
        return Ok(Verdict::Text);
    }
    let verdict = match *node.fixed.get_or_insert_with(|| flow.fixed(id)) {
        Some(everywhere) => Ok(everywhere),
        None => agree(pages.iter().map(|page| flow.verdict(id, page)).collect()),
    };
    let is_likely =
        |page: &Page| flow.seen(id).iter().any(|seen| seen.is_likely && seen.page == *page);
    match verdict {
        // Nothing reads a script of an unknown type, so any escaper that cannot end it will do.
        Err(Refusal::DataBlock) => return Ok(Verdict::Place(super::Place::ScriptString)),
        Err(refusal) if pages.iter().all(is_likely) => node.refusal = Some(refusal),
        _ => {}
    }
    verdict
}

/// Goes back from each node that reads the state, to those that set it whatever it was.
fn mark_needed(flow: &Flow<'_>, nodes: &mut [Tracked]) {
    let reads = |node: &Tracked| node.chooses() || (node.can_fail && node.reads_state());
    let mut readers: Vec<_> = (0..nodes.len()).filter(|id| reads(&nodes[*id])).collect();
    while let Some(reader) = readers.pop() {
        for id in nodes[reader].before.clone() {
            let writes = matches!(flow.graph.nodes[id].action, Action::Text(_) | Action::Value(_));
            if !std::mem::replace(&mut nodes[id].is_needed, true)
                && (!writes || nodes[id].reads_state())
            {
                readers.push(id);
            }
        }
    }
}
