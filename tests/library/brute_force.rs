//! Iterated regret straight from the definitions: list every strategy, fill in the matrix, and delete.
//! It shares no code with the solvers.

use std::collections::BTreeSet;

use crate::sketch::Sketch;

const INFINITE: i64 = i64::MAX;
const MOST_STRATEGIES: usize = 400;

/// The tree of histories.
enum History {
    Over([i64; 2]),
    Turn(usize, Vec<History>),
}

/// A strategy is a tree too: one branch where she moves, and all of them where the opponent does.
#[derive(Clone)]
enum Strategy {
    Done,
    Choose(usize, Box<Strategy>),
    Answer(Vec<Strategy>),
}

/// A history that runs out of `depth` counts as one that goes on for ever.
fn unfold(sketch: &Sketch, node: usize, paid: [i64; 2], arrived: [bool; 2], depth: usize) -> History {
    let arrived = [0, 1].map(|player| arrived[player] || sketch.targets[node][player]);
    let moves: Vec<_> = sketch.edges.iter().filter(|edge| edge.from == node).collect();
    if arrived == [true; 2] || moves.is_empty() || depth == 0 {
        return History::Over([0, 1].map(|player| if arrived[player] { paid[player] } else { INFINITE }));
    }
    let after = |edge: &&crate::sketch::Edge| {
        let paid = [0, 1].map(|player| paid[player] + if arrived[player] { 0 } else { edge.costs[player] });
        unfold(sketch, edge.to, paid, arrived, depth - 1)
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
        itertools::Itertools::multi_cartesian_product(below.into_iter())
            .take(MOST_STRATEGIES + 1)
            .map(Strategy::Answer)
            .collect()
    };
    (all.len() <= MOST_STRATEGIES).then_some(all)
}

fn play(history: &History, pair: [&Strategy; 2]) -> [i64; 2] {
    match (history, pair) {
        (History::Over(costs), _) => *costs,
        (History::Turn(_, branches), [Strategy::Choose(index, rest), Strategy::Answer(replies)]) => {
            play(&branches[*index], [rest, &replies[*index]])
        }
        (History::Turn(_, branches), [Strategy::Answer(replies), Strategy::Choose(index, rest)]) => {
            play(&branches[*index], [&replies[*index], rest])
        }
        _ => unreachable!("exactly one player moves"),
    }
}

/// The answer in the words of [`crate::answer`], or `None` if there are too many strategies to list.
pub fn of_arena(sketch: &Sketch, depth: usize) -> Option<String> {
    let root = unfold(sketch, 0, [0; 2], [false; 2], depth);
    let (rows, columns) = (strategies(&root, 0)?, strategies(&root, 1)?);
    let costs: Vec<Vec<_>> =
        rows.iter().map(|row| columns.iter().map(|column| play(&root, [row, column])).collect()).collect();
    Some(of_matrix(&costs, 1))
}

/// `sign` is 1 for costs and -1 for payoffs.
pub fn of_matrix(cells: &[Vec<[i64; 2]>], sign: i64) -> String {
    let cost = |player: usize, own: usize, theirs: usize| {
        sign * if player == 0 { cells[own][theirs][0] } else { cells[theirs][own][1] }
    };
    let mut alive = [(0..cells.len()).collect::<Vec<_>>(), (0..cells[0].len()).collect()];
    let mut ranks: Vec<[i64; 2]> = Vec::new();
    loop {
        let regrets = [0, 1].map(|player| {
            let best = |&theirs: &usize| alive[player].iter().map(|&own| cost(player, own, theirs)).min().unwrap();
            let responses: Vec<i64> = alive[1 - player].iter().map(best).collect();
            let regret = |own, (&theirs, best): (&usize, &i64)| {
                if cost(player, own, theirs) == INFINITE { INFINITE } else { cost(player, own, theirs) - best }
            };
            let highest =
                |&own: &usize| alive[1 - player].iter().zip(&responses).map(|case| regret(own, case)).max().unwrap();
            alive[player].iter().map(highest).collect::<Vec<i64>>()
        });
        let least = regrets.each_ref().map(|each| *each.iter().min().unwrap());
        if ranks.last() == Some(&least) {
            break;
        }
        ranks.push(least);
        alive = [0, 1].map(|player| {
            alive[player]
                .iter()
                .zip(&regrets[player])
                .filter(|(_, regret)| **regret == least[player])
                .map(|(&own, _)| own)
                .collect()
        });
    }
    let outcomes: BTreeSet<[i64; 2]> =
        alive[0].iter().flat_map(|&row| alive[1].iter().map(move |&column| cells[row][column])).collect();
    format!("{} => {}", in_words(ranks), in_words(outcomes))
}

fn in_words(pairs: impl IntoIterator<Item = [i64; 2]>) -> String {
    let word = |number: i64| if number == INFINITE { "inf".to_owned() } else { number.to_string() };
    pairs.into_iter().map(|pair| pair.map(word).join(" ")).collect::<Vec<_>>().join(", ")
}
