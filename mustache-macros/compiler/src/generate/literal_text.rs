//! Making template text of the literals that are printed, where the compiler knows their escaper.
//!
//! It comes after contextual escaping and `minify`, which must take a literal for a value.

use std::mem;

use mustache_common::HTML_REFERENCES;

use crate::Escape;
use crate::link::{Escaping, Step, push_text};

/// `usual` is the escaper of ordinary tags, or `None` in a fragment that takes that of its place.
pub(super) fn fold(steps: &mut Vec<Step>, usual: Option<&Escape>) {
    let mut given = mem::take(steps).into_iter().peekable();
    while let Some(mut step) = given.next() {
        // The state of contextual escaping must not be cut from the tag that changes it.
        let is_tracked = matches!(given.peek(), Some(Step::Track { .. }));
        match &mut step {
            Step::Text(text) => {
                push_text(steps, text);
                continue;
            }
            Step::Print { tag, escaping } if !is_tracked => {
                if let Some(text) =
                    tag.literal().and_then(|it| escaped(it.text(), *escaping, usual))
                {
                    push_text(steps, &text);
                    continue;
                }
            }
            other => other.bodies_mut().for_each(|body| fold(body, usual)),
        }
        steps.push(step);
    }
}

fn escaped(text: &str, escaping: Escaping, usual: Option<&Escape>) -> Option<String> {
    match (escaping, usual) {
        (Escaping::Raw, _) | (Escaping::Usual, Some(Escape::None)) => Some(text.into()),
        (Escaping::Attribute, _) | (Escaping::Usual, Some(Escape::Html | Escape::Contextual)) => {
            // `&` comes first among them, so no reference is escaped again.
            let replace = |text: String, (byte, reference): &(u8, &str)| {
                text.replace(char::from(*byte), reference)
            };
            Some(HTML_REFERENCES.iter().fold(text.into(), replace))
        }
        (Escaping::Usual | Escaping::Place(_), _) => None,
    }
}
