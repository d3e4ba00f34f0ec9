//! A Rust type, as it is written in some module.

use std::fmt::{self, Display};
use std::sync::Arc;

use syn::{GenericArgument, PathArguments, TypeParamBound};

use super::Module;

/// A type without its references and lifetimes, which templates do not see.
#[derive(Clone)]
pub(crate) struct Type {
    /// Its path as it is written, or one of the constants of this type.
    pub(crate) path: Vec<String>,
    pub(crate) arguments: Vec<Type>,
    /// Where the path starts. The built-in types need no module.
    pub(crate) module: Option<Arc<Module>>,
}

impl Type {
    /// An array, a slice or an iterator.
    pub(crate) const LIST: &str = "[]";
    pub(crate) const TUPLE: &str = "()";
    /// A type of which nothing is known, such as a closure's.
    pub(crate) const UNKNOWN: &str = "_";

    pub(crate) fn built_in(name: &str, arguments: Vec<Self>) -> Self {
        Self { path: vec![name.into()], arguments, module: None }
    }

    pub(crate) fn read(ty: &syn::Type, module: &Arc<Module>) -> Self {
        let read = |ty| Self::read(ty, module);
        match ty {
            syn::Type::Reference(reference) => read(&reference.elem),
            syn::Type::Paren(inner) => read(&inner.elem),
            syn::Type::Slice(slice) => Self::built_in(Self::LIST, vec![read(&slice.elem)]),
            syn::Type::Array(array) => Self::built_in(Self::LIST, vec![read(&array.elem)]),
            syn::Type::Tuple(tuple) => {
                Self::built_in(Self::TUPLE, tuple.elems.iter().map(read).collect())
            }
            syn::Type::Path(path) if path.qself.is_none() => Self::of_path(&path.path, module),
            syn::Type::ImplTrait(opaque) => Self::of_bounds(opaque.bounds.iter(), module),
            _ => Self::built_in(Self::UNKNOWN, Vec::new()),
        }
    }

    fn of_path(path: &syn::Path, module: &Arc<Module>) -> Self {
        let argument = |argument: &GenericArgument| match argument {
            GenericArgument::Type(ty) => Some(Self::read(ty, module)),
            GenericArgument::AssocType(item) => Some(Self::read(&item.ty, module)),
            _ => None,
        };
        let arguments = match path.segments.last().map(|last| &last.arguments) {
            Some(PathArguments::AngleBracketed(list)) => {
                list.args.iter().filter_map(argument).collect()
            }
            _ => Vec::new(),
        };
        let path = path.segments.iter().map(|segment| segment.ident.to_string()).collect();
        Self { path, arguments, module: Some(Arc::clone(module)) }
    }

    fn of_bounds<'a>(
        mut bounds: impl Iterator<Item = &'a TypeParamBound>,
        module: &Arc<Module>,
    ) -> Self {
        let items = bounds.find_map(|bound| {
            let TypeParamBound::Trait(bound) = bound else { return None };
            Some(Self::of_path(&bound.path, module)).filter(|it| it.name().ends_with("Iterator"))
        });
        match items {
            Some(iterator) => Self::built_in(Self::LIST, iterator.arguments),
            None => Self::built_in(Self::UNKNOWN, Vec::new()),
        }
    }

    /// The last part of its path.
    pub(crate) fn name(&self) -> &str {
        self.path.last().map_or(Self::UNKNOWN, String::as_str)
    }

    /// One of its generic arguments.
    pub(crate) fn argument(&self, index: usize) -> Self {
        self.arguments
            .get(index)
            .cloned()
            .unwrap_or_else(|| Self::built_in(Self::UNKNOWN, Vec::new()))
    }

    /// The type with each of the generic `parameters` replaced by its argument.
    pub(crate) fn with_arguments(&self, parameters: &[String], arguments: &[Self]) -> Self {
        match parameters.iter().position(|parameter| self.path == [parameter.as_str()]) {
            Some(index) => arguments
                .get(index)
                .cloned()
                .unwrap_or_else(|| Self::built_in(Self::UNKNOWN, Vec::new())),
            None => Self {
                arguments: self
                    .arguments
                    .iter()
                    .map(|it| it.with_arguments(parameters, arguments))
                    .collect(),
                ..self.clone()
            },
        }
    }
}

impl Display for Type {
    fn fmt(&self, to: &mut fmt::Formatter<'_>) -> fmt::Result {
        let arguments: Vec<_> = self.arguments.iter().map(Self::to_string).collect();
        match (self.name(), arguments.join(", ")) {
            (Self::LIST, item) => write!(to, "[{item}]"),
            (Self::TUPLE, members) => write!(to, "({members})"),
            (name, arguments) if arguments.is_empty() => write!(to, "{name}"),
            (name, arguments) => write!(to, "{name}<{arguments}>"),
        }
    }
}
