//! Turning what the derives' own reader gives into declarations that outlive the file's tokens.

use std::sync::Arc;

use mustache_input::{Field, Item, Method, Settings, Shape, TemplateLiteral, Variant};
use proc_macro2::Span;
use syn::spanned::Spanned;
use syn::{Attribute, DeriveInput, Expr, ExprLit, Generics, Lit, Member};

use super::{Access, Declared, Location, Main, Module, Name, Origin, Page, Role, Type, Value};

pub(super) fn declared(item: &Item<'_>, module: &Arc<Module>, access: Access) -> Declared {
    let owner = item.ident.to_string();
    let mut names: Vec<_> = item.methods.iter().map(|it| method(it, &owner, module)).collect();
    let (flattened, own): (Vec<_>, Vec<_>) = item.shape.fields().iter().partition(|it| it.flatten);
    names.extend(
        own.into_iter().filter(|it| item.getter(it).is_none()).map(|it| field(it, &owner, module)),
    );
    let variants = item.shape.variants().iter().filter(|it| !it.skip);
    names.extend(variants.clone().map(|it| variant(it, &owner, module)));
    let serialization = &item.serialization;
    let tag =
        serialization.tag.iter().map(|(tag, _)| Name::new(tag, Role::Field, Value::plain("str")));
    names.extend(tag.chain(
        serialization.content.iter().map(|name| Name::new(name, Role::Field, Value::Unknown)),
    ));
    // Serde writes the fields of such a variant beside the tag.
    let is_inline = |it: &&Variant<'_>| {
        it.is_untagged || (serialization.tag.is_some() && serialization.content.is_none())
    };
    let contents = variants.filter(is_inline).map(|it| content(it, &owner, module));
    Declared {
        parameters: parameters(item.generics),
        access,
        names,
        flattened: flattened.into_iter().map(|it| value(it, module)).chain(contents).collect(),
        inner: match &item.shape {
            Shape::Newtype(field) if !field.serde => Some(Type::read(field.ty, module)),
            _ => None,
        },
        name: owner,
        module: Arc::clone(module),
    }
}

/// A type that templates cannot read, with the places and the docs of its members.
pub(super) fn unread(input: &DeriveInput, module: &Arc<Module>) -> Declared {
    let member = |ident: &syn::Ident, attributes: &[Attribute]| Name {
        docs: docs(attributes),
        location: Some(location(ident.span(), module)),
        ..Name::new(ident.to_string(), Role::Field, Value::Unknown)
    };
    let names = match &input.data {
        syn::Data::Struct(data) => data
            .fields
            .iter()
            .filter_map(|it| Some(member(it.ident.as_ref()?, &it.attrs)))
            .collect(),
        syn::Data::Enum(data) => {
            data.variants.iter().map(|it| member(&it.ident, &it.attrs)).collect()
        }
        syn::Data::Union(_) => Vec::new(),
    };
    Declared {
        name: input.ident.to_string(),
        module: Arc::clone(module),
        parameters: Vec::new(),
        access: Access::Never,
        names,
        flattened: Vec::new(),
        inner: None,
    }
}

fn value(field: &Field<'_>, module: &Arc<Module>) -> Value {
    if field.serde { Value::Unknown } else { Value::Typed(Type::read(field.ty, module)) }
}

fn field(field: &Field<'_>, owner: &str, module: &Arc<Module>) -> Name {
    let (declared, span) = match &field.member {
        Member::Named(ident) => (ident.to_string(), ident.span()),
        Member::Unnamed(index) => (index.index.to_string(), field.ty.span()),
    };
    Name {
        detail: written(field.ty.span()),
        member_of: Some((owner.into(), declared)),
        docs: docs(field.attributes),
        location: Some(location(span, module)),
        ..Name::new(&field.name, Role::Field, value(field, module))
    }
}

fn method(method: &Method, owner: &str, module: &Arc<Module>) -> Name {
    let value =
        method.returns.as_ref().map_or(Value::Unknown, |ty| Value::Typed(Type::read(ty, module)));
    Name {
        member_of: Some((owner.into(), method.ident.to_string())),
        location: Some(location(method.ident.span(), module)),
        ..Name::new(&method.name, Role::Method, value)
    }
}

fn variant(variant: &Variant<'_>, owner: &str, module: &Arc<Module>) -> Name {
    Name {
        detail: format!("{owner}::{}", variant.ident),
        member_of: Some((owner.into(), variant.ident.to_string())),
        docs: docs(variant.attributes),
        location: Some(location(variant.ident.span(), module)),
        ..Name::new(&variant.name, Role::Variant, content(variant, owner, module))
    }
}

fn content(variant: &Variant<'_>, owner: &str, module: &Arc<Module>) -> Value {
    let owner = format!("{owner}::{}", variant.ident);
    match &variant.shape {
        Shape::Newtype(field) if field.serde => Value::Unknown,
        Shape::Newtype(field) => Value::Payload(Type::read(field.ty, module)),
        shape if shape.fields().is_empty() => Value::plain("bool"),
        shape => Value::Fields(
            shape
                .fields()
                .iter()
                .filter(|it| !it.flatten)
                .map(|it| field(it, &owner, module))
                .collect(),
        ),
    }
}

/// The template of a type, and those of its variants.
pub(super) fn pages_of(item: &Item<'_>, declared: &Declared) -> Vec<Page> {
    let (settings, module) = (&item.settings, &declared.module);
    let own = Value::Typed(Type {
        path: vec![declared.name.clone()],
        arguments: Vec::new(),
        module: Some(Arc::clone(module)),
    });
    let variants = item.shape.variants();
    if !variants.iter().any(Variant::has_template) {
        return Vec::from_iter(page(settings.main.as_ref(), settings, vec![own], module));
    }
    let of_variant = |variant: &Variant<'_>| {
        let contexts = vec![own.clone(), content(variant, &declared.name, module)];
        page(variant.main.as_ref().or(settings.main.as_ref()), settings, contexts, module)
    };
    variants.iter().filter_map(of_variant).collect()
}

pub(super) fn page(
    main: Option<&TemplateLiteral>,
    settings: &Settings,
    contexts: Vec<Value>,
    module: &Arc<Module>,
) -> Option<Page> {
    let listed = settings.options.filters.iter().flatten();
    Some(Page {
        main: match main? {
            TemplateLiteral::Path(path) => Main::Path(path.value()),
            TemplateLiteral::Source(text) => Main::Source(text.value()),
        },
        options: settings.options.clone(),
        contexts,
        filters: listed
            .map(|(name, _)| (name.clone(), settings.filter_path(name).unwrap_or_default().into()))
            .collect(),
        module: Arc::clone(module),
    })
}

pub(super) fn parameters(generics: &Generics) -> Vec<String> {
    generics.type_params().map(|parameter| parameter.ident.to_string()).collect()
}

pub(super) fn location(span: Span, module: &Module) -> Location {
    Location { origin: Origin::File(module.file.clone()), range: span.byte_range() }
}

/// The source of a span, on one line.
pub(super) fn written(span: Span) -> String {
    span.source_text().unwrap_or_default().split_whitespace().collect::<Vec<_>>().join(" ")
}

pub(super) fn docs(attributes: &[Attribute]) -> String {
    let line = |attribute: &Attribute| match &attribute.meta.require_name_value().ok()?.value {
        Expr::Lit(ExprLit { lit: Lit::Str(text), .. }) if attribute.path().is_ident("doc") => {
            let text = text.value();
            Some(text.strip_prefix(' ').unwrap_or(&text).to_owned())
        }
        _ => None,
    };
    attributes.iter().filter_map(line).collect::<Vec<_>>().join("\n")
}
