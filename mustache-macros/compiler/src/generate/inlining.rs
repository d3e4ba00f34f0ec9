//! Choosing the tags that are worth inline code.

use crate::link::{Entry, Program, Step};

/// How many tags of one template get inline code. The others are calls into the runtime, which
/// keeps the build time and the machine code of a large template small.
const INLINE_TAGS: usize = 96;

/// A recursive partial is taken to run as often as a tag inside this many sections.
pub(super) const FUNCTION_HEAT: usize = 2;

/// Hands the budget to the most deeply nested tags, which are likely to run most often.
pub(super) struct InlineBudget {
    /// How many more tags at each depth get inline code.
    left: Vec<usize>,
}

impl InlineBudget {
    pub(super) fn new(program: &Program) -> Self {
        let mut left = Vec::new();
        count_tags(&program.main, 0, &mut left);
        // Each is compiled with types and without.
        for steps in program.functions.iter().chain(&program.functions) {
            count_tags(steps, FUNCTION_HEAT, &mut left);
        }
        let mut budget = INLINE_TAGS;
        for tags in left.iter_mut().rev() {
            *tags = budget.min(*tags);
            budget -= *tags;
        }
        Self { left }
    }

    /// Whether the next tag, inside `depth` sections, gets inline code.
    pub(super) fn take(&mut self, depth: usize) -> bool {
        self.left.get_mut(depth).filter(|left| **left > 0).map(|left| *left -= 1).is_some()
    }
}

fn count_tags(steps: &[Step], depth: usize, counts: &mut Vec<usize>) {
    counts.resize(counts.len().max(depth + 1), 0);
    for step in steps {
        match step {
            Step::Print { .. } => counts[depth] += 1,
            Step::Section { entry: Entry::Context | Entry::Named(_), body, .. } => {
                count_tags(body, depth + 1, counts)
            }
            Step::Section { entry: Entry::Test, body, .. }
            | Step::Let { body, .. }
            | Step::Inverted { body, .. }
            | Step::When { body, .. }
            | Step::Otherwise { body } => count_tags(body, depth, counts),
            Step::Choose { options, .. } => {
                options.iter().for_each(|(_, body)| count_tags(body, depth, counts))
            }
            Step::Text(_) | Step::Indent | Step::Block | Step::Call { .. } | Step::Track { .. } => {
            }
        }
    }
}
