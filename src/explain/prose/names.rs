//! Names nodes, moves and plays for use in a sentence. The methods here belong to `ArenaWords`, the type that formats a
//! game's names and numbers.
//!
//! Many methods return a `Sentence`. That type remembers which nodes and moves it names, so that the panes can
//! highlight them.
//!
//! An *arena* is a game on a graph, in which the players choose moves along the edges. A *play* is a path through that
//! graph. A *map* is an arena that is played on a grid of tiles, and its players are called *walkers*.

use itertools::Itertools;

use super::sentence::{Mention, Sentence, say};
use super::words::is_number;
use crate::game::display::ArenaWords;
use crate::game::text::{counted, listed};
use crate::game::{MoveId, NodeId, Player, Players};
use crate::solve::Stage;

impl ArenaWords<'_> {
    pub fn is_map(self) -> bool {
        self.0.geometry.tile_map().is_some()
    }

    /// Returns the name of a node of `stage`, as the panes show it.
    ///
    /// A stage is the graph that remains after the solver has deleted bad moves. One node of the arena can have several
    /// *copies* in it. The copies of the node `C` are named `C`, `C′`, `C′′`, `C′3`, `C′4` and so on.
    pub fn copy_name(self, stage: &Stage, node: NodeId) -> String {
        self.node(stage.origin(node))
            + &match stage.copy_number(node) {
                few @ 0..3 => "′".repeat(few),
                many => format!("′{many}"),
            }
    }

    /// Names a node of the arena in a sentence.
    pub fn named(self, node: NodeId) -> Sentence {
        self.node_phrase(node, self.node(node)).mentioning(Mention::Node { node, copy: None })
    }

    /// Names a node of a stage in a sentence.
    pub fn named_copy(self, stage: &Stage, copy: NodeId) -> Sentence {
        let node = stage.origin(copy);
        self.node_phrase(node, self.copy_name(stage, copy)).mentioning(Mention::Node { node, copy: Some(copy) })
    }

    /// Returns the words that name a node in a sentence. Usually this is just `name`. But a number such as `3` becomes
    /// "node 3", and a node of a map is described by where the walkers stand.
    fn node_phrase(self, node: NodeId, name: String) -> Sentence {
        match self.map_position(node) {
            Some(position) => position.into(),
            None if is_number(self.0.node_name(node)) => say!("node {name}"),
            None => name.into(),
        }
    }

    /// Describes a node of a map by where its walkers stand. Returns `None` if the arena is not a map.
    pub fn map_position(self, node: NodeId) -> Option<String> {
        let map = self.0.geometry.tile_map()?;
        let standing = |walker| Some(format!("{} at {}", self.player(walker), self.tile(node, walker)?));
        let walkers = map.walkers.iter().filter_map(standing).collect_vec();
        let finished = map.walkers.iter().filter(|&walker| map.place(node, walker).is_none());
        let finished = finished.map(|walker| self.player(walker)).collect_vec();
        let after = match finished.len() {
            0 => String::new(),
            1 => format!(" after {} has arrived", finished[0]),
            _ => format!(" after {} have arrived", listed(finished, Player::MAX)),
        };
        Some(match walkers.len() {
            _ if node == self.0.start() => "the starting position".to_owned(),
            0 => "the final position".to_owned(),
            _ => format!("the position with {}{after}", listed(walkers, Player::MAX)),
        })
    }

    /// Returns the tile of a walker as (column,row), for example `(2,1)`.
    pub fn tile(self, node: NodeId, walker: Player) -> Option<String> {
        let (column, row) = self.0.geometry.tile_map()?.place(node, walker)?;
        Some(format!("({column},{row})"))
    }

    /// Returns whether `is_alike` is `true` for some other move that starts at the same node as `mv`. For speed, only
    /// the first 64 moves of that node are checked.
    fn has_sibling(self, mv: MoveId, is_alike: impl Fn(MoveId) -> bool) -> bool {
        const NEARBY: usize = 64;
        self.0.moves(self.0.graph.tail(mv)).take(NEARBY).any(|other| other != mv && is_alike(other))
    }

    /// Returns a move's label. Returns `None` if the move has no label, or if another move from the same node has the
    /// same label.
    pub fn unique_label(self, mv: MoveId) -> Option<String> {
        self.label(mv).filter(|_| !self.has_sibling(mv, |other| self.0.label(other) == self.0.label(mv)))
    }

    /// Returns a text that distinguishes `mv` from its *parallel* moves, which are the other moves between the same two
    /// nodes.
    ///
    /// Usually the text is the move's costs. If a parallel move has the same costs, the text is the move's number at
    /// its node instead, as in `#2`.
    fn amounts_or_number(self, mv: MoveId) -> String {
        let graph = &self.0.graph;
        let is_alike = |other| graph.head(other) == graph.head(mv) && self.amounts(other) == self.amounts(mv);
        if self.has_sibling(mv, is_alike) { format!("#{}", graph.index_at_tail(mv) + 1) } else { self.amounts(mv) }
    }

    /// Returns whether another move joins the same two nodes.
    pub fn has_parallel_move(self, mv: MoveId) -> bool {
        self.has_sibling(mv, |other| self.0.graph.head(other) == self.0.graph.head(mv))
    }

    /// Returns the text for one move in a play, such as `→S`.
    ///
    /// If another move joins the same two nodes, `→S` does not say which one is meant. In that case, if `mv` has no
    /// unique label, its costs or its number are added in brackets.
    fn hop(self, mv: MoveId) -> Sentence {
        let mark = (self.has_parallel_move(mv) && self.unique_label(mv).is_none())
            .then(|| format!("[{}]", self.amounts_or_number(mv)));
        say!("→{head}{mark}", head = self.node_in_play(self.0.graph.head(mv)), mark = mark.unwrap_or_default())
    }

    /// Returns a note such as ` (using “tax”)`, which is written after a play.
    ///
    /// If two moves lead from A to B, the text `A→B` does not say which one is meant. The note lists the labels of such
    /// moves in `moves`. It is empty if none of these moves has a unique label.
    fn labels_of_parallel_moves(self, moves: &[MoveId]) -> String {
        const MAX_LABELS: usize = 4;
        let labels = moves.iter().filter(|&&mv| self.has_parallel_move(mv)).filter_map(|&mv| self.unique_label(mv));
        let labels = labels.map(|label| format!("“{label}”")).collect_vec();
        if labels.is_empty() { String::new() } else { format!(" (using {})", listed(labels, MAX_LABELS)) }
    }

    /// Returns a node's plain name for use in a play such as `A→B→S`.
    fn node_in_play(self, node: NodeId) -> Sentence {
        Sentence::from(self.node(node)).mentioning(Mention::Node { node, copy: None })
    }

    /// Names a move without its node, as in `“stop”`. A move without a unique label is written `A→S`.
    pub fn choice(self, mv: MoveId) -> Sentence {
        self.unique_label(mv)
            .map_or_else(|| self.arrows(&[mv]), |label| say!("“{label}”"))
            .mentioning(Mention::Move(mv))
    }

    /// Names a move with its node, as in `“stop” at A`. A move without a unique label is written `A→S`.
    pub fn mv(self, mv: MoveId) -> Sentence {
        let (choice, node) = (self.choice(mv), self.0.graph.tail(mv));
        match self.tile(node, self.0.owner(node)) {
            Some(tile) => say!("{choice} at {tile}", choice).with_mentions_of(&self.named(node)),
            None if self.unique_label(mv).is_some() => say!("{choice} at {node}", choice, node = self.named(node)),
            None => choice,
        }
    }

    /// Names a play, as in `A→B→S`. On a map, lists the walkers' steps instead.
    pub fn play(self, moves: &[MoveId]) -> Sentence {
        let text = if self.is_map() && !moves.is_empty() {
            self.walk(moves).into()
        } else {
            say!("{nodes}{labels}", nodes = self.arrows(moves), labels = self.labels_of_parallel_moves(moves))
        };
        text.mentioning(Mention::Play(moves.to_vec()))
    }

    /// Returns "at the start" or "after A→B".
    pub fn when(self, history: &[MoveId]) -> Sentence {
        if history.is_empty() { say!("at the start") } else { say!("after {play}", play = self.play(history)) }
    }

    /// Like `when`, but with a capital letter: "At the start" or "After A→B".
    pub fn when_capitalized(self, history: &[MoveId]) -> Sentence {
        if history.is_empty() { say!("At the start") } else { say!("After {play}", play = self.play(history)) }
    }

    /// Returns the nodes of a play, as in `A→B→S`. The middle of a long play is left out.
    fn arrows(self, moves: &[MoveId]) -> Sentence {
        const SHOWN_AT_EACH_END: usize = 6;
        let first = self.node_in_play(moves.first().map_or(self.0.start(), |&mv| self.0.graph.tail(mv)));
        let hops = |moves: &[MoveId]| Sentence::join(moves.iter().map(|&mv| self.hop(mv)), "");
        match moves.len().checked_sub(2 * SHOWN_AT_EACH_END).filter(|&hidden| hidden > 2) {
            None => say!("{first}{rest}", first, rest = hops(moves)),
            Some(hidden) => say!(
                "{first}{opening}→…{middle}…{closing}",
                first,
                opening = hops(&moves[..SHOWN_AT_EACH_END]),
                middle = counted(hidden, "move"),
                closing = hops(&moves[SHOWN_AT_EACH_END + hidden..])
            ),
        }
    }

    /// Returns one walker's steps, as in `wait ×2, south, west ×2`. The end of a long path is left out.
    pub fn steps(self, moves: &[MoveId]) -> String {
        const MAX_STRETCHES: usize = 6;
        let labels = moves.iter().filter_map(|&mv| self.0.label(mv));
        let mut stretches = labels
            .dedup_with_count()
            .map(|(count, step)| if count > 1 { format!("{step} ×{count}") } else { step.to_owned() });
        let shown = stretches.by_ref().take(MAX_STRETCHES).join(", ");
        if stretches.next().is_some() { shown + ", …" } else { shown }
    }

    /// Describes a play on a map by its steps, because the names of its nodes are hard to read.
    ///
    /// A short play is listed in the order of the turns, as in `(Ann east, Bob wait)`. A long play is grouped by
    /// walker, as in `(Ann: east ×5; Bob: west ×4)`.
    fn walk(self, moves: &[MoveId]) -> String {
        const MAX_IN_ORDER: usize = 8;
        if moves.len() <= MAX_IN_ORDER && self.0.players() != Players::ONE {
            let step = |&mv| Some(format!("{} {}", self.player(self.0.owner_of_move(mv)), self.0.label(mv)?));
            return format!("({})", moves.iter().filter_map(step).join(", "));
        }
        let own = |player| {
            let own = moves.iter().copied().filter(|&mv| self.0.owner_of_move(mv) == player).collect_vec();
            (!own.is_empty()).then(|| format!("{}: {}", self.player(player), self.steps(&own)))
        };
        format!("({})", self.0.players().iter().filter_map(own).join("; "))
    }
}
