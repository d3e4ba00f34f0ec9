//! The files of one package, and the options that its templates may have.

use std::cell::OnceCell;
use std::path::{Path, PathBuf};
use std::{env, fs};

use cargo_metadata::MetadataCommand;
use mustache_compiler::Options;
use serde_json::Value;

use crate::rust_file::RustFile;

pub(crate) struct Package {
    root: PathBuf,
    /// The variables that its build script has set.
    variables: Vec<(String, String)>,
    options: OnceCell<Vec<Options>>,
}

impl Package {
    pub(crate) fn new(manifest: &Path, variables: Vec<(String, String)>) -> Self {
        Self { root: manifest.with_file_name(""), variables, options: OnceCell::new() }
    }

    /// The packages of the workspace of a manifest, its own first.
    pub(crate) fn all_beside(manifest: &Path) -> Vec<Self> {
        let packages = metadata(manifest).map(|it| it.packages).unwrap_or_default();
        let others =
            packages.iter().map(|it| it.manifest_path.as_std_path()).filter(|it| *it != manifest);
        [manifest]
            .into_iter()
            .chain(others)
            .map(|manifest| Self::new(manifest, Vec::new()))
            .collect()
    }

    /// The file that a message of ours calls `name`.
    pub(crate) fn template_file(&self, name: &str) -> Option<PathBuf> {
        let path = match name.strip_prefix('$').and_then(|name| name.split_once('/')) {
            Some((variable, rest)) => {
                let own = self.variables.iter().find(|(name, _)| name == variable);
                let value = own.map(|(_, value)| value.into()).or_else(|| env::var_os(variable))?;
                self.root.join(value).join(rest)
            }
            None => self.root.join(name),
        };
        real_path(&path)
    }

    /// The file that rustc calls `name`, which starts from the workspace.
    pub(crate) fn rust_file(&self, name: &str) -> Option<RustFile> {
        self.root.ancestors().find_map(|folder| RustFile::read(&real_path(&folder.join(name))?))
    }

    /// The options that say how to read and find templates: those of each macro, and last the
    /// crate's. Only the macros know which file goes with which, so a caller tries them in turn.
    pub(crate) fn options(&self) -> &[Options] {
        self.options.get_or_init(|| {
            let mut defaults = Options::default();
            defaults.root = self.root.clone();
            self.tables().iter().for_each(|table| set(&mut defaults, table));
            let tables = rust_files(&self.root).into_iter().flat_map(|file| file.option_lists());
            let own = tables.map(|table| {
                let mut options = defaults.clone();
                set(&mut options, &table);
                options
            });
            own.chain([defaults.clone()]).collect()
        })
    }

    /// The workspace's table of options if it is inherited, and then the package's.
    fn tables(&self) -> Vec<Value> {
        let manifest = self.root.join("Cargo.toml");
        let Some(metadata) = metadata(&manifest) else { return Vec::new() };
        let package = metadata.packages.iter().find(|it| it.manifest_path == manifest);
        let own = package.map(|it| it.metadata["mustache"].clone()).unwrap_or_default();
        let inherited =
            (own["workspace"] == true).then(|| metadata.workspace_metadata["mustache"].clone());
        inherited.into_iter().chain([own]).collect()
    }
}

/// The one spelling of a file's path. On Windows the canonical one is a form that editors do not know.
pub(crate) fn real_path(path: &Path) -> Option<PathBuf> {
    let url = url::Url::from_file_path(path.canonicalize().ok()?).ok()?;
    url.to_file_path().ok()
}

fn metadata(manifest: &Path) -> Option<cargo_metadata::Metadata> {
    MetadataCommand::new().manifest_path(manifest).no_deps().exec().ok()
}

fn set(options: &mut Options, table: &Value) {
    let dirs = table["dir"].as_array().map_or(std::slice::from_ref(&table["dir"]), Vec::as_slice);
    let mut dirs = dirs.iter().filter_map(Value::as_str).map(String::from);
    if let Some(first) = dirs.next() {
        (options.dir, options.more_dirs) = (Some(first), dirs.collect());
    }
    if let Some(delimiters) = table["delimiters"].as_str().and_then(|pair| pair.parse().ok()) {
        options.delimiters = delimiters;
    }
    options.trim_marks = table["trim_marks"].as_bool().unwrap_or(options.trim_marks);
    options.extended = table["extended"].as_bool().unwrap_or(options.extended);
}

fn rust_files(package: &Path) -> Vec<RustFile> {
    let mut folders = Vec::from(["src", "examples", "tests", "benches"].map(|it| package.join(it)));
    let mut files = Vec::new();
    while let Some(folder) = folders.pop() {
        for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
            let path = entry.path();
            if entry.file_type().is_ok_and(|it| it.is_dir()) && !path.join("Cargo.toml").exists() {
                folders.push(path);
            } else if path.extension().is_some_and(|extension| extension == "rs") {
                files.extend(RustFile::read(&path));
            }
        }
    }
    files
}
