//! Times work, and compares the median times with their targets.

use std::hint::black_box;
use std::time::{Duration, Instant};

const FEWEST_RUNS: usize = 7;
/// Quick work is run again until it has taken this long, with its preparation.
const SHORTEST_TRIAL: Duration = Duration::from_secs(1);

pub struct Scoreboard {
    /// A filter. Work is timed only if its name contains this text.
    filter: String,
    lines: Vec<String>,
}

impl Scoreboard {
    pub fn new(filter: String) -> Self {
        Self { filter, lines: Vec::new() }
    }

    pub fn wants(&self, name: &str) -> bool {
        name.contains(&self.filter)
    }

    /// Returns the median time of `work` in seconds, or `None` if the filter excludes it. `prepare` makes a new input
    /// for each run.
    pub fn time<I, O>(
        &self,
        name: &str,
        mut prepare: impl FnMut() -> I,
        mut work: impl FnMut(&mut I) -> O,
    ) -> Option<f64> {
        if !self.wants(name) {
            return None;
        }
        let (trial_begun, mut times) = (Instant::now(), Vec::new());
        while times.len() < FEWEST_RUNS || trial_begun.elapsed() < SHORTEST_TRIAL {
            let mut input = prepare();
            let begun = Instant::now();
            let output = black_box(work(&mut input));
            times.push(begun.elapsed());
            drop(output);
        }
        times.sort();
        let median = times[times.len() / 2];
        println!("{median:>12.3?}  {name}");
        Some(median.as_secs_f64())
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
