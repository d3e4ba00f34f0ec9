//! Finding the types, the functions and the templates in a file of Rust.

use std::mem;
use std::path::Path;
use std::sync::Arc;

use mustache_input::{Data, Invocation, Item, Problems, Remote, Settings};
use proc_macro2::{TokenStream, TokenTree};
use syn::punctuated::Punctuated;
use syn::spanned::Spanned;
use syn::visit::{self, Visit};
use syn::{Attribute, DeriveInput, Signature, Token, Visibility};

use super::items::{declared, docs, location, page, pages_of, parameters, unread, written};
use super::{Access, Crate, Declarations, Declared, Function, Module, Name, Role, Type, Value};

/// `None` if the text does not parse. `defaults` are the options of the crate.
pub(super) fn read(
    file: &Path,
    text: &str,
    owner: &Crate,
    defaults: &Settings,
) -> Option<Declarations> {
    let syntax = syn::parse_str::<syn::File>(text).ok()?;
    let module = module(file, owner.module_path(file), &syntax.items);
    let mut reader = Reader { owner, defaults, module, found: Declarations::default() };
    reader.visit_file(&syntax);
    Some(reader.found)
}

fn module(file: &Path, path: Vec<String>, items: &[syn::Item]) -> Arc<Module> {
    /// The imports of a module, with those of its functions.
    struct Uses<'a>(Vec<&'a syn::UseTree>);

    impl<'a> Visit<'a> for Uses<'a> {
        fn visit_item_use(&mut self, item: &'a syn::ItemUse) {
            self.0.push(&item.tree);
        }

        fn visit_item_mod(&mut self, _: &'a syn::ItemMod) {}
    }

    let mut uses = Uses(Vec::new());
    items.iter().for_each(|item| uses.visit_item(item));
    Arc::new(Module::new(file.into(), path, &uses.0))
}

struct Reader<'r> {
    owner: &'r Crate,
    defaults: &'r Settings,
    module: Arc<Module>,
    found: Declarations,
}

impl<'a> Visit<'a> for Reader<'_> {
    fn visit_item_mod(&mut self, item: &'a syn::ItemMod) {
        let Some((_, items)) = &item.content else { return };
        let path = [&self.module.path[..], &[item.ident.to_string()]].concat();
        let inner = module(&self.module.file, path, items);
        let outer = mem::replace(&mut self.module, inner);
        visit::visit_item_mod(self, item);
        self.module = outer;
    }

    fn visit_item_struct(&mut self, item: &'a syn::ItemStruct) {
        self.add_type(&item.clone().into());
    }

    fn visit_item_enum(&mut self, item: &'a syn::ItemEnum) {
        self.add_type(&item.clone().into());
    }

    fn visit_item_type(&mut self, alias: &'a syn::ItemType) {
        self.found.types.push(Declared {
            name: alias.ident.to_string(),
            module: Arc::clone(&self.module),
            parameters: parameters(&alias.generics),
            access: Access::Always,
            names: Vec::new(),
            flattened: Vec::new(),
            inner: Some(Type::read(&alias.ty, &self.module)),
        });
    }

    fn visit_item_fn(&mut self, function: &'a syn::ItemFn) {
        self.add_function((&function.attrs, &function.vis, &function.sig), None);
        visit::visit_item_fn(self, function);
    }

    fn visit_item_impl(&mut self, block: &'a syn::ItemImpl) {
        let owner = Type::read(&block.self_ty, &self.module);
        for item in &block.items {
            if let syn::ImplItem::Fn(method) = item {
                self.add_function((&method.attrs, &method.vis, &method.sig), Some(owner.name()));
            }
        }
        visit::visit_item_impl(self, block);
    }

    fn visit_macro(&mut self, call: &'a syn::Macro) {
        let name = call.path.segments.last().map(|last| last.ident.to_string());
        self.add_macro(&name.unwrap_or_default(), call.tokens.clone());
    }
}

impl Reader<'_> {
    fn add_type(&mut self, input: &DeriveInput) {
        let Some(role) = self.derived_role(&input.attrs) else {
            return self.found.types.push(unread(input, &self.module));
        };
        let item = Item::read_with(input, role, self.defaults.clone(), &mut Problems::default());
        let declared = declared(&item, &self.module, Access::Always);
        self.found.pages.extend(pages_of(&item, &declared));
        self.found.types.push(declared);
    }

    /// Which of our derives a type has. Other engines have a `Template` too.
    fn derived_role(&self, attributes: &[Attribute]) -> Option<mustache_input::Role> {
        let lists = attributes.iter().filter(|attribute| attribute.path().is_ident("derive"));
        let paths = lists.filter_map(|list| {
            list.parse_args_with(Punctuated::<syn::Path, Token![,]>::parse_terminated).ok()
        });
        paths.flatten().find_map(|path| {
            let path: Vec<_> = path.segments.iter().map(|it| it.ident.to_string()).collect();
            let path = self.module.imported(&path).unwrap_or(path);
            match path.last()?.as_str() {
                _ if self.owner.foreign_crates.contains(&path[0]) => None,
                "Template" => Some(mustache_input::Role::Template),
                "Context" => Some(mustache_input::Role::Context),
                _ => None,
            }
        })
    }

    fn add_function(
        &mut self,
        (attributes, visibility, signature): (&[Attribute], &Visibility, &Signature),
        owner: Option<&str>,
    ) {
        let value = match &signature.output {
            syn::ReturnType::Type(_, ty) => Value::Typed(Type::read(ty, &self.module)),
            syn::ReturnType::Default => Value::Unknown,
        };
        let name = Name {
            detail: written(signature.span()),
            docs: docs(attributes),
            location: Some(location(signature.ident.span(), &self.module)),
            ..Name::new(
                syn::ext::IdentExt::unraw(&signature.ident).to_string(),
                Role::Filter,
                value,
            )
        };
        self.found.functions.push(Function {
            name,
            module: Arc::clone(&self.module),
            owner: owner.map(String::from),
            is_public: !matches!(visibility, Visibility::Inherited),
        });
    }

    fn add_macro(&mut self, name: &str, tokens: TokenStream) {
        match name {
            "remote" => self.add_list(tokens),
            "mustache" | "try_mustache" | "fragment" => {
                self.add_invocation(tokens.clone(), name == "fragment");
                self.add_macros_in(tokens);
            }
            _ => self.add_macros_in(tokens),
        }
    }

    /// Ours may be an argument of another macro, as in `print!("{}", mustache!(…))`.
    fn add_macros_in(&mut self, tokens: TokenStream) {
        let tokens: Vec<_> = tokens.into_iter().collect();
        for end in 1..=tokens.len() {
            match &tokens[..end] {
                [.., TokenTree::Ident(name), TokenTree::Punct(mark), TokenTree::Group(group)]
                    if mark.as_char() == '!' =>
                {
                    self.add_macro(&name.to_string(), group.stream());
                }
                [.., TokenTree::Group(group)] => self.add_macros_in(group.stream()),
                _ => {}
            }
        }
    }

    fn add_list(&mut self, tokens: TokenStream) {
        let Ok(list) = syn::parse2::<Remote>(tokens) else { return };
        for (_, item) in list.items_with(self.defaults.clone(), &mut Problems::default()) {
            let Ok(real) = syn::parse2(item.ty.clone()) else { continue };
            let access = Access::Listed {
                marker: list.marker.to_string(),
                real: Type::read(&real, &self.module),
            };
            self.found.types.push(declared(&item, &self.module, access));
        }
    }

    fn add_invocation(&mut self, tokens: TokenStream, is_fragment: bool) {
        let Invocation { settings, data } =
            Invocation::read_with(tokens, self.defaults.clone(), &mut Problems::default());
        let named = |(name, _): &(syn::LitStr, _)| Name {
            location: Some(location(name.span(), &self.module)),
            ..Name::new(name.value(), Role::Field, Value::Unknown)
        };
        let mut contexts = Vec::from_iter(is_fragment.then_some(Value::Unknown));
        contexts.push(match &data {
            Data::Named(values) => Value::Fields(values.iter().map(named).collect()),
            Data::Context(_) => Value::Unknown,
        });
        self.found.pages.extend(page(settings.main.as_ref(), &settings, contexts, &self.module));
    }
}
