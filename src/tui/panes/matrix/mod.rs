//! The Matrix pane and the Regrets pane: the same grid, with the game's numbers and with one player's regrets.

mod heat;

use std::ops::Range;

use ratatui::layout::Rect;

use super::context::PaneContext;
use crate::explain::lesson::Pane;
use crate::explain::matrix::run::{MatrixRun, RoundProgress};
use crate::explain::words::number;
use crate::game::text::shorten;
use crate::game::{Line, Matrix, Number, PerPlayer, Player};
use crate::solve::matrix::Round;
use crate::tui::explorer::open_game::Explorer;
use crate::tui::explorer::walking::central_survivors;
use crate::tui::frame::{Frame, Target, WholeView, cells, indented, row, split_rows, window};
use crate::tui::theme::Ink;

/// What is known of the rank on show.
struct RoundAtStep<'a> {
    run: MatrixRun<'a>,
    player: Player,
    /// `None` before rank 1.
    work: Option<(&'a Round, RoundProgress)>,
    surviving: Option<PerPlayer<Vec<Line>>>,
}

impl RoundAtStep<'_> {
    fn survives(&self, player: Player, line: Line) -> bool {
        self.surviving.as_ref().is_none_or(|lines| lines[player].binary_search(&line).is_ok())
    }

    /// Her regret in a cell, if its column of her work is among the first `done`.
    fn regret(&self, at: PerPlayer<Line>, done: fn(RoundProgress) -> usize) -> Option<Number> {
        let ((round, progress), other) = (self.work?, self.player.opponent());
        round.place(self.player, at[self.player])?;
        round.place(other, at[other]).filter(|&place| place < done(progress))?;
        round.regret_in(self.run.matrix, self.player, at[self.player], at[other]).map(Number::exact)
    }

    fn is_weighed(&self, at: PerPlayer<Line>) -> bool {
        self.work
            .is_none_or(|(round, _)| Player::BOTH.into_iter().all(|player| round.place(player, at[player]).is_some()))
    }

    fn cell(&self, pane: Pane, at: PerPlayer<Line>) -> (String, Ink) {
        let survives = Player::BOTH.into_iter().all(|player| self.survives(player, at[player]));
        let ink = if survives { Ink::Plain } else { Ink::Faint };
        if pane == Pane::Matrix {
            let is_best = self.regret(at, |progress| progress.responses) == Some(Number::from(0));
            let numbers = self.run.matrix.numbers(at);
            let text = self.run.matrix.separator.join(
                PerPlayer::from_fn(|player| {
                    format!("{}{}", if is_best && player == self.player { "*" } else { "" }, number(&numbers[player]))
                })
                .0,
            );
            return (text, if is_best && survives { Ink::Of(self.player) } else { ink });
        }
        let unknown = if self.is_weighed(at) { "·" } else { "" };
        self.regret(at, |progress| progress.regrets)
            .map_or((unknown.to_owned(), Ink::Faint), |regret| (number(&regret), ink))
    }

    fn maximum(&self, line: Line) -> (String, Ink) {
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

    fn name(&self, player: Player, line: Line, width: usize) -> (String, Ink) {
        let name = shorten(&self.run.matrix.line_name(player, line), width);
        if self.survives(player, line) { (name, Ink::Of(player)) } else { (format!("✗{name}"), Ink::Faint) }
    }
}

/// The rows and columns in view, and how they are spaced.
struct Grid {
    rows: Range<usize>,
    columns: Range<usize>,
    name_width: usize,
    pitch: usize,
    spacing: usize,
    area: Rect,
}

impl Grid {
    /// Player 1's maxima take one more column, and Player 2's one more row.
    fn new(
        explorer: &Explorer,
        matrix: &Matrix,
        inside: Rect,
        centre: PerPlayer<Line>,
        has_maxima: PerPlayer<bool>,
    ) -> Self {
        let (width, height) = (usize::from(inside.width), usize::from(inside.height));
        let [row_count, column_count] = Player::BOTH.map(|player| matrix.lines(player).len());
        let [extra_column, extra_row] = has_maxima.0.map(usize::from);
        let (heading_width, pair_width) = explorer.drawings.column_widths;
        let cell_width =
            heading_width.max(if has_maxima.neither() { pair_width } else { pair_width.div_ceil(2).max(3) });
        let name_width = explorer.drawings.name_width.clamp(3, (width / 4).max(3));
        let is_roomy = width >= name_width + 3 + (column_count + extra_column) * (cell_width + 5);
        let pitch = (cell_width + if is_roomy { 5 } else { 2 }).min(width / 3).max(3);
        let spacing = if height > 2 * row_count + 3 { 2 } else { 1 };
        let across = (width.saturating_sub(name_width + 2) / pitch).saturating_sub(extra_column).max(1);
        let down = (height / spacing).saturating_sub(1 + extra_row).max(1);
        let (rows, columns) =
            (window(centre[Player::One].0, row_count, down), window(centre[Player::Two].0, column_count, across));
        let top = cells(height.saturating_sub((rows.len() + 1) * spacing + 1) / 2);
        let left = width.saturating_sub(name_width + 4 + (columns.len() + extra_column) * pitch) / 2;
        Self { rows, columns, name_width, pitch, spacing, area: indented(split_rows(inside, top).1, left) }
    }
}

pub(super) fn render(frame: &mut Frame, context: PaneContext, pane: Pane, area: Rect) {
    let explorer = context.explorer;
    let Some(run) = explorer.run.matrix() else { return };
    let (matrix, step, player) = (run.matrix, explorer.shown_step(), explorer.player());
    let rank = Some(explorer.mark().rank).filter(|&rank| rank > 0);
    let known = RoundAtStep {
        run,
        player,
        work: rank.map(|rank| (run.round(rank), run.progress(rank, player, step))),
        surviving: rank.map(|rank| PerPlayer::from_fn(|player| run.surviving(rank, player, step))),
    };
    let [first, second] = Player::BOTH.map(|player| shorten(&matrix.about.player(player), 12));
    let title = if pane == Pane::Matrix {
        format!("Matrix · {}s of {first}/{second}", matrix.sense.noun())
    } else {
        format!("Regrets · {}", matrix.about.player(player))
    };
    let inside = frame.border(area, &title, context.has_focus(pane));
    let selected = context.page.and_then(|page| page.cell).or(explorer.selection().cell);
    let centre = selected.unwrap_or_else(|| central_survivors(explorer));

    let has_maxima = PerPlayer::from_fn(|whose| pane == Pane::Regrets && whose == player);
    let Grid { rows, columns, name_width, pitch, spacing, area: grid } =
        Grid::new(explorer, matrix, inside, centre, has_maxima);
    let fits = |(round, _): (&Round, _)| {
        round.before[Player::One].len() <= rows.len() && round.before[Player::Two].len() <= columns.len()
    };
    if let Some(work) =
        known.work.filter(|&work| pane == Pane::Regrets && explorer.sight.game_is_whole.unwrap_or(!fits(work)))
    {
        frame.wholes.push((pane, WholeView::Heat));
        return heat::render(frame, inside, matrix, work, player, selected);
    }
    let mut put = |across: usize, down: usize, (text, ink): (String, Ink), target: Option<PerPlayer<Line>>| {
        let line = row(grid, down * spacing);
        let (offset, width) =
            across.checked_sub(1).map_or((0, name_width + 2), |column| (name_width + 2 + column * pitch, pitch));
        let cell = Rect { width: cells(width), ..indented(line, offset) }.intersection(line);
        let text = shorten(&frame.theme.text(&text), width - 1);
        if let Some(at) = target {
            frame.clickable(cell, Target::Cell(at));
        }
        frame.write(
            indented(cell, width.saturating_sub(frame.width(&text))),
            &text,
            frame.theme.selected(ink, target.is_some() && target == selected),
        );
    };
    for (across, column) in (1..).zip(columns.clone().map(Line)) {
        put(across, 0, known.name(Player::Two, column, pitch - 2), None);
    }
    for (down, line) in (1..).zip(rows.clone().map(Line)) {
        put(0, down, known.name(Player::One, line, name_width), None);
        for (across, column) in (1..).zip(columns.clone().map(Line)) {
            put(across, down, known.cell(pane, PerPlayer([line, column])), Some(PerPlayer([line, column])));
        }
    }
    if pane == Pane::Regrets {
        let lines = if player == Player::One { rows.clone() } else { columns.clone() };
        for (place, text) in std::iter::once(("max".to_owned(), Ink::Strong))
            .chain(lines.map(|line| known.maximum(Line(line))))
            .enumerate()
        {
            let (across, down) =
                if player == Player::One { (columns.len() + 1, place) } else { (place, rows.len() + 1) };
            put(across, down, text, None);
        }
    }
    let more = [
        columns.start > 0,
        columns.end < matrix.lines(Player::Two).len(),
        rows.start > 0,
        rows.end < matrix.lines(Player::One).len(),
    ];
    frame.more_beyond(inside, more);
    let footer = match (pane, known.work) {
        (Pane::Matrix, Some((_, progress))) if progress.responses > 0 => {
            format!("* {}'s best response", shorten(&matrix.about.player(player), 12))
        }
        (Pane::Matrix, _) => format!("rows: {first} · columns: {second}"),
        (_, Some((round, progress))) if progress.has_regret => {
            format!("* regret {}", number(&Number::exact(round.regret(player))))
        }
        _ => String::new(),
    };
    frame.footer(inside, &footer, Ink::Plain);
}
