//! The list of options in `template(…)`, wherever it stands.

use mustache_compiler::__private::nearest;
use proc_macro2::{Ident, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream, Parser};
use syn::{Attribute, LitBool, LitStr, Token};

use crate::Problems;

pub(super) fn is_ours(attribute: &Attribute) -> bool {
    attribute.path().is_ident("mustache") || attribute.path().is_ident("template")
}

/// The name of the attributes that count. Beside `#[mustache]`, a `#[template]` is another derive's.
pub(super) fn attribute_name(attributes: &[Attribute]) -> &'static str {
    let has_own = attributes.iter().any(|attribute| attribute.path().is_ident("mustache"));
    if has_own { "mustache" } else { "template" }
}

/// The contents of all the `#[mustache(…)]` or `#[template(…)]` among `attributes`.
pub(super) fn in_attributes(attributes: &[Attribute], problems: &mut Problems) -> Vec<TokenStream> {
    in_named(attributes, attribute_name(attributes), problems)
}

/// The contents of those with one name.
pub(super) fn in_named(
    attributes: &[Attribute],
    name: &str,
    problems: &mut Problems,
) -> Vec<TokenStream> {
    let is_empty =
        |attribute: &Attribute| name == "mustache" && attribute.meta.require_path_only().is_ok();
    let ours = attributes
        .iter()
        .filter(|attribute| attribute.path().is_ident(name) && !is_empty(attribute));
    ours.filter_map(|attribute| problems.check(attribute.meta.require_list()))
        .map(|list| list.tokens.clone())
        .collect()
}

/// Has `read` parse what follows each option's name. A bad option does not hide the ones after it.
pub(super) fn read(
    lists: Vec<TokenStream>,
    known: &[&str],
    problems: &mut Problems,
    mut read: impl FnMut(&Ident, ParseStream<'_>) -> syn::Result<()>,
) {
    let mut seen = Vec::new();
    let mut option = |input: ParseStream<'_>| {
        let key = input.call(Ident::parse_any)?;
        let name = key.to_string();
        if !known.contains(&name.as_str()) {
            return Err(syn::Error::new(key.span(), unknown("option", &name, known)));
        }
        if seen.contains(&name)
            && !matches!(name.as_str(), "methods" | "partials" | "filters" | "constants")
        {
            return Err(syn::Error::new(key.span(), format!("`{name}` is given twice")));
        }
        seen.push(name);
        read(&key, input)?;
        if input.is_empty() || input.peek(Token![,]) {
            Ok(())
        } else {
            Err(input.error("expected `,`"))
        }
    };
    for list in lists {
        let options = |input: ParseStream<'_>| {
            while !input.is_empty() {
                problems.check(option(input));
                while !input.is_empty() && input.parse::<Option<Token![,]>>()?.is_none() {
                    input.parse::<TokenTree>()?;
                }
            }
            Ok(())
        };
        let parsed = options.parse2(list);
        problems.check(parsed);
    }
}

pub(super) fn unknown(what: &str, name: &str, known: &[&str]) -> String {
    match nearest(name, known.iter().copied()) {
        Some(nearest) => format!("unknown {what} `{name}`: did you mean `{nearest}`?"),
        None => format!("unknown {what} `{name}`: expected one of `{}`", known.join("`, `")),
    }
}

/// `= value`
pub(super) fn value<T: Parse>(input: ParseStream<'_>) -> syn::Result<T> {
    input.parse::<Token![=]>()?;
    input.parse()
}

/// Nothing, `= true` or `= false`.
pub(super) fn flag(input: ParseStream<'_>) -> syn::Result<bool> {
    if input.peek(Token![=]) { value(input).map(|flag: LitBool| flag.value) } else { Ok(true) }
}

/// A name in a template: an identifier, or any text in quotes.
pub(super) fn name(input: ParseStream<'_>) -> syn::Result<LitStr> {
    if input.peek(LitStr) {
        return input.parse();
    }
    let name = input.call(Ident::parse_any)?;
    Ok(LitStr::new(&name.unraw().to_string(), name.span()))
}
