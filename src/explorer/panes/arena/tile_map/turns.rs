//! Writes the text under a map. The first line says whose turn it is. Below it, a table lists the moves and costs of a
//! play.
//!
//! A *map* is a game on a grid of tiles, and a *walker* is a player who moves over those tiles. A *play* is a sequence
//! of moves in the game.

use itertools::Itertools;
use ratatui::layout::Rect;

use crate::explorer::frame::{Frame, Spans, centred_range, indented, row};
use crate::explorer::theme::Ink;
use crate::game::display::ArenaWords;
use crate::game::text::shorten;
use crate::game::{Cost, MoveId, NodeId, Player, Players, TileMap};

/// The arrow that is drawn for a step in each direction, in the order of `MapDirection::ALL`.
pub(super) const STEP_SIGNS: [&str; 4] = ["▲", "▶", "▼", "◀"];
pub(super) const WAIT: &str = "•";
pub(super) const COLLISION: &str = "!";
const LONGEST_NAME: usize = 10;

/// A play on a map. The user can watch it one move at a time, so this also records how many moves have been shown.
#[derive(Clone, Copy)]
pub(super) struct WalkedPlay<'a> {
    pub moves: &'a [MoveId],
    /// The number of moves made so far, or `None` if the whole play is shown at once.
    pub walked: Option<usize>,
}

impl<'a> WalkedPlay<'a> {
    /// Returns the moves made so far, or all the moves if the whole play is shown.
    pub fn moves_made(self) -> &'a [MoveId] {
        &self.moves[..self.walked.unwrap_or(usize::MAX).min(self.moves.len())]
    }
}

/// Returns the number of rows needed for the line about the turn and for the table.
pub(super) fn wanted_height(map: &TileMap) -> usize {
    2 + map.walkers.count().max(2)
}

/// Writes whose turn it is at a node, who moves next, and who has already arrived.
pub(super) fn render_turn(frame: &mut Frame, area: Rect, words: ArenaWords, map: &TileMap, node: NodeId) {
    let name = |walker| shorten(&words.player(walker), LONGEST_NAME);
    let Some(mover) = words.mover(node) else {
        let text = match map.walkers {
            _ if map.walkers.iter().any(|walker| map.place(node, walker).is_some()) => {
                "No move is possible.".to_owned()
            }
            Players::ONE => format!("{} has arrived.", name(Player::ONE)),
            Players::TWO => "Both have arrived.".to_owned(),
            _ => "All have arrived.".to_owned(),
        };
        frame.write_ink(area, &text, Ink::Plain);
        return;
    };
    let waiting =
        map.walkers.in_turn_from(mover).filter(|&walker| walker != mover && map.place(node, walker).is_some());
    let waiting = waiting.collect_vec();
    // `line` builds the sentence from a wording, which is an array of four texts. `opening` and `turn` go before and
    // after the name of `mover`. `then` and `ending` go before and after the name of each walker in `waiting`. For
    // example, the first wording below gives "It is Ann's turn, then Bob's."
    let line = |[opening, turn, then, ending]: [&str; 4]| {
        let plain = |text: &str| (text.to_owned(), frame.theme.style(Ink::Plain));
        let named = |walker| (name(walker), frame.theme.style(Ink::Player(walker)));
        let later = waiting.iter().flat_map(|&walker| [plain(then), named(walker), plain(ending)]);
        [plain(opening), named(mover), plain(turn)].into_iter().chain(later).chain([plain(".")]).collect_vec()
    };
    let wordings =
        [["It is ", "'s turn", ", then ", "'s"], ["", " moves now", ", then ", ""], ["", "'s turn", ", ", ""]];
    let fits = |spans: &Spans| spans.iter().map(|span| frame.width(&span.0)).sum::<usize>() <= area.width.into();
    let mut spans = wordings.into_iter().map(line).find_or_last(fits).unwrap_or_default();
    // A walker disappears from the map on arrival. Say so, or the user may think that the picture is wrong.
    for walker in map.walkers.iter().filter(|&walker| map.place(node, walker).is_none()) {
        spans.push((format!(" {} has arrived.", name(walker)), frame.theme.style(Ink::Plain)));
        if !fits(&spans) {
            spans.pop();
        }
    }
    frame.write_spans(area, &spans);
}

/// One move of the play, with its row (`walker`) and its column (`turn`) in the table.
///
/// In one turn of the table, every walker makes one move. A walker who has arrived at the goal makes no more moves.
struct TurnEntry {
    mv: MoveId,
    walker: Player,
    /// The number of the turn, counted from 0.
    turn: usize,
}

/// Assigns each move to a turn. `order` lists the walkers in the order in which they move within a turn.
fn entries(words: ArenaWords, order: &[Player], moves: &[MoveId]) -> Vec<TurnEntry> {
    let (mut turn, mut previous) = (0, None);
    let entry = |&mv: &MoveId| {
        let walker = words.0.owner_of_move(mv);
        let place = order.iter().position(|&other| other == walker);
        turn += usize::from(std::mem::replace(&mut previous, place).is_some_and(|before| place <= Some(before)));
        TurnEntry { mv, walker, turn }
    };
    moves.iter().map(entry).collect()
}

/// Draws a play as a table, with a row for each walker and a column for each turn.
///
/// Returns notes for the pane's footer, which explain the signs in the table.
pub(super) fn render_table(
    frame: &mut Frame,
    area: Rect,
    words: ArenaWords,
    map: &TileMap,
    walk: WalkedPlay,
) -> Vec<String> {
    let first = words.0.owner(walk.moves.first().map_or(words.0.start(), |&mv| words.0.ends(mv).0));
    let order = map.walkers.iter().cycle().skip(first.index()).take(map.walkers.count()).collect_vec();
    let (entries, made) = (entries(words, &order, walk.moves), walk.moves_made());
    let has_ended = walk.moves.last().is_some_and(|&mv| words.mover(words.0.ends(mv).1).is_none());
    let verb = if walk.walked.is_none() && has_ended { "pays" } else { "has paid" };
    let paid = |walker, moves: &[MoveId]| {
        let total = moves.iter().fold(Cost::ZERO, |sum, &mv| sum + words.0.graph.cost(mv, walker));
        format!("{verb} {}", words.total(walker, total))
    };
    let names = order.iter().map(|&walker| shorten(&words.player(walker), LONGEST_NAME)).collect_vec();
    let name_width = names.iter().map(|name| frame.width(name)).fold("turn".len(), usize::max) + 1;
    let cost_width = order.iter().map(|&walker| frame.width(&paid(walker, walk.moves))).max().unwrap_or(0);
    let room = usize::from(area.width).saturating_sub(name_width + cost_width);
    let turns = entries.last().map_or(0, |last| last.turn + 1);
    // Words are easier to read than signs, so use words if the whole play fits.
    let in_words = turns * "south! ".len() <= room;
    let pitch = if in_words { "south! ".len() } else { turns.to_string().len().max(2) + 1 };
    let latest = walk.walked.and_then(|_| made.len().checked_sub(1));
    let shown = centred_range(latest.map_or(0, |index| entries[index].turn), turns, room / pitch);
    let has_heading = usize::from(area.height) > order.len();
    let cell = |line: usize, turn: usize| indented(row(area, line), name_width + (turn - shown.start) * pitch);
    let line_of = |walker| usize::from(has_heading) + order.iter().position(|&other| other == walker).unwrap_or(0);
    if has_heading {
        frame.write_ink(row(area, 0), "turn", Ink::Faint);
        for turn in shown.clone() {
            frame.write_ink(cell(0, turn), &(turn + 1).to_string(), Ink::Faint);
        }
        frame.write_ink(cell(0, shown.end), if shown.end < turns { "…" } else { "" }, Ink::Faint);
    }
    for (&walker, name) in order.iter().zip(&names) {
        frame.write_ink(row(area, line_of(walker)), name, Ink::Player(walker));
        frame.write_ink(cell(line_of(walker), shown.end), &paid(walker, made), Ink::Strong);
    }
    let (mut has_wait_sign, mut has_collision) = (false, false);
    for (index, &TurnEntry { mv, walker, turn }) in
        entries.iter().enumerate().filter(|(_, entry)| shown.contains(&entry.turn))
    {
        let (step, is_collision) = (words.0.direction(mv), words.is_collision(map, mv));
        let text = if in_words {
            words.0.label(mv).unwrap_or_default()
        } else {
            step.map_or(WAIT, |step| STEP_SIGNS[step as usize])
        };
        let ink = match index {
            _ if index >= made.len() => Ink::Faint,
            _ if is_collision => Ink::Bad,
            _ => Ink::Plain,
        };
        let text = format!("{text}{}", if is_collision { COLLISION } else { "" });
        frame.write(cell(line_of(walker), turn), &text, frame.theme.selected(ink, Some(index) == latest));
        has_wait_sign |= step.is_none() && !in_words;
        has_collision |= is_collision;
    }
    let collision = has_collision.then(|| words.collision_rule().unwrap_or(format!("{COLLISION} a collision")));
    has_wait_sign.then(|| format!("{WAIT} a wait")).into_iter().chain(collision).collect()
}
