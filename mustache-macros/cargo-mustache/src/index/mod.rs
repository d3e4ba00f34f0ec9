//! The types, the functions and the templates of a workspace, as its Rust declares them.
//!
//! The names of a type come from `mustache-input`, which the derives read it with too.

mod crates;
mod declarations;
mod items;
mod module;
mod read;
mod ty;

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::time::SystemTime;
use std::{fs, mem, thread};

pub(crate) use crates::Crate;
pub(crate) use declarations::*;
pub(crate) use module::Module;
use mustache_input::Problems;
pub(crate) use ty::Type;

use crate::package::cargo_variables;

/// The text of a file that an editor has open, which may not be saved.
pub(crate) type OpenText<'a> = &'a (dyn Fn(&Path) -> Option<String> + Sync);

/// The parser recurses, as deep as the Rust is nested.
const STACK_SIZE: usize = 64 << 20;

pub(crate) struct Index {
    manifest: PathBuf,
    crates: Vec<Crate>,
    /// The versions of the manifests that `crates` are from.
    manifests: Vec<Version>,
    files: BTreeMap<PathBuf, (Version, Declarations)>,
    /// What Cargo's configuration adds to the environment.
    pub(crate) variables: Vec<(String, OsString)>,
}

/// What tells whether a file has changed.
#[derive(PartialEq)]
enum Version {
    Open(String),
    Saved { time: Option<SystemTime>, length: u64 },
    Missing,
}

impl Version {
    fn saved(file: &Path) -> Self {
        fs::metadata(file)
            .map_or(Self::Missing, |it| Self::Saved { time: it.modified().ok(), length: it.len() })
    }
}

impl Index {
    /// The index of the workspace that a manifest is in. It is empty until it is refreshed.
    pub(crate) fn new(manifest: PathBuf) -> Self {
        Self {
            manifest,
            crates: Vec::new(),
            manifests: Vec::new(),
            files: BTreeMap::new(),
            variables: Vec::new(),
        }
    }

    /// Whether a package is among its crates.
    pub(crate) fn has(&self, manifest: &Path) -> bool {
        self.manifest == manifest || self.crates.iter().any(|it| it.manifest() == manifest)
    }

    pub(crate) fn declarations(&self) -> impl Iterator<Item = &Declarations> {
        self.files.values().map(|(_, declarations)| declarations)
    }

    /// Reads the files that have changed. One that no longer parses keeps what it had.
    pub(crate) fn refresh(&mut self, open_text: OpenText<'_>) {
        if self.manifests != self.manifest_versions() {
            self.crates = Crate::all_beside(&self.manifest);
            self.manifests = self.manifest_versions();
            self.variables = cargo_variables(&self.manifest.with_file_name(""));
            self.files.clear();
        }
        let mut earlier = mem::take(&mut self.files);
        for owner in &self.crates {
            let mut changed = Vec::new();
            for file in owner.rust_files() {
                let version = open_text(&file).map_or_else(|| Version::saved(&file), Version::Open);
                let (known, declarations) =
                    earlier.remove(&file).unwrap_or((Version::Missing, Declarations::default()));
                if known != version {
                    changed.push(file.clone());
                }
                self.files.insert(file, (version, declarations));
            }
            for (file, declarations) in read_files(owner, changed, open_text) {
                self.files.entry(file).and_modify(|(_, known)| *known = declarations);
            }
        }
    }

    /// Those of the crates, and of any workspace around the first.
    fn manifest_versions(&self) -> Vec<Version> {
        let around = self.manifest.ancestors().skip(1).map(|folder| folder.join("Cargo.toml"));
        around
            .chain(self.crates.iter().map(Crate::manifest))
            .map(|it| Version::saved(&it))
            .collect()
    }
}

/// The templates of one package, as it is saved.
pub(crate) fn pages_in(package: &Path) -> Vec<Page> {
    let owner = Crate::at(package);
    let files = read_files(&owner, owner.rust_files(), &|_| None);
    files.into_iter().flat_map(|(_, declarations)| declarations.pages).collect()
}

/// The declarations of those files that parse.
fn read_files(
    owner: &Crate,
    files: Vec<PathBuf>,
    open_text: OpenText<'_>,
) -> Vec<(PathBuf, Declarations)> {
    if files.is_empty() {
        return Vec::new();
    }
    let read_all = || {
        let defaults = mustache_input::of_package(&owner.root, &mut Problems::default());
        let read = |file: PathBuf| {
            let text = open_text(&file).or_else(|| fs::read_to_string(&file).ok())?;
            let declarations =
                read::read(&file, text.trim_start_matches('\u{feff}'), owner, &defaults)?;
            Some((file, declarations))
        };
        files.into_iter().filter_map(read).collect()
    };
    // The lexer keeps each file until its thread ends.
    thread::scope(|scope| {
        let reader = thread::Builder::new().stack_size(STACK_SIZE).spawn_scoped(scope, read_all);
        reader.ok().and_then(|reader| reader.join().ok()).unwrap_or_default()
    })
}
