//! Collecting errors, so that one build reports them all.

use std::fmt::Display;

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

/// The errors of one expansion. Code is generated beside them, so that its users do not fail too.
#[derive(Default)]
pub struct Problems(Vec<(Span, String)>);

impl Problems {
    /// The errors, followed by the items that `expand` generates.
    pub fn collect(expand: impl FnOnce(&mut Self) -> TokenStream) -> proc_macro::TokenStream {
        let mut problems = Self::default();
        let code = expand(&mut problems);
        let errors = problems
            .0
            .iter()
            .map(|(span, message)| quote_spanned!(*span=> ::core::compile_error! { #message }));
        quote!(#(#errors)* #code).into()
    }

    /// A block of the errors and the expression that `expand` generates.
    pub fn collect_in_block(
        expand: impl FnOnce(&mut Self) -> TokenStream,
    ) -> proc_macro::TokenStream {
        let content = TokenStream::from(Self::collect(expand));
        quote!({ #content }).into()
    }

    pub fn add(&mut self, span: Span, message: impl Display) {
        self.0.push((span, message.to_string()));
    }

    /// The value, or `None` with the error noted.
    pub fn check<T>(&mut self, result: syn::Result<T>) -> Option<T> {
        result
            .map_err(|error| error.into_iter().for_each(|error| self.add(error.span(), error)))
            .ok()
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }
}
