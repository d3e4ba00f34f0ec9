//! The struct whose fields are one type's names, which lets rustc find them at compile time.

use mustache_compiler::__private::field_name;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};
use syn::{Generics, parse_quote};

use super::member::{Member, Value};
use super::types::{borrow, for_declaration, with_parameters};

pub(super) fn implementations(
    (ty, list): (&TokenStream, &TokenStream),
    own: &Generics,
    members: &[Member],
    is_newtype: bool,
) -> TokenStream {
    let lifetime = borrow();
    let (flattened, named): (Vec<_>, Vec<_>) = members.iter().partition(|member| member.flatten);
    let more = [parse_quote!(#lifetime), parse_quote!(__At), parse_quote!(__Outer)];
    let mut generics = with_parameters(&for_declaration(own, ty), more);
    if !own.params.is_empty() {
        generics.make_where_clause().predicates.push(parse_quote!(#ty: #lifetime));
    }
    let (parameters, arguments, bounds) = generics.split_for_impl();
    let (parameters, arguments) = (quote!(#parameters), quote!(#arguments));

    let fields: Vec<_> = named
        .iter()
        .map(|member| Ident::new(&field_name(&member.name), Span::call_site()))
        .collect();
    let types = named.iter().map(|member| member.slot_type(ty));
    let (present, absent): (Vec<_>, Vec<_>) = named.iter().map(|member| member.slots()).unzip();
    let is_closed = flattened.is_empty() && !is_newtype;
    let reach = if is_closed { quote!(AllNames) } else { quote!(OwnNames) };
    // Which names a flattened variant has is only known at run time.
    let are_known = !flattened.is_empty() && flattened.iter().all(|member| member.is_field());
    let all = are_known.then(|| with_flattened((ty, list), generics.clone(), &flattened));
    quote! {
        const _: () = {
            pub struct __Names #parameters #bounds {
                #(pub #fields: #types,)*
                __outer: __Outer,
                __of: __mustache::PhantomData<(&#lifetime #ty, __At)>,
            }

            #[automatically_derived]
            impl #parameters __mustache::Deref for __Names #arguments #bounds {
                type Target = __Outer;

                #[inline(always)]
                fn deref(&self) -> &__Outer {
                    &self.__outer
                }
            }

            #[automatically_derived]
            impl #parameters __mustache::HasFrame<#lifetime, #list, __At, __Outer, __mustache::#reach>
                for #ty #bounds {
                type Names = __Names #arguments;

                #[inline(always)]
                fn own_frame(__this: __mustache::Option<&#lifetime Self>, __outer: __Outer)
                    -> __Names #arguments {
                    let __of = __mustache::PhantomData;
                    match __this {
                        __mustache::Some(__this) => __Names { #(#fields: #present,)* __outer, __of },
                        __mustache::None => __Names { #(#fields: #absent,)* __outer, __of },
                    }
                }
            }

            #all
        };
    }
}

/// The frame with those of the flattened fields around it. It applies where they all have one.
fn with_flattened(
    (ty, list): (&TokenStream, &TokenStream),
    mut generics: Generics,
    flattened: &[&Member],
) -> TokenStream {
    let (lifetime, mut outer, mut steps) = (borrow(), format_ident!("__Outer"), TokenStream::new());
    for (index, member) in flattened.iter().enumerate().rev() {
        let (Value::Field(reference) | Value::Primitive(reference)) = &member.value else {
            continue;
        };
        let (inner, names) = (&member.ty, format_ident!("__Flattened{index}"));
        let arguments = quote!(#lifetime, #list, __At, #outer, __mustache::AllNames);
        generics.params.push(parse_quote!(#names));
        let predicate = parse_quote!(#inner: __mustache::HasFrame<#arguments, Names = #names>);
        generics.make_where_clause().predicates.push(predicate);
        steps.extend(quote! {
            let __inner = __mustache::Option::map(__this, |__this| #reference);
            let __outer = <#inner as __mustache::HasFrame<#arguments>>::own_frame(__inner, __outer);
        });
        outer = names;
    }
    let own = quote!(<Self as __mustache::HasFrame<#lifetime, #list, __At, #outer, __mustache::OwnNames>>);
    let (parameters, _, bounds) = generics.split_for_impl();
    quote! {
        #[automatically_derived]
        impl #parameters __mustache::HasFrame<#lifetime, #list, __At, __Outer, __mustache::AllNames> for #ty #bounds {
            type Names = #own::Names;

            #[inline(always)]
            fn own_frame(__this: __mustache::Option<&#lifetime Self>, __outer: __Outer) -> #own::Names {
                #steps
                #own::own_frame(__this, __outer)
            }
        }
    }
}
