//! `derive(Context)`, for structs and newtypes.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::parse_quote;

use super::member::Member;
use super::record::{Record, lookup};
use super::types::{mentions, with_parameters};
use super::variants;
use crate::input::{Field, Item, Role, Shape};

/// Everything that lets templates read the item. `methods` are added to its `Record`.
pub(super) fn implementations(item: &Item<'_>, methods: &TokenStream) -> TokenStream {
    let (ident, (_, arguments, _)) = (item.ident, item.generics.split_for_impl());
    let fields = match &item.shape {
        Shape::Struct(fields) => fields.iter().map(Member::own_field).collect(),
        Shape::Newtype(field) => vec![Member::own_field(field)],
        Shape::Enum(_) => Vec::new(),
    };
    let mut record = Record::new(quote!(#ident #arguments), item.generics.clone(), fields);
    record.members.extend(item.methods.iter().map(Member::method));
    record.methods = methods.clone();
    let mut code = match (&item.shape, transparent_field(item)) {
        (Shape::Enum(variants), _) => variants::add(&mut record, item, variants),
        (_, Some(field)) => make_transparent(&mut record, item, field),
        _ => TokenStream::new(),
    };
    // A template must be a context for any arguments, and can only use those that it bounds.
    if item.role == Role::Template {
        record.read_types.clear();
    }
    code.extend(record.implementations());
    code
}

/// An expression for the view of `self` that never prints by its own `Display`.
pub(super) fn own_view(item: &Item<'_>) -> TokenStream {
    match transparent_field(item) {
        Some(_) => quote!(__mustache::classify(&self.0).mustache_classify().through(self)),
        None => quote!(__mustache::own_context(self)),
    }
}

/// The field of a newtype. One that contains itself would have an endless kind, so it is an
/// ordinary tuple struct.
fn transparent_field<'a>(item: &'a Item<'_>) -> Option<&'a Field<'a>> {
    let Shape::Newtype(field) = &item.shape else { return None };
    let contains = |name: &str| mentions(field.ty.to_token_stream(), name);
    (!contains("Self") && !contains(&item.ident.to_string())).then_some(field)
}

/// Makes a newtype behave as its field.
fn make_transparent(record: &mut Record, item: &Item<'_>, field: &Field<'_>) -> TokenStream {
    let own_view = own_view(item);
    record.form = quote!(Wrapping);
    record.object = quote!(__mustache::Either(self, #own_view.object(self)).mustache_object());
    record.inner = Some(Member::own_field(field));

    let (ty, inner) = (&record.ty, field.ty);
    let method = lookup(&record.members[1..].iter().collect::<Vec<_>>(), &[]);
    let (generics, _, bounds) = item.generics.split_for_impl();
    let mut shaped = with_parameters(
        item.generics,
        [parse_quote!(__Policy: __mustache::Unwraps), parse_quote!(__Kind)],
    );
    shaped
        .make_where_clause()
        .predicates
        .push(parse_quote!(#inner: __mustache::Shape<__Policy::Inner, __Kind>));
    let (shape_generics, _, shape_bounds) = shaped.split_for_impl();
    quote! {
        #[automatically_derived]
        impl #generics __mustache::Newtype<#inner> for #ty #bounds {
            #[inline(always)]
            fn inner(&self) -> &#inner {
                &self.0
            }

            #[inline]
            fn method(&self, name: &__mustache::str) -> __mustache::Option<__mustache::Dyn<'_>> {
                #method
            }
        }

        #[automatically_derived]
        impl #shape_generics __mustache::Shape<__Policy, __mustache::Through<#inner, __Kind>>
            for #ty #shape_bounds {}
    }
}
