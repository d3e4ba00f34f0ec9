//! Indenting and re-indenting text.

use super::Step;

/// What happens to the start of each line.
#[derive(Clone, Default)]
pub(super) struct Margin {
    /// Whether the callers' indentation comes first, as it does in a function.
    pub(super) is_dynamic: bool,
    pub(super) add: String,
    /// The indentation that an override had where it was written.
    strip: String,
}

impl Margin {
    pub(super) fn of_function() -> Self {
        Self { is_dynamic: true, ..Self::default() }
    }

    /// The margin of content that stands at `indent` here and has `strip` of its own.
    pub(super) fn nested(&self, indent: &str, strip: &str) -> Self {
        let add = format!("{}{}", self.add, self.stripped(indent));
        Self { is_dynamic: self.is_dynamic, add, strip: strip.into() }
    }

    /// The text without as much of `strip` as it starts with.
    pub(super) fn stripped<'a>(&self, text: &'a str) -> &'a str {
        let shared = text.bytes().zip(self.strip.bytes()).take_while(|(a, b)| a == b).count();
        &text[shared..]
    }

    /// The lines of `text`, each with whether it is to be indented. An empty line is not.
    pub(super) fn lines<'a>(
        &self,
        text: &'a str,
        starts_line: bool,
    ) -> impl Iterator<Item = (bool, &'a str)> {
        // An empty text marks a line that starts with a tag.
        let lines = text.split_inclusive('\n').chain(text.is_empty().then_some(""));
        lines.enumerate().map(move |(index, line)| {
            if index == 0 && !starts_line {
                return (false, line);
            }
            let line = self.stripped(line);
            (!matches!(line, "\n" | "\r\n"), line)
        })
    }

    pub(super) fn start_line(&self, steps: &mut Vec<Step>) {
        if self.is_dynamic {
            steps.push(Step::Indent);
        }
        push_text(steps, &self.add);
    }
}

/// Adds steps, and joins texts where they meet.
pub(super) fn append(steps: &mut Vec<Step>, more: Vec<Step>) {
    for step in more {
        match step {
            Step::Text(text) if matches!(steps.last(), Some(Step::Text(_))) => {
                push_text(steps, &text)
            }
            other => steps.push(other),
        }
    }
}

pub(crate) fn push_text(steps: &mut Vec<Step>, text: &str) {
    match steps.last_mut() {
        Some(Step::Text(last)) => last.push_str(text),
        _ if text.is_empty() => {}
        _ => steps.push(Step::Text(text.into())),
    }
}
