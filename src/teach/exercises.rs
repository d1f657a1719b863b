//! Generates random games for practice exercises and worksheets.
//!
//! The input is a seed, an exercise number and a level of difficulty. The generator writes a small random game as YAML
//! and solves it. It repeats this until the game passes the checks in `Plan::effort`. The number of tries has no fixed
//! limit, but each game is tiny.
//!
//! A game is a matrix or an *arena*. An arena is a graph, and its game ends at a *target* node.
//!
//! The solver works in rounds, called *ranks*. Each rank finds every player's regret, and deletes the worse moves or
//! strategies.

use std::sync::Arc;

use fastrand::Rng;
use itertools::Itertools;

use super::deletions::deletions;
use super::level::Level;
use crate::explain::answers::MoveTable;
use crate::explain::steps::Run;
use crate::formats::read::parse;
use crate::game::{Game, Number};
use crate::solve::{Control, Limit, Method, Outcomes, Ranks};

/// The last rank that may delete something in an exercise. A game that has deletions at a later rank is rejected.
pub(crate) const DELETING_RANKS: usize = 2;
/// The student fills in a table for each player at each rank. This is the largest allowed number of rows in such a
/// table.
const MAX_ROWS: usize = 8;
/// The labels for the moves.
const LABELS: &str = "abcdefghk";
/// The names for the nodes. The last node is the target.
const NODES: [&str; 5] = ["A", "B", "C", "D", "T"];

/// The settings for generating an exercise. They decide the game's nodes and moves, but not its costs.
#[derive(Clone, Copy)]
struct Plan {
    level: Level,
    is_large: bool,
    /// The random seed that decides which nodes the moves connect.
    shape: u64,
    /// Whether to shuffle the names of the nodes and the moves, so that students cannot copy each other's answers.
    is_relettered: bool,
}

/// A generated game that makes a good exercise.
pub(crate) struct Exercise {
    pub game: Arc<Game>,
    plan: Plan,
    effort: Effort,
    /// All the digits in the game's YAML text. Exercises are compared by this field, so that two students never get the
    /// same numbers.
    digits: String,
}

/// How much work an exercise takes. There is one pair for each rank: the number of table rows that the student fills
/// in, and the number of moves or strategies that the rank deletes.
type Effort = Vec<[usize; 2]>;

impl Plan {
    fn players(self) -> &'static [&'static str] {
        &["Ann", "Bob", "Cy"][..2 + usize::from(self.level == Level::ThreePlayers)]
    }

    /// Returns a YAML list with one random number for each player, such as `[3, 7]`. Each number is from 1 to
    /// `max_value`.
    fn numbers(self, rng: &mut Rng, max_value: u8) -> String {
        format!("[{}]", self.players().iter().map(|_| rng.u8(1..=max_value)).join(", "))
    }

    /// Returns the YAML for a random matrix with two columns, and two or three rows.
    fn matrix(self, rng: &mut Rng) -> String {
        let rows = &["U", "M", "D"][..2 + usize::from(self.is_large)];
        let cells = rows.iter().map(|_| format!("[{}, {}]", self.numbers(rng, 9), self.numbers(rng, 9))).join(", ");
        format!("matrix: {{rows: [{}], columns: [L, R], costs: [{cells}]}}", rows.join(", "))
    }

    /// Returns the YAML for a random arena.
    ///
    /// Each node except the target has two moves. Exactly one move enters each of these nodes except the start, so they
    /// form a tree. All other moves lead to the target.
    ///
    /// Two levels change this. At the level `Cycle`, one move leads back to an earlier node. At the level `FreeLoops`,
    /// one node gets an extra move to itself.
    fn arena(self, rng: &mut Rng) -> String {
        let (count, target, players) = (3 + usize::from(self.is_large), NODES.len() - 1, self.players().len());
        let mut shape = Rng::with_seed(self.shape);
        // Generate a `u8` and not a `usize`. With `usize`, the same seed would give different numbers on 32-bit and
        // 64-bit machines.
        let mut random_below = |bound: usize| usize::from(shape.u8(..)) % bound;
        // The moves of node `n` have the indices `2n` and `2n + 1`. For each move, `heads` holds the node that it leads
        // to.
        let (mut heads, mut owners) = (vec![target; 2 * count], vec![random_below(players)]);
        for node in 1..count {
            let free = (0..2 * node).filter(|&slot| heads[slot] == target).collect_vec();
            let slot = free[random_below(free.len())];
            heads[slot] = node;
            owners.push((owners[if players > 2 { node - 1 } else { slot / 2 }] + 1) % players);
        }
        if self.level == Level::Cycle {
            heads[2 * count - 1] = heads.iter().position(|&head| head == count - 1).unwrap_or(0) / 2;
        }
        let noun = if self.level == Level::Payoffs { "payoff" } else { "cost" };
        let move_with_numbers = |(slot, &head): (usize, &usize)| {
            let numbers = match self.level {
                _ if head == target => Some(self.numbers(rng, 9)),
                Level::Costs | Level::Cycle => Some(self.numbers(rng, 3)),
                _ => None,
            };
            (slot / 2, head, numbers)
        };
        let mut moves = heads.iter().enumerate().map(move_with_numbers).collect_vec();
        if self.level == Level::FreeLoops {
            let (node, others_pay) = (random_below(count), random_below(2));
            moves.push((
                node,
                node,
                Some(if owners[node] == 0 { format!("[0, {others_pay}]") } else { format!("[{others_pay}, 0]") }),
            ));
        }
        let (mut names, mut labels) = (NODES, LABELS.chars().collect_vec());
        if self.is_relettered {
            rng.shuffle(&mut names[..count]);
            rng.shuffle(&mut labels);
        }
        let edge = |((from, to, numbers), label): ((usize, usize, Option<String>), char)| {
            let numbers = numbers.map(|numbers| format!(", {noun}: {numbers}")).unwrap_or_default();
            format!("{{from: {}, to: {}, label: {label}{numbers}}}", names[from], names[to])
        };
        let edges = moves.into_iter().zip(labels).map(edge).join(", ");
        let nodes = names.iter().zip(owners).map(|(name, owner)| format!("{name}: {}", owner + 1)).join(", ");
        format!("start: {}\ntargets: [T]\nnodes: {{{nodes}}}\nedges: [{edges}]", names[0])
    }

    /// Generates one game with random costs. Returns `None` if the game does not make a good exercise.
    fn attempt(self, rng: &mut Rng) -> Option<Exercise> {
        let body = if self.level == Level::Matrix { self.matrix(rng) } else { self.arena(rng) };
        let game = parse(format!("players: [{}]\n{body}", self.players().join(", ")), "exercise.yaml")
            .expect("an exercise is a valid game");
        let effort = self.effort(&mut Run::new(&game, Method::Growing, &Control::default()).ranks).ok()??;
        Some(Exercise { game: game.into(), plan: self, effort, digits: body.matches(char::is_numeric).collect() })
    }

    /// Solves a game, and measures how much work it takes. Returns `None` if the game is not a good exercise. A good
    /// exercise meets all these conditions:
    ///
    /// - Some player has a finite regret above 0.
    /// - All regrets are finite, unless the level is `FreeLoops`.
    /// - Rank 2 deletes something. For a small matrix, a deletion at rank 1 is enough.
    /// - Nothing is deleted after rank 2.
    /// - Exactly one outcome remains at the end.
    /// - Every table has at most `MAX_ROWS` rows.
    fn effort(self, ranks: &mut Ranks) -> Result<Option<Effort>, Limit> {
        let last = ranks.solve_through(DELETING_RANKS + 2)?;
        let first = ranks.regrets()[0].clone();
        let has_regret = first.iter().any(|regret| regret.is_finite() && *regret != Number::from(0));
        let may_not_arrive = self.level != Level::FreeLoops && !first.iter().all(Number::is_finite);
        let must_iterate = self.level != Level::Matrix || self.is_large;
        if !has_regret
            || may_not_arrive
            || last > DELETING_RANKS + 1
            || (must_iterate && deletions(ranks, DELETING_RANKS)?.is_empty())
        {
            return Ok(None);
        }
        let has_one_outcome = matches!(ranks.outcomes()?, Outcomes::Listed(all) if all.len() == 1);
        let mut effort = Effort::new();
        for rank in 1..=last {
            let mut row_count = 0;
            if let Ranks::Arena(ranks) = ranks {
                for player in ranks.solver.arena.players() {
                    let table = MoveTable::of(&ranks.solver, rank, player)?;
                    let Some(table) = table.filter(|table| table.rows.len() <= MAX_ROWS) else { return Ok(None) };
                    row_count += table.rows.len();
                }
            }
            effort.push([row_count, deletions(ranks, rank)?.len()]);
        }
        let ends_in_time = effort.split_off(DELETING_RANKS.min(last)).iter().all(|rank| rank[1] == 0);
        Ok((has_one_outcome && ends_in_time && effort.iter().any(|rank| rank[1] > 0)).then_some(effort))
    }
}

impl Exercise {
    /// Generates an exercise. The same seed, number and level give the same exercise on every machine. The game is
    /// larger if `number` is odd.
    pub fn new(seed: u64, number: usize, level: Level) -> Self {
        let mut rng = Rng::with_seed(Rng::with_seed(seed).u64(..) ^ number as u64 ^ (level as u64) << 32);
        loop {
            if let Some(exercise) =
                (Plan { level, is_large: number % 2 == 1, shape: rng.u64(..), is_relettered: false }).attempt(&mut rng)
            {
                return exercise;
            }
        }
    }

    /// Returns this exercise, followed by an endless sequence of variants for other students. Each variant has the same
    /// level and size, and normally takes the same work at each rank.
    pub fn with_variants(self) -> impl Iterator<Item = Self> {
        /// The number of tries to find a variant that takes the same work as the original. After that, a variant with a
        /// different amount of work is accepted too.
        const MAX_TRIES: usize = 20_000;
        let (plan, effort, mut rng) =
            (Plan { is_relettered: true, ..self.plan }, self.effort.clone(), Rng::with_seed(!self.plan.shape));
        let equal = move || {
            let is_equal = |(tries, other): &(usize, Self)| other.effort == effort || *tries > MAX_TRIES;
            (0..usize::MAX)
                .filter_map(|tries| Some((tries, Plan { shape: rng.u64(..), ..plan }.attempt(&mut rng)?)))
                .find(is_equal)
                .map(|found| found.1)
        };
        std::iter::once(self).chain(std::iter::from_fn(equal)).unique_by(|exercise| exercise.digits.clone())
    }

    pub fn level(&self) -> Level {
        self.plan.level
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::{Options, Solution};

    #[test]
    fn variants_of_an_exercise_take_the_same_work_and_have_other_answers() {
        let all = Exercise::new(5, 0, Level::Costs).with_variants().take(6).collect_vec();
        let deleted = |one: &Exercise| {
            let found = deletions(&mut Run::new(&one.game, Method::Growing, &Control::default()).ranks, 2).unwrap();
            found.into_iter().map(|deletion| deletion.name).collect_vec()
        };
        assert!(all.iter().map(|one| &one.digits).all_unique());
        assert!(all.iter().map(|one| (one.game.size(), deleted(one).len())).all_equal());
        assert!(all.iter().map(deleted).unique().count() > 3);
    }

    #[test]
    fn past_the_first_level_every_exercise_turns_on_rank_2() {
        for (number, level) in (0..4).cartesian_product(&Level::ALL[1..]) {
            let game = Exercise::new(1, number, *level).game;
            let solution = Solution::new(&game, &Options::default(), &Control::default());
            assert!(solution.regrets().take(2).tuple_windows().any(|(first, second)| first != second));
            assert_eq!(game.players().len(), if *level == Level::ThreePlayers { 3 } else { 2 });
        }
    }
}
