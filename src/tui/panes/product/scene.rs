//! How each node and move of a built product looks at the step on show, in any view.

use crate::draw::Shape;
use crate::explain::arena::product::{Estimate, ProductAtStep};
use crate::explain::arena::study::StudyAtStep;
use crate::explain::figures::{product_fate, product_shape};
use crate::explain::step::Phase;
use crate::game::text::shorten;
use crate::game::{Cost, MoveId, NodeId};
use crate::solve::report::fate::Fate;
use crate::tui::explorer::open_game::Explorer;
use crate::tui::frame::Target;
use crate::tui::graph::{DrawnMove, EdgeLook, Scene, Spot, node_text};

pub(super) struct ProductScene<'a> {
    pub explorer: &'a Explorer,
    pub study: StudyAtStep<'a>,
    pub shown: ProductAtStep<'a>,
    selected: Option<NodeId>,
    pub chosen: Option<MoveId>,
    /// Once the values are known, the nodes that her optimal strategies let a play reach.
    in_play: Option<indexmap::IndexSet<NodeId>>,
}

pub(super) fn move_label(study: StudyAtStep, mv: MoveId) -> String {
    study.words.label(mv).map(|label| shorten(&label, 12)).unwrap_or_default()
}

impl<'a> ProductScene<'a> {
    pub fn new(explorer: &'a Explorer, study: StudyAtStep<'a>, shown: ProductAtStep<'a>) -> Self {
        let focus = explorer.selection().focus;
        let (selected, chosen) =
            (focus.and_then(|focus| explorer.product_node(focus)), focus.and_then(|focus| focus.mv));
        let mut scene = Self { explorer, study, shown, selected, chosen, in_play: None };
        scene.in_play = scene.regret().map(|_| {
            let (mut reached, mut next) = (indexmap::IndexSet::from([NodeId::FIRST]), 0);
            while let Some(&node) = reached.get_index(next) {
                reached.extend(scene.leaving(node).map(|link| link.to).filter(|&to| scene.fate(node, to).is_in_play()));
                next += 1;
            }
            reached
        });
        scene
    }

    /// The product shows no deletion before the arena does, so that a question about them is not given away.
    fn regret(&self) -> Option<Cost> {
        self.study
            .regret()
            .filter(|_| self.explorer.playhead.asking.is_none() && self.explorer.mark().phase >= Phase::Delete)
    }

    pub fn exact(&self, node: NodeId) -> Option<Cost> {
        if let Estimate::Exactly(value) = self.shown.estimate(node) { Some(value) } else { None }
    }

    pub fn leaving(&self, from: NodeId) -> impl Iterator<Item = DrawnMove> + '_ {
        self.shown.moves(from).iter().map(move |&(mv, to)| DrawnMove {
            from,
            mv: self.study.view.stage.move_origin(mv),
            to,
        })
    }

    pub fn links(&self) -> impl Iterator<Item = DrawnMove> + '_ {
        self.shown.nodes().flat_map(|node| self.leaving(node))
    }

    pub fn shape(&self, node: NodeId) -> Shape {
        product_shape(self.study.words.0, self.study.view, self.shown.graph, node)
    }

    pub fn fate(&self, from: NodeId, to: NodeId) -> Fate {
        let known = || Some((self.regret()?, [self.exact(from)?, self.exact(to)?]));
        match known() {
            Some(_) if self.in_play.as_ref().is_some_and(|in_play| !in_play.contains(&from)) => Fate::Unreached,
            Some((regret, values)) => product_fate(self.shown.graph.is_hers(self.study.view, from), values, regret),
            None => Fate::Survives,
        }
    }

    /// `+W2` for a node that has just joined the attractor, `W2` for an earlier one, and `+` for one just found.
    pub fn note(&self, node: NodeId) -> String {
        let new = if self.spot(node).is_new { "+" } else { "" };
        self.shown.layer(node).map_or(new.to_owned(), |layer| format!("{new}W{layer}"))
    }
}

impl Scene for ProductScene<'_> {
    fn spot(&self, node: NodeId) -> Spot {
        let since = self.explorer.since();
        Spot {
            owner: self.study.words.product_mover(self.study.view, self.shown.graph.position(node)),
            is_in_play: self.in_play.as_ref().is_none_or(|in_play| in_play.contains(&node)),
            value: self.shown.layer(node).and_then(|layer| Cost::new(layer.into())),
            is_new: self.explorer.mark().phase <= Phase::Attractor
                && (self.shown.has_joined_since(node, since)
                    || (since == self.study.step.previous() && self.shown.is_found_since(node, since))),
        }
    }

    fn look(&self, from: NodeId, to: NodeId, mv: MoveId) -> EdgeLook {
        EdgeLook::of(self.fate(from, to), Some(from) == self.selected && Some(mv) == self.chosen)
    }

    fn name(&self, node: NodeId) -> String {
        node_text(&self.shape(node))
    }

    fn numbers(&self, mv: MoveId) -> String {
        self.study.words.amounts(mv)
    }

    fn landmark(&self, node: NodeId) -> Option<&'static str> {
        (node == NodeId::FIRST).then_some("»")
    }

    fn measure(&self) -> Option<String> {
        self.shown.attempt().map(|_| "the attractor's layers".to_owned())
    }

    fn in_words(&self, _: NodeId, value: Cost) -> String {
        format!("W{}", value.units().unwrap_or(0))
    }

    fn selected(&self) -> Option<NodeId> {
        self.selected
    }

    fn target(&self, node: NodeId) -> Target {
        Target::ProductNode(node)
    }

    fn has_lost_move(&self, node: NodeId) -> bool {
        self.leaving(node).any(|link| self.fate(node, link.to) == Fate::Deleted)
    }
}
