//! A match between the user and the program on an arena, which is a game on a graph.
//!
//! After each of the user's moves, the program moves for the other players until it is the user's turn again.
//!
//! A *play* is a path through the game. During the match, the program keeps track of the cheapest play that the user
//! could have had by choosing other moves. The user's regret at the end is the cost of the real play minus the cost of
//! that cheapest play.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::sync::Arc;

use indexmap::IndexMap;
use rustc_hash::FxHashSet;

use super::opponent::{MatchView, OpponentKind, title};
use crate::explain::prose::{Page, Sentence, Team, TeamMemory};
use crate::game::display::{ArenaWords, format_number};
use crate::game::{Arena, Cost, MapDirection, MoveId, NodeId, Player};
use crate::solve::{ArenaRanks, Control, Limit, Position, Viewpoint};

const MAX_OPTIONS: usize = 1000;

/// A play that would have happened against the same opponent if the user had chosen a different move.
#[derive(Clone)]
struct Alternative {
    /// What the user would have paid.
    total: Cost,
    /// The index in `play` of the first move that differs from the real play.
    fork: usize,
    play: Vec<MoveId>,
}

/// The state of a match at a moment when the user must move, or when the match is over.
#[derive(Clone, Default)]
struct Turn {
    moves: Vec<MoveId>,
    /// The length of `moves` just after the user's last move. The later moves are the program's replies.
    replies_start: usize,
    /// The best play that the user could have had by changing one of the moves so far.
    alternative: Option<Alternative>,
    /// Whether the program's moves go around a loop forever, so that the user never moves again.
    is_endless: bool,
}

pub(crate) struct ArenaMatch {
    arena: Arena,
    control: Control,
    /// The whole game graph, with the costs and the best paths of the player that the user controls. It includes the
    /// moves that the solver deletes.
    view: Arc<Viewpoint>,
    opponent: OpponentKind,
    /// The strategies that the solver found for the other players. The program follows them only if `opponent` is
    /// `OpponentKind::Survivor`.
    survivor: Team,
    /// The lowest regret that the user can guarantee against any opponent.
    least_regret: Cost,
    /// The earlier turns, for undoing moves.
    earlier: Vec<Turn>,
    turn: Turn,
}

impl ArenaMatch {
    pub(super) fn new(
        ranks: &ArenaRanks,
        last_rank: usize,
        you: Player,
        opponent: OpponentKind,
    ) -> Result<Self, Limit> {
        let mut game = Self {
            arena: ranks.solver.arena.clone(),
            control: ranks.solver.control.clone(),
            view: ranks.solver.viewpoint(1, you)?,
            opponent,
            survivor: Team::of(&ranks.solver, last_rank, ranks.solver.arena.players().others(you)),
            least_regret: ranks.solver.regret(1, you),
            earlier: Vec::new(),
            turn: Turn::default(),
        };
        game.turn = game.with_replies(Turn::default())?;
        Ok(game)
    }

    fn position(&self, moves: &[MoveId]) -> Position {
        Position::after_all(&self.view, moves)
    }

    fn memory(&self, moves: &[MoveId]) -> TeamMemory {
        moves.iter().fold(self.survivor.start(), |memory, &mv| self.survivor.advance(&memory, mv))
    }

    /// Returns the moves that the user can choose. There are none when the match is over.
    fn options(&self) -> impl Iterator<Item = MoveId> + use<> {
        let node = self.position(&self.turn.moves).node;
        let is_yours = self.arena.graph.decides(node, self.view.player);
        self.arena.moves(node).filter(move |_| is_yours).take(MAX_OPTIONS)
    }

    pub(super) fn is_walk(&self) -> bool {
        self.arena.geometry.tile_map().is_some() && self.options().next().is_some()
    }

    pub(super) fn option_for(&self, step: Option<MapDirection>) -> Option<usize> {
        self.options().position(|mv| self.arena.direction(mv) == step).filter(|_| self.is_walk())
    }

    /// Adds the program's moves to `turn`, until the user must move, the match is over, or the play repeats.
    fn with_replies(&self, mut turn: Turn) -> Result<Turn, Limit> {
        let (mut position, mut memory) = (self.position(&turn.moves), self.memory(&turn.moves));
        let mut visited: FxHashSet<(NodeId, Option<TeamMemory>)> = FxHashSet::default();
        while !self.view.is_target(position.node) && !self.view.is_hers(position.node) {
            turn.is_endless =
                !visited.insert((position.node, (self.opponent == OpponentKind::Survivor).then(|| memory.clone())));
            let Some(mv) = self.reply(position, &memory)?.filter(|_| !turn.is_endless) else { break };
            turn.moves.push(mv);
            (position, memory) = (position.after(&self.view, mv), self.survivor.advance(&memory, mv));
        }
        Ok(turn)
    }

    /// Returns the program's next move, or `None` if it has no move.
    fn reply(&self, position: Position, memory: &TeamMemory) -> Result<Option<MoveId>, Limit> {
        self.control.check_cancelled()?;
        let moves = self.arena.graph.moves(position.node);
        Ok(match self.opponent {
            OpponentKind::Survivor => self.survivor.choose(memory),
            OpponentKind::Cooperator => self.view.best.first_move(position.node).or(moves.clone().next()),
            OpponentKind::Adversary => {
                let harm = |mv| {
                    self.view
                        .minmax(position.after(&self.view, mv), &self.control)
                        .map(|regret| (regret, self.view.move_best_case(mv), Reverse(mv)))
                };
                moves.map(harm).collect::<Result<Vec<_>, _>>()?.into_iter().max().map(|(.., Reverse(mv))| mv)
            }
        })
    }

    /// Makes the move that has the index `option`, and then lets the program reply. Also updates the best play that the
    /// user could have had.
    pub(super) fn choose(&mut self, option: usize) -> Result<(), Limit> {
        let Some(chosen) = self.options().nth(option) else { return Ok(()) };
        let mut turn = self.turn.clone();
        for other in self.arena.moves(self.arena.ends(chosen).0).filter(|&other| other != chosen) {
            let mut play = [&turn.moves[..], &[other]].concat();
            play.extend(self.best_response(&play)?);
            let total = ArenaWords(&self.arena).cost_of(self.view.player, &play);
            // If two alternatives cost the same, keep the one that leaves the real play later. The user's move at the
            // earlier point was not a mistake, because the same total was still possible after that move.
            let beats =
                |best: &Alternative| total < best.total || (total == best.total && best.fork < turn.moves.len());
            if total.is_finite() && turn.alternative.as_ref().is_none_or(beats) {
                turn.alternative = Some(Alternative { total, fork: turn.moves.len(), play });
            }
        }
        turn.moves.push(chosen);
        turn.replies_start = turn.moves.len();
        let turn = self.with_replies(turn)?;
        self.earlier.push(std::mem::replace(&mut self.turn, turn));
        Ok(())
    }

    /// Returns the cheapest way for the user to finish the game after the moves in `history`. Returns an empty path if
    /// the user cannot finish.
    ///
    /// The path depends on the kind of opponent:
    ///
    /// - A `Cooperator` helps the user, so the result is the cheapest path in the graph.
    /// - For an `Adversary`, the result is also the cheapest path in the graph. The path is only compared with the real
    ///   play, and is never played. So helping on this path makes the user's regret higher, which is what an
    ///   `Adversary` wants.
    /// - A `Survivor` follows a fixed strategy, which may remember earlier moves. So we run Dijkstra's algorithm on
    ///   pairs of a node and the strategy's memory.
    fn best_response(&self, history: &[MoveId]) -> Result<Vec<MoveId>, Limit> {
        if self.opponent != OpponentKind::Survivor {
            return Ok(self.view.best.path(self.view.graph(), self.position(history).node));
        }
        let mut reached = IndexMap::from([(self.memory(history), (Cost::ZERO, None))]);
        let mut queue = BinaryHeap::from([Reverse((Cost::ZERO, 0))]);
        while let Some(Reverse((cost, index))) = queue.pop() {
            self.control.tick(index)?;
            let Some((memory, _)) = reached.get_index(index).filter(|(_, entry)| entry.0 == cost) else { continue };
            let memory = memory.clone();
            if self.view.is_target(memory.node) {
                let backward: Vec<(usize, MoveId)> =
                    std::iter::successors(reached[index].1, |&(before, _): &(usize, MoveId)| reached[before].1)
                        .collect();
                return Ok(backward.into_iter().rev().map(|(_, mv)| mv).collect());
            }
            let forced = self.survivor.choose(&memory);
            for mv in self.arena.moves(memory.node).filter(|&mv| forced.is_none_or(|forced| forced == mv)) {
                let entry = reached.entry(self.survivor.advance(&memory, mv));
                let (next, offer) = (entry.index(), cost + self.view.cost(mv));
                let known = entry.or_insert((Cost::INFINITE, None));
                if offer < known.0 && offer <= Cost::MAX_BOUND {
                    *known = (offer, Some((index, mv)));
                    queue.push(Reverse((offer, next)));
                }
            }
        }
        Ok(Vec::new())
    }

    pub(super) fn undo(&mut self) {
        if let Some(turn) = self.earlier.pop() {
            self.turn = turn;
        }
    }

    pub(super) fn current_view(&self) -> MatchView {
        let (words, you, turn) = (ArenaWords(&self.arena), self.view.player, &self.turn);
        let mut page = Page::titled(title(&words.player(you), self.opponent));
        page.play.clone_from(&turn.moves);
        page.ignores_deletions = true;
        let replies = &turn.moves[turn.replies_start..];
        for other in self.arena.players().in_turn_from(you) {
            let own: Vec<_> = replies.iter().filter(|&&mv| self.arena.owner_of_move(mv) == other).collect();
            if !own.is_empty() {
                let made = Sentence::listed(own.into_iter().map(|&mv| words.mv(mv)), 3);
                page.say(format!("{} chose {made}.", words.player(other)));
            }
        }
        let option = |mv| {
            let named = words.label(mv).map(|label| format!("{label}: ")).unwrap_or_default();
            let amount = if self.arena.has_amounts(mv) {
                format!(", your {} {}", words.sense().noun(), format_number(&self.arena.amount(mv, you)))
            } else {
                String::new()
            };
            match words.label(mv).filter(|_| self.is_walk()) {
                Some(step) => step + &amount,
                None => format!("{named}{}{amount}", words.play(&[mv])),
            }
        };
        let options: Vec<String> = self.options().map(option).collect();
        if options.is_empty() {
            self.add_result(&mut page);
        } else {
            let so_far = words.so_far(you, false, self.position(&turn.moves).paid);
            let alternative =
                turn.alternative.as_ref().map_or("So far there is nothing to regret.".to_owned(), |best| {
                    let (total, instead) = (words.total(you, best.total), words.mv(best.play[best.fork]));
                    format!("Your best alternative is {total}, by choosing {instead}.")
                });
            let play = if self.is_walk() {
                "Use the arrow keys to walk".to_owned()
            } else if turn.moves.is_empty() {
                "You are at the start".to_owned()
            } else {
                format!("The play so far is {}", words.play(&turn.moves))
            };
            page.say(format!("{play}. You have {} {so_far}. {alternative}", words.paid()));
        }
        MatchView { page, options }
    }

    /// Adds the result of the finished match to the page, and explains the user's regret.
    fn add_result(&self, page: &mut Page) {
        let (words, you, turn) = (ArenaWords(&self.arena), self.view.player, &self.turn);
        let (paid, play) = (words.cost_of(you, &turn.moves), words.play(&turn.moves));
        page.say(match paid {
            Cost::INFINITE if turn.is_endless => {
                format!("The play {play} repeats forever, so you never reach a target.")
            }
            Cost::INFINITE => format!("The play {play} ends before you reach a target."),
            _ => format!(
                "The play is {play}, and you {} {}.",
                words.sense().choose("pay", "get"),
                words.total_of(you, &turn.moves)
            ),
        });
        match turn.alternative.as_ref().filter(|best| best.total < paid) {
            Some(best) => {
                let (made, instead) = (words.mv(turn.moves[best.fork]), words.choice(best.play[best.fork]));
                page.say(format!(
                    "Your regret against this opponent is {}. It comes from choosing {made}, because {instead} could have led to the better play {}.",
                    words.subtraction(you, paid, best.total),
                    words.play(&best.play)
                ));
                page.better_play.clone_from(&best.play);
            }
            None if paid == Cost::INFINITE => {
                page.say("None of your moves could have changed that, but it still counts as a regret of ∞.");
            }
            None => page.say("Your regret is 0, because you could not have done better against this opponent."),
        }
        page.say(format!(
            "A player who always chooses well has a regret of at most {} in this game, against any opponent.",
            words.regret(self.least_regret)
        ));
    }
}
