//! What a macro tells the generator about the code around its block.

use std::collections::BTreeMap;

/// What the code around the block provides, and what a macro has seen there.
#[derive(Default)]
pub struct Surroundings<'a> {
    /// Where the template's context is.
    pub root: Root,
    /// The variant that `__this` is in, if its fields are the template's own context.
    pub variant: Option<String>,
    /// Warnings about the options.
    pub warnings: &'a [String],
    /// The type of `__this`, if an item can name it.
    pub own_type: Option<String>,
    /// The names of the root that are fields.
    pub fields: BTreeMap<String, Spelt>,
    /// What it has seen of other types.
    pub hints: Option<&'a dyn Hints>,
    /// Whether nobody is to read the code.
    pub is_compact: bool,
    /// Where to read the template again, with the runtime's feature `reload`.
    pub reloads: Option<MainTemplate<'a>>,
    /// The user's filters that are known not to be generic, so that code can name them without a tag.
    pub plain_filters: Vec<String>,
}

/// Guesses about the names of types that a template may use. They only affect the advice in errors.
pub trait Hints {
    /// The name itself if some type has it, or else one that is near to it.
    fn nearest(&self, name: &str) -> Option<String>;

    /// Whether some type would have the name under `like_serde`.
    fn is_serde_name(&self, name: &str) -> bool;
}

/// Where a template's context is.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Root {
    /// The variable `__context` refers to it.
    #[default]
    Context,
    /// The variable `__this` refers to it, and its type has this many generic parameters and wrapped fields.
    Own(usize),
    /// The tuple `__values` has a value for each of the root names.
    Named,
    /// Named values in `__values`, inside the variable `__scope`.
    Fragment {
        /// Whether it keeps its escaper wherever it is rendered.
        has_escaper: bool,
    },
}

/// What the spelling of a field's type says of it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Spelt {
    /// `bool`.
    Flag,
    /// A string or a number.
    Scalar,
    /// Nothing, so its uses need checks.
    Other,
}

/// Where the main template is from.
#[derive(Clone, Copy, Debug)]
pub enum MainTemplate<'a> {
    /// The option `path`.
    Path(&'a str),
    /// The option `source`.
    Source(&'a str),
}
