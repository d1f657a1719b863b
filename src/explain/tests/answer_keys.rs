//! Checks by brute force that each quiz question (`Task`) expects the correct answer. The test lists all strategies of
//! small graph games without cycles. This listing shares no code with the solver.
//!
//! A *play* is a whole path through the game. A *history* is the list of moves made since the start.
//!
//! The solver works in rounds, called *ranks*. Each rank finds every player's regret, and then deletes the strategies
//! with a higher regret. The other strategies *survive*.

use std::collections::BTreeSet;

use itertools::Itertools;

use crate::explain::prose::{Mention, Phrase};
use crate::explain::questions::{ExpectedAnswer, Task, TaskKind};
use crate::game::{Arena, Cost, MoveId, Player};
use crate::solve::Method;
use crate::solve::tests::{random_arenas, random_arenas_for, ranks_by};

/// The test skips a game that has more profiles than this. A *profile* is a choice of one strategy for each player.
const MAX_PROFILES: usize = 400;

type Play = Vec<MoveId>;

/// A strategy, represented as the set of plays that it allows. If we take one such set for each player, the sets have
/// exactly one play in common.
type Strategy = BTreeSet<Play>;

/// Returns all of a player's strategies for the game after `history`. Returns `None` if there are too many.
fn strategies(arena: &Arena, player: Player, history: &[MoveId]) -> Option<Vec<Strategy>> {
    let node = arena.node_after(history);
    if arena.moves(node).len() == 0 || arena.players().iter().all(|each| cost(arena, each, history).is_finite()) {
        return Some(vec![Strategy::from([history.to_vec()])]);
    }
    let below: Vec<_> =
        arena.moves(node).map(|mv| strategies(arena, player, &[history, &[mv]].concat())).collect::<Option<_>>()?;
    let all: Vec<Strategy> = if arena.owner(node) == player {
        below.concat()
    } else {
        let combinations = below.into_iter().multi_cartesian_product().take(MAX_PROFILES + 1);
        combinations.map(|parts| parts.into_iter().flatten().collect()).collect()
    };
    (all.len() <= MAX_PROFILES).then_some(all)
}

fn cost(arena: &Arena, player: Player, play: &[MoveId]) -> Cost {
    let arrival = (0..=play.len()).find(|&length| arena.is_target(arena.node_after(&play[..length]), player));
    arrival.map_or(Cost::INFINITE, |length| {
        play[..length].iter().fold(Cost::ZERO, |sum, &mv| sum + arena.graph.cost(mv, player))
    })
}

fn allows(strategy: &Strategy, history: &[MoveId]) -> bool {
    strategy.iter().any(|play| play.starts_with(history))
}

/// One player's strategies at one rank, together with all combinations of the other players' strategies.
struct Table<'a> {
    arena: &'a Arena,
    player: Player,
    own: &'a [Strategy],
    /// One entry for each combination of the other players' strategies. The entry is the set of plays that the
    /// combination allows.
    others: Vec<Strategy>,
}

impl<'a> Table<'a> {
    fn new(arena: &'a Arena, player: Player, all: &'a [Vec<Strategy>]) -> Self {
        let profiles = arena.players().others(player).map(|other| &all[other.index()]).multi_cartesian_product();
        let together = |profile: Vec<&Strategy>| profile.into_iter().cloned().reduce(|a, b| &a & &b).unwrap();
        Self { arena, player, own: &all[player.index()], others: profiles.map(together).collect() }
    }

    /// Returns the highest regret that the strategy `own` can have after `history`. Only the entries of `others` that
    /// allow `history` are considered.
    fn worst_regret(&self, own: &Strategy, history: &[MoveId]) -> Cost {
        let paid = |own: &Strategy, others| cost(self.arena, self.player, own.intersection(others).next().unwrap());
        let regret = |others| match paid(own, others) {
            Cost::INFINITE => Cost::INFINITE,
            got => got.excess_over(self.own.iter().map(|response| paid(response, others)).min().unwrap()),
        };
        self.others.iter().filter(|others| allows(others, history)).map(regret).max().unwrap()
    }

    fn lowest_regret(&self, history: &[MoveId]) -> Cost {
        self.own.iter().filter(|own| allows(own, history)).map(|own| self.worst_regret(own, history)).min().unwrap()
    }

    fn survivors(&self) -> Vec<Strategy> {
        let regret = self.lowest_regret(&[]);
        self.own.iter().filter(|own| self.worst_regret(own, &[]) == regret).cloned().collect()
    }

    fn plays(&self) -> Strategy {
        let union = |all: &[Strategy]| all.iter().flatten().cloned().collect::<Strategy>();
        &union(self.own) & &union(&self.others)
    }

    /// Returns the lowest cost that the player could have had by changing one of the player's own moves in `history`.
    fn best_alternative(&self, history: &[MoveId]) -> Cost {
        let leaves_at_her_turn = |play: &Play| {
            let fork = play.iter().zip(history).find(|(made, other)| made != other);
            fork.is_some_and(|(&mv, _)| self.arena.owner_of_move(mv) == self.player)
        };
        let costs =
            self.plays().into_iter().filter(leaves_at_her_turn).map(|play| cost(self.arena, self.player, &play));
        costs.min().unwrap_or(Cost::INFINITE)
    }
}

#[test]
fn every_answer_key_agrees_with_a_listing_of_all_strategies() {
    let (mut numbers, mut deletions, mut at_later_ranks) = (0, 0, 0);
    // The random arenas come in four kinds, which repeat in turn. The filter keeps the first two kinds, which have no
    // cycles.
    for (seed, arena) in random_arenas(400).chain(random_arenas_for(3, 120)).filter(|(seed, _)| seed % 4 < 2) {
        let listed: Option<Vec<_>> = arena.players().iter().map(|player| strategies(&arena, player, &[])).collect();
        let Some(mut all) = listed.filter(|all| all.iter().map(Vec::len).product::<usize>() <= MAX_PROFILES) else {
            continue;
        };
        let mut ranks = ranks_by(&arena, Method::Direct);
        for rank in 1..=ranks.solve_through(usize::MAX).unwrap() {
            let tables = arena.players().iter().map(|player| Table::new(&arena, player, &all)).collect_vec();
            for table in &tables {
                let (player, survivors, plays) = (table.player, table.survivors(), table.plays());
                let mut key = |kind, after: &[MoveId]| {
                    Task { kind, rank, player, history: after.to_vec() }
                        .pose(&mut ranks)
                        .unwrap()
                        .map(|posed| posed.quiz.expected)
                };
                let mut expected =
                    vec![(TaskKind::Regret, Vec::new(), arena.scale.difference(table.lowest_regret(&[])))];
                let histories = plays.iter().flat_map(|play| (1..=play.len()).map(|length| &play[..length])).unique();
                for history in
                    histories.filter(|history| !cost(&arena, player, &history[..history.len() - 1]).is_finite())
                {
                    let (&mv, before) = history.split_last().unwrap();
                    let (best, worst) = (table.best_alternative(history), table.lowest_regret(history));
                    expected.push((TaskKind::BestAlternative, history.to_vec(), arena.scale.total(player, best)));
                    expected.push((TaskKind::WorstRegret, history.to_vec(), arena.scale.difference(worst)));
                    let is_reached = survivors.iter().any(|own| allows(own, before));
                    let Some(ExpectedAnswer::Options(options)) = key(TaskKind::Deleted, before).filter(|_| is_reached)
                    else {
                        continue;
                    };
                    let option = options.iter().find(|option| option.name.mentions().contains(&Mention::Move(mv)));
                    let is_deleted = !survivors.iter().any(|own| allows(own, history));
                    assert_eq!(option.unwrap().is_correct, is_deleted, "seed {seed}, rank {rank}, {history:?}");
                    deletions += usize::from(is_deleted);
                }
                for (find, history, number) in expected {
                    let Some(ExpectedAnswer::Number { answer, .. }) = key(find, &history) else {
                        panic!("seed {seed}: {find:?}")
                    };
                    assert_eq!(answer, number, "seed {seed}, rank {rank}, {find:?} after {history:?}");
                    numbers += 1;
                    at_later_ranks += usize::from(rank > 1);
                }
            }
            all = tables.iter().map(Table::survivors).collect();
        }
    }
    assert!(numbers > 5000 && deletions > 100 && at_later_ranks > 200, "{numbers}, {deletions}, {at_later_ranks}");
}
