//! Telling which filters are not generic, for the feature `reload`.
//!
//! To let an edit use a filter for the first time, the code must name it without a tag. For a generic
//! one rustc would then ask for its types, and nothing lets a macro ask rustc whether it is one. So
//! this reads the package's sources. A filter that it cannot vouch for asks for a rebuild instead.

use std::cell::RefCell;
use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::rc::Rc;

/// The methods of `str` that are not generic, and that a filter is likely to be.
#[rustfmt::skip]
const OF_STR: [&str; 11] = [
    "len", "is_empty", "trim", "trim_start", "trim_end", "to_lowercase", "to_uppercase", "repeat", "lines",
    "split_whitespace", "eq_ignore_ascii_case",
];

type Sources = Rc<Vec<(PathBuf, String)>>;

/// Whether the package defines the function at `path`, and none that it could mean is generic.
pub(super) fn is_plain(path: &[String], package: &Path) -> bool {
    let [before @ .., name] = path else { return false };
    let owner = before.last().filter(|owner| !matches!(owner.as_str(), "crate" | "self" | "super"));
    if owner.is_some_and(|owner| owner == "str") {
        return OF_STR.contains(&name.as_str());
    }
    let mut verdicts = Vec::new();
    for (file, text) in sources(package).iter() {
        let is_module = |owner: &str| {
            file.with_extension("").iter().any(|part| part == owner)
                || text.contains(&format!("mod {owner} {{"))
        };
        for (start, found) in text.match_indices(&format!("fn {name}")) {
            let Some((generics, parameters)) = signature(&text[start + found.len()..]) else {
                continue;
            };
            let is_plain = has_only_lifetimes(generics) && !has_word(parameters, "impl");
            let header =
                text[..start].rsplit_once("impl").and_then(|(_, rest)| rest.split('{').next());
            match (owner, header) {
                (Some(owner), Some(header)) if has_word(header, owner) => {
                    verdicts.push(is_plain && !header.contains('<'));
                }
                _ if has_word(parameters, "self") => {}
                _ if owner.is_none_or(|owner| is_module(owner)) => verdicts.push(is_plain),
                _ => {}
            }
        }
    }
    !verdicts.is_empty() && !verdicts.contains(&false)
}

/// The generics and the parameters that a text starts with, if it is the rest of a signature.
fn signature(text: &str) -> Option<(&str, &str)> {
    let (generics, rest) = text.split_at(text.find('(').filter(|_| text.starts_with(['(', '<']))?);
    let mut depth = 0;
    let end = rest.find(|character| {
        depth += i32::from(character == '(') - i32::from(character == ')');
        depth == 0
    })?;
    Some((generics, &rest[..end]))
}

fn has_only_lifetimes(generics: &str) -> bool {
    generics.split(['<', '>', ',']).map(str::trim).all(|it| it.is_empty() || it.starts_with('\''))
}

pub(super) fn has_word(text: &str, word: &str) -> bool {
    text.split(|character: char| !character.is_alphanumeric() && character != '_')
        .any(|it| it == word)
}

/// The package's Rust files, by their paths inside it. They are read once for all its macros.
fn sources(package: &Path) -> Sources {
    thread_local! {
        static READ: RefCell<HashMap<PathBuf, Sources>> = RefCell::default();
    }
    let read = || {
        let mut folders = Vec::from(["src", "examples", "tests", "benches"].map(PathBuf::from));
        let mut files = Vec::new();
        while let Some(folder) = folders.pop() {
            for entry in package.join(&folder).read_dir().into_iter().flatten().flatten() {
                let path = folder.join(entry.file_name());
                if entry.file_type().is_ok_and(|it| it.is_dir())
                    && !entry.path().join("Cargo.toml").exists()
                {
                    folders.push(path);
                } else if path.extension().is_some_and(|extension| extension == "rs") {
                    files.extend(fs::read_to_string(entry.path()).map(|text| (path, text)));
                }
            }
        }
        Rc::new(files)
    };
    READ.with_borrow_mut(|all| Rc::clone(all.entry(package.into()).or_insert_with(read)))
}
