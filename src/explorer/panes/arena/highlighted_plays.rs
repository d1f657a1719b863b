//! Chooses the plays to highlight on the arena, which is the graph of the game.
//!
//! An open page of text can point out up to two plays, such as a play with high regret and a better play. The first is
//! drawn with heavy lines, and the second with double lines.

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
    /// What the legend calls the play that has double lines.
    pub double_name: String,
}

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

    /// Highlights a page's worst play and its better play. The view is centred where the two plays separate.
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

    /// Highlights what belongs to the selected item of a page: a rule, a play or a strategy.
    pub fn from_highlight(arena: &Arena, light: &'a Highlight) -> Self {
        match light {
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

    /// Returns the stroke and colour of a highlighted move. A move that is in both lists is drawn heavy.
    pub fn stroke(&self, mv: MoveId) -> Option<(Stroke, Ink)> {
        self.move_sets.iter().zip(STROKES).find(|(moves, _)| moves.contains(&mv)).map(|found| found.1)
    }

    /// Returns the non-empty plays in drawing order. The double-line play comes first, so that the heavy play covers
    /// it.
    pub fn plays(&self) -> impl Iterator<Item = (&'a [MoveId], (Stroke, Ink))> + use<'a> {
        self.plays.into_iter().zip(STROKES).rev().filter(|(play, _)| !play.is_empty())
    }
}
