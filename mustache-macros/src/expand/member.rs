//! One name of a record: a field, a method or a variant.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote, quote_spanned};

use super::types::{borrow, borrowing};
use crate::input::{Field, Method};

pub(super) struct Member {
    pub(super) name: String,
    /// The type of the value.
    pub(super) ty: TokenStream,
    value: Value,
    /// Whether the record has this member's names in place of its name.
    pub(super) flatten: bool,
}

enum Value {
    /// A reference to it.
    Borrowed(TokenStream),
    /// A reference to it, to be read through `Serialize`.
    Serialized(TokenStream),
    /// An `Option` of it.
    Computed(TokenStream),
    /// It is this `bool`.
    Flag(TokenStream),
}

impl Member {
    /// A field of the type `ty`, to which `reference` refers.
    pub(super) fn field(field: &Field<'_>, ty: TokenStream, reference: TokenStream) -> Self {
        let value =
            if field.serde { Value::Serialized(reference) } else { Value::Borrowed(reference) };
        Self { name: field.name.clone(), ty, value, flatten: field.flatten }
    }

    pub(super) fn own_field(field: &Field<'_>) -> Self {
        let member = &field.member;
        Self::field(field, field.ty.to_token_stream(), quote!(&self.#member))
    }

    pub(super) fn method(Method { name, ident, returns }: &Method) -> Self {
        let own = quote!(self);
        let call = quote_spanned!(ident.span()=> #own.#ident());
        Self::computed(name, borrowing(returns), quote!(__mustache::Some(#call)))
    }

    pub(super) fn computed(name: &str, ty: TokenStream, option: TokenStream) -> Self {
        Self { name: name.into(), ty, value: Value::Computed(option), flatten: false }
    }

    pub(super) fn flag(name: &str, flag: TokenStream) -> Self {
        Self {
            name: name.into(),
            ty: quote!(__mustache::bool),
            value: Value::Flag(flag),
            flatten: false,
        }
    }

    /// The reference to a field whose names the type checker knows.
    pub(super) fn reference(&self) -> Option<&TokenStream> {
        match &self.value {
            Value::Borrowed(reference) => Some(reference),
            _ => None,
        }
    }

    /// The `V` of the member's `Field`, and an expression for an `Option` of it.
    pub(super) fn getter(&self) -> (TokenStream, TokenStream) {
        let (lifetime, ty) = (borrow(), &self.ty);
        match &self.value {
            Value::Borrowed(reference) => {
                (quote!(&#lifetime #ty), quote!(__mustache::Some(#reference)))
            }
            Value::Serialized(_) => {
                let erased = self.erased();
                (quote!(__mustache::Dyn<#lifetime>), quote!(__mustache::Some(#erased)))
            }
            Value::Flag(flag) => {
                (quote!(__mustache::Owned<#ty>), quote!(__mustache::Some(__mustache::Owned(#flag))))
            }
            Value::Computed(option) => (
                quote!(__mustache::Owned<#ty>),
                quote!(__mustache::Option::map(#option, __mustache::Owned)),
            ),
        }
    }

    /// An expression for the value as a `Dyn`.
    pub(super) fn erased(&self) -> TokenStream {
        match &self.value {
            Value::Flag(flag) => quote!(__mustache::Dyn::flag(#flag)),
            Value::Computed(option) => quote! {
                match #option {
                    __mustache::Some(value) => {
                        let view = __mustache::classify(&value).mustache_classify().kind();
                        view.boxed(value)
                    }
                    __mustache::None => __mustache::Dyn::null(),
                }
            },
            _ => {
                let object = self.object();
                quote!(__mustache::Dyn::Borrowed(#object))
            }
        }
    }

    /// An expression for a field as a `&dyn Object`.
    pub(super) fn object(&self) -> Option<TokenStream> {
        match &self.value {
            Value::Borrowed(reference) => Some(
                quote!(__mustache::classify(#reference).mustache_classify().object(#reference)),
            ),
            Value::Serialized(reference) => Some(quote!(__mustache::serde_object(#reference))),
            Value::Computed(_) | Value::Flag(_) => None,
        }
    }
}
