//! Any bytes are refused with advice, or are a game that solves and survives being written out.
//! The contents choose the reader, so a corpus of one format fuzzes that format.

#![no_main]

use regret::{Format, Options, general};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let game = match general::parse(bytes, "fuzz") {
        Ok(game) => game,
        Err(error) => return assert!(error.to_string().contains("help: ")),
    };
    let mut options = Options::default();
    (options.max_size, options.ranks) = (2000, Some(4));
    let regrets = |game| general::solve(game, &options).regrets().map(<[_]>::to_vec).collect::<Vec<_>>();
    let again = [Format::Yaml, Format::Json, Format::Dot]
        .map(|format| general::write(&game, format).map(|text| general::parse(text, "again").unwrap()));
    for again in again.iter().flatten() {
        assert_eq!(regrets(again), regrets(&game));
    }
});
