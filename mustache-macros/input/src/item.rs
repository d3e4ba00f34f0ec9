//! The struct or enum that a derive is on.

use std::collections::BTreeSet;

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{DeriveInput, Generics, Token, Type, parenthesized};

use super::options::Place;
use super::shape::{Names, Reader, Serialization};
use super::{Field, Settings, Shape, Variant, defaults, known_names, list};
use crate::Problems;

/// Which derive is running.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Template,
    Context,
}

pub struct Item<'a> {
    pub ident: &'a Ident,
    pub generics: &'a Generics,
    /// The type, with its generic arguments.
    pub ty: TokenStream,
    /// The marker of the `remote!` that lists it, if it is not derived.
    pub marker: Option<&'a Ident>,
    pub role: Role,
    pub shape: Shape<'a>,
    pub serialization: Serialization,
    pub methods: Vec<Method>,
    pub settings: Settings,
    /// Whether `derive(Context)` was given an option of `derive(Template)`.
    pub has_misplaced_option: bool,
}

/// An entry of `methods(…)`.
pub struct Method {
    pub name: String,
    pub ident: Ident,
    pub returns: Option<Type>,
}

impl<'a> Item<'a> {
    pub fn read(input: &'a DeriveInput, role: Role, problems: &mut Problems) -> Self {
        Self::read_with(input, role, defaults::of_crate(problems), problems)
    }

    /// Reads one whose attributes add to `settings`.
    pub fn read_with(
        input: &'a DeriveInput,
        role: Role,
        mut settings: Settings,
        problems: &mut Problems,
    ) -> Self {
        let (mut methods, mut has_misplaced_option) = (Vec::new(), false);
        let known = [Place::Template.names(), vec!["methods"]].concat();
        list::read(list::in_attributes(&input.attrs, problems), &known, problems, |key, input| {
            match key.to_string().as_str() {
                "methods" => methods.extend(read_methods(input)?),
                name if role == Role::Template || Place::Context.option(name).is_some() => {
                    settings.read(Place::Template, key, input)?
                }
                name => {
                    has_misplaced_option = true;
                    let message = format!(
                        "`{name}` needs `derive(Template)`: remove `Context` from the derive, \
                         since `Template` implements it too\n  \
                         = help: if the attribute is for another crate's derive, add `#[mustache]`, which hides it from this one"
                    );
                    return Err(syn::Error::new(key.span(), message));
                }
            }
            Ok(())
        });
        settings.spell_out_self(&input.ident);

        let case = settings.case;
        let mut names = Names::default();
        let (shape, serialization) = Reader::read(input, (role, &settings), &mut names, problems);
        let mut fields: BTreeSet<_> =
            shape.fields().iter().filter(|field| !field.flatten).map(|field| &field.name).collect();
        methods.retain_mut(|method| {
            method.name = case(&method.name);
            known_names::add(&method.name);
            // A getter takes the name of its field.
            fields.remove(&method.name) || names.claim(&method.name, method.ident.span(), problems)
        });

        if role == Role::Template {
            settings.options.root_names = names.0.into_iter().collect();
            settings.options.are_root_names_certain = true;
            settings.options.are_root_names_complete = matches!(&shape, Shape::Struct(fields) if fields.iter().all(|field| !field.flatten));
            let variants = shape.variants();
            // A variant without a template of its own has that of the enum.
            let has_own = variants.iter().any(Variant::has_template);
            let lacking =
                variants.iter().find(|variant| variant.main.is_none()).filter(|_| has_own);
            if has_own && lacking.is_none() && settings.main.is_none() {
                settings.main = variants[0].main.clone();
            }
            let span = lacking.map_or(input.ident.span(), |variant| variant.ident.span());
            let finished = settings.finish(span, problems.count() == 0);
            problems.check(finished);
        }
        let (ident, generics) = (&input.ident, &input.generics);
        let arguments = generics.split_for_impl().1;
        let ty = quote!(#ident #arguments);
        Self {
            ident,
            generics,
            ty,
            marker: None,
            role,
            shape,
            serialization,
            methods,
            settings,
            has_misplaced_option,
        }
    }

    /// The method that stands in for a field of its name.
    pub fn getter(&self, field: &Field<'_>) -> Option<&Method> {
        self.methods.iter().find(|method| !field.flatten && method.name == field.name)
    }

    /// The runtime's parameter `List`.
    pub fn list(&self) -> TokenStream {
        self.marker.map_or(quote!(()), Ident::to_token_stream)
    }

    /// The types of all that a template can read.
    pub fn read_types(&self) -> Vec<TokenStream> {
        let shapes = self
            .shape
            .variants()
            .iter()
            .filter(|variant| !variant.skip)
            .map(|variant| &variant.shape);
        let fields = shapes.chain([&self.shape]).flat_map(Shape::fields).map(|field| field.ty);
        let methods = self.methods.iter().filter_map(|method| method.returns.as_ref());
        fields.chain(methods).map(ToTokens::to_token_stream).collect()
    }
}

/// `(total -> f64, is_empty, …)`
fn read_methods(input: ParseStream<'_>) -> syn::Result<impl IntoIterator<Item = Method> + use<>> {
    let method = |input: ParseStream<'_>| {
        let ident: Ident = input.parse()?;
        let returns = input.parse::<Option<Token![->]>>()?.map(|_| input.parse()).transpose()?;
        Ok(Method { name: ident.unraw().to_string(), ident, returns })
    };
    let content;
    parenthesized!(content in input);
    content.parse_terminated(method, Token![,])
}
