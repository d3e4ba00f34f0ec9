//! `mustache!` and `fragment!`.
//!
//! The user's expressions are the subject of a `match`: their temporaries then last through the
//! render, and none of the generated names is in scope for them.

use proc_macro2::TokenStream;
use quote::quote;
use syn::spanned::Spanned;
use syn::{Expr, Index, LitStr};

use super::{compiled, imports, key};
use crate::Problems;
use crate::input::{Call, Data};

pub(crate) fn mustache(Call { settings, data }: &Call, problems: &mut Problems) -> TokenStream {
    let (imports, block, strict) =
        (imports(settings), compiled::block(settings, problems), settings.options.strict);
    // It is a reference that is classified, so that even a `str` or a slice will do.
    let (values, context) = match data {
        Data::Context(value) => (
            quote!(&&(#value)),
            quote!(__mustache::RootValue(__mustache_values).mustache_value().mustache_classify()),
        ),
        Data::Named(values) => {
            let expressions = values.iter().map(|(_, value)| value);
            (quote!((#(&(#expressions),)*)), named_values(values))
        }
    };
    quote! {
        let __mustache_text = match #values {
            __mustache_values => {
                #imports
                struct NamedValues;
                static SIZE: __mustache::SizeHint = __mustache::SizeHint::new();
                SIZE.render(|out| {
                    let stack = &__mustache::Root { strict: #strict };
                    #context.enter(out, stack, |mut out, stack| #block)
                })
            }
        };
        __mustache_text
    }
}

pub(crate) fn fragment(Call { settings, data }: &Call, problems: &mut Problems) -> TokenStream {
    let (imports, mut block, max_depth) =
        (imports(settings), compiled::block(settings, problems), settings.options.max_depth);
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
    if !values.is_empty() {
        let context = named_values(values);
        block = quote!(#context.enter(out, stack.base(), |mut out, stack| #block));
    }
    let expressions = values.iter().map(|(_, value)| value);
    quote! {
        match (#(#expressions,)*) {
            __mustache_values => {
                #imports
                struct NamedValues;
                __mustache::Fragment::__new(#max_depth, move |mut out, stack| #block)
            }
        }
    }
}

/// The view of the tuple `__mustache_values`, with these names.
fn named_values(values: &[(LitStr, Expr)]) -> TokenStream {
    let leaf = |(index, (name, _)): (usize, &(LitStr, Expr))| {
        let (index, key) = (Index::from(index), key(&name.value()));
        let view = quote!(__mustache::classify(&__mustache_values.#index).mustache_classify());
        quote!(#view.named::<#key>(#name))
    };
    let tree = balanced(&values.iter().enumerate().map(leaf).collect::<Vec<_>>());
    quote!(__mustache::named_values::<NamedValues, _>(&#tree))
}

fn balanced(leaves: &[TokenStream]) -> TokenStream {
    match leaves {
        [] => quote!(()),
        [leaf] => leaf.clone(),
        _ => {
            let (left, right) = leaves.split_at(leaves.len() / 2);
            let (left, right) = (balanced(left), balanced(right));
            quote!(__mustache::Both(#left, #right))
        }
    }
}
