//! Seeded exercises of rising difficulty, each small enough for paper and with something to delete.

use fastrand::Rng;
use itertools::Itertools;

use super::read::parse;
use crate::explain::lesson::Lesson;
use crate::explain::practice::pages;
use crate::explain::run::Run;
use crate::explain::step::StepId;
use crate::game::{Game, Number};
use crate::solve::control::Control;
use crate::solve::method::Method;
use crate::solve::ranks::driver::Finish;
use crate::solve::report::outcomes::Outcomes;

const MOST_RANKS: usize = 2;
const MOST_PAGES: usize = 32;
const NODES: [&str; 5] = ["A", "B", "C", "D", "T"];

/// The kinds of exercise, from the easiest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "tui", derive(clap::ValueEnum))]
pub(crate) enum Difficulty {
    /// A small matrix
    Matrix,
    /// Only the last move costs anything
    Tree,
    /// Costs on the way
    Costs,
    /// A move leads back
    Cycle,
}

impl Difficulty {
    const ALL: [Self; 4] = [Self::Matrix, Self::Tree, Self::Costs, Self::Cycle];

    /// Each kind comes small and then larger. After the last, the kinds of arena take turns.
    fn of(number: usize) -> (Self, bool) {
        Self::ALL.get(number / 2).map_or((Self::ALL[1 + number % 3], true), |&kind| (kind, number % 2 == 1))
    }

    pub fn first_exercise(self) -> usize {
        2 * self as usize
    }

    fn name(self) -> &'static str {
        ["a matrix", "a tree", "costs on the way", "a cycle"][self as usize]
    }
}

pub(crate) struct Exercise {
    pub game: Game,
    pub lesson: Lesson,
}

fn costs(rng: &mut Rng, most: u8) -> String {
    format!("[{}, {}]", rng.u8(1..=most), rng.u8(1..=most))
}

fn matrix(rng: &mut Rng, is_large: bool) -> String {
    let rows = &["U", "M", "D"][..2 + usize::from(is_large)];
    let cells = rows.iter().map(|_| format!("[{}, {}]", costs(rng, 9), costs(rng, 9))).join(", ");
    format!("matrix: {{rows: [{}], columns: [L, R], costs: [{cells}]}}", rows.join(", "))
}

/// Each node has two moves. One move leads to each node, and the others to the target, or one of them back.
fn arena(rng: &mut Rng, kind: Difficulty, is_large: bool) -> String {
    let (count, target) = (3 + usize::from(is_large), NODES.len() - 1);
    let (mut heads, mut owners) = (vec![target; 2 * count], vec![rng.u8(1..=2)]);
    for node in 1..count {
        let free = (0..2 * node).filter(|&slot| heads[slot] == target).collect_vec();
        let slot = free[usize::from(rng.u8(..)) % free.len()];
        heads[slot] = node;
        owners.push(3 - owners[slot / 2]);
    }
    if kind == Difficulty::Cycle {
        heads[2 * count - 1] = heads.iter().position(|&head| head == count - 1).unwrap_or(0) / 2;
    }
    let edge = |((slot, &head), label): ((usize, &usize), char)| {
        let cost = if head == target {
            costs(rng, 9)
        } else if kind == Difficulty::Tree {
            "0".to_owned()
        } else {
            costs(rng, 3)
        };
        format!("{{from: {}, to: {}, cost: {cost}, label: {label}}}", NODES[slot / 2], NODES[head])
    };
    let edges = heads.iter().enumerate().zip('a'..).map(edge).join(", ");
    let nodes = NODES.iter().zip(owners).map(|(name, owner)| format!("{name}: {owner}")).join(", ");
    format!("start: A\ntargets: [T]\nnodes: {{{nodes}}}\nedges: [{edges}]")
}

/// Both regrets are finite and one is not 0, few ranks lead to one outcome, and the first deletes something.
fn is_instructive(run: &mut Run) -> bool {
    let Ok(end) = run.reach(StepId::NEVER) else { return false };
    let (regrets, milestones) = (run.ranks.regrets(), run.milestones(end));
    let all = run.ranks.game().size();
    let has_one_outcome = matches!(run.finish(end), Some(Finish::Stable { outcomes: Outcomes::Listed(pairs), repeated: false }) if pairs.len() == 1);
    has_one_outcome
        && regrets.len() <= MOST_RANKS
        && regrets[0].0.iter().all(Number::is_finite)
        && regrets[0].0.iter().any(|regret| *regret != Number::from(0))
        && milestones[0].in_play.is_some_and(|left| left < all)
}

/// The same seed and number, from 0, give the same exercise on every machine.
pub(crate) fn exercise(seed: u64, number: usize) -> Exercise {
    let (kind, is_large) = Difficulty::of(number);
    let mut rng = Rng::with_seed(Rng::with_seed(seed).u64(..) ^ number as u64);
    loop {
        let body =
            if kind == Difficulty::Matrix { matrix(&mut rng, is_large) } else { arena(&mut rng, kind, is_large) };
        let game = parse(format!("name: Exercise {}\nplayers: [Ann, Bob]\n{body}", number + 1), "exercise.yaml")
            .expect("an exercise is a valid game");
        let mut run = Run::new(&game, Method::PaperIfSmall, &Control::default());
        if is_instructive(&mut run)
            && let Ok(pages) = pages(&mut run)
            && pages.len() <= MOST_PAGES
        {
            let lesson = Lesson {
                title: kind.name().to_owned(),
                summary: String::new(),
                games: std::collections::BTreeMap::new(),
                pages,
            };
            return Exercise { game, lesson };
        }
    }
}
