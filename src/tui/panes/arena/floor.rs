//! A map game as its map: the walkers, the mover's steps, her values with the other held still, and a trail.

use ratatui::layout::{Position, Rect};
use ratatui::style::Style;

use super::scene::ArenaScene;
use crate::draw::real::{level, real};
use crate::explain::arena::front::{Front, Measure};
use crate::explain::step::Phase;
use crate::explain::words::Words;
use crate::game::text::{shorten, width};
use crate::game::{CellId, Compass, Floor, MoveId, NodeId, PerPlayer, Player};
use crate::solve::report::fate::Fate;
use crate::tui::frame::{Frame, Target, cells};
use crate::tui::graph::SHADES;
use crate::tui::graph::Scene;
use crate::tui::theme::Ink;

const LARGEST_TILE: (usize, usize) = (11, 5);
/// In the order of [`Compass::ALL`].
const STEPS: [&str; 4] = ["▲", "▶", "▼", "◀"];
const TRAILS: PerPlayer<[&str; 4]> = PerPlayer([["↑", "→", "↓", "←"], ["⇑", "⇒", "⇓", "⇐"]]);
const WALKERS: PerPlayer<[&str; 2]> = PerPlayer([["(", ")"], ["[", "]"]]);
const LETTERS: PerPlayer<&str> = PerPlayer(["a", "b"]);

/// Where the tiles go. In a pane too small for one cell each, neighbours share a cell.
struct Tiling {
    area: Rect,
    size: (usize, usize),
}

impl Tiling {
    fn new(inside: Rect, size: (usize, usize)) -> Self {
        let (width, height) = (usize::from(inside.width), usize::from(inside.height));
        let across = (width / size.0).min(LARGEST_TILE.0).min(2 * (height / size.1).max(1) + 1);
        let down = (height / size.1).min(LARGEST_TILE.1).min(across.div_ceil(2).max(1));
        let [width, height] = [(across * size.0, width), (down * size.1, height)]
            .map(|(wanted, most)| cells(if wanted == 0 { most } else { wanted }));
        Self {
            area: Rect::new(
                inside.x + (inside.width - width) / 2,
                inside.y + (inside.height - height) / 2,
                width,
                height,
            ),
            size,
        }
    }

    fn tile(&self, (column, row): (usize, usize)) -> Rect {
        let (width, height) = (usize::from(self.area.width), usize::from(self.area.height));
        let (x, y) =
            (self.area.x + cells(column * width / self.size.0), self.area.y + cells(row * height / self.size.1));
        Rect::new(x, y, cells(width / self.size.0).max(1), cells(height / self.size.1).max(1))
    }

    /// Each player has a half of a tile's middle, so that both trails show where they cross.
    fn half(&self, place: (usize, usize), player: Player) -> Position {
        let tile = self.tile(place);
        Position::new(
            tile.x + ((tile.width - 1) / 2 + u16::from(player == Player::Two)).min(tile.width - 1),
            tile.y + tile.height / 2,
        )
    }

    fn fill(&self, frame: &mut Frame, place: (usize, usize), glyph: &str, style: Style) {
        self.tile(place).positions().for_each(|at| frame.put(at, glyph, style));
    }

    fn pair(&self, frame: &mut Frame, place: (usize, usize), glyphs: [&str; 2], style: Style) {
        for (player, glyph) in Player::BOTH.into_iter().zip(glyphs).rev() {
            frame.put(self.half(place, player), glyph, style);
        }
    }
}

pub(super) fn render(frame: &mut Frame, inside: Rect, scene: &ArenaScene, floor: &Floor) {
    let (arena, tiling) = (scene.run.arena, Tiling::new(inside, floor.size()));
    let node = scene.traces.centre.map(|centre| centre.0).or(scene.selected()).unwrap_or(arena.start());
    let mover = arena.owner(node);
    let shades = paint_ground(frame, &tiling, scene, floor, node);
    let survivor = &scene.run.survivors_at(scene.step).trail;
    let has_trail = scene.traces.plays().next().is_none() && !survivor.is_empty();
    paint_trail(frame, &tiling, scene, floor, if has_trail { survivor } else { &[] }, None);
    for (play, (_, ink)) in scene.traces.plays() {
        paint_trail(frame, &tiling, scene, floor, play, Some(ink).filter(|&ink| ink == Ink::Good));
    }
    for tile in floor.tiles.iter().filter(|tile| matches!(tile.sign, 'A' | 'B')) {
        let (letter, player) = if tile.sign == 'A' { ("A", Player::One) } else { ("B", Player::Two) };
        tiling.pair(frame, tile.place, [letter, "★"], frame.theme.style(Ink::Of(player)));
    }
    let waiting = paint_steps(frame, &tiling, scene, floor, node);
    for player in [mover.opponent(), mover] {
        let Some(place) = floor.place(node, player) else { continue };
        let glyphs = match tiling.tile(place).width {
            1 => [LETTERS[player]; 2],
            _ if floor.place(node, player.opponent()) == Some(place) => ["(", "]"],
            _ => WALKERS[player],
        };
        tiling.pair(frame, place, glyphs, frame.theme.selected(Ink::Of(player), player == mover));
    }
    let name = |player| shorten(&Words(arena).player(player), 12);
    let turn = Words(arena)
        .mover(node)
        .map_or("both have arrived".to_owned(), |_| format!("{} {} to move", WALKERS[mover].concat(), name(mover)));
    let trail = has_trail.then(|| "→ ⇒ a surviving play".to_owned());
    let chosen = scene.selection_in_words().pop().filter(|_| scene.focus.is_some_and(|focus| focus.mv.is_some()));
    frame.footnotes(inside, &[Some(turn), chosen, trail, shades, waiting].into_iter().flatten().collect::<Vec<_>>());
}

/// The work in progress, or else the mover's best values over all plays.
fn front<'a>(scene: &ArenaScene<'a>, mover: Player) -> Option<Front<'a>> {
    let explorer = scene.context.explorer;
    let in_progress = explorer.study().and_then(|study| Front::of(study, explorer.mark().phase, explorer.since()));
    let finished = || {
        let study = scene
            .run
            .study(1, mover, scene.step)
            .filter(|_| explorer.mark().rank > 1 || explorer.mark().phase > Phase::Alternatives)?;
        Some(Front::measuring(study, Measure::Best, scene.step))
    };
    in_progress.or_else(finished).filter(|_| scene.context.page.is_none())
}

/// Returns what the shades mean, if there are any.
fn paint_ground(frame: &mut Frame, tiling: &Tiling, scene: &ArenaScene, floor: &Floor, node: NodeId) -> Option<String> {
    let front = front(scene, scene.run.arena.owner(node));
    let walker = front.as_ref().map_or(scene.run.arena.owner(node), |front| front.study.view.player);
    let nodes: Vec<_> = (0..floor.tiles.len()).map(|index| floor.moved(node, walker, CellId::new(index))).collect();
    let values: Vec<_> = nodes.iter().map(|&node| front.as_ref()?.at(node?)).collect();
    let units = |value: crate::game::Cost| value.units().and_then(|units| usize::try_from(units).ok()).map(real);
    let highest = values.iter().flatten().filter_map(|reached| units(reached.value)).fold(0.0, f64::max);
    let mut is_wall = vec![true; tiling.size.0 * tiling.size.1];
    let faint = frame.theme.style(Ink::Faint);
    for ((tile, reached), there) in floor.tiles.iter().zip(&values).zip(nodes) {
        is_wall[tile.place.1 * tiling.size.0 + tile.place.0] = false;
        let area = tiling.tile(tile.place);
        if let Some(there) = there {
            frame.clickable(area, Target::Node(there));
        }
        if let Some(((front, reached), there)) = front.as_ref().zip(*reached).zip(there) {
            let shade = SHADES[level(units(reached.value).unwrap_or(highest), highest, SHADES.len() - 1)];
            tiling.fill(
                frame,
                tile.place,
                if reached.is_new { "+" } else { shade },
                if reached.is_new { frame.theme.style(Ink::New) } else { frame.theme.style(Ink::Good) },
            );
            let value = front.in_words(there, reached.value);
            if area.height > 1 && width(&value) < area.width.into() {
                frame.ink(area, &value, Ink::Plain);
            }
        }
        let sign = crate::game::text::printable(&tile.sign.to_string());
        let sign = if "abAB.".contains(tile.sign) {
            "·"
        } else if width(&sign) == 1 {
            &sign
        } else {
            "?"
        };
        if reached.is_none() || (sign != "·" && area.width > 1) {
            frame.put(
                Position::new(area.right() - 1, area.bottom() - 1),
                sign,
                if sign == "·" { faint } else { Style::reset() },
            );
        }
    }
    for (index, _) in is_wall.iter().enumerate().filter(|(_, is_wall)| **is_wall) {
        tiling.fill(frame, (index % tiling.size.0, index / tiling.size.0), "█", faint);
    }
    let front = front.filter(|_| values.iter().any(Option::is_some))?;
    // Beside a later rank's values, these would seem to contradict them.
    let rank = front.study.rank;
    let when = if rank < scene.context.explorer.mark().rank { format!(" at rank {rank}") } else { String::new() };
    Some(format!("░▒▓ {}{when}", front.name()))
}

fn paint_trail(
    frame: &mut Frame,
    tiling: &Tiling,
    scene: &ArenaScene,
    floor: &Floor,
    play: &[MoveId],
    ink: Option<Ink>,
) {
    let arena = scene.run.arena;
    let steps = || {
        play.iter().filter_map(|&mv| {
            let (from, step) = (arena.ends(mv).0, Compass::named(arena.label(mv))?);
            Some((floor.place(from, arena.owner(from))?, arena.owner(from), step))
        })
    };
    // Shades all round a thin arrow would hide it.
    for (place, ..) in steps() {
        tiling.pair(frame, place, [" "; 2], Style::reset());
    }
    for (place, walker, step) in steps() {
        frame.put(
            tiling.half(place, walker),
            TRAILS[walker][step as usize],
            frame.theme.style(ink.unwrap_or(Ink::Of(walker))),
        );
    }
}

/// Marks the mover's steps on the tiles that they lead to, and returns what has become of waiting.
fn paint_steps(frame: &mut Frame, tiling: &Tiling, scene: &ArenaScene, floor: &Floor, node: NodeId) -> Option<String> {
    let arena = scene.run.arena;
    let (here, mut waiting) = (floor.place(node, arena.owner(node))?, None);
    for mv in arena.moves(node) {
        let look = scene.look(node, arena.ends(mv).1, mv);
        let Some((step, there)) = Compass::named(arena.label(mv)).and_then(|step| Some((step, step.beyond(here)?)))
        else {
            waiting = (scene.fate(mv) == Fate::Deleted).then(|| "✗ waiting".to_owned());
            continue;
        };
        let arrow = (STEPS[step as usize], if look.ink == Ink::Plain { Ink::Strong } else { look.ink });
        let goal = floor
            .tiles
            .iter()
            .find(|tile| tile.place == there)
            .and_then(|tile| ["A", "B"].into_iter().find(|goal| goal.starts_with(tile.sign)));
        let (glyph, ink) = look.mark.unwrap_or(arrow);
        tiling.pair(
            frame,
            there,
            [glyph, if look.mark.is_some() && glyph != "✗" { arrow.0 } else { goal.unwrap_or(" ") }],
            frame.theme.selected(ink, look.is_selected),
        );
    }
    waiting
}
