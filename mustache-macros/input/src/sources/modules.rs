//! Finding the way from the crate root to the file that calls a macro.

use std::cell::RefCell;
use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::{env, fs};

use super::calling_file;
use super::scope::{ModulePlace, Scope, Sort, lex};
use crate::library::Library;
use crate::manifest::Manifest;

/// Stands in a copy of the calling file where the macro is, since its tokens have no places.
const MARKER: &str = "__mustache_is_here";

/// The innermost block or module around the macro, in the package in this folder.
pub fn scope_around(package: &Path) -> Option<Rc<Scope>> {
    let (file, span) = (calling_file()?, proc_macro::Span::call_site());
    let text = fs::read_to_string(&file).ok()?;
    let text = text.trim_start_matches('\u{feff}');
    let line: usize =
        text.split_inclusive('\n').take(span.line().checked_sub(1)?).map(str::len).sum();
    let (column, _) = text[line..].char_indices().nth(span.column().checked_sub(1)?)?;
    let (before, after) = text.split_at(line + column);
    let tokens = lex(&format!("{before} {MARKER} {after}"))?;
    let whole = match module_of(&file, package) {
        Some(module) => {
            Scope::new(tokens, module.sort, module.parent.clone(), module.place.clone())
        }
        None => Scope::new(tokens, Sort::Module, None, ModulePlace::owning_its_folder(file)),
    };
    Some(whole.narrowed_to(MARKER))
}

/// The root of the crate that is being compiled, if only one file can be that.
pub fn only_root(package: &Path) -> Option<Rc<Scope>> {
    match &roots(package, package)[..] {
        [root] => Scope::crate_root(root),
        _ => None,
    }
}

/// The calling file, and the files of the modules around it.
pub fn files_around(package: &Path) -> Vec<PathBuf> {
    thread_local! {
        static KNOWN: RefCell<HashMap<PathBuf, Vec<PathBuf>>> = RefCell::default();
    }
    let Some(file) = calling_file() else { return roots(package, package) };
    let find = |file: &PathBuf| match module_of(file, package) {
        Some(module) => module.outwards().map(|scope| scope.place.file.clone()).collect(),
        // `include!` has brought it in, under one of these.
        None => [vec![file.clone()], roots(package, file)].concat(),
    };
    KNOWN.with_borrow_mut(|known| known.entry(file).or_insert_with_key(find).clone())
}

fn module_of(file: &Path, package: &Path) -> Option<Rc<Scope>> {
    let mut roots = roots(package, file).into_iter().filter_map(|root| Scope::crate_root(&root));
    roots.find_map(|root| search(root, file, &mut HashSet::new()))
}

fn search(module: Rc<Scope>, file: &Path, seen: &mut HashSet<PathBuf>) -> Option<Rc<Scope>> {
    if module.place.file == file {
        return Some(module);
    }
    // With the likeliest child first, the search mostly opens no other file.
    let mut children = module.children();
    children
        .sort_by_key(|child| (child.place.file != file, !file.starts_with(&child.place.folder)));
    children.into_iter().find_map(|child| {
        let is_new = child.body.is_some() || seen.insert(child.place.file.clone());
        search(module.open(is_new.then_some(child)?)?, file, seen)
    })
}

/// The files that may be the root of the crate that is being compiled, the likeliest first.
fn roots(package: &Path, file: &Path) -> Vec<PathBuf> {
    let (Some(manifest), Ok(name)) = (Manifest::open(package), env::var("CARGO_CRATE_NAME")) else {
        // Without Cargo, only the usual names tell.
        let usual = |folder: &Path| [folder.join("lib.rs"), folder.join("main.rs")];
        return file.ancestors().flat_map(usual).filter(|root| root.is_file()).collect();
    };
    let library = Library::of(&manifest);
    if !library.is_other_crate() && library.root.is_file() {
        return vec![library.root];
    }
    let is_own = |target: &str| target.replace('-', "_") == name;
    let mut roots = Vec::new();
    for target in ["bin", "example", "test", "bench"].iter().flat_map(|key| manifest.values(&[key]))
    {
        let text = |key| target.get(key)?.value.text();
        roots.extend(text("path").filter(|_| text("name").is_some_and(is_own)).map(PathBuf::from));
    }
    if name == "build_script_build" {
        roots.push(manifest.texts(&["package", "build"]).pop().unwrap_or("build.rs").into());
    }
    if manifest.texts(&["package", "name"]).into_iter().any(is_own) {
        roots.push("src/main.rs".into());
    }
    for folder in ["src/bin", "examples", "tests", "benches"] {
        for target in package
            .join(folder)
            .read_dir()
            .into_iter()
            .flatten()
            .flatten()
            .map(|entry| entry.path())
        {
            if target.file_stem().and_then(|stem| stem.to_str()).is_some_and(is_own) {
                roots.push(if target.is_dir() { target.join("main.rs") } else { target });
            }
        }
    }
    roots.into_iter().map(|root| package.join(root)).filter(|root| root.is_file()).collect()
}
