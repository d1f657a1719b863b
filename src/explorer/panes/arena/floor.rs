//! A map game as its map: the walkers, the mover's steps, her values, and a trail.

use itertools::Itertools;
use ratatui::layout::{Position, Rect};
use ratatui::style::Style;
use ratatui::widgets::{Block, BorderType, Widget};

use super::scene::ArenaScene;
use super::tiling::{Place, Tiling};
use crate::draw::Point;
use crate::explain::steps::{Front, Measure, Phase};
use crate::explorer::fill::{NEUTRAL, Share, on, span};
use crate::explorer::frame::{Frame, Target, cells, indented, row};
use crate::explorer::graph::{Scene, Sign, Stroke, Wires};
use crate::explorer::theme::Ink;
use crate::game::text::{shorten, width};
use crate::game::words::{Words, bracketed};
use crate::game::{CellId, Compass, Cost, Floor, MoveId, NodeId, Player, Players};
use crate::solve::Fate;

/// In the order of [`Compass::ALL`].
const STEPS: [&str; 4] = ["▲", "▶", "▼", "◀"];
const TRAILS: [(Stroke, &str); Floor::MOST_WALKERS] =
    [(Stroke::Heavy, "━"), (Stroke::Double, "═"), (Stroke::Solid, "─"), (Stroke::Dashed, "╌")];

struct Painter<'a, 'b> {
    frame: &'a mut Frame<'b>,
    tiling: Tiling,
    scene: &'a ArenaScene<'a>,
    floor: &'a Floor,
    /// Where the walkers stand.
    node: NodeId,
}

pub(super) fn render(frame: &mut Frame, inside: Rect, scene: &ArenaScene, floor: &Floor) {
    let arena = scene.run.arena;
    let node = scene.traces.centre.map(|centre| centre.0).or(scene.selected()).unwrap_or(arena.start());
    let mut painter = Painter { frame, tiling: Tiling::with_axes(inside, floor.size()), scene, floor, node };
    painter.axes(inside);
    let shades = painter.ground(inside);
    let mentioned = scene.context.mentioned_plays().find(|play| !play.is_empty());
    let survivor = mentioned.unwrap_or(&scene.run.survivors_at(scene.step).trail);
    let has_trail = scene.traces.plays().next().is_none() && !survivor.is_empty();
    painter.trail(if has_trail { survivor } else { &[] }, None);
    let mut better = None;
    for (play, (stroke, ink)) in scene.traces.plays() {
        painter.trail(play, (stroke == Stroke::Double).then_some(ink));
        better = better
            .or((stroke == Stroke::Double).then(|| scene.traces.legend.last().map(|name| name.replace('═', "┄"))));
    }
    painter.goals();
    let waiting = painter.steps();
    painter.walkers();
    let turn = Words(arena)
        .mover(node)
        .map_or(format!("{} have arrived", if floor.walkers == Players::TWO { "both" } else { "all" }), |mover| {
            format!("{} {} to move", letter(mover), shorten(&Words(arena).player(mover), 12))
        });
    let which = if mentioned.is_some() { "the play named below" } else { "a surviving play" };
    let trail =
        has_trail.then(|| format!("{} {which}", floor.walkers.iter().map(|walker| TRAILS[walker.index()].1).join(" ")));
    let chosen = scene.selection_in_words().pop().filter(|_| scene.focus.is_some_and(|focus| focus.mv.is_some()));
    let notes = [Some(turn), shades, chosen, better.flatten(), trail, waiting, Words(arena).collision_rule()];
    frame.footnotes(inside, &notes.into_iter().flatten().collect_vec());
}

fn letter(walker: Player) -> String {
    bracketed(&Floor::start_sign(walker).to_string(), Some(walker))
}

fn position(point: Point) -> Position {
    Position::new(cells(point.x), cells(point.y))
}

impl Painter<'_, '_> {
    fn whose_goal(&self, sign: char) -> Option<Player> {
        self.floor.walkers.iter().find(|&walker| Floor::goal_sign(walker) == sign)
    }

    /// The work in progress, or else the mover's best cases at the rank on show.
    fn front<'s>(scene: &ArenaScene<'s>, mover: Player) -> Option<Front<'s>> {
        let (explorer, mark) = (scene.context.explorer, scene.context.explorer.mark());
        let in_progress = explorer.study().and_then(|study| Front::of(study, mark.phase, explorer.since()));
        let finished = || {
            let study = scene.run.study(mark.rank, mover, scene.step).filter(|_| mark.phase > Phase::Alternatives)?;
            Some(Front::measuring(study, Measure::Best, scene.step))
        };
        in_progress.or_else(finished).filter(|_| scene.context.page.is_none())
    }

    /// Numbers the columns and the rows, where the tiling has left room for that.
    fn axes(&mut self, inside: Rect) {
        let (area, (columns, rows)) = (self.tiling.area, self.floor.size());
        if area.y == inside.y || area.x < inside.x + Tiling::AXIS_WIDTH || usize::from(area.height) < rows {
            return;
        }
        let mut free_from = area.x;
        for column in 0..columns {
            let (tile, text) = (self.tiling.tile((column, 0)), column.to_string());
            let x = tile.x + (tile.width - 1) / 2;
            if x >= free_from && x + cells(text.len()) <= inside.right() {
                self.frame.ink(Rect::new(x, area.y - 1, cells(text.len()), 1), &text, Ink::Faint);
                free_from = x + cells(text.len()) + 1;
            }
        }
        for row in 0..rows {
            let tile = self.tiling.tile((0, row));
            let label =
                Rect::new(area.x - Tiling::AXIS_WIDTH, tile.y + (tile.height - 1) / 2, Tiling::AXIS_WIDTH - 1, 1);
            self.frame.ink_right(label, &row.to_string(), Ink::Faint);
        }
    }

    /// Returns what the shades mean, if there are any.
    fn ground(&mut self, inside: Rect) -> Option<String> {
        let (floor, mover, theme) = (self.floor, self.scene.run.arena.owner(self.node), self.frame.theme);
        let front = Self::front(self.scene, mover);
        let walker = front.as_ref().map_or(mover, |front| front.study.view.player);
        let nodes =
            (0..floor.tiles.len()).map(|index| floor.moved(self.node, walker, CellId::new(index))).collect_vec();
        // After rank 1 hardly a node survives with the others held still, so a tile shows the best of all that do.
        let values = match &front {
            Some(front) if front.study.rank > 1 => {
                front.by_group(nodes.len(), |node| floor.stances[node].cell(walker).map(CellId::index))
            }
            _ => nodes.iter().map(|&node| front.as_ref()?.at(node?)).collect(),
        };
        let ends = span(values.iter().flatten().map(|reached| reached.value));
        if !theme.fills() {
            // A floor can be far larger than its tiles are many, so the walls are what the tiles leave of the pane.
            self.tiling.area.positions().for_each(|at| self.frame.put(at, "█", theme.style(Ink::Faint)));
        }
        for ((tile, reached), there) in floor.tiles.iter().zip(&values).zip(nodes) {
            let (area, half) = (self.tiling.tile(tile.place), self.tiling.half(tile.place).filter(|_| theme.fills()));
            self.frame.targets.extend(there.map(|there| (area, Target::Node(there))));
            let share = reached.map(|reached| Share::between(reached.value, ends.unwrap_or([Cost::ZERO; 2])));
            let bare = if theme.fills() { on(NEUTRAL) } else { Style::reset() };
            match (half, share) {
                (Some(is_lower), _) => {
                    self.frame.tint(area.as_position(), is_lower, share.map_or(NEUTRAL, |share| share.colour(theme)));
                    continue;
                }
                (None, Some(share)) => self.frame.fill(area, share),
                (None, None) => area.positions().for_each(|at| self.frame.put(at, " ", bare)),
            }
            let is_plain = tile.sign == '.' || self.whose_goal(tile.sign.to_ascii_uppercase()).is_some();
            // A sign must not run into the next tile's number. In a low tile, a trail may take the bottom row.
            let corner = if area.height > 3 {
                Rect::new(area.right() - 1, area.bottom() - 1, 1, 1)
            } else {
                Rect::new(area.right() - 1 - u16::from(area.width > 5), area.y, 1, 1)
            };
            if share.is_none() || (!is_plain && area.width > 1) {
                let (sign, ink) = if is_plain { ('·', Ink::Faint) } else { (tile.sign, Ink::Plain) };
                self.frame.write_over(corner, &sign.to_string(), ink);
            }
            if let Some((front, reached)) = front.as_ref().zip(*reached) {
                let (new, value) = (if reached.is_new { "+" } else { "" }, front.in_words(None, reached.value));
                let text = format!("{new}{value}");
                let fits = width(&text) < area.width.into() && (area.height > 1 || theme.fills());
                self.frame.write_over(area, if fits { &text } else { new }, Ink::Strong);
            }
        }
        let (front, ends) = front.zip(ends)?;
        self.frame.scale(inside, &ends.map(|end| front.in_words(None, end)));
        Some(format!("{} at rank {}", front.name(), front.study.rank))
    }

    /// Each walker's way as one line, in her own ink and stroke unless `ink` marks it as another play's.
    fn trail(&mut self, play: &[MoveId], ink: Option<Ink>) {
        let arena = self.scene.run.arena;
        for walker in self.floor.walkers.iter().rev() {
            let (mut wires, mut marks, theme) = (Wires::new(), Vec::new(), self.frame.theme);
            for &mv in play.iter().filter(|&&mv| arena.owner(arena.ends(mv).0) == walker) {
                let Some(here) = self.floor.place(arena.ends(mv).0, walker) else { continue };
                let from = self.tiling.lane(here, walker);
                let step = Compass::named(arena.label(mv)).and_then(|step| Some((step, step.beyond(here)?)));
                let Some((step, there)) = step else {
                    marks.push((from, "•"));
                    continue;
                };
                let to = self.tiling.lane(there, walker);
                wires.add(&[from, to], if ink.is_some() { Stroke::Dotted } else { TRAILS[walker.index()].0 }, ());
                let middle = Point { x: from.x.midpoint(to.x), y: from.y.midpoint(to.y) };
                marks.extend(
                    (from.x.abs_diff(to.x) > 3 || from.y.abs_diff(to.y) > 2).then_some((middle, STEPS[step as usize])),
                );
            }
            let ink = ink.unwrap_or(Ink::Of(walker));
            let style = if theme.fills() { theme.block(ink) } else { theme.style(ink) };
            for (cell, glyph) in wires.cells().map(|(cell, glyph, ())| (cell, glyph)).chain(marks) {
                self.frame.put(position(cell), glyph, style);
            }
        }
    }

    /// Fills a block, and writes the first of these that fits in its middle.
    fn label(&mut self, block: Rect, texts: &[String], style: Style) {
        block.positions().for_each(|at| self.frame.put(at, " ", style));
        if let Some(text) = texts.iter().find(|text| self.frame.width(text) <= block.width.into()) {
            let middle = row(block, usize::from(block.height - 1) / 2);
            self.frame.write(indented(middle, (usize::from(block.width) - self.frame.width(text)) / 2), text, style);
        }
    }

    fn goals(&mut self) {
        for tile in &self.floor.tiles {
            let Some(player) = self.whose_goal(tile.sign) else { continue };
            let (block, theme) = (self.tiling.block(tile.place), self.frame.theme);
            let style = theme.on_card(Ink::Of(player));
            self.label(block, &[format!("★ {} ★", tile.sign), format!("{}★", tile.sign), tile.sign.to_string()], style);
            if block.height > 2 && block.width > 6 {
                Block::bordered().border_type(BorderType::Thick).render(block, self.frame.buffer);
            }
        }
    }

    /// Marks the mover's steps on the tiles that they lead to, and returns what has become of waiting.
    fn steps(&mut self) -> Option<String> {
        let (arena, node) = (self.scene.run.arena, self.node);
        let (here, mut waiting) = (self.floor.place(node, arena.owner(node))?, None);
        for mv in arena.moves(node) {
            let look = self.scene.look(node, arena.ends(mv).1, mv);
            let step = Compass::named(arena.label(mv)).and_then(|step| Some((step, step.beyond(here)?)));
            let Some((step, there)) = step else {
                waiting = (self.scene.fate(mv) == Fate::Deleted)
                    .then(|| format!("{} waiting here is deleted", letter(arena.owner(node))));
                continue;
            };
            let (at, block) = (position(self.tiling.lane(there, arena.owner(node))), self.tiling.block(there));
            let is_goal =
                self.floor.tiles.iter().any(|tile| tile.place == there && self.whose_goal(tile.sign).is_some());
            let area =
                if is_goal { Rect { height: 1, ..block } } else { Rect::new(at.x, at.y, block.right() - at.x, 1) };
            match look.mark {
                Some((sign, _)) => {
                    let text =
                        [sign.glyph(), if sign == Sign::Deleted || area.width < 2 { "" } else { STEPS[step as usize] }];
                    self.frame.write(
                        area,
                        &text.concat(),
                        self.frame.theme.block(if look.is_selected { Ink::New } else { Ink::Bad }),
                    );
                }
                None if look.is_selected => {
                    self.frame.put(area.as_position(), STEPS[step as usize], self.frame.theme.block(Ink::New));
                }
                None => self.frame.write_over(area, STEPS[step as usize], Ink::Strong),
            }
        }
        waiting
    }

    /// Those on one tile share its block.
    fn walkers(&mut self) {
        let place = |walker| -> Option<Place> { self.floor.place(self.node, walker) };
        let standing = self.floor.walkers.iter().filter_map(|walker| Some((place(walker)?, walker))).into_group_map();
        for (place, walkers) in standing.into_iter().sorted() {
            let block = self.tiling.block(place);
            let own = (block.width / cells(walkers.len())).max(1);
            for (&walker, index) in walkers.iter().zip(0..) {
                let name = bracketed(&Words(self.scene.run.arena).player(walker), Some(walker));
                let part = Rect { x: block.x + (index * own).min(block.width - 1), width: own, ..block };
                let texts = [name, letter(walker), Floor::start_sign(walker).to_string()];
                self.label(part, &texts, self.frame.theme.block(Ink::Of(walker)));
            }
        }
    }
}
