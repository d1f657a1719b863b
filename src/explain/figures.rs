//! Arenas and products as figures.

use std::sync::Arc;

use indexmap::IndexSet;
use itertools::Itertools;

use super::plots::{arena_plot, floor_plot};
use super::rules::surviving_play;
use super::words::{Words, rank_symbol};
use crate::draw::plot::Plot;
use crate::draw::{Arrow, Figure, Shape};
use crate::game::text::{node_label, shorten};
use crate::game::{Arena, Cost, MoveId, NodeId, NodeMap, PerPlayer, Player};
use crate::solve::arena::paper::minmax::minmax_values;
use crate::solve::arena::paper::product::{Bound, Cutting, Product};
use crate::solve::arena::view::position::Position;
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::{Control, Limit};
use crate::solve::method::SMALL;
use crate::solve::ranks::arena::ArenaRanks;
use crate::solve::report::fate::{Fate, Fates};

const LONGEST_NAME: usize = 24;

pub(crate) fn shape(arena: &Arena, node: NodeId) -> Shape {
    let words = Words(arena);
    Shape {
        name: node_label(&words.node(node)),
        owner: words.mover(node),
        target: arena.graph.kind(node).target,
        is_start: node == arena.start(),
        ..Shape::default()
    }
}

/// A move's numbers, after its label if that is wanted.
pub(crate) fn edge_label(arena: &Arena, mv: MoveId, with_label: bool) -> String {
    let words = Words(arena);
    let label =
        words.label(mv).filter(|_| with_label || !arena.has_amounts(mv)).map(|label| shorten(&label, LONGEST_NAME));
    format!("{} {}", label.unwrap_or_default(), shorten(&words.amounts(mv), 2 * LONGEST_NAME)).trim().to_owned()
}

fn key(arena: &Arena) -> String {
    let is_one_sided = |node| arena.is_target(node, Player::One) != arena.is_target(node, Player::Two);
    let stars = if arena.nodes().any(is_one_sided) { ", of one player if marked ★1 or ★2" } else { "" };
    let [first, second] = Player::BOTH.map(|player| arena.about.player(player));
    format!("Round: {first}. Square: {second}. Double: target{stars}.")
}

/// Its shapes and arrows have the numbers of the arena's nodes and moves.
pub(crate) fn whole_arena(arena: &Arena, fates: Option<&Fates>) -> Figure {
    let arrow = |mv| {
        let (from, to) = arena.ends(mv);
        Arrow {
            from: from.index(),
            to: to.index(),
            label: edge_label(arena, mv, true),
            fate: fates.map(|fates| fates.of(mv)).unwrap_or_default(),
        }
    };
    let shape = |node| Shape { is_faded: fates.is_some_and(|fates| !fates.reaches(node)), ..shape(arena, node) };
    let [first, second] = Player::BOTH.map(|player| arena.about.player(player));
    Figure {
        title: arena.about.title(),
        caption: format!("{} Edges: {} for {first}/{second}.", key(arena), arena.scale.sense.noun()),
        shapes: arena.nodes().map(shape).collect(),
        arrows: arena.graph.all_moves().map(arrow).collect(),
    }
}

/// The arena with what survives a rank, and the best values from which that rank was worked out.
pub(crate) fn rank(ranks: &mut ArenaRanks, rank: usize) -> Result<Figure, Limit> {
    let rank = ranks.reach_survivors(rank)?;
    for earlier in 1..=rank {
        // Only a whole stage tells every move that is deleted after some histories.
        ranks.solver.stages.build(earlier)?;
    }
    let fates = Arc::clone(ranks.solver.stages.fates(rank)?);
    let views = PerPlayer::from_fn(|player| ranks.solver.viewpoint(rank.max(1), player)).transpose()?;
    let (arena, words) = (&ranks.solver.arena, Words(&ranks.solver.arena));
    let mut figure = whole_arena(arena, Some(&fates));
    let mut has_dash = false;
    for (node, shape) in arena.nodes().zip(&mut figure.shapes) {
        if shape.target.both() || views[Player::One].stage.copies(node).next().is_none() {
            continue;
        }
        let bests = Player::BOTH.map(|player| {
            let view = &views[player];
            let counts = |&copy: &NodeId| shape.target[player] || !view.is_target(copy);
            let best = view.stage.copies(node).filter(counts).map(|copy| view.best.value(copy)).min();
            has_dash |= best.is_none();
            best.map_or_else(|| "-".to_owned(), |best| words.total(player, best))
        });
        shape.note = arena.scale.separator().join(bests);
    }
    let dash = if has_dash { ", or - if already arrived" } else { "" };
    figure.caption.extend(["\nIn a node: each player's best value before this rank's deletions", dash, "."]);
    if let Some(regrets) = rank.checked_sub(1).map(|index| ranks.solver.regrets(index + 1)) {
        let [first, second] = regrets.0.map(|regret| words.regret(regret));
        figure.title.extend([", ", &rank_symbol(rank)]);
        let signs = [
            (Fate::Deleted, "× deleted."),
            (Fate::Sometimes, "? deleted after some histories."),
            (Fate::Unreached, "Grey: no longer reached."),
        ];
        let signs = signs
            .into_iter()
            .filter(|sign| figure.arrows.iter().any(|arrow| arrow.fate == sign.0))
            .map(|sign| sign.1)
            .join(" ");
        figure.caption = format!("{} Rank {rank}: regrets {first} and {second}.\n{signs}", figure.caption);
    }
    Ok(figure)
}

/// The whole view of the arena after a rank. It needs no stage to be built whole.
pub(crate) fn whole_view(ranks: &mut ArenaRanks, rank: usize) -> Result<Plot, Limit> {
    let rank = if rank == 0 { 0 } else { ranks.reach_survivors(rank)? };
    let arena = ranks.solver.arena.clone();
    if let Some(floor) = arena.geometry.floor() {
        return Ok(floor_plot(
            &arena,
            floor,
            &if rank == 0 { Vec::new() } else { surviving_play(&ranks.solver, rank) },
        ));
    }
    let fates = if rank == 0 { None } else { Some(ranks.solver.stages.fates(rank)?) };
    let mut figure = whole_arena(&arena, fates.map(AsRef::as_ref));
    let [first, second] = Player::BOTH.map(|player| arena.about.player(player));
    figure.caption = format!("Round: {first}. Square: {second}. ★ target.");
    if rank > 0 {
        figure.caption.extend([
            "\nIn ",
            &rank_symbol(rank),
            " solid moves survive, red dotted ones are deleted, and grey is no longer reached.",
        ]);
    }
    Ok(arena_plot(&arena, &figure))
}

pub(crate) fn product_shape(arena: &Arena, view: &Viewpoint, product: &Product, node: NodeId) -> Shape {
    let (words, position) = (Words(arena), product.position(node));
    let has_arrived = view.is_target(position.node);
    let coordinates = words.coordinates(view, position, product.remembers);
    let owner = words.product_mover(view, position);
    Shape {
        // An owner's brackets are added in drawing, and a position without one still reads as a tuple.
        name: if owner.is_none() { format!("({coordinates})") } else { coordinates },
        owner,
        target: PerPlayer([has_arrived; 2]),
        is_start: position == Position::start(view),
        is_cut: product.is_cut(view, node),
        ..Shape::default()
    }
}

/// What happens to a move of the product, once the minmax values and her regret are known.
pub(crate) fn product_fate(is_hers: bool, [from, to]: [Cost; 2], regret: Cost) -> Fate {
    if from > regret {
        Fate::Unreached
    } else if is_hers && to > regret {
        Fate::Deleted
    } else {
        Fate::Survives
    }
}

/// A player's product at a rank, with exact minmax values and the moves that her optimal strategies keep.
pub(crate) fn product(ranks: &mut ArenaRanks, rank: usize, player: Player) -> Result<Figure, Limit> {
    let rank = ranks.reach(rank.max(1))?;
    let (view, control) = (ranks.solver.viewpoint(rank, player)?, &ranks.solver.control);
    let (arena, regret) = (&ranks.solver.arena, ranks.solver.regret(rank, player));
    let words = Words(arena);
    // With no bound from a guarantee, payments are followed as far as any path without repeats can take them.
    let dearest = |node| view.graph().moves(node).map(|mv| view.cost(mv)).max().unwrap_or(Cost::ZERO);
    let most_paid = Bound::of(&view, control)?.most_paid;
    let most_paid = if most_paid.is_finite() && words.sense() == crate::game::Sense::Costs {
        most_paid
    } else {
        view.graph().nodes().map(dearest).fold(Cost::ZERO, std::ops::Add::add)
    };
    let product = Product::complete(&view, Cutting::before_loops(&view, most_paid), &Control::new(SMALL))
        .or_else(|_| Product::complete(&view, Cutting::past(most_paid), control))?;
    let values: NodeMap<Cost> = minmax_values(&view, &product, &product.predecessors(), control)?;
    let mut in_play: IndexSet<NodeId> = [NodeId::FIRST].into_iter().collect();
    let mut next = 0;
    while let Some(&node) = in_play.get_index(next) {
        in_play.extend(product.moves(node).iter().map(|to| to.1).filter(|&head| values[head] <= regret));
        next += 1;
    }
    let shape = |node| Shape {
        note: words.regret(values[node]) + if product.is_cut(&view, node) { ", cut" } else { "" },
        is_faded: !in_play.contains(&node),
        name: format!("({})", words.coordinates(&view, product.position(node), product.remembers)),
        ..product_shape(arena, &view, &product, node)
    };
    let arrows = product.nodes().flat_map(|from| product.moves(from).iter().map(move |&(mv, to)| (from, mv, to))).map(
        |(from, mv, to)| Arrow {
            from: from.index(),
            to: to.index(),
            label: words
                .label(view.stage.move_origin(mv))
                .map(|label| shorten(&label, LONGEST_NAME))
                .unwrap_or_default(),
            fate: if in_play.contains(&from) {
                product_fate(product.is_hers(&view, from), [values[from], values[to]], regret)
            } else {
                Fate::Unreached
            },
        },
    );
    let me = words.player(player);
    Ok(Figure {
        title: format!("{}, {me}'s product at rank {rank}", arena.about.title()),
        caption: format!(
            "{me}'s product at rank {rank}: node, paid, best alternative; below, the minmax value.\n{} × deleted.",
            key(arena)
        ),
        shapes: product.nodes().map(shape).collect(),
        arrows: arrows.collect(),
    })
}
