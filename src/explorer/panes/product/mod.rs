//! The Product pane: the graph of utility and then the product as they grow, with the attractor.

mod browsed;
mod built;
mod layers;
mod outline;
mod scene;

use ratatui::layout::Rect;

use self::scene::ProductScene;
use super::arena::render_whole;
use super::context::PaneContext;
use crate::explain::steps::{Front, Measure, StudyAtStep};
use crate::explorer::frame::Frame;
use crate::explorer::open::{Explorer, Rows, value_rows};
use crate::explorer::theme::Ink;
use crate::game::Player;
use crate::game::text::shorten;
use crate::game::words::bracketed;
use crate::teach::Pane;

pub(super) fn render(frame: &mut Frame, context: PaneContext, area: Rect) {
    let explorer = context.explorer;
    let so_far = explorer.game.sense().past_verb();
    let whose = shorten(&explorer.game.about().player(explorer.player()), 12);
    let titles = match value_rows(explorer) {
        Rows::Product(shown, _) if shown.is_utility() => {
            [format!("Product · first step: (node, {so_far})"), format!("Product · (node, {so_far})")]
        }
        Rows::Stage(_) if explorer.browsed.is_none() => ["Product", "Product"].map(String::from),
        _ => [format!("Product · {whose}'s (node, {so_far}, best alternative)"), format!("Product · {whose}")],
    };
    let is_whole = explorer.sight.product_is_whole == Some(true);
    let title = &titles[usize::from(is_whole || frame.width(&titles[0]) + 4 > area.width.into())];
    let inside = frame.border(area, title, context.has_focus(Pane::Product));
    match (explorer.study(), value_rows(explorer), &explorer.browsed) {
        (Some(study), Rows::Product(shown, _), _) => {
            built::render(frame, inside, &ProductScene::new(context, study, shown));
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
        (Some(study), _, Some(browsed)) => browsed::render(frame, inside, explorer, study, browsed),
        (study, ..) => frame.paragraphs(inside, &waiting(explorer, study), Ink::Faint),
    }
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
            let mark = |(player, letter): (Player, char)| {
                format!("{} {} chooses", bracketed(&letter.to_string(), Some(player)), about.player(player))
            };
            vec![
                about.players().iter().zip('A'..).map(mark).collect::<Vec<_>>().join("   "),
                " »  start   ★ target (★1 or ★2 if only for that player)".to_owned(),
                String::new(),
                "Press n to begin.".to_owned(),
            ]
        }
    }
}
