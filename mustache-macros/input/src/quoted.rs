//! What a constant in quotes stands for. `Cargo.toml` has no other way to give a path or a call.

use std::path::Path;

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::ext::IdentExt;
use syn::{Expr, ExprLit, Lit, LitStr, parse_quote};

use super::Settings;
use super::sources::{Declaration, Item, scope_around};
use super::spelling::is_word;

impl Settings {
    pub(super) fn constant_in_quotes(&self, text: &LitStr) -> Expr {
        let (spelt, is_in_manifest) = (text.value(), self.library.is_some());
        let is_in_capitals =
            spelt.contains(char::is_uppercase) && !spelt.contains(char::is_lowercase);
        match (text.parse::<Ident>(), text.parse()) {
            (Ok(word), _) if is_in_manifest && is_in_capitals => parse_quote!(#word),
            // `"Home"` is a text, unless a value has that name. An import then hides the constant here.
            (Ok(word), _) => {
                let local =
                    (!is_in_manifest).then(|| local_import(&word, &self.options.root)).flatten();
                match local {
                    Some(import) => {
                        parse_quote!(*{ const __item: &__mustache::str = #text; { #import &__item } })
                    }
                    None => {
                        parse_quote!(*{ const #word: &__mustache::str = #text; { use self::*; &#word } })
                    }
                }
            }
            (_, Ok(code @ (Expr::Macro(_) | Expr::Lit(ExprLit { lit: Lit::Str(_), .. })))) => code,
            (_, Ok(code)) if spelt.contains("::") => code,
            _ => parse_quote!(#text),
        }
    }
}

/// An import as `__item` of what a block around the macro has under a name. No glob reaches that.
fn local_import(word: &Ident, package: &Path) -> Option<TokenStream> {
    let (scope, name) = (scope_around(package)?, word.unraw().to_string());
    let has_name = |item: &&Item| match item.declaration() {
        Declaration::Value(own) => own == name,
        Declaration::Imports(imports) => {
            imports.iter().any(|import| import.name.as_ref() == Some(&name))
        }
        _ => false,
    };
    let mut blocks = scope.outwards().take_while(|scope| !scope.is_module());
    let block = blocks.find(|block| block.items.iter().any(|item| has_name(&item)))?;
    let is_condition = |attribute: &&TokenStream| {
        TokenStream::clone(attribute).into_iter().next().is_some_and(|first| is_word(&first, "cfg"))
    };
    let import = |item: &Item| {
        let conditions = item.attributes.iter().filter(is_condition);
        quote!(#(#[#conditions])* use #word as __item;)
    };
    Some(block.items.iter().filter(has_name).map(import).collect())
}
