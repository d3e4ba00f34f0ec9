//! The implementation that looks one type's names up at run time.

use mustache_compiler::__private::{PARTS, infer};
use mustache_compiler::Options;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::{Generics, Ident, parse_quote};

use super::frame;
use super::member::Member;
use super::preamble::parsed;
use super::types::{sized_parameters, with_parameters};
use crate::input::Item;
use crate::input::spelling::mentions;

/// A struct, an enum, or the struct that stands for a variant.
pub(super) struct Record<'a> {
    /// The runtime's parameter `List`.
    pub(super) list: TokenStream,
    options: &'a Options,
    pub(super) ty: TokenStream,
    pub(super) generics: Generics,
    pub(super) members: Vec<Member>,
    /// The runtime's `Layout::fields`.
    pub(super) fields: Vec<String>,
    pub(super) is_newtype: bool,
    pub(super) is_enum: bool,
    /// More methods for the runtime's `Derived`.
    pub(super) methods: TokenStream,
}

impl<'a> Record<'a> {
    /// `ty` is that of `item`, or of one of its variants.
    pub(super) fn new(
        item: &'a Item<'_>,
        ty: TokenStream,
        generics: Generics,
        members: Vec<Member>,
    ) -> Self {
        let fields = members.iter().filter(|member| member.is_field()).map(Member::key).collect();
        Self {
            list: item.list(),
            options: &item.settings.options,
            fields,
            ty,
            generics,
            members,
            is_newtype: false,
            is_enum: false,
            methods: TokenStream::new(),
        }
    }

    /// The struct of a variant is local, even if its enum is listed.
    pub(super) fn of_variant(self) -> Self {
        Self { list: quote!(()), ..self }
    }

    pub(super) fn implementations(&self) -> TokenStream {
        let Self { ty, list, methods, fields, .. } = self;
        let parameters = sized_parameters(&self.generics);
        let kinds: Vec<_> =
            (0..parameters.len()).map(|index| format_ident!("__Kind{index}")).collect();
        let bounded = kinds
            .iter()
            .zip(&parameters)
            .map(|(kind, ty)| parse_quote!(#kind: __mustache::Kind<#ty>));
        let generics = with_parameters(&self.generics, bounded);
        let (generics, _, bounds) = generics.split_for_impl();
        let form = match (self.is_newtype, self.is_enum) {
            (true, _) => quote!(NewtypeForm),
            (_, true) => quote!(Enum),
            _ => quote!(Struct),
        };
        let lookup = self.lookup(&parameters, &kinds);
        let frame =
            frame::implementations((ty, list), &self.generics, &self.members, self.is_newtype);
        let names = cfg!(feature = "reload").then(|| {
            let names =
                self.members.iter().filter(|member| !member.flatten).map(|member| &member.name);
            quote!(fn names(&self) -> &'static [&'static __mustache::str] { &[#(#names),*] })
        });
        let (parameters, kinds) = (nested(&parameters), nested(&kinds));
        quote! {
            #frame

            #[automatically_derived]
            impl #generics __mustache::Derived<#kinds, #list> for #ty #bounds {
                type Form = __mustache::#form<#parameters>;
                const FIELDS: &'static [&'static __mustache::str] = &[#(#fields),*];

                #[inline]
                fn field(&self, __name: &__mustache::str, __scope: &__mustache::Scope<'_>)
                    -> __mustache::Found<'_> {
                    let __this = self;
                    #lookup
                }

                #names
                #methods
            }
        }
    }

    /// An expression that looks `__name` up, where each generic parameter has the kind beside it.
    fn lookup(&self, parameters: &[Ident], kinds: &[Ident]) -> TokenStream {
        let first = if self.options.remote.is_empty() {
            quote!(__mustache::BuiltIn)
        } else {
            quote!(__Listed)
        };
        let given = parameters.iter().zip(kinds).fold(
            quote!(__mustache::InContainer<__mustache::Deferred, #first>),
            |next, (ty, kind)| quote!(__mustache::GenericArgument<#ty, #kind, #next>),
        );
        let concrete = parsed(&infer(&self.options.listed("__view.inference"), PARTS));
        let generic = (!parameters.is_empty()).then(|| parsed(&infer("__inference", 2 * PARTS)));
        let generic = quote!(let __inference = __view.inference.starting_at::<#given>(); #generic);
        let found = |member: &Member| {
            let has = |name: &Ident| {
                member.ty.to_string() == "_" || mentions(member.ty.clone(), &name.to_string())
            };
            member.found(if parameters.iter().any(has) { &generic } else { &concrete })
        };
        let (names, values) =
            (self.members.iter().map(Member::key), self.members.iter().map(found));
        let flattened = self.members.iter().filter(|member| member.flatten);
        let (keys, flattened) = (flattened.clone().map(Member::key), flattened.map(found));
        quote! {
            match __name {
                #(#names => #values,)*
                _ => __mustache::Found::Nothing #(.or_inside(#flattened, #keys, __name, __scope))*,
            }
        }
    }
}

/// `(A, (B, ()))` for `A, B`.
fn nested(types: &[Ident]) -> TokenStream {
    types.iter().rfold(quote!(()), |rest, ty| quote!((#ty, #rest)))
}
