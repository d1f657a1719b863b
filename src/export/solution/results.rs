//! Turns the solver's results for an arena (a game on a graph) into pictures. The terminal interface also uses some of
//! these functions.
//!
//! These terms are used below:
//!
//! - A *play* is a path through the arena.
//! - A *rank* is one pass of the solver. It finds the regrets and deletes the worse moves. The other moves *survive*.
//! - A *product* is the graph in which one player's regret is computed. Each of its nodes holds an arena node and two
//!   numbers: the amount paid so far, and the least that another choice could have cost (the *best alternative*). With
//!   `ProductKind::Paid`, a node has only the first number.
//! - A *map* is an arena in which the players move on a grid of tiles.
//!
//! A `Figure` is a graph to draw, with a `Shape` for each node. A `Plot` is a finished drawing with coordinates.

use std::sync::Arc;

use indexmap::IndexSet;
use itertools::Itertools;

use super::style::PictureStyle;
use super::tree::{MiniMaps, NotePlace, UnfoldedTree};
use crate::draw::{Arrow, Figure, LineCorners, Plot, Shape};
use crate::explain::prose::{rank_symbol, surviving_play};
use crate::export::figures::{LONGEST_LABEL, label_with_numbers, legend, owners_legend};
use crate::export::plots::map::map_plot;
use crate::export::plots::whole_view::arena_plot;
use crate::export::write::MAX_DRAWN;
use crate::game::display::{ArenaWords, bracketed};
use crate::game::text::{listed, shorten};
use crate::game::{Arena, Cost, Game, MoveId, NodeId, Player};
use crate::solve::{ArenaRanks, Limit, MoveStatus, Position, Product, Viewpoint};

/// Returns a figure of the arena that shows which moves survive a rank.
///
/// Each node shows the players' best cases before this rank's deletions. A best case is the least that a player can pay
/// from the node if the others help.
pub(crate) fn rank_figure(ranks: &mut ArenaRanks, rank: usize, style: &PictureStyle) -> Result<Figure, Limit> {
    let rank = ranks.delete_through(rank)?;
    for earlier in 1..=rank {
        // Whether a move is deleted can depend on the moves that came before it. To find all such moves, we need each
        // rank's complete *stage*, which is the graph of the plays that survive the rank. The solver may have explored
        // only a part of that graph, so build all of it.
        ranks.solver.stages.build(earlier)?;
    }
    let statuses = Arc::clone(ranks.solver.stages.move_statuses(rank)?);
    let views = ranks.solver.arena.players().try_each(|player| ranks.solver.viewpoint(rank.max(1), player))?;
    let (arena, words) = (&ranks.solver.arena, ArenaWords(&ranks.solver.arena));
    let mut figure = style.arena_figure(arena, Some(&statuses));
    let shown = style.shown_players(&Game::Arena(arena.clone()));
    let mut has_dash = false;
    for (node, shape) in arena.nodes().zip(&mut figure.shapes) {
        if arena.graph.kind(node).target.is_everyone() || views[Player::ONE].stage.copies(node).next().is_none() {
            continue;
        }
        let bests = shown.iter().map(|player| {
            let view = &views[player];
            let counts = |&copy: &NodeId| arena.is_target(node, player) || !view.is_target(copy);
            let best = view.stage.copies(node).filter(counts).map(|copy| view.best.value(copy)).min();
            has_dash |= best.is_none();
            best.map_or_else(|| "-".to_owned(), |best| words.total(player, best))
        });
        shape.note = arena.scale.separator().join(bests);
    }
    let dash = if has_dash { ", or - if already arrived" } else { "" };
    figure.caption.extend(["\nIn a node: each player's best case before this rank's deletions", dash, "."]);
    if let Some(regrets) = rank.checked_sub(1).map(|index| ranks.solver.regrets(index + 1)) {
        let regrets = listed(regrets.iter().map(|&regret| words.regret(regret)), Player::MAX);
        figure.title.extend([", ", &rank_symbol(rank)]);
        let signs = [
            (MoveStatus::Deleted, "× deleted."),
            (MoveStatus::Sometimes, "? deleted after some histories."),
            (MoveStatus::Unreached, "Grey: no longer reached."),
        ];
        let signs = signs
            .into_iter()
            .filter(|sign| figure.arrows.iter().any(|arrow| arrow.status == sign.0))
            .map(|sign| sign.1)
            .join(" ");
        figure.caption = format!("{} Rank {rank}: regrets {regrets}.\n{signs}", figure.caption);
    }
    style.add_legend(&mut figure, &arena.info, true);
    Ok(figure)
}

/// Draws the arena after a rank in a compact form that fits one page. Rank 0 means before any deletion.
///
/// A map is drawn as tiles. If `style` has a strategy to highlight, the map shows that strategy. Otherwise it shows one
/// surviving play, or no play at rank 0.
///
/// Unlike `rank_figure`, this function does not build the complete graph of the surviving plays. So it also works for
/// large games.
pub(crate) fn whole_view(ranks: &mut ArenaRanks, rank: usize, style: &PictureStyle) -> Result<Plot, Limit> {
    let rank = if rank == 0 { 0 } else { ranks.delete_through(rank)? };
    let arena = ranks.solver.arena.clone();
    if let Some(map) = arena.geometry.tile_map() {
        if let Some(plot) = style.strategy_on_map(&arena, map) {
            return Ok(plot);
        }
        let play = if rank == 0 { Vec::new() } else { surviving_play(&ranks.solver, rank) };
        let mut plot = map_plot(&arena, map, &play);
        plot.caption.extend(walks_in_words(&arena, &play).iter().flat_map(|walk| ["\n", walk]));
        return Ok(plot);
    }
    let statuses = if rank == 0 { None } else { Some(ranks.solver.stages.move_statuses(rank)?) };
    let mut figure = style.arena_figure(&arena, statuses.map(AsRef::as_ref));
    figure.caption = format!("{} ★ target.", owners_legend(&arena.info));
    if rank > 0 {
        figure.caption.extend([
            "\nIn ",
            &rank_symbol(rank),
            " solid moves survive, red dotted ones are deleted, and grey is no longer reached.",
        ]);
    }
    style.add_legend(&mut figure, &arena.info, rank > 0);
    Ok(arena_plot(&arena, &figure))
}

/// Describes a play on a map with one sentence per player, such as "Bob pays 5: wait ×2, south, west ×2."
pub(crate) fn walks_in_words(arena: &Arena, play: &[MoveId]) -> Vec<String> {
    let words = ArenaWords(arena);
    let walk = |walker| {
        let own = play.iter().copied().filter(|&mv| arena.owner_of_move(mv) == walker).collect_vec();
        format!("{} pays {}: {}.", words.player(walker), words.total_of(walker, play), words.steps(&own))
    };
    arena.players().iter().filter(|_| !play.is_empty()).map(walk).collect()
}

/// Returns the shape that represents a node of a product. `view` holds the player whose regret the product computes,
/// and the graph from which the product was built.
pub(crate) fn product_shape(arena: &Arena, view: &Viewpoint, product: &Product, node: NodeId) -> Shape {
    let (words, position) = (ArenaWords(arena), product.position(node));
    let has_arrived = view.is_target(position.node);
    let coordinates = words.coordinates(view, position, product.kind);
    let owner = words.product_mover(view, position);
    Shape {
        // Each player has her own kind of brackets, such as `(…)` or `[…]`. If a player moves at this node, other code
        // adds her brackets later. If nobody moves at this node, add parentheses here, so that the name still looks
        // like a tuple.
        name: if owner.is_none() { format!("({coordinates})") } else { coordinates },
        owner,
        target: has_arrived.then(|| arena.players().everyone()),
        is_start: position == Position::start(view),
        is_cut: product.is_cut(view, node),
        ..Shape::default()
    }
}

/// Returns a product node's shape with only the numbers as its name, as in `(paid 0, alt ∞)`.
///
/// This is for games on maps. The numbers have labels, because a bare pair would look like the column and row of a
/// tile.
pub(crate) fn without_node_name(
    shape: Shape,
    words: ArenaWords,
    view: &Viewpoint,
    product: &Product,
    node: NodeId,
) -> Shape {
    let numbers = words.remembered(view, product.position(node), product.kind);
    let numbers = ["paid", "alt"].iter().zip(numbers).map(|(word, number)| format!("{word} {number}")).join(", ");
    Shape { name: if shape.owner.is_none() { format!("({numbers})") } else { numbers }, ..shape }
}

/// Returns the status of a move in a player's product: it survives, it is deleted, or it is not reached.
///
/// The arguments `from` and `to` are the values of the two nodes that the move joins. A node's value is the lowest
/// regret that the player can guarantee from there.
///
/// `regret` is the player's regret in the game. `is_own_move` says whether this player chooses the move.
pub(crate) fn product_move_status(is_own_move: bool, [from, to]: [Cost; 2], regret: Cost) -> MoveStatus {
    if from > regret {
        MoveStatus::Unreached
    } else if is_own_move && to > regret {
        MoveStatus::Deleted
    } else {
        MoveStatus::Survives
    }
}

/// The figure of a product. For a game on a map, it also has the data for drawing a small map inside each node.
pub(crate) struct ProductFigure {
    pub figure: Figure,
    /// The data for the small maps, with one pair for each node of the product. The list is empty if the game is not a
    /// map.
    ///
    /// The `Shape` shows only the amount paid and the best alternative. The `NodeId` is the arena node that the small
    /// map shows.
    positions: Vec<(Shape, NodeId)>,
}

impl ProductFigure {
    /// Draws the product as a tree with a small map in each node. Returns `None` if the game is not a map, or if the
    /// product is too large.
    pub fn plot_with_mini_maps(&self, arena: &Arena) -> Option<Plot> {
        let map =
            arena.geometry.tile_map().filter(|_| self.figure.shapes.len() + self.figure.arrows.len() <= MAX_DRAWN)?;
        let (shapes, origins): (_, Vec<_>) = self.positions.iter().cloned().unzip();
        let caption = format!(
            "{}.\nEach node has what is paid, the best alternative (alt), and then its minmax value. Double: target. × deleted.\nOn the maps, {}.",
            self.figure.title,
            ArenaWords(arena).walker_letters(map)
        );
        // Allow the width of a page, and a very large height. The height needs a limit, because TeX allows no length
        // above 16,383 points.
        let (figure, max_size) = (Figure { caption, shapes, ..self.figure.clone() }, [780.0, 11_000.0]);
        UnfoldedTree::new(&figure, Some(MiniMaps { tile_map: map, origins: &origins }))
            .plot(NotePlace::BesideName, LineCorners::Allowed, max_size)
            .map(|tree| tree.plot)
    }
}

/// Returns a figure of a player's product at a rank. The figure shows the value of each node, and which moves survive.
pub(crate) fn product_figure(ranks: &mut ArenaRanks, rank: usize, player: Player) -> Result<ProductFigure, Limit> {
    let rank = ranks.solve_through(rank.max(1))?;
    let (view, control) = (ranks.solver.viewpoint(rank, player)?, &ranks.solver.control);
    let (arena, regret) = (&ranks.solver.arena, ranks.solver.regret(rank, player));
    let words = ArenaWords(arena);
    let (product, values) = view.solved_product(words.sense(), control)?;
    let mut in_play: IndexSet<NodeId> = [NodeId::FIRST].into_iter().collect();
    let mut next = 0;
    while let Some(&node) = in_play.get_index(next) {
        in_play.extend(product.moves(node).iter().map(|to| to.1).filter(|&head| values[head] <= regret));
        next += 1;
    }
    let shape = |node| {
        let plain = product_shape(arena, &view, &product, node);
        Shape {
            note: words.regret(values[node]) + if product.is_cut(&view, node) { ", cut" } else { "" },
            is_faded: !in_play.contains(&node),
            has_brackets: true,
            name: bracketed(&plain.name, plain.owner),
            ..plain
        }
    };
    let arrows = product.nodes().flat_map(|from| product.moves(from).iter().map(move |&(mv, to)| (from, mv, to))).map(
        |(from, mv, to)| Arrow {
            highlight: None,
            from: from.index(),
            to: to.index(),
            label: words
                .label(view.stage.move_origin(mv))
                .map(|label| shorten(&label, LONGEST_LABEL))
                .unwrap_or_default(),
            status: if in_play.contains(&from) {
                product_move_status(product.is_hers(&view, from), [values[from], values[to]], regret)
            } else {
                MoveStatus::Unreached
            },
        },
    );
    let position = |node| {
        let numbers = without_node_name(shape(node), words, &view, &product, node);
        (
            Shape { name: bracketed(&numbers.name, numbers.owner), ..numbers },
            view.stage.origin(product.position(node).node),
        )
    };
    let positions = product.nodes().take_while(|_| words.is_map()).map(position).collect();
    let player_name = words.player(player);
    let figure = Figure {
        title: format!("{}, {player_name}'s product at rank {rank}", arena.info.title()),
        caption: format!(
            "{player_name}'s product at rank {rank}: node, paid, best alternative; below, the minmax value.\n{} × deleted.",
            legend(arena)
        ),
        shapes: product.nodes().map(shape).collect(),
        arrows: arrows.collect(),
        anchors: Vec::new(),
    };
    Ok(ProductFigure { figure, positions })
}

/// Returns the text on a move's arrow: the label, followed by the costs or payoffs. If `with_label` is false, the label
/// appears only on a move without numbers.
pub(crate) fn edge_label(arena: &Arena, mv: MoveId, with_label: bool) -> String {
    label_with_numbers(arena, mv, with_label, arena.players().everyone())
}
