//! Formats the names and numbers of a matrix game, for one player at one rank. The explanations, answers and quizzes
//! about a matrix are built from these pieces of text.
//!
//! Terms:
//!
//! - A *rank* is one round of the solver. It finds each player's regret, and then deletes the strategies with a higher
//!   regret. What is not deleted *survives*.
//! - A `Line` is one strategy of one player, such as a row of the table.
//! - A `Profile` is one strategy for each of the other players, such as a column of the table.

use crate::game::{Exact, Profile};

use crate::explain::prose::{is_number, subtraction};
use crate::game::display::format_number;
use crate::game::text::{listed, listed_with};
use crate::game::{Line, Matrix, Number, Player};
use crate::solve::MatrixRank;

fn fraction(value: &Exact) -> String {
    format_number(&Number::exact(value.clone()))
}

/// Puts a strategy's name in quotes, unless it is a number. Without quotes, a name such as "both" would look like a
/// word of the sentence.
fn quoted(name: String) -> String {
    if is_number(&name) { name } else { format!("“{name}”") }
}

/// One rank of a matrix as one player sees it. Most methods return text.
#[derive(Clone, Copy)]
pub(crate) struct MatrixSide<'a> {
    pub matrix: &'a Matrix,
    pub rank_results: &'a MatrixRank,
    pub player: Player,
}

impl MatrixSide<'_> {
    /// Returns the word "surviving ", for use before a noun such as "strategy". Returns an empty string if the player
    /// has not lost any strategy yet.
    pub fn surviving(self) -> &'static str {
        if self.rank_results.lines[self.player].len() < self.matrix.lines(self.player).len() {
            "surviving "
        } else {
            ""
        }
    }

    /// Returns the player's name.
    pub fn player_name(self) -> String {
        self.matrix.info.player_name(self.player)
    }

    /// Returns the name that a sentence uses for the player's opponents.
    pub fn others_name(self) -> String {
        self.matrix.info.opponents_name(self.player)
    }

    /// Returns the name of one of the player's strategies, without quotes.
    pub fn strategy_name(self, line: Line) -> String {
        self.matrix.line_name(self.player, line)
    }

    /// Returns the name of one of the player's strategies for use in a sentence. It is in quotes unless it is a number.
    pub fn quoted_name(self, line: Line) -> String {
        quoted(self.strategy_name(line))
    }

    /// Returns the name of a profile. It looks like `“Left”` for one opponent, and like `(Left, Up)` for several.
    pub fn profile_name(self, theirs: Profile) -> String {
        let name = self.matrix.profile_name(self.player, theirs, ", ");
        match self.matrix.players().count() {
            1 => "nobody".to_owned(),
            2 => quoted(name),
            _ => format!("({name})"),
        }
    }

    pub fn names(self, lines: &[Line], max_named: usize) -> String {
        listed(lines.iter().map(|&line| self.quoted_name(line)), max_named)
    }

    /// Joins the names of strategies with "or", as in "“A” or “B”".
    pub fn any_of(self, lines: &[Line]) -> String {
        listed_with(lines.iter().map(|&line| self.quoted_name(line)), 6, "or")
    }

    /// Returns the player's cost or payoff in a cell.
    pub fn amount(self, own: Line, theirs: Profile) -> String {
        fraction(&self.matrix.amount(self.player, own, theirs))
    }

    /// Returns the player's regret at this rank.
    pub fn regret(self) -> String {
        fraction(&self.rank_results.regret(self.player))
    }

    /// Returns the highest regret that a strategy can lead to. Returns `None` if this rank has not computed it.
    pub fn worst_regret(self, own: Line) -> Option<String> {
        Some(fraction(&self.rank_results.worst(self.player, own)?.regret))
    }

    /// Returns the calculation of the regret in a cell, such as `2 − 1 = 1`.
    pub fn subtraction(self, own: Line, theirs: Profile) -> Option<String> {
        let (got, could) =
            (self.amount(own, theirs), self.amount(self.rank_results.response(self.player, theirs)?, theirs));
        let (larger, smaller) = self.matrix.sense.choose((&got, &could), (&could, &got));
        Some(subtraction(
            larger,
            smaller,
            &fraction(&self.rank_results.regret_in(self.matrix, self.player, own, theirs)?),
        ))
    }

    /// Like `quoted_name`, but writes "strategy 5" for a name that is a number. A bare number could be mistaken for a
    /// payoff.
    pub fn strategy_phrase(self, line: Line) -> String {
        let name = self.strategy_name(line);
        if is_number(&name) { format!("strategy {name}") } else { quoted(name) }
    }

    /// Returns the opening of a sentence about one profile, such as "If Bob chooses “Left”".
    pub fn condition(self, theirs: Profile) -> String {
        let name = self.profile_name(theirs);
        match self.matrix.players().count() {
            1 => "With no opponent".to_owned(),
            2 if self.matrix.is_against_nature() => format!("In the column {name}"),
            2 => format!("If {} chooses {name}", self.others_name()),
            _ => format!("If the others choose {name}"),
        }
    }

    /// Explains the regret in a cell, as in "If Bob chooses “A2”, Ann pays 2 with “A1” but could have paid 1 with “B1”,
    /// a regret of 2 − 1 = 1."
    pub fn comparison(self, own: Line, theirs: Profile) -> Option<String> {
        let (best, sense) = (self.rank_results.response(self.player, theirs)?, self.matrix.sense);
        let (got, could) = (self.amount(own, theirs), self.amount(best, theirs));
        let opening = format!(
            "{}, {} {} {got} with {}",
            self.condition(theirs),
            self.player_name(),
            sense.verb(),
            self.strategy_phrase(own)
        );
        let is_best = self.matrix.amount(self.player, own, theirs) == self.matrix.amount(self.player, best, theirs);
        Some(if is_best {
            format!("{opening}, and no {}strategy does better, so the regret is 0.", self.surviving())
        } else {
            format!(
                "{opening} but could have {} {could} with {}, a regret of {}.",
                sense.past_verb(),
                self.strategy_phrase(best),
                self.subtraction(own, theirs)?
            )
        })
    }

    /// Returns the player's strategies that this rank deletes.
    pub fn deleted(self) -> Vec<Line> {
        self.rank_results.deleted(self.player)
    }
}
