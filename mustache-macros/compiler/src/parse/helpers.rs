//! The block helpers of Handlebars, and the Mustache that renders as each does.

use super::Item;
use crate::{Error, ErrorKind, Options, Source};

pub(super) fn is_helper(name: &str) -> bool {
    matches!(name, "if" | "unless" | "each" | "with")
}

/// The error for a tag such as `{{#each hosts as |host|}}`.
pub(super) fn error(
    opener: &Item<'_>,
    source: &Source,
    (open, close): (&str, &str),
    options: &Options,
) -> Error {
    let content = opener.tag().map_or("", |(_, content)| content);
    let mut words =
        content.split(|it: char| it.is_whitespace() || it == '|').filter(|word| !word.is_empty());
    let (helper, value) = (words.next().unwrap_or(""), words.next().unwrap_or("x"));
    let (item, has_key) =
        (words.nth(1).filter(|_| content.contains(" as ")), words.next().is_some());
    // Its own `@key` comes before any helper that is inside it, or that ends it.
    let after = &source.text()[opener.token.span().range().end..];
    let body = after.split("/each").next().and_then(|body| body.split("#each").next());
    let is_map = helper == "each" && body.is_some_and(|body| body.contains("@key"));
    let value = if is_map { format!("{value}.@entries") } else { value.into() };
    let opening = match (helper, item) {
        ("if", _) => format!("?{value}"),
        ("unless", _) => format!("^{value}"),
        (_, Some(item)) => format!("#{value} as {item}"),
        (_, None) => format!("#{value}"),
    };
    let mut help = format!("write `{open}{opening}{close}…{open}/{value}{close}`");
    match (options.extended, helper == "if" || item.is_some()) {
        (true, _) => {}
        (false, true) => help += ", with the option `extended`",
        (false, false) => help += &format!(", and `{open}^{close}` for `{open}else{close}`"),
    }
    if item.is_some() && has_key {
        help += ". The second name is `@index`, or `@key` in a map's `@entries`";
    }
    Error::new(ErrorKind::Handlebars, format!("`#{helper}` is Handlebars, not Mustache"))
        .at(opener.place(source), "")
        .help(help)
}
