//! Any text as a formula is refused with advice, or gives a number, which brackets round it do not change.

#![no_main]

use regret::Game;

fn value(formula: &str) -> Result<String, String> {
    let text = formula.replace('\\', "\\\\").replace('"', "\\\"");
    let file = format!(
        r#"{{"words": ["w"], "parameters": {{"a": 3, "b": -0.5, "xs": [1, [2, "w"]]}}, "matrix": {{"rows": [1], "columns": [2], "costs": [[["{text}", 0]]]}}}}"#
    );
    match regret::parse(file, "fuzz.json").map_err(|error| error.to_string())? {
        Game::Matrix(matrix) => Ok(matrix.entry(0, 0).unwrap()[0].to_string()),
        _ => unreachable!(),
    }
}

libfuzzer_sys::fuzz_target!(|formula: &str| {
    match value(formula) {
        // The brackets can take it past a limit, and a plain number has spellings that a formula has not.
        Ok(number) => assert!(value(&format!("({formula})")).ok().is_none_or(|again| again == number)),
        Err(message) => assert!(message.contains("help: ")),
    }
});
