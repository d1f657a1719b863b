//! Draws the small pictures in the Timeline pane. There is one submodule for each kind of game.
//!
//! The solver works in passes, called *ranks*. Each rank finds every player's regret, and then deletes the worse
//! strategies. Each picture shows the game that remains after one rank.

mod arena;
mod map;
mod matrix;

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};

use crate::explorer::frame::Frame;
use crate::explorer::open::Explorer;
use crate::explorer::theme::Ink;
use crate::game::text::shorten;
use crate::game::{Game, Player};

/// Draws the picture of a rank. The solver must already have finished that rank.
pub(super) fn render(frame: &mut Frame, area: Rect, explorer: &Explorer, rank: usize) {
    // Drawing a picture is slow, because it reads the whole game. So the picture is cached, and then copied to the
    // screen.
    let picture = explorer.drawing_cache.thumbnails.get((rank, area.as_size(), frame.theme), || {
        let mut buffer = Buffer::empty(area.as_size().into());
        paint(&mut Frame::new(&mut buffer, frame.theme), area.as_size().into(), explorer, rank);
        buffer
    });
    for at in picture.area.positions() {
        frame.buffer[Position::new(area.x + at.x, area.y + at.y)].clone_from(&picture[at]);
    }
}

fn paint(frame: &mut Frame, area: Rect, explorer: &Explorer, rank: usize) {
    if let Some(run) = explorer.run.matrix() {
        return matrix::paint(frame, area, run, rank);
    }
    let Some((run, drawings)) = explorer.run.arena().zip(explorer.arena_drawings(false)) else { return };
    let statuses_after = |rank| Some(&*run.survivors_at(run.survivors_step(rank)?).statuses);
    match (statuses_after(rank).filter(|statuses| statuses.counts.is_some()), run.arena.geometry.tile_map()) {
        (None, _) => frame.paragraphs(area, &["There are too many plays to draw.".to_owned()], Ink::Faint),
        (Some(statuses), Some(map)) => map::paint(frame, area, run.arena, map, statuses),
        (Some(statuses), None) => {
            let before = statuses_after(rank.saturating_sub(1)).unwrap_or(statuses);
            arena::paint(frame, area, run.arena, &drawings, [before, statuses]);
        }
    }
}

/// Returns the footer notes that explain how to read this game's pictures.
pub(super) fn legend(game: &Game) -> Vec<String> {
    let name = |player| shorten(&game.info().player_name(player), 12);
    match game {
        Game::Arena(arena) if arena.geometry.tile_map().is_some() => {
            vec!["lines: where each walker may still go".to_owned()]
        }
        Game::Arena(_) => vec!["each picture shows what survives".to_owned()],
        Game::Matrix(matrix) => {
            let sides = || format!("rows: {}, columns: {}", name(Player::ONE), name(Player::TWO));
            std::iter::once("■ survives".to_owned()).chain(matrix::is_table(matrix).then(sides)).collect()
        }
    }
}
