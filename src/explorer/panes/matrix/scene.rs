//! What each cell and each heading of a matrix shows at the step on show.

use super::heat;
use crate::explain::steps::{MatrixRun, RoundProgress};
use crate::explorer::graph::Sign;
use crate::explorer::open::{Explorer, Pinned};
use crate::explorer::theme::Ink;
use crate::game::text::shorten;
use crate::game::words::number;
use crate::game::{Cell, Line, Number, PerPlayer, Player, Players, Profile};
use crate::solve::Round;
use crate::teach::Pane;

/// What is known of the rank on show.
pub(super) struct RoundAtStep<'a> {
    pub run: MatrixRun<'a>,
    pub player: Player,
    /// `None` before rank 1.
    pub work: Option<(&'a Round, RoundProgress)>,
    surviving: Option<PerPlayer<Vec<Line>>>,
    pins: &'a Pinned,
}

impl<'a> RoundAtStep<'a> {
    pub fn new(explorer: &'a Explorer, run: MatrixRun<'a>) -> Self {
        let (matrix, step, player) = (run.matrix, explorer.shown_step(), explorer.player());
        let rank = Some(explorer.mark().rank).filter(|&rank| rank > 0);
        Self {
            run,
            player,
            pins: &explorer.pins.current,
            // The edit mode shows only the numbers and what survives, without the marks of the last rank's work.
            work: rank
                .filter(|_| explorer.editing.is_none())
                .map(|rank| (run.round(rank), run.progress(rank, player, step))),
            // All delete at once, so what another player loses at this rank still counts in a question.
            surviving: rank.map(|rank| match explorer.playhead.asking {
                Some(_) => run.round(rank).before.clone(),
                None => matrix.players().each(|player| run.surviving(rank, player, step)),
            }),
        }
    }

    fn survives(&self, player: Player, line: Line) -> bool {
        self.surviving.as_ref().is_none_or(|lines| lines[player].binary_search(&line).is_ok())
    }

    /// Her regret in a cell, if its column of her work is among the first `done`.
    fn regret(&self, at: Cell, done: fn(RoundProgress) -> usize) -> Option<Number> {
        let ((round, progress), matrix) = (self.work?, self.run.matrix);
        let (own, theirs) = (matrix.line_at(at, self.player), matrix.profile_at(at, self.player));
        round.place(self.player, own)?;
        round.profile_place(self.player, theirs).filter(|&place| place < done(progress))?;
        round.regret_in(matrix, self.player, own, theirs).map(Number::exact)
    }

    pub fn picks(&self, at: Cell) -> impl Iterator<Item = (Player, Line)> {
        self.run.matrix.players().iter().map(move |player| (player, self.run.matrix.line_at(at, player)))
    }

    fn is_weighed(&self, at: Cell) -> bool {
        self.work.is_none_or(|(round, _)| self.picks(at).all(|(player, line)| round.place(player, line).is_some()))
    }

    pub fn cell(&self, pane: Pane, at: Cell) -> (String, Ink) {
        let survives = self.picks(at).all(|(player, line)| self.survives(player, line));
        let ink = if survives { Ink::Plain } else { Ink::Faint };
        if pane == Pane::Matrix {
            let is_best = self.regret(at, |progress| progress.responses) == Some(Number::from(0));
            let numbers = self.run.matrix.numbers(at);
            let text = self.run.matrix.separator.join(numbers.players().iter().map(|player| {
                format!("{}{}", if is_best && player == self.player { "*" } else { "" }, number(&numbers[player]))
            }));
            return (text, if is_best && survives { Ink::Of(self.player) } else { ink });
        }
        let unknown = if self.is_weighed(at) { "·" } else { "" };
        self.regret(at, |progress| progress.regrets)
            .map_or((unknown.to_owned(), Ink::Faint), |regret| (number(&regret), ink))
    }

    pub fn maximum(&self, line: Line) -> (String, Ink) {
        let Some((round, progress)) = self.work else { return ("·".to_owned(), Ink::Faint) };
        match (round.place(self.player, line), round.worst(self.player, line)) {
            (Some(place), Some(worst)) if place < progress.maxima => {
                let is_least = progress.has_regret && worst.regret == round.regret(self.player);
                (
                    format!("{}{}", if is_least { "*" } else { "" }, number(&Number::exact(worst.regret.clone()))),
                    if is_least { Ink::New } else { Ink::Strong },
                )
            }
            (place, _) => (place.map_or("", |_| "·").to_owned(), Ink::Faint),
        }
    }

    fn with_pin(&self, name: String, player: Player, line: Line) -> String {
        if self.pins.lines.get(&player) == Some(&line) { format!("{}{name}", Sign::Pinned.glyph()) } else { name }
    }

    pub fn name(&self, player: Player, line: Line, width: usize) -> (String, Ink) {
        let name = self.with_pin(shorten(&self.run.matrix.line_name(player, line), width), player, line);
        if self.survives(player, line) { (name, Ink::Of(player)) } else { (format!("✗{name}"), Ink::Faint) }
    }

    pub fn heading(&self, rows: Player, column: Profile, width: usize) -> (String, Ink) {
        let mut name = shorten(&self.run.matrix.profile_name(rows, column, ","), width);
        if self.run.matrix.players() == Players::TWO {
            let player = Players::TWO.after(rows);
            name = self.with_pin(name, player, self.run.matrix.line_at(column.0, player));
        }
        let survives = self.picks(column.0).all(|(player, line)| player == rows || self.survives(player, line));
        if survives { (name, heat::column_ink(self.run.matrix)) } else { (format!("✗{name}"), Ink::Faint) }
    }
}
