//! What `template(…)` can say.

use std::collections::BTreeMap;
use std::env;
use std::path::PathBuf;

use crate::Delimiters;

/// How to compile a template. The fields are the options of `template(…)`.
///
/// ```
/// let mut options = mustache_compiler::Options::default();
/// options.strict = false;
/// options.partials.insert("row".into(), "<li>{{.}}</li>".into());
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// The folder that paths start from: `CARGO_MANIFEST_DIR`, or else the current one.
    pub root: PathBuf,
    /// Where templates are. It may start with `$VARIABLE`. Without it: `templates`, then `root`.
    pub dir: Option<String>,
    /// More such folders, which are searched in order after `dir`.
    pub more_dirs: Vec<String>,
    /// Whether unknown names, unprintable values and missing partials are errors. On by default.
    pub strict: bool,
    /// The delimiters that the template and each partial start with.
    pub delimiters: Delimiters,
    /// How `{{value}}` is escaped.
    pub escape: Escape,
    /// The schemes that a value may give a link under [`Escape::Contextual`], beside the usual.
    pub url_schemes: Vec<String>,
    /// `Some` switches filters on. It has the path of each function of your own, by name.
    pub filters: Option<BTreeMap<String, String>>,
    /// The paths of modules whose functions are all filters, if `filters` is `Some`.
    pub filter_modules: Vec<String>,
    /// The path or the expression of each constant, by the name that templates have for it.
    pub constants: BTreeMap<String, String>,
    /// The paths of the markers of the `remote!` lists that are in force.
    pub remote: Vec<String>,
    /// Whether white space that does not show in HTML is left out.
    pub minify: bool,
    /// Whether `{{~` and `~}}` drop the white space beside a tag.
    pub trim_marks: bool,
    /// Whether templates have local names, arguments for partials, `?`, `else` and more built-ins.
    /// It also switches on filters and trim marks.
    pub extended: bool,
    /// The sources of partials, by name. They come before files.
    pub partials: BTreeMap<String, String>,
    /// The names, or patterns with `*`, that `{{>*name}}` may choose from.
    pub dynamic_partials: Vec<String>,
    /// Pairs such as `("_i", "i")`, which make `{{_i}}…{{/i}}` a section on `_i`.
    pub section_tags: Vec<(String, String)>,
    /// The one block to render, instead of the whole template.
    pub block: Option<String>,
    /// How deep recursive partials may go at run time. 256 by default.
    pub max_depth: usize,
    /// The path of the runtime crate. `::mustache_runtime` by default.
    pub runtime: String,
    /// The names of the root context, to suggest in place of an unknown one.
    pub root_names: Vec<String>,
    /// Whether a macro has read `root_names` from the context itself, which then surely has them.
    #[doc(hidden)]
    pub are_root_names_certain: bool,
    /// Whether the context surely has no other names, as it could by a flattened field.
    #[doc(hidden)]
    pub are_root_names_complete: bool,
    /// Set to false for code under `#![no_implicit_prelude]`, where rustc does not accept the
    /// attributes that word the errors. The same mistakes are then caught, with plainer messages.
    pub implicit_prelude: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            root: env::var_os("CARGO_MANIFEST_DIR").unwrap_or_else(|| ".".into()).into(),
            dir: None,
            more_dirs: Vec::new(),
            strict: true,
            delimiters: Delimiters::default(),
            escape: Escape::Html,
            url_schemes: Vec::new(),
            filters: None,
            filter_modules: Vec::new(),
            constants: BTreeMap::new(),
            remote: Vec::new(),
            minify: false,
            trim_marks: false,
            extended: false,
            partials: BTreeMap::new(),
            dynamic_partials: Vec::new(),
            section_tags: Vec::new(),
            block: None,
            max_depth: 256,
            runtime: "::mustache_runtime".into(),
            root_names: Vec::new(),
            are_root_names_certain: false,
            are_root_names_complete: false,
            implicit_prelude: true,
        }
    }
}

impl Options {
    pub(crate) fn has_filters(&self) -> bool {
        self.filters.is_some() || self.extended
    }

    pub(crate) fn has_trim_marks(&self) -> bool {
        self.trim_marks || self.extended
    }

    /// Whether the template's own context is certain to have a name.
    pub(crate) fn is_listed_name(&self, name: &str) -> bool {
        self.are_root_names_certain && self.root_names.iter().any(|own| own == name)
    }
}

/// How `{{value}}` is escaped.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Escape {
    /// For HTML text and quoted attributes.
    Html,
    /// For each tag's place in an HTML page: text, a URL, a script or a style.
    Contextual,
    /// For the inside of a JSON string.
    Json,
    /// Not at all.
    None,
    /// By the type at this path, which implements the runtime's `Escaper`.
    Custom(String),
}
