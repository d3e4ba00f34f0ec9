//! The files of one package, and the options that its templates may have.

use std::cell::OnceCell;
use std::env;
use std::ffi::OsString;
use std::path::{Path, PathBuf};

use mustache_compiler::Options;
use mustache_input::Problems;

use crate::index;
use crate::rust_file::RustFile;

pub(crate) struct Package {
    root: PathBuf,
    /// The variables that Cargo and the build script give rustc. A later one wins.
    pub(crate) variables: Vec<(String, OsString)>,
    options: OnceCell<Vec<Options>>,
}

impl Package {
    pub(crate) fn new(manifest: &Path, variables: Vec<(String, OsString)>) -> Self {
        Self { root: manifest.with_file_name(""), variables, options: OnceCell::new() }
    }

    /// The file that a message of ours calls `name`.
    pub(crate) fn template_file(&self, name: &str) -> Option<PathBuf> {
        let path = match name.strip_prefix('$').and_then(|name| name.split_once('/')) {
            Some((variable, rest)) => {
                let own = self.variables.iter().rfind(|(name, _)| name == variable);
                let value =
                    own.map(|(_, value)| value.clone()).or_else(|| env::var_os(variable))?;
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

    /// The options of each macro, and last the crate's. A message does not say which macro it is
    /// from, so a caller tries them in turn.
    pub(crate) fn options(&self) -> &[Options] {
        self.options.get_or_init(|| {
            let defaults = mustache_input::of_package(&self.root, &mut Problems::default()).options;
            index::pages_in(&self.root)
                .into_iter()
                .map(|page| page.options)
                .chain([defaults])
                .collect()
        })
    }
}

/// The variables of `[env]` in the configuration that Cargo has in a folder.
pub(crate) fn cargo_variables(folder: &Path) -> Vec<(String, OsString)> {
    let configured =
        cargo_config2::Config::load_with_cwd(folder).map(|config| config.env).unwrap_or_default();
    let in_force =
        configured.into_iter().filter(|(name, it)| it.force || env::var_os(name).is_none());
    in_force.map(|(name, it)| (name, it.value)).collect()
}

/// The one spelling of a file's path. On Windows the canonical one is a form that editors do not know.
pub(crate) fn real_path(path: &Path) -> Option<PathBuf> {
    let url = url::Url::from_file_path(path.canonicalize().ok()?).ok()?;
    url.to_file_path().ok()
}
