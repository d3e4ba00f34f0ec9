//! Splitting tokens into items. Only the head of an item is parsed, since macros are not optimised.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::{ItemUse, LitStr, UseTree};

use crate::spelling::{is_word, mentions};

/// An item, or a piece of a statement.
#[derive(Default)]
pub struct Item {
    /// What is between the brackets of each of its attributes.
    pub attributes: Vec<TokenStream>,
    /// Whether it has any sort of `pub`.
    pub is_public: bool,
    /// What follows those, up to its `;` or its braces.
    pub tokens: Vec<TokenTree>,
}

/// What an [`Item`] declares.
pub enum Declaration {
    Function(String),
    /// A `const` or a `static`.
    Value(String),
    Module(String),
    /// A struct or an enum.
    Type(String),
    Imports(Vec<Import>),
    Impl,
    Other,
}

/// One name that a `use` brings in.
pub struct Import {
    /// `None` for a glob.
    pub name: Option<String>,
    pub path: Vec<String>,
}

fn is_punct(token: &TokenTree, character: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == character)
}

fn group(token: &TokenTree, delimiter: Delimiter) -> Option<&Group> {
    match token {
        TokenTree::Group(group) if group.delimiter() == delimiter => Some(group),
        _ => None,
    }
}

pub(super) fn split(tokens: TokenStream) -> Vec<Item> {
    let (mut items, mut item) = (Vec::new(), Item::default());
    let mut tokens = tokens.into_iter().peekable();
    while let Some(token) = tokens.next() {
        if item.tokens.is_empty() && is_punct(&token, '#') {
            let is_inner = tokens.next_if(|next| is_punct(next, '!')).is_some();
            if let Some(TokenTree::Group(attribute)) = tokens.next().filter(|_| !is_inner) {
                item.attributes.push(attribute.stream());
            }
        } else if item.tokens.is_empty() && is_word(&token, "pub") {
            item.is_public = true;
            tokens.next_if(|next| group(next, Delimiter::Parenthesis).is_some());
        } else {
            let is_last = is_punct(&token, ';')
                || (group(&token, Delimiter::Brace).is_some() && !item.starts_with("use"));
            item.tokens.push(token);
            if is_last {
                items.push(std::mem::take(&mut item));
            }
        }
    }
    items.push(item);
    items
}

impl Item {
    pub(super) fn starts_with(&self, word: &str) -> bool {
        self.tokens.first().is_some_and(|first| is_word(first, word))
    }

    /// What is between its braces.
    pub(super) fn body(&self) -> Option<TokenStream> {
        group(self.tokens.last()?, Delimiter::Brace).map(Group::stream)
    }

    /// The items between its braces.
    pub fn inner_items(&self) -> Vec<Self> {
        self.body().map_or_else(Vec::new, split)
    }

    /// The item's tokens before any braces.
    pub fn head(&self) -> TokenStream {
        self.tokens
            .iter()
            .take_while(|token| group(token, Delimiter::Brace).is_none())
            .cloned()
            .collect()
    }

    pub(super) fn is_macro_call(&self) -> bool {
        matches!(&self.tokens[..], [.., bang, _] if is_punct(bang, '!'))
    }

    pub fn declaration(&self) -> Declaration {
        let leading = self.tokens.iter().map_while(|token| match token {
            TokenTree::Ident(word) => Some(word.unraw().to_string()),
            _ => None,
        });
        let words: Vec<_> = leading.collect();
        match words.iter().map(String::as_str).collect::<Vec<_>>()[..] {
            [.., "fn", name] => Declaration::Function(name.into()),
            ["const" | "static", .., name] => Declaration::Value(name.into()),
            ["mod", name] => Declaration::Module(name.into()),
            ["struct" | "enum", name, ..] => Declaration::Type(name.into()),
            ["impl", ..] => Declaration::Impl,
            ["use", ..] => match syn::parse2::<ItemUse>(self.tokens.iter().cloned().collect()) {
                Ok(item) => Declaration::Imports(imports(&item.tree, Vec::new())),
                Err(_) => Declaration::Other,
            },
            _ => Declaration::Other,
        }
    }

    /// The files that `#[path = "…"]` gives a module, also inside `cfg_attr`.
    pub(super) fn paths(&self) -> Vec<String> {
        self.attributes.iter().cloned().flat_map(paths_in).collect()
    }
}

fn paths_in(attribute: TokenStream) -> Vec<String> {
    let (tokens, mut paths) = (Vec::from_iter(attribute), Vec::new());
    for (index, token) in tokens.iter().enumerate() {
        match (token, tokens.get(index + 2)) {
            (TokenTree::Group(group), _) => paths.extend(paths_in(group.stream())),
            (_, Some(value)) if is_word(token, "path") => {
                paths.extend(syn::parse2::<LitStr>(value.clone().into()).map(|path| path.value()));
            }
            _ => {}
        }
    }
    paths
}

/// The imports of a tree that follows `path`.
fn imports(tree: &UseTree, mut path: Vec<String>) -> Vec<Import> {
    let (last, rename) = match tree {
        UseTree::Path(step) => {
            path.push(step.ident.unraw().to_string());
            return imports(&step.tree, path);
        }
        UseTree::Group(group) => {
            return group.items.iter().flat_map(|tree| imports(tree, path.clone())).collect();
        }
        UseTree::Glob(_) => return vec![Import { name: None, path }],
        UseTree::Name(name) => (&name.ident, None),
        UseTree::Rename(rename) => (&rename.ident, Some(rename.rename.unraw().to_string())),
    };
    if last != "self" {
        path.push(last.unraw().to_string());
    }
    vec![Import { name: rename.or_else(|| path.last().cloned()), path }]
}

/// Whether any attribute among the tokens, however deep, has this word.
pub fn has_attribute(tokens: TokenStream, word: &str) -> bool {
    let mut follows_hash = false;
    for token in tokens {
        let is_found = match &token {
            TokenTree::Group(group) if follows_hash => mentions(group.stream(), word),
            TokenTree::Group(group) => has_attribute(group.stream(), word),
            _ => false,
        };
        if is_found {
            return true;
        }
        follows_hash = is_punct(&token, '#') || (follows_hash && is_punct(&token, '!'));
    }
    false
}
