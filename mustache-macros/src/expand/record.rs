//! The implementations that give one type its names.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Generics, parse_quote};

use super::key;
use super::member::Member;
use super::types::{borrow, with_context_bounds, with_parameters};

/// A struct, an enum, or the struct that stands for a variant.
pub(super) struct Record {
    pub(super) ty: TokenStream,
    pub(super) generics: Generics,
    pub(super) members: Vec<Member>,
    /// The field of a newtype, whose names it has too.
    pub(super) inner: Option<Member>,
    /// The runtime's `Struct`, `Enum` or `Wrapping`.
    pub(super) form: TokenStream,
    /// More methods for the runtime's `Record`.
    pub(super) methods: TokenStream,
    /// An expression for `self` as a `&dyn Object`.
    pub(super) object: TokenStream,
    /// The types whose generic parameters `Context` may bound.
    pub(super) read_types: Vec<TokenStream>,
}

impl Record {
    pub(super) fn new(ty: TokenStream, generics: Generics, members: Vec<Member>) -> Self {
        Self {
            read_types: members.iter().map(|member| member.ty.clone()).collect(),
            ty,
            generics,
            members,
            inner: None,
            form: quote!(Struct),
            methods: TokenStream::new(),
            object: quote!(__mustache::classify(self).mustache_classify().object(self)),
        }
    }

    pub(super) fn implementations(&self) -> TokenStream {
        let (flattened, named): (Vec<_>, Vec<_>) =
            self.members.iter().partition(|member| member.flatten);
        let lookup =
            lookup(&named, &flattened.iter().copied().chain(&self.inner).collect::<Vec<_>>());
        let mut code = self.record_and_context(&lookup);
        code.extend(self.fields(&named));
        code.extend(
            flattened.iter().enumerate().filter_map(|(index, member)| {
                self.forward(index, member, &quote!(__mustache::Bare))
            }),
        );
        code.extend(
            self.inner.as_ref().and_then(|inner| self.forward(0, inner, &quote!(__Access))),
        );
        code.extend(self.closed(&flattened));
        code
    }

    fn record_and_context(&self, lookup: &TokenStream) -> TokenStream {
        let Self { ty, form, methods, object, .. } = self;
        let (generics, _, bounds) = self.generics.split_for_impl();
        let bounded = with_context_bounds(&self.generics, &self.read_types);
        let context_bounds =
            bounded.as_ref().map_or(bounds, |generics| generics.where_clause.as_ref());
        let context_lookup = if bounded.is_some() {
            lookup.clone()
        } else {
            quote!(__mustache::Record::field(self, name))
        };
        quote! {
            #[automatically_derived]
            impl #generics __mustache::Record for #ty #bounds {
                type Form = __mustache::#form;

                #[inline]
                fn field(&self, name: &__mustache::str) -> __mustache::Option<__mustache::Dyn<'_>> {
                    #lookup
                }

                #methods
            }

            #[automatically_derived]
            impl #generics __mustache::Context for #ty #context_bounds {
                #[inline]
                fn __object(&self) -> &dyn __mustache::Object {
                    #object
                }

                #[inline]
                fn __field(&self, name: &__mustache::str)
                    -> __mustache::Option<__mustache::Dyn<'_>> {
                    #context_lookup
                }
            }
        }
    }

    fn fields(&self, members: &[&Member]) -> TokenStream {
        let (ty, lifetime) = (&self.ty, borrow());
        let generics =
            with_parameters(&self.generics, [parse_quote!(#lifetime), parse_quote!(__Access)]);
        let (generics, _, bounds) = generics.split_for_impl();
        let field = |member: &&Member| {
            let (key, (value, get)) = (key(&member.name), member.getter());
            quote! {
                #[automatically_derived]
                impl #generics __mustache::Field<#lifetime, #key, #value, __mustache::Direct, __Access>
                    for #ty #bounds {
                    #[inline(always)]
                    fn get(&#lifetime self) -> __mustache::Option<#value> {
                        #get
                    }
                }
            }
        };
        members.iter().map(field).collect()
    }

    /// Gives the record the names that a member has when it is reached with `access`.
    fn forward(&self, route: usize, member: &Member, access: &TokenStream) -> Option<TokenStream> {
        let (ty, inner, reference, lifetime) =
            (&self.ty, &member.ty, member.reference()?, borrow());
        let parameters = [
            parse_quote!(#lifetime),
            parse_quote!(__Key),
            parse_quote!(__Value),
            parse_quote!(__Route),
            parse_quote!(__Access),
        ];
        let mut generics = with_parameters(&self.generics, parameters);
        let field = quote!(__mustache::Field<#lifetime, __Key, __Value, __Route, #access>);
        generics.make_where_clause().predicates.push(parse_quote!(#inner: #field));
        let (generics, _, bounds) = generics.split_for_impl();
        let route = quote!((__mustache::Index<#route>, __Route));
        Some(quote! {
            #[automatically_derived]
            impl #generics __mustache::Field<#lifetime, __Key, __Value, #route, __Access>
                for #ty #bounds {
                #[inline(always)]
                fn get(&#lifetime self) -> __mustache::Option<__Value> {
                    <#inner as #field>::get(#reference)
                }
            }
        })
    }

    /// A record has no names but its own, unless something flattened into it has.
    fn closed(&self, flattened: &[&Member]) -> Option<TokenStream> {
        let mut generics = with_parameters(&self.generics, [parse_quote!(__Key)]);
        for member in flattened {
            let inner = member.reference().map(|_| &member.ty)?;
            generics
                .make_where_clause()
                .predicates
                .push(parse_quote!(#inner: __mustache::Closed<__Key>));
        }
        let (ty, (generics, _, bounds)) = (&self.ty, generics.split_for_impl());
        Some(quote! {
            #[automatically_derived]
            impl #generics __mustache::Closed<__Key> for #ty #bounds {}
        })
    }
}

/// An expression that looks `name` up at run time.
pub(super) fn lookup(named: &[&Member], flattened: &[&Member]) -> TokenStream {
    let names = named.iter().map(|member| &member.name);
    let values = named.iter().map(|member| member.erased());
    let flattened = flattened.iter().map(|member| member.object());
    quote! {
        match name {
            #(#names => __mustache::Some(#values),)*
            _ => __mustache::None #(.or_else(|| {
                #flattened.member(name, __mustache::Access::Bare)
            }))*,
        }
    }
}
