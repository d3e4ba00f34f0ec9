//! The names that other types have, for the advice in a template's errors.
//!
//! A macro sees only its own input. So this keeps the names of the types that were derived before
//! it, and adds what looks like a field in the file that calls it. A wrong guess only costs a hint.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::fs;
use std::path::PathBuf;

use mustache_compiler::__private::{Hints, nearest};

thread_local! {
        static NAMES: RefCell<BTreeSet<String>> = const { RefCell::new(BTreeSet::new()) };
    static FILES: RefCell<BTreeSet<PathBuf>> = const { RefCell::new(BTreeSet::new()) };
}

pub(super) fn add(name: &str) {
    NAMES.with_borrow_mut(|known| known.insert(name.into()));
}

pub(crate) struct KnownNames;

impl Hints for KnownNames {
    fn nearest(&self, name: &str) -> Option<String> {
        if NAMES.with_borrow(|known| known.contains(name)) {
            return Some(name.into());
        }
        add_calling_file();
        NAMES.with_borrow(|known| match known.contains(name) {
            true => Some(name.into()),
            false => nearest(name, known.iter().map(String::as_str)).map(String::from),
        })
    }
}

fn add_calling_file() {
    let file = proc_macro::Span::call_site().local_file();
    let file = file.filter(|file| FILES.with_borrow_mut(|files| files.insert(file.clone())));
    let text = file.and_then(|file| fs::read_to_string(file).ok()).unwrap_or_default();
    let is_separator = |character: char| !character.is_alphanumeric() && character != '_';
    let before_colons = text.split(": ").filter_map(|before| before.rsplit(is_separator).next());
    for word in before_colons.filter(|word| word.starts_with(char::is_lowercase)) {
        NAMES.with_borrow_mut(|known| _ = known.insert(word.into()));
    }
}
