//! The styles of `rename_all`, which are serde's.

use heck::{
    ToKebabCase, ToLowerCamelCase, ToShoutyKebabCase, ToShoutySnakeCase, ToSnakeCase,
    ToUpperCamelCase,
};
use syn::LitStr;
use syn::parse::ParseStream;

use super::list;

pub(super) type Case = fn(&str) -> String;

pub(super) const UNCHANGED: Case = str::to_owned;

const CASES: [(&str, Case); 8] = [
    ("lowercase", str::to_lowercase),
    ("UPPERCASE", str::to_uppercase),
    ("PascalCase", str::to_upper_camel_case),
    ("camelCase", str::to_lower_camel_case),
    ("snake_case", str::to_snake_case),
    ("SCREAMING_SNAKE_CASE", str::to_shouty_snake_case),
    ("kebab-case", str::to_kebab_case),
    ("SCREAMING-KEBAB-CASE", str::to_shouty_kebab_case),
];

/// `= "camelCase"`
pub(super) fn read(input: ParseStream<'_>) -> syn::Result<Case> {
    let literal: LitStr = list::value(input)?;
    let style = literal.value();
    let case = CASES.iter().find(|(name, _)| *name == style).map(|(_, case)| *case);
    case.ok_or_else(|| {
        syn::Error::new(
            literal.span(),
            list::unknown("style", &style, &CASES.map(|(name, _)| name)),
        )
    })
}
