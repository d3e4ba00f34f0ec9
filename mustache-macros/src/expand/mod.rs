//! Generating the Rust around a template, and the implementations that let one read a type.

mod block;
mod call;
mod context;
mod frame;
mod member;
mod record;
mod response;
mod template;
mod types;
mod variants;

use proc_macro2::TokenStream;
use quote::quote;

pub(crate) use call::{fragment, mustache};
pub(crate) use template::template;

use crate::input::{Item, Settings};

pub(crate) fn context(item: &Item<'_>) -> TokenStream {
    // Beside those of `derive(Template)`, its implementations would only add errors.
    if item.has_misplaced_option {
        return TokenStream::new();
    }
    let (items, manifests) = (context::implementations(item), manifests(&item.settings));
    anonymous(&item.settings, &quote!(#items #manifests))
}

/// Items in a scope of their own.
fn anonymous(settings: &Settings, items: &TokenStream) -> TokenStream {
    let imports = imports(settings);
    quote!(const _: () = { #imports #items };)
}

/// Statements that have Cargo rebuild when the options in a manifest change.
fn manifests(settings: &Settings) -> TokenStream {
    let paths = &settings.manifests;
    quote!(#(_ = __mustache::include_bytes!(#paths);)*)
}

/// The names that all generated code relies on.
fn imports(settings: &Settings) -> TokenStream {
    let Settings { runtime, escaper, aliases, .. } = settings;
    let escaper = escaper.iter();
    quote! {
        use #runtime::__private::prelude::*;
        #(type __MustacheEscaper = #escaper;)*
        #aliases
    }
}

/// Code that the compiler crate wrote. `proc_macro2` would first lex it itself, unoptimised.
fn parsed(code: &str) -> TokenStream {
    let invalid = |_| {
        quote!(::core::compile_error!(
            "the code for this template is not valid Rust, which is a bug in mustache-compiler"
        ))
    };
    code.parse::<proc_macro::TokenStream>().map_or_else(invalid, TokenStream::from)
}
