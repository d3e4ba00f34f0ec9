//! Writes a test for each case.

mod case;
mod dress;
mod files;
mod interpreter;
mod literals;
mod random;
mod source;
mod typed;

use std::{env, fs, io, path::PathBuf};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-env-changed=MUSTACHE_CASES");
    println!("cargo::rerun-if-env-changed=MUSTACHE_SEED");
    let out_dir = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets it"));
    fs::write(out_dir.join("files.rs"), files::tests(&out_dir)?)?;
    let seed =
        env::var("MUSTACHE_SEED").map_or(1, |seed| seed.parse().expect("a seed is a number"));
    fs::write(out_dir.join("literals.rs"), literals::tests(seed))?;
    let random: io::Result<String> =
        random::cases(seed).map(|case| case.tests(&out_dir, "random")).collect();
    fs::write(out_dir.join("random.rs"), random?)
}
