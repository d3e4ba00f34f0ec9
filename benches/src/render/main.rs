//! Render benchmarks: `cargo run --release --bin render [-- --check | --chart FILE]`.

mod data;
mod measure;
mod report;
mod workloads;

use std::{env, fs, io};

fn main() -> io::Result<()> {
    let arguments: Vec<_> = env::args().skip(1).collect();
    let (flat, tree) = (workloads::flat(), workloads::tree());
    flat.iter().chain([&tree]).for_each(measure::check);
    if arguments == ["--check"] {
        println!("all engines agree");
        return Ok(());
    }
    let timings: Vec<_> = flat.iter().map(measure::time).collect();
    report::print(&timings, &measure::time(&tree));
    match &arguments[..] {
        [flag, file] if flag == "--chart" => fs::write(file, report::chart(&timings)),
        _ => Ok(()),
    }
}
