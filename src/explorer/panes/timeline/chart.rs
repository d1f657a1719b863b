//! The timeline as bars: a row for each rank, with both regrets and what is still in play.

use ratatui::layout::{Constraint, Layout, Margin, Rect};

use crate::draw::{real, rounded};
use crate::explain::prose::rank_symbol;
use crate::explain::steps::Milestone;
use crate::explorer::frame::{Frame, Target, row, window};
use crate::explorer::open::Explorer;
use crate::explorer::theme::Ink;
use crate::game::text::grouped;
use crate::game::words::number;
use crate::game::{Game, Number, Player};

const RANK_WIDTH: u16 = 6;

/// A number in words, and its size. An infinite one has none.
type Bar = Option<(String, Option<f64>)>;

struct Series {
    heading: String,
    /// For a narrow column.
    short_heading: String,
    ink: Ink,
    /// From rank 0.
    bars: Vec<Bar>,
    highest: f64,
}

fn highest<'a>(bars: impl Iterator<Item = &'a Bar>) -> f64 {
    bars.flatten().filter_map(|bar| bar.1).fold(f64::MIN_POSITIVE, f64::max)
}

fn series(game: &Game, milestones: &[Milestone]) -> Vec<Series> {
    let regret = |regret: &Number| (number(regret), regret.fraction().and_then(crate::game::Exact::to_f64));
    let regrets = game.about().players().each(|player| {
        std::iter::once(None)
            .chain(milestones.iter().map(|milestone| milestone.regrets[player].as_ref().map(regret)))
            .collect::<Vec<Bar>>()
    });
    let (what, all) = (if matches!(game, Game::Arena(_)) { "moves in play" } else { "strategies left" }, game.size());
    let counts = std::iter::once(Some(all)).chain(milestones.iter().map(|milestone| milestone.in_play));
    let bars: Vec<Bar> = counts.map(|count| count.map(|count| (grouped(count), Some(real(count))))).collect();
    // The regrets share a scale, so that their bars can be compared.
    let top = highest(regrets.iter().flatten());
    let own = |player: Player| Series {
        heading: format!("{}'s regret", game.about().player(player)),
        short_heading: game.about().player(player),
        ink: Ink::Of(player),
        bars: regrets[player].clone(),
        highest: top,
    };
    let left = Series {
        heading: what.to_owned(),
        short_heading: what.to_owned(),
        ink: Ink::Faint,
        highest: highest(bars.iter()),
        bars,
    };
    game.deciders().iter().map(own).chain([left]).collect()
}

pub(super) fn render(frame: &mut Frame, inside: Rect, explorer: &Explorer, milestones: &[Milestone]) {
    let (chosen, count) = (explorer.mark().rank, milestones.len() + 1);
    let pitch = if usize::from(inside.height) > 4 * count { 2 } else { 1 };
    let shown = window(chosen, count, usize::from(inside.height - 1) / pitch);
    let line = |area: Rect, rank: usize| row(area, (1 + rank - shown.start) * pitch);
    let all = series(&explorer.game, milestones);
    let widths = std::iter::once(Constraint::Length(RANK_WIDTH)).chain(all.iter().map(|_| Constraint::Fill(1)));
    let areas = Layout::horizontal(widths).spacing(2).split(inside);
    let (ranks, columns) = (areas[0], &areas[1..]);
    for rank in shown.clone() {
        let (text, ink) = if rank == chosen {
            (format!("[{}]", rank_symbol(rank)), Ink::New)
        } else {
            (format!(" {}", rank_symbol(rank)), Ink::Plain)
        };
        frame.ink(line(ranks, rank), &text, ink);
        frame.clickable(line(inside, rank), Target::Rank(rank));
    }
    for (series, &area) in all.iter().zip(columns) {
        let is_narrow = frame.width(&series.heading) > area.width.into();
        frame.ink(row(area, 0), if is_narrow { &series.short_heading } else { &series.heading }, series.ink);
        let widest = series.bars.iter().flatten().map(|bar| frame.width(&bar.0)).max().unwrap_or(0);
        let room = usize::from(area.width).saturating_sub(widest + 1);
        for (rank, (words, size)) in shown.clone().filter_map(|rank| Some((rank, series.bars[rank].as_ref()?))) {
            let bar = match *size {
                None => {
                    // No bar is long enough, so none is drawn.
                    let rest = frame.write(line(area, rank), &format!(" {words} "), frame.theme.block(series.ink));
                    frame.ink(rest, " no bound", series.ink);
                    continue;
                }
                Some(0.0) => String::new(),
                Some(size) => "■".repeat(rounded(size / series.highest * real(room)).max(1).min(room)),
            };
            let rest = frame.ink(line(area, rank), &bar, series.ink);
            frame.ink(rest, &format!("{}{words}", if bar.is_empty() { "" } else { " " }), Ink::Plain);
        }
    }
    frame.more_beyond(inside.outer(Margin::new(1, 0)), [false, false, shown.start > 0, shown.end < count]);
}
