//! The options `response` and `content_type`.

use syn::parse::ParseStream;
use syn::{LitBool, LitStr};

use super::list;

#[derive(Clone, Copy)]
pub enum Framework {
    Axum,
    ActixWeb,
}

impl Framework {
    /// `= "axum"`, `= "actix-web"`, or `= false` to undo the crate's choice.
    pub(super) fn read(input: ParseStream<'_>) -> syn::Result<Option<Self>> {
        if list::value::<LitBool>(&input.fork()).is_ok_and(|flag| !flag.value) {
            return list::value::<LitBool>(input).map(|_| None);
        }
        let name: LitStr = list::value(input)?;
        match name.value().as_str() {
            "axum" => Ok(Some(Self::Axum)),
            "actix-web" => Ok(Some(Self::ActixWeb)),
            other => Err(syn::Error::new(
                name.span(),
                list::unknown("framework", other, &["axum", "actix-web"]),
            )),
        }
    }
}

pub(super) fn content_type(input: ParseStream<'_>) -> syn::Result<String> {
    let literal: LitStr = list::value(input)?;
    let text = literal.value();
    match text.contains('/') && text.bytes().all(|byte| (b' '..=b'~').contains(&byte)) {
        true => Ok(text),
        false => Err(syn::Error::new(
            literal.span(),
            r#"expected a media type, such as "image/svg+xml""#,
        )),
    }
}
