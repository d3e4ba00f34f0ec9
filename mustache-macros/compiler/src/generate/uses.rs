//! What the tags of a body need from the section around them.

use crate::link::Step;
use crate::plan::FilterStep;

/// The names that a list gives its items.
pub(super) const POSITIONS: [&str; 7] =
    ["-first", "-last", "-index", "@first", "@last", "@index", "@key"];

/// What the tags of a body look up.
#[derive(Clone, Copy, Default)]
pub struct Uses {
    /// Whether any has a name other than `.`.
    pub(super) names: bool,
    /// Whether any has a name that the context itself must be searched for.
    pub searches: bool,
    /// Whether any has a comparison with a name or a text.
    pub(super) compares: bool,
    pub(super) positions: bool,
    pub(super) dot: bool,
}

impl Uses {
    /// The uses of these steps, and of all inside them.
    #[must_use]
    pub fn of(steps: &[Step]) -> Self {
        let mut uses = Self::default();
        Step::walk(steps, &mut |step| {
            if let Step::Call { .. } = step {
                (uses.names, uses.searches, uses.dot) = (true, true, true);
            }
            uses.compares |=
                step.tag().is_some_and(|tag| tag.filters.iter().any(FilterStep::compares_types));
            for name in step.names() {
                uses.dot |= name == ".";
                uses.names |= name != ".";
                let first = name.split('.').next().unwrap_or(name);
                uses.positions |= POSITIONS.contains(&first);
                uses.searches |= name != "." && first != "@root" && !POSITIONS.contains(&first);
            }
        });
        uses
    }
}
