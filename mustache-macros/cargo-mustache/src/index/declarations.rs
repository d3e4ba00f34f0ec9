//! What one file of Rust declares that matters to templates.

use std::ops::Range;
use std::path::PathBuf;
use std::sync::Arc;

use mustache_compiler::Options;

use super::{Module, Type};

#[derive(Default)]
pub(crate) struct Declarations {
    pub(crate) types: Vec<Declared>,
    pub(crate) functions: Vec<Function>,
    pub(crate) pages: Vec<Page>,
}

/// A struct, an enum or an alias.
pub(crate) struct Declared {
    pub(crate) name: String,
    pub(crate) module: Arc<Module>,
    pub(crate) parameters: Vec<String>,
    pub(crate) access: Access,
    /// Its fields, variants and listed methods.
    pub(crate) names: Vec<Name>,
    /// The fields whose names it has in place of theirs.
    pub(crate) flattened: Vec<Value>,
    /// What a newtype or an alias behaves as.
    pub(crate) inner: Option<Type>,
}

/// How templates can read a type.
pub(crate) enum Access {
    /// By `derive(Context)` or `derive(Template)`, or as the alias that it is.
    Always,
    /// Where the list of `remote!` with this marker is in force. `real` is the type that it stands for.
    Listed { marker: String, real: Type },
    /// Not at all. A list may still lead to its fields.
    Never,
}

pub(crate) struct Function {
    /// Its name, with its signature as the detail and its result as the value.
    pub(crate) name: Name,
    pub(crate) module: Arc<Module>,
    /// The type whose method it is.
    pub(crate) owner: Option<String>,
    pub(crate) is_public: bool,
}

/// One `derive(Template)`, variant with a template, or call of a macro.
pub(crate) struct Page {
    pub(crate) main: Main,
    pub(crate) options: Options,
    /// The template's own contexts, the outermost first.
    pub(crate) contexts: Vec<Value>,
    /// The name and the path of each listed filter.
    pub(crate) filters: Vec<(String, Vec<String>)>,
    pub(crate) module: Arc<Module>,
}

pub(crate) enum Main {
    Path(String),
    Source(String),
}

/// Something that a tag can name.
#[derive(Clone)]
pub(crate) struct Name {
    pub(crate) label: String,
    pub(crate) role: Role,
    /// Its Rust type, or the signature of a function.
    pub(crate) detail: String,
    /// The type that has it, and what Rust calls it there.
    pub(crate) member_of: Option<(String, String)>,
    pub(crate) docs: String,
    pub(crate) location: Option<Location>,
    pub(crate) value: Value,
}

impl Name {
    /// One that has no declaration.
    pub(crate) fn new(label: impl Into<String>, role: Role, value: Value) -> Self {
        let detail = match &value {
            Value::Typed(ty) | Value::Payload(ty) => ty.to_string(),
            Value::Unknown | Value::Fields(_) => String::new(),
        };
        Self {
            label: label.into(),
            role,
            detail,
            member_of: None,
            docs: String::new(),
            location: None,
            value,
        }
    }

    pub(crate) fn with_docs(self, docs: &str) -> Self {
        Self { docs: docs.into(), ..self }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    Field,
    Method,
    Variant,
    Local,
    Constant,
    /// A name of the language, such as `-first`.
    BuiltIn,
    Filter,
    Partial,
    Argument,
    Block,
    Section,
}

/// What is known of a value.
#[derive(Clone)]
pub(crate) enum Value {
    /// It may have any name, as JSON may.
    Unknown,
    Typed(Type),
    /// The one field of a variant, which a section enters once even if it is a list.
    Payload(Type),
    /// The fields of a variant, or the named values of a macro.
    Fields(Vec<Name>),
}

impl Value {
    /// A value of a type without names, such as `bool`.
    pub(crate) fn plain(name: &str) -> Self {
        Self::Typed(Type::built_in(name, Vec::new()))
    }

    /// The value with each of the generic `parameters` replaced by its argument.
    pub(crate) fn with_arguments(&self, parameters: &[String], arguments: &[Type]) -> Self {
        match self {
            Self::Unknown => Self::Unknown,
            Self::Typed(ty) => Self::Typed(ty.with_arguments(parameters, arguments)),
            Self::Payload(ty) => Self::Payload(ty.with_arguments(parameters, arguments)),
            Self::Fields(names) => Self::Fields(
                names
                    .iter()
                    .map(|name| Name {
                        value: name.value.with_arguments(parameters, arguments),
                        ..name.clone()
                    })
                    .collect(),
            ),
        }
    }
}

/// Some bytes of a template or of a file of Rust.
#[derive(Clone)]
pub(crate) struct Location {
    pub(crate) origin: Origin,
    pub(crate) range: Range<usize>,
}

/// Where a text is.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) enum Origin {
    File(PathBuf),
    /// In a string of a file of Rust.
    Inline {
        file: PathBuf,
        text: String,
    },
}
