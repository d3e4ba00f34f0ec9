//! Telling which filters are not generic, for the feature `reload`.
//!
//! To let an edit use a filter for the first time, the code must name it without a tag. For a generic
//! one rustc would then ask for its types, and nothing lets a macro ask rustc whether it is one. So
//! this follows the filter's path through the package's modules. A filter that it cannot follow to a
//! plain function asks for a rebuild instead.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::{GenericParam, Signature};

use super::library::Library;
use super::manifest::Manifest;
use super::sources::{Declaration, Import, Item, Scope, Sort, only_root, scope_around};
use super::spelling::{is_word, mentions};

/// The methods of `str` that are not generic, and that a filter is likely to be.
#[rustfmt::skip]
const OF_STR: [&str; 11] = [
    "len", "is_empty", "trim", "trim_start", "trim_end", "to_lowercase", "to_uppercase", "repeat", "lines",
    "split_whitespace", "eq_ignore_ascii_case",
];

/// How many lookups one path may take, since globs can lead in circles.
const LOOKUPS: usize = 100;

/// What a path stands for. It may be several things, in different namespaces or under `cfg`.
enum Meaning {
    PlainFunction,
    Module(Rc<Scope>),
    /// A type, and the scope that declares it.
    Type(String, Rc<Scope>),
    /// A generic function, or anything of which nothing is known.
    Unknown,
}

/// Follows paths from where the macro is.
pub(super) struct Resolver {
    package: PathBuf,
    start: Option<Rc<Scope>>,
    library: Option<Library>,
    lookups_left: usize,
}

impl Resolver {
    pub(super) fn new(package: &Path) -> Self {
        let is_known = |scope: &Rc<Scope>| scope.outwards().all(|it| it.sort != Sort::MacroRules);
        Self {
            package: package.into(),
            start: scope_around(package).filter(is_known),
            library: Manifest::open(package).map(|manifest| Library::of(&manifest)),
            lookups_left: 0,
        }
    }

    /// Whether the path leads to a function that is not generic.
    pub(super) fn is_plain(&mut self, path: &[String]) -> bool {
        if let [owner, name] = path
            && owner == "str"
        {
            return OF_STR.contains(&name.as_str());
        }
        let Some(start) = self.start.clone() else { return false };
        self.lookups_left = LOOKUPS;
        let meanings = self.resolve(&start, path);
        meanings.iter().any(|meaning| matches!(meaning, Meaning::PlainFunction))
            && !meanings.iter().any(|meaning| matches!(meaning, Meaning::Unknown))
    }

    fn resolve(&mut self, from: &Rc<Scope>, path: &[String]) -> Vec<Meaning> {
        let Some((first, rest)) = path.split_first() else { return vec![Meaning::Unknown] };
        let mut meanings = self.first_part(from, first);
        for part in rest {
            meanings = meanings.into_iter().flat_map(|owner| self.member(owner, part)).collect();
        }
        if meanings.is_empty() { vec![Meaning::Unknown] } else { meanings }
    }

    fn first_part(&mut self, from: &Rc<Scope>, name: &str) -> Vec<Meaning> {
        let mut modules = from.outwards().filter(|scope| scope.is_module()).cloned();
        let module = match name {
            // No `mod` leads to a file that `include!` has brought in.
            "crate" => modules
                .find(|module| module.sort == Sort::CrateRoot)
                .or_else(|| only_root(&self.package)),
            "self" => modules.next(),
            "super" => modules.nth(1),
            _ => {
                for scope in from.outwards() {
                    let found = self.look_in(scope, name, true);
                    if !found.is_empty() {
                        return found;
                    }
                    if scope.is_module() {
                        break;
                    }
                }
                let library = self.library.as_ref().filter(|library| library.name == name);
                library.and_then(|library| Scope::crate_root(&library.root))
            }
        };
        vec![module.map_or(Meaning::Unknown, Meaning::Module)]
    }

    fn member(&mut self, owner: Meaning, name: &str) -> Vec<Meaning> {
        match owner {
            Meaning::Module(module) if name == "super" => self.first_part(&module, name),
            Meaning::Module(module) => self.look_in(&module, name, true),
            Meaning::Type(ty, scope) => methods(&scope, &ty, name),
            Meaning::PlainFunction => Vec::new(),
            Meaning::Unknown => vec![Meaning::Unknown],
        }
    }

    /// What a scope declares or imports under a name.
    fn look_in(&mut self, scope: &Rc<Scope>, name: &str, sees_private: bool) -> Vec<Meaning> {
        let Some(fewer) = self.lookups_left.checked_sub(1) else { return vec![Meaning::Unknown] };
        self.lookups_left = fewer;
        let (mut found, mut globs) = (Vec::new(), Vec::new());
        for item in scope.items.iter().filter(|item| item.is_public || sees_private) {
            match item.declaration() {
                Declaration::Function(own) if own == name => found.push(function(item.head())),
                Declaration::Value(own) if own == name => found.push(Meaning::Unknown),
                Declaration::Module(own) if own == name => {
                    found.extend(scope.modules_named(name).into_iter().map(Meaning::Module));
                }
                Declaration::Type(own) if own == name => {
                    found.push(Meaning::Type(own, Rc::clone(scope)))
                }
                Declaration::Imports(imports) => {
                    for Import { name: own, path } in imports {
                        match own {
                            Some(own) if own == name => found.extend(self.resolve(scope, &path)),
                            Some(_) => {}
                            // A glob does not bring in the start of its own path.
                            None if path.first().is_some_and(|first| first == name) => {}
                            None => globs.push(path),
                        }
                    }
                }
                _ => {}
            }
        }
        if found.is_empty() {
            found = globs.iter().flat_map(|glob| self.look_in_glob(scope, glob, name)).collect();
        }
        found
    }

    fn look_in_glob(&mut self, scope: &Rc<Scope>, glob: &[String], name: &str) -> Vec<Meaning> {
        let is_ancestor = glob.iter().all(|part| part == "super" || part == "crate");
        let mut found = Vec::new();
        for source in self.resolve(scope, glob) {
            match source {
                Meaning::Module(module) => found.extend(self.look_in(&module, name, is_ancestor)),
                // In a block, it may hide an item further out. Beside another glob it would be an error.
                _ if !scope.is_module() => found.push(Meaning::Unknown),
                _ => {}
            }
        }
        found
    }
}

/// The methods with a name, among the impls beside the type.
fn methods(scope: &Rc<Scope>, ty: &str, name: &str) -> Vec<Meaning> {
    let mut found = Vec::new();
    for item in &scope.items {
        // Anything more in its head would make the impl generic, or one of a trait.
        if let ([_, owner, _], Declaration::Impl) = (&item.tokens[..], item.declaration())
            && is_word(owner, ty)
        {
            let is_named = |method: &Item| matches!(method.declaration(), Declaration::Function(own) if own == name);
            found.extend(
                item.inner_items()
                    .into_iter()
                    .filter(is_named)
                    .map(|method| function(method.head())),
            );
        }
    }
    found
}

fn function(signature: TokenStream) -> Meaning {
    let is_plain = syn::parse2::<Signature>(signature).is_ok_and(|signature| {
        signature.generics.params.iter().all(|it| matches!(it, GenericParam::Lifetime(_)))
            && !mentions(signature.inputs.to_token_stream(), "impl")
    });
    if is_plain { Meaning::PlainFunction } else { Meaning::Unknown }
}
