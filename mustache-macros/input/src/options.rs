//! The options of `template(…)` and of `Cargo.toml`. Each is declared here, and nowhere else.

use syn::parse::ParseStream;
use syn::{LitInt, LitStr};

use super::response::{self, Framework};
use super::values::{array, pair, scheme, text};
use super::{Settings, TemplateLiteral, case, list};

/// One option.
pub(super) struct Declared {
    pub(super) name: &'static str,
    /// Where it may be given.
    places: &'static [Place],
    /// Reads what follows its name.
    pub(super) read: fn(&mut Settings, ParseStream<'_>) -> syn::Result<()>,
}

/// Where options are given.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Place {
    /// `mustache!` or `fragment!`
    Macro,
    /// `derive(Template)`
    Template,
    /// `derive(Context)`, or `remote!`
    Context,
    /// `Cargo.toml`
    Manifest,
}

const ONE_TEMPLATE: &[Place] = &[Place::Macro, Place::Template];
const TEMPLATES: &[Place] = &[Place::Macro, Place::Template, Place::Manifest];
const DERIVED_TEMPLATES: &[Place] = &[Place::Template, Place::Manifest];
const DERIVES: &[Place] = &[Place::Template, Place::Context, Place::Manifest];
const EVERYWHERE: &[Place] = &[Place::Macro, Place::Template, Place::Context, Place::Manifest];

const OPTIONS: &[Declared] = &[
    Declared {
        name: "path",
        places: ONE_TEMPLATE,
        read: |settings, input| {
            settings.main = Some(TemplateLiteral::Path(list::value(input)?));
            Ok(())
        },
    },
    Declared {
        name: "source",
        places: ONE_TEMPLATE,
        read: |settings, input| {
            settings.main = Some(TemplateLiteral::Source(list::value(input)?));
            Ok(())
        },
    },
    Declared { name: "dir", places: TEMPLATES, read: Settings::read_dirs },
    Declared {
        name: "strict",
        places: TEMPLATES,
        read: |settings, input| {
            settings.options.strict = list::flag(input)?;
            Ok(())
        },
    },
    Declared { name: "delimiters", places: TEMPLATES, read: Settings::read_delimiters },
    Declared { name: "escape", places: TEMPLATES, read: Settings::read_escape },
    Declared {
        name: "url_schemes",
        places: TEMPLATES,
        read: |settings, input| {
            settings.options.url_schemes = array(input, scheme)?;
            Ok(())
        },
    },
    Declared { name: "filters", places: TEMPLATES, read: Settings::read_filters },
    Declared { name: "constants", places: TEMPLATES, read: Settings::read_constants },
    Declared { name: "remote", places: EVERYWHERE, read: Settings::read_remote },
    Declared {
        name: "minify",
        places: TEMPLATES,
        read: |settings, input| {
            settings.options.minify = list::flag(input)?;
            settings.has_own_minify = true;
            Ok(())
        },
    },
    Declared {
        name: "trim_marks",
        places: TEMPLATES,
        read: |settings, input| {
            settings.options.trim_marks = list::flag(input)?;
            Ok(())
        },
    },
    Declared {
        name: "extended",
        places: TEMPLATES,
        read: |settings, input| {
            settings.options.extended = list::flag(input)?;
            Ok(())
        },
    },
    Declared { name: "partials", places: TEMPLATES, read: Settings::read_partials },
    Declared {
        name: "dynamic_partials",
        places: TEMPLATES,
        read: |settings, input| {
            settings.options.dynamic_partials = array(input, text)?;
            Ok(())
        },
    },
    Declared {
        name: "section_tags",
        places: TEMPLATES,
        read: |settings, input| {
            settings.options.section_tags = array(input, pair)?;
            Ok(())
        },
    },
    Declared {
        name: "block",
        places: ONE_TEMPLATE,
        read: |settings, input| {
            settings.options.block = Some(list::value::<LitStr>(input)?.value());
            Ok(())
        },
    },
    Declared {
        name: "max_depth",
        places: TEMPLATES,
        read: |settings, input| {
            let depth: u32 = list::value::<LitInt>(input)?.base10_parse()?;
            settings.options.max_depth = depth as usize;
            Ok(())
        },
    },
    Declared {
        name: "print",
        places: ONE_TEMPLATE,
        read: |settings, input| {
            settings.print = list::flag(input)?;
            Ok(())
        },
    },
    Declared { name: "crate", places: EVERYWHERE, read: Settings::read_runtime },
    Declared {
        name: "rename_all",
        places: DERIVES,
        read: |settings, input| {
            settings.case = case::read(input)?;
            Ok(())
        },
    },
    Declared {
        name: "like_serde",
        places: DERIVES,
        read: |settings, input| {
            settings.like_serde = Some(list::flag(input)?);
            Ok(())
        },
    },
    Declared {
        name: "display",
        places: DERIVED_TEMPLATES,
        read: |settings, input| {
            settings.display = list::flag(input)?;
            Ok(())
        },
    },
    Declared {
        name: "response",
        places: DERIVED_TEMPLATES,
        read: |settings, input| {
            settings.response = Framework::read(input)?;
            Ok(())
        },
    },
    Declared {
        name: "content_type",
        places: DERIVED_TEMPLATES,
        read: |settings, input| {
            settings.content_type = Some(response::content_type(input)?);
            Ok(())
        },
    },
];

impl Place {
    fn options(self) -> impl Iterator<Item = &'static Declared> {
        OPTIONS.iter().filter(move |option| option.places.contains(&self))
    }

    /// The names of the options that may be given here.
    pub(super) fn names(self) -> Vec<&'static str> {
        self.options().map(|option| option.name).collect()
    }

    /// The option with this name, if it may be given here.
    pub(super) fn option(self, name: &str) -> Option<&'static Declared> {
        self.options().find(|option| option.name == name)
    }
}
