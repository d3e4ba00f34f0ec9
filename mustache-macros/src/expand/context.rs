//! `derive(Context)`, for structs and newtypes.

use mustache_compiler::__private::{PARTS, infer};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::parse_quote;

use super::analysis::is_for_analysis;
use super::field;
use super::member::Member;
use super::preamble::{anonymous, manifests, parsed};
use super::record::{Form, Record};
use super::types::{mentions_unqualified, with_context_bounds, with_parameters};
use super::{own_traits, variants};
use mustache_input::spelling::{is_primitive, mentions};
use mustache_input::{Field, Item, Method, Role, Shape};

pub(crate) fn context(item: &Item<'_>) -> TokenStream {
    // Beside those of `derive(Template)`, its implementations would only add errors.
    if item.has_misplaced_option {
        return TokenStream::new();
    }
    let (items, manifests) = (implementations(item), manifests(&item.settings));
    anonymous(&item.settings, &quote!(#items #manifests))
}

/// Everything that lets templates read the item.
pub(super) fn implementations(item: &Item<'_>) -> TokenStream {
    let (ty, list) = (&item.ty, item.list());
    if is_for_analysis() {
        return if item.marker.is_none() { context_trait(item, ty) } else { TokenStream::new() };
    }
    let fields = item.shape.fields().iter().map(|field| Member::own_field(field, ty));
    let mut record = Record::new(item, ty.clone(), item.generics.clone(), fields.collect());
    let mut code = own_traits::markers(item);
    code.extend(own_traits::serde_warning(item));
    for (index, method) in item.methods.iter().enumerate() {
        let member = Member::method(method, ty, (&list, index));
        code.extend(own_traits::method_probe(item, index, &member));
        record.members.retain(|field| field.key() != method.name);
        record.members.push(member);
    }
    record.methods = own_traits::method(item);
    if item.role == Role::Template {
        record.methods.extend(quote! {
            #[inline]
            fn markup(&self) -> __mustache::Option<&dyn __mustache::Markup> {
                __mustache::Some(self)
            }
        });
    }
    match (&item.shape, wrapped_field(item), &item.serialization.tag) {
        (Shape::Enum(variants), ..) => code.extend(variants::add(&mut record, item, variants)),
        (_, Some(field), _) => code.extend(newtype(&mut record, item, field)),
        (_, _, Some((tag, name))) => record.members.push(Member::text(tag, quote!(#name))),
        _ => {}
    }
    // A method that returns `Vec<Node<'_>>` gives each level a shorter lifetime than the last.
    let borrows = |method: &Method| {
        method.returns.as_ref().is_some_and(|ty| ty.to_token_stream().to_string().contains("'_"))
    };
    if item.generics.params.is_empty() || !item.methods.iter().any(borrows) {
        let (generics, _, bounds) = item.generics.split_for_impl();
        code.extend(quote!(impl #generics __mustache::Recursive<#list> for #ty #bounds {}));
    }
    code.extend(record.implementations());
    // The orphan rule leaves that trait to the type's own crate.
    code.extend(item.marker.is_none().then(|| context_trait(item, ty)));
    code
}

/// The field of a newtype. One that contains itself would have an endless kind, so it is an
/// ordinary tuple struct.
pub(super) fn wrapped_field<'a>(item: &'a Item<'_>) -> Option<&'a Field<'a>> {
    let Shape::Newtype(field) = &item.shape else { return None };
    let contains = |name: &str| mentions_unqualified(field.ty.to_token_stream(), name);
    let (name, tokens) = (item.ident.to_string(), field.ty.to_token_stream());
    let is_by_path =
        mentions(tokens.clone(), &name) && tokens.to_string().contains(&item.ty.to_string());
    let is_recursive = contains("Self") || contains(&name) || (item.marker.is_some() && is_by_path);
    (field.serde || !is_recursive).then_some(field)
}

/// Makes a newtype behave as its field.
fn newtype(record: &mut Record<'_>, item: &Item<'_>, field: &Field<'_>) -> TokenStream {
    // A list may give only the first field of a pair, which is then no newtype.
    record.form = match field.is_listed && record.generics.params.is_empty() {
        true => {
            let (whole, part) = (&record.ty, field.ty);
            Form::Listed(quote!(__mustache::size_of::<#whole>() == __mustache::size_of::<#part>()))
        }
        false => Form::Newtype,
    };
    let (ty, list) = (&record.ty, &record.list);
    let (inner, reference) = field::read(field, ty, field::reference(field, ty));
    let mut generics = with_parameters(&record.generics, [parse_quote!(__Inner)]);
    let predicate = parse_quote!(#inner: __mustache::TypeAlias<Is = __Inner>);
    generics.make_where_clause().predicates.push(predicate);
    let (generics, _, bounds) = generics.split_for_impl();
    // Another crate's type may not allow it, and a `#[serde(transparent)]` may have more fields.
    let wrap = (item.settings.like_serde != Some(true)
        && !field.is_listed
        && !field.serde
        && is_primitive(field.ty))
    .then(|| {
        let member = &field.member;
        quote! {
            fn wrap(__inner: __Inner) -> __mustache::Option<Self> {
                __Some(Self { #member: __mustache::TypeAlias::from_alias(__inner) })
            }
        }
    });
    quote! {
        #[automatically_derived]
        impl #generics __mustache::Newtype<#list> for #ty #bounds {
            type Inner = __Inner;

            #[inline(always)]
            fn inner(&self) -> &__Inner {
                let __this = self;
                <#inner as __mustache::TypeAlias>::as_alias(#reference)
            }

            #wrap
        }
    }
}

fn context_trait(item: &Item<'_>, ty: &TokenStream) -> TokenStream {
    // A template must be a context for any arguments, and can only use those that it bounds.
    let read = if item.role == Role::Template { Vec::new() } else { item.read_types() };
    let generics = with_context_bounds(item.generics, &read);
    let parts = generics.type_params().count() + wrapped_field(item).iter().count();
    let value = match parts {
        _ if is_for_analysis() => quote!(__mustache::Value::Null),
        0 => quote!(__lookup(self).mustache_value()),
        _ => {
            let infer = parsed(&infer(
                &item.settings.options.listed("__view.inference"),
                1 + parts * PARTS,
            ));
            quote!(let __view = __view_of(self); #infer __view.value())
        }
    };
    let (generics, _, bounds) = generics.split_for_impl();
    quote! {
        #[automatically_derived]
        impl #generics __mustache::Context for #ty #bounds {
            #[inline]
            fn __value(&self) -> __mustache::Value<'_> { #value }
        }
    }
}
