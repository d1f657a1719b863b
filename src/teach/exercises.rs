//! Seeded games of each level, small enough for paper and with something to delete.

use std::sync::Arc;

use fastrand::Rng;
use itertools::Itertools;

use super::deletions::deletions;
use super::level::Level;
use crate::explain::answers::PaperTable;
use crate::explain::steps::Run;
use crate::formats::read::parse;
use crate::game::{Game, Number};
use crate::solve::{Control, Limit, Method, Outcomes, Ranks};

/// A rank after these may only confirm them.
pub(super) const DELETING_RANKS: usize = 2;
const MOST_ROWS: usize = 8;
const LABELS: &str = "abcdefghk";
const NODES: [&str; 5] = ["A", "B", "C", "D", "T"];

/// All of an exercise but its numbers.
#[derive(Clone, Copy)]
struct Plan {
    level: Level,
    is_large: bool,
    /// The seed of its graph.
    shape: u64,
    /// Gives the nodes and the moves new letters, so that a neighbour's answer is of no use.
    is_relettered: bool,
}

#[cfg_attr(not(feature = "tui"), expect(dead_code, reason = "only worksheets need all of it"))]
pub(crate) struct Exercise {
    pub game: Arc<Game>,
    plan: Plan,
    effort: Effort,
    /// Its numbers, which tell it from its equals.
    digits: String,
}

/// For each rank, how many lines of working it takes, and how many deletions they lead to.
type Effort = Vec<[usize; 2]>;

impl Plan {
    fn players(self) -> &'static [&'static str] {
        &["Ann", "Bob", "Cy"][..2 + usize::from(self.level == Level::ThreePlayers)]
    }

    fn numbers(self, rng: &mut Rng, most: u8) -> String {
        format!("[{}]", self.players().iter().map(|_| rng.u8(1..=most)).join(", "))
    }

    fn matrix(self, rng: &mut Rng) -> String {
        let rows = &["U", "M", "D"][..2 + usize::from(self.is_large)];
        let cells = rows.iter().map(|_| format!("[{}, {}]", self.numbers(rng, 9), self.numbers(rng, 9))).join(", ");
        format!("matrix: {{rows: [{}], columns: [L, R], costs: [{cells}]}}", rows.join(", "))
    }

    /// Each node has two moves. One move leads to each node, and the others to the target, or one of them back.
    fn arena(self, rng: &mut Rng) -> String {
        let (count, target, players) = (3 + usize::from(self.is_large), NODES.len() - 1, self.players().len());
        let mut shape = Rng::with_seed(self.shape);
        // The width of a `usize` differs between machines, and so would numbers drawn as one.
        let mut below = |bound: usize| usize::from(shape.u8(..)) % bound;
        let (mut heads, mut owners) = (vec![target; 2 * count], vec![below(players)]);
        for node in 1..count {
            let free = (0..2 * node).filter(|&slot| heads[slot] == target).collect_vec();
            let slot = free[below(free.len())];
            heads[slot] = node;
            owners.push((owners[if players > 2 { node - 1 } else { slot / 2 }] + 1) % players);
        }
        if self.level == Level::Cycle {
            heads[2 * count - 1] = heads.iter().position(|&head| head == count - 1).unwrap_or(0) / 2;
        }
        let noun = if self.level == Level::Payoffs { "payoff" } else { "cost" };
        let priced = |(slot, &head): (usize, &usize)| {
            let numbers = match self.level {
                _ if head == target => Some(self.numbers(rng, 9)),
                Level::Costs | Level::Cycle => Some(self.numbers(rng, 3)),
                _ => None,
            };
            (slot / 2, head, numbers)
        };
        let mut moves = heads.iter().enumerate().map(priced).collect_vec();
        if self.level == Level::FreeLoops {
            let (node, others_pay) = (below(count), below(2));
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

    /// With numbers drawn once, if they make it instructive.
    fn attempt(self, rng: &mut Rng) -> Option<Exercise> {
        let body = if self.level == Level::Matrix { self.matrix(rng) } else { self.arena(rng) };
        let game = parse(format!("players: [{}]\n{body}", self.players().join(", ")), "exercise.yaml")
            .expect("an exercise is a valid game");
        let effort = self.effort(&mut Run::new(&game, Method::Growing, &Control::default()).ranks).ok()??;
        Some(Exercise { game: game.into(), plan: self, effort, digits: body.matches(char::is_numeric).collect() })
    }

    /// `None` unless someone has a regret, and the ranks lead to one outcome. Past the first small matrix, rank 2 must
    /// delete something.
    fn effort(self, ranks: &mut Ranks) -> Result<Option<Effort>, Limit> {
        let last = ranks.reach(DELETING_RANKS + 2)?;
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
            let mut lines = 0;
            if let Ranks::Arena(ranks) = ranks {
                for player in ranks.solver.arena.players() {
                    let table = PaperTable::of(&ranks.solver, rank, player)?;
                    let Some(table) = table.filter(|table| table.rows.len() <= MOST_ROWS) else { return Ok(None) };
                    lines += table.rows.len();
                }
            }
            effort.push([lines, deletions(ranks, rank)?.len()]);
        }
        let ends_in_time = effort.split_off(DELETING_RANKS.min(last)).iter().all(|rank| rank[1] == 0);
        Ok((has_one_outcome && ends_in_time && effort.iter().any(|rank| rank[1] > 0)).then_some(effort))
    }
}

impl Exercise {
    /// The same seed, number and level give the same exercise on every machine. Every second one is larger.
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

    /// This, and then others without end: of its level and size, and as much work at each rank.
    #[cfg(feature = "tui")]
    pub fn and_its_equals(self) -> impl Iterator<Item = Self> {
        /// If a rare effort has few equals, any instructive game of that level and size must do.
        const MOST_TRIES: usize = 20_000;
        let (plan, effort, mut rng) =
            (Plan { is_relettered: true, ..self.plan }, self.effort.clone(), Rng::with_seed(!self.plan.shape));
        let equal = move || {
            let is_equal = |(tries, other): &(usize, Self)| other.effort == effort || *tries > MOST_TRIES;
            (0..usize::MAX)
                .filter_map(|tries| Some((tries, Plan { shape: rng.u64(..), ..plan }.attempt(&mut rng)?)))
                .find(is_equal)
                .map(|found| found.1)
        };
        std::iter::once(self).chain(std::iter::from_fn(equal)).unique_by(|exercise| exercise.digits.clone())
    }

    #[cfg(feature = "tui")]
    pub fn level(&self) -> Level {
        self.plan.level
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::{Options, Solution};

    #[test]
    fn an_exercises_equals_take_the_same_work_and_have_other_answers() {
        let all = Exercise::new(5, 0, Level::Costs).and_its_equals().take(6).collect_vec();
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
