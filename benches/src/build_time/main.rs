//! Build benchmarks: `cargo run --release --bin build-time`.

mod project;
mod sources;

use project::Project;
use sources::{Engine, Files};

const ALL: [Engine; 3] = [Engine::Ours, Engine::Askama, Engine::Sailfish];

fn main() {
    println!(
        "| crate | command | ours | Askama | Sailfish | ours ÷ quicker peer |\n|---|---|--:|--:|--:|--:|"
    );
    let clean = ALL.map(|engine| Project::new(engine, &engine.hello()).clean_build());
    print_row("hello world", "clean debug build", &clean);
    rebuilds("hello world", &ALL, Engine::hello);
    let flat = rebuilds("500 tags", &ALL, |engine| engine.flat(500));
    let section = rebuilds("500 tags in a section", &ALL, |engine| engine.section(500));
    rebuilds("500 tags in sections 25 deep", &ALL, |engine| engine.deep(25));
    rebuilds("100 templates, one layout", &ALL, |engine| engine.shared_layout(100));
    // The peers take many minutes at this size.
    let long_flat = rebuilds("5,000 tags", &ALL[..1], |engine| engine.flat(5000));
    let long_section =
        rebuilds("5,000 tags in a section", &ALL[..1], |engine| engine.section(5000));

    println!("\n| 5,000 tags ÷ 500 tags | check | release build |\n|---|--:|--:|");
    for (name, long, short) in [("flat", long_flat, flat), ("in a section", long_section, section)]
    {
        println!("| {name} | {:.1} | {:.1} |", long[0] / short[0], long[1] / short[1]);
    }

    println!("\n| machine code | ours | Askama | Sailfish |\n|---|--:|--:|--:|");
    let size = |engine, files: Files| Project::new(engine, &files).code_size();
    let growth =
        ALL.map(|engine| (size(engine, engine.flat(500)) - size(engine, engine.hello())) / 1024);
    println!(
        "| 500 tags, beyond hello world |{}",
        growth.map(|size| format!(" {size} KB |")).concat()
    );
}

/// Prints the times of `cargo check` and of a release build, and returns ours.
fn rebuilds(name: &str, engines: &[Engine], files: impl Fn(Engine) -> Files) -> [f64; 2] {
    let projects: Vec<_> =
        engines.iter().map(|&engine| Project::new(engine, &files(engine))).collect();
    [("check", &["check"][..]), ("release build", &["build", "--release"])].map(
        |(label, command)| {
            let seconds: Vec<_> = projects.iter().map(|project| project.rebuild(command)).collect();
            print_row(name, label, &seconds);
            seconds[0]
        },
    )
}

fn print_row(name: &str, command: &str, seconds: &[f64]) {
    let rest = match seconds {
        [ours, askama, sailfish] => {
            format!("{askama:.2} s | {sailfish:.2} s | {:.2}", ours / askama.min(*sailfish))
        }
        _ => " | |".into(),
    };
    println!("| {name} | {command} | {:.2} s | {rest} |", seconds[0]);
}
