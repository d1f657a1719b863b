//! Times building a game from rules, a map or a formula. The baseline is reading the same game from a full listing.

use std::cell::LazyCell;

use regret::{Format, parse, write};

use crate::scoreboard::Scoreboard;

/// Rules that give an arena of a million moves.
const RULES: &str = "rules:
  state: {heap: 125000, who: 1}
  turn: who
  target: heap == 0
  moves:
    - label: take {n}
      for: {n: {from: 1, to: 4}}
      if: n <= heap
      set: {heap: heap - n, who: 3 - who}
      cost: {1: 2 + (n * n if who == 1 else 0), 2: 2 + (n * n if who == 2 else 0)}";

/// A formula that gives a matrix of a million cells.
const MATRIX: &str = "matrix:
  rows: {from: 1, to: 1000}
  columns: {from: 1, to: 1000}
  payoffs:
    1: min(row, column) + 2 * sign(column - row)
    2: min(row, column) + 2 * sign(row - column)";

pub fn measure(scoreboard: &mut Scoreboard) {
    let map = include_str!("../../tests/maps/rooms-20.yaml");
    for (name, text, format, at_most) in
        [("rules", RULES, Format::Json, 1.0), ("map", map, Format::Json, 1.0), ("formula", MATRIX, Format::Nfg, 2.0)]
    {
        let read = |text: &mut &str| parse(*text, "game").expect("it is a game");
        let written = LazyCell::new(|| write(&read(&mut { text }), format).expect("the format fits"));
        let ours = scoreboard.time(&format!("building/{name}"), || text, read);
        let peer = scoreboard.time(&format!("building/{name}, written out"), || written.as_str(), read);
        scoreboard.ratio(&format!("{name}: building / reading {format:?}"), ours, peer, at_most);
    }
}
