//! The Timeline pane: D⁰, D¹, … with both regrets and the deletions of each rank.

mod chart;

use itertools::Itertools;
use ratatui::layout::{Margin, Rect};

use super::context::PaneContext;
use crate::explain::prose::rank_symbol;
use crate::explain::steps::Milestone;
use crate::explorer::frame::{Frame, Target, cells, window};
use crate::explorer::open::Explorer;
use crate::explorer::theme::Ink;
use crate::game::Game;
use crate::game::text::counted;
use crate::game::words::{number, pair};
use crate::solve::{Finish, Outcomes};
use crate::teach::Pane;

const ARROW: &str = " ─▶ ";

/// How much each rank says, from all of it to its regrets alone.
#[derive(Clone, Copy, PartialEq)]
enum Wording {
    Full,
    Short,
    Bare,
}

pub(super) fn render(frame: &mut Frame, context: PaneContext, area: Rect) {
    let explorer = context.explorer;
    let names = explorer.game.deciders().iter().map(|player| explorer.game.about().player(player)).join("/");
    let inside = frame
        .border(
            area,
            &if area.height > 3 || explorer.game.players().len() > 4 {
                "Timeline · regrets by rank".to_owned()
            } else {
                format!("Timeline · {names}")
            },
            context.has_focus(Pane::Timeline),
        )
        .inner(Margin::new(1, 0));
    let milestones = explorer.run.milestones(explorer.playhead.step);
    let chosen = explorer.mark().rank;
    if inside.height > 1 {
        frame.footnotes(
            area.inner(Margin::new(1, 1)),
            &[Some(ending(explorer, Wording::Full)).filter(|_| explorer.is_at_end()).unwrap_or_default()],
        );
        return chart::render(frame, inside, explorer, &milestones);
    }
    let entries = |detail| -> Vec<String> {
        let ranks = milestones.iter().zip(1..).map(|(milestone, rank)| {
            entry(
                &explorer.game,
                milestone,
                rank,
                if rank == chosen && detail == Wording::Bare { Wording::Short } else { detail },
            )
        });
        let all = std::iter::once(origin(&explorer.game, detail)).chain(ranks).chain([ending(explorer, detail)]);
        all.enumerate().map(|(rank, text)| if rank == chosen { format!("[{text}]") } else { text }).collect()
    };
    let length = |texts: &[String]| texts.iter().map(|text| frame.width(text) + 4).sum::<usize>() - 4;
    let fitting =
        [Wording::Full, Wording::Short].into_iter().map(entries).find(|texts| length(texts) <= inside.width.into());
    let texts = fitting.unwrap_or_else(|| entries(Wording::Bare));
    let around = |count| window(chosen, texts.len(), count);
    let shown = (2..=texts.len())
        .rev()
        .map(around)
        .find(|range| length(&texts[range.clone()]) <= inside.width.into())
        .unwrap_or(around(1));

    let mut rest = inside;
    for rank in shown.clone() {
        if rank > shown.start {
            rest = frame.ink(rest, ARROW, Ink::Faint);
        }
        frame.clickable(
            Rect { width: cells(frame.width(&texts[rank])).min(rest.width), height: 1, ..rest },
            Target::Rank(rank),
        );
        rest = frame.ink(rest, &texts[rank], if rank == chosen { Ink::New } else { Ink::Plain });
    }
    let (before, after) = (shown.start > 0, shown.end < texts.len());
    frame.more_beyond(area.inner(Margin::new(1, 1)), [before, after, false, false]);
}

fn origin(game: &Game, detail: Wording) -> String {
    let size = match game {
        Game::Arena(arena) => counted(arena.graph.move_count(), "move"),
        Game::Matrix(matrix) => game.players().map(|player| matrix.lines(player).len()).join("×"),
    };
    if detail == Wording::Full { format!("{} {size}", rank_symbol(0)) } else { rank_symbol(0) }
}

fn entry(game: &Game, milestone: &Milestone, rank: usize, detail: Wording) -> String {
    let regrets =
        game.separator().join(milestone.regrets.iter().map(|regret| regret.as_ref().map_or("?".to_owned(), number)));
    let deletions = milestone.deletions.as_ref().map(|deletions| &deletions.value);
    match (detail, deletions) {
        (Wording::Full, Some(deletions)) => format!("{} regret {regrets} · {deletions}", rank_symbol(rank)),
        (Wording::Full, None) => format!("{} regret {regrets}", rank_symbol(rank)),
        (Wording::Short, Some(deletions)) => format!("{} {regrets} · {deletions}", rank_symbol(rank)),
        _ => format!("{} {regrets}", rank_symbol(rank)),
    }
}

fn ending(explorer: &Explorer, detail: Wording) -> String {
    match explorer.run.finish(explorer.playhead.step) {
        None => "…".to_owned(),
        Some(Finish::Stopped(_)) => "stopped at a limit".to_owned(),
        Some(Finish::Stable { outcomes: Outcomes::Listed(pairs), .. }) if detail != Wording::Bare => match &pairs[..] {
            [only] => format!("stable · {} {}", explorer.game.sense().verb(), pair(explorer.game.separator(), only)),
            many => format!("stable · {}", counted(many.len(), "outcome")),
        },
        Some(Finish::Stable { .. }) => "stable".to_owned(),
    }
}
