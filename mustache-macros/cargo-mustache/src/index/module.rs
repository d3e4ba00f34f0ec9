//! A module, and guessing what a path in it means.

use std::path::PathBuf;

use syn::UseTree;

pub(crate) struct Module {
    pub(crate) file: PathBuf,
    /// Its path, which starts with the name of its crate.
    pub(crate) path: Vec<String>,
    imports: Vec<Import>,
}

struct Import {
    /// `None` for a glob.
    name: Option<String>,
    path: Vec<String>,
}

impl Module {
    pub(super) fn new(file: PathBuf, path: Vec<String>, uses: &[&UseTree]) -> Self {
        let mut imports = Vec::new();
        uses.iter().for_each(|tree| add_imports(tree, Vec::new(), &mut imports));
        Self { file, path, imports }
    }

    /// The path with its first part replaced by what is imported under that name.
    pub(crate) fn imported(&self, path: &[String]) -> Option<Vec<String>> {
        let (first, rest) = path.split_first()?;
        let import = self.imports.iter().find(|import| import.name.as_ref() == Some(first))?;
        Some([&import.path, rest].concat())
    }

    /// Of the `candidates`, each with its module and its name, the one that a path here means.
    ///
    /// Re-exports are not followed. A path that leads to no candidate is taken for one, if its
    /// crate has only one item of that name.
    pub(crate) fn resolve<'c, T>(
        &self,
        path: &[String],
        candidates: &[(&Self, &str, &'c T)],
    ) -> Option<&'c T> {
        let written = match self.imported(path) {
            Some(imported) => vec![imported],
            None => {
                let globs = self.imports.iter().filter(|import| import.name.is_none());
                [path.to_vec()]
                    .into_iter()
                    .chain(globs.map(|glob| [&glob.path, path].concat()))
                    .collect()
            }
        };
        let from_crates: Vec<_> = written.iter().map(|path| self.absolute(path)).collect();
        let from_here = written.iter().map(|path| [&self.path[..], path].concat());
        for whole in from_here.chain(from_crates.iter().cloned()) {
            let (name, module) = whole.split_last()?;
            if let Some(found) = candidates.iter().find(|it| it.0.path == module && it.1 == name) {
                return Some(found.2);
            }
        }
        let mut in_crates = candidates.iter().filter(|(module, name, _)| {
            from_crates.iter().any(|path| {
                path.first() == module.path.first() && path.last().is_some_and(|last| last == name)
            })
        });
        in_crates.next().filter(|_| in_crates.next().is_none()).map(|found| found.2)
    }

    /// The path with any `crate`, `self` and `super` spelt out.
    pub(crate) fn absolute(&self, path: &[String]) -> Vec<String> {
        let supers = path.iter().take_while(|part| *part == "super").count();
        let (kept, skipped) = match path.first().map(String::as_str) {
            Some("crate") => (1, 1),
            Some("self") => (self.path.len(), 1),
            Some("super") => (self.path.len().saturating_sub(supers).max(1), supers),
            _ => (0, 0),
        };
        [&self.path[..kept], &path[skipped..]].concat()
    }

    /// The name under which the item of a path is declared.
    pub(crate) fn declared_name(&self, path: &[String]) -> Option<String> {
        self.imported(path).unwrap_or_else(|| path.to_vec()).pop()
    }
}

fn add_imports(tree: &UseTree, mut path: Vec<String>, imports: &mut Vec<Import>) {
    let (item, rename) = match tree {
        UseTree::Path(start) => {
            path.push(start.ident.to_string());
            return add_imports(&start.tree, path, imports);
        }
        UseTree::Group(group) => {
            return group.items.iter().for_each(|tree| add_imports(tree, path.clone(), imports));
        }
        UseTree::Glob(_) => return imports.push(Import { name: None, path }),
        UseTree::Name(name) => (&name.ident, None),
        UseTree::Rename(renamed) => (&renamed.ident, Some(renamed.rename.to_string())),
    };
    if item != "self" {
        path.push(item.to_string());
    }
    imports.push(Import { name: rename.or_else(|| path.last().cloned()), path });
}
