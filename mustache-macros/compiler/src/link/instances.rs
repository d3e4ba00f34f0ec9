//! Instances: a template together with the overrides that are in force in it.
//!
//! An instance always expands to the same steps, so meeting one inside itself is recursion.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use super::Site;
use crate::{Block, Error, ErrorKind, Include, Node, Tree};

/// An index into [`Instances`].
pub(super) type InstanceId = usize;

/// The blocks that replace others, by name.
pub(super) type Overrides = Rc<HashMap<String, Rc<Override>>>;

#[derive(Clone)]
pub(super) struct Override {
    pub(super) block: Block,
    /// The parent tag that it was written in.
    pub(super) site: Site,
    /// What was in force there, which is how the blocks inside it resolve.
    pub(super) overrides: Overrides,
    /// The override of the next layout out, if this one has `{{>@super}}`.
    pub(super) replaced: Option<Rc<Self>>,
}

impl Override {
    /// Whether `block` is yet to become the end of its chain.
    fn waits_for(&self, block: &Block, site: &Site) -> bool {
        let is_same = Rc::ptr_eq(&self.site.tree, &site.tree) && self.block.span == block.span;
        !is_same
            && self
                .replaced
                .as_ref()
                .map_or_else(|| has_super(&self.block.body), |next| next.waits_for(block, site))
    }

    fn ending_with(&self, last: Rc<Self>) -> Rc<Self> {
        let replaced =
            self.replaced.as_ref().map_or(Rc::clone(&last), |next| next.ending_with(last));
        Rc::new(Self { replaced: Some(replaced), ..self.clone() })
    }
}

/// The partial that stands for what an override replaces.
pub(super) const SUPER: &str = "@super";

pub(super) fn has_super(nodes: &[Node]) -> bool {
    nodes.iter().any(|node| match node {
        Node::Include(include) => include.name == SUPER,
        Node::Block(block) => has_super(&block.body),
        Node::Section(section) => {
            has_super(&section.body) || section.otherwise.iter().any(|other| has_super(&other.body))
        }
        Node::Text(_) | Node::Variable(_) | Node::Let(_) => false,
    })
}

pub(super) struct Instance {
    pub(super) tree: Rc<Tree>,
    pub(super) overrides: Overrides,
    /// Whether it has been found to include itself.
    pub(super) is_recursive: bool,
    /// The instances that it includes outside any section.
    always_includes: Vec<(InstanceId, Site)>,
}

type Address = *const ();

#[derive(Default)]
pub(super) struct Instances {
    pub(super) all: Vec<Instance>,
    ids: HashMap<(Address, Address), InstanceId>,
    /// Equal overrides must be one allocation, since instances compare their addresses.
    merged: HashMap<(Address, Address, usize), Overrides>,
}

fn address<T>(value: &Rc<T>) -> Address {
    Rc::as_ptr(value).cast()
}

impl Instances {
    pub(super) fn id(&mut self, tree: Rc<Tree>, overrides: Overrides) -> InstanceId {
        *self.ids.entry((address(&tree), address(&overrides))).or_insert_with(|| {
            self.all.push(Instance {
                tree,
                overrides,
                is_recursive: false,
                always_includes: Vec::new(),
            });
            self.all.len() - 1
        })
    }

    /// The overrides inside `include`: those around it, and its own for other names.
    pub(super) fn overrides_in(
        &mut self,
        include: &Include,
        site: &Site,
        around: &Overrides,
    ) -> Overrides {
        let is_new = |block: &&Block| {
            around.get(&block.name).is_none_or(|outer| outer.waits_for(block, site))
        };
        if !include.overrides.iter().any(|block| is_new(&block)) {
            return Rc::clone(around);
        }
        let key = (address(around), address(&site.tree), include.span.start.offset);
        let merged = self.merged.entry(key).or_insert_with(|| {
            let mut merged = HashMap::clone(around);
            merged.extend(include.overrides.iter().filter(is_new).map(|block| {
                let own = Rc::new(Override {
                    block: block.clone(),
                    site: site.clone(),
                    overrides: Rc::clone(around),
                    replaced: None,
                });
                let chain =
                    around.get(&block.name).map_or(Rc::clone(&own), |outer| outer.ending_with(own));
                (block.name.clone(), chain)
            }));
            Rc::new(merged)
        });
        Rc::clone(merged)
    }

    pub(super) fn always_includes(&mut self, outer: InstanceId, inner: InstanceId, site: &Site) {
        self.all[outer].always_includes.push((inner, site.clone()));
    }

    /// An error for each cycle of includes that no data can end.
    pub(super) fn endless_cycles(&self) -> Vec<Error> {
        let mut errors = Vec::new();
        let mut visited = vec![false; self.all.len()];
        let mut reported = HashSet::new();
        for start in 0..self.all.len() {
            // The path so far: each instance, with how many of its includes have been followed.
            let mut path = vec![(start, 0)];
            while let Some((id, followed)) = path.last_mut() {
                let is_done = *followed == 0 && std::mem::replace(&mut visited[*id], true);
                let Some((next, site)) =
                    self.all[*id].always_includes.get(*followed).filter(|_| !is_done)
                else {
                    path.pop();
                    continue;
                };
                *followed += 1;
                match path.iter().position(|(id, _)| id == next) {
                    Some(first) if reported.insert((address(&site.tree), site.span)) => {
                        errors.push(self.cycle_error(&path[first..], site));
                    }
                    Some(_) => {}
                    None => path.push((*next, 0)),
                }
            }
        }
        errors
    }

    fn cycle_error(&self, cycle: &[(InstanceId, usize)], last: &Site) -> Error {
        let names: Vec<_> = cycle
            .iter()
            .chain(&cycle[..1])
            .map(|&(id, _)| self.all[id].tree.source.name())
            .collect();
        Error::new(
            ErrorKind::Cycle,
            format!("partials include each other without end: {}", names.join(" -> ")),
        )
        .with(|report| last.locate(report))
        .help("put one of these tags in a section, so that data can end the recursion")
    }
}
