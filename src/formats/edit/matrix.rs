//! Changes to a matrix whose file lists its strategies and cells.

use super::amounts::{list_of, set_amounts};
use super::tree::Node;
use crate::game::{Cell, Exact, Matrix, PerPlayer, Player};

#[derive(Clone, Debug)]
pub(crate) enum MatrixEdit {
    SetCell(Cell, PerPlayer<Exact>),
    /// Gives a cell one number. In a zero-sum game it is Player 1's, and in any other game all the players get it.
    SetCellToOneNumber(Cell, Exact),
}

/// `table` is the value of the file's `matrix`.
pub(super) fn apply(table: &mut Node, matrix: &Matrix, edit: &MatrixEdit) {
    let has_single_numbers = table.field("opponent").is_some();
    match *edit {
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
                // The game is no longer zero-sum, so every cell needs both numbers.
                table.remove_field("opponent");
                matrix.cells().for_each(|cell| cell_mut(table, matrix, cell).set(list_of(&matrix.cell(cell))));
            }
            set_cell(table, matrix, cell, amounts);
        }
    }
}

fn cells_mut<'n>(table: &'n mut Node, matrix: &Matrix) -> &'n mut Node {
    table.field_mut(matrix.sense.choose("costs", "payoffs"))
}

fn cell_mut<'n>(table: &'n mut Node, matrix: &Matrix, cell: Cell) -> &'n mut Node {
    let players = matrix.players().iter();
    players.fold(cells_mut(table, matrix), |part, player| &mut part.items_mut()[matrix.line_at(cell, player).0])
}

fn set_cell(table: &mut Node, matrix: &Matrix, cell: Cell, amounts: &PerPlayer<Exact>) {
    set_amounts(cell_mut(table, matrix, cell), &matrix.about, &matrix.numbers(cell), amounts);
}
