//! Any bytes are refused with a mend, or are a game that solves and survives being written out.
//! The contents choose the reader, so a corpus of one format fuzzes that format.

#![no_main]

use regret::{Format, Options};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let game = match regret::parse(bytes, "fuzz") {
        Ok(game) => game,
        Err(error) => return assert!(error.to_string().contains("mend: ")),
    };
    let mut options = Options::default();
    (options.max_size, options.ranks) = (2000, Some(4));
    let regrets = |game| regret::solve(game, &options).regrets().cloned().collect::<Vec<_>>();
    let again = [Format::Yaml, Format::Json, Format::Dot]
        .map(|format| regret::write(&game, format).map(|text| regret::parse(text, "again").unwrap()));
    for again in again.iter().flatten() {
        assert_eq!(regrets(again), regrets(&game));
    }
});
