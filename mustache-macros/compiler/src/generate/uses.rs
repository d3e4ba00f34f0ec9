//! What the tags of a body need from the section around them.

use crate::link::{Step, Tag};

/// The names that a list gives its items.
pub(super) const POSITIONS: [&str; 7] =
    ["-first", "-last", "-index", "@first", "@last", "@index", "@key"];

#[derive(Clone, Copy, Default)]
pub(super) struct Uses {
    pub(super) names: bool,
    pub(super) positions: bool,
    pub(super) dot: bool,
}

impl Uses {
    pub(super) fn of(steps: &[Step]) -> Self {
        let mut uses = Self::default();
        Step::walk(steps, &mut |step| {
            if let Step::Call { .. } = step {
                (uses.names, uses.dot) = (true, true);
            }
            for name in step.tag().into_iter().flat_map(Tag::names) {
                uses.dot |= name == ".";
                uses.names |= name != ".";
                uses.positions |= POSITIONS.contains(&name.split('.').next().unwrap_or(name));
            }
        });
        uses
    }
}
