//! `mustache!`, `try_mustache!` and `fragment!`.
//!
//! The user's expressions are the subject of a `match`: their temporaries then last through the
//! render, and none of the generated names is in scope for them.

use mustache_compiler::__private::{Root, Surroundings};
use proc_macro2::TokenStream;
use quote::quote;
use syn::spanned::Spanned;

use super::block::block;
use super::preamble::imports;
use mustache_input::Problems;
use mustache_input::{Data, Invocation};

pub(crate) fn mustache(invocation: &Invocation, problems: &mut Problems) -> TokenStream {
    rendered(invocation, &quote!(render), problems)
}

pub(crate) fn try_mustache(invocation: &Invocation, problems: &mut Problems) -> TokenStream {
    rendered(invocation, &quote!(try_render), problems)
}

/// Renders a template by a `method` of the runtime's `SizeHint`.
fn rendered(
    Invocation { settings, data }: &Invocation,
    method: &TokenStream,
    problems: &mut Problems,
) -> TokenStream {
    // The context is a reference whose kind is inferred, so that even a `str` or a slice will do.
    let (root, variable, values) = match data {
        Data::Context(value) => (Root::Context, quote!(__context), quote!(&(#value))),
        Data::Named(values) => {
            let expressions = values.iter().map(|(_, value)| value);
            (Root::Named, quote!(__values), quote!((#(&(#expressions),)*)))
        }
    };
    let (imports, block) =
        (imports(settings), block(settings, Surroundings { root, ..<_>::default() }, problems));
    quote! {
        let __text = match #values {
            #variable => {
                #imports
                static __SIZE: __mustache::SizeHint = __mustache::SizeHint::new();
                (&__SIZE).#method(|mut out| #block)
            }
        };
        __text
    }
}

pub(crate) fn fragment(
    Invocation { settings, data }: &Invocation,
    problems: &mut Problems,
) -> TokenStream {
    let values = match data {
        Data::Named(values) => values.as_slice(),
        Data::Context(value) => {
            problems.add(
                value.span(),
                "a fragment gets its context from the lambda's tag: \
                 give values names, as in `name = value`",
            );
            &[]
        }
    };
    let root = Root::Fragment { has_escaper: settings.has_own_escaper };
    let (imports, block) =
        (imports(settings), block(settings, Surroundings { root, ..<_>::default() }, problems));
    let (expressions, max_depth) =
        (values.iter().map(|(_, value)| value), settings.options.max_depth);
    quote! {
        match (#(#expressions,)*) {
            __values => {
                #imports
                __mustache::Fragment::__new(#max_depth, move |mut out, __scope| #block)
            }
        }
    }
}
