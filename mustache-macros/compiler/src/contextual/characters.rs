//! The classes of characters that a browser's tokenizer tells apart.

pub(super) fn is_blank(character: char) -> bool {
    character.is_ascii_whitespace()
}

pub(super) fn ends_name(character: char) -> bool {
    is_blank(character) || matches!(character, '/' | '>')
}
