//! What is worked out once for a game so that drawing it is quick, and holds still.

use ratatui::layout::Size;

use crate::draw::Spacing;
use crate::explain::figures::{edge_label, shape};
use crate::explain::words::pair;
use crate::game::text::width;
use crate::game::{Arena, Game, MoveId, NodeId, PerPlayer, Player};
use crate::solve::report::structure::Entrances;
use crate::tui::graph::{DrawnMove, Excerpt, Picture, is_drawable};
use crate::tui::theme::Theme;

#[derive(Default)]
pub(crate) struct Drawings {
    /// A small arena's pictures: roomy, compact, and compact without the moves' labels.
    whole: Option<[Picture; 3]>,
    entering: Option<Entrances>,
    /// The widest name of a node or of a row.
    pub name_width: usize,
    /// The widest name of a matrix's column, and its widest cell.
    pub column_widths: (usize, usize),
}

/// How many names or numbers are measured along each side of a large game.
const SAMPLED: usize = 100;

fn widest(widths: impl Iterator<Item = usize>) -> usize {
    const LIMIT: usize = 22;
    widths.max().unwrap_or(1).min(LIMIT)
}

fn link(arena: &Arena, mv: MoveId) -> DrawnMove {
    DrawnMove { from: arena.graph.tail(mv), mv, to: arena.graph.head(mv) }
}

fn picture(arena: &Arena, excerpt: Excerpt, theme: Theme, with_labels: bool) -> Picture {
    Picture::new(excerpt, theme, 0, |node| shape(arena, node), |link| edge_label(arena, link.mv, with_labels))
}

impl Drawings {
    pub fn new(game: &Game, theme: Theme) -> Self {
        match game {
            Game::Arena(arena) => {
                let whole = is_drawable(arena.graph.node_count(), arena.graph.move_count()).then(|| {
                    let excerpt = Excerpt::whole(arena.nodes(), |node| arena.moves(node).map(|mv| link(arena, mv)));
                    let [compact, terse] =
                        [true, false].map(|with_labels| picture(arena, excerpt.clone(), theme, with_labels));
                    [compact.clone().spaced(Spacing::Roomy), compact, terse]
                });
                let name_width =
                    widest(arena.graph.nodes().rev().take(SAMPLED).map(|node| width(&shape(arena, node).name)));
                Self { whole, entering: Some(Entrances::of(arena)), name_width, ..Self::default() }
            }
            Game::Matrix(matrix) => {
                let names = |player| matrix.lines(player).map(move |line| width(&matrix.line_name(player, line)));
                let sample = |player| matrix.lines(player).step_by(matrix.lines(player).len().div_ceil(SAMPLED));
                let cells = itertools::iproduct!(sample(Player::One), sample(Player::Two));
                let cells = cells
                    .map(|(row, column)| width(&pair(matrix.separator, &matrix.numbers(PerPlayer([row, column])))));

                Self {
                    name_width: widest(names(Player::One)),
                    column_widths: (widest(names(Player::Two)), widest(cells)),
                    ..Self::default()
                }
            }
        }
    }

    /// The whole arena at its usual spacing, if it is small.
    pub fn compact(&self) -> Option<&Picture> {
        self.whole.as_ref().map(|pictures| &pictures[1])
    }

    /// The roomiest picture that fits, or else the usual one to pan over.
    pub fn fitting(&self, room: Size, needs_labels: bool) -> Option<&Picture> {
        self.whole
            .iter()
            .flatten()
            .find(|picture| picture.fits(room) && !(needs_labels && self.hides_labels(picture)))
            .or(self.compact())
    }

    pub fn hides_labels(&self, picture: &Picture) -> bool {
        self.compact().is_some_and(|usual| usual.figure.arrows != picture.figure.arrows)
    }

    pub fn entering(&self, node: NodeId) -> impl Iterator<Item = MoveId> + '_ {
        self.entering.iter().flat_map(move |entrances| entrances.to(node))
    }

    pub fn neighbourhood(
        &self,
        arena: &Arena,
        centre: NodeId,
        chosen: Option<MoveId>,
        room: Size,
        theme: Theme,
    ) -> Picture {
        let chosen = chosen.map_or(0, |mv| mv.index().saturating_sub(arena.graph.move_range(centre).start));
        let leaving = |node| arena.moves(node).map(|mv| link(arena, mv));
        let excerpt = Excerpt::around(centre, chosen, self.entering(centre).map(|mv| link(arena, mv)), leaving, room);
        picture(arena, excerpt, theme, true).roomiest(room)
    }
}
