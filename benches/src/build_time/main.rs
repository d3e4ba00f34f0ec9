//! Build benchmarks, on Linux: `cargo run --release --bin build-time [-- PART…]`.
//!
//! A part is `application`, `analysis`, `completion`, `site`, `filters`, `calls`, `components`, `editor`, `contextual`, `reload`, `clean`,
//! `growth`, `types`, `size` or the name of a case.

mod application;
mod editor;
mod project;
mod server;
mod site;
mod sources;

use std::env;
use std::time::{Duration, Instant};

use project::{Cost, Project};
use sources::{Engine, Files};

const ALL: [Engine; 3] = [Engine::Ours, Engine::Askama, Engine::Sailfish];
const COMMANDS: [(&str, &[&str]); 2] =
    [("check", &["check"]), ("release build", &["build", "--release"])];
const EDITS: [Edit; 3] = [
    ("a tag is added to a page", "page7.html", "{{title}}"),
    ("a word is added to the layout", "layout.html", " more"),
    ("a tag is added to the layout", "layout.html", "{{title}}"),
];
/// Short builds are repeated until they have taken this long, since they vary the most.
const LEAST_TIME: Duration = Duration::from_secs(10);
/// That time for a check after an edit, whose ratio matters most.
const LEAST_CHECK_TIME: Duration = Duration::from_secs(60);
const LEAST_ROUNDS: usize = 3;

/// What it is called, its file, and what it adds there.
type Edit = (&'static str, &'static str, &'static str);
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
    let only: Vec<_> = env::args().skip(1).collect();
    let is_wanted = |name: &str| only.is_empty() || only.iter().any(|part| part == name);
    println!(
        "| crate | command | ours | Askama | Sailfish | ours ÷ quicker peer |\n|---|---|--:|--:|--:|--:|"
    );
    if is_wanted("clean") {
        print_row("hello world", "clean debug build", best(&ALL.map(hello), &Project::clean_build));
    }
    for (name, title, files) in CASES.into_iter().filter(|(name, ..)| is_wanted(name)) {
        let projects = ALL.map(|engine| Project::new(engine, name, &files(engine)));
        for (label, command) in COMMANDS {
            print_row(title, label, best(&projects, &|project| project.rebuild(command)));
        }
    }
    let parts: [(&str, fn()); 13] = [
        ("analysis", print_analysis),
        ("completion", print_completion),
        ("application", print_application),
        ("site", print_site),
        ("filters", print_filters),
        ("calls", print_calls),
        ("components", print_components),
        ("editor", || editor::print_diagnostics(&our_site("site", ""))),
        ("contextual", print_contextual),
        ("reload", print_reload),
        ("growth", print_growth),
        ("types", print_many_types),
        ("size", print_code_size),
    ];
    parts.into_iter().filter(|(name, _)| is_wanted(name)).for_each(|(_, print)| print());
}

fn hello(engine: Engine) -> Project {
    Project::new(engine, "hello", &engine.hello())
}

fn our_site(name: &str, manifest: &str) -> Project {
    Project::with_manifest(Engine::Ours, name, &site::files(Engine::Ours, &[]), manifest)
}

fn best<const N: usize>(projects: &[Project; N], run: &dyn Fn(&Project) -> Cost) -> [Cost; N] {
    best_within(LEAST_TIME, projects, run)
}

/// The projects take turns, so that a slow moment hits them all.
fn best_within<const N: usize>(
    time: Duration,
    projects: &[Project; N],
    run: &dyn Fn(&Project) -> Cost,
) -> [Cost; N] {
    let mut best = projects.each_ref().map(run);
    let start = Instant::now();
    for _ in (1..).take_while(|&round| round < LEAST_ROUNDS || start.elapsed() < time) {
        for (best, cost) in best.iter_mut().zip(projects.iter().map(run)) {
            if cost.processor_seconds < best.processor_seconds {
                *best = cost;
            }
        }
    }
    best
}

fn print_row(title: &str, command: &str, costs: [Cost; 3]) {
    let [ours, askama, sailfish] = costs.map(|cost| cost.processor_seconds);
    let ratio = ours / askama.min(sailfish);
    println!(
        "| {title} | {command} | {ours:.2} s | {askama:.2} s | {sailfish:.2} s | {ratio:.2} |"
    );
}

fn print_pair(title: &str, unit: &str, [first, second]: [f64; 2]) {
    println!("| {title} | {first:.2} {unit} | {second:.2} {unit} | {:.2} |", first / second);
}

/// Returns the costs of the last row, a build after the last edit.
fn print_edits(projects: &[Project; 2], edits: &[Edit]) -> [Cost; 2] {
    let row = |(command, (what, file, addition))| {
        let time = if command == "check" { LEAST_CHECK_TIME } else { LEAST_TIME };
        let costs = best_within(time, projects, &|it| it.after_edit(file, addition, command));
        print_pair(
            &format!("{command} after {what}"),
            "s",
            costs.map(|cost| cost.processor_seconds),
        );
        costs
    };
    let rows: Vec<_> = ["check", "build"]
        .into_iter()
        .flat_map(|command| edits.iter().map(move |edit| (command, *edit)))
        .map(row)
        .collect();
    rows[rows.len() - 1]
}

fn print_application() {
    println!("\n| the application | ours | Askama | ratio |\n|---|--:|--:|--:|");
    let projects = application::projects();
    print_edits(
        &projects,
        &[("a tag is added to a page", "orders.html", "{{title}}"), EDITS[1], EDITS[2]],
    );
}

fn print_analysis() {
    println!("\n| the application | ours | Askama | ratio |\n|---|--:|--:|--:|");
    let times = application::projects().each_ref().map(editor::analysis_time);
    print_pair(
        "rust-analyzer, after an edit to each page's struct",
        "ms",
        times.map(|time| time * 1e3),
    );
}

fn print_completion() {
    println!("\n| the application | ten times its size | as it is | ratio |\n|---|--:|--:|--:|");
    let [large, small] =
        [10, 1].map(|copies| editor::completion_times(&application::repeated(copies)));
    print_pair("the first completion", "ms", [large[0], small[0]]);
    print_pair("a later one", "ms", [large[1], small[1]]);
}

fn print_site() {
    println!("\n| 40 pages | ours | Askama | ratio |\n|---|--:|--:|--:|");
    let projects = [
        our_site("site", ""),
        Project::new(Engine::Askama, "site", &site::files(Engine::Askama, &[])),
    ];
    let costs = print_edits(&projects, &EDITS);
    print_pair("rustc's peak memory in the last", "MB", costs.map(|cost| cost.peak_bytes / 1e6));
    print_pair("debug binary", "MB", projects.each_ref().map(|project| project.debug_size() / 1e6));
}

fn print_filters() {
    println!("\n| 40 pages with filters | ours | Askama | ratio |\n|---|--:|--:|--:|");
    let site = |engine| Project::new(engine, "filters", &site::files(engine, site::FILTERS));
    print_edits(&[Engine::Ours, Engine::Askama].map(site), &[EDITS[0], EDITS[2]]);
}

fn print_calls() {
    println!(
        "\n| 40 pages with a dozen component calls | ours | Askama | ratio |\n|---|--:|--:|--:|"
    );
    let site = |engine| Project::new(engine, "calls", &site::files(engine, site::CALLS));
    print_edits(&[Engine::Ours, Engine::Askama].map(site), &EDITS);
}

fn print_components() {
    println!("\n| uses of a component in one section | 200 | 20 | ratio |\n|---|--:|--:|--:|");
    for (index, (title, component)) in sources::COMPONENTS.into_iter().enumerate() {
        let project = |uses| {
            Project::new(
                Engine::Ours,
                &format!("uses-{index}-{uses}"),
                &Engine::components(component, uses),
            )
        };
        let costs = best(&[200, 20].map(project), &Project::first_check);
        print_pair(title, "s", costs.map(|cost| cost.processor_seconds));
    }
}

fn print_contextual() {
    println!("\n| 40 pages | contextual | html | ratio |\n|---|--:|--:|--:|");
    print_edits(
        &[
            our_site("contextual", "[package.metadata.mustache]\nescape = \"contextual\""),
            our_site("site", ""),
        ],
        &EDITS[2..],
    );
}

fn print_reload() {
    println!("\n| 40 pages | with `reload` | without | ratio |\n|---|--:|--:|--:|");
    let projects =
        [our_site("reload", r#"mustache-runtime.features = ["reload"]"#), our_site("site", "")];
    let [_, rebuild] = print_edits(&projects, &EDITS[1..2]);
    let times = |project: &Project| -> Vec<f64> {
        project.run("time").split(' ').map(|time| time.parse().unwrap()).collect()
    };
    let [with, without] = projects.each_ref().map(times);
    print_pair("debug render of unchanged files", "µs", [with[0] * 1e6, without[0] * 1e6]);
    println!(
        "| from saving to the new text | {:.1} ms | {:.0} ms | 1 ÷ {:.0} |",
        with[1] * 1e3,
        rebuild.seconds * 1e3,
        rebuild.seconds / with[1]
    );
    print_pair("debug binary", "MB", projects.each_ref().map(|project| project.debug_size() / 1e6));
    print_pair(
        "clean debug build",
        "s",
        projects.each_ref().map(|project| project.clean_build().processor_seconds),
    );
}

/// The peers take many minutes at the larger size.
fn print_growth() {
    println!("\n| ten times the tags | check | release build |\n|---|--:|--:|");
    let cases = [
        ("flat", "5,000 tags", Engine::flat as fn(_, _) -> _, 500),
        ("section", "5,000 tags in one loop", Engine::section, 500),
        ("mixed", "1,000 small loops", Engine::mixed, 1000),
    ];
    for (name, title, files, tags) in cases {
        let projects = [10 * tags, tags].map(|tags| {
            Project::new(Engine::Ours, &format!("{name}-{tags}"), &files(Engine::Ours, tags))
        });
        let [check, release] = COMMANDS
            .map(|(_, command)| best(&projects, &|project| project.rebuild(command)))
            .map(|[long, short]| long.processor_seconds / short.processor_seconds);
        println!("| {title} | {check:.1} | {release:.1} |");
    }
}

fn print_many_types() {
    let manifest = "mustache-runtime.features = [\"serde_json\"]\nserde_json = \"1\"";
    let projects = [200, 20].map(|count| {
        Project::with_manifest(
            Engine::Ours,
            &format!("keys-{count}"),
            &Engine::json_keys(count),
            manifest,
        )
    });
    let costs = best(&projects, &|project| project.rebuild(&["check"]));
    println!("\n| types and templates with JSON keys | 200 | 20 | ratio |\n|---|--:|--:|--:|");
    print_pair("check", "s", costs.map(|cost| cost.processor_seconds));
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
