//! What the tags of a body need from the section around them.

use crate::link::{Step, Tag};

/// The names that a list gives its items.
pub(super) const POSITIONS: [&str; 7] =
    ["-first", "-last", "-index", "@first", "@last", "@index", "@key"];

/// What the tags of a body look up.
#[derive(Clone, Copy, Default)]
pub struct Uses {
    /// Whether any has a name other than `.`.
    pub names: bool,
    pub(super) positions: bool,
    pub(super) dot: bool,
}

impl Uses {
    /// Those of these steps, and of all inside them.
    #[must_use]
    pub fn of(steps: &[Step]) -> Self {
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
