//! Finding the standalone lines, which leave nothing in the output.
//!
//! A whole parent element counts as one tag, since the text inside it is ignored. Each override
//! in it is then a document of its own, from its opening tag to its closing tag.

use std::ops::Range;

use super::Item;
use crate::{TagKind, TokenKind};

/// Sets `standalone` on the items of every standalone line.
pub(super) fn mark_standalone(items: &mut [Item<'_>]) {
    mark_document(items, 0..items.len());
}

fn mark_document(items: &mut [Item<'_>], document: Range<usize>) {
    // The items since the start of the line, or since text that rules the line out.
    let mut line = Vec::new();
    let mut is_whole = true;
    let mut index = document.start;
    while index < document.end {
        let item = &items[index];
        let (is_text, ends_line) =
            (item.token.kind == TokenKind::Text, item.token.text.ends_with('\n'));
        let next = if item.is(TagKind::Parent) { mark_parent(items, index) } else { index + 1 };
        line.push(index);
        is_whole &= !is_text;
        if ends_line || next >= document.end {
            if is_whole && is_standalone(items, &line) {
                line.iter().for_each(|&index| items[index].standalone = true);
            }
            line.clear();
            is_whole = true;
        }
        index = next;
    }
}

fn is_standalone(items: &[Item<'_>], line: &[usize]) -> bool {
    let tags = || line.iter().map(|&index| &items[index]).filter(|item| !item.is_padding());
    let leaves_nothing = |item: &Item<'_>| match item.tag() {
        Some((TagKind::Variable | TagKind::Unescaped, _)) => false,
        Some((TagKind::Partial | TagKind::Parent, _)) => tags().count() == 1,
        // A block that is closed on the same line is a place for content on that line.
        Some((TagKind::Block, _)) => line.last().is_some_and(|&last| item.end > last),
        _ => true,
    };
    tags().next().is_some() && tags().all(leaves_nothing)
}

/// Marks the inside of a parent element, and returns the index after it.
fn mark_parent(items: &mut [Item<'_>], opener: usize) -> usize {
    let closer = items[opener].end;
    let mut index = opener + 1;
    while index < closer {
        if items[index].is(TagKind::Block) {
            let end = items[index].end;
            mark_document(items, index..items.len().min(end + 1));
            index = end;
        }
        index += 1;
    }
    // A closing tag that is alone on its line takes the line with it, wherever the parent began.
    let starts_line = |index: usize| items.get(index).is_some_and(Item::starts_line);
    let is_first =
        starts_line(closer) || (items[closer - 1].is_padding() && starts_line(closer - 1));
    if let Some(after) = items.get_mut(closer + 1) {
        after.standalone |= is_first && after.is_padding() && after.token.text.ends_with('\n');
    }
    closer + 1
}
