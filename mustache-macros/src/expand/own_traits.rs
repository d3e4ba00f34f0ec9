//! What a derive tells the runtime of its type's own traits, which the runtime's `own_traits` explains.

use mustache_compiler::__private::{PARTS, infer};
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

use super::member::Member;
use super::preamble::parsed;
use mustache_input::{Item, Shape};

/// The method `own_traits` of the runtime's `Derived`.
pub(super) fn method(item: &Item<'_>) -> TokenStream {
    let probe = quote!(__mustache::Probe::<Self>);
    let mut fields =
        quote!(equality: #probe::EQUALITY, order: #probe::ORDER, parse: #probe::PARSE,);
    if item.generics.params.is_empty() {
        fields.extend(quote!(casts: __mustache::Casts::OF_STATIC,));
    }
    if is_written_by_serde(item) {
        let needs_serialize = needs_serialize(item);
        fields.extend(quote!(serialized: #probe::SERIALIZED, needs_serialize: #needs_serialize,));
    }
    if let Some(field) = &item.serialization.hidden_field {
        fields.extend(quote!(hidden_field: __Some(#field),));
    }
    // A listed variant may have fields that the list leaves out.
    let units = item
        .shape
        .variants()
        .iter()
        .enumerate()
        .filter(|(_, variant)| variant.is_unit && item.marker.is_none());
    let arms: Vec<_> = units.map(|(index, mustache_input::Variant { ident, .. })| quote!(#index => __Some(Self::#ident {}),)).collect();
    if !arms.is_empty() {
        fields.extend(quote!(unit_variant: |__index| match __index { #(#arms)* _ => __None },));
    }
    quote! {
        #[inline(always)]
        fn own_traits() -> __mustache::OwnTraits<Self> {
            __mustache::OwnTraits { #fields ..__mustache::OwnTraits::NONE }
        }
    }
}

/// Whether `json` prefers the type's `Serialize`. That of a listed type would show what the list leaves out.
pub(super) fn is_written_by_serde(item: &Item<'_>) -> bool {
    item.marker.is_none()
        && match item.shape {
            Shape::Struct(_) => true,
            Shape::Newtype(_) => false,
            Shape::Enum(_) => item.settings.like_serde == Some(true),
        }
}

/// Whether the names that a template sees would give other JSON than serde does.
fn needs_serialize(item: &Item<'_>) -> bool {
    let is_untagged = item.shape.variants().iter().any(|variant| variant.is_untagged);
    is_untagged || item.serialization.tag.is_some() || item.serialization.shows_skipped
}

/// The markers by which the checks of a template know the type.
pub(super) fn markers(item: &Item<'_>) -> TokenStream {
    let (ty, list, (generics, _, bounds)) = (&item.ty, item.list(), item.generics.split_for_impl());
    let mut code = TokenStream::new();
    if !item.generics.params.is_empty() && !matches!(item.shape, Shape::Enum(_)) {
        code.extend(quote!(impl #generics __mustache::HasGenerics<#list> for #ty #bounds {}));
    }
    if is_written_by_serde(item) && item.serialization.hidden_field.is_none() {
        code.extend(quote!(impl #generics __mustache::HidesNothing for #ty #bounds {}));
    }
    code
}

/// The implementation that tells whether the result of a method without a type loses a trait.
pub(super) fn method_probe(item: &Item<'_>, index: usize, member: &Member) -> Option<TokenStream> {
    let (ty, list, (generics, _, bounds)) = (&item.ty, item.list(), item.generics.split_for_impl());
    let (call, infer) = (
        member.untyped_call()?,
        parsed(&infer(&item.settings.options.listed("__view.inference"), PARTS)),
    );
    Some(quote! {
        #[automatically_derived]
        impl #generics __mustache::lost::ProbesMethod<#list, #index> for #ty #bounds {
            fn probe(&self) -> impl __mustache::Sized {
                let __this = self;
                let __value = #call;
                let __view = __view_of(&__value);
                #infer
                __mustache::lost::Hidden::<__mustache::Equality, _, _>::of(__view).mustache_lost::<__mustache::lost::Lost>()
            }
        }
    })
}

/// The warning for an attribute of serde's that a template does not follow.
pub(super) fn serde_warning(item: &Item<'_>) -> Option<TokenStream> {
    let (span, what) =
        item.serialization.difference.as_ref().filter(|_| item.settings.like_serde.is_none())?;
    let message = format!(
        "{what}, but a template does not follow serde's attributes\n  \
         = help: to follow them, add `#[template(like_serde)]`. `like_serde = false` ends this warning"
    );
    Some(quote_spanned! {Span::call_site().located_at(*span)=>
        const _: fn() = || {
            struct __Warning(#[deprecated = #message] ());
            __mustache::warn!(__any::<__Warning>(), 0);
        };
    })
}
