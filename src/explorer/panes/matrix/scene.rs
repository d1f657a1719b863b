//! Decides the text and colour of each cell and heading of a matrix.
//!
//! The Matrix pane, the Regrets pane and their exported tables all use this module.
//!
//! The user watches the solver's work one step at a time. The solver works in passes, called *ranks*. Each rank finds
//! every player's regret, and then deletes the worse strategies. The other strategies *survive*.
//!
//! Despite its name, a `Line` is one strategy of one player, such as a row of the matrix.

use super::heat_map;
use crate::explain::steps::{MatrixRun, RankProgress};
use crate::explorer::graph::MoveSign;
use crate::explorer::open::{Explorer, PinSet};
use crate::explorer::theme::Ink;
use crate::game::display::format_number;
use crate::game::text::shorten;
use crate::game::{Cell, Line, Number, PerPlayer, Player, Players, Profile};
use crate::solve::MatrixRank;
use crate::teach::Pane;

/// The results of the current rank, as far as they are known at the current step.
pub(super) struct MatrixRankAtStep<'a> {
    pub run: MatrixRun<'a>,
    /// The player whose regrets are shown.
    pub player: Player,
    /// All the rank's results, and how many of them the user has seen. It is `None` before rank 1, and while the user
    /// edits the game.
    pub work: Option<(&'a MatrixRank, RankProgress)>,
    /// Each player's surviving strategies, in sorted order. It is `None` before rank 1.
    surviving: Option<PerPlayer<Vec<Line>>>,
    /// The strategies that the user has pinned. A player with a pinned strategy must choose that strategy.
    pins: &'a PinSet,
}

impl<'a> MatrixRankAtStep<'a> {
    pub fn new(explorer: &'a Explorer, run: MatrixRun<'a>) -> Self {
        let (matrix, step, player) = (run.matrix, explorer.shown_step(), explorer.player());
        let rank = Some(explorer.phase_id().rank).filter(|&rank| rank > 0);
        Self {
            run,
            player,
            pins: &explorer.pins.current,
            // While the user edits the game, show only its numbers and the surviving strategies. Hide the regrets.
            work: rank
                .filter(|_| explorer.editing.is_none())
                .map(|rank| (run.rank_results(rank), run.progress(rank, player, step))),
            // While a question is open, show the strategies as they were when this rank began. The question may be
            // about this rank. All players delete at the same time, so none of the rank's deletions may affect the
            // answer.
            surviving: rank.map(|rank| match explorer.playhead.open_question {
                Some(_) => run.rank_results(rank).lines.clone(),
                None => matrix.players().each(|player| run.surviving(rank, player, step)),
            }),
        }
    }

    pub fn survives(&self, player: Player, line: Line) -> bool {
        self.surviving.as_ref().is_none_or(|lines| lines[player].binary_search(&line).is_ok())
    }

    /// Returns the player's regret in a cell, or `None` if the steps shown so far have not reached that cell. Also
    /// returns `None` if an earlier rank has deleted one of the cell's strategies, or if `work` is `None`.
    ///
    /// The steps go through the columns in order. A column (a `Profile`) is one combination of the other players'
    /// strategies. The function `done` reads from a `RankProgress` how many columns are finished.
    fn regret(&self, at: Cell, done: fn(RankProgress) -> usize) -> Option<Number> {
        let ((rank_results, progress), matrix) = (self.work?, self.run.matrix);
        let (own, theirs) = (matrix.line_at(at, self.player), matrix.profile_at(at, self.player));
        rank_results.line_index(self.player, own)?;
        rank_results.profile_index(self.player, theirs).filter(|&place| place < done(progress))?;
        rank_results.regret_in(matrix, self.player, own, theirs).map(Number::exact)
    }

    /// Returns the strategy that each player chooses in a cell.
    pub fn strategies_in(&self, at: Cell) -> impl Iterator<Item = (Player, Line)> {
        self.run.matrix.players().iter().map(move |player| (player, self.run.matrix.line_at(at, player)))
    }

    /// Returns whether the current rank uses a cell. It does if all the cell's strategies survived the earlier ranks.
    fn is_in_current_rank(&self, at: Cell) -> bool {
        self.work.is_none_or(|(rank_results, _)| {
            self.strategies_in(at).all(|(player, line)| rank_results.line_index(player, line).is_some())
        })
    }

    /// Returns the text and colour of a cell: the game's numbers in the Matrix pane, or a regret in the Regrets pane.
    pub fn cell(&self, pane: Pane, at: Cell) -> (String, Ink) {
        let survives = self.strategies_in(at).all(|(player, line)| self.survives(player, line));
        let ink = if survives { Ink::Plain } else { Ink::Faint };
        if pane == Pane::Matrix {
            let is_best = self.is_best_response(at);
            let numbers = self.run.matrix.numbers(at);
            let text = self.run.matrix.separator.join(numbers.players().iter().map(|player| {
                format!(
                    "{}{}",
                    if is_best && player == self.player { "*" } else { "" },
                    format_number(&numbers[player])
                )
            }));
            return (text, if is_best && survives { Ink::Player(self.player) } else { ink });
        }
        let unknown = if self.is_in_current_rank(at) { "·" } else { "" };
        self.regret(at, |progress| progress.regrets)
            .map_or((unknown.to_owned(), Ink::Faint), |regret| (format_number(&regret), ink))
    }

    /// Returns whether the steps so far have shown that the player's strategy in this cell is a *best response*. That
    /// is a strategy with regret 0 against the other players' choices in the cell.
    pub fn is_best_response(&self, at: Cell) -> bool {
        self.regret(at, |progress| progress.responses) == Some(Number::from(0))
    }

    /// Returns whether this strategy is already known to have the lowest worst regret.
    pub fn has_least_regret(&self, line: Line) -> bool {
        let Some((rank_results, _)) = self.work.filter(|(_, progress)| progress.has_regret) else { return false };
        rank_results.worst(self.player, line).is_some_and(|worst| worst.regret == rank_results.regret(self.player))
    }

    /// Returns whether a column survives. A column stands for one strategy of every player except `rows`, who chooses
    /// the row. It survives if all those strategies survive.
    pub fn column_survives(&self, rows: Player, column: Profile) -> bool {
        self.strategies_in(column.0).all(|(player, line)| player == rows || self.survives(player, line))
    }

    /// Returns the text and colour of a strategy's worst regret. A `*` marks the lowest worst regret.
    pub fn worst_regret(&self, line: Line) -> (String, Ink) {
        let Some((rank_results, progress)) = self.work else { return ("·".to_owned(), Ink::Faint) };
        match (rank_results.line_index(self.player, line), rank_results.worst(self.player, line)) {
            (Some(place), Some(worst)) if place < progress.worst_regrets => {
                let is_least = self.has_least_regret(line);
                (
                    format!(
                        "{}{}",
                        if is_least { "*" } else { "" },
                        format_number(&Number::exact(worst.regret.clone()))
                    ),
                    if is_least { Ink::New } else { Ink::Strong },
                )
            }
            (place, _) => (place.map_or("", |_| "·").to_owned(), Ink::Faint),
        }
    }

    fn with_pin(&self, name: String, player: Player, line: Line) -> String {
        if self.pins.lines.get(&player) == Some(&line) { format!("{}{name}", MoveSign::Pinned.glyph()) } else { name }
    }

    /// Returns the text and colour of a row's name. A `✗` marks a deleted strategy.
    pub fn row_heading(&self, player: Player, line: Line, width: usize) -> (String, Ink) {
        let name = self.with_pin(shorten(&self.run.matrix.line_name(player, line), width), player, line);
        if self.survives(player, line) { (name, Ink::Player(player)) } else { (format!("✗{name}"), Ink::Faint) }
    }

    /// Returns the text and colour of a column's name. `rows` is the player who chooses a row.
    pub fn column_heading(&self, rows: Player, column: Profile, width: usize) -> (String, Ink) {
        let mut name = shorten(&self.run.matrix.profile_name(rows, column, ","), width);
        if self.run.matrix.players() == Players::TWO {
            let player = Players::TWO.next_after(rows);
            name = self.with_pin(name, player, self.run.matrix.line_at(column.0, player));
        }
        if self.column_survives(rows, column) {
            (name, heat_map::column_ink(self.run.matrix))
        } else {
            (format!("✗{name}"), Ink::Faint)
        }
    }
}
