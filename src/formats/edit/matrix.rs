//! Applies edits to a matrix game whose file lists its strategies and cells.
//!
//! A `Line` is the index of one player's strategy, and a `Cell` combines one strategy of each player. The edits change
//! the parsed file, where each YAML or JSON value is a `Node`. The file holds the cells in nested lists, with one level
//! for each player.
//!
//! If the file has the key `opponent`, each cell has only Player 1's number. That key says one of two things. Either
//! the game is zero-sum, so that Player 2's number is the negative of Player 1's. Or the game is played "against
//! nature", which means that the columns are events such as rain, and Player 2 has no numbers.

use super::amounts::{list_of, of_player, set_amounts};
use super::tree::Node;
use crate::game::{Cell, Exact, Line, Matrix, PerPlayer, Player};

#[derive(Clone, Debug)]
pub(crate) enum MatrixEdit {
    SetCell(Cell, PerPlayer<Exact>),
    /// Sets a cell from a single number. If the file has the key `opponent`, this is Player 1's number. Otherwise all
    /// players get the same number.
    SetCellToOneNumber(Cell, Exact),
    /// Inserts a strategy at this index among a player's strategies. Its cells are all zero.
    AddStrategy(Player, Line, String),
    RenameStrategy(Player, Line, String),
    DeleteStrategy(Player, Line),
}

/// Applies an edit to `table`, which is the file's `matrix` section. On failure, the error says why the edit cannot be
/// made.
pub(super) fn apply(table: &mut Node, matrix: &Matrix, edit: &MatrixEdit) -> Result<(), String> {
    let has_single_numbers = table.field("opponent").is_some();
    match *edit {
        MatrixEdit::DeleteStrategy(player, _) if matrix.lines(player).len() == 1 => {
            return Err(format!("{} needs at least one strategy", matrix.info.player_name(player)));
        }
        MatrixEdit::DeleteStrategy(player, line) => {
            names_mut(table, matrix, player).remove(line.0);
            for list in lists_of(table, matrix, player) {
                list.items_mut().remove(line.0);
            }
            if player == Player::TWO {
                remove_probability(table, matrix, line);
            }
        }
        MatrixEdit::RenameStrategy(player, line, ref name) => {
            names_mut(table, matrix, player)[line.0].set(Node::text(name));
        }
        MatrixEdit::AddStrategy(player, line, ref name) => {
            names_mut(table, matrix, player).insert(line.0, Node::text(name));
            let is_single = has_single_numbers || matrix.players().count() == 1;
            let cell =
                if is_single { Node::number(&Exact::ZERO) } else { list_of(&matrix.players().each(|_| Exact::ZERO)) };
            let later_players = matrix.players().iter().skip(player.number()).rev();
            let zeros = later_players.fold(cell, |part, later| Node::list(vec![part; matrix.lines(later).len()]));
            for list in lists_of(table, matrix, player) {
                list.items_mut().insert(line.0, zeros.clone());
            }
            if let Some(probabilities) = table.existing_field_mut("probabilities").filter(|_| player == Player::TWO) {
                probabilities.items_mut().insert(line.0, Node::number(&Exact::ZERO));
            }
        }
        MatrixEdit::SetCellToOneNumber(cell, ref amount) if has_single_numbers => {
            cell_mut(table, matrix, cell).set(Node::number(amount));
        }
        MatrixEdit::SetCellToOneNumber(cell, ref amount) => {
            set_cell(table, matrix, cell, &matrix.players().each(|_| amount.clone()));
        }
        MatrixEdit::SetCell(cell, ref amounts)
            if has_single_numbers && amounts[Player::TWO] == -&amounts[Player::ONE] =>
        {
            cell_mut(table, matrix, cell).set(Node::number(&amounts[Player::ONE]));
        }
        MatrixEdit::SetCell(cell, ref amounts) => {
            if has_single_numbers {
                // In this case, the file has one number in each cell, but the two new numbers do not add up to 0. One
                // number cannot describe such a cell. So rewrite every cell with both numbers.
                table.remove_field("opponent");
                table.remove_field("probabilities");
                matrix.cells().for_each(|cell| cell_mut(table, matrix, cell).set(list_of(&matrix.cell(cell))));
            }
            set_cell(table, matrix, cell, amounts);
        }
    }
    Ok(())
}

/// Removes the probability of a deleted column. In a game against nature, the file can give each column a probability.
///
/// The remaining probabilities are scaled so that they add up to 1. If that is impossible, the whole key
/// `probabilities` is removed.
fn remove_probability(table: &mut Node, matrix: &Matrix, state: Line) {
    let Some(mut others) = matrix.probabilities().map(<[Exact]>::to_vec) else { return };
    others.remove(state.0);
    match Exact::normalised(&others) {
        Some(scaled) => table.field_mut("probabilities").set(Node::list(scaled.iter().map(Node::number))),
        None => table.remove_field("probabilities"),
    }
}

/// Returns the list of a player's strategy names. If all players share one list, each player first gets a separate
/// copy.
fn names_mut<'n>(table: &'n mut Node, matrix: &Matrix, player: Player) -> &'n mut Vec<Node> {
    if table.field("choices").is_none() {
        return table.field_mut(if player == Player::ONE { "rows" } else { "columns" }).items_mut();
    }
    let choices = table.field_mut("choices");
    if choices.is_map() {
        return of_player(choices, &matrix.info, player).items_mut();
    }
    if choices.items().iter().any(|item| item.as_text().is_some()) {
        choices.set(Node::list(vec![choices.clone(); matrix.players().count()]));
    }
    choices.items_mut()[player.index()].items_mut()
}

/// Returns the lists in the file that have one item for each strategy of `player`. These are all the lists at that
/// player's level of the nested cells.
///
/// For example, with two players, the result for Player 1 is one list: the list of rows. The result for Player 2 is all
/// the rows, because each row has one item for each column.
fn lists_of<'n>(table: &'n mut Node, matrix: &Matrix, player: Player) -> Vec<&'n mut Node> {
    let one_level_down = |lists: Vec<&'n mut Node>, _| lists.into_iter().flat_map(Node::children_mut).collect();
    (0..player.index()).fold(vec![cells_mut(table, matrix)], one_level_down)
}

fn cells_mut<'n>(table: &'n mut Node, matrix: &Matrix) -> &'n mut Node {
    table.field_mut(matrix.sense.choose("costs", "payoffs"))
}

fn cell_mut<'n>(table: &'n mut Node, matrix: &Matrix, cell: Cell) -> &'n mut Node {
    let players = matrix.players().iter();
    players.fold(cells_mut(table, matrix), |part, player| &mut part.items_mut()[matrix.line_at(cell, player).0])
}

fn set_cell(table: &mut Node, matrix: &Matrix, cell: Cell, amounts: &PerPlayer<Exact>) {
    set_amounts(cell_mut(table, matrix, cell), &matrix.info, &matrix.numbers(cell), amounts);
}
