//! The Product pane: the graph of utility and then the product as they grow, with the attractor's layers.

mod browsed;
mod built;
mod outline;
mod scene;

use ratatui::layout::Rect;

use self::scene::ProductScene;
use super::arena::render_whole;
use super::context::PaneContext;
use crate::explain::arena::front::{Front, Measure};
use crate::explain::arena::study::StudyAtStep;
use crate::explain::lesson::Pane;
use crate::game::Player;
use crate::game::text::shorten;
use crate::tui::explorer::open_game::Explorer;
use crate::tui::explorer::rows::{Rows, value_rows};
use crate::tui::frame::Frame;
use crate::tui::theme::Ink;

pub(super) fn render(frame: &mut Frame, context: PaneContext, area: Rect) {
    let explorer = context.explorer;
    let so_far = explorer.game.sense().choose("paid", "got");
    let whose = shorten(&explorer.game.about().player(explorer.player()), 12);
    let titles = match value_rows(explorer) {
        Rows::Product(shown, _) if shown.is_utility() => {
            [format!("Product · first the graph of utility (node, {so_far})"), format!("Product · (node, {so_far})")]
        }
        Rows::Stage(_) if explorer.browsed.is_none() => ["Product", "Product"].map(String::from),
        _ => [format!("Product · {whose}'s (node, {so_far}, alternative)"), format!("Product · {whose}")],
    };
    let title = &titles[usize::from(frame.width(&titles[0]) + 4 > area.width.into())];
    let inside = frame.border(area, title, context.has_focus(Pane::Product));
    match (explorer.study(), value_rows(explorer), &explorer.browsed) {
        (Some(study), Rows::Product(shown, _), _) => {
            built::render(frame, inside, &ProductScene::new(explorer, study, shown), context.arena_is_whole);
        }
        // A sweep stands for the product that is not built.
        (Some(study), _, Some(_)) if explorer.sight.product_is_whole == Some(true) => {
            render_whole(
                frame,
                context,
                Pane::Product,
                inside,
                Some(Front::measuring(study, Measure::Worst, explorer.since())),
            );
        }
        (Some(study), _, Some(browsed)) => browsed::render(frame, inside, explorer, study, browsed),
        (study, ..) => frame.paragraphs(inside, &waiting(explorer, study), Ink::Faint),
    }
}

fn waiting(explorer: &Explorer, study: Option<StudyAtStep<'_>>) -> Vec<String> {
    let whose = explorer.game.about().player(explorer.player());
    match study {
        Some(study) if study.regret().is_some() => {
            vec![format!("{whose} cannot be sure of arriving, so the regret is ∞ and no product is needed.")]
        }
        Some(_) => vec![format!("Drawn here once {whose}'s best values and alternatives are known.")],
        None if explorer.run.arena().is_some_and(|run| run.is_on_demand(explorer.shown_step())) => {
            vec![
                "This rank is searched on demand, so no product is built. Press w for the worst play and its values."
                    .to_owned(),
            ]
        }
        None => {
            let [first, second] = Player::BOTH.map(|player| explorer.game.about().player(player));
            vec![
                format!("(A) {first} moves   [B] {second} moves"),
                " »  start   ★ target (★1, ★2: of one player)".to_owned(),
                String::new(),
                "The product will be drawn here. Press n to begin.".to_owned(),
            ]
        }
    }
}
