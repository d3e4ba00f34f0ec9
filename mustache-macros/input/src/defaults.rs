//! `[package.metadata.mustache]` and `[workspace.metadata.mustache]`, the options of a whole crate.
//!
//! Each value is respelt as it would stand in `template(…)`, so that one reader checks both.

use std::path::Path;

use mustache_compiler::Options;
use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::parse::{ParseStream, Parser};

use super::library::Library;
use super::manifest::{Entry, Manifest, Value};
use super::options::Place;
use super::{Settings, list, workspace};
use crate::Problems;

const OF_PACKAGE: [&str; 3] = ["package", "metadata", "mustache"];
const OF_WORKSPACE: [&str; 3] = ["workspace", "metadata", "mustache"];

/// The settings that each macro of the crate starts with.
pub(super) fn of_crate(problems: &mut Problems) -> Settings {
    of_package(&Options::default().root, problems)
}

/// Those settings for the package in a folder.
pub fn of_package(root: &Path, problems: &mut Problems) -> Settings {
    let mut settings = Settings::new();
    settings.options.root = root.into();
    read(&mut settings, problems);
    settings.into_defaults()
}

/// Gives the settings the options of the crate.
fn read(settings: &mut Settings, problems: &mut Problems) {
    let Some(package) = Manifest::open(&settings.options.root) else {
        settings.lacks_manifest = std::env::var_os("CARGO_MANIFEST_DIR").is_some();
        return;
    };
    let (own, mut workspace) = (package.get(&OF_PACKAGE), None);
    let inherits = own.and_then(|options| options.value.get("workspace"));
    let inherits = inherits.filter(|entry| matches!(entry.value, Value::Flag(true)));
    if own.is_none() || inherits.is_some() {
        workspace = workspace::of(&package);
    }
    let paths = [Some(&package), workspace.as_ref()].into_iter().flatten().map(|it| &it.path);
    settings.manifests = paths
        .filter(|path| path.is_absolute())
        .filter_map(|path| path.to_str())
        .map(String::from)
        .collect();
    settings.manifests.dedup();
    let Some(Entry { value: options, .. }) = own else {
        return settings.warnings.extend(unread(
            &package,
            workspace.as_deref(),
            &settings.options.root,
        ));
    };
    settings.library = Some(Library::of(&package));
    match (inherits, workspace.filter(|manifest| manifest.has(&OF_WORKSPACE))) {
        (Some(_), Some(workspace)) => read_table(
            &workspace,
            OF_WORKSPACE,
            &|key| options.get(key).is_some(),
            settings,
            problems,
        ),
        (Some(key), None) => problems.add(
            Span::call_site(),
            format!(
                "`workspace = true`, but no `[workspace.metadata.mustache]` was found\n{}\n  \
                 = help: a published or vendored crate has no workspace, so give it the options themselves",
                package.place(key.offset, &settings.options.root)
            ),
        ),
        (None, _) => {}
    }
    read_table(&package, OF_PACKAGE, &|_| false, settings, problems);
}

/// Reads a table of options, but for those that are `overridden`.
fn read_table(
    manifest: &Manifest,
    keys: [&str; 3],
    overridden: &dyn Fn(&str) -> bool,
    settings: &mut Settings,
    problems: &mut Problems,
) {
    let package = settings.options.root.clone();
    let mut fail = |offset, message: String| {
        let place = manifest.place(offset, &package);
        problems.add(Span::call_site(), format!("{message}, in `[{}]`\n{place}", keys.join(".")));
    };
    match manifest.get(&keys) {
        Some(Entry { value: Value::Table(options), .. }) => {
            for option in options.iter().filter(|option| !overridden(&option.key)) {
                read_option(option, settings)
                    .unwrap_or_else(|message| fail(option.offset, message));
            }
        }
        Some(other) => fail(other.offset, "expected a table of options".into()),
        None => {}
    }
}

/// A warning about options that look meant for a package without any, and may turn escaping on.
fn unread(package: &Manifest, workspace: Option<&Manifest>, root: &Path) -> Option<String> {
    let (manifest, (table, offset)) = match package.near_table("package") {
        Some(near) => (package, near),
        None => (workspace?, workspace?.near_table("workspace")?),
    };
    let help = match table == "[workspace.metadata.mustache]" {
        true => {
            "to inherit it, give the package that table with `workspace = true`. An empty one ends this warning"
        }
        false => "rename the table to end in `mustache`",
    };
    Some(format!(
        "`{table}` is not read, and the package has no `[package.metadata.mustache]`\n{}\n  = help: {help}",
        manifest.place(offset, root)
    ))
}

fn read_option(Entry { key, value, .. }: &Entry, settings: &mut Settings) -> Result<(), String> {
    let option = match (Place::Manifest.option(key), key.as_str(), value) {
        (Some(option), ..) => option,
        (None, "workspace", Value::Flag(_)) => return Ok(()),
        (None, "workspace", _) => return Err("bad value for `workspace`: expected `true`".into()),
        (None, ..) => {
            let known = [Place::Manifest.names(), vec!["workspace"]].concat();
            return Err(list::unknown("option", key, &known));
        }
    };
    let tokens = match value {
        Value::Table(_) => respelt(value, false),
        Value::List(items) if key == "filters" => {
            all_respelt(items, false).map(|items| quote!((#(#items),*)))
        }
        _ => respelt(value, false).map(|value| quote!(= #value)),
    };
    let read = |input: ParseStream<'_>| (option.read)(settings, input);
    let result = tokens.ok_or("unexpected kind of value".into());
    result
        .and_then(|tokens| read.parse2(tokens).map_err(|error| error.to_string()))
        .map_err(|error| format!("bad value for `{key}`: {error}"))
}

/// A list inside a list is a pair.
fn respelt(value: &Value, is_in_list: bool) -> Option<TokenStream> {
    Some(match value {
        Value::Text(text) => quote!(#text),
        Value::Flag(flag) => quote!(#flag),
        Value::Integer(number) => quote!(#number),
        Value::Float(number) => quote!(#number),
        Value::List(items) => {
            let items = all_respelt(items, true)?;
            if is_in_list { quote!((#(#items),*)) } else { quote!([#(#items),*]) }
        }
        Value::Table(entries) => {
            let keys = entries.iter().map(|entry| &entry.key);
            let values = all_respelt(entries.iter().map(|entry| &entry.value), false)?;
            quote!((#(#keys = #values),*))
        }
        Value::Other => return None,
    })
}

fn all_respelt<'a>(
    values: impl IntoIterator<Item = &'a Value>,
    are_in_list: bool,
) -> Option<Vec<TokenStream>> {
    values.into_iter().map(|value| respelt(value, are_in_list)).collect()
}
