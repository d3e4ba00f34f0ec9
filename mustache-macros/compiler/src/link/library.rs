//! The partials of one template: each found, read and parsed once.

use std::collections::HashMap;
use std::path::PathBuf;
use std::rc::Rc;

use super::Site;
use crate::error::{LENIENT_HELP, report_new};
use crate::files::{self, Files};
use crate::{Error, ErrorKind, Options, Source, Tree, limits, parse};

#[derive(PartialEq, Eq, Hash)]
enum Identity {
    Inline(String),
    File(PathBuf),
}

pub(super) struct Library<'a> {
    pub(super) options: &'a Options,
    files: &'a Files,
    /// The main template, then the partials.
    pub(super) trees: Vec<Rc<Tree>>,
    pub(super) errors: Vec<Error>,
    /// `None` for a file that could not be read.
    loaded: HashMap<Identity, Option<Rc<Tree>>>,
    /// What each name means in each including file.
    resolved: HashMap<(*const Tree, String), Option<Rc<Tree>>>,
}

impl<'a> Library<'a> {
    pub(super) fn new(main: Rc<Tree>, options: &'a Options, files: &'a Files) -> Self {
        let own_file =
            main.source.path().map(|path| (identity(path.into()), Some(Rc::clone(&main))));
        let loaded = own_file.into_iter().collect();
        Self {
            options,
            files,
            trees: vec![main],
            errors: Vec::new(),
            loaded,
            resolved: HashMap::new(),
        }
    }

    /// The partial that `name` means at `site`.
    pub(super) fn partial(&mut self, name: &str, site: &Site) -> Option<Rc<Tree>> {
        let key = (Rc::as_ptr(&site.tree), name.to_owned());
        if !self.resolved.contains_key(&key) {
            let tree = self.resolve(name, site);
            self.resolved.insert(key.clone(), tree);
        }
        self.resolved[&key].clone()
    }

    /// Whether there is such a partial.
    pub(super) fn has(&self, name: &str, site: &Site) -> bool {
        self.options.partials.contains_key(name)
            || self.files.find_partial(name, &self.trees[0].source, &site.tree.source).is_ok()
    }

    /// The names that a dynamic tag at `site` may choose from.
    pub(super) fn dynamic_names(&mut self, site: &Site) -> Vec<String> {
        let mut names = Vec::new();
        for pattern in &self.options.dynamic_partials {
            let found = if pattern.contains('*') {
                self.names_like(pattern, site)
            } else {
                vec![pattern.clone()]
            };
            if found.is_empty() {
                let message = format!("no partial matches `{pattern}` of `dynamic_partials`");
                self.report_if_strict(Error::new(ErrorKind::NotFound, message), site);
            }
            names.extend(found);
        }
        if self.options.dynamic_partials.is_empty() {
            let error = Error::new(
                ErrorKind::NotFound,
                "this dynamic name has no partials to choose from",
            )
            .help(r#"list them in the options, as in `dynamic_partials = ["card", "widgets/*"]`"#);
            self.report_if_strict(error, site);
        }
        names.sort();
        names.dedup();
        names
    }

    fn names_like(&self, pattern: &str, site: &Site) -> Vec<String> {
        let mut names = self.files.partials_like(pattern, &self.trees[0].source, &site.tree.source);
        names.extend(
            self.options.partials.keys().filter(|name| files::matches(pattern, name)).cloned(),
        );
        names
    }

    fn resolve(&mut self, name: &str, site: &Site) -> Option<Rc<Tree>> {
        if let Some(text) = self.options.partials.get(name) {
            let read = || Ok(Source::new(format!("<partial {name}>"), text.as_str()));
            return self.load(Identity::Inline(name.into()), read, site);
        }
        let files = self.files;
        match files.find_partial(name, &self.trees[0].source, &site.tree.source) {
            Ok(path) => self.load(identity(path.clone()), || files.read(&path), site),
            Err(tried) if self.options.strict && self.errors.len() < limits::ERRORS => {
                let others = self.names_like(&files::beside(name), site);
                let error =
                    files::not_found("partial", name, &tried, others.iter().map(String::as_str));
                self.report_if_strict(error, site);
                None
            }
            Err(_) => None,
        }
    }

    fn load(
        &mut self,
        identity: Identity,
        read: impl FnOnce() -> Result<Source, Error>,
        site: &Site,
    ) -> Option<Rc<Tree>> {
        if let Some(known) = self.loaded.get(&identity) {
            return known.clone();
        }
        let (tree, errors) = match read().map(|source| parse::parse(source, self.options)) {
            Ok((tree, errors)) => (Some(Rc::new(tree)), errors),
            Err(error) => (None, vec![error]),
        };
        self.errors.extend(
            errors.into_iter().map(|error| error.with(|report| report.included_from(site.chain()))),
        );
        self.trees.extend(tree.clone());
        self.loaded.insert(identity, tree.clone());
        tree
    }

    pub(super) fn report(&mut self, error: Error, site: &Site) {
        report_new(&mut self.errors, error.with(|report| site.locate(report)));
    }

    pub(super) fn report_if_strict(&mut self, error: Error, site: &Site) {
        let error = error.with(|report| site.locate(report)).help(LENIENT_HELP);
        if self.options.strict {
            report_new(&mut self.errors, error);
        }
    }
}

/// Two spellings of a path must be one partial, or recursion through it would never be seen.
fn identity(path: PathBuf) -> Identity {
    Identity::File(path.canonicalize().unwrap_or(path))
}
