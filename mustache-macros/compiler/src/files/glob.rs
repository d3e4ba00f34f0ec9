//! Patterns in which `*` stands for any part of one file or folder name.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

/// Whether `name` fits `pattern`.
pub(crate) fn matches(pattern: &str, name: &str) -> bool {
    pattern.split('/').count() == name.split('/').count()
        && pattern
            .split('/')
            .zip(name.split('/'))
            .all(|(pattern, name)| matches_part(pattern, name))
}

fn matches_part(pattern: &str, name: &str) -> bool {
    let mut pieces = pattern.split('*');
    let (first, Some(last)) = (pieces.next().unwrap_or(""), pieces.next_back()) else {
        return pattern == name;
    };
    let middle = name.strip_prefix(first).and_then(|rest| rest.strip_suffix(last));
    middle
        .and_then(|middle| pieces.try_fold(middle, |rest, piece| Some(rest.split_once(piece)?.1)))
        .is_some()
}

/// The names that fit `pattern` and, with one of the suffixes, are files in one of the folders.
pub(super) fn names(folders: &[PathBuf], pattern: &str, suffixes: &[String]) -> Vec<String> {
    // A bare `*` must not pick up backups and images, so only a pattern that ends in an extension
    // is tried without a suffix.
    let has_extension = pattern.rsplit(['*', '/']).next().is_some_and(|end| end.contains('.'));
    let mut names = BTreeSet::new();
    for suffix in suffixes.iter().filter(|suffix| has_extension || !suffix.is_empty()) {
        let pattern = format!("{pattern}{suffix}");
        for file in folders.iter().flat_map(|folder| files(folder, &pattern)) {
            names.insert(file[..file.len() - suffix.len()].to_owned());
        }
    }
    names.into_iter().collect()
}

/// The files that are beside `path` in any of the folders.
pub(super) fn siblings(folders: &[PathBuf], path: &str) -> Vec<String> {
    folders.iter().flat_map(|folder| files(folder, &super::beside(path))).collect()
}

/// The paths from `folder` of the files that fit `pattern`. Hidden ones do not fit a star.
fn files(folder: &Path, pattern: &str) -> Vec<String> {
    let (part, rest) =
        pattern.split_once('/').map_or((pattern, None), |(part, rest)| (part, Some(rest)));
    let entries = if part.contains('*') {
        let entries = folder.read_dir().into_iter().flatten().flatten();
        let names = entries.filter_map(|entry| entry.file_name().into_string().ok());
        names.filter(|name| !name.starts_with('.') && matches_part(part, name)).collect()
    } else {
        vec![part.to_owned()]
    };
    let mut found = Vec::new();
    for entry in entries {
        let path = folder.join(&entry);
        match rest {
            Some(rest) => {
                found.extend(files(&path, rest).iter().map(|file| format!("{entry}/{file}")))
            }
            None if path.is_file() => found.push(entry),
            None => {}
        }
    }
    found
}
