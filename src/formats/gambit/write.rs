//! Games as Gambit's files. Gambit maximises, so costs are written negated.

use itertools::Itertools;
use num_rational::BigRational;

use super::labels::{distinct, quote, quote_all};
use crate::formats::common::format::WriteError;
use crate::game::text::{grouped, paragraph, shown};
use crate::game::{About, Arena, Matrix, PerPlayer, Player, Sense};
use crate::solve::report::structure::can_loop;

const MOST_NODES: usize = 2_000_000;

fn prologue(kind: &str, about: &About) -> String {
    format!("{kind} R {} {{ {} }}\n", quote(&about.name), quote_all(&about.players.0))
}

fn payoffs(amounts: PerPlayer<BigRational>, sense: Sense) -> String {
    amounts.0.into_iter().map(|amount| if sense == Sense::Costs { -amount } else { amount }).join(", ")
}

pub(in crate::formats) fn write_nfg(matrix: &Matrix) -> String {
    let names = |player| quote_all(matrix.strategies(player));
    let cells = || matrix.lines(Player::Two).cartesian_product(matrix.lines(Player::One));
    let outcome =
        |(column, row)| format!("{{ \"\" {} }}", payoffs(matrix.cell(PerPlayer([row, column])).clone(), matrix.sense));
    format!(
        "{}\n{{ {{ {} }}\n{{ {} }}\n}}\n{}\n\n{{\n{}\n}}\n{}\n",
        prologue("NFG 1", &matrix.about),
        names(Player::One),
        names(Player::Two),
        quote(&paragraph(&matrix.about.description)),
        cells().map(outcome).join("\n"),
        (1..=cells().count()).join(" ")
    )
}

/// Unfolds the arena into a tree, which needs every play to end with both players arrived.
pub(in crate::formats) fn write_efg(arena: &Arena) -> Result<String, WriteError> {
    let graph = &arena.graph;
    let unfit = |why: String| {
        WriteError(format!("an .efg file holds a finite tree with finite payoffs, and {why}; export YAML, JSON or DOT"))
    };
    if can_loop(arena) {
        return Err(unfit("this arena has a loop".to_owned()));
    }
    let mut lines = vec![prologue("EFG 2", &arena.about) + &quote(&paragraph(&arena.about.description)) + "\n"];
    let mut visits = crate::game::NodeMap::filled(graph.node_count(), 0_usize);
    let mut pending = vec![(graph.start(), PerPlayer::<BigRational>::default(), PerPlayer([false; 2]))];
    while let Some((node, sums, arrived)) = pending.pop() {
        if lines.len() > MOST_NODES {
            return Err(unfit(format!("this arena unfolds to over {} nodes", grouped(MOST_NODES))));
        }
        let arrived = PerPlayer::from_fn(|player| arrived[player] || graph.is_target(node, player));
        visits[node] += 1;
        let suffix = if visits[node] > 1 { format!("#{}", visits[node]) } else { String::new() };
        let (name, number) = (quote(&format!("{}{suffix}", arena.node_name(node))), lines.len());
        if arrived.both() {
            lines.push(format!("t {name} {number} \"\" {{ {} }}", payoffs(sums, arena.scale.sense)));
            continue;
        }
        if graph.moves(node).len() == 0 {
            return Err(unfit(format!(
                "a play ends at {} before both players have arrived",
                shown(arena.node_name(node))
            )));
        }
        let actions = graph.moves(node).map(|mv| arena.label(mv).unwrap_or(arena.node_name(graph.head(mv))).to_owned());
        let actions = distinct(actions, |_| String::new()).iter().map(|action| quote(action)).join(" ");
        lines.push(format!("p {name} {} {number} \"\" {{ {actions} }} 0", graph.owner(node).number()));
        pending.extend(graph.moves(node).rev().map(|mv| {
            let paid =
                |player| arena.amount(mv, player).fraction().filter(|_| !arrived[player]).cloned().unwrap_or_default();
            (graph.head(mv), PerPlayer::from_fn(|player| &sums[player] + paid(player)), arrived)
        }));
    }
    Ok(lines.join("\n") + "\n")
}
