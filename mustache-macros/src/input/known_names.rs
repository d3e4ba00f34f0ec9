//! The names that other types have, to suggest in place of one that a template misspells.
//!
//! A macro sees only its own input. So this keeps the names of the types that were derived before
//! it, and adds what looks like a field in the file that calls it. A wrong guess only costs a hint.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::fs;

thread_local! {
    static NAMES: RefCell<BTreeSet<String>> = const { RefCell::new(BTreeSet::new()) };
    static FILES: RefCell<BTreeSet<std::path::PathBuf>> = const { RefCell::new(BTreeSet::new()) };
}

pub(super) fn add(names: impl IntoIterator<Item = String>) {
    NAMES.with_borrow_mut(|known| known.extend(names));
}

/// The name itself if some type has it, or else one that is near to it.
pub(crate) fn nearest(name: &str) -> Option<String> {
    if !NAMES.with_borrow(|known| known.contains(name)) {
        add_calling_file();
    }
    NAMES.with_borrow(|known| {
        let near = || mustache_compiler::__private::nearest(name, known.iter().map(String::as_str));
        known.get(name).map(String::as_str).or_else(near).map(String::from)
    })
}

fn add_calling_file() {
    let file = proc_macro::Span::call_site().local_file();
    let file = file.filter(|file| FILES.with_borrow_mut(|files| files.insert(file.clone())));
    let text = file.and_then(|file| fs::read_to_string(file).ok()).unwrap_or_default();
    let is_separator = |character: char| !character.is_alphanumeric() && character != '_';
    let before_colons = text.split(": ").filter_map(|before| before.rsplit(is_separator).next());
    add(before_colons.filter(|word| word.starts_with(char::is_lowercase)).map(String::from));
}
