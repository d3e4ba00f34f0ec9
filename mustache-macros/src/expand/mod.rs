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
    anonymous(&item.settings, &context::implementations(item))
}

/// Items in a scope of their own.
fn anonymous(settings: &Settings, items: &TokenStream) -> TokenStream {
    let (imports, manifest) = (imports(settings), &settings.manifests);
    quote! {
        const _: () = { #imports #items #(_ = __mustache::include_bytes!(#manifest);)* };
    }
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
