//! Render benchmarks: `cargo run --release --bin render [-- OPTION]`.
//!
//! - `--check` only checks that the engines agree.
//! - `--chart FILE` also writes the chart.
//! - `--instructions [FILE]` counts instructions, and compares them with an earlier output.
//! - `--only WORKLOAD,…` times just those.
//! - `--profile WORKLOAD ENGINE` runs one of them for a profiler, as in `--profile teams Typed`.

mod application;
mod data;
mod displayed;
mod features;
mod filters;
mod foreign;
mod in_rust;
mod instructions;
mod measure;
mod pair;
mod people;
mod places;
mod report;
mod uncommon;
mod workloads;

use std::{env, fs, io};

use workloads::Workload;

fn main() -> io::Result<()> {
    let arguments: Vec<_> = env::args().skip(1).collect();
    let arguments: Vec<_> = arguments.iter().map(String::as_str).collect();
    let (flat, beside_askama) = (workloads::flat(), workloads::beside_askama());
    let features: Vec<_> = [features::all(), filters::all(), uncommon::all(), foreign::all()]
        .into_iter()
        .flatten()
        .collect();
    let (application, places) = (application::all(), places::all());
    let all =
        || application.iter().chain(&flat).chain(&features).chain(&places).chain(&beside_askama);
    let listed: Vec<_> = all().collect();
    if arguments == [instructions::INNER] {
        instructions::render_each(&listed);
        return Ok(());
    }
    all().for_each(measure::check);
    match arguments[..] {
        ["--check"] => println!("all engines agree"),
        ["--instructions"] => instructions::print(&listed, None)?,
        ["--instructions", earlier] => instructions::print(&listed, Some(earlier))?,
        ["--profile", name, engine] => {
            let engines = all()
                .filter(|workload| workload.name == name)
                .flat_map(|workload| &workload.engines);
            let mut renders = engines.filter(|(own, _)| format!("{own:?}") == engine);
            measure::keep_busy(
                &renders.next().ok_or(io::Error::other("no such workload and engine"))?.1,
            );
        }
        ["--only", names] => {
            let is_wanted =
                |workload: &&Workload| names.split(',').any(|name| name == workload.name);
            let time = |all: &[Workload]| {
                all.iter().filter(is_wanted).map(measure::time).collect::<Vec<_>>()
            };
            report::print_application(&time(&application));
            report::print_places(&time(&places));
            report::print(&time(&flat), &time(&features), &time(&beside_askama));
        }
        [] | ["--chart", _] => {
            let time = |all: &[Workload]| all.iter().map(measure::time).collect::<Vec<_>>();
            let timings = time(&application);
            report::print_application(&timings);
            report::print_places(&time(&places));
            report::print(&time(&flat), &time(&features), &time(&beside_askama));
            report::print_growth(&workloads::scaled().each_ref().map(measure::time));
            if let [_, file] = arguments[..] {
                fs::write(file, report::chart(&timings))?;
            }
        }
        _ => {
            return Err(io::Error::other(
                "expected --check, --chart FILE, --instructions, --only WORKLOADS or --profile WORKLOAD ENGINE",
            ));
        }
    }
    Ok(())
}
