//! Opening sheets, and what their options do.

use itertools::Itertools;

use super::files::{confirm_replacement, leave_game, open_game};
use super::lessons::{leave_lesson, turn_to};
use super::prompts::prompt_for_export;
use super::varying::open_value;
use super::views::compass;
use crate::explain::compare::compare;
use crate::explain::inspector::inspect;
use crate::explain::page::Page;
use crate::explain::play::Match;
use crate::explain::play::rival::{Rival, Situation};
use crate::explain::question::{Question, Subject};
use crate::explain::step::{Mark, Phase};
use crate::explain::why::why;
use crate::explain::words::rank_symbol;
use crate::formats::catalogue;
use crate::formats::export::Export;
use crate::formats::origin::{Origin, Wishes};
use crate::game::{Game, Player};
use crate::solve::control::Limit;
use crate::tui::explorer::changes::pin_move;
use crate::tui::explorer::open_game::Explorer;
use crate::tui::explorer::question::why_question;
use crate::tui::keys::{Action, Direction, Jump};
use crate::tui::panes::screen::most_scroll;
use crate::tui::state::app::App;
use crate::tui::state::course::Unit;
use crate::tui::state::sheet::{Purpose, Sheet};
use crate::tui::theme::Ink;

const MOST_RULES: usize = 200;

fn sides(explorer: &Explorer) -> Sheet {
    let sides: Vec<_> = Player::BOTH.into_iter().cartesian_product(Rival::ALL).collect();
    let options =
        sides.iter().map(|&(you, rival)| format!("As {}, against {}", explorer.game.about().player(you), rival.name()));
    Sheet::new(Page::titled("Play"), options.collect(), Purpose::Sides(sides))
}

fn exports(explorer: &Explorer) -> Sheet {
    let (rank, player) = (explorer.mark().rank, explorer.player());
    let mut choices = vec![("The game as it stands".to_owned(), Export::Game)];
    if matches!(explorer.game, Game::Arena(_)) {
        choices.push((
            format!("The arena with values and the moves that survive in {}", rank_symbol(rank)),
            Export::Rank(rank),
        ));
        let product =
            format!("{}'s product at rank {}, with minmax values", explorer.game.about().player(player), rank.max(1));
        choices.push((product, Export::Product(rank, player)));
        choices.push((format!("The whole view, after {}", rank_symbol(rank)), Export::Whole(rank, None)));
    } else {
        choices.push((format!("The regrets at rank {}", rank.max(1)), Export::Whole(rank, None)));
    }
    let (options, exports) = choices.into_iter().unzip();
    Sheet::new(Page::titled("Export"), options, Purpose::Exports(exports))
}

fn strategies(explorer: &mut Explorer, rank: usize) -> Result<Sheet, Limit> {
    let rank = explorer.run.ranks.reach(rank.max(1))?;
    // The arena beside the rules shows that rank's deletions.
    explorer.run.seek_mark(Mark::shared(rank, Phase::Survivors))?;
    Ok(Sheet::strategies(inspect(&mut explorer.run.ranks, rank, MOST_RULES)?, rank))
}

pub(crate) fn toggle_sheet(app: &mut App, sheet: Sheet) {
    if app.sheets.pop_if(|top| top.page.title == sheet.page.title).is_none() {
        app.sheets.push(sheet);
    }
}

pub(crate) fn open_sheet(app: &mut App, action: Action) -> Result<(), Limit> {
    let Some(explorer) = &mut app.explorer else { return Ok(()) };
    let sheet = match action {
        Action::Why => {
            let question = why_question(explorer);
            let mut page = why(&mut explorer.run.ranks, &question)?;
            if !matches!(question.about, Subject::Anything | Subject::Rank) {
                page.offer("Other questions", Question { about: Subject::Anything, ..question });
            }
            Sheet::why(page)
        }
        Action::Pin => {
            let Some(page) = pin_move(explorer)? else {
                app.tell("The move is free again.", Ink::New);
                return Ok(());
            };
            Sheet::why(page)
        }
        Action::Strategies => strategies(explorer, explorer.mark().rank)?,
        Action::Compare => Sheet::new(compare(&mut explorer.run.ranks)?, Vec::new(), Purpose::Reading),
        Action::Play => sides(explorer),
        _ => exports(explorer),
    };
    app.sheets.push(sheet);
    Ok(())
}

pub(crate) fn act_on_sheet(app: &mut App, action: Action) -> Result<(), Limit> {
    const LEAP: isize = 10;
    let most_scroll = most_scroll(app);
    let Some(sheet) = app.sheets.last_mut() else { return Ok(()) };
    match (action, &mut sheet.purpose, &mut app.explorer) {
        (Action::Back, ..) => drop(app.sheets.pop()),
        (Action::Walk(direction), Purpose::Match(game), _) if game.is_walk() => {
            if let Some(option) = game.option_for(Some(compass(direction))) {
                sheet.cursor = option;
                return choose_option(app);
            }
        }
        (Action::Walk(Direction::Up), ..) => sheet.shift(-1, most_scroll),
        (Action::Walk(Direction::Down), ..) => sheet.shift(1, most_scroll),
        (Action::Leap(direction), ..) => {
            sheet.shift(if direction == Direction::Up { -LEAP } else { LEAP }, most_scroll);
        }
        (Action::Jump(Jump::First), ..) => sheet.shift(-isize::MAX, most_scroll),
        (Action::Jump(Jump::Last), ..) => sheet.shift(isize::MAX, most_scroll),
        (_, Purpose::Strategies(rank), Some(explorer)) => {
            let is_forward = matches!(action, Action::Walk(Direction::Right) | Action::Jump(Jump::NextRank));
            *sheet = strategies(explorer, if is_forward { *rank + 1 } else { *rank - 1 })?;
        }
        (Action::Undo, Purpose::Match(game), _) => {
            game.undo();
            (Situation { page: sheet.page, options: sheet.options }, sheet.cursor) =
                (game.situation(), game.usual_option());
        }
        _ => {}
    }
    Ok(())
}

pub(crate) fn choose_option(app: &mut App) -> Result<(), Limit> {
    let Some(sheet) = app.sheets.last_mut() else { return Ok(()) };
    let chosen = sheet.cursor;
    match (&mut sheet.purpose, &mut app.explorer) {
        (Purpose::Picker(_), _) if chosen == 0 => app.sheets.push(Sheet::lessons(None, &app.progress)),
        (Purpose::Picker(_), _) => {
            open_game(app, Origin::BuiltIn(catalogue::GAMES[chosen - 1].0.to_owned()), Wishes::default())?;
        }
        (Purpose::Lessons(_), _) => turn_to(app, Unit::Lesson(chosen), 0)?,
        (Purpose::LeaveLesson, _) if chosen == 1 => leave_lesson(app),
        (Purpose::Why, Some(explorer)) => {
            let page = why(&mut explorer.run.ranks, &sheet.page.deeper[chosen].1)?;
            app.sheets.push(Sheet::why(page));
        }
        (Purpose::Sides(sides), Some(explorer)) => {
            let game = Match::new(&mut explorer.run.ranks, sides[chosen].0, sides[chosen].1)?;
            app.sheets.push(Sheet::playing(game));
        }
        (Purpose::Match(game), _) => {
            game.choose(chosen)?;
            (Situation { page: sheet.page, options: sheet.options }, sheet.cursor) =
                (game.situation(), game.usual_option());
        }
        (Purpose::Exports(exports), _) => {
            let what = exports[chosen];
            app.sheets.pop();
            prompt_for_export(app, what);
        }
        (Purpose::Variation(variation), _) => {
            let (name, value) = (variation.parameter.clone(), variation.runs[chosen].0.clone());
            open_value(app, &name, &value)?;
        }
        (Purpose::Replace { .. }, _) => confirm_replacement(app, chosen == 1),
        (&mut Purpose::Leave(action), _) if chosen == 1 => leave_game(app, action),
        (Purpose::Leave(_) | Purpose::LeaveLesson, _) => drop(app.sheets.pop()),
        _ => {}
    }
    Ok(())
}
