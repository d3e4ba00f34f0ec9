//! `derive(Template)`.

use mustache_compiler::Escape;
use proc_macro2::TokenStream;
use quote::quote;

use super::{anonymous, compiled, context};
use crate::Problems;
use crate::input::Item;

pub(crate) fn template(item: &Item<'_>, problems: &mut Problems) -> TokenStream {
    let (ident, strict) = (item.ident, item.settings.options.strict);
    let (generics, arguments, bounds) = item.generics.split_for_impl();
    let block = compiled::block(&item.settings, problems);
    let own_context = context::own_view(item);
    let escaper = match item.settings.options.escape {
        Escape::Html => quote!(__mustache::Html),
        Escape::Json => quote!(__mustache::Json),
        Escape::None => quote!(__mustache::Raw),
        _ => quote!(__mustache::Custom<__MustacheEscaper>),
    };
    let as_value = quote! {
        #[inline]
        fn print_shown<'__o>(
            &self,
            out: __mustache::BeforeValue<'__o>,
            escape: &impl __mustache::Escape,
        ) -> __mustache::AfterValue<'__o> {
            __mustache::print_template::<#escaper>(self, out, escape)
        }
    };
    let context = context::implementations(item, &as_value);
    let items = quote! {
        #context

        #[automatically_derived]
        impl #generics __mustache::Template for #ident #arguments #bounds {
            // Inlining many templates into one caller makes LLVM's time soar.
            #[inline(never)]
            fn __write<'__o>(&self, out: __mustache::Output<'__o>) -> __mustache::Output<'__o> {
                let stack = &__mustache::Root { strict: #strict };
                #own_context.enter(out, stack, |mut out, stack| #block)
            }

            #[inline]
            fn __size_hint(&self) -> &'static __mustache::SizeHint {
                static SIZE: __mustache::SizeHint = __mustache::SizeHint::new();
                &SIZE
            }
        }

        #[automatically_derived]
        impl #generics __mustache::fmt::Display for #ident #arguments #bounds {
            #[inline]
            fn fmt(&self, out: &mut __mustache::fmt::Formatter<'_>) -> __mustache::fmt::Result {
                __mustache::format_template(self, out)
            }
        }
    };
    anonymous(&item.settings, &items)
}
