//! `[package.metadata.mustache]` and `[workspace.metadata.mustache]`, the options of a whole crate.
//!
//! Each value is respelt as it would stand in `template(…)`, so that one reader checks both.

use std::path::Path;

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::parse::{ParseStream, Parser};
use toml::de::DeValue;

use super::library::Library;
use super::manifest::Manifest;
use super::{Settings, list, workspace};
use crate::Problems;

#[rustfmt::skip]
const KEYS: [&str; 20] = [
    "dir", "strict", "delimiters", "escape", "url_schemes", "filters", "constants", "minify", "partials",
    "dynamic_partials", "section_tags", "max_depth", "display", "rename_all", "response", "content_type",
    "remote", "trim_marks", "crate", "workspace",
];

const OF_PACKAGE: [&str; 3] = ["package", "metadata", "mustache"];
const OF_WORKSPACE: [&str; 3] = ["workspace", "metadata", "mustache"];

/// The settings that each macro of the crate starts with.
pub(super) fn of_crate(problems: &mut Problems) -> Settings {
    let mut settings = Settings::new();
    read(&mut settings, problems);
    settings.into_defaults()
}

/// Gives the settings the options of the crate.
fn read(settings: &mut Settings, problems: &mut Problems) {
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
                package.place(key.span().start, &settings.options.root)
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
        DeValue::Array(items) if key == "filters" => {
            let items = items.iter().map(|item| respelt(item.get_ref(), false));
            items.collect::<Option<Vec<_>>>().map(|items| quote!((#(#items),*)))
        }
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
        DeValue::Float(number) => {
            let number = number.as_str().parse::<f64>().ok().filter(|number| number.is_finite())?;
            quote!(#number)
        }
        DeValue::Datetime(_) => return None,
    })
}
