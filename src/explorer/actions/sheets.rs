//! Opens sheets, handles the keys on them, and acts on the option that the user chooses.
//!
//! A *sheet* is a window with a page or a menu, such as the export menu. Sheets form a stack, and the top sheet gets
//! the keys. The *picker* is the sheet that lists the games.
//!
//! The solver works in rounds, called *ranks*. Each rank deletes some strategies, and the other strategies *survive*
//! that rank.

use itertools::Itertools;

use super::comparing::{comparison_sheet, first_compared_player, pinned_strategies};
use super::editing::{ask_for_setting, start_editing};
use super::files::{open_bytes, open_game, open_table};
use super::leaving::leave;
use super::lessons::{resume, show_lesson_page};
use super::prompts::{prompt_for_export, prompt_for_summary};
use super::saving::confirm_replacement;
use super::varying::open_value;
use super::views::map_direction;
use crate::explain::answers::{Match, MatchView, OpponentKind, survivors_page, why};
use crate::explain::prose::{Highlight, Page, Question, Subject, rank_symbol};
use crate::explain::steps::{Phase, PhaseId};
use crate::explorer::host::Origin;
use crate::explorer::keys::{Action, Direction, Jump, Key};
use crate::explorer::open::{Explorer, pin_selection, why_question};
use crate::explorer::panes::picture::has_picture;
use crate::explorer::panes::screen::max_scroll;
use crate::explorer::state::{
    App, ExportChoice, LessonSession, PickerChoice, Prompt, PromptKind, Sheet, SheetKind, evaluation_text, fresh_seed,
};
use crate::explorer::theme::Ink;
use crate::export::{ExportSubject, PictureStyle, players_with_costs};
use crate::formats::common::ReadSettings;
use crate::game::Game;
use crate::game::text::listed;
use crate::solve::Limit;
use crate::teach::{LESSON_COUNT, Level, Pane, PracticeSession};

/// The largest number of rules that the list of surviving strategies shows for one player. A *rule* says which moves
/// the player may choose at one node.
const MAX_RULES: usize = 200;

/// Returns the menu in which the user chooses a player and an opponent, to play against the program.
fn play_menu(explorer: &Explorer) -> Sheet {
    let pairings: Vec<_> = explorer.game.deciding_players().iter().cartesian_product(OpponentKind::ALL).collect();
    let options = pairings
        .iter()
        .map(|&(you, opponent)| format!("As {}, against {}", explorer.game.info().player_name(you), opponent.name()));
    Sheet::new(Page::titled("Play"), options.collect(), SheetKind::PlaySetup(pairings))
}

/// Returns the export menu. Its options depend on which of the solver's steps is on screen.
fn export_sheet(explorer: &Explorer) -> Sheet {
    let (rank, player) = (explorer.phase_id().rank, explorer.player());
    let mut choices = vec![("The game, with any changes".to_owned(), ExportSubject::Game)];
    if matches!(explorer.game, Game::Arena(_)) {
        choices.push((
            format!("The arena with values and the moves that survive in {}", rank_symbol(rank)),
            ExportSubject::Rank(rank),
        ));
        let product = format!(
            "{}'s product at rank {}, with minmax values",
            explorer.game.info().player_name(player),
            rank.max(1)
        );
        choices.push((product, ExportSubject::Product(rank, player)));
        choices.push((format!("The whole view, after {}", rank_symbol(rank)), ExportSubject::WholeView(rank, None)));
        if matches!(&explorer.game, Game::Arena(arena) if arena.geometry.tile_map().is_some()) {
            choices.push((format!("The map's graph, after {}", rank_symbol(rank)), ExportSubject::Graph(Some(rank))));
        }
    } else {
        choices.push((format!("The regrets at rank {}", rank.max(1)), ExportSubject::WholeView(rank, None)));
    }
    // Each pane (one part of the screen) can be exported too. List first the pane that the current step is about.
    let panes = [explorer.subject_pane()].into_iter().chain(explorer.panes().iter().copied()).unique();
    let panes = panes.filter(|&pane| has_picture(explorer, pane));
    let step = explorer.shown_step().index();
    let of_step = |pane: Pane| {
        (format!("The {} pane as it is now, at single step {step}", pane.title()), ExportChoice::Step(pane))
    };
    let mut sheet = export_menu(&explorer.game, results(choices).chain(panes.map(of_step)), PictureStyle::default());
    sheet.page.say("To mark a strategy on the picture, press Esc and c, select the strategy, and press x there.");
    sheet
}

fn results(choices: Vec<(String, ExportSubject)>) -> impl Iterator<Item = (String, ExportChoice)> {
    choices.into_iter().map(|(text, export)| (text, ExportChoice::Result(export)))
}

/// Returns a menu of exports. If all of a player's costs are 0, the menu also has an option to hide those costs.
fn export_menu(game: &Game, choices: impl Iterator<Item = (String, ExportChoice)>, style: PictureStyle) -> Sheet {
    let (mut options, exports): (Vec<_>, _) = choices.unzip();
    options.extend(hiding_option(game, &style));
    Sheet::new(Page::titled("Export"), options, SheetKind::Exports(exports, style))
}

/// Returns the text of the option that hides a player's costs when they are all 0. Returns `None` if every player has
/// some cost other than 0.
fn hiding_option(game: &Game, style: &PictureStyle) -> Option<String> {
    let with_costs = players_with_costs(game);
    let others = game.deciding_players().iter().filter(|&player| !with_costs[player]);
    let names = others.map(|player| game.info().player_name(player)).collect_vec();
    let tick = if style.hides_zero_costs { "[x]" } else { "[ ]" };
    (!names.is_empty()).then(|| {
        format!("{tick} In pictures, hide the {}s of {}, which are all 0", game.sense().noun(), listed(names, 3))
    })
}

/// Returns the menu for exporting a picture with one strategy marked on it.
fn strategy_exports(game: &Game, highlight: Option<&Highlight>) -> Sheet {
    let strategy = if let Some(Highlight::Strategy(drawing)) = highlight { Some(drawing.clone()) } else { None };
    let mut choices = vec![("The game, with this strategy marked".to_owned(), ExportSubject::Game)];
    if matches!(game, Game::Arena(arena) if arena.geometry.tile_map().is_none()) {
        choices.push((
            "The same picture, shrunk to one page (for large games)".to_owned(),
            ExportSubject::WholeView(0, None),
        ));
    } else if matches!(game, Game::Matrix(_)) {
        choices.push(("The regrets at rank 1, with this strategy marked".to_owned(), ExportSubject::Rank(1)));
    }
    let mut menu = export_menu(game, results(choices), PictureStyle { strategy, hides_zero_costs: false });
    // Give every option the same highlight, so that the strategy stays visible on screen while the cursor moves.
    menu.page.highlights = (0..menu.options.len()).filter_map(|option| Some((option, highlight?.clone()))).collect();
    menu
}

/// Carries out an action on the sheet that compares strategies, where some keys have a special meaning. Returns `false`
/// if that sheet is not on top, or if the action has no special meaning there.
pub(super) fn act_on_comparison(app: &mut App, action: Action) -> Result<bool, Limit> {
    let (Some(sheet), Some(explorer)) = (app.sheets.last_mut(), &mut app.explorer) else { return Ok(false) };
    let SheetKind::Comparison(comparison) = &sheet.kind else { return Ok(false) };
    match action {
        Action::Jump(Jump::OtherPlayer) => {
            *sheet =
                comparison_sheet(explorer, explorer.game.deciding_players().next_after(comparison.evaluation.player))?;
        }
        Action::Faster | Action::Slower => {
            explorer.optimism = explorer.optimism.changed_by_tenths(if action == Action::Faster { 1 } else { -1 });
            let changed = comparison_sheet(explorer, comparison.evaluation.player)?;
            *sheet = Sheet { cursor: sheet.cursor, scroll: sheet.scroll, ..changed };
        }
        Action::Save => {
            let question = "Save the selected strategy as:".to_owned();
            app.prompt = Some(Prompt::suggesting(question, "strategy.yaml", PromptKind::SaveStrategy));
        }
        Action::Open => {
            let question = "Load a strategy file, and pin its moves:".to_owned();
            app.prompt = Some(Prompt::suggesting(question, "strategy.yaml", PromptKind::LoadStrategy));
        }
        Action::Export => {
            let menu = strategy_exports(&explorer.game, sheet.highlight().map(|highlight| &highlight.1));
            app.sheets.push(menu);
        }
        _ => return Ok(false),
    }
    Ok(true)
}

/// Returns the sheet that lists the user's pinned strategies and the strategies that survive a rank.
///
/// The user can *pin* a move or a strategy, which forces a player to choose it.
fn strategies_sheet(explorer: &mut Explorer, rank: usize) -> Result<Sheet, Limit> {
    let rank = explorer.run.ranks.solve_through(rank.max(1))?;
    // The picture of the game beside this sheet marks the moves that this rank deletes. The picture reads them from the
    // solver's recorded steps. So make sure that the steps are recorded up to the end of this rank.
    explorer.run.seek_phase(PhaseId::for_all_players(rank, Phase::Survivors))?;
    let survivors = survivors_page(&mut explorer.run.ranks, rank, MAX_RULES)?;
    let mut page = Page { title: survivors.title.clone(), ..pinned_strategies(explorer)? };
    page.append(survivors);
    Ok(Sheet::strategies(page, rank))
}

/// Opens a page to read, such as the help or the glossary. If the same page is already the top sheet, closes it
/// instead.
pub(crate) fn toggle_sheet(app: &mut App, sheet: Sheet) {
    let topic = |sheet: &Sheet| if let SheetKind::Reading(topic) = sheet.kind { Some(topic) } else { None };
    if app.sheets.pop_if(|top| topic(top) == topic(&sheet)).is_none() {
        app.sheets.push(sheet);
    }
}

/// Opens the sheet for an action. But if a quiz question is waiting for the user's answer, this opens a hint for that
/// question instead.
pub(crate) fn open_sheet(app: &mut App, action: Action) -> Result<(), Limit> {
    let Some(explorer) = &mut app.explorer else { return Ok(()) };
    if let Some(open_question) = &mut explorer.playhead.open_question {
        app.sheets.push(Sheet::why(open_question.ask_for_help()));
        return Ok(());
    }
    let sheet = match action {
        Action::Why => {
            let question = why_question(explorer);
            let mut page = why(&mut explorer.run.ranks, &question)?;
            if !matches!(question.subject, Subject::Menu | Subject::Rank) {
                page.add_follow_up("Other questions", Question { subject: Subject::Menu, ..question });
            }
            Sheet::why(page)
        }
        Action::Pin => {
            let Some(mut page) = pin_selection(explorer)? else {
                let what = if matches!(explorer.game, Game::Arena(_)) { "move" } else { "strategy" };
                app.show_notice(format!("The {what} is no longer pinned."), Ink::New);
                return Ok(());
            };
            page.say("Your pinned choices (●) form “my strategy”. Press c to compare it with others.");
            Sheet::why(page)
        }
        Action::Strategies => strategies_sheet(explorer, explorer.phase_id().rank)?,
        Action::Compare => comparison_sheet(explorer, first_compared_player(explorer))?,
        Action::Play => play_menu(explorer),
        _ => export_sheet(explorer),
    };
    app.sheets.push(sheet);
    Ok(())
}

/// Lets the user type into the picker's search filter, if the picker is the top sheet. Returns whether the key was
/// used.
pub(crate) fn type_into_filter(app: &mut App, key: Key) -> bool {
    let Some(sheet) = app.sheets.last_mut() else { return false };
    let Some(is_empty) = sheet.filter().map(str::is_empty) else { return false };
    match key {
        Key::Char('?') => return false,
        // No game's name begins with `q`, so that key can still quit while the filter is empty.
        Key::Char('q') | Key::Backspace | Key::Esc if is_empty => return false,
        Key::Char(character) => sheet.change_filter(|picker| picker.add_to_filter(character)),
        Key::Backspace => sheet.change_filter(|picker| {
            picker.filter.truncate(picker.filter.char_indices().next_back().map_or(0, |last| last.0));
        }),
        Key::Esc => sheet.change_filter(|picker| picker.filter.clear()),
        _ => return false,
    }
    true
}

/// Carries out an action on the top sheet, such as moving the cursor or closing the sheet.
pub(crate) fn act_on_sheet(app: &mut App, action: Action) -> Result<(), Limit> {
    const PAGE_ROWS: isize = 10;
    let scroll_limit = max_scroll(app);
    let Some(sheet) = app.sheets.last_mut() else { return Ok(()) };
    match (action, &mut sheet.kind, &mut app.explorer) {
        (Action::Back, ..) => drop(app.sheets.pop()),
        (Action::Walk(direction), SheetKind::Match(game), _) if game.is_walk() => {
            if let Some(option) = game.option_for(Some(map_direction(direction))) {
                sheet.cursor = option;
                return choose_option(app);
            }
        }
        (Action::Walk(Direction::Up), ..) => sheet.move_cursor(-1, scroll_limit),
        (Action::Walk(Direction::Down), ..) => sheet.move_cursor(1, scroll_limit),
        (Action::WalkTen(direction), ..) => {
            sheet.move_cursor(if direction == Direction::Up { -PAGE_ROWS } else { PAGE_ROWS }, scroll_limit);
        }
        (Action::Jump(Jump::First), ..) => sheet.move_cursor(-isize::MAX, scroll_limit),
        (Action::Jump(Jump::Last), ..) => sheet.move_cursor(isize::MAX, scroll_limit),
        (_, SheetKind::Strategies(rank), Some(explorer)) => {
            let is_forward = matches!(action, Action::Walk(Direction::Right) | Action::Jump(Jump::NextRank));
            *sheet = strategies_sheet(explorer, if is_forward { *rank + 1 } else { *rank - 1 })?;
        }
        (Action::Undo, SheetKind::Match(game), _) => {
            game.undo();
            (MatchView { page: sheet.page, options: sheet.options }, sheet.cursor) =
                (game.current_view(), game.default_option());
        }
        _ => {}
    }
    Ok(())
}

/// Acts on the selected option of the top sheet.
pub(crate) fn choose_option(app: &mut App) -> Result<(), Limit> {
    let Some(sheet) = app.sheets.last_mut() else { return Ok(()) };
    let chosen = sheet.cursor;
    match (&mut sheet.kind, &mut app.explorer) {
        (SheetKind::Picker(picker), _) => {
            let choice = picker.listed().nth(chosen).map(|entry| entry.choice.clone());
            match choice {
                Some(PickerChoice::BuiltIn(name, _)) => {
                    open_game(app, Origin::BuiltIn(name.to_owned()), ReadSettings::default())?;
                }
                Some(PickerChoice::New(new)) => {
                    open_bytes(
                        app,
                        Origin::BuiltIn(new.file_stem.to_owned()),
                        new.text.into(),
                        ReadSettings::default(),
                    )?;
                    start_editing(app);
                }
                Some(PickerChoice::Lessons) | None => app.sheets.push(Sheet::lessons(&*app.host)),
            }
        }
        (SheetKind::TableReading { origin, bytes, readings }, _) => {
            let (origin, bytes, settings) = (origin.clone(), bytes.clone(), readings[chosen].clone());
            open_table(app, origin, bytes, settings)?;
        }
        (SheetKind::Lessons(_), _) if chosen == LESSON_COUNT => {
            show_lesson_page(
                app,
                LessonSession::practice(PracticeSession::new(fresh_seed(&*app.host), 0, Level::Matrix), &app.control)?,
            )?;
        }
        (SheetKind::Lessons(_), _) => resume(app, LessonSession::lesson(chosen))?,
        (SheetKind::Why, Some(explorer)) => {
            let page = why(&mut explorer.run.ranks, &sheet.page.follow_ups[chosen].1)?;
            app.sheets.push(Sheet::why(page));
        }
        (SheetKind::PlaySetup(pairings), Some(explorer)) => {
            let game = Match::new(&mut explorer.run.ranks, pairings[chosen].0, pairings[chosen].1)?;
            app.sheets.push(Sheet::playing(game));
        }
        (SheetKind::Match(game), _) => {
            game.choose(chosen)?;
            (MatchView { page: sheet.page, options: sheet.options }, sheet.cursor) =
                (game.current_view(), game.default_option());
        }
        (SheetKind::Comparison(comparison), Some(explorer)) => {
            let evaluation = &comparison.evaluation;
            let page = evaluation_text(&explorer.game, evaluation).regret_page(&evaluation.strategies[chosen]);
            app.sheets.push(Sheet::why(page));
        }
        (SheetKind::Exports(exports, style), Some(explorer)) if chosen == exports.len() => {
            style.hides_zero_costs ^= true;
            sheet.options[chosen] = hiding_option(&explorer.game, style).unwrap_or_default();
        }
        (SheetKind::Exports(exports, style), _) => {
            let (what, style) = (exports[chosen], style.clone());
            app.sheets.pop();
            prompt_for_export(app, what, style);
        }
        (SheetKind::Variation(variation), _) => {
            let (name, value) = (variation.parameter.clone(), variation.runs[chosen].0.clone());
            open_value(app, &name, &value)?;
        }
        (SheetKind::Settings, _) => ask_for_setting(app, chosen),
        (SheetKind::Replace { .. }, _) => confirm_replacement(app, chosen == 1),
        (SheetKind::Summary(_), _) if chosen == 2 => prompt_for_summary(app),
        (&mut (SheetKind::Leave(exit) | SheetKind::Summary(exit)), _) if chosen == 1 => leave(app, exit),
        (SheetKind::Leave(_) | SheetKind::Summary(_), _) => drop(app.sheets.pop()),
        _ => {}
    }
    Ok(())
}
