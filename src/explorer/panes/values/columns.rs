//! Defines the columns of the Values pane: their headings, their explanations, and the text of each cell.
//!
//! Each row is a node of one of two graphs:
//!
//! - The *stage* is the graph of the game, without the moves that the solver has already deleted.
//! - The *product* is built from the stage, to find one player's regret. Each of its nodes is a *copy* of a stage node,
//!   with extra data such as the amount paid so far.
//!
//! The user watches the solver's work one *step* at a time, so the numbers appear gradually.

use itertools::Itertools;

use crate::explain::steps::{Phase, ProductAtStep, StudyAtStep};
use crate::explorer::open::{Explorer, ValuePaneRows};
use crate::game::display::{ArenaWords, bracketed};
use crate::game::text::{node_label, shorten};
use crate::game::{Cost, MoveId, NodeId, Player, Players, TileMap};

/// The text for a number that has not been found yet at this step.
pub(super) const UNKNOWN: &str = "·";

/// A column of the Values pane. The variants are in their order on screen, from left to right.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Column {
    Node,
    /// The best case: the least that the player can pay from the node, if the other players help.
    Best,
    /// The worst case: the most that the other players can force the player to pay from the node.
    Worst,
    /// The lowest regret that the player can guarantee from the node.
    Value,
    /// The node's layer, such as `W2`. This column appears only when the solver finds the regret by binary search.
    ///
    /// For each limit that it tries, that search collects the nodes from which the player can keep the regret within
    /// the limit. A *layer* is the group of nodes that it collects in one step.
    Layer,
    /// Each move's name and its *alternative*. The alternative is the least that the player could pay by choosing
    /// another move at the node.
    Alternatives,
    /// The alternatives without the moves' names, for a narrow pane.
    BareAlternatives,
}

impl Column {
    /// Returns the heading in two parts. The parts go on one line if there is room, and otherwise on two lines.
    pub fn heading(self) -> [&'static str; 2] {
        match self {
            Self::Node => ["", "node"],
            Self::Best => ["best", "case"],
            Self::Worst => ["worst", "case"],
            Self::Value => ["minmax", "value"],
            Self::Layer => ["", "layer"],
            Self::Alternatives => ["alternative", "to each move"],
            Self::BareAlternatives => ["alterna-", "tives"],
        }
    }

    /// Returns the heading on one line.
    pub fn heading_on_one_line(self) -> String {
        match self {
            Self::BareAlternatives => "alternatives".to_owned(),
            _ => self.heading().join(" ").trim().to_owned(),
        }
    }

    pub fn is_aligned_left(self) -> bool {
        matches!(self, Self::Node | Self::Alternatives)
    }
}

/// The data that the Values pane lists at the step on screen.
#[derive(Clone, Copy)]
pub(super) struct ValuesSource<'a> {
    pub explorer: &'a Explorer,
    pub words: ArenaWords<'a>,
    /// The solver's calculation for one player, which supplies the numbers. If it is `None`, only the nodes' names are
    /// known.
    pub study: Option<StudyAtStep<'a>>,
    pub rows: ValuePaneRows<'a>,
}

impl ValuesSource<'_> {
    /// Returns the columns to show, with the most important for the current step first.
    pub fn columns(self) -> Vec<Column> {
        use Column::{Alternatives, Best, Layer, Node, Value, Worst};
        match (self.rows, self.study) {
            (ValuePaneRows::Product(..), _) if self.explorer.has_layers() => vec![Node, Value, Layer, Best, Worst],
            (ValuePaneRows::Product(..), _) => vec![Node, Value, Best, Worst],
            (_, Some(study)) if study.sweep().is_some() => vec![Node, Worst, Best, Value, Alternatives],
            _ if self.explorer.phase_id().phase == Phase::Alternatives => vec![Node, Best, Alternatives, Worst, Value],
            _ => vec![Node, Best, Worst, Value],
        }
    }

    /// Returns a sentence that explains a column's numbers. Returns `None` for a column that needs no explanation.
    pub fn meaning(self, column: Column) -> Option<String> {
        let study = self.study?;
        let (player_name, player, sense) = (shorten(&study.player_name(), 16), study.view.player, self.words.sense());
        let limit = study.sweep().map(|sweep| sweep.attempt().bound).filter(|&limit| limit != Cost::MAX_BOUND);
        let avoiding =
            limit.map(|limit| format!(", and avoids the moves that r = {} forbids", self.words.regret(limit)));
        match column {
            Column::Best => Some(format!(
                "Best case: {} from the node{}.",
                self.words.best_possible(player),
                self.words.if_helped(player)
            )),
            Column::Worst => Some(format!(
                "Worst case: {} from the node, if {player_name} plays safe{}.",
                sense.choose(
                    format!("the most that {player_name} must pay"),
                    format!("the least that {player_name} gets")
                ),
                avoiding.unwrap_or_default()
            )),
            Column::Value => {
                Some(format!("Minmax value: the lowest regret that {player_name} can guarantee from the node."))
            }
            _ => None,
        }
    }

    /// Returns a short footer note about a column, for use when the full explanations do not fit. Most columns have no
    /// note.
    pub fn footer_note(self, column: Column) -> Option<String> {
        let study = self.study?;
        match (column, self.rows) {
            (Column::Worst, ValuePaneRows::Stage(_)) if study.sweep().is_none() => {
                let (player_name, other) = (shorten(&study.player_name(), 12), shorten(&study.others_name(), 13));
                (self.words.0.players() != Players::ONE)
                    .then(|| format!("worst case: {player_name} plays safe, {other} does not help"))
            }
            (Column::Value, ValuePaneRows::Product(..)) => Some("minmax value: least regret".to_owned()),
            (Column::Value, ValuePaneRows::Stage(_)) if study.regret().is_none() => {
                Some("minmax values come later".to_owned())
            }
            _ => None,
        }
    }

    /// Returns a note that explains the nodes' names, if the game is played on a map of tiles. Returns `None` for any
    /// other game.
    pub fn node_name_note(self) -> Option<String> {
        let (column, row) = self.words.0.geometry.tile_map()?.place(self.words.0.start(), Player::ONE)?;
        let (letter, name) = (TileMap::start_sign(Player::ONE), shorten(&self.words.player(Player::ONE), 12));
        Some(format!("{letter}{column},{row} means {name} at ({column},{row})"))
    }

    /// Returns the text of a cell, or `None` if its number has not been found yet.
    pub fn cell(self, column: Column, row: usize) -> Option<String> {
        let node = NodeId::new(row);
        match (self.rows, self.study) {
            (ValuePaneRows::Product(shown, _), Some(study)) => self.product_cell(study, shown, column, node),
            (_, Some(study)) => self.stage_cell(study, column, node),
            (_, None) => {
                (column == Column::Node).then(|| bracketed(&node_label(&self.words.node(node)), self.words.mover(node)))
            }
        }
    }

    fn product_cell(self, study: StudyAtStep, shown: ProductAtStep, column: Column, node: NodeId) -> Option<String> {
        match column {
            Column::Node => Some(study.product_node_label(shown.graph, node)),
            Column::Value => {
                let tick = if shown.join(node).is_some() { "✓" } else { "" };
                Some(format!("{tick}{}", shown.known_value(node).in_words(self.words, "")?))
            }
            Column::Layer => Some(format!("W{}", shown.layer(node)?)),
            _ => self.stage_cell(study, column, shown.graph.position(node).node),
        }
    }

    fn stage_cell(self, study: StudyAtStep, column: Column, node: NodeId) -> Option<String> {
        let (words, view) = (self.words, study.view);
        match column {
            Column::Node => {
                Some(bracketed(&node_label(&words.copy_name(&view.stage, node)), words.mover(view.stage.origin(node))))
            }
            Column::Best => Some(words.rest(view, node, study.best(node)?)),
            Column::Worst => {
                let worst =
                    study.sweep().map_or_else(|| self.explorer.worst_case(study, node), |sweep| sweep.value(node));
                Some(words.rest(view, node, worst?))
            }
            Column::Value | Column::Layer => Some(words.regret(self.value_without_product(study, node)?)),
            Column::Alternatives | Column::BareAlternatives => {
                alternatives(study, node, column == Column::Alternatives)
            }
        }
    }

    /// Returns the value to show for a node of the stage, when the solver does not build the whole product.
    ///
    /// A value (the lowest regret that the player can guarantee) belongs to a node of the product, so most stage nodes
    /// have no value to show. There are two exceptions:
    ///
    /// - The Product pane builds a small part of the product, `explorer.browsed`. If that part has a copy of `node`,
    ///   the value of that copy is used.
    /// - The value of the start node is the player's regret.
    fn value_without_product(self, study: StudyAtStep, node: NodeId) -> Option<Cost> {
        let in_view = self.explorer.browsed.as_ref().and_then(|browsed| {
            let copy = browsed.product.nodes().find(|&copy| browsed.product.position(copy).node == node)?;
            browsed.values[copy]
        });
        in_view.or(study.regret().filter(|_| node == study.view.graph().start()))
    }
}

/// Returns the alternative to each of a node's moves, such as `go: 5, stop: 1`, or `5, 1` without names.
///
/// Returns an empty text if the player does not choose at the node, and `None` if the alternatives are not known yet.
fn alternatives(study: StudyAtStep, node: NodeId, is_named: bool) -> Option<String> {
    const MAX_LISTED: usize = 5;
    let (words, view) = (study.words, study.view);
    if !view.graph().decides(node, view.player) {
        return Some(String::new());
    }
    let name = |mv: MoveId| {
        let origin = view.stage.move_origin(mv);
        shorten(&words.label(origin).unwrap_or_else(|| format!("→{}", words.node(words.0.ends(origin).1))), 10)
    };
    let entry = |mv: MoveId| {
        let alternative = study.total(view.alternative(mv));
        if is_named { format!("{}: {alternative}", name(mv)) } else { alternative }
    };
    let rest = (view.graph().moves(node).len() > MAX_LISTED).then(|| "…".to_owned());
    study.has_alternatives(node).then(|| view.graph().moves(node).take(MAX_LISTED).map(entry).chain(rest).join(", "))
}
