//! The links of the README and the manual, in the repository and in `cargo doc`.

use std::fs;
use std::path::{Path, PathBuf};

use regex_lite::Regex;

use crate::subject::Crate;

fn pages() -> Vec<PathBuf> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let files = fs::read_dir(root.join("docs")).unwrap().map(|entry| entry.unwrap().path());
    files.filter(|path| path.extension().is_some_and(|extension| extension == "md")).collect()
}

/// Checks each link that `pattern` finds in a file, and returns how many there are.
fn check(file: &Path, pattern: &str, has_anchor: fn(&str, &str) -> bool) -> usize {
    let (text, pattern) = (fs::read_to_string(file).unwrap(), Regex::new(pattern).unwrap());
    let text = text.split_once("<main>").map_or(&*text, |(_, main)| main);
    let links: Vec<_> = pattern.captures_iter(text).map(|link| link[1].to_owned()).collect();
    for link in links.iter().filter(|link| !link.contains("://") && !link.contains(".rs.html#")) {
        let (path, anchor) = link.split_once('#').unwrap_or((link, ""));
        let target = if path.is_empty() { file.into() } else { file.with_file_name("").join(path) };
        let is_there = target.exists()
            && (anchor.is_empty() || has_anchor(&fs::read_to_string(target).unwrap(), anchor));
        assert!(is_there, "{link} in {}", file.display());
    }
    links.len()
}

#[test]
fn each_link_works_in_the_repository() {
    let has_heading = |text: &str, anchor: &str| {
        let slug = |line: &str| {
            line.trim_start_matches('#')
                .trim()
                .to_lowercase()
                .replace(' ', "-")
                .replace(['`', ',', '\''], "")
        };
        text.lines().any(|line| line.starts_with('#') && slug(line) == anchor)
    };
    let at_root = ["README.md", "CONTRIBUTING.md"]
        .map(|name| Path::new(env!("CARGO_MANIFEST_DIR")).join(name));
    let files = pages().into_iter().chain(at_root);
    let count: usize = files.map(|file| check(&file, r"\]\(([^) ]+)\)", has_heading)).sum();
    assert!(count > 80, "{count}");
}

#[test]
fn each_page_is_in_cargo_doc_and_its_links_work_there() {
    let subject = Crate::new("manual", "fn main() {}");
    subject.cargo("doc --no-deps -p mustache-runtime").unwrap();
    for page in pages() {
        let name = page.file_stem().unwrap().display();
        let file = subject.target().join(format!("doc/mustache_runtime/manual/{name}/index.html"));
        let count = check(&file, r#"<a [^>]*?href="([^"]+)""#, |html, anchor| {
            html.contains(&format!("id=\"{anchor}\""))
        });
        assert!(count > 4, "{name} is empty");
    }
}
