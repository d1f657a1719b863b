//! The Product pane: the graph of utility and then the product as they grow, with the attractor.

mod browsed;
mod drawing;
mod graph;
mod layers;
mod picture;
mod scene;
mod window;

use itertools::Itertools;
use ratatui::layout::{Margin, Rect};

use self::browsed::BrowsedScene;
use self::drawing::Drawing;
pub(super) use self::picture::picture;
use self::scene::ProductScene;
use super::arena::render_whole;
use super::context::PaneContext;
use crate::explain::steps::{Front, Measure, Phase, StudyAtStep};
use crate::explorer::frame::{Frame, WholeView};
use crate::explorer::open::Explorer;
use crate::explorer::theme::Ink;
use crate::game::text::shorten;
use crate::game::words::bracketed;
use crate::game::{Floor, Player};
use crate::teach::Pane;

/// Returns the titles that the pane could have, the fullest first.
fn titles(explorer: &Explorer) -> Vec<String> {
    let (study, whose) = (explorer.study(), shorten(&explorer.game.about().player(explorer.player()), 12));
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
    let bound = study.filter(|_| explorer.mark().phase == Phase::Attractor).and_then(|study| {
        // A node joins the growing attractor at the value K, so K would answer an open question.
        let growing = || shown?.current_bound().filter(|_| explorer.playhead.asking.is_none());
        Some(format!(" · K = {}", study.words.regret(study.attempt().map(|attempt| attempt.bound).or_else(growing)?)))
    });
    let bound = bound.unwrap_or_default();
    let plain = format!("Product · {whose}{bound}");
    let is_chart = explorer.sight.product_is_whole == Some(true);
    let full = [bound.as_str(), ""].map(|bound| format!("Product · {whose}{parts}{bound}"));
    full.into_iter().filter(|_| !is_chart).chain([plain]).collect()
}

/// Returns whether a pane with this area can show all that there is of the product.
pub(super) fn fits(context: PaneContext, area: Rect) -> bool {
    let (explorer, room) = (context.explorer, area.inner(Margin::new(1, 1)).as_size());
    let Some(study) = explorer.study().filter(|_| explorer.sight.product_is_whole != Some(true)) else { return true };
    match (study.product(), &explorer.browsed) {
        (Some(shown), _) => Drawing::new(&ProductScene::new(context, study, shown), explorer.theme, room).fits(),
        (None, Some(browsed)) => Drawing::new(&BrowsedScene { explorer, study, browsed }, explorer.theme, room).fits(),
        (None, None) => true,
    }
}

pub(super) fn render(frame: &mut Frame, context: PaneContext, area: Rect) {
    let (explorer, titles) = (context.explorer, titles(context.explorer));
    let title = titles.iter().find_or_last(|title| frame.width(title) + 4 <= area.width.into());
    let inside = frame.border(area, title.map_or("", String::as_str), context.has_focus(Pane::Product));
    let (study, is_whole) = (explorer.study(), explorer.sight.product_is_whole == Some(true));
    let letters = walkers_letters(explorer);
    match (study, study.and_then(StudyAtStep::product), &explorer.browsed) {
        (Some(study), Some(shown), _) if is_whole => {
            frame.wholes.push((Pane::Product, WholeView::Layers));
            layers::render(frame, inside, &ProductScene::new(context, study, shown));
        }
        (Some(study), Some(shown), _) => {
            let scene = ProductScene::new(context, study, shown);
            let drawn = Drawing::new(&scene, frame.theme, inside.as_size()).paint(frame, inside);
            frame.footnotes(inside, &scene.legend(&drawn.nodes, drawn.legend.into_iter().chain(letters).collect()));
        }
        // A sweep stands for the product that is not built.
        (Some(study), _, Some(_)) if is_whole => {
            render_whole(
                frame,
                context,
                Pane::Product,
                inside,
                Some(Front::measuring(study, Measure::Worst, explorer.since())),
            );
        }
        (Some(study), _, Some(browsed)) => {
            let scene = BrowsedScene { explorer, study, browsed };
            Drawing::new(&scene, frame.theme, inside.as_size()).paint(frame, inside);
            frame.footnotes(inside, &scene.legend().into_iter().chain(letters).collect_vec());
        }
        (study, ..) => frame.paragraphs(inside, &waiting(explorer, study), Ink::Faint),
    }
}

/// On a map, says whose letters stand on the nodes' pictures.
fn walkers_letters(explorer: &Explorer) -> Option<String> {
    let floor = explorer.run.arena()?.arena.geometry.floor()?;
    let whose =
        |walker| format!("{} is {}", Floor::start_sign(walker), shorten(&explorer.game.about().player(walker), 10));
    Some(floor.walkers.iter().map(whose).join(", "))
}

fn waiting(explorer: &Explorer, study: Option<StudyAtStep<'_>>) -> Vec<String> {
    let whose = explorer.game.about().player(explorer.player());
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
            let about = explorer.game.about();
            // A map marks its goals with letters, and not with numbered stars.
            let is_map = explorer.run.arena().is_some_and(|run| run.arena.geometry.floor().is_some());
            let has_own_targets = explorer.drawings.has_own_targets && !is_map;
            let mark = |(player, letter): (Player, char)| {
                format!("{} {} chooses", bracketed(&letter.to_string(), Some(player)), about.player(player))
            };
            vec![
                about.players().iter().zip('A'..).map(mark).collect::<Vec<_>>().join("   "),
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
