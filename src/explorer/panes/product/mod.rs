//! The Product pane. To find one player's regret, the solver builds a graph, and this pane shows how that graph grows.
//!
//! The pane shows three things, one after another:
//!
//! 1. The *graph of utility*. Each of its nodes is a node of the game together with the amount paid so far.
//! 2. The *product*. Its nodes also record the least that the player could have paid by choosing differently.
//! 3. The *attractor*. For a limit K, this is the set of nodes from which the player can keep the regret at K or less.

mod bar_chart;
mod browsed;
mod drawing;
mod graph;
mod picture;
mod scene;
mod visible_part;

use itertools::Itertools;
use ratatui::layout::{Margin, Rect};

use self::browsed::BrowsedScene;
use self::drawing::ProductDrawer;
pub(super) use self::picture::picture;
use self::scene::ProductScene;
use super::arena::render_whole;
use super::context::PaneContext;
use crate::explain::steps::{OverlayKind, Phase, StudyAtStep, ValueOverlay};
use crate::explorer::frame::{Frame, WholeView};
use crate::explorer::open::Explorer;
use crate::explorer::theme::Ink;
use crate::game::display::bracketed;
use crate::game::text::shorten;
use crate::game::{Player, TileMap};
use crate::teach::Pane;

/// Returns the possible titles of the pane, with the longest first.
fn titles(explorer: &Explorer) -> Vec<String> {
    let (study, whose) = (explorer.study(), shorten(&explorer.game.info().player_name(explorer.player()), 12));
    let shown = study.and_then(StudyAtStep::product);
    if shown.is_none() && explorer.browsed.is_none() {
        return vec!["Product".to_owned()];
    }
    let alternative = shown.is_none_or(|shown| !shown.is_utility()).then_some("best alternative");
    let parts = if study.is_some_and(|study| study.words.is_map()) {
        alternative.map(|alternative| format!(" · alt is the {alternative}")).unwrap_or_default()
    } else {
        format!("'s ({})", ["node", explorer.game.sense().past_verb()].into_iter().chain(alternative).join(", "))
    };
    let bound = study.filter(|_| explorer.phase_id().phase == Phase::Attractor).and_then(|study| {
        // The attractor grows one node at a time, and K is the highest value of a node in it. A quiz may be asking the
        // user about the node that joins next. That node's value can equal K, so hide K while a question is open.
        let growing = || shown?.current_bound().filter(|_| explorer.playhead.open_question.is_none());
        Some(format!(" · K = {}", study.words.regret(study.attempt().map(|attempt| attempt.bound).or_else(growing)?)))
    });
    let bound = bound.unwrap_or_default();
    let plain = format!("Product · {whose}{bound}");
    let is_chart = explorer.view_settings.product_is_whole == Some(true);
    let full = [bound.as_str(), ""].map(|bound| format!("Product · {whose}{parts}{bound}"));
    full.into_iter().filter(|_| !is_chart).chain([plain]).collect()
}

/// Returns whether a pane with this area can show the whole product. Also returns true if there is no graph to draw.
pub(super) fn fits(context: PaneContext, area: Rect) -> bool {
    let (explorer, room) = (context.explorer, area.inner(Margin::new(1, 1)).as_size());
    let Some(study) = explorer.study().filter(|_| explorer.view_settings.product_is_whole != Some(true)) else {
        return true;
    };
    match (study.product(), &explorer.browsed) {
        (Some(shown), _) => ProductDrawer::new(&ProductScene::new(context, study, shown), explorer.theme, room).fits(),
        (None, Some(browsed)) => {
            ProductDrawer::new(&BrowsedScene { explorer, study, browsed }, explorer.theme, room).fits()
        }
        (None, None) => true,
    }
}

pub(super) fn render(frame: &mut Frame, context: PaneContext, area: Rect) {
    let (explorer, titles) = (context.explorer, titles(context.explorer));
    let title = titles.iter().find_or_last(|title| frame.width(title) + 4 <= area.width.into());
    let inside = frame.border(area, title.map_or("", String::as_str), context.has_focus(Pane::Product));
    let (study, is_whole) = (explorer.study(), explorer.view_settings.product_is_whole == Some(true));
    let letters = walkers_letters(explorer);
    match (study, study.and_then(StudyAtStep::product), &explorer.browsed) {
        (Some(study), Some(shown), _) if is_whole => {
            frame.whole_views.push((Pane::Product, WholeView::Layers));
            bar_chart::render(frame, inside, &ProductScene::new(context, study, shown));
        }
        (Some(study), Some(shown), _) => {
            let scene = ProductScene::new(context, study, shown);
            let drawn = ProductDrawer::new(&scene, frame.theme, inside.as_size()).paint(frame, inside);
            frame.footer_notes(inside, &scene.legend(&drawn.nodes, drawn.legend.into_iter().chain(letters).collect()));
        }
        // In this case, the user wants to see the whole product, but the solver has not built it, because it is too
        // large. So show the game's own graph instead. Each node shows the most that the player may have to pay from
        // there.
        (Some(study), _, Some(_)) if is_whole => {
            render_whole(
                frame,
                context,
                Pane::Product,
                inside,
                Some(ValueOverlay::new(study, OverlayKind::Worst, explorer.new_since())),
            );
        }
        (Some(study), _, Some(browsed)) => {
            let scene = BrowsedScene { explorer, study, browsed };
            ProductDrawer::new(&scene, frame.theme, inside.as_size()).paint(frame, inside);
            frame.footer_notes(inside, &scene.legend().into_iter().chain(letters).collect_vec());
        }
        (study, ..) => frame.paragraphs(inside, &placeholder_text(explorer, study), Ink::Faint),
    }
}

/// Returns a footer note such as "a is Ann, b is Bob", or `None` if the game is not played on a map of tiles.
///
/// In a game on a map, the pane draws each node with a small copy of the map. The players who walk on it appear as
/// letters, and the note explains those letters.
fn walkers_letters(explorer: &Explorer) -> Option<String> {
    let map = explorer.run.arena()?.arena.geometry.tile_map()?;
    let whose = |walker| {
        format!("{} is {}", TileMap::start_sign(walker), shorten(&explorer.game.info().player_name(walker), 10))
    };
    Some(map.walkers.iter().map(whose).join(", "))
}

/// Returns the paragraphs to show while the pane has no product to draw.
fn placeholder_text(explorer: &Explorer, study: Option<StudyAtStep<'_>>) -> Vec<String> {
    let whose = explorer.game.info().player_name(explorer.player());
    match study {
        Some(study) if study.regret().is_some() => {
            vec![format!("{whose} cannot guarantee reaching a target, so the regret is ∞ and no product is needed.")]
        }
        Some(_) => vec!["A second graph, the product, will be drawn here later.".to_owned()],
        None if explorer.run.arena().is_some_and(|run| run.is_on_demand(explorer.shown_step())) => {
            vec![
                "This rank has too many plays, so no product is built. Press w to see the play with the worst regret."
                    .to_owned(),
            ]
        }
        None => {
            let info = explorer.game.info();
            // The legend below may explain the mark `★1`, which a drawing of a graph puts on a node that is a target of
            // the first player only. A map of tiles marks such targets with letters instead, so its legend leaves `★1`
            // out.
            let is_map = explorer.run.arena().is_some_and(|run| run.arena.geometry.tile_map().is_some());
            let has_own_targets = explorer.drawing_cache.has_own_targets && !is_map;
            let mark = |(player, letter): (Player, char)| {
                format!("{} {} chooses", bracketed(&letter.to_string(), Some(player)), info.player_name(player))
            };
            vec![
                info.players().iter().zip('A'..).map(mark).collect::<Vec<_>>().join("   "),
                format!(
                    " »  start   ★ target{}",
                    if has_own_targets { " (★1 is only the first player's)" } else { "" }
                ),
                String::new(),
                "Press n to begin.".to_owned(),
            ]
        }
    }
}
