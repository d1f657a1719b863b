//! Draws the Timeline pane as one line of text, when there is no room for pictures.
//!
//! The solver works in passes, called *ranks*. Each rank finds every player's regret, and then deletes the worse
//! strategies. The line has one entry for each rank. Rank 0 stands for the game before any deletion.

use itertools::Itertools;
use ratatui::layout::Rect;

use super::wording;
use crate::explain::prose::rank_symbol;
use crate::explain::steps::RankSummary;
use crate::explorer::frame::{ClickTarget, Frame, centred_range, indented, row, to_cells};
use crate::explorer::open::Explorer;
use crate::explorer::panes::context::PaneContext;
use crate::explorer::theme::Ink;

const ARROW: &str = " ▶ ";

/// How much the line says, from least to most.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Detail {
    /// Each rank shows its symbol, such as D¹. Only the current rank also shows its regrets.
    Symbols,
    /// Every rank shows its regrets.
    Regrets,
    /// The current rank also shows its deletions.
    CurrentInFull,
    /// Every rank shows its regrets and its deletions.
    Full,
}

/// Returns the text of each rank, starting with rank 0. One more entry follows, which says how the solver finished.
/// That entry is `…` if the solver has not finished.
fn entries(explorer: &Explorer, summaries: &[RankSummary], detail: Detail) -> Vec<String> {
    let (game, chosen) = (&explorer.game, explorer.phase_id().rank);
    let entry = |(summary, rank): (&RankSummary, usize)| {
        let is_in_full = detail == Detail::Full || (detail == Detail::CurrentInFull && rank == chosen);
        let mut regrets = wording::regrets(game, summary);
        let regrets = regrets.swap_remove((Detail::Full as usize - detail as usize).min(regrets.len() - 1));
        let deletions =
            summary.deletions.filter(|_| is_in_full).map(|deletions| wording::deletions(game, deletions).remove(0));
        let facts =
            (detail > Detail::Symbols || rank == chosen).then_some(regrets).into_iter().chain(deletions).join(", ");
        format!("{} {facts}", rank_symbol(rank)).trim_end().to_owned()
    };
    let start = if detail == Detail::Full { format!("{} the whole game", rank_symbol(0)) } else { rank_symbol(0) };
    let mut endings = wording::ending(explorer).into_iter();
    let ending = if detail == Detail::Full { endings.next() } else { endings.next_back() };
    let all =
        std::iter::once(start).chain(summaries.iter().zip(1..).map(entry)).chain([ending.unwrap_or("…".to_owned())]);
    all.enumerate().map(|(rank, text)| if rank == chosen { format!("[{text}]") } else { text }).collect()
}

pub(super) fn render(frame: &mut Frame, context: PaneContext, area: Rect) {
    let (explorer, chosen) = (context.explorer, context.explorer.phase_id().rank);
    let mut rest = frame.write_ink(indented(row(area, 0), 1), "Timeline: ", Ink::Faint);
    let summaries = explorer.run.rank_summaries(explorer.playhead.step);
    let fits = |texts: &[String]| frame.width(&texts.join(ARROW)) <= rest.width.into();
    let wordings = [Detail::Full, Detail::CurrentInFull, Detail::Regrets, Detail::Symbols];
    let texts =
        wordings.into_iter().map(|detail| entries(explorer, &summaries, detail)).find_or_last(|texts| fits(texts));
    let texts = texts.unwrap_or_default();
    let around = (1..=texts.len()).rev().map(|count| centred_range(chosen, texts.len(), count));
    let shown = around.find_or_last(|range| fits(&texts[range.clone()])).unwrap_or_default();
    for rank in shown.clone() {
        if rank > shown.start {
            rest = frame.write_ink(rest, ARROW, Ink::Faint);
        }
        frame.clickable(
            Rect { width: to_cells(frame.width(&texts[rank])).min(rest.width), ..rest },
            ClickTarget::Rank(rank),
        );
        rest = frame.write_ink(rest, &texts[rank], if rank == chosen { Ink::New } else { Ink::Plain });
    }
}
