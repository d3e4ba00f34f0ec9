//! One name of a record: a field, a method or a variant.
//!
//! A member's expressions start from the variable `__this`, a reference to the record.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

use super::field;
use super::types::{borrow, borrowing, iterator_item};
use mustache_input::spelling::{is_primitive, mentions, without_self};
use mustache_input::{Field, Method};

#[derive(Clone)]
pub(super) struct Member {
    pub(super) name: String,
    /// The type of the value, or `_` if it was not given.
    pub(super) ty: TokenStream,
    pub(super) value: Value,
    /// Whether the record has this member's names in place of its name.
    pub(super) flatten: bool,
}

#[derive(Clone)]
pub(super) enum Value {
    /// A reference to a field.
    Field(TokenStream),
    /// A reference to a field that is a number, a `bool` or a `&str`.
    Primitive(TokenStream),
    /// The call of a method.
    Call(TokenStream),
    /// The call of a method that returns an iterator, with the type of the items.
    IteratorCall(TokenStream, TokenStream),
    /// The call of a method whose result's type has no name.
    OpaqueCall(TokenStream),
    /// The call of a method that is listed without its type, and the runtime's `UntypedMethod` for it.
    UntypedCall(TokenStream, TokenStream),
    /// One value for each of some patterns of the enum.
    OfVariant(Vec<(TokenStream, Member)>),
    /// Whether the enum is in a variant without content.
    Flag(TokenStream),
    /// An `Option` of the content of a variant.
    Content(TokenStream),
}

impl Member {
    pub(super) fn new(name: &str, ty: TokenStream, value: Value) -> Self {
        Self { name: name.into(), ty, value, flatten: false }
    }

    /// A field of the type `owner`, to which `reference` refers.
    pub(super) fn field(field: &Field<'_>, owner: &TokenStream, reference: TokenStream) -> Self {
        let (ty, reference) = field::read(field, owner, reference);
        let value = match !field.serde && is_primitive(field.ty) {
            true => Value::Primitive(reference),
            false => Value::Field(reference),
        };
        Self { flatten: field.flatten, ..Self::new(&field.name, ty, value) }
    }

    pub(super) fn own_field(field: &Field<'_>, owner: &TokenStream) -> Self {
        Self::field(field, owner, field::reference(field, owner))
    }

    /// A name for the `&'static str` that an expression gives.
    pub(super) fn text(name: &str, text: TokenStream) -> Self {
        Self::new(name, quote!(&'static __mustache::str), Value::Call(text))
    }

    /// The method with this index among those that `list` gives `owner`.
    pub(super) fn method(
        Method { name, ident, returns }: &Method,
        owner: &TokenStream,
        (list, index): (&TokenStream, usize),
    ) -> Self {
        let (this, span) = (quote!(__this), Span::call_site().located_at(ident.span()));
        let call = quote_spanned!(span=> #this.#ident());
        let Some(returns) = returns else {
            let data = quote!({
                let (__data, __rule) = __mustache::as_data(#call);
                if false { __rule.mustache_choose(); }
                __data
            });
            let marker = quote!(__mustache::lost::UntypedMethod<#owner, #list, #index>);
            return Self::new(name, quote!(_), Value::UntypedCall(data, marker));
        };
        let item = iterator_item(returns).map(|item| borrowing(without_self(&item, owner)));
        let ty = match &item {
            Some(item) => quote!(__mustache::Vec<#item>),
            None => borrowing(without_self(returns, owner)),
        };
        let value = match (item, mentions(ty.clone(), "impl")) {
            (Some(_), true) => Value::OpaqueCall(quote!(__mustache::Streamed::new(#call))),
            (Some(item), false) => Value::IteratorCall(call, item),
            (None, true) => Value::OpaqueCall(call),
            (None, false) => Value::Call(call),
        };
        Self::new(name, ty, value)
    }

    pub(super) fn untyped_call(&self) -> Option<&TokenStream> {
        if let Value::UntypedCall(call, _) = &self.value { Some(call) } else { None }
    }

    pub(super) fn is_field(&self) -> bool {
        matches!(self.value, Value::Field(_) | Value::Primitive(_))
    }

    /// What a lookup at run time calls it. No tag can spell a name with a dot.
    pub(super) fn key(&self) -> String {
        if self.flatten { format!(".{}", self.name) } else { self.name.clone() }
    }

    /// The type of its slot in the frame of `owner`, with the strategy `__At`.
    pub(super) fn slot_type(&self, owner: &TokenStream) -> TokenStream {
        let (lifetime, ty) = (borrow(), &self.ty);
        let source = match &self.value {
            Value::Field(_) | Value::Primitive(_) => {
                return quote!(__Field<#lifetime, #ty, __At>);
            }
            Value::Call(_) => quote!(__mustache::MethodCall<#lifetime, #owner, #ty>),
            Value::IteratorCall(_, item) => {
                quote!(__mustache::IteratorCall<#lifetime, #owner, #item>)
            }
            Value::OpaqueCall(_) | Value::OfVariant(_) => {
                return quote!(__mustache::Slot<(), __mustache::RunTimeLookup>);
            }
            Value::UntypedCall(_, marker) => {
                return quote!(__mustache::Slot<#marker, __mustache::RunTimeLookup>);
            }
            Value::Flag(_) | Value::Content(_) => quote!(__mustache::ByValue<#ty>),
        };
        quote!(__mustache::Slot<#source, __At>)
    }

    /// The member's slot where the record is there, and where it is not.
    pub(super) fn slots(&self) -> (TokenStream, TokenStream) {
        let held = |option| {
            (quote!(__mustache::ByValue(#option)), quote!(__mustache::ByValue(__mustache::None)))
        };
        let (present, absent) = match &self.value {
            Value::Field(reference) | Value::Primitive(reference) => {
                return (quote!(__field(#reference)), quote!(__Field::ABSENT));
            }
            Value::UntypedCall(..) => {
                let marker = quote!(__mustache::lost::UntypedMethod(__mustache::PhantomData));
                (marker.clone(), marker)
            }
            Value::OpaqueCall(_) | Value::OfVariant(_) => {
                return (quote!(__mustache::RUN_TIME_LOOKUP), quote!(__mustache::RUN_TIME_LOOKUP));
            }
            Value::Call(call) => method_calls(call, &self.ty),
            Value::IteratorCall(call, item) => {
                let (present, absent) = method_calls(
                    &quote!(__mustache::boxed(#call)),
                    &quote!(__mustache::Boxed<'_, #item>),
                );
                (
                    quote!(__mustache::IteratorCall(#present)),
                    quote!(__mustache::IteratorCall(#absent)),
                )
            }
            Value::Flag(flag) => held(quote!(__mustache::Some(#flag))),
            Value::Content(option) => held(option.clone()),
        };
        let slot = |source| quote!(__mustache::Slot(#source, __mustache::PhantomData));
        (slot(present), slot(absent))
    }

    /// An expression for the value as a `Found`. `infer` is a statement that finds the kind of
    /// `__view`.
    pub(super) fn found(&self, infer: &TokenStream) -> TokenStream {
        let view = |reference: &TokenStream| quote!(let __view = __view_of(#reference); #infer);
        let of_value = view(&quote!(&__value));
        match &self.value {
            Value::Primitive(reference) => quote!(__found(#reference)),
            Value::Flag(flag) => {
                quote!(__mustache::Found::Borrowed(__mustache::Value::Bool(#flag)))
            }
            Value::Field(reference) if self.ty.to_string() == "String" => {
                quote!(__mustache::Found::Borrowed(__lookup(#reference).mustache_value()))
            }
            Value::Field(reference) => {
                let view = view(reference);
                quote!({ #view __mustache::Found::Borrowed(__view.value()) })
            }
            Value::OfVariant(arms) => {
                let arms = arms.iter().map(|(pattern, member)| {
                    let found = member.found(infer);
                    quote!(#pattern => #found,)
                });
                quote!(match __this { #(#arms)* _ => __mustache::Found::Nothing })
            }
            Value::Call(call) | Value::OpaqueCall(call) | Value::UntypedCall(call, _) => {
                quote!({ let __value = #call; #of_value __view.inference.owned(__value) })
            }
            Value::IteratorCall(call, _) => {
                quote!({ let __value = __mustache::Streamed::new(#call); #of_value __view.inference.owned(__value) })
            }
            Value::Content(option) => quote! {
                match #option {
                    __mustache::Some(__value) => { #of_value __view.inference.owned(__value) }
                    __mustache::None => __mustache::Found::Borrowed(__mustache::Value::Null),
                }
            },
        }
    }
}

/// The runtime's `MethodCall` of a result of the type `ty`, where the record is there and where it is not.
fn method_calls(call: &TokenStream, ty: &TokenStream) -> (TokenStream, TokenStream) {
    let method = quote!(|__this| __mustache::MethodResult(#call).declared::<#ty>());
    (
        quote!(__mustache::MethodCall(__mustache::Some((__this, #method)))),
        quote!(__mustache::MethodCall(__mustache::None)),
    )
}
