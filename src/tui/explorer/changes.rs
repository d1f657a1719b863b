//! What-ifs, undo, and taking up a changed game at the same place.

use super::{Explorer, Selection};
use crate::explain::arena::focus::Focus;
use crate::explain::page::Page;
use crate::explain::step::{Phase, StepId, phase_of};
use crate::explain::what_if::{pinned_line, pinned_moves};
use crate::explain::words::{Words, enclosed_pair};
use crate::formats::common::draft::with_amounts;
use crate::formats::common::number::parse_pair;
use crate::formats::common::problem::{Problem, Span};
use crate::game::{Game, MoveId, Number, PerPlayer, Player, Sense, Separator};
use crate::solve::arena::method::Method;
use crate::solve::arena::view::viewpoint::Pins;
use crate::solve::control::Limit;
use crate::solve::ranks::either::Ranks;

pub(super) enum Snapshot {
    Pins(Pins),
    Game {
        game: Box<Game>,
        was_modified: bool,
    },
    /// Changed numbers that a reload replaced.
    Unsaved(Box<Game>),
}

impl Explorer {
    pub fn selected_move(&self) -> Option<MoveId> {
        self.selection().focus?.mv
    }

    pub fn can_undo(&self) -> bool {
        !self.undo.is_empty()
    }

    pub fn has_unsaved_numbers(&self) -> bool {
        self.is_modified || self.undo.iter().any(|snapshot| matches!(snapshot, Snapshot::Unsaved(_)))
    }

    pub fn saved_as(&mut self, path: std::path::PathBuf) {
        (self.origin, self.is_modified) = (crate::formats::origin::Origin::File(path), false);
        // Every earlier version differs from the new file.
        for snapshot in &mut self.undo {
            if let Snapshot::Game { was_modified, .. } = snapshot {
                *was_modified = true;
            }
        }
    }

    /// Pins the selected move, or frees it if it is pinned, and says what the mover's pins then cost her.
    pub fn pin(&mut self) -> Result<Option<Page>, Limit> {
        let (selection, rank, watched) = (self.selection(), self.mark().rank, self.player());
        match (&mut self.run.ranks, selection.focus.and_then(|focus| focus.mv), selection.cell) {
            (Ranks::Matrix(ranks), _, Some(cell)) => pinned_line(ranks, rank, watched, cell[watched]).map(Some),
            (Ranks::Arena(ranks), Some(mv), _) => {
                let graph = std::sync::Arc::clone(&ranks.solver.arena.graph);
                let (node, mut pins) = (graph.tail(mv), self.pins.clone());
                if pins.insert(node, mv) == Some(mv) {
                    pins.remove(&node);
                }
                let player = graph.owner(node);
                let has_pins = pins.keys().any(|&node| graph.owner(node) == player);
                let page = has_pins.then(|| pinned_moves(ranks, rank, player, &pins)).transpose()?;
                self.undo.push(Snapshot::Pins(std::mem::replace(&mut self.pins, pins)));
                Ok(page)
            }
            _ => Ok(None),
        }
    }

    /// The selected move or cell in words, and its numbers. `None` if it has none that can be changed.
    pub fn selected_amounts(&self) -> Option<(String, PerPlayer<Number>)> {
        match &self.game {
            Game::Arena(arena) => {
                let mv = self.selected_move().filter(|&mv| arena.has_amounts(mv))?;
                Some((Words(arena).mv(mv), PerPlayer::from_fn(|player| arena.amount(mv, player))))
            }
            Game::Matrix(matrix) => {
                let cell = self.selection().cell?;
                let [row, column] = Player::BOTH.map(|player| matrix.line_name(player, cell[player]));
                Some((format!("({row}, {column})"), matrix.numbers(cell)))
            }
        }
    }

    /// The game with what was typed as the selection's numbers.
    pub fn with_typed_amounts(&self, typed: &str) -> Result<Game, Problem> {
        // Where a slash parts the pairs on the screen, it does here too.
        let is_as_drawn =
            self.game.separator() == Separator::Slash && typed.matches('/').count() == 1 && !typed.contains([' ', ',']);
        let amounts =
            parse_pair(&if is_as_drawn { typed.replace('/', " ") } else { typed.to_owned() }, Span::default())?;
        Ok(match (&self.game, self.selected_move(), self.selection().cell) {
            (Game::Arena(arena), Some(mv), _) => Game::Arena(with_amounts(arena, mv, amounts)?),
            (Game::Matrix(matrix), _, Some(cell)) => Game::Matrix(matrix.with_cell(cell, PerPlayer(amounts))),
            _ => self.game.clone(),
        })
    }

    /// Runs a changed game to its end, and says how the regrets moved.
    pub fn try_out(&mut self, changed: Game) -> Result<String, Limit> {
        let timeline = |ranks: &mut Ranks, separator| {
            ranks.reach(usize::MAX).or_else(|limit| if limit == Limit::Cancelled { Err(limit) } else { Ok(0) })?;
            Ok::<_, Limit>(
                ranks.regrets().iter().map(|pair| enclosed_pair(separator, pair)).collect::<Vec<_>>().join(" → "),
            )
        };
        // One separator for both, so that equal regrets read alike.
        let separator = if changed.separator() == Separator::Comma { Separator::Comma } else { self.game.separator() };
        let before = timeline(&mut self.run.ranks, separator)?;
        self.undo.push(Snapshot::Game {
            game: Box::new(self.game.clone()),
            was_modified: std::mem::replace(&mut self.is_modified, true),
        });
        self.take_up(changed, true)?;
        let (after, noun) = (timeline(&mut self.run.ranks, separator)?, self.game.sense().choose("Cost", "Payoff"));
        Ok(if before == after {
            format!("{noun} changed. The regrets are still {after}.")
        } else {
            format!("{noun} changed. The regrets were {before} and are now {after}.")
        })
    }

    pub fn undo(&mut self) -> Result<&'static str, Limit> {
        Ok(match self.undo.pop() {
            Some(Snapshot::Pins(pins)) => {
                self.pins = pins;
                "The pins are as they were."
            }
            Some(Snapshot::Game { game, was_modified }) => {
                self.is_modified = was_modified;
                self.take_up(*game, false)?;
                if self.game.sense() == Sense::Costs { "The cost is as it was." } else { "The payoff is as it was." }
            }
            Some(Snapshot::Unsaved(game)) => {
                self.is_modified = true;
                self.take_up(*game, false)?;
                "This is your changed game from before the reload."
            }
            None => "There is nothing to undo.",
        })
    }

    pub fn reload(&mut self, game: Game) -> Result<(), Limit> {
        if std::mem::take(&mut self.is_modified) {
            self.undo.push(Snapshot::Unsaved(Box::new(self.game.clone())));
        }
        self.undo.retain(|snapshot| matches!(snapshot, Snapshot::Unsaved(_)));
        self.pins.clear();
        self.take_up(game, false)
    }

    pub fn switch_engine(&mut self) -> Result<(), Limit> {
        self.method = if self.method == Method::Direct { Method::PaperIfSmall } else { Method::Direct };
        self.take_up(self.game.clone(), false)
    }

    /// Starts a new run, and goes to the same step of the same phase, as nearly as it has one, or else to its end.
    fn take_up(&mut self, game: Game, to_end: bool) -> Result<(), Limit> {
        let phase = phase_of(self.run.phases(), self.step).clone();
        let offset = crate::game::compact(self.step.index() - phase.at.index());
        let selection = (to_end || self.has_own_selection()).then(|| self.carried_over(&game));
        let fresh = Self::new(game, self.origin.clone(), self.method, &self.control, self.theme);
        (self.run, self.drawings, self.game) = (fresh.run, fresh.drawings, fresh.game);
        self.pane = if self.panes().contains(&self.pane) { self.pane } else { fresh.pane };
        (self.browsed, self.selections) = Default::default();
        self.go_to(StepId::FIRST);
        let step = if to_end || phase.value.phase == Phase::End {
            self.run.reach(StepId::NEVER)?
        } else {
            let first = self.run.seek_mark(phase.value)?;
            let reached = self.run.reach(first.after(offset))?;
            if self.run.mark(reached) == phase.value { reached } else { first }
        };
        self.go_to(step);
        self.selections.extend(selection.map(|selection| (step, selection)));
        Ok(())
    }

    /// The selection by name, in another version of the game.
    fn carried_over(&self, game: &Game) -> Selection {
        let selection = self.selection();
        match (&self.game, game) {
            (Game::Arena(old), Game::Arena(new)) => {
                let carried = |focus: Focus| {
                    let node = new.node(old.node_name(focus.node))?;
                    let mv = focus
                        .mv
                        .and_then(|mv| new.moves(node).nth(mv.index() - old.graph.move_range(focus.node).start));
                    Some(Focus { mv, ..Focus::on(node) })
                };
                Selection { focus: selection.focus.and_then(carried), ..Selection::default() }
            }
            (_, Game::Matrix(new)) => {
                let exists = |cell: &PerPlayer<crate::game::Line>| {
                    Player::BOTH.into_iter().all(|player| cell[player].0 < new.lines(player).len())
                };
                Selection { cell: selection.cell.filter(exists), ..Selection::default() }
            }
            _ => Selection::default(),
        }
    }
}
