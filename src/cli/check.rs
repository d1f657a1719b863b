//! `regret check`: a file's mistakes, its likely slips, and its class.

use super::failure::Failure;
use super::output::{print, tell};
use crate::formats::common::problem::Severity;
use crate::formats::common::rigour::Rigour;
use crate::formats::origin::{Origin, Wishes};
use crate::game::text::{counted, grouped, printable};
use crate::game::{Arena, Game, Player};
use crate::solve::report::structure::{Class, class_of};

pub(super) fn check(origin: &Origin, wishes: &Wishes) -> Result<(), Failure> {
    let reading = origin.read(Rigour::Check, wishes)?;
    if !reading.warnings.is_empty() {
        tell(&format_args!("{}\n", reading.warnings));
    }
    let warnings = reading.warnings.count(Severity::Warning) + reading.warnings.count(Severity::Advice);
    let conversion =
        reading.game.about().conversion.as_ref().map(|conversion| format!("{conversion}\n")).unwrap_or_default();
    print(format!(
        "{}: no errors, {}.\n{}\n{conversion}",
        printable(&origin.name()),
        counted(warnings, "warning"),
        class(&reading.game)
    ))
}

fn class(game: &Game) -> String {
    match game {
        Game::Matrix(matrix) => {
            let [rows, columns] = Player::BOTH.map(|player| grouped(matrix.strategies(player).len()));
            format!("A {rows} × {columns} matrix of {}s.", matrix.sense.noun())
        }
        Game::Arena(arena) => {
            let graph = &arena.graph;
            let weights = if Player::BOTH.into_iter().all(|player| graph.is_target_weighted(player)) {
                "target-weighted"
            } else {
                "edge-weighted"
            };
            format!(
                "An arena of {} and {}: {weights}, {}.",
                counted(graph.node_count(), "node"),
                counted(graph.move_count(), "move"),
                loops_in_words(arena)
            )
        }
    }
}

fn loops_in_words(arena: &Arena) -> &'static str {
    match class_of(arena) {
        Class::Tree => "a tree",
        Class::Acyclic => "acyclic",
        Class::FreeLoops => "cyclic with free loops (the paper's open case)",
        Class::FreeMoves => "cyclic, with free moves but no free loop",
        Class::Positive => "cyclic and positive",
    }
}
