//! The forms that the values of options have.

use syn::parse::ParseStream;
use syn::{LitStr, Path, Token, bracketed, parenthesized};

/// `= a::b` or `= "a::b"`
pub(super) fn path(input: ParseStream<'_>) -> syn::Result<Path> {
    input.parse::<Token![=]>()?;
    bare_path(input)
}

pub(super) fn bare_path(input: ParseStream<'_>) -> syn::Result<Path> {
    if input.peek(LitStr) { input.parse::<LitStr>()?.parse() } else { input.parse() }
}

/// `= [item, …]`
pub(super) fn array<T>(
    input: ParseStream<'_>,
    item: fn(ParseStream<'_>) -> syn::Result<T>,
) -> syn::Result<Vec<T>> {
    input.parse::<Token![=]>()?;
    let content;
    bracketed!(content in input);
    Ok(content.parse_terminated(item, Token![,])?.into_iter().collect())
}

pub(super) fn scheme(input: ParseStream<'_>) -> syn::Result<String> {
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

pub(super) fn text(input: ParseStream<'_>) -> syn::Result<String> {
    Ok(input.parse::<LitStr>()?.value())
}

/// `("a", "b")`
pub(super) fn pair(input: ParseStream<'_>) -> syn::Result<(String, String)> {
    let content;
    let parentheses = parenthesized!(content in input);
    let texts: Vec<_> = content.parse_terminated(text, Token![,])?.into_iter().collect();
    let [open, close] = texts.try_into().map_err(|_| {
        syn::Error::new(parentheses.span.join(), "expected an opening and a closing name")
    })?;
    Ok((open, close))
}
