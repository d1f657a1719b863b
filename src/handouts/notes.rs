//! Writes the solution of a game as notes: a worked example with headings, text, tables and pictures.
//!
//! The module `outline` solves the game and chooses the steps to explain. This module turns those steps into a
//! document. The game is either a matrix or an *arena*, which is a game on a graph.
//!
//! The solver works in passes, called *ranks*. Each rank finds the regrets and deletes the worse strategies. The notes
//! have one section for each rank. A section consists of *parts*. A part is a group of steps under one heading, such as
//! "Ann's regret".

use itertools::Itertools;

use super::documents::{Block, Document, Markup, moves_table, page_blocks};
use super::outline::{HIGHLIGHT_NOTE, OutlinePart, RunOutline};
use super::summary::rank_table;
use crate::explain::answers::MoveTable;
use crate::explain::steps::{Pace, Phase, StepId, StudyAtStep, focus_of};
use crate::explorer::graph::is_small_enough_for_detail;
use crate::explorer::panes::arena::fits_in_detail;
use crate::export::PictureSpace;
use crate::game::display::ArenaWords;
use crate::game::text::listed;
use crate::game::{Game, NodeId, Player};
use crate::solve::{Control, Limit, Method, MoveStatus};
use crate::teach::Pane;

const MAX_RANKS_LISTED: usize = 20;
const MAX_MOVES_LISTED: usize = 64;

/// Whether the notes include pictures. Tables are always included.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Pictures {
    Included,
    LeftOut,
}

/// Builds the notes for a solved game.
pub(crate) fn notes(outline: &mut RunOutline, pictures: Pictures) -> Document {
    let title = outline.game().info().long_title();
    let mut writer = NotesWriter { outline, pictures, blocks: vec![Block::Title(title.clone())] };
    writer.write();
    Document { title, blocks: writer.blocks, has_numbered_captions: true }
}

/// Solves a game and returns its notes as Markdown, without pictures. The Rust library and the Python module call this.
///
/// Returns an error if the solver is stopped by a limit, such as the size limit.
pub(crate) fn markdown_notes(game: &Game, control: &Control) -> Result<String, Limit> {
    let mut outline = RunOutline::new(game, Method::Growing, Pace::Ideas, control);
    outline
        .limit
        .take()
        .map_or_else(|| Ok(notes(&mut outline, Pictures::LeftOut).write(Markup::Markdown, "").text), Err)
}

/// Collects the blocks of the notes, in order.
struct NotesWriter<'a> {
    outline: &'a mut RunOutline,
    pictures: Pictures,
    blocks: Vec<Block>,
}

impl NotesWriter<'_> {
    fn write(&mut self) {
        let (parts, mut rank, mut heading) = (self.outline.parts.clone(), 0, String::new());
        for part in &parts {
            if part.phase_id.rank == 0 {
                self.write_game_section(part);
            } else if part.phase_id.phase == Phase::End {
                self.write_outcome_section(part);
            } else if !(self.is_brief(part) && part.phase_id.phase == Phase::Attractor) {
                if std::mem::replace(&mut rank, part.phase_id.rank) < part.phase_id.rank {
                    self.blocks.extend(self.outline.skipped_ranks_note(rank).map(Block::Paragraph));
                    self.blocks.push(Block::Section(format!("Rank {rank}")));
                    heading.clear();
                }
                if self.heading(part) != heading && part.phase_id.phase != Phase::Start {
                    heading = self.heading(part);
                    self.blocks.push(Block::Subsection(heading.clone()));
                }
                let first = self.blocks.len();
                self.add_text(part);
                let end_of_text = self.blocks.len();
                self.illustrate_part(part);
                // Move the picture to just after the first paragraph. A long calculation is easier to follow when the
                // picture comes early.
                if end_of_text - first > 3 {
                    self.blocks[first + 1..].rotate_left(end_of_text - first - 1);
                }
            }
        }
        for page in &self.outline.closing_pages {
            self.blocks.push(Block::Section(page.title.clone()));
            self.blocks.extend(page_blocks(page));
        }
    }

    /// Returns whether a part is written in short form. The short form has one heading per player. It also omits
    /// `Phase::Attractor`, in which the solver works out the regret one node at a time.
    ///
    /// Every rank uses the same method, so the ranks after rank 1 are written in short form. But if the user asked for
    /// every single step (`Pace::Steps`), all ranks are written in full.
    fn is_brief(&self, part: &OutlinePart) -> bool {
        part.phase_id.rank > 1 && self.outline.explorer.playhead.pace == Pace::Ideas
    }

    fn heading(&self, part: &OutlinePart) -> String {
        let topic = match part.phase_id.phase {
            Phase::Regret => return part.heading.clone(),
            _ if self.is_brief(part) => "regret",
            Phase::Regrets | Phase::Maxima => "regret",
            Phase::Best | Phase::Alternatives => "best cases and alternatives",
            _ => return part.heading.clone(),
        };
        let whose = part.phase_id.player.map(|player| self.outline.game().info().player_name(player));
        whose.map_or_else(|| part.heading.clone(), |whose| format!("{whose}'s {topic}"))
    }

    fn add_text(&mut self, part: &OutlinePart) {
        let texts = part.steps.iter().map(|explained| explained.text.clone()).collect_vec();
        if self.outline.explorer.playhead.pace == Pace::Steps && texts.len() > 1 {
            self.blocks.push(Block::list(texts, false));
        } else {
            self.blocks.extend(texts.into_iter().map(Block::Paragraph));
        }
    }

    /// Adds the picture or table that `pane` shows at the given step. Returns whether anything was added.
    ///
    /// A pane is an area of the terminal interface. The notes reuse the pictures and tables of the panes.
    fn add_pane(&mut self, step: StepId, pane: Pane) -> bool {
        let is_picture = matches!(pane, Pane::Arena | Pane::Product | Pane::Timeline);
        if is_picture && self.pictures == Pictures::LeftOut {
            return false;
        }
        let Some(illustration) = self.outline.illustration(step, pane, PictureSpace::PAGE) else { return false };
        self.blocks.push(illustration.into());
        true
    }

    /// Chooses one step of a part. The part's picture will show that step. It is usually the last one.
    fn step_to_draw(&self, part: &OutlinePart) -> Option<StepId> {
        let (explorer, mut steps) = (&self.outline.explorer, part.steps.iter().map(|explained| explained.step));
        let preferred = explorer.run.arena().and_then(|run| match part.phase_id.phase {
            // The product is a larger graph that the solver builds to find one player's regret. In this phase, its
            // nodes join a set called the attractor, one after another. If the product is large, the picture can show
            // only a piece of it. In that case, choose the most important step, at which the start node joins.
            Phase::Attractor => steps.clone().find(|&step| {
                let product = run.study_at(step, Player::ONE).and_then(StudyAtStep::product);
                product.is_some_and(|product| {
                    !is_small_enough_for_detail(product.nodes().len(), 0) && product.join(NodeId::FIRST).is_some()
                })
            }),
            // In this phase, the solver goes over the game's nodes several times. Each pass is called a sweep. The
            // part's last step may only begin a new sweep, and such a step has nothing to show. So choose the last step
            // that is about a particular node.
            Phase::Sweeps => steps.clone().rfind(|&step| focus_of(run, step).is_some()),
            _ => None,
        });
        preferred.or_else(|| steps.next_back())
    }

    /// Adds the picture or the table that a part is about.
    fn illustrate_part(&mut self, part: &OutlinePart) {
        let Some(step) = self.step_to_draw(part) else { return };
        let (is_brief, is_map) = match self.outline.game() {
            Game::Arena(arena) => (self.is_brief(part), arena.geometry.tile_map().is_some()),
            Game::Matrix(_) => return self.illustrate_matrix_part(part, step),
        };
        let pane = match part.phase_id.phase {
            Phase::Regret => return self.illustrate_regret(step, is_brief),
            Phase::Survivors => {
                self.blocks.extend(self.note_on_unreached_deletions(part.phase_id.rank, step).map(Block::Paragraph));
                Pane::Arena
            }
            _ if is_brief => return,
            // In a game on a map of tiles, a node's name is a list of coordinates. A table of such names is hard to
            // read, so a map gets no table.
            Phase::Alternatives if !is_map => Pane::Values,
            Phase::Best | Phase::Sweeps => Pane::Arena,
            Phase::Utility | Phase::Product | Phase::Attractor => Pane::Product,
            _ => return,
        };
        self.add_pane(step, pane);
    }

    /// Returns a note that explains why the tables show more deleted moves than the text counts.
    ///
    /// A player's table can mark a move as deleted, although other deletions have already made that move unreachable.
    /// The text does not count such moves. Returns `None` if there are none.
    fn note_on_unreached_deletions(&self, rank: usize, step: StepId) -> Option<String> {
        let run = self.outline.explorer.run.arena()?;
        let (words, mut names) = (ArenaWords(run.arena), Vec::new());
        for player in run.arena.players() {
            let Ok(Some(table)) = MoveTable::of(&run.ranks.solver, rank, player) else { continue };
            let deleted =
                table.rows.iter().filter(|row| !table.is_kept(row)).filter_map(|row| row.history.last().copied());
            let unreached =
                deleted.filter(|&mv| run.survivors_at(step).statuses.of(mv) == MoveStatus::Unreached).unique();
            names.extend(unreached.map(|mv| format!("{}'s {}", words.player(player), words.choice(mv))));
        }
        let those = if names.len() == 1 { "That move is" } else { "Those moves are" };
        (!names.is_empty()).then(|| {
            format!("The tables above also mark {} with ✗. {those} not counted here, because no play gets that far after the other deletions.", listed(names, 3))
        })
    }

    fn illustrate_matrix_part(&mut self, part: &OutlinePart, step: StepId) {
        let run = self.outline.explorer.run.matrix().zip(part.phase_id.player);
        let has_choice = run.is_some_and(|(run, player)| run.rank_results(part.phase_id.rank).lines[player].len() > 1);
        match part.phase_id.phase {
            Phase::Responses | Phase::Survivors => self.add_pane(step, Pane::Matrix),
            Phase::Regret if has_choice => self.add_pane(step, Pane::Regrets),
            _ => false,
        };
    }

    /// Adds a table of the current player's moves and their worst regrets. If there is no such table, adds a picture of
    /// the arena instead.
    ///
    /// If `is_brief` is true, a picture of the product comes before the table. The product is the larger graph in which
    /// the solver found the regret.
    ///
    /// If the player has no choice to make, this method adds nothing at all.
    fn illustrate_regret(&mut self, step: StepId, is_brief: bool) {
        self.outline.explorer.playhead.go_to(step);
        let study = self.outline.explorer.study();
        if study.is_some_and(|study| !study.has_choice()) {
            return;
        }
        if is_brief && study.is_some_and(|study| study.product().is_some()) {
            self.add_pane(step, Pane::Product);
        }
        self.outline.explorer.view_settings.shows_paper_table = true;
        let has_table = self.add_pane(step, Pane::Values);
        self.outline.explorer.view_settings.shows_paper_table = false;
        if !has_table {
            self.add_pane(step, Pane::Arena);
        }
    }

    /// Returns whether the game is too large, or its solution too long, to be shown completely.
    fn is_large(&self) -> bool {
        const MAX_CELLS_IN_A_PICTURE: usize = 12 * 12;
        self.outline.skipped_ranks.is_some()
            || match self.outline.game() {
                Game::Arena(arena) => !is_small_enough_for_detail(arena.graph.node_count(), arena.graph.move_count()),
                Game::Matrix(matrix) => matrix.cells().count() > MAX_CELLS_IN_A_PICTURE,
            }
    }

    /// Writes the opening section, which presents the game. A large game also gets a summary of the result.
    fn write_game_section(&mut self, part: &OutlinePart) {
        let [preface, source] = self.outline.preface();
        self.blocks.push(Block::Section(part.heading.clone()));
        self.blocks.extend(preface.map(Block::Paragraph));
        self.add_text(part);
        let has_picture = self.add_pane(StepId::FIRST, self.outline.explorer.panes()[0]);
        // Add a table of the moves and their costs. The table is left out for a map of tiles. It is also left out if
        // there is a picture, and either the game is large or the picture shows all the costs.
        if let Game::Arena(arena) = self.outline.game()
            && arena.geometry.tile_map().is_none()
            && !(has_picture && (self.is_large() || fits_in_detail(&self.outline.explorer, PictureSpace::PAGE)))
        {
            self.blocks.push(Block::Table(moves_table(arena, MAX_MOVES_LISTED)));
        }
        self.blocks.extend((self.pictures == Pictures::Included).then(|| Block::Paragraph(HIGHLIGHT_NOTE.to_owned())));
        self.blocks.extend(source.map(Block::Paragraph));
        if self.is_large() {
            let explorer = &self.outline.explorer;
            let scope = "This game is too large to show every calculation, so each part below works through an example. Here is the result in advance.";
            self.blocks.extend([
                Block::Section("Summary".to_owned()),
                Block::Paragraph(scope.to_owned()),
                Block::Table(rank_table(explorer, MAX_RANKS_LISTED)),
                Block::Paragraph(explorer.run.sentence(explorer.run.latest_step()).into()),
            ]);
        }
    }

    /// Writes the section on the final result.
    fn write_outcome_section(&mut self, part: &OutlinePart) {
        self.blocks.push(Block::Section(part.heading.clone()));
        self.add_text(part);
        let step = self.outline.explorer.run.latest_step();
        let is_map = matches!(self.outline.game(), Game::Arena(arena) if arena.geometry.tile_map().is_some());
        if self.is_large() && matches!(self.outline.game(), Game::Arena(_)) {
            self.add_pane(step, Pane::Arena);
        }
        let has_timeline = (is_map || !self.is_large()) && self.add_pane(step, Pane::Timeline);
        if !has_timeline && !self.is_large() && part.phase_id.rank > 2 {
            self.blocks.push(Block::Table(rank_table(&self.outline.explorer, MAX_RANKS_LISTED)));
        }
    }
}
