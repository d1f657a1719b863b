//! Implements `regret check`, which reports the errors and likely mistakes in a game file or a lesson file. The command
//! also says what kind of file it is.

use itertools::Itertools;

use super::arena_class::{ArenaClass, class_of};
use crate::cli::failure::Failure;
use crate::cli::output::{print, print_to_stderr};
use crate::disk::Disk;
use crate::explorer::actions::own_lessons::read_lesson;
use crate::explorer::host::Origin;
use crate::formats::common::{ReadSettings, Severity, Strictness};
use crate::formats::read::{GameWithWarnings, file_bytes};
use crate::game::text::{counted, printable, with_commas};
use crate::game::{Arena, Game};
use crate::solve::Control;

/// Runs `regret check`. The file is first read as a game. If the resulting error says that the file is a lesson, the
/// file is read again as a lesson.
pub(super) fn check(origin: &Origin, settings: &ReadSettings) -> Result<(), Failure> {
    let (warnings, kind) = match (crate::disk::read(origin, Strictness::Check, settings), origin) {
        (Err(error), Origin::File(path)) if error.is_lesson_file() => {
            let (lesson, warnings) = read_lesson(
                &Disk::default(),
                path,
                file_bytes(path)?,
                Strictness::Check,
                &Control::default(),
                &mut Vec::new(),
            )??;
            let questions = lesson.pages.iter().filter(|page| page.has_question()).count();
            (
                warnings,
                format!("A lesson of {} with {}.", counted(lesson.pages.len(), "page"), counted(questions, "question")),
            )
        }
        (reading, _) => {
            let GameWithWarnings { game, warnings } = reading?;
            (warnings, std::iter::once(describe_game(&game)).chain(game.info().reading_note()).join("\n"))
        }
    };
    if !warnings.is_empty() {
        print_to_stderr(&format_args!("{warnings}\n"));
    }
    let count = warnings.count(Severity::Warning) + warnings.count(Severity::Advice);
    print(format!("{}: no errors, {}.\n{kind}\n", printable(&origin.name()), counted(count, "warning")))
}

/// Returns a sentence that gives the kind and the size of a game, such as "A 2 × 3 matrix of costs."
fn describe_game(game: &Game) -> String {
    match game {
        Game::Matrix(matrix) => {
            let counts = game.players().map(|player| with_commas(matrix.strategies(player).len())).join(" × ");
            format!("A {counts} matrix of {}s.", matrix.sense.noun())
        }
        Game::Arena(arena) => {
            let graph = &arena.graph;
            let weights = if game.players().all(|player| graph.is_target_weighted(player)) {
                "target-weighted"
            } else {
                "edge-weighted"
            };
            format!(
                "An arena of {} and {}{}: {weights}, {}.",
                counted(graph.node_count(), "node"),
                counted(graph.move_count(), "move"),
                if game.players().len() == 2 {
                    String::new()
                } else {
                    format!(" for {}", counted(game.players().len(), "player"))
                },
                describe_loops(arena)
            )
        }
    }
}

/// Describes which kinds of loops an arena (a game graph) has, if any.
fn describe_loops(arena: &Arena) -> &'static str {
    match class_of(arena) {
        ArenaClass::Tree => "a tree",
        ArenaClass::Acyclic => "acyclic",
        ArenaClass::ZeroCostLoops => "cyclic with zero-cost loops (the paper's open case)",
        ArenaClass::ZeroCostMoves => "cyclic, with zero-cost moves but no zero-cost loop",
        ArenaClass::Positive => "cyclic, with no zero-cost move",
    }
}
