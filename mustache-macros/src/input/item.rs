//! The struct or enum that a derive is on.

use std::collections::BTreeSet;

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::spanned::Spanned;
use syn::{Data, DeriveInput, Generics, LitStr, Member, Token, Type, parenthesized};

use super::case::{self, Case};
use super::options::Place;
use super::{Settings, TemplateLiteral, defaults, known_names, list};
use crate::Problems;

/// Which derive is running.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    Template,
    Context,
}

pub(crate) struct Item<'a> {
    pub(crate) ident: &'a Ident,
    pub(crate) generics: &'a Generics,
    /// The type, with its generic arguments.
    pub(crate) ty: TokenStream,
    /// The marker of the `remote!` that lists it, if it is not derived.
    pub(crate) marker: Option<&'a Ident>,
    pub(crate) role: Role,
    pub(crate) shape: Shape<'a>,
    pub(crate) methods: Vec<Method>,
    pub(crate) settings: Settings,
    /// Whether `derive(Context)` was given an option of `derive(Template)`.
    pub(crate) has_misplaced_option: bool,
}

pub(crate) enum Shape<'a> {
    Struct(Vec<Field<'a>>),
    /// One unnamed field, neither renamed nor flattened.
    Newtype(Field<'a>),
    Enum(Vec<Variant<'a>>),
}

/// A field that is not skipped.
pub(crate) struct Field<'a> {
    /// What templates call it.
    pub(crate) name: String,
    pub(crate) member: Member,
    pub(crate) ty: &'a Type,
    pub(crate) flatten: bool,
    pub(crate) serde: bool,
    /// Whether `remote!` gave its type, which may then be wrong.
    pub(crate) is_listed: bool,
}

pub(crate) struct Variant<'a> {
    pub(crate) name: String,
    pub(crate) ident: &'a Ident,
    pub(crate) skip: bool,
    /// The variant's own template and its `block`, if it has them.
    pub(crate) main: Option<TemplateLiteral>,
    pub(crate) block: Option<String>,
    /// Never [`Shape::Enum`].
    pub(crate) shape: Shape<'a>,
}

/// An entry of `methods(…)`.
pub(crate) struct Method {
    pub(crate) name: String,
    pub(crate) ident: Ident,
    pub(crate) returns: Option<Type>,
}

impl<'a> Item<'a> {
    pub(crate) fn read(input: &'a DeriveInput, role: Role, problems: &mut Problems) -> Self {
        Self::read_with(input, role, defaults::of_crate(problems), problems)
    }

    /// Reads one whose attributes add to `settings`.
    pub(super) fn read_with(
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
        let shape = match &input.data {
            Data::Struct(data) => read_fields(&data.fields, case, &mut names, problems),
            Data::Enum(data) => Shape::Enum(
                data.variants
                    .iter()
                    .map(|variant| read_variant(variant, (input, case, role), &mut names, problems))
                    .collect(),
            ),
            Data::Union(data) => {
                problems.add(data.union_token.span, "a template cannot read a union: use an enum");
                Shape::Struct(Vec::new())
            }
        };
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
            methods,
            settings,
            has_misplaced_option,
        }
    }

    /// The method that stands in for a field of its name.
    pub(crate) fn getter(&self, field: &Field<'_>) -> Option<&Method> {
        self.methods.iter().find(|method| !field.flatten && method.name == field.name)
    }

    /// The runtime's parameter `List`.
    pub(crate) fn list(&self) -> TokenStream {
        self.marker.map_or(quote!(()), Ident::to_token_stream)
    }

    /// The types of all that a template can read.
    pub(crate) fn read_types(&self) -> Vec<TokenStream> {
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

impl Variant<'_> {
    pub(crate) fn has_template(&self) -> bool {
        self.main.is_some() || self.block.is_some()
    }
}

impl<'a> Shape<'a> {
    pub(crate) fn variants(&self) -> &[Variant<'a>] {
        if let Self::Enum(variants) = self { variants } else { &[] }
    }

    pub(super) fn mark_listed(&mut self) {
        match self {
            Self::Struct(fields) => fields.iter_mut().for_each(|field| field.is_listed = true),
            Self::Newtype(field) => field.is_listed = true,
            Self::Enum(variants) => {
                variants.iter_mut().for_each(|variant| variant.shape.mark_listed())
            }
        }
    }

    pub(crate) fn fields(&self) -> &[Field<'a>] {
        match self {
            Self::Struct(fields) => fields,
            Self::Newtype(field) => std::slice::from_ref(field),
            Self::Enum(_) => &[],
        }
    }
}

/// The names of one type.
#[derive(Default)]
struct Names(BTreeSet<String>);

impl Names {
    /// Whether the name was still free.
    fn claim(&mut self, name: &str, span: Span, problems: &mut Problems) -> bool {
        let is_free = self.0.insert(name.into());
        if !is_free {
            problems.add(
                span,
                format!("the name `{name}` is used twice: `rename` or `skip` one of them"),
            );
        }
        is_free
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

fn read_fields<'a>(
    fields: &'a syn::Fields,
    case: Case,
    names: &mut Names,
    problems: &mut Problems,
) -> Shape<'a> {
    let read = |(field, member)| read_field(field, member, case, names, problems);
    let mut read: Vec<_> = fields.iter().zip(fields.members()).filter_map(read).collect();
    match &read[..] {
        [Field { member: Member::Unnamed(_), name, flatten: false, .. }]
            if fields.len() == 1 && name == "0" =>
        {
            Shape::Newtype(read.remove(0))
        }
        _ => Shape::Struct(read),
    }
}

fn read_field<'a>(
    field: &'a syn::Field,
    member: Member,
    case: Case,
    names: &mut Names,
    problems: &mut Problems,
) -> Option<Field<'a>> {
    let name = match &member {
        Member::Named(ident) => case(&ident.unraw().to_string()),
        Member::Unnamed(index) => index.index.to_string(),
    };
    let span = field.ident.as_ref().map_or_else(|| field.ty.span(), Ident::span);
    let (mut read, mut skip, mut is_renamed) = (
        Field { name, member, ty: &field.ty, flatten: false, serde: false, is_listed: false },
        false,
        false,
    );
    let known = ["rename", "skip", "flatten", "serde"];
    list::read(list::in_attributes(&field.attrs, problems), &known, problems, |key, input| {
        match key.to_string().as_str() {
            "rename" => (read.name, is_renamed) = (list::value::<LitStr>(input)?.value(), true),
            "skip" => skip = list::flag(input)?,
            "flatten" => read.flatten = list::flag(input)?,
            _ => read.serde = list::flag(input)?,
        }
        Ok(())
    });
    if read.serde && !cfg!(feature = "serde") {
        read.serde = false;
        problems.add(span, "`#[template(serde)]` needs the `serde` feature of `mustache-runtime`");
    }
    if read.flatten && is_renamed {
        problems
            .add(span, "a flattened field has no name of its own: remove `rename` or `flatten`");
    }
    let is_named = !skip && !read.flatten && names.claim(&read.name, span, problems);
    if is_named {
        known_names::add(&read.name);
    }
    (is_named || (read.flatten && !skip)).then_some(read)
}

fn read_variant<'a>(
    variant: &'a syn::Variant,
    (owner, case, role): (&DeriveInput, Case, Role),
    names: &mut Names,
    problems: &mut Problems,
) -> Variant<'a> {
    let (mut name, mut skip, mut field_case) =
        (case(&variant.ident.unraw().to_string()), false, case::UNCHANGED);
    let (mut main, mut block) = (None, None);
    let known = ["rename", "rename_all", "skip", "path", "source", "block"];
    // The other derive may have attributes on the variants too.
    let lists = match list::attribute_name(&owner.attrs) {
        name @ "mustache" => list::in_named(&variant.attrs, name, problems),
        _ => list::in_attributes(&variant.attrs, problems),
    };
    list::read(lists, &known, problems, |key, input| {
        match key.to_string().as_str() {
            "rename" => name = list::value::<LitStr>(input)?.value(),
            "rename_all" => field_case = case::read(input)?,
            "skip" => skip = list::flag(input)?,
            name if role == Role::Context => {
                return Err(syn::Error::new(
                    key.span(),
                    format!("`{name}` needs `derive(Template)`"),
                ));
            }
            "block" => block = Some(list::value::<LitStr>(input)?.value()),
            _ if main.is_some() => {
                return Err(syn::Error::new(
                    key.span(),
                    "give either `path` or `source`, not both",
                ));
            }
            "path" => main = Some(TemplateLiteral::Path(list::value(input)?)),
            _ => main = Some(TemplateLiteral::Source(list::value(input)?)),
        }
        Ok(())
    });
    let skip = skip || !names.claim(&name, variant.ident.span(), problems);
    known_names::add(&name);
    let shape = read_fields(&variant.fields, field_case, &mut Names::default(), problems);
    Variant { name, ident: &variant.ident, skip, main, block, shape }
}
