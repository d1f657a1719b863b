//! Reads the `probabilities` key of a matrix game against nature.
//!
//! In such a game, only Player 1 makes a choice. Each column is a possible situation, such as rain or sun, and the key
//! says how likely each one is.

use crate::formats::common::{Problem, Problems, parse_number};
use crate::formats::game_file::fields::list;
use crate::formats::game_file::scope::Scope;
use crate::formats::game_file::syntax::document::Value;
use crate::game::text::counted;
use crate::game::{Exact, Matrix, Player};

/// Reads one probability for each of the matrix's columns. Returns `None` if a mistake was reported.
pub(super) fn read(value: Value, matrix: &Matrix, scope: &Scope, problems: &mut Problems) -> Option<Vec<Exact>> {
    if !matrix.is_against_nature() {
        let cause = "`probabilities` are only for a decision against nature";
        problems.error(value.span(), cause, "add `opponent: nature`, or remove them");
        return None;
    }
    let read_one = |item: Value| {
        let probability = scope.amount(item, parse_number)?;
        if probability.is_negative() {
            return Err(Problem::new(item.span(), "a probability cannot be negative", "write a number from 0 to 1"));
        }
        Ok(probability)
    };
    let items = list(value, "probabilities", "[0.3, 0.7]", problems);
    let probabilities: Vec<Exact> = problems.ok_or_record(items.map(read_one).collect())?;
    let columns = matrix.lines(Player::TWO).len();
    if probabilities.len() != columns && !problems.has_errors() {
        let (listed, wanted) = (counted(probabilities.len(), "number"), counted(columns, "column"));
        let cause = format!("`probabilities` lists {listed}, but the matrix has {wanted}");
        problems.error(value.span(), cause, "give one probability for each column");
    }
    let total = Exact::bounded_sum(probabilities.iter().cloned());
    if total != Some(Exact::ONE) && !problems.has_errors() {
        let cause = match total {
            Some(total) => format!("the probabilities add up to {}", total.readable()),
            None => "the probabilities have too many digits to be added up".to_owned(),
        };
        problems.error(value.span(), cause, "make them add up to 1; a fraction such as 1/3 is allowed");
    }
    (!problems.has_errors()).then_some(probabilities)
}
