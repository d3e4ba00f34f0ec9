//! Timing the engines of one workload against each other.

use std::hint::black_box;
use std::time::{Duration, Instant};

use crate::workloads::{Engine, Render, Workload};

const ROUNDS: usize = 101;
const BATCH: Duration = Duration::from_millis(2);

pub struct Timings {
    pub name: &'static str,
    pub bytes: usize,
    /// Of each engine in each round.
    nanoseconds: Vec<(Engine, Vec<f64>)>,
}

impl Timings {
    fn rounds(&self, engine: Engine) -> &[f64] {
        &self.nanoseconds.iter().find(|(own, _)| *own == engine).expect("the engine ran").1
    }

    pub fn of(&self, engine: Engine) -> f64 {
        median(self.rounds(engine).to_vec())
    }

    /// How many times as fast as `peer` an engine is. Comparing within each round cancels out
    /// the changes in a shared machine's speed.
    pub fn ratio(&self, engine: Engine, peer: Engine) -> f64 {
        median(
            self.rounds(peer)
                .iter()
                .zip(self.rounds(engine))
                .map(|(peer, own)| peer / own)
                .collect(),
        )
    }
}

fn median(mut samples: Vec<f64>) -> f64 {
    *samples.select_nth_unstable_by(ROUNDS / 2, f64::total_cmp).1
}

/// Panics unless every engine gives the same text, apart from how it spells entities. Some leave
/// quotes alone where that is safe.
pub fn check(workload: &Workload) {
    let spellings = [
        ("&#38;", "&amp;"),
        ("&#60;", "&lt;"),
        ("&#62;", "&gt;"),
        ("&#34;", "\""),
        ("&quot;", "\""),
        ("&#39;", "'"),
        ("&#039;", "'"),
        ("&#x27;", "'"),
        ("\\u0026", "&"),
        ("\\u0022", "\\\""),
    ];
    let respelt = |text: String| {
        // Some engines drop the last line feed of a file.
        let text = text.trim_end_matches('\n').to_owned();
        spellings.iter().fold(text, |text, (old, new)| text.replace(old, new))
    };
    let expected = respelt(workload.engines[0].1());
    for (engine, render) in &workload.engines {
        let text = respelt(render());
        let same =
            text.chars().zip(expected.chars()).take_while(|(own, other)| own == other).count();
        let near =
            |text: &str| text.chars().skip(same.saturating_sub(100)).take(300).collect::<String>();
        assert!(
            text == expected,
            "{engine:?} differs on {}:\n{}\n{}",
            workload.name,
            near(&text),
            near(&expected)
        );
    }
}

/// Times the engines. They take turns, so that a slow moment hits them all.
pub fn time(workload: &Workload) -> Timings {
    let batch_size = |render| {
        (0..).map(|power| 1 << power).find(|&size| run(render, size) >= BATCH).unwrap_or(1)
    };
    let sizes: Vec<u32> = workload.engines.iter().map(|(_, render)| batch_size(render)).collect();
    let mut samples = vec![Vec::new(); sizes.len()];
    for _ in 0..ROUNDS {
        for (((_, render), &size), samples) in workload.engines.iter().zip(&sizes).zip(&mut samples)
        {
            samples.push(run(render, size).as_secs_f64() * 1e9 / f64::from(size));
        }
    }
    let engines = workload.engines.iter().map(|(engine, _)| *engine);
    let nanoseconds = engines.zip(samples).collect();
    Timings { name: workload.name, bytes: workload.engines[0].1().len(), nanoseconds }
}

fn run(render: &Render, times: u32) -> Duration {
    let start = Instant::now();
    for _ in 0..times {
        black_box(render());
    }
    start.elapsed()
}

/// Renders for two seconds.
pub fn keep_busy(render: &Render) {
    let start = Instant::now();
    while start.elapsed() < Duration::from_secs(2) {
        run(render, 10);
    }
}
