//! Writes games for the Gambit game-theory tool: a matrix as an `.nfg` file, and an arena (a game graph) as an `.efg`
//! file.
//!
//! Gambit's players maximise their payoffs, so costs are written as negative payoffs.

use crate::game::Exact;
use itertools::Itertools;

use super::labels::{make_distinct, quote, quote_all};
use crate::formats::common::WriteError;
use crate::game::reachability::can_loop;
use crate::game::text::{display_name, paragraph, with_commas};
use crate::game::{Arena, GameInfo, Matrix, Sense};

const MAX_NODES: usize = 2_000_000;

fn header(kind: &str, info: &GameInfo) -> String {
    format!("{kind} R {} {{ {} }}\n", quote(&info.name), quote_all(&info.player_names))
}

fn payoffs(amounts: &[Exact], sense: Sense) -> String {
    amounts.iter().map(|amount| if sense == Sense::Costs { -amount } else { amount.clone() }).join(", ")
}

pub(crate) fn write_nfg(matrix: &Matrix) -> String {
    let names =
        matrix.players().iter().map(|player| format!("{{ {} }}\n", quote_all(matrix.strategies(player)))).join("");
    // Gambit lists the cells so that the first player's strategy changes fastest.
    let picks = matrix.players().iter().rev().map(|player| matrix.lines(player)).multi_cartesian_product();
    let cells = picks.map(|picks| matrix.cell_of(|player| picks[picks.len() - player.number()]));
    format!(
        "{}\n{{ {names}}}\n{}\n\n{{\n{}\n}}\n{}\n",
        header("NFG 1", &matrix.info),
        quote(&paragraph(&matrix.info.description)),
        cells.map(|at| format!("{{ \"\" {} }}", payoffs(&matrix.cell(at), matrix.sense))).join("\n"),
        (1..=matrix.cells().len()).join(" ")
    )
}

/// Returns the text of an `.efg` file for the arena. The file holds a tree, which has one node for each path from the
/// arena's start.
///
/// Returns an error if the arena has a loop, or if the tree is too large. It is also an error if a path ends before
/// every player has reached a target (a node that the player wants to reach).
pub(crate) fn write_efg(arena: &Arena) -> Result<String, WriteError> {
    let graph = &arena.graph;
    let cannot_write_error = |why: String| {
        WriteError(format!("an .efg file holds a finite tree with finite payoffs, and {why}; export YAML, JSON or DOT"))
    };
    if can_loop(arena) {
        return Err(cannot_write_error("this arena has a loop".to_owned()));
    }
    let mut lines = vec![header("EFG 2", &arena.info) + &quote(&paragraph(&arena.info.description)) + "\n"];
    let mut visits = crate::game::NodeMap::filled(graph.node_count(), 0_usize);
    let mut pending = vec![(graph.start(), graph.players().each(|_| Exact::ZERO), graph.players().nobody())];
    while let Some((node, sums, arrived)) = pending.pop() {
        if lines.len() > MAX_NODES {
            return Err(cannot_write_error(format!("this arena unfolds to over {} nodes", with_commas(MAX_NODES))));
        }
        let arrived = arrived.union(graph.kind(node).target);
        visits[node] += 1;
        let suffix = if visits[node] > 1 { format!("#{}", visits[node]) } else { String::new() };
        let (name, number) = (quote(&format!("{}{suffix}", arena.node_name(node))), lines.len());
        if arrived.is_everyone() {
            lines.push(format!("t {name} {number} \"\" {{ {} }}", payoffs(&sums, arena.scale.sense)));
            continue;
        }
        if graph.moves(node).len() == 0 {
            return Err(cannot_write_error(format!(
                "a play ends at {} before all the players have arrived",
                display_name(arena.node_name(node))
            )));
        }
        let actions = graph.moves(node).map(|mv| arena.label(mv).unwrap_or(arena.node_name(graph.head(mv))).to_owned());
        let actions = make_distinct(actions, |_| String::new()).iter().map(|action| quote(action)).join(" ");
        lines.push(format!("p {name} {} {number} \"\" {{ {actions} }} 0", graph.owner(node).number()));
        pending.extend(graph.moves(node).rev().map(|mv| {
            let paid =
                |player| arena.amount(mv, player).fraction().filter(|_| !arrived[player]).cloned().unwrap_or_default();
            (graph.head(mv), graph.players().each(|player| &sums[player] + &paid(player)), arrived)
        }));
    }
    Ok(lines.join("\n") + "\n")
}
