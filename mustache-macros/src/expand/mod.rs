//! Generating the Rust around a template, and the implementations that let one read a type.

mod call;
mod compiled;
mod context;
mod member;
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
    anonymous(&item.settings, &context::implementations(item, &TokenStream::new()))
}

/// Items in a scope of their own.
fn anonymous(settings: &Settings, items: &TokenStream) -> TokenStream {
    let imports = imports(settings);
    quote!(const _: () = { #imports #items };)
}

/// The names that all generated code relies on.
fn imports(settings: &Settings) -> TokenStream {
    let runtime = &settings.runtime;
    let escaper = settings.escaper.iter();
    quote! {
        use #runtime::__private as __mustache;
        use __mustache::{locals::*, methods::*};
        #(type __MustacheEscaper = #escaper;)*
    }
}

/// The key type of a name.
fn key(name: &str) -> TokenStream {
    mustache_compiler::__private::key_type(name).parse().unwrap_or_default()
}
