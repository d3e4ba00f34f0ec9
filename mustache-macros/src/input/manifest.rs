//! `[package.metadata.mustache]` and `[workspace.metadata.mustache]`, the options of a whole crate.
//!
//! Each value is respelt as it would stand in `template(…)`, so that one reader checks both.

use std::cell::RefCell;
use std::fs;
use std::path::{Path, PathBuf};

use mustache_compiler::__private::nearest;
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::parse::{ParseStream, Parser};
use toml::de::{DeTable, DeValue};

use super::library::Library;
use super::{Settings, list, workspace};
use crate::Problems;

#[rustfmt::skip]
const KEYS: [&str; 18] = [
    "dir", "strict", "delimiters", "escape", "url_schemes", "filters", "constants", "minify", "partials",
    "dynamic_partials", "section_tags", "max_depth", "display", "rename_all", "response", "content_type",
    "crate", "workspace",
];

const OF_PACKAGE: [&str; 3] = ["package", "metadata", "mustache"];
const OF_WORKSPACE: [&str; 3] = ["workspace", "metadata", "mustache"];

/// A `Cargo.toml`, which Cargo has accepted.
pub(super) struct Manifest {
    pub(super) path: PathBuf,
    text: String,
}

impl Manifest {
    pub(super) fn open(folder: &Path) -> Option<Self> {
        let path = folder.join("Cargo.toml");
        Some(Self { text: fs::read_to_string(&path).ok()?, path })
    }

    /// The value under these keys, and where it starts.
    fn get(&self, keys: &[&str]) -> Option<(&'static DeValue<'static>, usize)> {
        // Most manifests have nothing to parse them for.
        keys.iter().all(|key| self.text.contains(key)).then_some(())?;
        let (first, rest) = keys.split_first()?;
        let value = rest
            .iter()
            .try_fold(parsed(&self.text).get(*first)?, |table, key| table.get_ref().get(*key))?;
        Some((value.get_ref(), value.span().start))
    }

    pub(super) fn has(&self, keys: &[&str]) -> bool {
        self.get(keys).is_some()
    }

    /// A text, or a list of them.
    pub(super) fn texts(&self, keys: &[&str]) -> Vec<String> {
        match self.get(keys) {
            Some((DeValue::String(text), _)) => vec![text.to_string()],
            Some((DeValue::Array(items), _)) => {
                items.iter().filter_map(|item| item.get_ref().as_str()).map(String::from).collect()
            }
            _ => Vec::new(),
        }
    }

    /// Where an offset is, for a message. The workspace's manifest goes by its whole path.
    fn place(&self, offset: usize, package: &Path) -> String {
        let line = self.text.bytes().take(offset).filter(|byte| *byte == b'\n').count() + 1;
        format!(" --> {}:{line}", self.path.strip_prefix(package).unwrap_or(&self.path).display())
    }

    /// Reads a table of options, but for those that are `overridden`.
    fn read(
        &self,
        keys: [&str; 3],
        overridden: &dyn Fn(&str) -> bool,
        settings: &mut Settings,
        problems: &mut Problems,
    ) {
        let package = settings.options.root.clone();
        let mut fail = |offset, message: String| {
            let place = self.place(offset, &package);
            problems
                .add(Span::call_site(), format!("{message}, in `[{}]`\n{place}", keys.join(".")));
        };
        match self.get(&keys) {
            Some((DeValue::Table(options), _)) => {
                for (key, value) in options.iter().filter(|(key, _)| !overridden(key.get_ref())) {
                    read_option(key.get_ref(), value.get_ref(), settings)
                        .unwrap_or_else(|message| fail(key.span().start, message));
                }
            }
            Some((_, offset)) => fail(offset, "expected a table of options".into()),
            None => {}
        }
    }

    /// The header and the offset of a table that was likely meant as `[section.metadata.mustache]`.
    fn near_table(&self, section: &str) -> Option<(String, usize)> {
        let (metadata, _) = self.get(&[section, "metadata"])?;
        let is_near = |name: &str| {
            name.to_lowercase().contains("mustache") || nearest(name, ["mustache"]).is_some()
        };
        let name = metadata.as_table()?.keys().find(|name| is_near(name.get_ref()))?;
        Some((format!("[{section}.metadata.{}]", name.get_ref()), name.span().start))
    }
}

/// Each macro of a crate reads the same manifests, so each text is parsed once and kept.
fn parsed(text: &str) -> &'static DeTable<'static> {
    thread_local! {
        static TABLES: RefCell<Vec<(&'static str, &'static DeTable<'static>)>> = RefCell::default();
    }
    TABLES.with_borrow_mut(|tables| {
        if let Some((_, table)) = tables.iter().find(|(known, _)| *known == text) {
            return *table;
        }
        let text = &*String::from(text).leak();
        let table = &*Box::leak(Box::new(DeTable::parse_recoverable(text).0.into_inner()));
        tables.push((text, table));
        table
    })
}

/// Gives the settings the options of the crate.
pub(super) fn read(settings: &mut Settings, problems: &mut Problems) {
    let Some(package) = Manifest::open(&settings.options.root) else { return };
    let (own, mut workspace) = (package.get(&OF_PACKAGE), None);
    let inherits = own.as_ref().and_then(|(options, _)| options.get("workspace"));
    let inherits = inherits.filter(|value| value.get_ref().as_bool() == Some(true));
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
    let Some((options, _)) = &own else {
        return settings.warnings.extend(unread(
            &package,
            workspace.as_ref(),
            &settings.options.root,
        ));
    };
    let name =
        package.texts(&["lib", "name"]).pop().or_else(|| package.texts(&["package", "name"]).pop());
    settings.library = Some(Library(name.unwrap_or_default().replace('-', "_")));
    match (inherits, workspace.filter(|manifest| manifest.has(&OF_WORKSPACE))) {
        (Some(_), Some(workspace)) => {
            workspace.read(OF_WORKSPACE, &|key| options.get(key).is_some(), settings, problems)
        }
        (Some(key), None) => problems.add(
            Span::call_site(),
            format!(
                "`workspace = true`, but no `[workspace.metadata.mustache]` was found\n{}\n  \
                 = help: a published crate has no workspace, so give it the options themselves",
                package.place(key.span().start, &settings.options.root)
            ),
        ),
        (None, _) => {}
    }
    package.read(OF_PACKAGE, &|_| false, settings, problems);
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

fn read_option(key: &str, value: &DeValue<'_>, settings: &mut Settings) -> Result<(), String> {
    if !KEYS.contains(&key) {
        return Err(list::unknown("option", key, &KEYS));
    }
    if key == "workspace" {
        return value
            .as_bool()
            .map(drop)
            .ok_or("bad value for `workspace`: expected `true`".into());
    }
    let tokens = match value {
        DeValue::Table(_) => respelt(value, false),
        _ => respelt(value, false).map(|value| quote!(= #value)),
    };
    let ident = Ident::new(key, Span::call_site());
    let read = |input: ParseStream<'_>| settings.read(&ident, input);
    let result = tokens.ok_or("unexpected kind of value".into());
    result
        .and_then(|tokens| read.parse2(tokens).map_err(|error| error.to_string()))
        .map_err(|error| format!("bad value for `{key}`: {error}"))
}

/// A list inside a list is a pair.
fn respelt(value: &DeValue<'_>, is_in_list: bool) -> Option<TokenStream> {
    Some(match value {
        DeValue::String(text) => quote!(#text),
        DeValue::Boolean(flag) => quote!(#flag),
        DeValue::Integer(number) => {
            let number = i64::from_str_radix(number.as_str(), number.radix()).ok()?;
            quote!(#number)
        }
        DeValue::Array(items) => {
            let items = items.iter().map(|item| respelt(item.get_ref(), true));
            let items = items.collect::<Option<Vec<_>>>()?;
            if is_in_list { quote!((#(#items),*)) } else { quote!([#(#items),*]) }
        }
        DeValue::Table(entries) => {
            let keys = entries.keys().map(|key| key.get_ref());
            let values = entries.values().map(|value| respelt(value.get_ref(), false));
            let values = values.collect::<Option<Vec<_>>>()?;
            quote!((#(#keys = #values),*))
        }
        DeValue::Float(_) | DeValue::Datetime(_) => return None,
    })
}
