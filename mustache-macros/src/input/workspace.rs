//! Finding the manifest of a package's workspace, as Cargo does.

use std::path::Path;

use super::manifest::Manifest;

/// The manifest with the table `[workspace]` that a package belongs to.
pub(super) fn of(package: &Manifest) -> Option<Manifest> {
    let folder = package.path.parent()?;
    // A packaged crate stands alone, even while Cargo checks it inside its workspace.
    if folder.join("Cargo.toml.orig").exists() {
        return None;
    }
    let given = package.texts(&["package", "workspace"]).pop().map(|root| folder.join(root));
    let candidates =
        given.as_deref().map_or_else(|| folder.ancestors().collect(), |root| vec![root]);
    let has_member = |root: &Path, manifest: &Manifest| {
        let covers = |key| {
            manifest
                .texts(&["workspace", key])
                .iter()
                .any(|path| folder.starts_with(root.join(path)))
        };
        manifest.has(&["workspace"]) && (covers("members") || !covers("exclude"))
    };
    candidates
        .into_iter()
        .find_map(|root| Manifest::open(root).filter(|manifest| has_member(root, manifest)))
}
