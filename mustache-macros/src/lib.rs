//! The macros of [`mustache-runtime`](https://docs.rs/mustache-runtime), which re-exports and
//! documents them. Depend on that crate, not on this one.

#![forbid(unsafe_code)]
#![expect(missing_docs, reason = "the examples in their documentation need the runtime")]

mod expand;
mod manual;

use mustache_input::{Invocation, Item, Problems, Role};
use proc_macro::TokenStream;
use syn::parse_macro_input;

#[proc_macro_derive(Template, attributes(mustache, template))]
pub fn derive_template(input: TokenStream) -> TokenStream {
    let input = parse_macro_input!(input);
    Problems::collect(|problems| {
        expand::template(&Item::read(&input, Role::Template, problems), problems)
    })
}

#[proc_macro_derive(Context, attributes(mustache, template))]
pub fn derive_context(input: TokenStream) -> TokenStream {
    let input = parse_macro_input!(input);
    Problems::collect(|problems| expand::context(&Item::read(&input, Role::Context, problems)))
}

#[proc_macro]
pub fn remote(input: TokenStream) -> TokenStream {
    let list = parse_macro_input!(input);
    Problems::collect(|problems| expand::remote(&list, problems))
}

#[proc_macro]
pub fn mustache(input: TokenStream) -> TokenStream {
    Problems::collect_in_block(|problems| {
        expand::mustache(&Invocation::read(input.into(), problems), problems)
    })
}

#[proc_macro]
pub fn try_mustache(input: TokenStream) -> TokenStream {
    Problems::collect_in_block(|problems| {
        expand::try_mustache(&Invocation::read(input.into(), problems), problems)
    })
}

#[proc_macro]
pub fn fragment(input: TokenStream) -> TokenStream {
    Problems::collect_in_block(|problems| {
        expand::fragment(&Invocation::read(input.into(), problems), problems)
    })
}

#[doc(hidden)]
#[proc_macro]
pub fn manual_page(name: TokenStream) -> TokenStream {
    proc_macro::TokenTree::from(proc_macro::Literal::string(&manual::page(&name.to_string())))
        .into()
}
