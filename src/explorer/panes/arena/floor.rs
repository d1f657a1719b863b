//! A map game as its map: the walkers, the mover's steps, her values, and a trail.

use itertools::Itertools;
use ratatui::layout::{Margin, Position, Rect};
use ratatui::style::Style;
use ratatui::widgets::{Block, BorderType, Widget};

use super::scene::ArenaScene;
use super::tiling::{Place, Tiling};
use super::turns::{self, COLLISION, STEPS, WAIT, Walk};
use crate::draw::Point;
use crate::explain::steps::{Front, Measure, Phase};
use crate::explorer::fill::{NEUTRAL, Share, on, span};
use crate::explorer::frame::{Frame, Target, cells, indented, row, split_rows};
use crate::explorer::graph::{Scene, Sign, Stroke, Wires};
use crate::explorer::theme::Ink;
use crate::game::text::{shorten, width};
use crate::game::words::{Words, bracketed};
use crate::game::{CellId, Compass, Cost, Floor, MoveId, NodeId, Player, Players};
use crate::solve::Fate;
use crate::teach::Pane;

const TRAILS: [(Stroke, &str); Floor::MOST_WALKERS] =
    [(Stroke::Heavy, "━"), (Stroke::Double, "═"), (Stroke::Solid, "─"), (Stroke::Dashed, "╌")];

/// A tile of this width holds `best 99`, with a space on each side.
const NARROWEST_WORDED_TILE: u16 = 10;

struct Painter<'a, 'b> {
    frame: &'a mut Frame<'b>,
    tiling: Tiling,
    scene: &'a ArenaScene<'a>,
    floor: &'a Floor,
    /// Where the walkers stand.
    node: NodeId,
    /// The tiles' numbers. They are written after the trails, because a hidden digit would show a wrong number.
    numbers: Vec<(Rect, String, Style)>,
}

/// Returns the rows that the lines under the map get. They never make the tiles share their cells.
fn height_below(inside: Rect, floor: &Floor) -> u16 {
    let (rows, height) = (floor.size().1, usize::from(inside.height));
    let for_map = if rows + 1 < height { rows + 1 } else { rows.div_ceil(2) };
    cells(turns::wanted_height(floor).min(height.saturating_sub(for_map)).max(usize::from(height > 2)))
}

/// Returns the play that the words under the panes are about, if there is one.
fn discussed_play<'a>(scene: &ArenaScene<'a>, trail: &'a [MoveId], is_mentioned: bool) -> Option<Walk<'a>> {
    let explorer = scene.context.explorer;
    if let Some((moves, _)) = scene.traces.plays().last() {
        // In a match, the play is the moves that have been made so far.
        let is_match = scene.context.page.is_some_and(|page| page.ignores_deletions && page.better.is_empty());
        return Some(Walk { moves, walked: is_match.then_some(moves.len()) });
    }
    if let Some(walked) = explorer.selection().walked {
        return Some(Walk { moves: explorer.play_to_walk(), walked: Some(walked) });
    }
    let is_discussed = is_mentioned || explorer.mark().phase >= Phase::Survivors || scene.context.page.is_some();
    (is_discussed && !trail.is_empty()).then_some(Walk { moves: trail, walked: None })
}

pub(super) fn render(frame: &mut Frame, inside: Rect, scene: &ArenaScene, floor: &Floor) {
    let (arena, words) = (scene.run.arena, Words(scene.run.arena));
    let node = scene.traces.centre.map(|centre| centre.0).or(scene.selected()).unwrap_or(arena.start());
    let (map, below) = split_rows(inside, inside.height - height_below(inside, floor));
    let mut painter =
        Painter { frame, tiling: Tiling::with_axes(map, floor.size()), scene, floor, node, numbers: Vec::new() };
    painter.axes(map);
    let mentioned = scene.context.mentioned_plays().find(|play| !play.is_empty());
    let trail = mentioned.unwrap_or(&scene.run.survivors_at(scene.step).trail);
    let walk = discussed_play(scene, trail, mentioned.is_some());
    let numbers = painter.ground(inside, walk);
    let has_trail = scene.traces.plays().next().is_none() && !trail.is_empty();
    painter.trail(if has_trail { walk.map_or(trail, Walk::made) } else { &[] }, None);
    let mut better = None;
    for (play, (stroke, ink)) in scene.traces.plays() {
        painter.trail(play, (stroke == Stroke::Double).then_some(ink));
        better = better
            .or((stroke == Stroke::Double).then(|| scene.traces.legend.last().map(|name| name.replace('═', "┄"))));
    }
    for (area, text, style) in std::mem::take(&mut painter.numbers) {
        painter.frame.write(area, &text, style);
    }
    painter.goals();
    // While a play is walked, the steps that are not taken would only distract.
    let deletions = if scene.context.explorer.selection().walked.is_some() { Vec::new() } else { painter.steps() };
    painter.walkers();
    walk.inspect(|&walk| painter.waits_and_collisions(walk));

    let (turn, rest) = split_rows(below.inner(Margin::new(1, 0)), 1);
    turns::render_turn(frame, turn, words, floor, node);
    let table = walk.filter(|_| usize::from(rest.height) >= floor.walkers.count());
    let signs = table.map(|walk| turns::render_table(frame, rest, words, floor, walk)).unwrap_or_default();
    let explanation = numbers
        .as_ref()
        .filter(|_| table.is_none())
        .map(|numbers| frame.theme.wrap("", &numbers.explanation, rest.width));
    let explanation = explanation.filter(|lines| lines.len() <= rest.height.into());
    for (index, line) in explanation.iter().flatten().enumerate() {
        frame.ink(row(rest, index), line, Ink::Plain);
    }
    let which = if mentioned.is_some() { "the play named below" } else { "a surviving play" };
    let trail =
        has_trail.then(|| format!("{} {which}", floor.walkers.iter().map(|walker| TRAILS[walker.index()].1).join(" ")));
    let chosen = scene.selection_in_words().pop().filter(|_| scene.focus.is_some_and(|focus| focus.mv.is_some()));
    let numbers = numbers.filter(|_| explanation.is_none()).map(|numbers| numbers.note);
    // The table is new to the reader, and a walk is all about it, so then its signs come first.
    let (first, later) =
        if walk.is_some_and(|walk| walk.walked.is_some()) { (signs, Vec::new()) } else { (Vec::new(), signs) };
    let notes = [
        first,
        numbers.into_iter().chain(chosen).chain(better.flatten()).collect(),
        later,
        deletions,
        trail.into_iter().collect(),
    ];
    frame.footnotes(inside, &notes.concat());
}

/// What the numbers on the tiles are.
struct TileNumbers {
    /// In a few words, for the footer.
    note: String,
    explanation: String,
}

impl TileNumbers {
    fn of(front: &Front, floor: &Floor) -> Self {
        let (name, me) = (front.name(), shorten(&front.study.me(), 12));
        let others = match floor.walkers {
            _ if front.study.rank > 1 => " in the surviving plays",
            Players::ONE => "",
            _ => ", with the others where they stand",
        };
        let explanation = match front.measure {
            Measure::Best | Measure::Worst => {
                format!("Each number is {name} from that tile{others}. It is not the price of a step.")
            }
            Measure::Value => {
                format!("Each number is the lowest value in the attractor with {me} on that tile. It is not a price.")
            }
            Measure::Layer => format!("Each W is the attractor's first layer that has {me} on that tile."),
        };
        Self { note: format!("numbers: {name} from each tile"), explanation }
    }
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

    /// Returns what the tiles' numbers and shades mean, if there are any.
    fn ground(&mut self, inside: Rect, walk: Option<Walk>) -> Option<TileNumbers> {
        let (floor, mover, theme) = (self.floor, self.scene.run.arena.owner(self.node), self.frame.theme);
        // Beside a play's costs, a bare number on a tile would be taken for one of them.
        let has_room_for_words = self.tiling.tile((0, 0)).width >= NARROWEST_WORDED_TILE;
        let is_clear = walk.is_none_or(|walk| walk.walked.is_none() && has_room_for_words)
            || self.scene.context.explorer.subject() != Pane::Arena;
        let front = Self::front(self.scene, mover).filter(|_| is_clear);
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
        // A word before each number keeps it from looking like a price, if the tiles have room for that.
        let word = front.as_ref().zip(ends).and_then(|(front, ends)| {
            let word = front.measure.word()?;
            let needed = word.len() + " +".len() + theme.width(&front.in_words(None, ends[1]));
            (needed < self.tiling.tile((0, 0)).width.into()).then(|| format!("{word} "))
        });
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
                let text = format!("{new}{}{value}", word.as_deref().unwrap_or_default());
                let fits = width(&text) < area.width.into() && (area.height > 1 || theme.fills());
                let style =
                    share.filter(|_| theme.fills()).map_or(theme.style(Ink::Strong), |share| theme.valued(share));
                self.numbers.push((area, if fits { text } else { new.to_owned() }, style));
            }
        }
        let (front, ends) = front.zip(ends)?;
        self.frame.scale(inside, &ends.map(|end| front.in_words(None, end)));
        Some(TileNumbers::of(&front, floor))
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
                    marks.push((from, WAIT));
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

    /// Marks the mover's steps on the tiles that they lead to, and returns notes on those that are deleted.
    fn steps(&mut self) -> Vec<String> {
        let (arena, node) = (self.scene.run.arena, self.node);
        let Some(here) = self.floor.place(node, arena.owner(node)) else { return Vec::new() };
        let (mover, mut notes) = (shorten(&Words(arena).player(arena.owner(node)), 12), Vec::new());
        for mv in arena.moves(node) {
            let look = self.scene.look(node, arena.ends(mv).1, mv);
            let step = Compass::named(arena.label(mv)).and_then(|step| Some((step, step.beyond(here)?)));
            let Some((step, there)) = step else {
                notes.extend((self.scene.fate(mv) == Fate::Deleted).then(|| format!("{mover}'s wait here is deleted")));
                continue;
            };
            let (at, block) = (position(self.tiling.lane(there, arena.owner(node))), self.tiling.block(there));
            let is_goal =
                self.floor.tiles.iter().any(|tile| tile.place == there && self.whose_goal(tile.sign).is_some());
            let area =
                if is_goal { Rect { height: 1, ..block } } else { Rect::new(at.x, at.y, block.right() - at.x, 1) };
            match look.mark {
                Some((sign, _)) => {
                    let meaning = match sign {
                        Sign::Deleted => "deleted",
                        Sign::Sometimes => "deleted in some plays",
                        Sign::Pinned => "pinned",
                    };
                    notes.push(format!("{} {mover}'s step is {meaning}", sign.glyph()));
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
        notes.into_iter().unique().collect()
    }

    /// Marks the tiles on which a walker waits or collides. These come last, because a walker may stand there too.
    fn waits_and_collisions(&mut self, walk: Walk) {
        let (arena, floor, theme) = (self.scene.run.arena, self.floor, self.frame.theme);
        let origin = |mv: MoveId| {
            let (node, walker) = (arena.ends(mv).0, arena.owner(arena.ends(mv).0));
            Some((floor.place(node, walker)?, walker))
        };
        let step = |mv: MoveId| Compass::named(arena.label(mv));
        let waits = walk.made().iter().filter(|&&mv| step(mv).is_none()).filter_map(|&mv| origin(mv)).counts();
        for ((place, walker), count) in waits.into_iter().sorted() {
            let tile = self.tiling.tile(place);
            let times = if count > 1 { format!("×{count}") } else { String::new() };
            let texts = [format!("waits {times}").trim_end().to_owned(), format!("{WAIT}{times}")];
            if let Some(text) = texts.iter().find(|text| tile.height > 2 && theme.width(text) <= tile.width.into()) {
                self.frame.write(row(tile, usize::from(tile.height) - 1), text, theme.block(Ink::Of(walker)));
            }
        }
        for (index, &mv) in walk.made().iter().enumerate().filter(|&(_, &mv)| Words(arena).is_collision(floor, mv)) {
            let Some(tile) = origin(mv).and_then(|(here, _)| Some(self.tiling.tile(step(mv)?.beyond(here)?))) else {
                continue;
            };
            let is_now = walk.walked == Some(index + 1) && usize::from(tile.width) > "collision!".len();
            let text = if is_now { "collision!" } else { COLLISION };
            // In a tile of one cell, the sign would hide the walkers.
            if tile.area() > 1 {
                let from_left = usize::from(tile.width - u16::from(tile.width > 4)) - text.len();
                self.frame.write(indented(row(tile, 0), from_left), text, theme.block(Ink::Bad));
            }
        }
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
