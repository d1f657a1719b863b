//! Defines `Simulator`, which simulates a game in which one player follows a given strategy.
//!
//! The game is an *arena*, which is a game on a graph. A *play* is a path from the start, and one simulated play is
//! called a *rollout*. Each player pays for the moves until the play reaches one of her *target* nodes.

use std::sync::OnceLock;

use rustc_hash::FxHashSet;

use super::plays::StrategyPlays;
use crate::game::{Arena, Cost, MoveId, NodeId, Number, PerPlayer, Player, PlayerSet, to_u32};
use crate::solve::arena::stage::graph::Stage;
use crate::solve::arena::strategy::{Memory, Strategy};
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::arena::witness::Ending;
use crate::solve::control::{Control, Limit};

/// How the other players choose their moves in a [`Rollout`].
///
/// "The player" is the player whose strategy is simulated. With the first three variants, the others help or harm her
/// only until she reaches a target. After that, they move toward their own targets.
#[non_exhaustive]
pub enum Opposition<'a> {
    /// The others help the player, so that she gets the best result that her strategy allows.
    Cooperative,
    /// The others harm the player, so that she gets the worst result that her strategy allows.
    Adversarial,
    /// The others make the player's regret as high as the strategy allows.
    MaximizingRegret,
    /// The others choose each of their moves with equal probability. The same seed gives the same plays.
    Random {
        /// The seed of the random numbers.
        seed: u64,
    },
    /// The others follow these strategies. A player who has no strategy in the list moves toward a target.
    Strategies(&'a [Strategy]),
    /// A function chooses the others' moves. It receives the current node and the moves so far, and must return a move
    /// out of that node. If it does not, the play stops with [`RolloutEnding::CutShort`].
    Custom(&'a mut dyn FnMut(NodeId, &[MoveId]) -> Option<MoveId>),
}

/// Why a [`Rollout`] ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RolloutEnding {
    /// Every player has reached a target, or can no longer reach one.
    Finished,
    /// The play has gone once around a loop that it would repeat for ever.
    Loop,
    /// The play was stopped early. It reached the length [`Simulator::most_moves`], or the function in
    /// [`Opposition::Custom`] gave no valid move.
    CutShort,
}

/// One play of a strategy.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rollout {
    /// The moves of all the players, from the start.
    pub moves: Vec<MoveId>,
    /// Each player's total cost or payoff. A player who has not reached a target has an infinite cost, or a payoff of
    /// minus infinity.
    pub totals: Vec<Number>,
    /// The regret of the player who follows the strategy. It is how much better she could have done, at best, by
    /// changing one of her moves in this play.
    pub regret: Number,
    /// Why the play ends.
    pub ending: RolloutEnding,
}

/// Plays one strategy of an arena many times.
///
/// ```
/// use regret::general::{self, Game, Opposition, Player, Simulator};
/// use regret::Number;
///
/// let Some(Game::Arena(arena)) = general::built_in("centipede") else { unreachable!() };
/// let (_, strategy) = general::minimize_regret(&arena, Player::ONE);
/// let plays = Simulator::new(&arena, &strategy).rollouts(Opposition::Adversarial, 1)?;
/// // The worst that Bob can do to Ann is to stop at once.
/// assert_eq!(plays[0].totals, [6, 4].map(Number::from));
/// # Ok::<(), regret::Limit>(())
/// ```
pub struct Simulator {
    /// The maximum number of moves in one play. The default is 10,000, or more on a large arena.
    pub most_moves: usize,
    arena: Arena,
    strategy: Strategy,
    /// For each player, her cheapest paths to a target, and the least that she could pay if she replaced one move with
    /// another. These are calculated on first use.
    views: OnceLock<PerPlayer<Viewpoint>>,
}

/// The moves that a simulated play must start with.
///
/// If the other players help or harm the player, or maximize her regret, these moves are calculated before the
/// simulation. With any other `Opposition`, the list is empty.
#[derive(Default)]
struct Script {
    moves: Vec<MoveId>,
    /// Whether the moves end in a loop that would repeat for ever.
    loops: bool,
}

impl Simulator {
    /// Returns a simulator for a strategy. Its methods panic if the strategy is for another arena.
    pub fn new(arena: &Arena, strategy: &Strategy) -> Self {
        let most_moves = (4 * arena.graph.node_count()).max(10_000);
        Self { most_moves, arena: arena.clone(), strategy: strategy.clone(), views: OnceLock::new() }
    }

    /// Returns `count` plays against the opposition.
    ///
    /// # Errors
    ///
    /// Fails if the graph of all the plays that the strategy allows exceeds the default size limit. That graph is built
    /// only for `Cooperative`, `Adversarial` and `MaximizingRegret`. It can become too large only if the strategy
    /// remembers earlier moves.
    pub fn rollouts(&self, opposition: Opposition, count: usize) -> Result<Vec<Rollout>, Limit> {
        self.rollouts_with(opposition, count, self.most_moves, &Control::default())
    }

    pub(crate) fn rollouts_with(
        &self,
        mut opposition: Opposition,
        count: usize,
        most_moves: usize,
        control: &Control,
    ) -> Result<Vec<Rollout>, Limit> {
        let views = self.views(control)?;
        let script = self.script(&opposition, &views[self.strategy.player()], control)?;
        let seed = if let Opposition::Random { seed } = opposition { seed } else { 0 };
        let mut rng = fastrand::Rng::with_seed(seed);
        let mut rollout = || {
            let (moves, ending) = self.play(&script, &mut opposition, &mut rng, most_moves, control)?;
            let totals = self.arena.players().iter().map(|player| self.total(player, &moves)).collect();
            Ok(Rollout { regret: self.regret(&views[self.strategy.player()], &moves), totals, moves, ending })
        };
        (0..count).map(|_| rollout()).collect()
    }

    fn views(&self, control: &Control) -> Result<&PerPlayer<Viewpoint>, Limit> {
        if let Some(views) = self.views.get() {
            return Ok(views);
        }
        let players = self.arena.players();
        let views = players.try_each(|player| {
            Viewpoint::complete(Stage::from_arena(&self.arena), player, players.nobody(), control)
        })?;
        Ok(self.views.get_or_init(|| views))
    }

    fn script(&self, opposition: &Opposition, view: &Viewpoint, control: &Control) -> Result<Script, Limit> {
        let plays = || StrategyPlays::new(&view.stage, &self.strategy, control);
        let (moves, ending) = match opposition {
            Opposition::Cooperative => (plays()?.best_case().1, Ending::Target),
            Opposition::Adversarial => plays()?.costliest_play(),
            Opposition::MaximizingRegret => {
                let witness = plays()?.witness(view);
                (witness.play, witness.ending)
            }
            _ => return Ok(Script::default()),
        };
        Ok(Script { moves, loops: matches!(ending, Ending::Loop(_)) })
    }

    /// Simulates one play. The first moves come from `script`. After those, a player who has a strategy follows it, and
    /// `opposition` chooses all the other moves.
    fn play(
        &self,
        script: &Script,
        opposition: &mut Opposition,
        rng: &mut fastrand::Rng,
        most_moves: usize,
        control: &Control,
    ) -> Result<(Vec<MoveId>, RolloutEnding), Limit> {
        let (graph, views) = (&self.arena.graph, self.views(control)?);
        let others = if let Opposition::Strategies(strategies) = opposition { *strategies } else { &[] };
        let strategies: Vec<&Strategy> = std::iter::once(&self.strategy).chain(others).collect();
        // Unless the opposition is `Random` or `Custom`, the same situation always leads to the same move. So if a
        // situation occurs twice, the play loops for ever. A situation is the pair of `memories` and `arrived`.
        let can_repeat = !matches!(opposition, Opposition::Random { .. } | Opposition::Custom(_));
        let mut memories: Vec<Memory> = strategies.iter().map(|strategy| strategy.start()).collect();
        let (mut moves, mut arrived, mut seen) = (Vec::new(), graph.players().nobody(), FxHashSet::default());
        loop {
            control.tick(moves.len())?;
            let node = memories[0].node();
            arrived = arrived.union(graph.kind(node).target);
            let Some(toward_target) = move_toward_target(views, node, arrived) else {
                return Ok((moves, RolloutEnding::Finished));
            };
            let scripted = script.moves.get(moves.len()).copied();
            if scripted.is_none() && can_repeat && (script.loops || !seen.insert((memories.clone(), arrived))) {
                return Ok((moves, RolloutEnding::Loop));
            } else if moves.len() >= most_moves {
                return Ok((moves, RolloutEnding::CutShort));
            }
            let planned = || strategies.iter().zip(&memories).find_map(|(strategy, memory)| strategy.choose(memory));
            let chosen = scripted.or_else(planned).or_else(|| match opposition {
                Opposition::Random { .. } => {
                    // Drawing a `usize` would give different plays on 32-bit and 64-bit platforms.
                    graph.moves(node).nth(rng.u32(..to_u32(graph.moves(node).len())) as usize)
                }
                Opposition::Custom(choose) => choose(node, &moves),
                _ => Some(toward_target),
            });
            let Some(mv) = chosen.filter(|mv| graph.move_range(node).contains(&mv.index())) else {
                return Ok((moves, RolloutEnding::CutShort));
            };
            for (strategy, memory) in strategies.iter().zip(&mut memories) {
                *memory = strategy.advance(memory, mv);
            }
            moves.push(mv);
        }
    }

    /// Returns the moves of a play up to the player's first target. Returns `None` if the play reaches none of her
    /// targets.
    fn until_arrival<'a>(&self, player: Player, play: &'a [MoveId]) -> Option<&'a [MoveId]> {
        let graph = &self.arena.graph;
        let mut nodes = std::iter::once(graph.start()).chain(play.iter().map(|&mv| graph.head(mv)));
        Some(&play[..nodes.position(|node| graph.is_target(node, player))?])
    }

    /// Returns a move's cost as a `u128`. A play may repeat a loop so often that its total does not fit in a [`Cost`].
    fn units(&self, player: Player, mv: MoveId) -> u128 {
        self.arena.graph.cost(mv, player).units().map_or(0, u128::from)
    }

    fn total(&self, player: Player, play: &[MoveId]) -> Number {
        let scale = &self.arena.scale;
        let Some(paid_for) = self.until_arrival(player, play) else { return scale.total(player, Cost::INFINITE) };
        scale.total_of_units(player, paid_for.iter().map(|&mv| self.units(player, mv)).sum())
    }

    /// Returns the player's regret in one play.
    ///
    /// A move's *alternative* is the least that she could pay from the same node onward, if she chose another move
    /// there.
    ///
    /// For each of her moves, take what she pays from that move to the end, and subtract the move's alternative. The
    /// regret is the largest of these differences.
    fn regret(&self, view: &Viewpoint, play: &[MoveId]) -> Number {
        let Some(paid_for) = self.until_arrival(view.player, play) else { return Number::INFINITY };
        let (mut rest, mut regret) = (0, 0);
        for &mv in paid_for.iter().rev() {
            rest += self.units(view.player, mv);
            let alternative = view.alternative(mv).units().map_or(u128::MAX, u128::from);
            regret = regret.max(rest.saturating_sub(alternative));
        }
        self.arena.scale.difference_of_units(regret)
    }
}

/// Returns the move at `node` that brings a player to her target most cheaply.
///
/// That player is normally the one who chooses at this node. If she has already reached a target or cannot reach one,
/// the next player is tried, and so on. Returns `None` if no player can still move toward a target.
fn move_toward_target(views: &PerPlayer<Viewpoint>, node: NodeId, arrived: PlayerSet) -> Option<MoveId> {
    let mover = views[Player::ONE].graph().owner(node);
    let mut unfinished_players = views.players().in_turn_from(mover).filter(|&player| !arrived[player]);
    unfinished_players.find_map(|player| views[player].best.first_move(node))
}
