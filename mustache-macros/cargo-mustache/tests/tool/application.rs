//! The names that are offered in the benchmark's application.

use std::collections::HashSet;
use std::fs;
use std::ops::Range;
use std::path::Path;

use mustache_compiler::{Options, TagKind, TokenKind, scan_with};
use serde_json::json;

use crate::client::Client;
use crate::project::{Project, checkout};

/// Copies the files of a folder into the project, and returns their names there.
fn copy(folder: &Path, project: &Project, to: &str) -> Vec<String> {
    let mut names = Vec::new();
    for entry in fs::read_dir(folder).unwrap().map(Result::unwrap) {
        let name = format!("{to}/{}", entry.file_name().display());
        if entry.path().is_dir() {
            names.extend(copy(&entry.path(), project, &name));
        } else {
            project.write(&name, fs::read(entry.path()).unwrap());
            names.push(name);
        }
    }
    names
}

/// Each name that a tag uses, with each of its parts on its own. Literals and declarations are none.
fn names_in(tag: &str, start: usize) -> Vec<Range<usize>> {
    let outside_quotes: String = tag
        .split('"')
        .enumerate()
        .map(|(index, part)| if index % 2 == 0 { part.into() } else { " ".repeat(part.len() + 2) })
        .collect();
    let is_in_name = |character: char| character.is_alphanumeric() || "_/".contains(character);
    let (mut names, mut offset, mut follows_as) = (Vec::new(), start, false);
    for word in outside_quotes.split(|character| !is_in_name(character)) {
        let is_name =
            word.starts_with(char::is_alphabetic) && !matches!(word, "as" | "true" | "false");
        names.extend((is_name && !follows_as).then_some(offset..offset + word.len()));
        (offset, follows_as) = (offset + word.len() + 1, word == "as");
    }
    names
}

#[test]
fn every_name_of_the_application_is_offered_and_every_offer_compiles() {
    let (application, project) =
        (checkout().join("benches/application"), Project::new("application", ""));
    let ours = fs::read_to_string(application.join("ours/Cargo.toml")).unwrap();
    copy(&application.join("domain"), &project, "domain");
    let files = copy(&application.join("ours"), &project, "site");
    let runtime = format!("{:?}", checkout().join("mustache-runtime"));
    project.write("site/Cargo.toml", ours.replace("\"../../../mustache-runtime\"", &runtime));
    project.write("Cargo.lock", fs::read(checkout().join("benches/Cargo.lock")).unwrap());
    let (mut client, _) = Client::start(&project, json!({}));
    let mut options = Options::default();
    options.extended = true;

    let (mut count, mut missed, mut with_offers) = (0, Vec::new(), Vec::new());
    for file in files.iter().filter(|file| file.ends_with(".html")) {
        let text = fs::read_to_string(project.0.join(file)).unwrap();
        let (mut extended, mut tried) = (String::new(), HashSet::new());
        for token in scan_with(&text, &options).unwrap() {
            if let TokenKind::Tag { kind, name: content } = token.kind
                && !matches!(kind, TagKind::Comment | TagKind::Args | TagKind::Else)
            {
                let start = token.position.offset + token.text.find(content).unwrap();
                let whole = (kind == TagKind::Close)
                    .then(|| Vec::from_iter(Some(start..start + content.len())));
                for name in whole.unwrap_or_else(|| names_in(content, start)) {
                    // The rest of the tag is not written yet.
                    let marked =
                        format!("{}^^{}", &text[..name.start], &text[token.span().range().end..]);
                    let offers = client.offers(file, &marked);
                    count += 1;
                    if !offers.iter().any(|offer| *offer == text[name.clone()]) {
                        missed.push(format!("{file}: `{}` in {}", &text[name.clone()], token.text));
                    }
                    let owner = &text[start..name.start];
                    let is_value =
                        matches!(kind, TagKind::Variable | TagKind::Section | TagKind::Test)
                            && !owner.contains(' ');
                    if is_value && tried.insert((owner, offers.clone())) {
                        extended.extend(offers.iter().map(|offer| {
                            format!("{{{{?{owner}{offer}}}}}{{{{/{owner}{offer}}}}}")
                        }));
                    }
                }
            }
            extended += token.text;
        }
        client.edit(file, &text);
        with_offers.push((file, extended));
    }
    assert!(count > 400, "{count}");
    // That tag declares its block.
    assert_eq!(missed, ["site/templates/layout.html: `body` in {{$body}}"]);

    with_offers.iter().for_each(|(file, text)| project.write(file, text));
    let output = project.command(env!("CARGO")).args(["check", "--quiet"]).output().unwrap();
    let messages = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{}", &messages[messages.find("error").unwrap_or(0)..]);
}
