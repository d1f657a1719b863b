//! The values as data, against the definitions worked out on plain lists of edges.

use std::collections::BTreeSet;

use regret::general::{self, Arena, Game, MatrixBuilder, Player};
use regret::{Number, Options};

use crate::sketch::{Shape, Sketch};

/// Far above any sum in a small arena, and small enough to add to.
pub const INFINITE: i64 = 1 << 40;

pub fn number(value: i64) -> Number {
    if value >= INFINITE / 2 { Number::INFINITY } else { Number::from(value) }
}

pub fn arena_of(text: &str) -> Arena {
    let Ok(Game::Arena(arena)) = general::parse(text, "game.yaml") else { panic!("{text}") };
    arena
}

/// Each node's best case or worst case, by applying its equation until nothing can change.
fn iterated(sketch: &Sketch, player: usize, is_worst: bool) -> Vec<i64> {
    let mut values = vec![INFINITE; sketch.owners.len()];
    for _ in 0..=values.len() {
        for node in 0..values.len() {
            let edges = sketch.edges.iter().filter(|edge| edge.from == node);
            let totals = edges.map(|edge| INFINITE.min(edge.costs[player] + values[edge.to]));
            let value = if is_worst && sketch.owners[node] != player { totals.max() } else { totals.min() };
            values[node] = if sketch.targets[node][player] { 0 } else { value.unwrap_or(INFINITE) };
        }
    }
    values
}

#[test]
fn each_node_has_the_best_and_worst_case_of_the_equations() {
    for (seed, shape) in
        (0..400).zip([Shape::Tree, Shape::Acyclic, Shape::Positive, Shape::FreeLoops].into_iter().cycle())
    {
        let players = 1 + usize::try_from(seed % 3).unwrap();
        let sketch = Sketch::random(seed, shape, players);
        let arena = arena_of(&sketch.yaml());
        for player in (1..=players).filter_map(Player::numbered) {
            let rows = general::node_values(&arena, player, 1, &Options::default()).unwrap().rows;
            let [best, worst] = [false, true].map(|is_worst| iterated(&sketch, player.index(), is_worst));
            assert_eq!(rows.len(), best.len());
            for row in rows {
                let node: usize = arena.node_name(row.node).parse().unwrap();
                assert_eq!((row.best, row.worst), (number(best[node]), number(worst[node])), "seed {seed}");
            }
        }
    }
}

/// Returns Player 1's minmax value of (node, paid, alternative), and adds every node of the product from there on.
fn minmax(
    sketch: &Sketch,
    best: &[i64],
    (node, paid, alternative): (usize, i64, i64),
    rows: &mut BTreeSet<String>,
) -> i64 {
    let edges: Vec<_> = sketch.edges.iter().filter(|edge| edge.from == node && !sketch.targets[node][0]).collect();
    let is_hers = sketch.owners[node] == 0;
    let values: Vec<i64> = (0..edges.len())
        .map(|index| {
            let others = (0..edges.len()).filter(|&other| is_hers && other != index);
            let totals = others.map(|other| paid + edges[other].costs[0] + best[edges[other].to]);
            let next = (edges[index].to, paid + edges[index].costs[0], totals.fold(alternative, i64::min));
            minmax(sketch, best, next, rows)
        })
        .collect();
    let value = if sketch.targets[node][0] {
        paid - paid.min(alternative)
    } else {
        *if is_hers { values.iter().min() } else { values.iter().max() }.unwrap_or(&INFINITE)
    };
    rows.insert(format!("{node} {paid} {} {}", number(alternative), number(value)));
    value
}

#[test]
fn the_product_has_the_nodes_and_values_of_the_definition() {
    for seed in 0..300 {
        let sketch = Sketch::random(seed, Shape::Acyclic, 2 + usize::from(seed % 3 == 0));
        let (arena, mut expected) = (arena_of(&sketch.yaml()), BTreeSet::new());
        minmax(&sketch, &iterated(&sketch, 0, false), (0, 0, INFINITE), &mut expected);
        let rows = general::product_values(&arena, Player::ONE, 1, &Options::default()).unwrap().rows;
        let found = rows
            .iter()
            .map(|row| format!("{} {} {} {}", arena.node_name(row.node), row.paid, row.alternative, row.minmax));
        assert_eq!((found.collect::<BTreeSet<_>>(), rows.len()), (expected.clone(), expected.len()), "seed {seed}");
    }
}

#[test]
fn a_later_rank_has_the_values_of_the_surviving_plays() {
    let Some(Game::Arena(centipede)) = general::built_in("centipede") else { unreachable!() };
    let rows = |rank| {
        let values = general::node_values(&centipede, Player::ONE, rank, &Options::default()).unwrap();
        let rows =
            values.rows.iter().map(|row| format!("{} {} {}", centipede.node_name(row.node), row.best, row.worst));
        (values.rank, rows.collect::<Vec<_>>().join(", "))
    };
    // After rank 1 only Bob's choice at D is left: stopping costs Ann 4, and continuing 1. Rank 2 makes him stop.
    assert_eq!(rows(2), (2, "A 1 4, B 1 4, C 1 4, D 1 4, E 1 1, S 0 0".to_owned()));
    assert_eq!(rows(99), (3, "A 4 4, B 4 4, C 4 4, D 4 4, S 0 0".to_owned()));
}

#[test]
fn a_matrix_s_rows_are_measured_against_the_survivors() {
    // Player 2's first column is better in each row, so rank 1 deletes her second. Player 1's regrets are 2, 2 and 5.
    let table = [[[4, 1], [3, 0]], [[2, 1], [5, 0]], [[1, 1], [0, 0]]];
    let builder = MatrixBuilder::new([vec!["a", "b", "c"], vec!["x", "y"]]);
    let matrix = builder.payoffs(|picks| table[picks[0]][picks[1]]).unwrap();
    let rows = |rank| {
        let rows = general::strategy_values(&matrix, Player::ONE, rank).rows;
        rows.iter().map(|row| format!("{} {} {} {}", row.strategy, row.best, row.worst, row.regret)).collect::<Vec<_>>()
    };
    assert_eq!(rows(1), ["0 4 3 2", "1 5 2 2", "2 1 0 5"]);
    assert_eq!(rows(2), ["0 4 4 0", "1 2 2 2"]);
}
