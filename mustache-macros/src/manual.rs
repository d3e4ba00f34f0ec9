//! A page of the manual, with its links rewritten for rustdoc.

use std::{env, fs, path::PathBuf};

/// The text of `docs/NAME.md`. A package has that folder inside, and the repository has it above.
pub(crate) fn page(name: &str) -> String {
    let root = PathBuf::from(env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default());
    let read = |folder: &str| fs::read_to_string(root.join(folder).join(name).with_extension("md"));
    let text = read("docs").or_else(|_| read("../docs")).unwrap_or_default();
    let mut is_code = false;
    let line = |line: &str| {
        is_code ^= line.starts_with("```");
        if is_code { line.into() } else { with_doc_links(line) }
    };
    text.lines().map(line).collect::<Vec<_>>().join("\n")
}

/// `[a](data.md#enums)` becomes a link to the module `data`. One to a file of the repository, which a
/// package does not have, becomes its text.
fn with_doc_links(line: &str) -> String {
    let Some((before, rest)) = line.split_once("](") else { return line.into() };
    let (Some((start, text)), Some((target, after))) =
        (before.rsplit_once('['), rest.split_once(')'))
    else {
        return line.into();
    };
    let link = match target.split_once(".md") {
        Some((page, anchor)) if !page.contains('/') => {
            format!("{start}[{text}](crate::manual::{page}{anchor})")
        }
        _ if target.starts_with('#') || target.contains("://") => {
            format!("{start}[{text}]({target})")
        }
        _ if start.ends_with('!') => start.trim_end_matches('!').into(),
        _ => format!("{start}{text}"),
    };
    link + &with_doc_links(after)
}
