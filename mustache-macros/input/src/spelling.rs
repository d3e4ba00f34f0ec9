//! What the spelling of a type says of it, and respelling it.

use mustache_compiler::__private::Spelt;
use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use quote::ToTokens;
use syn::Type;

pub fn mentions(tokens: TokenStream, name: &str) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Ident(ident) => ident == name,
        TokenTree::Group(group) => mentions(group.stream(), name),
        _ => false,
    })
}

pub fn name_of(ty: &Type) -> Option<&Ident> {
    match ty {
        Type::Path(path) if path.qself.is_none() => path.path.get_ident(),
        Type::Group(group) => name_of(&group.elem),
        _ => None,
    }
}

/// Whether a type is spelt as a number, `bool`, `char` or `&str`.
pub fn is_primitive(ty: &Type) -> bool {
    #[rustfmt::skip]
    const PRIMITIVES: [&str; 16] = [
        "bool", "char", "f32", "f64", "i8", "i16", "i32", "i64", "i128", "isize",
        "u8", "u16", "u32", "u64", "u128", "usize",
    ];
    match ty {
        Type::Reference(reference) => name_of(&reference.elem).is_some_and(|name| name == "str"),
        _ => name_of(ty).is_some_and(|name| PRIMITIVES.contains(&name.to_string().as_str())),
    }
}

pub fn spelt(ty: &Type) -> Spelt {
    match name_of(ty) {
        Some(name) if name == "bool" => Spelt::Flag,
        Some(name) if name == "String" => Spelt::Scalar,
        _ if is_primitive(ty) => Spelt::Scalar,
        _ => Spelt::Other,
    }
}

/// The type with `Self` spelt out, for use outside its own implementations.
pub fn without_self(ty: &impl ToTokens, own_type: &TokenStream) -> TokenStream {
    rewrite(ty.to_token_stream(), &|_, token, _| is_word(token, "Self").then(|| own_type.clone()))
}

pub fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(ident) if Ident::eq(ident, word))
}

/// What stands for a token, given its neighbours.
type Replace<'a> =
    &'a dyn Fn(Option<&TokenTree>, &TokenTree, Option<&TokenTree>) -> Option<TokenStream>;

pub fn rewrite(tokens: TokenStream, replace: Replace<'_>) -> TokenStream {
    let tokens: Vec<_> = tokens.into_iter().collect();
    let rewritten = tokens.iter().enumerate().map(|(index, token)| {
        let before = index.checked_sub(1).map(|index| &tokens[index]);
        replace(before, token, tokens.get(index + 1)).unwrap_or_else(|| match token {
            TokenTree::Group(group) => {
                Group::new(group.delimiter(), rewrite(group.stream(), replace)).into_token_stream()
            }
            _ => token.to_token_stream(),
        })
    });
    rewritten.collect()
}
