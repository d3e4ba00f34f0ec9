//! Counting the instructions of one warm render, which a noisy machine does not change.
//!
//! The program runs itself under callgrind, which counts inside [`counted_render`] alone and writes
//! a file after each call. It leaves out the allocator, whose work depends on what ran before.

use std::hint::black_box;
use std::path::Path;
use std::process::{self, Command};
use std::{env, fs, io};

use crate::workloads::{Engine, Render, Workload};

/// The argument of the run under callgrind.
pub const INNER: &str = "--under-callgrind";
/// How many percent more than an earlier count is a failure.
const TOLERANCE: f64 = 2.0;

/// Our renders, each with the name of its row.
fn renders<'a>(workloads: &[&'a Workload]) -> Vec<(String, &'a Render)> {
    let of = |workload: &&'a Workload| {
        let name = workload.name;
        workload.engines.iter().filter_map(move |(engine, render)| match engine {
            Engine::Typed => Some((name.into(), render)),
            Engine::Json => Some((format!("{name} as JSON"), render)),
            _ => None,
        })
    };
    workloads.iter().flat_map(of).collect()
}

#[inline(never)]
#[unsafe(no_mangle)]
fn counted_render(render: &Render) -> String {
    black_box(render())
}

pub fn render_each(workloads: &[&Workload]) {
    for (_, render) in renders(workloads) {
        (0..3).for_each(|_| drop(render()));
        counted_render(render);
    }
}

/// Prints a table of the counts. Given an earlier one, it fails if any count has grown.
pub fn print(workloads: &[&Workload], earlier: Option<&str>) -> io::Result<()> {
    let earlier = earlier.map(fs::read_to_string).transpose()?.unwrap_or_default();
    let folder = env::temp_dir().join(format!("mustache-instructions-{}", process::id()));
    fs::create_dir_all(&folder)?;
    let status = Command::new("valgrind")
        .args(["--tool=callgrind", "--quiet", "--callgrind-out-file=count"])
        .args(["--toggle-collect=counted_render", "--dump-after=counted_render"])
        .arg("--zero-before=counted_render")
        .args(["malloc", "realloc", "free"].map(|name| format!("--toggle-collect={name}")))
        .args([env::current_exe()?.as_os_str(), INNER.as_ref()])
        .current_dir(&folder)
        .status()
        .map_err(|error| io::Error::other(format!("cannot run valgrind: {error}")))?;
    if !status.success() {
        return Err(io::Error::other("the run under valgrind failed"));
    }
    println!("| workload | instructions | change |\n|---|--:|--:|");
    let mut grown = Vec::new();
    for (index, (name, _)) in renders(workloads).into_iter().enumerate() {
        let count = total(&folder.join(format!("count.{}", index + 1)))?;
        let change = count_in(&earlier, &name).map(|before| 100.0 * (count / before - 1.0));
        let shown = change.map(|change| format!("{change:+.1}%")).unwrap_or_default();
        println!("| {name} | {count} | {shown} |");
        grown.extend(change.filter(|change| *change > TOLERANCE).map(|_| name));
    }
    fs::remove_dir_all(folder)?;
    match grown.is_empty() {
        true => Ok(()),
        false => Err(io::Error::other(format!("over {TOLERANCE}% more: {}", grown.join(", ")))),
    }
}

fn total(file: &Path) -> io::Result<f64> {
    let text = fs::read_to_string(file)?;
    let total = text.lines().find_map(|line| line.strip_prefix("totals: ")?.parse().ok());
    total.ok_or_else(|| io::Error::other("callgrind gave no total"))
}

fn count_in(table: &str, name: &str) -> Option<f64> {
    let start = format!("| {name} | ");
    table.lines().find_map(|line| line.strip_prefix(&start)?.split(' ').next()?.parse().ok())
}
