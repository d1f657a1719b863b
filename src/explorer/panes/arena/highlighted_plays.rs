//! Chooses the plays to highlight in the Arena pane, which shows the graph of the game. A *play* is one path through
//! the game.
//!
//! The user can open a *page* of text beside the game, such as an explanation. A page can describe up to two plays: for
//! example, a play with high regret and a better play. The first play is drawn with heavy lines, and the second with
//! double lines.

use crate::explain::prose::{Highlight, Page, StrategyDrawing};
use crate::explorer::graph::Stroke;
use crate::explorer::theme::Ink;
use crate::game::{Arena, MoveId, NodeId};

/// Up to two highlighted lists of moves. An unused list is empty.
pub(super) struct HighlightedPlays<'a> {
    /// The moves to draw with heavy lines, and the moves to draw with double lines.
    plays: [&'a [MoveId]; 2],
    /// The same moves as sets, for fast lookup.
    move_sets: [rustc_hash::FxHashSet<MoveId>; 2],
    /// The node to centre the view on, and the most important move at that node.
    pub centre: Option<(NodeId, Option<MoveId>)>,
    /// Notes for the pane's footer, which say what each kind of line means.
    pub legend: Vec<String>,
    /// The legend's name for the play with double lines, such as "the better one".
    pub double_name: String,
}

/// The line style and the colour of the first play and of the second play.
const STROKES: [(Stroke, Ink); 2] = [(Stroke::Heavy, Ink::Bad), (Stroke::Double, Ink::Good)];

impl<'a> HighlightedPlays<'a> {
    fn new(plays: [&'a [MoveId]; 2], names: [&str; 2], centre: Option<(NodeId, Option<MoveId>)>) -> Self {
        let legend = plays.iter().zip(["━━", "══"]).zip(names).filter(|((play, _), _)| !play.is_empty());
        let legend = legend.map(|((_, line), name)| format!("{line} {name}")).collect();
        Self {
            plays,
            move_sets: plays.map(|play| play.iter().copied().collect()),
            centre,
            legend,
            double_name: names[1].to_owned(),
        }
    }

    /// Highlights the two plays of a page. The view is centred on the first node at which the plays differ.
    pub fn from_page(arena: &Arena, page: &'a Page) -> Self {
        let parting = page.play.iter().zip(&page.better_play).position(|(worst, better)| worst != better);
        let place = parting.unwrap_or(page.play.len().max(page.better_play.len()).saturating_sub(1));
        let fork = page.play.get(place).or(page.better_play.get(place)).copied();
        // If there is no better play to compare with, centre the view on the end of the play.
        let centre =
            fork.map(
                |mv| if page.better_play.is_empty() { (arena.ends(mv).1, None) } else { (arena.ends(mv).0, Some(mv)) },
            );
        let start = page.ignores_deletions.then(|| (arena.start(), None));
        Self::new([&page.play, &page.better_play], ["the play", "the better one"], centre.or(start))
    }

    /// Highlights the moves that have been played so far.
    pub fn from_history(moves: &'a [MoveId]) -> Self {
        Self::new([&[], moves], ["", "the play so far"], None)
    }

    /// Highlights the item that the user has selected on a page. The item is a play, a strategy, or one rule of a
    /// strategy.
    pub fn from_highlight(arena: &Arena, highlight: &'a Highlight) -> Self {
        match highlight {
            Highlight::Rule { history, moves } => Self::new(
                [history, moves],
                ["the history", "the rule"],
                moves.first().map(|&mv| (arena.ends(mv).0, Some(mv))),
            ),
            Highlight::Play(play) => {
                Self::new([play, &[]], ["the play", ""], Some((arena.start(), play.first().copied())))
            }
            Highlight::Strategy(drawing) => Self::strategy(arena, drawing),
            Highlight::Machine(..) => Self::from_history(&[]),
        }
    }

    fn strategy(arena: &Arena, drawing: &'a StrategyDrawing) -> Self {
        let centre = drawing.differing.first().map_or((arena.start(), None), |&mv| (arena.ends(mv).0, Some(mv)));
        let names = ["differs from least regret", "this strategy"];
        let mut plays = Self::new([&drawing.differing, &drawing.usual], names, Some(centre));
        plays.legend.extend((drawing.reachable.len() < arena.graph.move_count()).then(|| "┄┄ not used".to_owned()));
        plays
    }

    /// Returns the line style and colour of a move, or `None` if it is not highlighted. A move that is in both plays
    /// gets a heavy line.
    pub fn stroke(&self, mv: MoveId) -> Option<(Stroke, Ink)> {
        self.move_sets.iter().zip(STROKES).find(|(moves, _)| moves.contains(&mv)).map(|found| found.1)
    }

    /// Returns the non-empty plays in drawing order. The play with heavy lines comes last, so it is drawn on top.
    pub fn plays(&self) -> impl Iterator<Item = (&'a [MoveId], (Stroke, Ink))> + use<'a> {
        self.plays.into_iter().zip(STROKES).rev().filter(|(play, _)| !play.is_empty())
    }
}
