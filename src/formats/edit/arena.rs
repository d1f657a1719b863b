//! Applies edits to an arena (a game on a graph) whose file lists its nodes and moves.
//!
//! The file has been parsed into a tree of values, and the edits change that tree. A `Node` is one YAML value in the
//! tree. A node of the game is a `NodeId`.
//!
//! A move (an edge in the file) leads from a node called its *tail* to a node called its *head*. A node's *owner* is
//! the player who chooses the move there. A *target* is a node where a player stops paying.

use super::amounts::{list_of, of_player, set_amounts};
use super::tree::{Node, NodeContent};
use crate::formats::common::{SpannedText, player_named, quoted};
use crate::game::{Arena, Exact, MoveId, NodeId, PerPlayer, Player, PlayerSet, Sense};

/// A change to an arena. A move's head is given by its name. If no node has that name, a new node is added.
#[derive(Clone, Debug)]
pub(crate) enum ArenaEdit {
    AddNode(String, Player),
    RenameNode(NodeId, String),
    /// Deletes a node, and all moves that leave or enter it.
    DeleteNode(NodeId),
    SetOwner(NodeId, Player),
    SetStart(NodeId),
    /// Makes a node a target of exactly these players.
    SetTarget(NodeId, PlayerSet),
    AddMove {
        tail: NodeId,
        head: String,
        label: String,
        amounts: Option<PerPlayer<Exact>>,
    },
    /// Sets the label of a move. An empty text removes the label.
    Relabel(MoveId, String),
    /// Makes a move lead to the node with this name.
    Redirect(MoveId, String),
    DeleteMove(MoveId),
    /// Sets each player's cost or payoff for a move.
    SetAmounts(MoveId, PerPlayer<Exact>),
}

/// Applies an edit to `root`, which is the parsed file of `arena`. On failure, the error says why the edit cannot be
/// made.
pub(super) fn apply(root: &mut Node, arena: &Arena, edit: &ArenaEdit) -> Result<(), String> {
    let mut file = ArenaFile { root, arena };
    match *edit {
        ArenaEdit::AddNode(ref name, _) | ArenaEdit::RenameNode(_, ref name) if arena.node(name).is_some() => {
            return Err(format!("there is already a node called {}", quoted(name)));
        }
        ArenaEdit::DeleteNode(node) if node == arena.start() => {
            return Err("every game needs a start; first make another node the start".to_owned());
        }
        ArenaEdit::AddNode(ref name, owner) => file.set_owner(name, owner),
        ArenaEdit::RenameNode(node, ref name) => file.rename_node(arena.node_name(node), name),
        ArenaEdit::DeleteNode(node) => file.delete_node(node),
        ArenaEdit::SetOwner(node, owner) => file.set_owner(arena.node_name(node), owner),
        ArenaEdit::SetStart(node) => file.root.field_mut("start").set(Node::text(arena.node_name(node))),
        ArenaEdit::SetTarget(node, players) => {
            file.declare(node);
            file.set_target(node, players);
        }
        ArenaEdit::AddMove { tail, ref head, ref label, ref amounts } => {
            file.add_move(tail, head, label, amounts.as_ref());
        }
        ArenaEdit::Relabel(mv, ref label) if label.is_empty() => file.edge_mut(mv).remove_field("label"),
        ArenaEdit::Relabel(mv, ref label) => file.edge_mut(mv).field_mut("label").set(Node::text(label)),
        ArenaEdit::Redirect(mv, ref head) => file.redirect(mv, head),
        ArenaEdit::DeleteMove(mv) => {
            let index = file.edge_index(mv);
            file.edges_mut().remove(index);
        }
        ArenaEdit::SetAmounts(mv, ref amounts) => {
            let (key, edge) = (arena.scale.sense.file_key(), file.edge_mut(mv));
            if edge.field(key).is_some() {
                set_amounts(edge.field_mut(key), &arena.info, &arena.amounts(mv), amounts);
            } else {
                edge.field_before(key, |later| later == "label").set(list_of(amounts));
            }
        }
    }
    Ok(())
}

/// Returns whether a move can have costs or payoffs, given the name of its head.
///
/// In a game of costs, every move can have costs. In a game of payoffs, only a move that ends the game can have
/// payoffs.
pub(crate) fn can_have_amounts(arena: &Arena, head: &str) -> bool {
    arena.scale.sense == Sense::Costs
        || arena.node(head).is_some_and(|head| arena.graph.kind(head).target.is_everyone())
}

/// Returns whether one end of an edge is the node called `name`. `key` chooses the end, and is "from" or "to".
fn has_end(edge: &Node, key: &str, name: &str) -> bool {
    edge.field(key).and_then(Node::as_text) == Some(name)
}

/// The tree of a file, and the arena that was read from it.
struct ArenaFile<'a> {
    root: &'a mut Node,
    arena: &'a Arena,
}

impl ArenaFile<'_> {
    fn edges_mut(&mut self) -> &mut Vec<Node> {
        self.root.field_mut("edges").items_mut()
    }

    /// Returns the index of a move in the file's list `edges`. This works because the arena keeps the moves of each
    /// node in the same order as the file.
    fn edge_index(&self, mv: MoveId) -> usize {
        let tail = self.arena.ends(mv).0;
        let edges = self.root.field("edges").map_or(&[][..], Node::items).iter().enumerate();
        let mut own = edges.filter(|(_, edge)| has_end(edge, "from", self.arena.node_name(tail)));
        own.nth(self.arena.graph.index_at_tail(mv)).expect("the arena was read from this tree").0
    }

    fn edge_mut(&mut self, mv: MoveId) -> &mut Node {
        let index = self.edge_index(mv);
        &mut self.edges_mut()[index]
    }

    /// Sets the owner of a node, and adds the node if it is new.
    ///
    /// An owner can be written as a player's name or number. This function uses the same form as the file's first node.
    fn set_owner(&mut self, name: &str, owner: Player) {
        let (info, nodes) = (&self.arena.info, self.root.field_mut("nodes"));
        let uses_names = nodes.entries().first().is_some_and(|first| matches!(first.1.content, NodeContent::Text(_)));
        let is_unambiguous = player_named(info, &SpannedText::without_span(&info.player_names[owner])) == Ok(owner);
        nodes.entry_mut(name).set(if uses_names && is_unambiguous {
            Node::text(&info.player_names[owner])
        } else {
            Node::number(&Exact::from_u64(owner.number() as u64))
        });
    }

    /// Adds a node and its owner to the file's section `nodes`, if the node is missing there. A node can be missing
    /// because a file does not have to list a target under `nodes`.
    fn declare(&mut self, node: NodeId) {
        let name = self.arena.node_name(node);
        if matches!(self.root.field_mut("nodes").entry_mut(name).content, NodeContent::Null(_)) {
            self.set_owner(name, self.arena.owner(node));
        }
    }

    /// Adds the head of a move, if no node has that name yet. Players usually take turns, so the new node belongs to
    /// the player who comes after the tail's owner.
    fn declare_head(&mut self, tail: NodeId, head: &str) {
        if self.arena.node(head).is_none() {
            self.set_owner(head, self.arena.players().next_after(self.arena.owner(tail)));
        }
    }

    fn rename_node(&mut self, old: &str, new: &str) {
        let rename = |node: &mut Node| {
            if node.as_text() == Some(old) {
                node.set(Node::text(new));
            }
        };
        rename(self.root.field_mut("start"));
        for key in ["nodes", "layout"] {
            self.root.existing_field_mut(key).into_iter().for_each(|map| map.rename_key(|key| key == old, new));
        }
        // `targets` is one name, a list of names, or a mapping from each player to a name or a list.
        let targets = self.root.field_mut("targets");
        rename(targets);
        for child in targets.children_mut() {
            rename(child);
            child.children_mut().into_iter().for_each(rename);
        }
        for edge in self.root.field_mut("edges").children_mut() {
            rename(edge.field_mut("from"));
            rename(edge.field_mut("to"));
        }
    }

    fn delete_node(&mut self, node: NodeId) {
        let name = self.arena.node_name(node);
        self.set_target(node, self.arena.players().nobody());
        for key in ["nodes", "layout"] {
            if let Some(map) = self.root.existing_field_mut(key).filter(|map| map.is_map()) {
                map.entries_mut().retain(|entry| entry.0 != name);
            }
        }
        self.edges_mut().retain(|edge| !has_end(edge, "from", name) && !has_end(edge, "to", name));
    }

    /// Makes `node` a target of the given players, and of nobody else.
    ///
    /// The file may have one list of targets for all players. If the players now need different targets, that list is
    /// split into one list per player.
    fn set_target(&mut self, node: NodeId, players: PlayerSet) {
        let (arena, name) = (self.arena, self.arena.node_name(node));
        let set_membership = |list: &mut Node, belongs: bool| {
            list.items_mut().retain(|target| target.as_text() != Some(name));
            list.items_mut().extend(belongs.then(|| Node::text(name)));
        };
        let (targets, old) = (self.root.field_mut("targets"), arena.graph.kind(node).target);
        if old == players {
            return;
        } else if !targets.is_map() && (players.is_everyone() || players.is_empty()) {
            set_membership(targets, players.is_everyone());
        } else {
            if !targets.is_map() {
                let shared = Node::list(targets.items_mut().clone());
                for player in arena.players() {
                    of_player(targets, &arena.info, player).set(shared.clone());
                }
            }
            for player in arena.players().iter().filter(|&player| old[player] != players[player]) {
                set_membership(of_player(targets, &arena.info, player), players[player]);
            }
        }
        // If the node is no longer anyone's target, the moves that enter it do not end the game. Remove their payoffs,
        // because only a move that ends the game may have a payoff.
        if players.is_empty() {
            let entering = self.edges_mut().iter_mut().filter(|edge| has_end(edge, "to", name));
            entering.for_each(|edge| edge.remove_field("payoff"));
        }
    }

    /// Adds a move to the file. It is written after the other moves with the same tail, so that related moves stay
    /// together.
    fn add_move(&mut self, tail: NodeId, head: &str, label: &str, amounts: Option<&PerPlayer<Exact>>) {
        self.declare(tail);
        self.declare_head(tail, head);
        let fields = [
            Some(("from", Node::text(self.arena.node_name(tail)))),
            Some(("to", Node::text(head))),
            amounts.map(|amounts| (self.arena.scale.sense.file_key(), list_of(amounts))),
            (!label.is_empty()).then(|| ("label", Node::text(label))),
        ];
        let after_siblings = self.arena.moves(tail).last().map(|last| self.edge_index(last) + 1);
        let edges = self.edges_mut();
        edges.insert(after_siblings.unwrap_or(edges.len()), Node::map(fields.into_iter().flatten()));
    }

    fn redirect(&mut self, mv: MoveId, head: &str) {
        self.declare_head(self.arena.ends(mv).0, head);
        let keeps_amounts = can_have_amounts(self.arena, head);
        let edge = self.edge_mut(mv);
        edge.field_mut("to").set(Node::text(head));
        if !keeps_amounts {
            edge.remove_field("payoff");
        }
    }
}
