//! Compiles one template to Rust, and writes another for the derive to find.

use std::{env, error::Error, fs, path::PathBuf};

use mustache_compiler::{Options, compile_file};

fn main() -> Result<(), Box<dyn Error>> {
    let out_dir = PathBuf::from(env::var("OUT_DIR")?);
    let code = compile_file("list.mustache", &Options::default())?;
    for file in code.files() {
        println!("cargo::rerun-if-changed={}", file.display());
    }
    fs::write(out_dir.join("list.rs"), code.to_function("render_list", "Team<'_>"))?;

    fs::create_dir_all(out_dir.join("mes vues"))?;
    fs::write(out_dir.join("mes vues/écrit.mustache"), "written for {{>who}}")?;
    Ok(fs::write(out_dir.join("mes vues/who.mustache"), "{{team}}")?)
}
