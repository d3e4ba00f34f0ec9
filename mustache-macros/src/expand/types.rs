//! Small rewrites of the types and generics that users wrote.

use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{GenericParam, Generics, Lifetime, Type, TypeParamBound, WherePredicate, parse_quote};

/// The lifetime for which a getter borrows its record.
pub(super) fn borrow() -> Lifetime {
    Lifetime::new("'__a", Span::call_site())
}

/// The generics with more parameters, each given as tokens.
pub(super) fn with_parameters(
    generics: &Generics,
    parameters: impl IntoIterator<Item = GenericParam>,
) -> Generics {
    let mut generics = generics.clone();
    for parameter in parameters {
        let place =
            if matches!(parameter, GenericParam::Lifetime(_)) { 0 } else { generics.params.len() };
        generics.params.insert(place, parameter);
    }
    generics
}

/// The generics with `Context` on each parameter that is `used` and has no bound of its own, or
/// `None` if there is no such parameter. Without a bound nothing could read it at run time.
pub(super) fn with_context_bounds(generics: &Generics, used: &[TokenStream]) -> Option<Generics> {
    let is_trait = |bound: &TypeParamBound| {
        matches!(bound, TypeParamBound::Trait(_)) && !mentions(bound.to_token_stream(), "Sized")
    };
    let predicates = || generics.where_clause.iter().flat_map(|clause| &clause.predicates);
    let mut bounded = None;
    for parameter in generics.type_params() {
        let (ident, name) = (&parameter.ident, parameter.ident.to_string());
        let in_clause = predicates().any(|predicate| match predicate {
            WherePredicate::Type(predicate) => {
                mentions(predicate.bounded_ty.to_token_stream(), &name)
                    && predicate.bounds.iter().any(is_trait)
            }
            _ => false,
        });
        let is_read = used
            .iter()
            .any(|ty| mentions(ty.clone(), &name) && !mentions(ty.clone(), "PhantomData"));
        if is_read && !in_clause && !parameter.bounds.iter().any(is_trait) {
            let clause = bounded.get_or_insert_with(|| generics.clone()).make_where_clause();
            clause.predicates.push(parse_quote!(#ident: __mustache::Context));
        }
    }
    bounded
}

pub(super) fn mentions(tokens: TokenStream, name: &str) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Ident(ident) => ident == name,
        TokenTree::Group(group) => mentions(group.stream(), name),
        _ => false,
    })
}

/// The type with `Self` spelt out, for use outside its own implementations.
pub(super) fn without_self(ty: &Type, own_type: &TokenStream) -> TokenStream {
    rewrite(ty.to_token_stream(), &|_, token, _| is_word(token, "Self").then(|| own_type.clone()))
}

/// A method's return type with its elided lifetimes spelt out as [`borrow`].
pub(super) fn borrowing(ty: &Type) -> TokenStream {
    let lifetime = borrow();
    rewrite(ty.to_token_stream(), &|before, token, after| match token {
        TokenTree::Punct(punct) if punct.as_char() == '&' && !is_tick(after) => {
            Some(quote!(&#lifetime))
        }
        _ if is_tick(before) && is_word(token, "_") => Some(lifetime.ident.to_token_stream()),
        // Lifetimes in the arguments of a function type are its own.
        TokenTree::Group(_)
            if before.is_some_and(|word| is_word(word, "Fn") || is_word(word, "fn")) =>
        {
            Some(token.to_token_stream())
        }
        _ => None,
    })
}

fn is_tick(token: Option<&TokenTree>) -> bool {
    matches!(token, Some(TokenTree::Punct(punct)) if punct.as_char() == '\'')
}

fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(ident) if Ident::eq(ident, word))
}

/// What stands for a token, given its neighbours.
type Replace<'a> =
    &'a dyn Fn(Option<&TokenTree>, &TokenTree, Option<&TokenTree>) -> Option<TokenStream>;

fn rewrite(tokens: TokenStream, replace: Replace<'_>) -> TokenStream {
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
