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
use mustache_input::Item;
use mustache_input::spelling::mentions;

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
    pub(super) form: Form,
    /// What an enum holds in the variants that serde leaves untagged.
    pub(super) untagged: Option<Member>,
    /// More methods for the runtime's `Derived`.
    pub(super) methods: TokenStream,
}

/// The runtime's `Derived::Form`.
pub(super) enum Form {
    Struct,
    Enum,
    HidingEnum,
    Newtype,
    /// A newtype if this constant expression holds.
    Listed(TokenStream),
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
            form: Form::Struct,
            untagged: None,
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
        let arguments = nested(&parameters);
        let form = match &self.form {
            Form::Struct => quote!(Struct<#arguments>),
            Form::Enum => quote!(Enum<#arguments>),
            Form::HidingEnum => quote!(HidingEnum<#arguments>),
            Form::Newtype => quote!(NewtypeForm<#arguments>),
            Form::Listed(is_newtype) => quote!(ListedForm<{ #is_newtype }>),
        };
        let found = self.finder(&parameters, &kinds);
        let (lookup, is_newtype) =
            (self.lookup(&found), matches!(self.form, Form::Newtype | Form::Listed(_)));
        let untagged = self.untagged.as_ref().map(&found).map(|content| {
            quote! {
                #[inline]
                fn untagged(&self) -> __mustache::Option<__mustache::Found<'_>> {
                    let __this = self;
                    __Some(#content).filter(|__content| !__content.is_nothing())
                }
            }
        });
        let frame = frame::implementations((ty, list), &self.generics, &self.members, is_newtype);
        let names = cfg!(feature = "reload").then(|| {
            let names =
                self.members.iter().filter(|member| !member.flatten).map(|member| &member.name);
            quote!(fn names(&self) -> &'static [&'static __mustache::str] { &[#(#names),*] })
        });
        let kinds = nested(&kinds);
        quote! {
            #frame

            #[automatically_derived]
            impl #generics __mustache::Derived<#kinds, #list> for #ty #bounds {
                type Form = __mustache::#form;
                const FIELDS: &'static [&'static __mustache::str] = &[#(#fields),*];

                #[inline]
                fn field(&self, __name: &__mustache::str, __scope: &__mustache::Scope<'_>)
                    -> __mustache::Found<'_> {
                    let __this = self;
                    #lookup
                }

                #names
                #untagged
                #methods
            }
        }
    }

    /// What gives the expression for a member's value, where each generic parameter has the kind beside it.
    fn finder(&self, parameters: &[Ident], kinds: &[Ident]) -> impl Fn(&Member) -> TokenStream {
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
        move |member: &Member| {
            let has = |name: &Ident| {
                member.ty.to_string() == "_" || mentions(member.ty.clone(), &name.to_string())
            };
            member.found(if parameters.iter().any(has) { &generic } else { &concrete })
        }
    }

    /// An expression that looks `__name` up.
    fn lookup(&self, found: &impl Fn(&Member) -> TokenStream) -> TokenStream {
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
