//! The options `filters` and `constants`, which give templates expressions of Rust by name.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Expr, ExprLit, ExprPath, Lit, LitStr, Path, Token, parenthesized};

use super::functions::Resolver;
use super::{Settings, list};

impl Settings {
    /// Nothing, `= false` or `(money, date = util::date, text::*)`.
    pub(super) fn read_filters(&mut self, input: ParseStream<'_>) -> syn::Result<()> {
        let mut filters = self.options.filters.take().unwrap_or_default();
        if !input.peek(syn::token::Paren) {
            self.options.filters = list::flag(input)?.then_some(filters);
            return Ok(());
        }
        let content;
        parenthesized!(content in input);
        for entry in content.parse_terminated(filter, Token![,])? {
            match entry {
                FilterEntry::Module(mut path) => {
                    self.library.iter().for_each(|library| library.resolve(&mut path));
                    let module = self.spell_module(&path);
                    self.options.filter_modules.push(module);
                }
                FilterEntry::Function(name, function) => {
                    self.claim("filter", &name)?;
                    self.filter_paths.insert(name.value(), parts(&function).unwrap_or_default());
                    filters.insert(name.value(), self.spell(*function));
                }
            }
        }
        self.options.filters = Some(filters);
        Ok(())
    }

    /// The parts of the path of a listed filter, unless it has generic arguments.
    pub fn filter_path(&self, name: &str) -> Option<&[String]> {
        self.filter_paths.get(name).map(Vec::as_slice)
    }

    /// The names of the filters that are known not to be generic.
    pub fn plain_filters(&self) -> Vec<String> {
        if self.filter_paths.is_empty() {
            return Vec::new();
        }
        let mut resolver = Resolver::new(&self.options.root);
        let plain = self.filter_paths.iter().filter(|(_, path)| resolver.is_plain(path));
        plain.map(|(name, _)| name.clone()).collect()
    }

    /// `(version = VERSION, LIMIT, most = 20)`
    pub(super) fn read_constants(&mut self, input: ParseStream<'_>) -> syn::Result<()> {
        let content;
        parenthesized!(content in input);
        for (name, value) in content.parse_terminated(named, Token![,])? {
            self.claim("constant", &name)?;
            let quoted = string(&value).map(|text| self.constant_in_quotes(text));
            let value = self.spell(quoted.unwrap_or(value));
            self.options.constants.insert(name.value(), value);
        }
        Ok(())
    }

    /// The text by which generated code reaches an expression.
    fn spell(&mut self, mut value: Expr) -> String {
        if let Some(library) = &self.library {
            first_path(&mut value).into_iter().for_each(|path| library.resolve(path));
        }
        let code = if matches!(value, Expr::Path(_)) { quote!(#value) } else { quote!((#value)) };
        let (number, spelt) = (self.given.len(), code.to_string());
        let alias = match self.library {
            // No span can point into the manifest, but rustc names the macro that an error is in.
            Some(_) => format_ident!("path_{number}_of_the_mustache_table_in_Cargo_toml"),
            // Text cannot spell `$crate`.
            None if spelt.contains('$') => format_ident!("__path{number}"),
            None => return spelt,
        };
        self.aliases.extend(quote!(macro_rules! #alias { () => { #code } }));
        format!("{alias}!()")
    }

    fn spell_module(&mut self, path: &Path) -> String {
        let spelt = path.to_token_stream().to_string().replace(" :: ", "::");
        if !spelt.contains('$') {
            return spelt;
        }
        let alias = format_ident!("__module{}", self.options.filter_modules.len());
        self.aliases.extend(quote!(use #path as #alias;));
        alias.to_string()
    }

    /// A recursive partial is a function of its own, where `Self` means nothing.
    pub(super) fn spell_out_self(&mut self, own: &Ident) {
        let all = self.options.filters.iter_mut().chain([&mut self.options.constants]);
        for code in all.flat_map(|all| all.values_mut()).filter(|code| code.contains("Self")) {
            if let Ok(tokens) = code.parse::<TokenStream>() {
                *code = super::spelling::without_self(&tokens, &quote!(#own)).to_string();
            }
        }
    }
}

enum FilterEntry {
    Function(LitStr, Box<Expr>),
    Module(Path),
}

fn filter(input: ParseStream<'_>) -> syn::Result<FilterEntry> {
    if module(&input.fork()).is_ok() {
        return module(input).map(FilterEntry::Module);
    }
    if input.peek(LitStr) && !input.peek2(Token![=]) {
        return input.parse::<LitStr>()?.parse_with(filter);
    }
    let (name, function) = named(input)?;
    Ok(match string(&function) {
        Some(text) if text.value().ends_with('*') => FilterEntry::Module(text.parse_with(module)?),
        Some(text) => FilterEntry::Function(name, text.parse()?),
        None => FilterEntry::Function(name, Box::new(function)),
    })
}

/// `text::*`
fn module(input: ParseStream<'_>) -> syn::Result<Path> {
    let mut path = Path { leading_colon: input.parse()?, segments: <_>::default() };
    while path.segments.is_empty() || input.parse::<Option<Token![*]>>()?.is_none() {
        path.segments.push(input.call(Ident::parse_any)?.into());
        input.parse::<Token![::]>()?;
    }
    Ok(path)
}

/// `money`, `util::money` or `price = util::money`
fn named(input: ParseStream<'_>) -> syn::Result<(LitStr, Expr)> {
    if input.peek2(Token![=]) {
        return Ok((list::name(input)?, list::value(input)?));
    }
    let path: ExprPath = input.parse()?;
    let last = path.path.segments.last().ok_or_else(|| input.error("expected a path"))?;
    Ok((LitStr::new(&last.ident.unraw().to_string(), last.ident.span()), Expr::Path(path)))
}

fn string(value: &Expr) -> Option<&LitStr> {
    match value {
        Expr::Lit(ExprLit { lit: Lit::Str(text), .. }) => Some(text),
        Expr::Group(group) => string(&group.expr),
        _ => None,
    }
}

/// The path that an expression is, or calls.
fn first_path(value: &mut Expr) -> Option<&mut Path> {
    match value {
        Expr::Path(path) if path.qself.is_none() => Some(&mut path.path),
        Expr::Call(call) => first_path(&mut call.func),
        _ => None,
    }
}

/// The parts of a path without generic arguments.
fn parts(function: &Expr) -> Option<Vec<String>> {
    match function {
        Expr::Group(group) => parts(&group.expr),
        Expr::Path(ExprPath { qself: None, path, .. }) => path
            .segments
            .iter()
            .map(|part| part.arguments.is_none().then(|| part.ident.unraw().to_string()))
            .collect(),
        _ => None,
    }
}
