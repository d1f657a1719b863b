//! Handles the edit mode's keys and prompts for an arena, which is a game on a graph.
//!
//! Each command becomes an `ArenaEdit`, which `actions/changes.rs` applies to the game's text. A *move* is an edge of
//! the graph, and leads from its *tail* node to its *head* node. A *prompt* is a line where the user types text.

use itertools::Itertools;

use crate::explain::steps::Focus;
use crate::explorer::actions::changes::{ActionResult, apply_edit, apply_or_explain, refusal_message};
use crate::explorer::actions::views::press_arrow;
use crate::explorer::keys::{Direction, EditCommand};
use crate::explorer::open::{Explorer, focus_on, parse_amounts, walk};
use crate::explorer::state::{App, ArenaField, Prompt, PromptKind};
use crate::formats::common::{SpannedText, player_named};
use crate::formats::edit::{ArenaEdit, Edit, can_have_amounts};
use crate::game::display::ArenaWords;
use crate::game::text::{counted, display_name, listed};
use crate::game::{Arena, Exact, Game, NodeId, PerPlayer, Player, PlayerSet};
use crate::solve::Limit;

/// Returns the open arena, and the node and move that are selected in it.
fn selected(app: &App) -> Option<(Arena, Focus)> {
    let explorer = app.explorer.as_ref()?;
    let Game::Arena(arena) = &explorer.game else { return None };
    Some((arena.clone(), explorer.selection().focus?))
}

/// Moves the selection for an arrow key. Left and right go through the nodes. Up and down go through the selected
/// node's moves.
///
/// The keys work differently if the user has switched to the *whole view*, a small picture of the whole arena. In that
/// view, each arrow key selects the nearest node in its direction.
pub(super) fn select(app: &mut App, direction: Direction) -> Result<(), Limit> {
    let Some(((arena, focus), explorer)) = selected(app).zip(app.explorer.as_mut()) else { return Ok(()) };
    if explorer.view_settings.game_is_whole == Some(true) {
        return press_arrow(app, direction);
    } else if matches!(direction, Direction::Up | Direction::Down) {
        return walk(explorer, direction);
    }
    let nodes = nodes_from_left_to_right(explorer, &arena);
    let current = nodes.iter().position(|&node| node == focus.node).unwrap_or(0);
    let step = if direction == Direction::Right { 1 } else { nodes.len() - 1 };
    focus_on(explorer, Some(Focus::on(nodes[(current + step) % nodes.len()])));
    Ok(())
}

/// Returns the nodes in the order in which they are drawn, from left to right. If the arena is too large for one
/// picture, returns them in the file's order.
fn nodes_from_left_to_right(explorer: &Explorer, arena: &Arena) -> Vec<NodeId> {
    let drawings = explorer.arena_drawings(false);
    let Some(picture) = drawings.as_ref().and_then(|drawings| drawings.compact()) else {
        return arena.nodes().collect();
    };
    let placed = picture.excerpt.nodes.iter().zip(&picture.layout.boxes);
    placed.sorted_by_key(|(_, block)| (block.corner.x, block.corner.y)).map(|(&node, _)| node).collect()
}

/// Returns the first unused node name in the sequence A, …, Z, A2, …, Z2, A3 and so on.
fn unused_name(arena: &Arena) -> String {
    let with_number = |number: usize| {
        ('A'..='Z').map(move |letter| if number == 1 { letter.into() } else { format!("{letter}{number}") })
    };
    (1..=arena.graph.node_count()).flat_map(with_number).find(|name| arena.node(name).is_none()).unwrap_or_default()
}

fn ask(app: &mut App, question: String, suggestion: &str, field: ArenaField) {
    app.prompt = Some(Prompt::suggesting(question, suggestion, PromptKind::Arena(field)));
}

/// Carries out an edit command on the selected node or move. Opens a prompt if the command needs more information.
pub(super) fn change(app: &mut App, change: EditCommand) -> Result<(), Limit> {
    let Some((arena, Focus { node, mv, .. })) = selected(app) else { return Ok(()) };
    let (words, name, targets) = (ArenaWords(&arena), ArenaWords(&arena).node(node), arena.graph.kind(node).target);
    let (edit, done) = match (change, mv) {
        (EditCommand::Delete, Some(mv)) => {
            (ArenaEdit::DeleteMove(mv), format!("The move {} is removed.", words.mv(mv)))
        }
        (EditCommand::Delete, None) => {
            let touches = |&mv: &_| arena.graph.tail(mv) == node || arena.graph.head(mv) == node;
            let moves = match arena.graph.all_moves().filter(touches).count() {
                0 => String::new(),
                count => format!(", with the {} to or from it", counted(count, "move")),
            };
            (ArenaEdit::DeleteNode(node), format!("The node {name} is removed{moves}."))
        }
        (EditCommand::NextOwner, _) => {
            let owner = arena.players().next_after(arena.owner(node));
            (ArenaEdit::SetOwner(node, owner), format!("{} now chooses at {name}.", words.player(owner)))
        }
        (EditCommand::MakeStart, _) => (ArenaEdit::SetStart(node), format!("The game now starts at {name}.")),
        (EditCommand::ToggleTarget, _) => {
            let players = arena.players().subset(|_| targets.is_empty());
            (ArenaEdit::SetTarget(node, players), describe_target(&arena, node, players))
        }
        _ => {
            ask_for_change(app, &arena, change, Focus { mv, ..Focus::on(node) });
            return Ok(());
        }
    };
    apply_or_explain(app, &Edit::Arena(edit), &done)
}

/// Opens the prompt for an edit command that needs typed text.
fn ask_for_change(app: &mut App, arena: &Arena, change: EditCommand, Focus { node, mv, .. }: Focus) {
    const NEW_OR_OLD: &str = "Type a node's name. A new name makes a new node.";
    let (words, name) = (ArenaWords(arena), ArenaWords(arena).node(node));
    match (change, mv) {
        (EditCommand::AddMove, _) => {
            let question = format!("Where does the new move from {name} lead? {NEW_OR_OLD}");
            ask(app, question, &unused_name(arena), ArenaField::NewHead { tail: node });
        }
        (EditCommand::AddNode, _) => {
            ask(app, "Type a name for the new node:".into(), &unused_name(arena), ArenaField::NewNode);
        }
        (EditCommand::Rename, Some(mv)) => {
            let question = format!("Type a label for the move {}:", words.mv(mv));
            ask(app, question, arena.label(mv).unwrap_or_default(), ArenaField::Label(mv));
        }
        (EditCommand::Rename, None) => {
            ask(
                app,
                format!("Type a new name for the node {name}:"),
                arena.node_name(node),
                ArenaField::NodeName(node),
            );
        }
        (EditCommand::Redirect, Some(mv)) => {
            let question = format!("Where should the move {} lead? {NEW_OR_OLD}", words.mv(mv));
            ask(app, question, arena.node_name(arena.ends(mv).1), ArenaField::Head(mv));
        }
        (EditCommand::ChooseTargetPlayers, _) => {
            let known =
                arena.players().iter().map(|player| format!("{} for {}", player.number(), words.player(player)));
            let question = format!(
                "Whose target is {name}? Type {}. For several players, put spaces between their numbers.",
                known.format(", ")
            );
            let current_players = arena.graph.kind(node).target.iter().map(Player::number).join(" ");
            ask(app, question, &current_players, ArenaField::TargetPlayers(node));
        }
        _ => {}
    }
}

/// Returns the message that tells the user whose target `node` has become. A player's *target* is a node that she wants
/// to reach.
///
/// `players` holds all the players who have this target after the edit. It may be empty.
fn describe_target(arena: &Arena, node: NodeId, players: PlayerSet) -> String {
    let (words, name) = (ArenaWords(arena), ArenaWords(arena).node(node));
    if players.is_empty() {
        format!("{name} is no longer a target.{}", words.sense().choose("", " The moves into it lose their payoffs."))
    } else if players.is_everyone() {
        format!("{name} is now a target.")
    } else {
        let names = players.iter().map(|player| words.player(player)).collect_vec();
        format!("{name} is now a target of {} only.", listed(names, Player::MAX))
    }
}

/// Handles the text that the user entered at a prompt. Usually this applies an edit. Adding a move takes several
/// prompts, so this may open the next prompt instead.
pub(crate) fn submit_for_arena(app: &mut App, field: ArenaField, typed: &str) -> ActionResult {
    let Some((arena, focus)) = selected(app) else { return Ok(Ok(())) };
    let (words, text, name) = (ArenaWords(&arena), typed.to_owned(), display_name(typed));
    let (edit, done) = match field {
        ArenaField::NewNode => {
            (ArenaEdit::AddNode(text, arena.owner(focus.node)), format!("The node {name} is added."))
        }
        ArenaField::NodeName(node) if typed == arena.node_name(node) => return Ok(Ok(())),
        ArenaField::NodeName(node) => {
            (ArenaEdit::RenameNode(node, text), format!("{} is now called {name}.", words.node(node)))
        }
        ArenaField::Label(mv) => (ArenaEdit::Relabel(mv, text), "The move's label is changed.".to_owned()),
        ArenaField::Head(mv) => {
            let loses_payoff = arena.has_amounts(mv) && !can_have_amounts(&arena, typed);
            let loss = if loses_payoff { " It loses its payoffs, because it no longer ends the game." } else { "" };
            (ArenaEdit::Redirect(mv, text), format!("The move now leads to {name}.{loss}"))
        }
        ArenaField::TargetPlayers(node) => {
            let named = typed.split([' ', ',']).filter(|word| !word.is_empty());
            let mut named = named.map(|word| player_named(&arena.info, &SpannedText::without_span(word)));
            match named.fold_ok(arena.players().nobody(), PlayerSet::with) {
                Ok(players) => (ArenaEdit::SetTarget(node, players), describe_target(&arena, node, players)),
                Err(problem) => return Ok(Err(format!("Nothing was changed, because {}.", problem.cause))),
            }
        }
        ArenaField::NewHead { tail } => {
            let question =
                format!("Type a label for the move from {} to {name}, or press Enter for none:", words.node(tail));
            ask(app, question, "", ArenaField::NewLabel { tail, head: text });
            return Ok(Ok(()));
        }
        ArenaField::NewLabel { tail, head } if can_have_amounts(&arena, &head) => {
            let players = arena.info.player_names().collect_vec();
            let (noun, zeros) = (arena.scale.sense.noun(), vec!["0"; players.len()].join(" "));
            let question = match players.len() {
                1 => format!("Type the move's {noun}:"),
                _ => {
                    format!("Type the move's {noun}s for {}, with spaces between them:", listed(players, Player::MAX))
                }
            };
            ask(app, question, &zeros, ArenaField::NewAmounts { tail, head, label: text });
            return Ok(Ok(()));
        }
        ArenaField::NewLabel { tail, head } => new_move(&arena, tail, head, text, None),
        ArenaField::NewAmounts { tail, head, label } => match parse_amounts(&Game::Arena(arena.clone()), typed) {
            Ok(typed) => new_move(&arena, tail, head, label, Some(typed.amounts)),
            Err(problem) => return Ok(Err(refusal_message(&problem))),
        },
    };
    let outcome = apply_edit(app, &Edit::Arena(edit.clone()), &done)?;
    if let Some(((changed, _), explorer)) = selected(app).zip(app.explorer.as_mut()).filter(|_| outcome.is_ok()) {
        select_result(explorer, &arena, &changed, &edit);
    }
    Ok(outcome)
}

/// Returns the edit that adds a move, and the sentence that reports it.
fn new_move(
    arena: &Arena,
    tail: NodeId,
    head: String,
    label: String,
    amounts: Option<PerPlayer<Exact>>,
) -> (ArenaEdit, String) {
    let new_node = if arena.node(&head).is_none() { "the new node " } else { "" };
    let done = format!("A move from {} to {new_node}{} is added.", ArenaWords(arena).node(tail), display_name(&head));
    (ArenaEdit::AddMove { tail, head, label, amounts }, done)
}

/// Selects the node or the move that an edit has added, so that the next key can act on it.
fn select_result(explorer: &mut Explorer, old: &Arena, new: &Arena, edit: &ArenaEdit) {
    let focus = match edit {
        ArenaEdit::AddNode(name, _) => new.node(name).map(Focus::on),
        ArenaEdit::AddMove { tail, .. } => {
            new.node(old.node_name(*tail)).map(|tail| Focus { mv: new.moves(tail).last(), ..Focus::on(tail) })
        }
        _ => None,
    };
    if focus.is_some() {
        focus_on(explorer, focus);
    }
}
