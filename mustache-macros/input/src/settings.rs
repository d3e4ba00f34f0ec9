//! The options that say what a template is and how to compile it.

use std::collections::BTreeMap;

use mustache_compiler::{Escape, Options};
use proc_macro2::{Ident, Span, TokenStream};
use quote::ToTokens;
use syn::parse::ParseStream;
use syn::{LitStr, Path, Token, parenthesized, parse_quote};

use super::case::{self, Case};
use super::library::Library;
use super::options::Place;
use super::response::Framework;
use super::values::{array, bare_path, path, text};
use super::{list, prelude};

/// The path of the escaper that `"xml"` stands for.
const XML: &str = "__mustache::Xml";

/// The option that gives the main template.
#[derive(Clone)]
pub enum TemplateLiteral {
    Path(LitStr),
    Source(LitStr),
}

#[derive(Clone)]
pub struct Settings {
    /// `None` after an error, since a template compiled with the wrong options would add more.
    pub main: Option<TemplateLiteral>,
    pub options: Options,
    pub runtime: Path,
    pub escaper: Option<Path>,
    /// The markers of the lists that `remote` puts in force.
    pub lists: Vec<Path>,
    /// Whether `escape` was given in place, and not by the crate.
    pub has_own_escaper: bool,
    /// The items by which generated code reaches paths that it cannot spell itself.
    pub aliases: TokenStream,
    /// Whether `minify` was given in place.
    pub(super) has_own_minify: bool,
    pub case: Case,
    /// `None` unless it was given, and then there are warnings where it would matter.
    pub like_serde: Option<bool>,
    pub display: bool,
    pub print: bool,
    pub response: Option<Framework>,
    pub content_type: Option<String>,
    /// The paths of the manifests that the options depend on.
    pub manifests: Vec<String>,
    pub warnings: Vec<String>,
    /// Whether Cargo's variable names a folder without a manifest, as under Bazel.
    pub(super) lacks_manifest: bool,
    /// The package's library, while options are read from a manifest.
    pub(super) library: Option<Library>,
    /// The parts of the path of each filter, unless it has generic arguments.
    pub(super) filter_paths: BTreeMap<String, Vec<String>>,
    /// The partials and filters that may not be given again.
    pub(super) given: Vec<(&'static str, String)>,
}

impl Settings {
    pub(super) fn new() -> Self {
        Self {
            main: None,
            options: Options::default(),
            runtime: parse_quote!(::mustache_runtime),
            escaper: None,
            lists: Vec::new(),
            has_own_escaper: false,
            aliases: TokenStream::new(),
            has_own_minify: false,
            case: case::UNCHANGED,
            like_serde: None,
            display: true,
            print: false,
            response: None,
            content_type: None,
            manifests: Vec::new(),
            warnings: Vec::new(),
            lacks_manifest: false,
            library: None,
            filter_paths: BTreeMap::new(),
            given: Vec::new(),
        }
    }

    /// Lets an attribute override what has been read so far.
    pub(super) fn into_defaults(self) -> Self {
        Self {
            library: None,
            has_own_escaper: false,
            has_own_minify: false,
            given: Vec::new(),
            ..self
        }
    }

    /// Reads the value of an option that is given in `place`.
    pub(super) fn read(
        &mut self,
        place: Place,
        key: &Ident,
        input: ParseStream<'_>,
    ) -> syn::Result<()> {
        let name = key.to_string();
        let fail = |message: &str| Err(syn::Error::new(key.span(), message));
        match place.option(&name) {
            Some(_) if self.main.is_some() && (name == "path" || name == "source") => {
                fail("give either `path` or `source`, not both")
            }
            Some(option) => (option.read)(self, input),
            None => fail(&list::unknown("option", &name, &place.names())),
        }
    }

    /// Checks the options as a whole. They were read without error if `are_valid`.
    pub(super) fn finish(&mut self, span: Span, are_valid: bool) -> syn::Result<()> {
        // Finding out reads files, and only the checks of a strict template depend on it.
        self.options.implicit_prelude =
            !self.options.strict || prelude::is_implicit(&self.options.root);
        if self.lacks_manifest && !self.has_own_escaper {
            self.warnings.push(
                "this template is escaped as `\"html\"`: there is no `Cargo.toml` in `CARGO_MANIFEST_DIR`, so any options of the crate are lost\n  \
                 = help: make the manifest an input of the build, or give the template `escape = \"…\"`"
                    .into(),
            );
        }
        if !are_valid {
            self.main = None;
        } else if self.main.is_none() {
            let message =
                r#"no template is given: write `path = "page.mustache"` or `source = "…"`"#;
            return Err(syn::Error::new(span, message));
        }
        Ok(())
    }

    pub fn is_xml(&self) -> bool {
        matches!(&self.options.escape, Escape::Custom(path) if path == XML)
    }

    /// The options for its template. The crate's `minify` is for HTML, and would spoil a plain text.
    pub fn template_options(&self) -> Options {
        let is_text = |path: &LitStr| {
            path.value().split('.').skip(1).any(|end| matches!(end, "txt" | "text" | "md"))
        };
        let is_html = matches!(self.options.escape, Escape::Html | Escape::Contextual)
            && !matches!(&self.main, Some(TemplateLiteral::Path(path)) if is_text(path));
        let mut options = self.options.clone();
        options.minify &= self.has_own_minify || is_html;
        options
    }

    /// `= "views"` or `= ["views", "common"]`
    pub(super) fn read_dirs(&mut self, input: ParseStream<'_>) -> syn::Result<()> {
        let mut dirs = match input.peek2(syn::token::Bracket) {
            true => array(input, text)?.into_iter(),
            false => vec![list::value::<LitStr>(input)?.value()].into_iter(),
        };
        self.options.dir = dirs.next();
        self.options.more_dirs = dirs.collect();
        Ok(())
    }

    pub(super) fn read_delimiters(&mut self, input: ParseStream<'_>) -> syn::Result<()> {
        let pair: LitStr = list::value(input)?;
        self.options.delimiters =
            pair.value().parse().map_err(|error| syn::Error::new(pair.span(), error))?;
        Ok(())
    }

    pub(super) fn read_runtime(&mut self, input: ParseStream<'_>) -> syn::Result<()> {
        self.runtime = path(input)?;
        self.library.iter().for_each(|library| library.resolve(&mut self.runtime));
        Ok(())
    }

    pub(super) fn read_escape(&mut self, input: ParseStream<'_>) -> syn::Result<()> {
        (self.escaper, self.has_own_escaper) = (None, true);
        let Ok(literal) = list::value::<LitStr>(&input.fork()) else {
            return path(input).map(|path| self.set_escaper(path));
        };
        list::value::<LitStr>(input)?;
        self.options.escape = match literal.value().as_str() {
            "html" => Escape::Html,
            "contextual" => Escape::Contextual,
            "json" => Escape::Json,
            "none" => Escape::None,
            "xml" => {
                self.escaper = Some(parse_quote!(__mustache::Xml));
                Escape::Custom(XML.into())
            }
            // Only what looks like a type is taken for one, so that a misspelt name is explained.
            name if name.contains("::")
                || (name.starts_with(char::is_uppercase) && name.contains(char::is_lowercase)) =>
            {
                return literal.parse().map(|path| self.set_escaper(path));
            }
            name => {
                let unknown =
                    list::unknown("escaper", name, &["html", "contextual", "json", "xml", "none"]);
                let help = "for one of your own, give the path of a type that implements `Escaper`";
                return Err(syn::Error::new(
                    literal.span(),
                    format!("{unknown}\n  = help: {help}"),
                ));
            }
        };
        Ok(())
    }

    fn set_escaper(&mut self, mut path: Path) {
        self.library.iter().for_each(|library| library.resolve(&mut path));
        self.options.escape = Escape::Custom(path.to_token_stream().to_string());
        self.escaper = Some(path);
    }

    /// `= Db` or `= [Db, api::Types]`, beside those of the crate.
    pub(super) fn read_remote(&mut self, input: ParseStream<'_>) -> syn::Result<()> {
        let markers = match input.peek2(syn::token::Bracket) {
            true => array(input, bare_path)?,
            false => vec![path(input)?],
        };
        markers.into_iter().for_each(|marker| self.add_list(marker));
        Ok(())
    }

    pub(super) fn add_list(&mut self, mut marker: Path) {
        self.library.iter().for_each(|library| library.resolve(&mut marker));
        self.options.remote.insert(0, marker.to_token_stream().to_string());
        self.lists.insert(0, marker);
    }

    pub(super) fn read_partials(&mut self, input: ParseStream<'_>) -> syn::Result<()> {
        let content;
        parenthesized!(content in input);
        let partial =
            |input: ParseStream<'_>| Ok((list::name(input)?, list::value::<LitStr>(input)?));
        for (name, source) in content.parse_terminated(partial, Token![,])? {
            self.claim("partial", &name)?;
            self.options.partials.insert(name.value(), source.value());
        }
        Ok(())
    }

    pub(super) fn claim(&mut self, what: &'static str, name: &LitStr) -> syn::Result<()> {
        let claim = (what, name.value());
        if self.given.contains(&claim) {
            return Err(syn::Error::new(
                name.span(),
                format!("{what} `{}` is given twice", claim.1),
            ));
        }
        self.given.push(claim);
        Ok(())
    }
}
