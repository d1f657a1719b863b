//! Plays a strategy against an opponent, and adds up what each play costs.

use std::sync::OnceLock;

use rustc_hash::FxHashSet;

use super::plays::StrategyPlays;
use crate::game::{Arena, Cost, MoveId, NodeId, Number, PerPlayer, Player, PlayerSet, compact};
use crate::solve::arena::stage::graph::Stage;
use crate::solve::arena::strategy::{Memory, Strategy};
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::arena::witness::Ending;
use crate::solve::control::{Control, Limit};

/// How the other players choose their moves in a [`Rollout`].
///
/// The first three concern the strategy's own player. Once she has arrived, the others head for their own targets.
#[non_exhaustive]
pub enum Opposition<'a> {
    /// They help her, so that the play has the strategy's best case.
    Cooperative,
    /// They harm her, so that the play has the strategy's worst case.
    Adversarial,
    /// They make her regret as high as the strategy allows.
    MaximizingRegret,
    /// Each of their moves is equally likely. The same seed gives the same plays.
    Random {
        /// The seed of the random numbers.
        seed: u64,
    },
    /// Each follows one of these strategies. A player who has none heads for a target.
    Strategies(&'a [Strategy]),
    /// The function is given the current node and the moves so far, and returns a move out of that node. If it returns
    /// anything else, the play is cut short.
    Custom(&'a mut dyn FnMut(NodeId, &[MoveId]) -> Option<MoveId>),
}

/// Why a [`Rollout`] ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RolloutEnding {
    /// Every player has reached a target, or can no longer reach one.
    Finished,
    /// The play has gone once round a loop that it would repeat for ever.
    Loop,
    /// The play has reached [`Simulator::most_moves`], or the opponent's function gave no move.
    CutShort,
}

/// One play of a strategy.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rollout {
    /// The moves of all the players, from the start.
    pub moves: Vec<MoveId>,
    /// Each player's cost, or in a game of payoffs her payoff. It is infinite if she has not reached a target.
    pub totals: Vec<Number>,
    /// The regret of the strategy's player in this play: how much better her best alternative was.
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
    /// A play is cut short after this many moves. It is at least 10,000, and more on a large arena.
    pub most_moves: usize,
    arena: Arena,
    strategy: Strategy,
    /// Each player's best cases and alternatives, found on first use.
    views: OnceLock<PerPlayer<Viewpoint>>,
}

/// The moves with which a play must begin, and whether they end in a loop that repeats for ever.
#[derive(Default)]
struct Script {
    moves: Vec<MoveId>,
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
    /// If the opposition has to look at all the plays of a strategy whose memory outgrows the default size limit.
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
        let views = players
            .try_each(|player| Viewpoint::complete(Stage::of(&self.arena), player, players.nobody(), control))?;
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
        let can_repeat = !matches!(opposition, Opposition::Random { .. } | Opposition::Custom(_));
        let mut memories: Vec<Memory> = strategies.iter().map(|strategy| strategy.start()).collect();
        let (mut moves, mut arrived, mut seen) = (Vec::new(), graph.players().nobody(), FxHashSet::default());
        loop {
            control.tick(moves.len())?;
            let node = memories[0].node();
            arrived = arrived.union(graph.kind(node).target);
            let Some(homeward) = homeward_move(views, node, arrived) else {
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
                    // A 32-bit number is drawn, so that every platform draws the same.
                    graph.moves(node).nth(rng.u32(..compact(graph.moves(node).len())) as usize)
                }
                Opposition::Custom(choose) => choose(node, &moves),
                _ => Some(homeward),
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

    /// Returns the moves that a player pays for, or `None` if the play does not reach her target.
    fn until_arrival<'a>(&self, player: Player, play: &'a [MoveId]) -> Option<&'a [MoveId]> {
        let graph = &self.arena.graph;
        let mut nodes = std::iter::once(graph.start()).chain(play.iter().map(|&mv| graph.head(mv)));
        Some(&play[..nodes.position(|node| graph.is_target(node, player))?])
    }

    /// A play may repeat a loop so often that its cost does not fit in a [`Cost`], so the sums here have 128 bits.
    fn units(&self, player: Player, mv: MoveId) -> u128 {
        self.arena.graph.cost(mv, player).units().map_or(0, u128::from)
    }

    fn total(&self, player: Player, play: &[MoveId]) -> Number {
        let scale = &self.arena.scale;
        let Some(paid_for) = self.until_arrival(player, play) else { return scale.total(player, Cost::INFINITE) };
        scale.total_of_units(player, paid_for.iter().map(|&mv| self.units(player, mv)).sum())
    }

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

/// Returns the first move of a cheapest way to a target, for the mover or else for the next player who still has one.
fn homeward_move(views: &PerPlayer<Viewpoint>, node: NodeId, arrived: PlayerSet) -> Option<MoveId> {
    let mover = views[Player::ONE].graph().owner(node);
    let mut on_their_way = views.players().in_turn_from(mover).filter(|&player| !arrived[player]);
    on_their_way.find_map(|player| views[player].best.first_move(node))
}
