//! The crates of `application`, as projects that can be edited.

use std::fs;
use std::path::Path;

use crate::project::Project;
use crate::sources::{Engine, Files};

const MAIN: &str = "
fn main() {
    PAGES.iter().for_each(|(_, render)| print!(\"{}\", render(&domain::sample())));
}
";

/// Ours and Askama's.
pub fn projects() -> [Project; 2] {
    [repeated(1), project(Engine::Askama, "askama", r#"askama.features = ["serde_json"]"#, 1)]
}

/// Ours, with so many copies of its pages and their Rust. They all share the layout and the components.
pub fn repeated(copies: usize) -> Project {
    project(Engine::Ours, "ours", r#"mustache-runtime.features = ["serde"]"#, copies)
}

fn project(engine: Engine, name: &str, features: &str, copies: usize) -> Project {
    let application = Path::new(env!("CARGO_MANIFEST_DIR")).join("application");
    let folder = application.join(name);
    let mut files = [files_in(&folder, "src"), files_in(&folder, "templates")].concat();
    let (_, pages) = files.remove(files.iter().position(|(name, _)| name == "src/lib.rs").unwrap());
    let (templates, mut main) = (files_in(&folder, "templates"), pages.clone() + MAIN);
    for copy in 1..copies {
        let renamed = |text: &str| text.replace(".html", &format!("{copy}.html"));
        files.extend(templates.iter().map(|(name, text)| (renamed(name), text.clone())));
        files.push((format!("src/pages{copy}.rs"), renamed(&pages).replace("mod types;", "")));
        main += &format!("pub mod pages{copy};\n");
    }
    files.push(("src/main.rs".into(), main));
    let manifest = fs::read_to_string(folder.join("Cargo.toml")).unwrap();
    let options = manifest.find("[package.metadata").map_or("", |start| &manifest[start..]);
    let more = format!("{features}\ndomain.path = {:?}\n{options}", application.join("domain"));
    Project::with_manifest(engine, &format!("application-{copies}"), &files, &more)
}

/// The files in a folder of `root` and below, with their paths from `root`.
fn files_in(root: &Path, folder: &str) -> Files {
    let mut files = Files::new();
    for entry in fs::read_dir(root.join(folder)).unwrap().map(Result::unwrap) {
        let name = format!("{folder}/{}", entry.file_name().display());
        match entry.path().is_dir() {
            true => files.extend(files_in(root, &name)),
            false => files.push((name, fs::read_to_string(entry.path()).unwrap())),
        }
    }
    files
}
