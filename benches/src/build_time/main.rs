//! Build benchmarks: `cargo run --release --bin build-time [-- CASE]`.

mod project;
mod sources;

use std::env;
use std::time::{Duration, Instant};

use project::Project;
use sources::{Engine, Files};

const ALL: [Engine; 3] = [Engine::Ours, Engine::Askama, Engine::Sailfish];
const COMMANDS: [(&str, &[&str]); 2] =
    [("check", &["check"]), ("release build", &["build", "--release"])];
/// Short builds are repeated until they have taken this long, since they vary the most.
const LEAST_TIME: Duration = Duration::from_secs(20);
const LEAST_ROUNDS: usize = 3;

type Case = (&'static str, &'static str, fn(Engine) -> Files);

const CASES: [Case; 6] = [
    ("flat", "500 tags", |engine| engine.flat(500)),
    ("section", "500 tags in one loop", |engine| engine.section(500)),
    ("mixed", "500 tags with 50 loops", |engine| engine.mixed(500)),
    ("wide", "500 tags, 500 fields", |engine| engine.wide(500)),
    ("deep", "500 tags in loops 25 deep", |engine| engine.deep(25)),
    ("layout", "100 templates, one layout", |engine| engine.shared_layout(100)),
];

fn main() {
    let only = env::args().nth(1);
    println!(
        "| crate | command | ours | Askama | Sailfish | ours ÷ quicker peer |\n|---|---|--:|--:|--:|--:|"
    );
    if only.is_none() {
        print_row(
            "hello world",
            "clean debug build",
            ALL.map(|engine| hello(engine).clean_build()),
        );
    }
    for (name, title, files) in
        CASES.into_iter().filter(|(name, ..)| only.as_ref().is_none_or(|only| only == name))
    {
        let projects = ALL.map(|engine| Project::new(engine, name, &files(engine)));
        for (label, command) in COMMANDS {
            print_row(title, label, best_times(&projects, command));
        }
    }
    if only.is_none() {
        print_growth();
        print_code_size();
    }
}

fn hello(engine: Engine) -> Project {
    Project::new(engine, "hello", &engine.hello())
}

/// The projects take turns, so that a slow moment hits them all.
fn best_times<const N: usize>(projects: &[Project; N], command: &[&str]) -> [f64; N] {
    let mut best = [f64::MAX; N];
    let start = Instant::now();
    for _ in (0..).take_while(|&round| round < LEAST_ROUNDS || start.elapsed() < LEAST_TIME) {
        for (best, project) in best.iter_mut().zip(projects) {
            *best = best.min(project.rebuild(command));
        }
    }
    best
}

fn print_row(title: &str, command: &str, [ours, askama, sailfish]: [f64; 3]) {
    let ratio = ours / askama.min(sailfish);
    println!(
        "| {title} | {command} | {ours:.2} s | {askama:.2} s | {sailfish:.2} s | {ratio:.2} |"
    );
}

/// The peers take many minutes at the larger size.
fn print_growth() {
    println!("\n| 5,000 tags ÷ 500 tags | check | release build |\n|---|--:|--:|");
    for (name, files) in [("flat", Engine::flat as fn(_, _) -> _), ("section", Engine::section)] {
        let projects = [5000, 500].map(|tags| {
            Project::new(Engine::Ours, &format!("{name}-{tags}"), &files(Engine::Ours, tags))
        });
        let [check, release] = COMMANDS
            .map(|(_, command)| best_times(&projects, command))
            .map(|[long, short]| long / short);
        println!("| {name} | {check:.1} | {release:.1} |");
    }
}

fn print_code_size() {
    println!("\n| machine code | ours | Askama | Sailfish |\n|---|--:|--:|--:|");
    let growth = ALL.map(|engine| {
        Project::new(engine, "flat", &engine.flat(500)).code_size() - hello(engine).code_size()
    });
    println!(
        "| 500 tags, beyond hello world |{}",
        growth.map(|bytes| format!(" {} KB |", bytes / 1024)).concat()
    );
}
