//! serde's attributes, as far as they decide names. serde's own derive reports any mistake in them.

use proc_macro2::{Span, TokenTree};
use syn::meta::ParseNestedMeta;
use syn::spanned::Spanned;
use syn::{Attribute, LitStr, Token};

/// What `#[serde(…)]` says of a type, a variant or a field.
#[derive(Default)]
pub(super) struct Attributes {
    /// The first of them.
    pub(super) span: Option<Span>,
    pub(super) rename: Option<String>,
    pub(super) rename_all: Option<String>,
    pub(super) rename_all_fields: Option<String>,
    pub(super) tag: Option<String>,
    pub(super) content: Option<String>,
    pub(super) skip: bool,
    pub(super) flatten: bool,
    pub(super) transparent: bool,
    pub(super) untagged: bool,
}

impl Attributes {
    pub(super) fn read(attributes: &[Attribute]) -> Self {
        let mut all = Self::default();
        for attribute in attributes.iter().filter(|attribute| attribute.path().is_ident("serde")) {
            all.span.get_or_insert(attribute.path().span());
            _ = attribute.parse_nested_meta(|meta| all.read_one(&meta));
        }
        all
    }

    fn read_one(&mut self, meta: &ParseNestedMeta<'_>) -> syn::Result<()> {
        match meta.path.get_ident().map(ToString::to_string).unwrap_or_default().as_str() {
            "rename" => self.rename = when_serialized(meta)?.or(self.rename.take()),
            "rename_all" => self.rename_all = when_serialized(meta)?.or(self.rename_all.take()),
            "rename_all_fields" => {
                self.rename_all_fields = when_serialized(meta)?.or(self.rename_all_fields.take())
            }
            "tag" => self.tag = when_serialized(meta)?,
            "content" => self.content = when_serialized(meta)?,
            "skip" | "skip_serializing" => self.skip = true,
            "flatten" => self.flatten = true,
            "transparent" => self.transparent = true,
            "untagged" => self.untagged = true,
            _ => {
                while !meta.input.is_empty() && !meta.input.peek(Token![,]) {
                    meta.input.parse::<TokenTree>()?;
                }
            }
        }
        Ok(())
    }
}

/// The text of `= "a"`, or of `(serialize = "a", deserialize = "b")`.
fn when_serialized(meta: &ParseNestedMeta<'_>) -> syn::Result<Option<String>> {
    if meta.input.peek(Token![=]) {
        return Ok(Some(meta.value()?.parse::<LitStr>()?.value()));
    }
    let mut text = None;
    meta.parse_nested_meta(|direction| {
        let given = direction.value()?.parse::<LitStr>()?.value();
        if direction.path.is_ident("serialize") {
            text = Some(given);
        }
        Ok(())
    })?;
    Ok(text)
}

/// A field's name in one of serde's styles. serde takes it to be in snake case.
pub(super) fn field_name(name: &str, style: &str) -> String {
    let pascal = || {
        name.split('_').map(|word| with_first(word, char::to_ascii_uppercase)).collect::<String>()
    };
    match style {
        "UPPERCASE" | "SCREAMING_SNAKE_CASE" => name.to_ascii_uppercase(),
        "PascalCase" => pascal(),
        "camelCase" => with_first(&pascal(), char::to_ascii_lowercase),
        "kebab-case" => name.replace('_', "-"),
        "SCREAMING-KEBAB-CASE" => name.to_ascii_uppercase().replace('_', "-"),
        _ => name.into(),
    }
}

/// A variant's name in one of serde's styles. serde takes each capital to start a word.
pub(super) fn variant_name(name: &str, style: &str) -> String {
    match style {
        "lowercase" => name.to_ascii_lowercase(),
        "UPPERCASE" => name.to_ascii_uppercase(),
        "PascalCase" => name.into(),
        "camelCase" => with_first(name, char::to_ascii_lowercase),
        _ => {
            let mut snake = String::new();
            for (index, letter) in name.char_indices() {
                snake.extend((index > 0 && letter.is_uppercase()).then_some('_'));
                snake.push(letter.to_ascii_lowercase());
            }
            field_name(&snake, style)
        }
    }
}

fn with_first(word: &str, change: fn(&char) -> char) -> String {
    let mut letters = word.chars();
    letters.next().iter().map(change).chain(letters).collect()
}
