//! The options `response` and `content_type`.

use syn::parse::ParseStream;
use syn::{LitBool, LitStr};

use super::list;

#[derive(Clone, Copy)]
pub enum Framework {
    Axum,
    ActixWeb,
    Rocket,
    Poem,
    Salvo,
    Warp,
}

/// Each framework, by the name of its crate.
const FRAMEWORKS: [(&str, Framework); 6] = [
    ("axum", Framework::Axum),
    ("actix-web", Framework::ActixWeb),
    ("rocket", Framework::Rocket),
    ("poem", Framework::Poem),
    ("salvo", Framework::Salvo),
    ("warp", Framework::Warp),
];

impl Framework {
    /// `= "axum"` or another name, or `= false` to undo the crate's choice.
    pub(super) fn read(input: ParseStream<'_>) -> syn::Result<Option<Self>> {
        if list::value::<LitBool>(&input.fork()).is_ok_and(|flag| !flag.value) {
            return list::value::<LitBool>(input).map(|_| None);
        }
        let name: LitStr = list::value(input)?;
        match FRAMEWORKS.iter().find(|(own, _)| *own == name.value()) {
            Some((_, framework)) => Ok(Some(*framework)),
            None => {
                let known = FRAMEWORKS.map(|(name, _)| name);
                Err(syn::Error::new(name.span(), list::unknown("framework", &name.value(), &known)))
            }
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
