//! Draws the Regrets pane as a heat map, for a matrix that is too large to show as numbers.
//!
//! Each shade is one player's regret for a strategy against the others' choices. A bar beside the map shows each
//! strategy's worst regret. If there are more strategies than dots, neighbouring strategies are merged into a *band*.

use itertools::Itertools;
use ratatui::layout::{Position, Rect};

use crate::draw::{real, rounded};
use crate::explain::steps::{Heat, RoundProgress};
use crate::explorer::fill::Share;
use crate::explorer::frame::{Frame, Target, cells, indented, row};
use crate::explorer::open::row_player;
use crate::explorer::theme::Ink;
use crate::game::display::number;
use crate::game::{Cell, Matrix, Number, Player, Players};
use crate::solve::Round;

/// The heading for the worst regrets of the strategies.
pub(super) const WORST: &str = "worst";
/// The percentage of the pane that the bars take.
const BARS_PERCENT: usize = 30;
/// The number of cells reserved after a horizontal bar, for a survivor's star and the worst regret.
const MARGIN: usize = 4;

/// The grid of dots on which the heat map is drawn. A dot is a terminal cell, or half a cell if colours are available.
///
/// A dot's coordinates are `[along, across]`. `along` runs over the player's own strategies, and `across` over the
/// others' choices.
#[derive(Clone, Copy)]
struct Dots {
    area: Rect,
    /// The number of dots in one cell: 1 or 2.
    halves: usize,
    /// Whether the player's own strategies are the rows.
    is_upright: bool,
}

impl Dots {
    /// Returns the number of dots as `[along, across]`.
    fn size(self) -> [usize; 2] {
        self.turned([usize::from(self.area.height) * self.halves, self.area.width.into()])
    }

    /// Converts `[along, across]` to `[down, right]`. The same call also converts back.
    fn turned<T>(self, [along, across]: [T; 2]) -> [T; 2] {
        if self.is_upright { [along, across] } else { [across, along] }
    }

    /// Returns the area from a dot's cell to the end of that cell's row.
    fn cell(self, dot: [usize; 2]) -> Rect {
        let [down, right] = self.turned(dot);
        indented(row(self.area, down / self.halves), right)
    }

    fn paint(self, frame: &mut Frame, dot: [usize; 2], share: Share) {
        match self.cell(dot) {
            cell if cell.is_empty() => {}
            cell if self.halves == 1 => frame.fill(Rect { width: 1, ..cell }, share),
            cell => frame.tint(cell.as_position(), self.turned(dot)[0] % 2 == 1, share.colour(frame.theme)),
        }
    }
}

/// Draws the heat map of a player's regrets, with the same rows as the Matrix pane.
///
/// If the player's strategies are the rows, the bars are on the right of the map. Otherwise they are below it.
pub(super) fn render(
    frame: &mut Frame,
    inside: Rect,
    matrix: &Matrix,
    (round, progress): (&Round, RoundProgress),
    player: Player,
    selected: Option<Cell>,
) {
    let row_player = row_player(matrix, player);
    let names = round.before[row_player].iter().map(|&line| frame.width(&matrix.line_name(row_player, line)));
    let name_width = names.max().unwrap_or(1).clamp(WORST.len() - 1, 10).min(usize::from(inside.width) / 4);
    let area = indented(Rect { y: inside.y + 1, height: inside.height - 1, ..inside }, name_width + 1);
    let dots = Dots { area, halves: 1 + usize::from(frame.theme.fills()), is_upright: player == row_player };
    let [along, across] = dots.size();
    let (gap, margin) = if dots.is_upright { (1, MARGIN) } else { (dots.halves, dots.halves) };
    let room = across.saturating_sub((across * BARS_PERCENT / 100).max(margin + 1) + gap).max(1);
    let heat = Heat::new(matrix, round, player, progress, [along, room], selected);
    let band = |dot: usize, dots: usize, bands: usize| dot * bands / dots.max(1);
    let selected = selected.map(|at| (matrix.line_at(at, player), matrix.profile_at(at, player)));
    let (base, surviving, mut pointed) = (room + gap, heat.surviving(), None);
    let mut bar_ends = Vec::new();
    for dot in 0..along {
        let index = band(dot, along, heat.own.len());
        let own = &heat.own[index];
        for across in 0..room {
            let column = band(across, room, heat.theirs.len());
            let (theirs, cell) = (&heat.theirs[column], dots.cell([dot, across]));
            match heat.regrets[index][column] {
                Some(regret) => dots.paint(frame, [dot, across], Share::new(regret, heat.highest())),
                None => frame.write_over(cell, "·", Ink::Faint),
            }
            frame.clickable(Rect { width: 1, ..cell }, Target::Cell(matrix.meeting(player, own.line, theirs.line)));
            if selected == Some((own.line, theirs.line)) {
                pointed.get_or_insert(cell);
            }
        }
        let Some(maximum) = heat.maximum(own) else { continue };
        let reach = across.saturating_sub(base + margin);
        let length = rounded(maximum / heat.highest().max(f64::MIN_POSITIVE) * real(reach));
        // Bars that are below the map grow upward from the bottom of the pane.
        let step = |step: usize| [dot, if dots.is_upright { base + step } else { across.saturating_sub(1 + step) }];
        (0..length).for_each(|at| dots.paint(frame, step(at), Share::new(maximum, heat.highest())));
        bar_ends.push((
            index,
            dots.cell(step(if dots.is_upright { length } else { length.next_multiple_of(dots.halves) })),
        ));
    }
    bar_ends.dedup_by_key(|end| end.0);
    // Two bands can share one row of text. Sort the more important band last, so that its label is the visible one.
    let is_selected = |index: usize| selected.is_some_and(|cell| cell.0 == heat.own[index].line);
    let importance = |index: usize| (is_selected(index), heat.own[index].is_kept, surviving[index]);
    bar_ends.sort_by_key(|end| importance(end.0));
    if dots.is_upright {
        bar_ends = bar_ends.into_iter().rev().unique_by(|end| end.1.y).collect();
    }
    for (index, end) in bar_ends {
        let is_labelled = dots.is_upright && (heat.own[index].is_kept || surviving[index]);
        let number = heat.maximum_in_words(&heat.own[index]).filter(|_| is_labelled).unwrap_or_default();
        let (star, ink) = if surviving[index] { ("★", Ink::New) } else { ("", Ink::Plain) };
        frame.ink(end, &format!("{star}{number}"), ink);
    }
    if let Some(cell) = pointed {
        frame.write(cell, "◆", frame.theme.selected(Ink::New, true));
    }
    let [rows, columns] = dots.turned([
        (along, heat.own.iter().map(|band| heat.name(band.line)).collect::<Vec<_>>()),
        (room, heat.theirs.iter().map(|band| heat.their_name(band.line)).collect()),
    ]);
    let lines = rows.0.div_ceil(dots.halves);
    let name_on = |line: usize| {
        let sharing =
            (line * dots.halves..rows.0.min((line + 1) * dots.halves)).map(|dot| band(dot, rows.0, rows.1.len()));
        let is_outermost = |index: usize| index == 0 || index + 1 == rows.1.len();
        Some((line, sharing.max_by_key(|&index| (dots.is_upright.then(|| importance(index)), is_outermost(index)))?))
    };
    for (line, index) in (0..lines).filter_map(name_on).dedup_by(|a, b| a.1 == b.1) {
        frame.ink_right(
            Rect { width: cells(name_width), ..row(inside, 1 + line) },
            &rows.1[index],
            Ink::Of(row_player),
        );
    }
    let top = Rect { width: cells(columns.0), ..indented(row(inside, 0), name_width + 1) }.intersection(inside);
    let [first, last] = [&columns.1[0], &columns.1[columns.1.len() - 1]];
    frame.ink(top, first, column_ink(matrix));
    if frame.width(first) + frame.width(last) < top.width.into() {
        frame.ink_right(top, last, column_ink(matrix));
    }
    let heading = if dots.is_upright {
        Position::new(area.x + cells(base), inside.y)
    } else {
        Position::new(inside.x, inside.bottom() - 1)
    };
    frame.ink(Rect::new(heading.x, heading.y, cells(WORST.len()), 1).intersection(inside), WORST, Ink::Strong);
    frame.scale(inside, &["0".to_owned(), heat.highest_in_words()]);
    let survivors = heat.survivors_in_words().map(|words| format!("★ {words}"));
    let in_cell = selected.filter(|_| pointed.is_some()).and_then(|(own, theirs)| {
        round.profile_place(player, theirs).filter(|&place| place < progress.regrets)?;
        let regret = number(&Number::exact(round.regret_in(matrix, player, own, theirs)?));
        Some(format!("◆ regret {regret} for {} against {}", heat.name(own), heat.their_name(theirs)))
    });
    frame.footnotes(
        inside,
        &[survivors, in_cell, Some("M shows the numbers".to_owned())].into_iter().flatten().collect_vec(),
    );
}

/// Returns the colour of the column names. They have a player's colour only in a game of two players.
pub(super) fn column_ink(matrix: &Matrix) -> Ink {
    if matrix.players() == Players::TWO { Ink::Of(Player::TWO) } else { Ink::Strong }
}
