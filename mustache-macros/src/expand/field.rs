//! The expressions that read a field of a record.

use mustache_input::Field;
use mustache_input::spelling::without_self;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;

/// A reference to a field of `owner`, which is in `__this`.
pub(super) fn reference(field: &Field<'_>, owner: &TokenStream) -> TokenStream {
    let (this, member) = (Ident::new("__this", span(field)), &field.member);
    checked(field, owner, quote!(#this.#member))
}

/// A reference to a place that holds a field. If the type that was listed is wrong, the error is on that line.
pub(super) fn checked(field: &Field<'_>, owner: &TokenStream, place: TokenStream) -> TokenStream {
    if !field.is_listed {
        return quote!(&#place);
    }
    let ty = without_self(field.ty, owner);
    quote_spanned!(span(field)=> { let ref __listed: #ty = #place; __listed })
}

/// The span of generated code that is about a field.
pub(super) fn span(field: &Field<'_>) -> Span {
    if field.is_listed { Span::call_site().located_at(field.ty.span()) } else { Span::call_site() }
}

/// The type that templates see, and the reference to that which `reference` gives.
pub(super) fn read(
    field: &Field<'_>,
    owner: &TokenStream,
    reference: TokenStream,
) -> (TokenStream, TokenStream) {
    let ty = without_self(field.ty, owner);
    match field.serde {
        true => (quote!(__mustache::SerdeField<#ty>), quote!(__mustache::serde_field(#reference))),
        false => (ty, reference),
    }
}
