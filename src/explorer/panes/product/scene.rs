//! How each node and move of a built product looks at the step on show, in any view.

use crate::draw::Shape;
use crate::explain::steps::{Estimate, Phase, ProductAtStep, StudyAtStep};
use crate::explorer::fill::Share;
use crate::explorer::frame::Target;
use crate::explorer::graph::{DrawnMove, EdgeLook, NodeLook, Stroke, node_text};
use crate::explorer::open::Explorer;
use crate::explorer::panes::context::PaneContext;
use crate::explorer::theme::Ink;
use crate::export::{product_fate, product_shape};
use crate::game::text::shorten;
use crate::game::{Cost, MoveId, NodeId};
use crate::solve::Fate;

pub(super) struct ProductScene<'a> {
    pub explorer: &'a Explorer,
    pub study: StudyAtStep<'a>,
    pub shown: ProductAtStep<'a>,
    pub selected: Option<NodeId>,
    /// The nodes and the arena's moves that the caption mentions.
    pub mentioned: Vec<NodeId>,
    mentioned_moves: Vec<MoveId>,
    /// The greatest [`ProductAtStep::depth`] in the attractor, once a node is in it.
    pub deepest: Option<Cost>,
    pub chosen: Option<MoveId>,
    /// Once the values are known, the nodes that her optimal strategies let a play reach.
    in_play: Option<indexmap::IndexSet<NodeId>>,
}

pub(super) fn move_label(study: StudyAtStep, mv: MoveId) -> String {
    study.words.label(mv).map(|label| shorten(&label, 12)).unwrap_or_default()
}

impl<'a> ProductScene<'a> {
    pub fn new(context: PaneContext<'a>, study: StudyAtStep<'a>, shown: ProductAtStep<'a>) -> Self {
        let explorer = context.explorer;
        let focus = explorer.selection().focus;
        let (selected, chosen) =
            (focus.and_then(|focus| explorer.product_node(focus)), focus.and_then(|focus| focus.mv));
        let deepest = shown.nodes().filter_map(|node| shown.depth(node)).max().filter(|_| !explorer.sight.hides_layers);
        let mut scene = Self {
            explorer,
            study,
            shown,
            selected,
            mentioned: context.mentioned_positions(shown),
            mentioned_moves: context.mentioned_moves().collect(),
            deepest,
            chosen,
            in_play: None,
        };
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

    pub fn is_new(&self, node: NodeId) -> bool {
        let since = self.explorer.since();
        self.explorer.mark().phase <= Phase::Attractor
            && (self.shown.has_joined_since(node, since)
                || (since == self.study.step.previous() && self.shown.is_found_since(node, since)))
    }

    /// Returns `✓` for a node of the growing attractor, and `W2` for a node in a layer of the binary search.
    /// A `+` marks a node that has just been found, or has just joined a layer.
    pub fn membership(&self, node: NodeId) -> String {
        if self.shown.join(node).and(self.deepest).is_some() {
            return "✓".to_owned();
        }
        let new = if self.is_new(node) { "+" } else { "" };
        self.shown.layer(node).zip(self.deepest).map_or(new.to_owned(), |(layer, _)| format!("{new}W{layer}"))
    }

    pub fn is_target(&self, node: NodeId) -> bool {
        self.study.view.is_target(self.shown.graph.position(node).node)
    }

    /// `regret 4` at a target unless that must be brief, and otherwise `1`, `≤2` or `>0`, as far as it is known.
    pub fn value(&self, node: NodeId, is_brief: bool) -> String {
        let exactly = if self.is_target(node) && !is_brief { "regret " } else { "" };
        self.shown.estimate(node).in_words(self.study.words, exactly).unwrap_or_default()
    }

    /// Where there is a choice, the successor from which a node has its value or its bound.
    fn source_of_value(&self, node: NodeId) -> Option<NodeId> {
        let bound = |node| match self.shown.estimate(node) {
            Estimate::Exactly(value) | Estimate::AtMost(value) => Some(value),
            _ => None,
        };
        let moves = Some(self.shown.moves(node)).filter(|moves| moves.len() > 1)?;
        if let Some(join) = self.shown.join(node) {
            return moves.iter().find(|to| Some(to.0) == join.via).map(|to| to.1);
        }
        let mut heads = moves.iter().map(|&(_, head)| head);
        if self.shown.graph.is_hers(self.study.view, node) {
            let own = bound(node)?;
            heads
                .filter(|&head| bound(head).is_some_and(|value| value <= own))
                .min_by_key(|&head| (bound(head), self.shown.layer(head)))
        } else {
            heads.find(|&head| self.exact(node).is_some() && self.exact(head) == self.exact(node))
        }
    }

    pub fn look(&self, link: DrawnMove) -> EdgeLook {
        let look = EdgeLook::of(
            self.fate(link.from, link.to),
            Some(link.from) == self.selected && Some(link.mv) == self.chosen,
        );
        let gives_value = look.stroke == Stroke::Solid && self.source_of_value(link.from) == Some(link.to);
        let look = if gives_value { EdgeLook { stroke: Stroke::Double, ink: Ink::Good, ..look } } else { look };
        look.lit_if(self.mentioned.contains(&link.from) && self.mentioned_moves.contains(&link.mv))
    }

    pub fn node_look(&self, node: NodeId) -> NodeLook {
        let owner = self.study.words.product_mover(self.study.view, self.shown.graph.position(node));
        let depth = self.shown.depth(node).zip(self.deepest);
        NodeLook {
            ink: match depth {
                _ if self.is_new(node) => Ink::New,
                Some(_) => Ink::Good,
                None => owner.filter(|_| self.deepest.is_none()).map_or(Ink::Plain, Ink::Of),
            },
            is_selected: self.selected == Some(node),
            is_mentioned: self.mentioned.contains(&node),
            note: None,
            share: depth.map(|(depth, deepest)| Share::between(depth, [Cost::ZERO, deepest])),
            target: Target::ProductNode(node),
        }
    }

    pub fn name(&self, node: NodeId) -> String {
        node_text(&self.shape(node))
    }

    /// What the signs on these nodes and on their moves mean, the least obvious first.
    pub fn legend(&self, nodes: &[NodeId]) -> Vec<String> {
        let links = || nodes.iter().flat_map(|&node| self.leaving(node));
        let fates = self.explorer.run.arena().map(|run| &run.survivors_at(self.study.step).fates);
        let is_crossed_out_in_arena = |link: DrawnMove| {
            !self.shown.graph.is_hers(self.study.view, link.from)
                && fates.is_some_and(|fates| fates.of(link.mv) == Fate::Deleted)
        };
        let has_value =
            |is_wanted: fn(Estimate) -> bool| nodes.iter().any(|&node| is_wanted(self.shown.estimate(node)));
        let lags_behind_arena = links().any(is_crossed_out_in_arena);
        let other = shorten(&self.study.other(), 13);
        let is_cut = |&node: &NodeId| self.shown.graph.is_cut(self.study.view, node);
        let numbers = if self.shown.is_growing() || self.deepest.is_some() { "value" } else { "regret" };
        let notes = [
            (lags_behind_arena, format!("{other}'s deletions are not shown here")),
            (
                self.deepest.is_some(),
                if self.explorer.has_layers() { "W: layer" } else { "✓ in the attractor" }.to_owned(),
            ),
            (has_value(|value| value != Estimate::Unknown), format!("number: {numbers}")),
            (nodes.iter().any(is_cut), "✂ not continued".to_owned()),
            (has_value(|value| matches!(value, Estimate::AtMost(_))), "≤ at most".to_owned()),
            (nodes.iter().any(|&node| self.membership(node).starts_with('+')), "+ new".to_owned()),
            (links().any(|link| self.look(link).stroke == Stroke::Double), "═ gives the value".to_owned()),
        ];
        notes.into_iter().filter_map(|(applies, note)| applies.then_some(note)).collect()
    }
}
