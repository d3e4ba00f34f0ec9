//! Small rewrites of the types and generics that users wrote.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{
    GenericArgument, GenericParam, Generics, Lifetime, PathArguments, Type, TypeParamBound,
    WherePredicate, parse_quote,
};

use mustache_input::spelling::{is_word, mentions, name_of, rewrite, without_self};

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

/// The generics with `Context` on each parameter that is `used` and has no bound of its own.
/// Without a bound nothing could read it at run time.
pub(super) fn with_context_bounds(generics: &Generics, used: &[TokenStream]) -> Generics {
    let is_trait = |bound: &TypeParamBound| {
        matches!(bound, TypeParamBound::Trait(_)) && !mentions(bound.to_token_stream(), "Sized")
    };
    let predicates = || generics.where_clause.iter().flat_map(|clause| &clause.predicates);
    let mut bounded = generics.clone();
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
            let clause = bounded.make_where_clause();
            clause.predicates.push(parse_quote!(#ident: __mustache::Context));
        }
    }
    bounded
}

/// Whether it `mentions` a name, but not as the end of a path, where it is some other module's type.
pub(super) fn mentions_unqualified(tokens: TokenStream, name: &str) -> bool {
    let is_colon =
        |token: &TokenTree| matches!(token, TokenTree::Punct(punct) if punct.as_char() == ':');
    let qualified =
        rewrite(tokens, &|before, _, _| before.is_some_and(is_colon).then(TokenStream::new));
    mentions(qualified, name)
}

/// The type parameters that are not `?Sized`.
pub(super) fn sized_parameters(generics: &Generics) -> Vec<Ident> {
    let is_relaxed = |bound: &TypeParamBound| bound.to_token_stream().to_string().starts_with('?');
    let predicates = || generics.where_clause.iter().flat_map(|clause| &clause.predicates);
    let is_sized = |parameter: &&syn::TypeParam| {
        let relaxes = |predicate: &WherePredicate| {
            matches!(predicate, WherePredicate::Type(predicate)
                if name_of(&predicate.bounded_ty) == Some(&parameter.ident)
                    && predicate.bounds.iter().any(is_relaxed))
        };
        !parameter.bounds.iter().any(is_relaxed) && !predicates().any(relaxes)
    };
    generics.type_params().filter(is_sized).map(|parameter| parameter.ident.clone()).collect()
}

/// The generics of `own_type` for another struct: without defaults, and with `Self` spelt out.
pub(super) fn for_declaration(generics: &Generics, own_type: &TokenStream) -> Generics {
    if generics.params.is_empty() && generics.where_clause.is_none() {
        return Generics::default();
    }
    let (parameters, _, bounds) = generics.split_for_impl();
    let (parameters, bounds) =
        (without_self(&parameters, own_type), without_self(&bounds, own_type));
    let declared = syn::parse2::<syn::DeriveInput>(quote!(struct Other #parameters #bounds;));
    declared.map_or_else(|_| generics.clone(), |declared| declared.generics)
}

/// The items of `impl Iterator` and its like. They are `impl Sized` if it does not name them.
pub(super) fn iterator_item(ty: &Type) -> Option<TokenStream> {
    let Type::ImplTrait(opaque) = ty else { return None };
    let iterator = opaque.bounds.iter().find_map(|bound| match bound {
        TypeParamBound::Trait(bound) => {
            bound.path.segments.last().filter(|last| last.ident.to_string().ends_with("Iterator"))
        }
        _ => None,
    })?;
    Some(match &iterator.arguments {
        PathArguments::AngleBracketed(arguments) => match arguments.args.first() {
            Some(GenericArgument::AssocType(item)) => item.ty.to_token_stream(),
            _ => quote!(impl Sized),
        },
        _ => quote!(impl Sized),
    })
}

/// A method's return type with its elided lifetimes spelt out as [`borrow`].
pub(super) fn borrowing(ty: TokenStream) -> TokenStream {
    let lifetime = borrow();
    rewrite(ty, &|before, token, after| match token {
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
