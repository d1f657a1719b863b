//! Decides how each node and move looks in the Product pane. The pane and its exported picture both use the result,
//! which is called a *scene*.
//!
//! The *arena* is the graph on which the game is played. The *product* is a second graph, which the solver builds to
//! find one player's regret. The product can have several copies of each node of the arena, for example with different
//! amounts paid.
//!
//! A node's *value* is the lowest regret that the player can guarantee from that node. The *attractor* is the set of
//! nodes whose value is at most a limit that the solver is testing.

use itertools::Itertools;

use super::graph::{ProductGraph, RegretWording};
use crate::explain::steps::{ArenaRun, Focus, KnownValue, Phase, ProductAtStep, StudyAtStep};
use crate::explorer::frame::ClickTarget;
use crate::explorer::graph::{DrawnMove, EdgeLook, NodeLook, Stroke};
use crate::explorer::open::{Explorer, NOTE_WIDTH, is_row_selected};
use crate::explorer::panes::context::PaneContext;
use crate::explorer::theme::Ink;
use crate::export::product_move_status;
use crate::game::text::{counted, shorten, with_commas};
use crate::game::{Cost, MoveId, NodeId};
use crate::solve::{MoveStatus, Product};

/// The facts that are needed to draw a product at one step. The user watches the solver's work one step at a time.
pub(super) struct ProductScene<'a> {
    pub explorer: &'a Explorer,
    pub study: StudyAtStep<'a>,
    /// The part of the product that is known at this step.
    pub shown: ProductAtStep<'a>,
    /// The selected node or move.
    focus: Option<Focus>,
    /// The selected nodes: either one node of the product, or all the copies of one node of the arena.
    selected: Vec<NodeId>,
    /// The product's nodes that the caption under the panes mentions.
    mentioned: Vec<NodeId>,
    /// The arena's moves that the caption mentions.
    mentioned_moves: Vec<MoveId>,
    /// Whether the attractor is shown and has at least one node.
    pub has_attractor: bool,
    /// The width of the widest value, in cells.
    ///
    /// Only the nodes without moves are measured. Every other node gets its value from one of them, so later steps do
    /// not change the width.
    value_width: usize,
    /// The nodes that can be reached if the player keeps the regret as low as possible. It is `None` until the solver
    /// starts to delete moves, and also while a question is open.
    in_play: Option<indexmap::IndexSet<NodeId>>,
}

impl<'a> ProductScene<'a> {
    pub fn new(context: PaneContext<'a>, study: StudyAtStep<'a>, shown: ProductAtStep<'a>) -> Self {
        let (explorer, focus) = (context.explorer, context.explorer.selection().focus);
        let is_selected = |node: &NodeId| focus.is_some_and(|focus| is_row_selected(explorer, focus, node.index()));
        let mut scene = Self {
            explorer,
            study,
            shown,
            focus,
            selected: shown.nodes().filter(is_selected).collect(),
            mentioned: context.mentioned_positions(shown),
            mentioned_moves: context.mentioned_moves().collect(),
            has_attractor: !explorer.view_settings.hides_attractor
                && shown.nodes().any(|node| shown.depth(node).is_some()),
            value_width: 0,
            in_play: None,
        };
        let ends = shown.nodes().filter(|&node| shown.moves(node).is_empty());
        scene.value_width =
            ends.map(|node| explorer.theme.width(&scene.value(node, RegretWording::Brief))).max().unwrap_or(0);
        scene.in_play = scene.revealed_regret().map(|_| {
            let (mut reached, mut next) = (indexmap::IndexSet::from([NodeId::FIRST]), 0);
            while let Some(&node) = reached.get_index(next) {
                reached
                    .extend(scene.leaving(node).map(|link| link.to).filter(|&to| scene.status(node, to).is_in_play()));
                next += 1;
            }
            reached
        });
        scene
    }

    /// Returns the player's regret, but only if this pane may show deletions at this step. The regret decides which
    /// moves are drawn as deleted.
    ///
    /// The program may ask the user which moves will be deleted. This pane must not give away the answer, so it must
    /// not show a deletion earlier than the Arena pane does.
    fn revealed_regret(&self) -> Option<Cost> {
        self.study.regret().filter(|_| {
            self.explorer.playhead.open_question.is_none() && self.explorer.phase_id().phase >= Phase::Delete
        })
    }

    /// Returns a node's value, if it is known exactly at this step.
    fn exact_value(&self, node: NodeId) -> Option<Cost> {
        if let KnownValue::Exactly(value) = self.shown.known_value(node) { Some(value) } else { None }
    }

    /// Returns the status of the move between two nodes: kept, deleted, or no longer reached.
    fn status(&self, from: NodeId, to: NodeId) -> MoveStatus {
        let known = || Some((self.revealed_regret()?, [self.exact_value(from)?, self.exact_value(to)?]));
        match known() {
            Some(_) if self.in_play.as_ref().is_some_and(|in_play| !in_play.contains(&from)) => MoveStatus::Unreached,
            Some((regret, values)) => {
                product_move_status(self.shown.graph.is_hers(self.study.view, from), values, regret)
            }
            None => MoveStatus::Survives,
        }
    }

    /// Returns whether to mark a node as new. A node is new if it has just joined the attractor. It is also new if the
    /// user took a single step, and that step added it to the product.
    fn is_new(&self, node: NodeId) -> bool {
        let since = self.explorer.new_since();
        self.explorer.phase_id().phase <= Phase::Attractor
            && (self.shown.has_joined_since(node, since)
                || (since == self.study.step.previous() && self.shown.is_found_since(node, since)))
    }

    /// Returns the sign that marks a new node. This is normally `+`. An ASCII terminal draws `✓` as `+`, so there the
    /// sign is `!`.
    fn new_sign(&self) -> &'static str {
        if self.explorer.theme.ascii { "!" } else { "+" }
    }

    fn is_in_attractor(&self, node: NodeId) -> bool {
        self.has_attractor && self.shown.depth(node).is_some()
    }

    /// Returns whether a node is a *target*, where the player stops paying.
    fn is_target(&self, node: NodeId) -> bool {
        self.study.view.is_target(self.shown.graph.position(node).node)
    }

    /// Returns the text of what is known about a node's value, such as `1`, `≤2` or `>0`.
    ///
    /// With `RegretWording::Full`, a target's value is written as `regret 4`.
    fn value(&self, node: NodeId, wording: RegretWording) -> String {
        let exactly = if self.is_target(node) && wording == RegretWording::Full { "regret " } else { "" };
        self.shown.known_value(node).in_words(self.study.words, exactly).unwrap_or_default()
    }

    /// Returns a sign that says that the node is in the attractor, or an empty text if it is outside.
    ///
    /// The sign is normally `✓`. If the solver builds the attractor layer by layer, the sign is the name of the node's
    /// layer: `W0`, `W1` and so on.
    fn membership(&self, node: NodeId, wording: RegretWording) -> String {
        match self.shown.layer(node) {
            _ if !self.is_in_attractor(node) => String::new(),
            Some(layer) => format!("W{layer} "),
            None if wording == RegretWording::Full => "✓ ".to_owned(),
            None => "✓".to_owned(),
        }
    }

    /// Returns the text after a node's name, such as `+✓1`.
    ///
    /// `+` marks a new node. `✓`, or a layer such as `W2`, marks a node in the attractor. The value comes last.
    fn note(&self, node: NodeId, wording: RegretWording) -> String {
        let sign = if self.is_new(node) { self.new_sign() } else { " " };
        let note = format!("{sign}{}{}", self.membership(node, wording), self.value(node, wording));
        self.explorer.theme.text(note.trim_end()).into_owned()
    }

    /// Returns whether a move belongs to another player and is shown as deleted in the arena.
    fn is_deleted_by_another(&self, link: DrawnMove) -> bool {
        let is_deleted = |run: ArenaRun| run.survivors_at(self.study.step).statuses.of(link.mv) == MoveStatus::Deleted;
        !self.shown.graph.is_hers(self.study.view, link.from) && self.explorer.run.arena().is_some_and(is_deleted)
    }

    /// Returns the successor from which `node` gets its value. If only an upper bound on the value is known, returns
    /// the successor that gives the bound.
    ///
    /// Returns `None` if the node has fewer than two moves, or if no such successor is known yet.
    fn source_of_value(&self, node: NodeId) -> Option<NodeId> {
        let bound = |node| match self.shown.known_value(node) {
            KnownValue::Exactly(value) | KnownValue::AtMost(value) => Some(value),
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
            heads.find(|&head| self.exact_value(node).is_some() && self.exact_value(head) == self.exact_value(node))
        }
    }

    /// Returns a footer note that counts the nodes that are not in `in_view`. Returns `None` if all nodes are visible.
    fn hidden_nodes_note(&self, in_view: &[NodeId]) -> Option<String> {
        let hidden = self.shown.nodes().filter(|node| !in_view.contains(node)).collect_vec();
        let inside = hidden.iter().filter(|&&node| self.is_in_attractor(node)).count();
        let of_them = match inside {
            0 => String::new(),
            _ if inside == hidden.len() => ", all in the attractor".to_owned(),
            _ => format!(", {} of them in the attractor", with_commas(inside)),
        };
        (!hidden.is_empty()).then(|| format!("… {}{of_them}", counted(hidden.len(), "more node")))
    }

    /// Returns the notes for the pane's footer, with the most important first. `signs` holds extra notes from the
    /// caller, which explain signs in the drawing.
    pub fn legend(&self, in_view: &[NodeId], signs: Vec<String>) -> Vec<String> {
        let links = || in_view.iter().flat_map(|&node| self.leaving(node));
        let has_value =
            |is_wanted: fn(KnownValue) -> bool| in_view.iter().any(|&node| is_wanted(self.shown.known_value(node)));
        let other = shorten(&self.study.others_name(), 13);
        let is_cut = |&node: &NodeId| self.shown.graph.is_cut(self.study.view, node);
        let (membership, numbers) = match (self.explorer.has_layers(), self.has_attractor) {
            (true, true) => ("W: the attractor's layer", "a number is the node's value"),
            (false, true) => ("✓ in the attractor, with its value", ""),
            (_, false) if in_view.iter().all(|&node| self.exact_value(node).is_none() || self.is_target(node)) => {
                ("", "a number is the target's regret")
            }
            (_, false) => ("", "a number is the node's value"),
        };
        let notes = [
            (links().any(|link| self.is_deleted_by_another(link)), format!("{other}'s deletions are not shown here")),
            (true, membership.to_owned()),
            (
                in_view.iter().any(|&node| self.is_new(node)),
                format!("{} {}", self.new_sign(), if self.has_attractor { "just joined" } else { "new" }),
            ),
            (has_value(|value| value != KnownValue::Unknown), numbers.to_owned()),
            (in_view.iter().any(is_cut), "✂ not continued".to_owned()),
            (has_value(|value| matches!(value, KnownValue::AtMost(_))), "≤ at most".to_owned()),
        ];
        let gives_value = links()
            .any(|link| self.move_look(link).stroke == Stroke::Double)
            .then(|| "═══ the move that sets a value".to_owned());
        let notes = notes.into_iter().filter_map(|(applies, note)| applies.then_some(note));
        self.hidden_nodes_note(in_view).into_iter().chain(notes).chain(signs).chain(gives_value).collect()
    }
}

impl ProductGraph for ProductScene<'_> {
    fn study(&self) -> StudyAtStep<'_> {
        self.study
    }

    fn product(&self) -> &Product {
        self.shown.graph
    }

    fn node_count(&self) -> usize {
        self.shown.nodes().len()
    }

    fn moves(&self, node: NodeId) -> &[(MoveId, NodeId)] {
        self.shown.moves(node)
    }

    fn unbuilt_moves(&self, _: NodeId) -> usize {
        0
    }

    fn wanted_nodes(&self) -> Vec<NodeId> {
        let (selected, mentioned) = (self.selected.iter().copied(), self.mentioned.iter().copied());
        // The program may be asking the user which node joins the attractor next. In that case, the node that is the
        // answer is neither selected nor mentioned. So `frontier` keeps a node of the attractor visible instead.
        let is_asking = self.explorer.playhead.open_question.is_some();
        let frontier = self.shown.nodes().find(|&node| is_asking && self.is_in_attractor(node));
        selected.clone().take(1).chain(mentioned).chain(selected).chain(frontier).collect()
    }

    fn has_attractor(&self) -> bool {
        self.has_attractor
    }

    fn chosen_move(&self) -> Option<MoveId> {
        self.focus?.mv
    }

    fn note_width(&self, node: NodeId, wording: RegretWording) -> usize {
        let theme = self.explorer.theme;
        let (marks, sign) = if self.explorer.has_layers() {
            (NOTE_WIDTH + 1, theme.width("≤"))
        } else {
            (2 + usize::from(wording == RegretWording::Full), 0)
        };
        let reserved = match self.value_width {
            0 => 1,
            _ if self.is_target(node) => marks + theme.width(&self.value(node, wording)),
            widest => marks + sign + widest,
        };
        reserved.max(theme.width(&self.note(node, wording)))
    }

    fn exported_note(&self, node: NodeId) -> String {
        let note = self.membership(node, RegretWording::Full) + &self.value(node, RegretWording::Brief);
        note.trim_end().to_owned()
    }

    fn node_look(&self, node: NodeId, wording: RegretWording) -> NodeLook {
        let owner = self.study.words.product_mover(self.study.view, self.shown.graph.position(node));
        let (is_inside, is_new) = (self.is_in_attractor(node), self.is_new(node));
        NodeLook {
            ink: match (is_new, is_inside) {
                (true, _) => Ink::New,
                (false, true) => Ink::Good,
                (false, false) => owner.filter(|_| !self.has_attractor).map_or(Ink::Plain, Ink::Player),
            },
            // The program selects each node when it joins the attractor. Drawing that selection would hide the
            // attractor's colour. So inside the attractor, draw a selection only if the user made it.
            is_selected: self.selected.contains(&node) && (!is_inside || self.explorer.playhead.has_own_selection()),
            is_mentioned: self.mentioned.contains(&node),
            note: Some((self.note(node, wording), Ink::Strong)),
            fill: is_inside.then(|| self.explorer.theme.attractor_style(is_new)),
            click_target: ClickTarget::ProductNode(node),
        }
    }

    fn move_look(&self, link: DrawnMove) -> EdgeLook {
        let is_selected = self.selected.contains(&link.from) && Some(link.mv) == self.chosen_move();
        let look = EdgeLook::for_status(self.status(link.from, link.to), is_selected);
        let gives_value = look.stroke == Stroke::Solid
            && self.source_of_value(link.from) == Some(link.to)
            && !self.is_deleted_by_another(link);
        let look = if gives_value { EdgeLook { stroke: Stroke::Double, ink: Ink::Good, ..look } } else { look };
        look.highlighted_if(self.mentioned.contains(&link.from) && self.mentioned_moves.contains(&link.mv))
    }
}
