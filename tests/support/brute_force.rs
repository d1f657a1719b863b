//! Iterated regret straight from the definitions: list every strategy, fill in the table, and delete.
//! It shares no code with the solvers.

use std::collections::{BTreeSet, HashMap};

use itertools::Itertools;

use super::sketch::{Edge, Sketch};

pub const INFINITE: i64 = i64::MAX;
const MOST_STRATEGIES: usize = 400;
const MOST_CELLS: usize = MOST_STRATEGIES * MOST_STRATEGIES;

/// The tree of histories.
enum History {
    Over(Vec<i64>),
    Turn(usize, Vec<History>),
}

/// A strategy as a tree. It has one branch where its player moves, and every branch where another player moves.
#[derive(Clone, PartialEq)]
pub enum Strategy {
    Done,
    Choose(usize, Box<Strategy>),
    Answer(Vec<Strategy>),
}

/// A history that is longer than `depth` counts as an endless play.
fn unfold(sketch: &Sketch, node: usize, paid: &[i64], arrived: &[bool], depth: usize) -> History {
    let players = 0..paid.len();
    let arrived = players.clone().map(|player| arrived[player] || sketch.targets[node][player]).collect_vec();
    let moves = sketch.edges.iter().filter(|edge| edge.from == node).collect_vec();
    if !arrived.contains(&false) || moves.is_empty() || depth == 0 {
        return History::Over(players.map(|player| if arrived[player] { paid[player] } else { INFINITE }).collect());
    }
    let after = |edge: &&Edge| {
        let paid = players.clone().map(|player| paid[player] + if arrived[player] { 0 } else { edge.costs[player] });
        unfold(sketch, edge.to, &paid.collect_vec(), &arrived, depth - 1)
    };
    History::Turn(sketch.owners[node], moves.iter().map(after).collect())
}

fn strategies(history: &History, player: usize) -> Option<Vec<Strategy>> {
    let History::Turn(mover, branches) = history else { return Some(vec![Strategy::Done]) };
    let below = branches.iter().map(|branch| strategies(branch, player)).collect::<Option<Vec<_>>>()?;
    let all: Vec<Strategy> = if *mover == player {
        let choosing = |(index, rests): (usize, Vec<Strategy>)| {
            rests.into_iter().map(move |rest| Strategy::Choose(index, Box::new(rest)))
        };
        below.into_iter().enumerate().flat_map(choosing).collect()
    } else {
        below.into_iter().multi_cartesian_product().take(MOST_STRATEGIES + 1).map(Strategy::Answer).collect()
    };
    (all.len() <= MOST_STRATEGIES).then_some(all)
}

fn play<'h>(mut history: &'h History, mut profile: Vec<&Strategy>) -> &'h [i64] {
    loop {
        let (mover, branches) = match history {
            History::Over(costs) => return costs,
            History::Turn(mover, branches) => (*mover, branches),
        };
        let &Strategy::Choose(index, _) = profile[mover] else { unreachable!("the mover chooses") };
        for strategy in &mut profile {
            *strategy = match strategy {
                Strategy::Choose(_, rest) => rest,
                Strategy::Answer(replies) => &replies[index],
                Strategy::Done => unreachable!("the play goes on"),
            };
        }
        history = &branches[index];
    }
}

/// Returns the answer in the short form that `answer` in `tests/library/main.rs` uses. Returns `None` if there are too
/// many strategies to list.
pub fn of_arena(sketch: &Sketch, depth: usize) -> Option<String> {
    let players = sketch.targets[0].len();
    let root = unfold(sketch, 0, &vec![0; players], &vec![false; players], depth);
    let all: Vec<Vec<Strategy>> = (0..players).map(|player| strategies(&root, player)).collect::<Option<_>>()?;
    let counts = all.iter().map(Vec::len).collect_vec();
    let cell = |picks: &[usize]| play(&root, all.iter().zip(picks).map(|(own, &pick)| &own[pick]).collect()).to_vec();
    (counts.iter().product::<usize>() <= MOST_CELLS).then(|| of_table(&counts, cell, 1))
}

/// One strategy with what the definitions say about it.
pub struct Listed {
    pub strategy: Strategy,
    pub best: i64,
    pub worst: i64,
    /// Its regret at each rank that it reaches.
    pub regrets: Vec<i64>,
    pub deleted_at: Option<usize>,
}

/// Every strategy of every player of an arena without loops, or `None` if there are too many to list.
pub fn list_strategies(sketch: &Sketch) -> Option<Vec<Vec<Listed>>> {
    let players = sketch.targets[0].len();
    let root = unfold(sketch, 0, &vec![0; players], &vec![false; players], usize::MAX);
    let all: Vec<Vec<Strategy>> = (0..players).map(|player| strategies(&root, player)).collect::<Option<_>>()?;
    let counts = all.iter().map(Vec::len).collect_vec();
    (counts.iter().product::<usize>() <= MOST_CELLS / 16).then_some(())?;
    let unknown = |strategy| Listed { strategy, best: INFINITE, worst: 0, regrets: Vec::new(), deleted_at: None };
    let mut listed = all.iter().map(|own| own.iter().cloned().map(unknown).collect_vec()).collect_vec();
    let cell = |picks: &[usize]| play(&root, all.iter().zip(picks).map(|(own, &pick)| &own[pick]).collect()).to_vec();
    for picks in counts.iter().map(|&count| 0..count).multi_cartesian_product() {
        for (player, cost) in cell(&picks).into_iter().enumerate() {
            let own = &mut listed[player][picks[player]];
            (own.best, own.worst) = (own.best.min(cost), own.worst.max(cost));
        }
    }
    delete_until_stable(&counts, cell, 1, |regrets| {
        for (own, regrets) in listed.iter_mut().zip(regrets) {
            let least = regrets.iter().flatten().min();
            for (one, regret) in own.iter_mut().zip(regrets).filter_map(|(one, regret)| Some((one, regret.as_ref()?))) {
                one.regrets.push(*regret);
                one.deleted_at = (Some(regret) > least).then_some(one.regrets.len());
            }
        }
    });
    Some(listed)
}

/// `sign` is 1 for costs and -1 for payoffs.
pub fn of_matrix(cells: &[Vec<[i64; 2]>], sign: i64) -> String {
    of_table(&[cells.len(), cells[0].len()], |picks| cells[picks[0]][picks[1]].to_vec(), sign)
}

/// `counts` are the players' numbers of strategies.
pub fn of_table(counts: &[usize], cell: impl Fn(&[usize]) -> Vec<i64>, sign: i64) -> String {
    delete_until_stable(counts, cell, sign, |_| ())
}

/// `see_rank` is given each player's regrets at each rank, with `None` for a strategy that was deleted earlier.
fn delete_until_stable(
    counts: &[usize],
    cell: impl Fn(&[usize]) -> Vec<i64>,
    sign: i64,
    mut see_rank: impl FnMut(&[Vec<Option<i64>>]),
) -> String {
    let all = counts.iter().map(|&count| 0..count).multi_cartesian_product();
    let mut alive = all.map(|picks| (cell(&picks), picks)).collect_vec();
    let mut ranks: Vec<Vec<i64>> = Vec::new();
    loop {
        let highest_regrets = |player: usize| {
            let others = |picks: &[usize]| {
                (0..picks.len())
                    .filter(|&other| other != player)
                    .fold(0, |key, other| key * counts[other] + picks[other])
            };
            let mut best = HashMap::new();
            for (numbers, picks) in &alive {
                let least = best.entry(others(picks)).or_insert(INFINITE);
                *least = (sign * numbers[player]).min(*least);
            }
            let mut highest = vec![None; counts[player]];
            for (numbers, picks) in &alive {
                let regret =
                    if numbers[player] == INFINITE { INFINITE } else { sign * numbers[player] - best[&others(picks)] };
                highest[picks[player]] = highest[picks[player]].max(Some(regret));
            }
            highest
        };
        let regrets = (0..counts.len()).map(highest_regrets).collect_vec();
        let least = regrets.iter().map(|each| *each.iter().flatten().min().unwrap()).collect_vec();
        if ranks.last() == Some(&least) {
            break;
        }
        see_rank(&regrets);
        alive
            .retain(|(_, picks)| (0..counts.len()).all(|player| regrets[player][picks[player]] == Some(least[player])));
        ranks.push(least);
    }
    let outcomes: BTreeSet<Vec<i64>> = alive.into_iter().map(|cell| cell.0).collect();
    format!("{} => {}", in_words(ranks), in_words(outcomes))
}

fn in_words(lists: impl IntoIterator<Item = Vec<i64>>) -> String {
    let word = |number: i64| if number == INFINITE { "inf".to_owned() } else { number.to_string() };
    lists.into_iter().map(|list| list.into_iter().map(word).join(" ")).join(", ")
}
