//! Running the compiler, and turning its code into tokens.

use mustache_compiler::__private::compile_repaired;
use mustache_compiler::{Code, Source};
use proc_macro::{Group, Span, TokenStream, TokenTree};
use quote::quote;

use crate::Problems;
use crate::input::{Origin, Settings};

/// An expression that renders the template from the variables `out` and `stack`.
pub(super) fn block(settings: &Settings, problems: &mut Problems) -> proc_macro2::TokenStream {
    let (literal, source) = match &settings.origin {
        Some(Origin::Path(path)) => {
            (path, mustache_compiler::read(&path.value(), &settings.options))
        }
        Some(Origin::Source(text)) => (text, Ok(Source::from(text.value().as_str()))),
        None => return quote!(out),
    };
    let (code, errors) = match source.and_then(|source| compile_repaired(source, &settings.options))
    {
        Ok((code, errors)) => (Some(code), errors),
        Err(error) => (None, vec![error]),
    };
    errors.iter().for_each(|error| problems.add(literal.span(), error));
    let Some(code) = code else { return quote!(out) };
    if settings.print {
        eprintln!("{code}");
    }
    let Ok(tokens) = code.to_string().parse() else {
        problems.add(
            literal.span(),
            "the code for this template is not valid Rust, which is a bug in mustache-compiler",
        );
        return quote!(out);
    };
    let block = proc_macro2::TokenStream::from(located(
        tokens,
        Span::call_site().located_at(literal.span().unwrap()),
    ));
    let dependencies = dependencies(&code);
    quote!({ #dependencies #block })
}

/// Makes rustc's errors in the code point at the template's literal.
fn located(tokens: TokenStream, span: Span) -> TokenStream {
    let locate = |mut token: TokenTree| {
        if let TokenTree::Group(group) = &token {
            token = Group::new(group.delimiter(), located(group.stream(), span)).into();
        }
        token.set_span(span);
        token
    };
    tokens.into_iter().map(locate).collect()
}

/// Names what the code was made from, so that Cargo rebuilds when any of it changes.
fn dependencies(code: &Code) -> proc_macro2::TokenStream {
    let files = code.files().map(|file| file.to_string_lossy());
    let variable = code.variable().into_iter();
    quote! {
        #(const _: &[__mustache::u8] = __mustache::include_bytes!(#files);)*
        #(const _: __mustache::Option<&__mustache::str> = __mustache::option_env!(#variable);)*
    }
}
