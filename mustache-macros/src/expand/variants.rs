//! `derive(Context)`, for enums. Each variant is a name, whose value is what the variant holds.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::ext::IdentExt;
use syn::{Index, parse_quote};

use super::member::Member;
use super::record::Record;
use super::types::{borrow, with_parameters, without_self};
use crate::input::{Field, Item, Shape, Variant};

/// Adds the variants to the enum's record, and returns the items that they need.
pub(super) fn add(record: &mut Record, item: &Item<'_>, variants: &[Variant<'_>]) -> TokenStream {
    let idents = variants.iter().map(|variant| variant.ident);
    let names = variants.iter().map(|variant| &variant.name);
    record.form = quote!(Enum);
    record.methods.extend(quote! {
        #[inline]
        fn variant_name(&self) -> &'static __mustache::str {
            match *self {
                #(Self::#idents { .. } => #names,)*
            }
        }
    });
    let visible = variants.iter().enumerate().filter(|(_, variant)| !variant.skip);
    visible.map(|(index, variant)| add_variant(record, item, index, variant)).collect()
}

fn add_variant(
    record: &mut Record,
    item: &Item<'_>,
    index: usize,
    variant: &Variant<'_>,
) -> TokenStream {
    let lifetime = borrow();
    let (fields, ty, value, items) = match &variant.shape {
        Shape::Newtype(field) => {
            let ty = field.ty;
            let payload = quote!(__mustache::Payload<#lifetime, #ty>);
            (
                std::slice::from_ref(field),
                payload,
                quote!(__mustache::Payload(__mustache_0)),
                quote!(),
            )
        }
        Shape::Struct(fields) if !fields.is_empty() => {
            let (ty, value, items) = content_struct(record, item, index, variant, fields);
            (fields.as_slice(), ty, value, items)
        }
        _ => {
            let ident = variant.ident;
            let is_variant = quote!(__mustache::matches!(*self, Self::#ident { .. }));
            record.members.push(Member::flag(&variant.name, is_variant));
            return TokenStream::new();
        }
    };
    let (ident, members, bindings) =
        (variant.ident, fields.iter().map(|field| &field.member), bindings(fields));
    let option = quote! {
        match self {
            Self::#ident { #(#members: #bindings,)* .. } => __mustache::Some(#value),
            _ => __mustache::None,
        }
    };
    record.read_types.extend(fields.iter().map(|field| without_self(field.ty, &record.ty)));
    record.members.push(Member::computed(&variant.name, ty, option));
    items
}

fn bindings(fields: &[Field<'_>]) -> impl Iterator<Item = syn::Ident> {
    (0..fields.len()).map(|index| format_ident!("__mustache_{index}"))
}

/// Declares a record of references to a variant's fields. Returns its type, an expression that
/// makes one from the [`bindings`], and its items.
fn content_struct(
    owner: &Record,
    item: &Item<'_>,
    index: usize,
    variant: &Variant<'_>,
    fields: &[Field<'_>],
) -> (TokenStream, TokenStream, TokenStream) {
    // Error messages show the name. The number keeps it from hiding a type of the user's.
    let ident = format_ident!("{}{}Variant{index}", item.ident.unraw(), variant.ident.unraw());
    let types: Vec<_> = fields.iter().map(|field| without_self(field.ty, &owner.ty)).collect();
    let member = |(index, (field, ty)): (usize, (&Field<'_>, &TokenStream))| {
        let index = Index::from(index);
        Member::field(field, ty.clone(), quote!(self.#index))
    };
    let members = fields.iter().zip(&types).enumerate().map(member).collect();
    let type_for = |lifetime: syn::Lifetime| {
        let generics = with_parameters(item.generics, [parse_quote!(#lifetime)]);
        let (_, arguments, _) = generics.split_for_impl();
        (quote!(#ident #arguments), generics)
    };
    let (own_type, generics) = type_for(parse_quote!('__v));
    let (enum_type, bounds, bindings) = (&owner.ty, &generics.where_clause, bindings(fields));
    let mut items = quote! {
        struct #ident #generics (
            #(&'__v #types,)*
            __mustache::PhantomData<&'__v #enum_type>,
        ) #bounds;
    };
    items.extend(Record::new(own_type, generics, members).implementations());
    (type_for(borrow()).0, quote!(#ident(#(#bindings,)* __mustache::PhantomData::<&Self>)), items)
}
