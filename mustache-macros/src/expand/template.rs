//! `derive(Template)`.

use mustache_compiler::__private::{Root, Surroundings, escape_value};
use mustache_compiler::Escape;
use proc_macro2::TokenStream;
use quote::quote;

use super::block::block;
use super::preamble::{anonymous, parsed};
use super::{context, response};
use mustache_input::Problems;
use mustache_input::{Item, Settings, Shape, Variant, spelling};

pub(crate) fn template(item: &Item<'_>, problems: &mut Problems) -> TokenStream {
    let (ident, settings) = (item.ident, &item.settings);
    let (generics, arguments, bounds) = item.generics.split_for_impl();
    let fields = if let Shape::Struct(fields) = &item.shape { fields.as_slice() } else { &[] };
    let fields = fields
        .iter()
        .filter(|field| !field.flatten && !field.serde && item.getter(field).is_none())
        .map(|field| (field.name.clone(), spelling::spelt(field.ty)));
    let parts = item.generics.type_params().count() + context::wrapped_field(item).iter().count();
    let lifetimes = item.generics.lifetimes().count();
    let own_type = (lifetimes == item.generics.params.len() && bounds.is_none())
        .then(|| format!("{ident}<{}>", "'_, ".repeat(lifetimes)));
    let around = Surroundings {
        root: Root::Own(parts),
        own_type,
        fields: fields.collect(),
        ..<_>::default()
    };
    let block = match item.shape.variants() {
        variants if variants.iter().any(Variant::has_template) => {
            let arms = variants.iter().map(|variant| arm(variant, settings, parts, problems));
            quote!(match __this { #(#arms)* })
        }
        _ => block(settings, around, problems),
    };
    let response = response::implementation(item);
    let escape =
        (!matches!(settings.options.escape, Escape::Html | Escape::Contextual)).then(|| {
            let escape = parsed(&escape_value(&settings.options.escape));
            quote!(fn __escape(&self) -> __mustache::Escape<'static> { #escape })
        });
    let display = settings.display.then(|| {
        quote! {
            #[automatically_derived]
            impl #generics __mustache::fmt::Display for #ident #arguments #bounds {
                #[inline]
                fn fmt(&self, out: &mut __mustache::fmt::Formatter<'_>) -> __mustache::fmt::Result {
                    __mustache::format_template(self, out)
                }
            }
        }
    });
    let context = context::implementations(item);
    let items = quote! {
        #context
        #display
        #response

        #[automatically_derived]
        impl #generics __mustache::Template for #ident #arguments #bounds {
            // Inlining many templates into one caller makes LLVM's time soar.
            #[inline(never)]
            fn __write<'__o>(&self, mut out: __mustache::Output<'__o>) -> __mustache::Output<'__o> {
                let __this = self;
                #block
            }

            #[inline]
            fn __size_hint(&self) -> &'static __mustache::SizeHint {
                static __SIZE: __mustache::SizeHint = __mustache::SizeHint::new();
                &__SIZE
            }

            #escape
        }
    };
    anonymous(settings, &items)
}

/// Renders one variant, whose content is the context of its template.
fn arm(
    variant: &Variant<'_>,
    of_enum: &Settings,
    parts: usize,
    problems: &mut Problems,
) -> TokenStream {
    let (ident, mut settings) = (variant.ident, of_enum.clone());
    // After a mistake in the options, the enum has no template.
    settings.main = settings.main.and_then(|main| variant.main.clone().or(Some(main)));
    settings.options.block =
        variant.block.clone().or(settings.options.block.filter(|_| variant.main.is_none()));
    let has_content = !variant.skip && !variant.shape.fields().is_empty();
    let around = Surroundings {
        root: Root::Own(parts),
        variant: has_content.then(|| variant.name.clone()),
        ..<_>::default()
    };
    let block = block(&settings, around, problems);
    quote!(Self::#ident { .. } => #block,)
}
