//! The results, as Markdown tables and as a chart.

use std::fmt::Write;

use crate::measure::Timings;
use crate::workloads::Engine::{
    self, Askama, Copy, Hypertext, Json, Markup, Maud, MustacheCrate, Ramhorns, Sailfish, Typed, Vy,
};

pub fn print_application(pages: &[Timings]) {
    println!("The application\n");
    print_table(
        pages,
        Typed,
        &[("Askama", Askama), ("Sailfish", Sailfish), ("a plain copy", Copy)],
    );
}

pub fn print_places(places: &[Timings]) {
    println!("\nEach place of contextual escaping\n");
    print_table(places, Typed, &[("Sailfish", Sailfish)]);
}

pub fn print(flat: &[Timings], features: &[Timings], beside_askama: &[Timings]) {
    let typed = [
        ("Sailfish", Sailfish),
        ("Askama", Askama),
        ("Ramhorns", Ramhorns),
        ("maud", Maud),
        ("markup", Markup),
        ("hypertext", Hypertext),
        ("vy", Vy),
        ("a plain copy", Copy),
    ];
    println!("\nTyped data\n");
    print_table(flat, Typed, &typed);
    println!("\nEach feature\n");
    print_table(features, Typed, &typed[..1]);
    let ratios = flat.iter().chain(features).map(|result| result.ratio(Typed, Sailfish).ln());
    let mean = (ratios.sum::<f64>() / (flat.len() + features.len()) as f64).exp();
    println!("\nThe geometric mean of both tables is {mean:.2} × Sailfish.");
    println!("\nserde_json::Value\n");
    print_table(flat, Json, &[("Ramhorns (typed)", Ramhorns), ("mustache", MustacheCrate)]);
    println!("\nRecursion, filters and contextual escaping\n");
    print_table(beside_askama, Typed, &[("Askama", Askama)]);
}

pub fn print_growth([small, large]: &[Timings; 2]) {
    let [typed, json, sailfish] =
        [Typed, Json, Sailfish].map(|engine| large.of(engine) / small.of(engine));
    println!("\nTen times the data\n\n| typed | JSON | Sailfish |\n|--:|--:|--:|");
    println!("| {typed:.1} | {json:.1} | {sailfish:.1} |");
}

fn print_table(results: &[Timings], ours: Engine, peers: &[(&str, Engine)]) {
    let cells = |cell: &dyn Fn(&str, Engine) -> String| -> String {
        peers.iter().map(|&(name, peer)| format!(" {} |", cell(name, peer))).collect()
    };
    println!("| workload | bytes | our time |{}", cells(&|name, _| format!("× {name}")));
    println!("|---|--:|--:|{}", "--:|".repeat(peers.len()));
    for result in results {
        let ratios = cells(&|_, peer| format!("{:.2}", result.ratio(ours, peer)));
        println!("| {} | {} | {} |{ratios}", result.name, result.bytes, duration(result.of(ours)));
    }
    if results.len() > 1 {
        let mean = |peer| {
            (results.iter().map(|result| result.ratio(ours, peer).ln()).sum::<f64>()
                / results.len() as f64)
                .exp()
        };
        println!(
            "| **geometric mean** | | |{}",
            cells(&|_, peer| format!("**{:.2}**", mean(peer)))
        );
    }
}

fn duration(nanoseconds: f64) -> String {
    if nanoseconds < 1000.0 {
        format!("{nanoseconds:.0} ns")
    } else {
        format!("{:.1} µs", nanoseconds / 1000.0)
    }
}

/// An SVG of each engine's speed as a multiple of Sailfish's.
pub fn chart(results: &[Timings]) -> String {
    const ENGINES: [(&str, Engine, &str); 3] = [
        ("mustache-runtime", Typed, "#c2410c"),
        ("Sailfish", Sailfish, "#475569"),
        ("Askama", Askama, "#94a3b8"),
    ];
    let fastest = results.iter().map(|result| result.ratio(Typed, Sailfish)).fold(1.0, f64::max);
    let mut svg = format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" width="640" height="{}" font-family="sans-serif" font-size="12">
<rect width="100%" height="100%" fill="#fff"/>
<text x="16" y="24" font-size="14" font-weight="bold">Render speed as a multiple of Sailfish's (longer is faster)</text>
"##,
        72 + 54 * results.len()
    );
    for (column, (name, engine, colour)) in ENGINES.into_iter().enumerate() {
        let x = 96 + 132 * column;
        _ = writeln!(
            svg,
            r#"<rect x="{x}" y="38" width="12" height="12" fill="{colour}"/><text x="{}" y="48">{name}</text>"#,
            x + 16
        );
        for (row, result) in results.iter().enumerate() {
            let (ratio, y) = (result.ratio(engine, Sailfish), 68 + 54 * row + 14 * column);
            let width = ratio / fastest * 480.0;
            _ = writeln!(
                svg,
                r#"<rect x="96" y="{y}" width="{width:.0}" height="12" fill="{colour}"/><text x="{:.0}" y="{}">{ratio:.2}</text>"#,
                width + 102.0,
                y + 10
            );
        }
    }
    for (row, result) in results.iter().enumerate() {
        _ = writeln!(
            svg,
            r#"<text x="86" y="{}" text-anchor="end">{}</text>"#,
            92 + 54 * row,
            result.name
        );
    }
    svg + "</svg>\n"
}
