//! Where among the rows the numbers stand, and what stands round them.

mod body;
mod heads;

use std::ops::Range;

use itertools::Itertools;

use self::body::{Body, are_decimal_names};
use super::cells::{Content, bare_name, could_be_single};
use super::rows::{Separator, TableRow};
use crate::formats::common::{Problem, Problems, quoted};
use crate::game::text::counted;
use crate::game::{About, PerPlayer};

/// How the name of a last row or column begins if it was worked out from the others.
const SUMMARIES: [&str; 12] =
    ["total", "sum", "mean", "average", "min", "max", "minimum", "maximum", "worst", "best", "expected", "probability"];

pub(super) struct Layout<'r, 's> {
    above: &'r [TableRow<'s>],
    /// Player 2's strategies.
    head: Option<&'r TableRow<'s>>,
    pub data: &'r [TableRow<'s>],
    below: &'r [TableRow<'s>],
    /// Those with the numbers.
    pub columns: Range<usize>,
    /// The one with Player 1's strategies.
    name_column: Option<usize>,
    players: Option<[String; 2]>,
    pub separator: Separator,
    content: Content,
}

pub(super) fn numbered(count: usize) -> Vec<String> {
    (1..=count).map(|line| line.to_string()).collect()
}

fn name_column(body: &Body, head: Option<&TableRow>, data: &[TableRow]) -> Option<usize> {
    let left = body.columns.start;
    if left > body.margin {
        // Player 1's own name may stand further left, if the corner shows where the strategies are.
        let has_levels = data.len() > 1 && data.iter().map(|row| row.cell(body.margin)).all_equal();
        return Some(if has_levels || head.is_some_and(|head| head.start() == left) { left - 1 } else { body.margin });
    }
    let head = head?;
    let has_corner = head.len() - head.start() + 1 == body.columns.len();
    let are_names = match body.content {
        Content::Pair => are_decimal_names(
            data.iter().map(|row| row.cell(left)),
            data.iter().flat_map(|row| row.cells_from(left + 1)),
        ),
        Content::Single => head.cells_from(left + 1).all(could_be_single),
    };
    (has_corner || are_names).then_some(left)
}

impl<'r, 's> Layout<'r, 's> {
    /// `None` if no cell has that content.
    pub fn find(rows: &'r [TableRow<'s>], separator: Separator, content: Content) -> Option<Self> {
        let body = Body::find(rows, separator, content)?;
        let found = heads::find(&body);
        let full = rows.iter().rposition(|row| row.len() >= body.columns.end && !separator.is_blank());
        let past = body.rows.end.max(full.map_or(0, |row| row + 1));
        let (head, data) = (found.strategies.map(|row| &rows[row]), &rows[found.data..past]);
        let name_column = name_column(&body, head, data);
        Some(Self {
            above: &rows[..found.strategies.unwrap_or(0)],
            head,
            data,
            below: &rows[past..],
            columns: name_column.map_or(body.columns.start, |column| column + 1)..body.columns.end,
            name_column,
            players: found.players,
            separator,
            content,
        })
    }

    /// Row by row, each with its row and column.
    pub fn cells(&self) -> impl Iterator<Item = (&'r str, &'r TableRow<'s>, usize)> {
        self.data.iter().cartesian_product(self.columns.clone()).map(|(row, column)| (row.cell(column), row, column))
    }

    /// The head's columns with the strategies' names, if it has the right length. It may leave the corner out.
    fn head_columns(&self) -> Option<Range<usize>> {
        let length = self.head?.len();
        [self.columns.end, self.columns.len()].contains(&length).then(|| length - self.columns.len()..length)
    }

    /// Whether the separator parts the names as it parts the numbers. One column of pairs proves little: it may be two
    /// columns of single numbers.
    fn is_regular(&self) -> bool {
        let needs_two_columns = self.name_column.is_none() || self.separator == Separator::Gap;
        let is_bare = self.head.is_none() && self.name_column.is_none();
        (is_bare || self.head_columns().is_some()) && self.columns.len() > usize::from(needs_two_columns)
    }

    /// How well the separator suits the text: whether the table is regular, and how many cells can be read.
    pub fn merit(&self) -> Option<(bool, usize)> {
        let (is_regular, read) = (self.is_regular(), self.cells().filter(|(cell, ..)| self.content.fits(cell)).count());
        let is_mostly_read = self.columns.len() > 1 && 2 * read > self.data.len() * self.columns.len();
        (is_regular || is_mostly_read).then_some((is_regular, read))
    }

    /// pandas prints Player 1's name once, before her first strategy, and indents the others past it.
    fn outer_name(&self) -> Option<&'r str> {
        let (first, others) =
            self.data.split_first().filter(|_| self.separator == Separator::Gap && !self.above.is_empty())?;
        let indent = others.iter().map(TableRow::indent).all_equal_value().ok()?;
        let (end, _) = first.line.char_indices().nth(indent).filter(|_| first.indent() == 0)?;
        first.cell(0).get(..end).filter(|name| name.ends_with(' '))
    }

    /// Both players' strategies, and a note if some had to be numbered.
    pub fn strategies(&self, problems: &mut Problems) -> Result<(PerPlayer<Vec<String>>, &'static str), Problem> {
        self.check(problems)?;
        let of_rows = self.name_column.map(|column| self.data.iter().map(|row| (row, column)).collect_vec());
        let of_columns =
            self.head.zip(self.head_columns()).map(|(head, columns)| columns.map(|column| (head, column)).collect());
        let mut strategies = PerPlayer::two([names(of_rows, self.data.len())?, names(of_columns, self.columns.len())?]);
        if let Some(outer) = self.outer_name() {
            strategies[crate::game::Player::ONE][0] = bare_name(&self.data[0].cell(0)[outer.len()..]);
        }
        let note = match (self.head, self.name_column) {
            (None, _) if self.content == Content::Single => "It has no names, so the strategies are numbered.",
            (None, _) => "It has no names, so every cell was read as a pair and the strategies are numbered.",
            (_, None) => "Its rows have no names, so they are numbered.",
            _ => "",
        };
        Ok((strategies, note))
    }

    fn check(&self, problems: &mut Problems) -> Result<(), Problem> {
        const MEND: &str = "name Player 2's strategies in the first row and Player 1's in the first column, and leave the top left cell empty";
        let head = self.head.unwrap_or(&self.data[0]);
        if !self.is_regular() {
            let cause = format!("this row does not name the table's {}", counted(self.columns.len(), "column"));
            return Err(Problem::new(head.place(head.len()), cause, MEND));
        }
        let corner = head.place(head.start());
        if self.content == Content::Single && self.head.is_some() {
            if self.name_column.is_none() {
                return Err(Problem::new(
                    corner,
                    "this column could hold the rows' names, or their first numbers",
                    MEND,
                ));
            }
            let has_named_rows = !self.data.iter().all(|row| could_be_single(row.cell(self.columns.start - 1)));
            let has_corner = head.len() - head.start() > self.columns.len();
            if has_named_rows && has_corner && head.cells_from(self.columns.start).all(could_be_single) {
                problems.warn(corner, "this row's numbers were read as the columns' names", MEND);
            }
        }
        let last_row = self.data.last().zip(self.name_column);
        let mut last_names = last_row.into_iter().chain(self.head.map(|head| (head, head.len() - 1)));
        let is_summary =
            |name: &str| SUMMARIES.contains(&name.split(' ').next().unwrap_or_default().to_lowercase().as_str());
        if let Some((row, column)) =
            last_names.find(|(row, column)| self.content == Content::Single && is_summary(row.cell(*column)))
        {
            let cause =
                format!("{} looks like a summary of the table, but is read as part of it", quoted(row.cell(column)));
            problems.warn(row.place(column), cause, "if it is a summary, remove it");
        }
        if let Some(row) = self.below.first() {
            let mend = "if it is a strategy, give it numbers in each column";
            problems.warn(row.place(row.start()), "this text comes below the table, so it is ignored", mend);
        }
        Ok(())
    }

    /// Adds the title above the table, and the players where their names stand beside and above their strategies.
    pub fn name(&self, about: &mut About) {
        let text = |row: &TableRow, from| {
            let between = if self.separator == Separator::Sign(b',') { ", " } else { " " };
            bare_name(
                row.cells_from(from)
                    .filter(|cell| !cell.is_empty())
                    .dedup()
                    .join(between)
                    .trim_start_matches(['#', ' ']),
            )
        };
        let margins = self.data.iter().flat_map(|row| row.cells_from(0).take(self.name_column.unwrap_or(0)));
        let first =
            margins.filter(|cell| !cell.is_empty()).unique().exactly_one().ok().or(self.outer_name().map(str::trim));
        let is_over_columns = |row: &TableRow| self.outer_name().is_some() || row.len() > self.columns.start;
        let second = self.above.split_last().filter(|(row, _)| first.is_some() && is_over_columns(row));
        if let Some(title) = second.map_or(self.above, |(_, rest)| rest).first() {
            about.name = text(title, 0);
        }
        let beside = first
            .zip(second)
            .map(|(first, (row, _))| [bare_name(first), text(row, self.columns.start.min(row.len() - 1))]);
        if let Some(players) = beside.or(self.players.clone()) {
            about.players = PerPlayer::two(players);
        }
    }
}

/// Strategies without a row or a column of names are numbered.
fn names(cells: Option<Vec<(&TableRow, usize)>>, count: usize) -> Result<Vec<String>, Problem> {
    let Some(cells) = cells else { return Ok(numbered(count)) };
    if let Some((row, column)) = cells.iter().find(|(row, column)| row.cell(*column).is_empty()) {
        return Err(Problem::new(row.place(*column), "a strategy in this row has no name", "give it one"));
    }
    if let Some((row, column)) = cells.iter().duplicates_by(|(row, column)| bare_name(row.cell(*column))).next() {
        let cause = format!("the strategy {} is repeated", quoted(row.cell(*column)));
        return Err(Problem::new(row.place(*column), cause, "give each one a different name"));
    }
    Ok(cells.iter().map(|(row, column)| bare_name(row.cell(*column))).collect())
}
