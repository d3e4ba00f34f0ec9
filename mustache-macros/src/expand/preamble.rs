//! What every expansion starts with, and taking in the text of the compiler.

use proc_macro2::TokenStream;
use quote::quote;

use mustache_input::Settings;

/// Items in a scope of their own.
pub(super) fn anonymous(settings: &Settings, items: &TokenStream) -> TokenStream {
    let imports = imports(settings);
    quote!(const _: () = { #imports #items };)
}

/// Statements that have Cargo rebuild when the options in a manifest change.
pub(super) fn manifests(settings: &Settings) -> TokenStream {
    let paths = &settings.manifests;
    quote!(#(_ = __mustache::include_bytes!(#paths);)*)
}

/// The names that all generated code relies on.
pub(super) fn imports(settings: &Settings) -> TokenStream {
    let Settings { runtime, escaper, aliases, lists, .. } = settings;
    let escaper = escaper.iter();
    let listed = (!lists.is_empty()).then(|| {
        let list = |next, marker| quote!(__mustache::Listed<#marker, #next>);
        let lists = lists.iter().rfold(quote!(__mustache::BuiltIn), list);
        quote!(type __Listed = #lists;)
    });
    quote! {
        use #runtime::__private::prelude::*;
        #(type __MustacheEscaper = #escaper;)*
        #listed
        #aliases
    }
}

/// Code that the compiler crate wrote. `proc_macro2` would first lex it itself, unoptimised.
pub(super) fn parsed(code: &str) -> TokenStream {
    let invalid = || {
        quote!(::core::compile_error!(
            "the code for this template is not valid Rust, which is a bug in mustache-compiler"
        ))
    };
    match proc_macro::is_available() {
        true => code.parse::<proc_macro::TokenStream>().map(TokenStream::from).ok(),
        false => code.parse().ok(),
    }
    .unwrap_or_else(invalid)
}
