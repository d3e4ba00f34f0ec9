//! `[package.metadata.mustache]`, the options of a whole crate.
//!
//! Each value is respelt as it would stand in `template(…)`, so that one reader checks both.

use std::fs;
use std::path::Path;

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::parse::{ParseStream, Parser};
use toml::de::{DeTable, DeValue};

use super::{Settings, list};
use crate::Problems;

const KEYS: [&str; 13] = [
    "dir",
    "strict",
    "delimiters",
    "escape",
    "url_schemes",
    "filters",
    "partials",
    "dynamic_partials",
    "section_tags",
    "max_depth",
    "display",
    "rename_all",
    "crate",
];

/// Gives the settings the crate's options. Returns whether the crate has a manifest.
pub(super) fn read(path: &Path, settings: &mut Settings, problems: &mut Problems) -> bool {
    let Ok(text) = fs::read_to_string(path) else { return false };
    // Cargo has accepted the file, and most have nothing to parse it for.
    let manifest = text.contains("metadata").then(|| DeTable::parse_recoverable(&text).0);
    let Some(package) = manifest.as_ref().and_then(|all| all.get_ref().get("package")) else {
        return true;
    };
    let mut fail = |offset: usize, message: String| {
        let line = text.bytes().take(offset).filter(|byte| *byte == b'\n').count() + 1;
        let place = format!("`[package.metadata.mustache]`\n --> Cargo.toml:{line}");
        problems.add(Span::call_site(), format!("{message}, in {place}"));
    };
    let options = package.get_ref().get("metadata").and_then(|all| all.get_ref().get("mustache"));
    match options.map(|options| (options.span().start, options.get_ref().as_table())) {
        Some((_, Some(options))) => {
            for (key, value) in options {
                if let Err(message) = read_option(key.get_ref(), value.get_ref(), settings) {
                    fail(key.span().start, message);
                }
            }
        }
        Some((offset, None)) => fail(offset, "expected a table of options".into()),
        None => {}
    }
    true
}

fn read_option(key: &str, value: &DeValue<'_>, settings: &mut Settings) -> Result<(), String> {
    if !KEYS.contains(&key) {
        return Err(list::unknown("option", key, &KEYS));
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
