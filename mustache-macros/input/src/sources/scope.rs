//! A module or a block, with its items.

use std::fs;
use std::iter;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use proc_macro2::{TokenStream, TokenTree};

use super::item::{self, Declaration, Item};
use crate::spelling::is_word;

/// A module or a block.
pub struct Scope {
    pub items: Vec<Item>,
    pub sort: Sort,
    /// `None` for a crate root, and for a file that no known `mod` leads to.
    pub parent: Option<Rc<Scope>>,
    pub(super) place: ModulePlace,
}

/// What a [`Scope`] is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sort {
    CrateRoot,
    Module,
    Block,
    /// The rules of a `macro_rules!`, whose names are resolved wherever it is used.
    MacroRules,
}

/// Where a module is, and where Rust looks for the files of its children.
#[derive(Clone)]
pub(super) struct ModulePlace {
    pub(super) file: PathBuf,
    /// Where `mod name;` is sought.
    pub(super) folder: PathBuf,
    /// Where a `#[path]` starts.
    path_folder: PathBuf,
}

impl ModulePlace {
    /// The place of a crate root, a `mod.rs`, or a file that `#[path]` names.
    pub(super) fn owning_its_folder(file: PathBuf) -> Self {
        let folder = file.with_file_name("");
        Self { file, path_folder: folder.clone(), folder }
    }
}

/// A module that is declared, and not yet read.
pub(super) struct Child {
    pub(super) name: String,
    pub(super) place: ModulePlace,
    /// `None` if it has a file of its own.
    pub(super) body: Option<TokenStream>,
}

/// The tokens of a file. `proc_macro2` would first lex the text itself, unoptimised.
pub fn lex(text: &str) -> Option<TokenStream> {
    let text = text.trim_start_matches('\u{feff}');
    match proc_macro::is_available() {
        true => text.parse::<proc_macro::TokenStream>().map(TokenStream::from).ok(),
        false => text.parse().ok(),
    }
}

fn read(file: &Path) -> Option<TokenStream> {
    lex(&fs::read_to_string(file).ok()?)
}

impl Scope {
    pub(super) fn new(
        tokens: TokenStream,
        sort: Sort,
        parent: Option<Rc<Self>>,
        place: ModulePlace,
    ) -> Rc<Self> {
        Rc::new(Self { items: item::split(tokens), sort, parent, place })
    }

    pub fn crate_root(file: &Path) -> Option<Rc<Self>> {
        let place = ModulePlace::owning_its_folder(file.canonicalize().ok()?);
        Some(Self::new(read(file)?, Sort::CrateRoot, None, place))
    }

    /// The scope and those around it, innermost first.
    pub fn outwards(self: &Rc<Self>) -> impl Iterator<Item = &Rc<Self>> {
        iter::successors(Some(self), |scope| scope.parent.as_ref())
    }

    pub fn is_module(&self) -> bool {
        matches!(self.sort, Sort::CrateRoot | Sort::Module)
    }

    /// The modules with this name, of which `cfg` may choose one.
    pub fn modules_named(self: &Rc<Self>, name: &str) -> Vec<Rc<Self>> {
        let named = self.children().into_iter().filter(|child| child.name == name);
        named.filter_map(|child| self.open(child)).collect()
    }

    pub(super) fn open(self: &Rc<Self>, child: Child) -> Option<Rc<Self>> {
        let tokens = child.body.or_else(|| read(&child.place.file))?;
        Some(Self::new(tokens, Sort::Module, Some(Rc::clone(self)), child.place))
    }

    /// The modules that it declares, also inside a macro such as `cfg_if!`.
    pub(super) fn children(&self) -> Vec<Child> {
        self.items.iter().flat_map(|item| self.children_by(item, item.is_macro_call())).collect()
    }

    fn children_by(&self, item: &Item, is_in_macro: bool) -> Vec<Child> {
        if item.starts_with("mod")
            && let Declaration::Module(name) = item.declaration()
        {
            let places = self.places_of(item, &name).into_iter();
            return places
                .map(|place| Child { name: name.clone(), place, body: item.body() })
                .collect();
        }
        let inner = if is_in_macro { item.inner_items() } else { Vec::new() };
        inner.iter().flat_map(|item| self.children_by(item, true)).collect()
    }

    /// Where the module of a `mod` item may be.
    fn places_of(&self, item: &Item, name: &str) -> Vec<ModulePlace> {
        let ModulePlace { file, folder, path_folder } = &self.place;
        let (mut given, folder) =
            (item.paths().into_iter().map(|path| path_folder.join(path)), folder.join(name));
        if item.body().is_some() {
            let folder = given.next().unwrap_or(folder);
            return vec![ModulePlace { file: file.clone(), path_folder: folder.clone(), folder }];
        }
        let owners =
            given.chain([folder.join("mod.rs")]).filter_map(|file| file.canonicalize().ok());
        let mut places: Vec<_> = owners.map(ModulePlace::owning_its_folder).collect();
        if let Ok(file) = folder.with_extension("rs").canonicalize() {
            places.push(ModulePlace { folder, ..ModulePlace::owning_its_folder(file) });
        }
        places
    }

    /// The innermost scope that has the word `marker`, which is somewhere in this one.
    pub(super) fn narrowed_to(self: Rc<Self>, marker: &str) -> Rc<Self> {
        for item in &self.items {
            for token in &item.tokens {
                if is_word(token, marker) {
                    return Rc::clone(&self);
                }
                let TokenTree::Group(group) = token else { continue };
                // rustc prints the tokens much sooner than a macro can walk them.
                if !group.to_string().contains(marker) {
                    continue;
                }
                let (sort, place) = match item.declaration() {
                    Declaration::Module(name) => {
                        (Sort::Module, self.places_of(item, &name).remove(0))
                    }
                    _ if item.starts_with("macro_rules") => (Sort::MacroRules, self.place.clone()),
                    _ => (Sort::Block, self.place.clone()),
                };
                return Self::new(group.stream(), sort, Some(Rc::clone(&self)), place)
                    .narrowed_to(marker);
            }
        }
        self
    }
}
