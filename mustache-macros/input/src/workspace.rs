//! Finding the manifest of a package's workspace, as Cargo does.

use std::env;
use std::path::Path;
use std::sync::Arc;

use super::manifest::Manifest;

/// The manifest with the table `[workspace]` that a package belongs to.
pub(super) fn of(package: &Manifest) -> Option<Arc<Manifest>> {
    let folder = package.path.parent()?;
    // A packaged or vendored crate stands alone, whichever workspace its folder is in.
    if package.is_generated() || folder.join(".cargo-checksum.json").exists() {
        return None;
    }
    let home = env::var_os("CARGO_HOME").unwrap_or_default();
    let mut folders = folder.ancestors().take_while(|folder| *folder != home);
    folders.find_map(|root| {
        let manifest = Manifest::open(root)?;
        // The package, or one around it, may point to its workspace.
        let pointer = manifest.texts(&["package", "workspace"]).pop().map(|path| root.join(path));
        match pointer {
            Some(pointer) => Manifest::open(&pointer.canonicalize().ok()?),
            None => has_member(&manifest, root, folder).then_some(manifest),
        }
    })
}

fn has_member(manifest: &Manifest, root: &Path, package: &Path) -> bool {
    let covers = |key| {
        manifest.texts(&["workspace", key]).iter().any(|path| package.starts_with(root.join(path)))
    };
    manifest.has(&["workspace"]) && (covers("members") || !covers("exclude"))
}
