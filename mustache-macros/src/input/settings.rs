//! The options that say what a template is and how to compile it.

use std::collections::BTreeMap;

use mustache_compiler::{Escape, Options};
use proc_macro2::{Ident, Span, TokenStream};
use quote::ToTokens;
use syn::parse::ParseStream;
use syn::{LitInt, LitStr, Path, Token, bracketed, parenthesized, parse_quote};

use super::case::{self, Case};
use super::library::Library;
use super::response::{self, Framework};
use super::{list, prelude};

#[derive(Clone)]
pub(crate) enum Origin {
    Path(LitStr),
    Source(LitStr),
}

#[derive(Clone)]
pub(crate) struct Settings {
    /// `None` after an error, since a template compiled with the wrong options would add more.
    pub(crate) origin: Option<Origin>,
    pub(crate) options: Options,
    pub(crate) runtime: Path,
    pub(crate) escaper: Option<Path>,
    /// The markers of the lists that `remote` puts in force.
    pub(crate) lists: Vec<Path>,
    /// Whether `escape` was given in place, and not by the crate.
    pub(crate) has_own_escaper: bool,
    /// The items by which generated code reaches paths that it cannot spell itself.
    pub(crate) aliases: TokenStream,
    /// Whether `minify` was given in place.
    has_own_minify: bool,
    pub(crate) case: Case,
    pub(crate) display: bool,
    pub(crate) print: bool,
    pub(crate) response: Option<Framework>,
    pub(crate) content_type: Option<String>,
    /// The paths of the manifests that the options depend on.
    pub(crate) manifests: Vec<String>,
    pub(crate) warnings: Vec<String>,
    /// The package's library, while options are read from a manifest.
    pub(super) library: Option<Library>,
    /// The parts of the path of each filter, unless it has generic arguments.
    pub(super) filter_paths: BTreeMap<String, Vec<String>>,
    /// The partials and filters that may not be given again.
    pub(super) given: Vec<(&'static str, String)>,
}

impl Settings {
    pub(super) const KEYS: [&str; 19] = [
        "path",
        "source",
        "dir",
        "strict",
        "delimiters",
        "escape",
        "url_schemes",
        "filters",
        "constants",
        "remote",
        "minify",
        "trim_marks",
        "partials",
        "dynamic_partials",
        "section_tags",
        "block",
        "max_depth",
        "print",
        "crate",
    ];

    pub(super) fn new() -> Self {
        Self {
            origin: None,
            options: Options::default(),
            runtime: parse_quote!(::mustache_runtime),
            escaper: None,
            lists: Vec::new(),
            has_own_escaper: false,
            aliases: TokenStream::new(),
            has_own_minify: false,
            case: case::UNCHANGED,
            display: true,
            print: false,
            response: None,
            content_type: None,
            manifests: Vec::new(),
            warnings: Vec::new(),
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

    /// Reads the value of one of [`Self::KEYS`].
    pub(super) fn read(&mut self, key: &Ident, input: ParseStream<'_>) -> syn::Result<()> {
        let options = &mut self.options;
        match key.to_string().as_str() {
            "path" | "source" if self.origin.is_some() => {
                return Err(syn::Error::new(
                    key.span(),
                    "give either `path` or `source`, not both",
                ));
            }
            "path" => self.origin = Some(Origin::Path(list::value(input)?)),
            "source" => self.origin = Some(Origin::Source(list::value(input)?)),
            "dir" => {
                let mut dirs = match input.peek2(syn::token::Bracket) {
                    true => array(input, text)?.into_iter(),
                    false => vec![list::value::<LitStr>(input)?.value()].into_iter(),
                };
                (options.dir, options.more_dirs) = (dirs.next(), dirs.collect());
            }
            "strict" => options.strict = list::flag(input)?,
            "delimiters" => {
                let pair: LitStr = list::value(input)?;
                options.delimiters =
                    pair.value().parse().map_err(|error| syn::Error::new(pair.span(), error))?;
            }
            "escape" => self.read_escape(input)?,
            "url_schemes" => options.url_schemes = array(input, scheme)?,
            "filters" => self.read_filters(input)?,
            "constants" => self.read_constants(input)?,
            "remote" => self.read_remote(input)?,
            "minify" => (options.minify, self.has_own_minify) = (list::flag(input)?, true),
            "trim_marks" => options.trim_marks = list::flag(input)?,
            "response" => self.response = Framework::read(input)?,
            "content_type" => self.content_type = Some(response::content_type(input)?),
            "rename_all" => self.case = case::read(input)?,
            "display" => self.display = list::flag(input)?,
            "partials" => self.read_partials(input)?,
            "dynamic_partials" => options.dynamic_partials = array(input, text)?,
            "section_tags" => options.section_tags = array(input, pair)?,
            "block" => options.block = Some(list::value::<LitStr>(input)?.value()),
            "max_depth" => {
                options.max_depth = list::value::<LitInt>(input)?.base10_parse::<u32>()? as usize
            }
            "print" => self.print = list::flag(input)?,
            _ => {
                self.runtime = path(input)?;
                self.library.iter().for_each(|library| library.resolve(&mut self.runtime));
            }
        }
        Ok(())
    }

    /// Checks the options as a whole. They were read without error if `are_valid`.
    pub(super) fn finish(&mut self, span: Span, are_valid: bool) -> syn::Result<()> {
        // Finding out reads files, and only the checks of a strict template depend on it.
        self.options.implicit_prelude = !self.options.strict || prelude::is_implicit();
        if !are_valid {
            self.origin = None;
        } else if self.origin.is_none() {
            let message =
                r#"no template is given: write `path = "page.mustache"` or `source = "…"`"#;
            return Err(syn::Error::new(span, message));
        }
        Ok(())
    }

    /// The options for its template. The crate's `minify` is for HTML, and would spoil a plain text.
    pub(crate) fn template_options(&self) -> Options {
        let is_text = |path: &LitStr| {
            path.value().split('.').skip(1).any(|end| matches!(end, "txt" | "text" | "md"))
        };
        let is_html = matches!(self.options.escape, Escape::Html | Escape::Contextual)
            && !matches!(&self.origin, Some(Origin::Path(path)) if is_text(path));
        let mut options = self.options.clone();
        options.minify &= self.has_own_minify || is_html;
        options
    }

    fn read_escape(&mut self, input: ParseStream<'_>) -> syn::Result<()> {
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
            // Only what looks like a type is taken for one, so that a misspelt name is explained.
            name if name.contains("::")
                || (name.starts_with(char::is_uppercase) && name.contains(char::is_lowercase)) =>
            {
                return literal.parse().map(|path| self.set_escaper(path));
            }
            name => {
                let unknown =
                    list::unknown("escaper", name, &["html", "contextual", "json", "none"]);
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
    fn read_remote(&mut self, input: ParseStream<'_>) -> syn::Result<()> {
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

    fn read_partials(&mut self, input: ParseStream<'_>) -> syn::Result<()> {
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

/// `= a::b` or `= "a::b"`
fn path(input: ParseStream<'_>) -> syn::Result<Path> {
    input.parse::<Token![=]>()?;
    bare_path(input)
}

fn bare_path(input: ParseStream<'_>) -> syn::Result<Path> {
    if input.peek(LitStr) { input.parse::<LitStr>()?.parse() } else { input.parse() }
}

/// `= [item, …]`
fn array<T>(
    input: ParseStream<'_>,
    item: fn(ParseStream<'_>) -> syn::Result<T>,
) -> syn::Result<Vec<T>> {
    input.parse::<Token![=]>()?;
    let content;
    bracketed!(content in input);
    Ok(content.parse_terminated(item, Token![,])?.into_iter().collect())
}

fn scheme(input: ParseStream<'_>) -> syn::Result<String> {
    let literal: LitStr = input.parse()?;
    let scheme = literal.value().to_ascii_lowercase();
    let is_allowed =
        |character: char| character.is_ascii_alphanumeric() || "+-.".contains(character);
    if scheme.starts_with(|first: char| first.is_ascii_alphabetic())
        && scheme.chars().all(is_allowed)
    {
        return Ok(scheme);
    }
    Err(syn::Error::new(literal.span(), r#"expected a scheme without its colon, such as "sms""#))
}

fn text(input: ParseStream<'_>) -> syn::Result<String> {
    Ok(input.parse::<LitStr>()?.value())
}

/// `("a", "b")`
fn pair(input: ParseStream<'_>) -> syn::Result<(String, String)> {
    let content;
    let parentheses = parenthesized!(content in input);
    let texts: Vec<_> = content.parse_terminated(text, Token![,])?.into_iter().collect();
    let [open, close] = texts.try_into().map_err(|_| {
        syn::Error::new(parentheses.span.join(), "expected an opening and a closing name")
    })?;
    Ok((open, close))
}
