//! The options that say what a template is and how to compile it.

use mustache_compiler::{Escape, Options};
use proc_macro2::{Ident, Span};
use quote::ToTokens;
use syn::parse::ParseStream;
use syn::{LitInt, LitStr, Path, Token, bracketed, parenthesized, parse_quote};

use super::{list, prelude};

pub(crate) enum Origin {
    Path(LitStr),
    Source(LitStr),
}

pub(crate) struct Settings {
    /// `None` after an error, since a template compiled with the wrong options would add more.
    pub(crate) origin: Option<Origin>,
    pub(crate) options: Options,
    pub(crate) runtime: Path,
    pub(crate) escaper: Option<Path>,
    pub(crate) print: bool,
}

impl Settings {
    pub(super) const KEYS: [&str; 13] = [
        "path",
        "source",
        "dir",
        "strict",
        "delimiters",
        "escape",
        "partials",
        "dynamic_partials",
        "section_tags",
        "block",
        "max_depth",
        "print",
        "crate",
    ];

    pub(super) fn new() -> Self {
        let runtime = parse_quote!(::mustache_runtime);
        Self { origin: None, options: Options::default(), runtime, escaper: None, print: false }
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
            "dir" => options.dir = Some(list::value::<LitStr>(input)?.value()),
            "strict" => options.strict = list::flag(input)?,
            "delimiters" => {
                let pair: LitStr = list::value(input)?;
                options.delimiters =
                    pair.value().parse().map_err(|error| syn::Error::new(pair.span(), error))?;
            }
            "escape" => self.read_escape(input)?,
            "partials" => self.read_partials(input)?,
            "dynamic_partials" => options.dynamic_partials = array(input, text)?,
            "section_tags" => options.section_tags = array(input, pair)?,
            "block" => options.block = Some(list::value::<LitStr>(input)?.value()),
            "max_depth" => {
                options.max_depth = list::value::<LitInt>(input)?.base10_parse::<u32>()? as usize
            }
            "print" => self.print = list::flag(input)?,
            _ => self.runtime = path(input)?,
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

    fn read_escape(&mut self, input: ParseStream<'_>) -> syn::Result<()> {
        let Ok(literal) = list::value::<LitStr>(&input.fork()) else {
            return path(input).map(|path| self.set_escaper(path));
        };
        list::value::<LitStr>(input)?;
        self.options.escape = match literal.value().as_str() {
            "html" => Escape::Html,
            "json" => Escape::Json,
            "none" => Escape::None,
            // Only what looks like a type is taken for one, so that a misspelt name is explained.
            name if name.contains("::")
                || (name.starts_with(char::is_uppercase) && name.contains(char::is_lowercase)) =>
            {
                return literal.parse().map(|path| self.set_escaper(path));
            }
            name => {
                let unknown = list::unknown("escaper", name, &["html", "json", "none"]);
                let help = "for one of your own, give the path of a type that implements `Escaper`";
                return Err(syn::Error::new(
                    literal.span(),
                    format!("{unknown}\n  = help: {help}"),
                ));
            }
        };
        Ok(())
    }

    fn set_escaper(&mut self, path: Path) {
        self.options.escape = Escape::Custom(path.to_token_stream().to_string());
        self.escaper = Some(path);
    }

    fn read_partials(&mut self, input: ParseStream<'_>) -> syn::Result<()> {
        let content;
        parenthesized!(content in input);
        let partial =
            |input: ParseStream<'_>| Ok((list::name(input)?, list::value::<LitStr>(input)?));
        for (name, source) in content.parse_terminated(partial, Token![,])? {
            if self.options.partials.insert(name.value(), source.value()).is_some() {
                return Err(syn::Error::new(
                    name.span(),
                    format!("partial `{}` is given twice", name.value()),
                ));
            }
        }
        Ok(())
    }
}

/// `= a::b` or `= "a::b"`
fn path(input: ParseStream<'_>) -> syn::Result<Path> {
    input.parse::<Token![=]>()?;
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
