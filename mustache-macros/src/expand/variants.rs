//! `derive(Context)`, for enums. Each variant is a name, whose value is what the variant holds.

use heck::ToUpperCamelCase;
use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::{Ident, Index, parse_quote};

use super::field;
use super::member::{Member, Value};
use super::own_traits::is_written_by_serde;
use super::record::{Form, Record};
use super::types::{borrow, for_declaration, with_parameters};
use mustache_input::spelling::without_self;
use mustache_input::{Field, Item, Shape, Variant};

/// Adds the variants to the enum's record, and returns the items that they need.
pub(super) fn add(
    record: &mut Record<'_>,
    item: &Item<'_>,
    variants: &[Variant<'_>],
) -> TokenStream {
    let idents = variants.iter().map(|variant| variant.ident);
    let has_data =
        variants.iter().map(|variant| !variant.skip && !variant.shape.fields().is_empty());
    let indexes = 0..variants.len();
    let path = path_of(item);
    let unlisted = item.marker.map(|_| quote!(_ => __mustache::None,));
    let hides = is_written_by_serde(item) && item.serialization.hidden_field.is_some();
    record.form = if hides { Form::HidingEnum } else { Form::Enum };
    // A listed variant may have fields that the list leaves out.
    let brackets =
        variants.iter().map(|variant| if item.marker.is_none() { variant.brackets } else { "" });
    record.methods.extend(quote! {
        #[inline]
        fn variant(&self) -> __mustache::Option<__mustache::VariantOf> {
            match *self {
                #(#path::#idents { .. } => __mustache::Some(__mustache::VariantOf { index: #indexes, has_data: #has_data, brackets: #brackets }),)*
                #unlisted
            }
        }
    });
    record.fields = variants.iter().map(|variant| variant.name.clone()).collect();
    let visible = variants.iter().enumerate().filter(|(_, variant)| !variant.skip);
    let items = visible.map(|(index, variant)| add_variant(record, item, index, variant)).collect();
    add_tagging(record, item, variants);
    items
}

/// Adds the names that serde's `tag`, `content` and `untagged` give an enum.
fn add_tagging(record: &mut Record<'_>, item: &Item<'_>, variants: &[Variant<'_>]) {
    let (path, serialization) = (path_of(item), &item.serialization);
    let content = |variant: &Variant<'_>| {
        let ident = variant.ident;
        let own = record.members.iter().find(|member| member.name == variant.name)?;
        match &variant.shape {
            Shape::Newtype(field) => Some((
                quote!(#path::#ident(__field0)),
                Member::field(field, &record.ty, quote!(__field0)),
            )),
            _ if variant.shape.fields().is_empty() => None,
            _ => Some((quote!(#path::#ident { .. }), own.clone())),
        }
    };
    let of_variants = |name: &str, is_wanted: &dyn Fn(&Variant<'_>) -> bool| {
        let arms = variants.iter().filter(|variant| is_wanted(variant)).filter_map(content);
        Member::new(name, quote!(_), Value::OfVariant(arms.collect()))
    };
    let mut added = Vec::new();
    if let Some((tag, _)) = &serialization.tag {
        let tagged = variants.iter().filter(|variant| !variant.is_untagged);
        let arms = tagged.map(|Variant { ident, name, .. }| quote!(#path::#ident { .. } => #name,));
        added.push(Member::text(tag, quote!(match *__this { #(#arms)* _ => "" })));
    }
    added.extend(
        serialization.content.iter().map(|name| of_variants(name, &|variant| !variant.is_untagged)),
    );
    let is_flat = |variant: &Variant<'_>| {
        variant.is_untagged || (serialization.tag.is_some() && serialization.content.is_none())
    };
    if variants.iter().any(is_flat) {
        added.push(Member { flatten: true, ..of_variants("variant", &is_flat) });
    }
    if variants.iter().any(|variant| variant.is_untagged) {
        // Only a variant with one unnamed field has a text.
        let null = Member::new("", quote!(()), Value::Field(quote!(&())));
        let arms = variants.iter().filter(|variant| variant.is_untagged).map(|variant| {
            let (ident, is_newtype) = (variant.ident, matches!(variant.shape, Shape::Newtype(_)));
            content(variant)
                .filter(|_| is_newtype)
                .unwrap_or_else(|| (quote!(#path::#ident { .. }), null.clone()))
        });
        record.untagged = Some(Member::new("", quote!(_), Value::OfVariant(arms.collect())));
    }
    record.members.extend(added);
}

fn add_variant(
    record: &mut Record<'_>,
    item: &Item<'_>,
    index: usize,
    variant: &Variant<'_>,
) -> TokenStream {
    let (lifetime, ident, fields) = (borrow(), variant.ident, variant.shape.fields());
    let path = path_of(item);
    let (ty, value, items) = match &variant.shape {
        Shape::Newtype(field) => {
            let (ty, reference) = field::read(field, &record.ty, quote!(__field0));
            let payload = quote!(__mustache::Payload);
            (quote!(#payload<#lifetime, #ty>), quote!(#payload(#reference)), TokenStream::new())
        }
        _ if fields.is_empty() => {
            let flag = Value::Flag(quote!(__mustache::matches!(*__this, #path::#ident { .. })));
            record.members.push(Member::new(&variant.name, quote!(__mustache::bool), flag));
            return TokenStream::new();
        }
        _ => content_struct(record, item, index, variant),
    };
    let (members, bindings) = (fields.iter().map(|field| &field.member), bindings(fields));
    let checks = fields
        .iter()
        .zip(self::bindings(fields))
        .filter(|(field, _)| field.is_listed)
        .map(|(field, binding)| {
            let reference =
                field::checked(field, &record.ty, quote_spanned!(field::span(field)=> *#binding));
            quote!(let #binding = #reference;)
        });
    let option = quote! {
        match __this {
            #path::#ident { #(#members: #bindings,)* .. } => { #(#checks)* __mustache::Some(#value) }
            _ => __mustache::None,
        }
    };
    record.members.push(Member::new(&variant.name, ty, Value::Content(option)));
    items
}

/// The enum in a pattern. For a variant that it lacks, rustc words its error better by a path than by `Self`.
fn path_of(item: &Item<'_>) -> TokenStream {
    match item.marker {
        Some(_) => {
            item.ty.clone().into_iter().take_while(|token| token.to_string() != "<").collect()
        }
        None => quote!(Self),
    }
}

fn bindings(fields: &[Field<'_>]) -> impl Iterator<Item = Ident> {
    fields
        .iter()
        .enumerate()
        .map(|(index, field)| format_ident!("__field{index}", span = field::span(field)))
}

/// Declares a record of references to a variant's fields. Returns its type, an expression that
/// makes one from the [`bindings`], and its items.
fn content_struct(
    owner: &Record<'_>,
    item: &Item<'_>,
    index: usize,
    variant: &Variant<'_>,
) -> (TokenStream, TokenStream, TokenStream) {
    // Error messages show the name. The number keeps it from hiding a type of the user's.
    let name = format!("Of {} {}", item.ident.unraw(), variant.ident.unraw()).to_upper_camel_case();
    let name = name
        .strip_prefix("Of")
        .filter(|name| name.starts_with(char::is_alphabetic))
        .unwrap_or(&name);
    let ident = Ident::new(&format!("{name}Variant{index}"), Span::call_site());
    let (enum_type, fields) = (&owner.ty, variant.shape.fields());
    let member = |(index, field): (usize, &Field<'_>)| {
        let index = Index::from(index);
        Member::field(field, enum_type, quote!(__this.#index))
    };
    let type_for = |lifetime: syn::Lifetime| {
        let generics =
            with_parameters(&for_declaration(item.generics, enum_type), [parse_quote!(#lifetime)]);
        let (_, arguments, _) = generics.split_for_impl();
        (quote!(#ident #arguments), generics)
    };
    let (own_type, generics) = type_for(parse_quote!('__v));
    let types = fields.iter().map(|field| without_self(field.ty, enum_type));
    let (bounds, bindings) = (&generics.where_clause, bindings(fields));
    let mut items = quote! {
        pub struct #ident #generics (
            #(&'__v #types,)*
            __mustache::PhantomData<&'__v #enum_type>,
        ) #bounds;
    };
    let parameters = generics.split_for_impl().0;
    items.extend(quote!(impl #parameters __mustache::VariantContent for #own_type #bounds {}));
    let members = fields.iter().enumerate().map(member).collect();
    items.extend(Record::new(item, own_type, generics, members).of_variant().implementations());
    (type_for(borrow()).0, quote!(#ident(#(#bindings,)* __mustache::PhantomData::<&Self>)), items)
}
