//! The option `trim_marks`: `{{~` and `~}}` drop the white space on that side of a tag.

use super::Item;
use crate::TokenKind;

/// Shortens the texts beside each mark. What is left of their lines no longer starts one.
pub(super) fn trim(items: &mut [Item<'_>]) {
    let is_text = |item: &Item<'_>| matches!(item.token.kind, TokenKind::Text | TokenKind::Padding);
    for index in 0..items.len() {
        let [before, after] = items[index].token.marks;
        items[index].is_joined |= before;
        for item in items[..index].iter_mut().rev().take_while(|item| before && is_text(item)) {
            item.token.text = item.token.text.trim_ascii_end();
            if !item.token.text.is_empty() {
                break;
            }
            item.is_joined = true;
        }
        for item in items[index + 1..].iter_mut().take_while(|_| after) {
            item.is_joined = true;
            if is_text(item) {
                item.token.text = item.token.text.trim_ascii_start();
            }
            if !item.token.text.is_empty() {
                break;
            }
        }
    }
}

pub(crate) const MARKS_HELP: &str =
    "`~` is part of the name: the option `trim_marks` makes it trim white space";
