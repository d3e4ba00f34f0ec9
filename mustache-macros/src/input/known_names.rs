//! The names that other types have, for the advice in a template's errors.
//!
//! A macro sees only its own input. So this keeps the names of the types that were derived before
//! it, and adds what looks like a field in the file that calls it. A wrong guess only costs a hint.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::PathBuf;

use mustache_compiler::__private::{Guess, Hints, nearest};

thread_local! {
    /// Each name, with a guess if a derive has seen it.
    static NAMES: RefCell<BTreeMap<String, Option<Guess>>> = const { RefCell::new(BTreeMap::new()) };
    static FILES: RefCell<BTreeSet<PathBuf>> = const { RefCell::new(BTreeSet::new()) };
}

pub(super) fn add(name: &str, guess: Guess) {
    NAMES.with_borrow_mut(|known| {
        let all = known.entry(name.into()).or_default();
        *all = Some(all.map_or(guess, |others| guess.min(others)));
    });
}

pub(crate) struct KnownNames;

impl Hints for KnownNames {
    fn nearest(&self, name: &str) -> Option<String> {
        if NAMES.with_borrow(|known| known.contains_key(name)) {
            return Some(name.into());
        }
        add_calling_file();
        NAMES.with_borrow(|known| match known.contains_key(name) {
            true => Some(name.into()),
            false => nearest(name, known.keys().map(String::as_str)).map(String::from),
        })
    }

    fn guess(&self, name: &str) -> Guess {
        NAMES.with_borrow(|known| known.get(name).copied().flatten()).unwrap_or(Guess::Anything)
    }
}

fn add_calling_file() {
    let file = proc_macro::Span::call_site().local_file();
    let file = file.filter(|file| FILES.with_borrow_mut(|files| files.insert(file.clone())));
    let text = file.and_then(|file| fs::read_to_string(file).ok()).unwrap_or_default();
    let is_separator = |character: char| !character.is_alphanumeric() && character != '_';
    let before_colons = text.split(": ").filter_map(|before| before.rsplit(is_separator).next());
    for word in before_colons.filter(|word| word.starts_with(char::is_lowercase)) {
        NAMES.with_borrow_mut(|known| _ = known.entry(word.into()).or_default());
    }
}
