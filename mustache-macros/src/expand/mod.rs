//! Generating the Rust around a template, and the implementations that let one read a type.

mod block;
mod call;
mod context;
mod member;
mod mirror;
mod record;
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
    let imports = imports(settings);
    quote!(#[allow(unreachable_code)] const _: () = { #imports #items };)
}

/// The names that all generated code relies on.
fn imports(settings: &Settings) -> TokenStream {
    let Settings { runtime, escaper, manifest, filter_imports, .. } = settings;
    let (escaper, manifest) = (escaper.iter(), manifest.iter());
    quote! {
        use #runtime::__private::prelude::*;
        #(type __MustacheEscaper = #escaper;)*
        #(const _: &[__mustache::u8] = __mustache::include_bytes!(#manifest);)*
        #filter_imports
    }
}

/// Code that the compiler crate wrote.
fn parsed(code: &str) -> TokenStream {
    code.parse().unwrap_or_else(|_| {
        quote!(::core::compile_error!(
            "the code for this template is not valid Rust, which is a bug in mustache-compiler"
        ))
    })
}
