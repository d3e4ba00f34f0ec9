//! The arguments of `mustache!` and `fragment!`.

use proc_macro2::{Span, TokenStream};
use syn::parse::{ParseStream, Parser};
use syn::{Expr, LitStr, Token, parenthesized};

use super::options::Place;
use super::{Settings, TemplateLiteral, defaults, list};
use crate::Problems;

syn::custom_keyword!(template);

pub struct Invocation {
    pub settings: Settings,
    pub data: Data,
}

pub enum Data {
    /// `name = value, …`, or nothing.
    Named(Vec<(LitStr, Expr)>),
    Context(Box<Expr>),
}

impl Invocation {
    pub fn read(tokens: TokenStream, problems: &mut Problems) -> Self {
        Self::read_with(tokens, defaults::of_crate(problems), problems)
    }

    /// Reads one whose options add to `settings`.
    pub fn read_with(tokens: TokenStream, mut settings: Settings, problems: &mut Problems) -> Self {
        let arguments = |input: ParseStream<'_>| {
            read_template(input, &mut settings, problems)?;
            if !input.is_empty() {
                input.parse::<Token![,]>()?;
            }
            read_data(input)
        };
        let data = arguments.parse2(tokens);
        let data = problems.check(data).unwrap_or(Data::Named(Vec::new()));
        let finished = settings.finish(Span::call_site(), problems.count() == 0);
        problems.check(finished);
        if let Data::Named(values) = &data {
            settings.options.root_names = values.iter().map(|(name, _)| name.value()).collect();
            settings.options.are_root_names_certain = true;
            settings.options.are_root_names_complete = true;
        }
        Self { settings, data }
    }
}

fn read_template(
    input: ParseStream<'_>,
    settings: &mut Settings,
    problems: &mut Problems,
) -> syn::Result<()> {
    if input.peek(LitStr) {
        settings.main = Some(TemplateLiteral::Source(input.parse()?));
    } else if input.parse::<Option<template>>()?.is_some() {
        let content;
        parenthesized!(content in input);
        list::read(vec![content.parse()?], &Place::Macro.names(), problems, |key, input| {
            settings.read(Place::Macro, key, input)
        });
    } else {
        return Err(input.error(
            r#"expected a string literal, or options such as `template(path = "page.mustache")`"#,
        ));
    }
    Ok(())
}

fn read_data(input: ParseStream<'_>) -> syn::Result<Data> {
    const MIXED: &str = "give either one context or only named values, as in `name = value`";

    let is_named = |input: ParseStream<'_>| {
        let ahead = input.fork();
        list::name(&ahead).is_ok() && ahead.peek(Token![=]) && !ahead.peek(Token![==])
    };
    if !input.is_empty() && !is_named(input) {
        let context = input.parse()?;
        input.parse::<Option<Token![,]>>()?;
        return if input.is_empty() { Ok(Data::Context(context)) } else { Err(input.error(MIXED)) };
    }
    let mut values: Vec<(LitStr, Expr)> = Vec::new();
    while !input.is_empty() {
        if !is_named(input) {
            return Err(input.error(MIXED));
        }
        let name = list::name(input)?;
        if values.iter().any(|(other, _)| other.value() == name.value()) {
            return Err(syn::Error::new(name.span(), format!("`{}` is given twice", name.value())));
        }
        values.push((name, list::value(input)?));
        if !input.is_empty() {
            input.parse::<Token![,]>()?;
        }
    }
    Ok(Data::Named(values))
}
