//! The list of `remote!`. Each type in it is read as the input of a derive.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::parse::{Parse, ParseStream};
use syn::spanned::Spanned;
use syn::{Attribute, Data, DeriveInput, GenericArgument, GenericParam, Path, Token, Visibility};

use super::options::Place;
use super::spelling::{is_primitive, name_of};
use super::{Item, Role, Settings, defaults, list};
use crate::Problems;

pub struct Remote {
    attributes: Vec<Attribute>,
    pub visibility: Visibility,
    pub marker: Ident,
    types: Vec<Listed>,
}

struct Listed {
    /// The item has the last part of the path as its name.
    input: DeriveInput,
    /// The whole path, with its generic arguments.
    ty: TokenStream,
}

impl Remote {
    /// The attributes of the marker that are not ours.
    pub fn other_attributes(&self) -> impl Iterator<Item = &Attribute> {
        self.attributes.iter().filter(|attribute| !list::is_ours(attribute))
    }

    /// Each type, with the `#[cfg]`s that it is under.
    pub fn items(&self, problems: &mut Problems) -> Vec<(Vec<&Attribute>, Item<'_>)> {
        self.items_with(defaults::of_crate(problems), problems)
    }

    /// The same, where the list's attributes add to `settings`.
    pub fn items_with(
        &self,
        settings: Settings,
        problems: &mut Problems,
    ) -> Vec<(Vec<&Attribute>, Item<'_>)> {
        let (settings, mut items) =
            (self.settings(settings, problems), Vec::<(Vec<_>, Item<'_>)>::new());
        for Listed { input, ty } in &self.types {
            let conditions: Vec<_> =
                self.attributes.iter().chain(&input.attrs).filter(is_condition).collect();
            if conditions.is_empty()
                && items.iter().any(|(_, it)| it.ty.to_string() == ty.to_string())
            {
                problems.add(input.ident.span(), format!("`{}` is listed twice", input.ident));
                continue;
            }
            for condition in inner_attributes(&input.data).into_iter().filter(is_condition) {
                problems.add(
                    condition.path().span(),
                    "`cfg` only works on a whole type: list it once for each case",
                );
            }
            let mut item = Item::read_with(input, Role::Context, settings.clone(), problems);
            item.shape.mark_listed();
            items.push((conditions, Item { ty: ty.clone(), marker: Some(&self.marker), ..item }));
        }
        items
    }

    fn settings(&self, mut settings: Settings, problems: &mut Problems) -> Settings {
        let known = Place::Context.names();
        let lists = list::in_attributes(&self.attributes, problems);
        list::read(lists, &known, problems, |key, input| settings.read(Place::Context, key, input));
        settings.add_list(self.marker.clone().into());
        settings
    }
}

fn is_condition(attribute: &&Attribute) -> bool {
    attribute.path().is_ident("cfg")
}

/// The attributes of the fields and the variants.
fn inner_attributes(data: &Data) -> Vec<&Attribute> {
    fn of(fields: &syn::Fields) -> impl Iterator<Item = &Attribute> {
        fields.iter().flat_map(|field| &field.attrs)
    }
    match data {
        Data::Struct(data) => of(&data.fields).collect(),
        Data::Enum(data) => {
            data.variants.iter().flat_map(|it| it.attrs.iter().chain(of(&it.fields))).collect()
        }
        Data::Union(_) => Vec::new(),
    }
}

impl Parse for Remote {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let (attributes, visibility) = (input.call(Attribute::parse_outer)?, input.parse()?);
        if !input.peek(syn::Ident) || !input.peek2(Token![;]) {
            return Err(input.error("start the list with a name for its marker, as in `pub Db;`"));
        }
        let (marker, mut types) = (input.parse()?, Vec::new());
        input.parse::<Token![;]>()?;
        while !input.is_empty() {
            types.push(input.parse()?);
        }
        Ok(Self { attributes, visibility, marker, types })
    }
}

impl Parse for Listed {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let attributes = input.call(Attribute::parse_outer)?;
        input.parse::<Visibility>()?;
        if !input.peek(Token![struct]) && !input.peek(Token![enum]) {
            return Err(
                input.error("expected `struct` or `enum`, as in `struct db::Row { id: u32 }`")
            );
        }
        let keyword: proc_macro2::TokenTree = input.parse()?;
        let path = type_path(input)?;
        let (parameters, arguments) = generics(input)?;
        let (name, body) = (path.segments.last().map(|last| &last.ident), body(input)?);
        let input = syn::parse2(quote!(#(#attributes)* #keyword #name <#(#parameters),*> #body))?;
        let ty = if arguments.is_empty() { quote!(#path) } else { quote!(#path<#(#arguments),*>) };
        Ok(Self { input, ty })
    }
}

/// A path, up to its generics.
fn type_path(input: ParseStream<'_>) -> syn::Result<Path> {
    let mut tokens = TokenStream::new();
    let is_end = || input.peek(Token![<]) || (input.peek(Token![::]) && input.peek3(Token![<]));
    let is_part = || {
        input.peek(Token![::])
            || (input.peek(<Ident as syn::ext::IdentExt>::peek_any) && !input.peek(Token![where]))
    };
    while is_part() && !is_end() {
        match input.parse::<Option<Token![::]>>()? {
            Some(colons) => colons.to_tokens(&mut tokens),
            None => input.parse::<proc_macro2::TokenTree>()?.to_tokens(&mut tokens),
        }
    }
    if tokens.is_empty() { input.parse() } else { syn::parse2(tokens) }
}

/// The parameters that `<T: Bound, chrono::Utc>` declares, and all its arguments. After `::` none is a parameter.
fn generics(input: ParseStream<'_>) -> syn::Result<(Vec<GenericParam>, Vec<TokenStream>)> {
    let (mut parameters, mut arguments) = (Vec::new(), Vec::new());
    let may_declare = input.parse::<Option<Token![::]>>()?.is_none();
    if input.parse::<Option<Token![<]>>()?.is_none() {
        return Ok((parameters, arguments));
    }
    while input.parse::<Option<Token![>]>>()?.is_none() {
        if may_declare && is_parameter(input) {
            let parameter = input.parse()?;
            arguments.push(match &parameter {
                GenericParam::Lifetime(own) => own.lifetime.to_token_stream(),
                GenericParam::Type(own) => own.ident.to_token_stream(),
                GenericParam::Const(own) => own.ident.to_token_stream(),
            });
            parameters.push(parameter);
        } else {
            arguments.push(input.parse::<GenericArgument>()?.to_token_stream());
        }
        if !input.peek(Token![>]) {
            input.parse::<Token![,]>()?;
        }
    }
    Ok((parameters, arguments))
}

fn is_parameter(input: ParseStream<'_>) -> bool {
    match input.fork().parse() {
        Ok(GenericArgument::Lifetime(lifetime)) => lifetime.ident != "static",
        Ok(GenericArgument::Type(ty)) => {
            !is_primitive(&ty) && name_of(&ty).is_some_and(|name| name != "String")
        }
        Ok(GenericArgument::Const(_)) => false,
        _ => true,
    }
}

/// What follows the generics, up to its braces or its semicolon.
fn body(input: ParseStream<'_>) -> syn::Result<TokenStream> {
    let mut tokens = TokenStream::new();
    loop {
        let is_last = input.peek(syn::token::Brace) || input.peek(Token![;]);
        input.parse::<proc_macro2::TokenTree>()?.to_tokens(&mut tokens);
        if is_last {
            return Ok(tokens);
        }
    }
}
