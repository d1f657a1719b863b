//! Times work with criterion, and sets the medians against the targets.

use std::hint::black_box;
use std::time::{Duration, Instant};

use criterion::{Criterion, SamplingMode};

pub struct Scoreboard {
    criterion: Criterion,
    lines: Vec<String>,
}

impl Scoreboard {
    pub fn new(criterion: Criterion) -> Self {
        Self { criterion, lines: Vec::new() }
    }

    /// The median time of `work` on what `prepare` makes afresh for each run, in seconds. `None` if filtered out.
    pub fn time<I, O>(
        &mut self,
        name: &str,
        mut prepare: impl FnMut() -> I,
        mut work: impl FnMut(&mut I) -> O,
    ) -> Option<f64> {
        let (group, name) = name.split_once('/').expect("a name begins with its group");
        let mut times = Vec::new();
        self.criterion.benchmark_group(group).sampling_mode(SamplingMode::Flat).bench_function(name, |bencher| {
            bencher.iter_custom(|runs| {
                let run = |_| {
                    let mut input = prepare();
                    let begun = Instant::now();
                    let output = black_box(work(&mut input));
                    times.push(begun.elapsed());
                    drop(output);
                    times[times.len() - 1]
                };
                (0..runs).map(run).sum()
            });
        });
        times.sort();
        times.get(times.len() / 2).map(Duration::as_secs_f64)
    }

    pub fn ratio(&mut self, what: &str, ours: Option<f64>, peer: Option<f64>, at_most: f64) {
        if let (Some(ours), Some(peer)) = (ours, peer) {
            self.figure(&format!("{what} ({:.3} ms / {:.3} ms)", ours * 1e3, peer * 1e3), ours / peer, at_most);
        }
    }

    pub fn figure(&mut self, what: &str, figure: f64, at_most: f64) {
        self.lines.push(format!(
            "{:<6} {figure:>9.3} ≤ {at_most:<8} {what}",
            if figure <= at_most { "met" } else { "MISSED" }
        ));
    }

    /// A figure that has no target.
    pub fn note(&mut self, what: &str, figure: Option<f64>) {
        self.lines.extend(figure.map(|figure| format!("{figure:>16.3} {:<10} {what}", "")));
    }

    pub fn print(&self) {
        println!("\n{}", self.lines.join("\n"));
    }
}

/// Exact for the sizes that are measured here.
#[expect(clippy::cast_precision_loss)]
pub fn float(count: usize) -> f64 {
    count as f64
}
