//! Running the compiler, and turning its code into tokens.

use mustache_compiler::__private::{self as compiler, Surroundings, compile_repaired};
use mustache_compiler::{Code, Source};
use proc_macro2::TokenStream;
use quote::quote;

use super::analysis::is_for_analysis;
use super::preamble::{manifests, parsed};
use mustache_input::Problems;
use mustache_input::known_names::KnownNames;
use mustache_input::{Settings, TemplateLiteral};

/// An expression that renders the template to the variable `out`.
pub(super) fn block(
    settings: &Settings,
    around: Surroundings<'_>,
    problems: &mut Problems,
) -> TokenStream {
    let options = &settings.template_options();
    let (literal, source) = match &settings.main {
        Some(TemplateLiteral::Path(path)) => {
            (path, mustache_compiler::read(&path.value(), options))
        }
        Some(TemplateLiteral::Source(text)) => (text, Ok(Source::from(text.value().as_str()))),
        None => return quote!(out),
    };
    let given = literal.value();
    let main = match settings.main {
        Some(TemplateLiteral::Path(_)) => compiler::MainTemplate::Path(&given),
        _ => compiler::MainTemplate::Source(&given),
    };
    let reloads = cfg!(feature = "reload").then_some(main);
    let around = Surroundings {
        hints: Some(&KnownNames),
        is_compact: !settings.print,
        reloads,
        plain_filters: reloads.map(|_| settings.plain_filters()).unwrap_or_default(),
        warnings: &settings.warnings,
        ..around
    };
    let (code, errors) = match source.and_then(|source| compile_repaired(source, options, &around))
    {
        Ok((code, errors)) => (Some(code), errors),
        Err(error) => (None, vec![error]),
    };
    errors.iter().for_each(|error| problems.add(literal.span(), error));
    let Some(code) = code.filter(|_| !is_for_analysis()) else { return quote!(out) };
    if settings.print {
        eprintln!("{code}");
    }
    let (dependencies, block) = (dependencies(&code, settings), parsed(&code.to_string()));
    quote!({ #dependencies #block })
}

/// Names what the code was made from, so that Cargo rebuilds when any of it changes.
fn dependencies(code: &Code, settings: &Settings) -> TokenStream {
    let (files, variables) = (code.files().map(|file| file.to_string_lossy()), code.variables());
    let manifests = manifests(settings);
    quote! {
        const _: () = {
            #manifests
            #(_ = __mustache::include_bytes!(#files);)*
            #(_ = __mustache::option_env!(#variables);)*
        };
    }
}
