//! The crates of a workspace, and their files of Rust.

use std::fs;
use std::path::{Path, PathBuf};

use cargo_metadata::{Dependency, MetadataCommand};

pub(crate) struct Crate {
    /// The folder of its package.
    pub(crate) root: PathBuf,
    /// The name by which Rust knows it.
    name: String,
    /// The dependencies from a registry or from git, apart from ours.
    pub(super) foreign_crates: Vec<String>,
}

impl Crate {
    /// A package of which only the folder is known.
    pub(crate) fn at(root: &Path) -> Self {
        Self { root: root.into(), name: "crate".into(), foreign_crates: Vec::new() }
    }

    /// The members of the workspace of a manifest, and what they depend on by a path.
    pub(super) fn all_beside(manifest: &Path) -> Vec<Self> {
        let metadata = MetadataCommand::new().manifest_path(manifest).no_deps().exec();
        let packages = metadata.map(|it| it.packages).unwrap_or_default();
        let mut crates = Vec::new();
        for package in &packages {
            let library = package.targets.iter().find(|target| target.is_lib());
            let foreign = others(&package.dependencies).filter(|it| it.path.is_none());
            crates.push(Self {
                root: package.manifest_path.as_std_path().with_file_name(""),
                name: in_rust(library.map_or(package.name.as_str(), |library| &library.name)),
                foreign_crates: foreign
                    .map(|it| in_rust(it.rename.as_ref().unwrap_or(&it.name)))
                    .collect(),
            });
        }
        for dependency in packages.iter().flat_map(|package| others(&package.dependencies)) {
            if let Some(root) = &dependency.path
                && !crates.iter().any(|known| known.root == *root)
            {
                crates
                    .push(Self { name: in_rust(&dependency.name), ..Self::at(root.as_std_path()) });
            }
        }
        crates
    }

    pub(super) fn manifest(&self) -> PathBuf {
        self.root.join("Cargo.toml")
    }

    /// The path of the module that a file most likely is.
    pub(super) fn module_path(&self, file: &Path) -> Vec<String> {
        let inside = file.strip_prefix(&self.root).unwrap_or(file).with_extension("");
        let mut parts: Vec<_> =
            inside.iter().skip(1).map(|part| part.to_string_lossy().into_owned()).collect();
        parts.pop_if(|last| matches!(last.as_str(), "lib" | "main" | "mod"));
        parts.insert(0, self.name.clone());
        parts
    }

    pub(super) fn rust_files(&self) -> Vec<PathBuf> {
        let mut folders =
            Vec::from(["src", "examples", "tests", "benches"].map(|it| self.root.join(it)));
        let mut files = Vec::new();
        while let Some(folder) = folders.pop() {
            if folder.join("Cargo.toml").exists() {
                continue;
            }
            for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
                let path = entry.path();
                if entry.file_type().is_ok_and(|it| it.is_dir()) {
                    folders.push(path);
                } else if path.extension().is_some_and(|extension| extension == "rs") {
                    files.push(path);
                }
            }
        }
        files
    }
}

fn others(dependencies: &[Dependency]) -> impl Iterator<Item = &Dependency> {
    dependencies.iter().filter(|dependency| dependency.name != "mustache-runtime")
}

fn in_rust(name: &str) -> String {
    name.replace('-', "_")
}
