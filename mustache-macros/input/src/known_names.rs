//! The names that other types have, for the advice in a template's errors.
//!
//! A macro sees only its own input. So this keeps the names of the types that were derived before
//! it, and adds what looks like a field in the file that calls it. A wrong guess only costs a hint.
//!
//! Correct code asks for hints too, for each key of its JSON. So a name is not compared with all the
//! others, but looked up by its variants: `nmae` and `name` share `nae`.

use std::cell::RefCell;
use std::collections::{BTreeSet, HashMap, HashSet};
use std::path::PathBuf;
use std::{fs, iter, mem};

use mustache_compiler::__private::{Hints, nearest};

thread_local! {
    static KNOWN: RefCell<Index> = RefCell::default();
}

#[derive(Default)]
struct Index {
    names: HashSet<String>,
    /// The names by their variants, and those that are yet to be added there.
    by_variant: HashMap<String, Vec<String>>,
    new: Vec<String>,
    files: HashSet<PathBuf>,
    /// The names that a type has for serde, but not for templates.
    of_serde: HashSet<String>,
}

impl Index {
    fn add(&mut self, name: &str) {
        if self.names.insert(name.into()) {
            self.new.push(name.into());
        }
    }

    fn add_calling_file(&mut self) {
        let file = proc_macro::Span::call_site().local_file();
        let file = file.filter(|file| self.files.insert(file.clone()));
        let text = file.and_then(|file| fs::read_to_string(file).ok()).unwrap_or_default();
        let is_separator = |character: char| !character.is_alphanumeric() && character != '_';
        let before_colons =
            text.split(": ").filter_map(|before| before.rsplit(is_separator).next());
        before_colons
            .filter(|word| word.starts_with(char::is_lowercase))
            .for_each(|word| self.add(word));
    }

    fn nearest(&mut self, name: &str) -> Option<String> {
        for known in mem::take(&mut self.new) {
            for variant in variants(&known) {
                self.by_variant.entry(variant).or_default().push(known.clone());
            }
        }
        let similar =
            variants(name).into_iter().filter_map(|variant| self.by_variant.get(&variant));
        let similar: BTreeSet<_> = similar.flat_map(|names| names.iter().take(SIMILAR)).collect();
        nearest(name, similar.into_iter().map(String::as_str)).map(String::from)
    }
}

/// How many names with one variant are compared.
const SIMILAR: usize = 4;

/// A name in lower case and without separators, and that with each character left out.
fn variants(name: &str) -> Vec<String> {
    let plain = name.to_lowercase().replace(['_', '-'], "");
    let without = |(index, character): (usize, char)| {
        [&plain[..index], &plain[index + character.len_utf8()..]].concat()
    };
    plain.char_indices().map(without).chain(iter::once(plain.clone())).collect()
}

pub(super) fn add(name: &str) {
    KNOWN.with_borrow_mut(|known| known.add(name));
}

pub(super) fn add_serde_name(name: &str) {
    KNOWN.with_borrow_mut(|known| known.of_serde.insert(name.into()));
}

pub struct KnownNames;

impl Hints for KnownNames {
    fn is_serde_name(&self, name: &str) -> bool {
        KNOWN.with_borrow(|known| known.of_serde.contains(name))
    }

    fn nearest(&self, name: &str) -> Option<String> {
        KNOWN.with_borrow_mut(|known| {
            if !known.names.contains(name) {
                known.add_calling_file();
            }
            if known.names.contains(name) { Some(name.into()) } else { known.nearest(name) }
        })
    }
}
