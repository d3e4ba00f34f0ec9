//! Render benchmarks: `cargo run --release --bin render [-- OPTION]`.
//!
//! - `--check` only checks that the engines agree.
//! - `--chart FILE` also writes the chart.
//! - `--profile WORKLOAD ENGINE` runs one of them for a profiler, as in `--profile teams Typed`.

mod data;
mod measure;
mod report;
mod workloads;

use std::{env, fs, io};

fn main() -> io::Result<()> {
    let arguments: Vec<_> = env::args().skip(1).collect();
    let arguments: Vec<_> = arguments.iter().map(String::as_str).collect();
    let (flat, tree) = (workloads::flat(), workloads::tree());
    let all = || flat.iter().chain([&tree]);
    all().for_each(measure::check);
    match arguments[..] {
        ["--check"] => println!("all engines agree"),
        ["--profile", name, engine] => {
            let engines = all()
                .filter(|workload| workload.name == name)
                .flat_map(|workload| &workload.engines);
            let mut renders = engines.filter(|(own, _)| format!("{own:?}") == engine);
            measure::keep_busy(
                &renders.next().ok_or(io::Error::other("no such workload and engine"))?.1,
            );
        }
        [] | ["--chart", _] => {
            let timings: Vec<_> = flat.iter().map(measure::time).collect();
            report::print(&timings, &measure::time(&tree));
            report::print_growth(&workloads::scaled().each_ref().map(measure::time));
            if let [_, file] = arguments[..] {
                fs::write(file, report::chart(&timings))?;
            }
        }
        _ => {
            return Err(io::Error::other(
                "expected --check, --chart FILE or --profile WORKLOAD ENGINE",
            ));
        }
    }
    Ok(())
}
