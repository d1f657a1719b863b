//! Explains, at the end of `regret solve`, why a player's regret is infinite.
//!
//! The regret is infinite if the player cannot make sure of reaching a *target*, a node where the player stops paying.

use std::fmt::Write;

use crate::cli::failure::Failure;
use crate::cli::output::{print, print_to_stderr};
use crate::game::display::ArenaWords;
use crate::game::reachability::can_reach_target;
use crate::game::{Game, Number};

/// Prints an explanation for each player whose regret is infinite. Does nothing if the game is a matrix.
///
/// `first_regrets` holds each player's regret from the solver's first pass, which the output calls "rank 1".
///
/// An infinite regret has two possible causes:
///
/// - No path leads to a target of the player. This is nearly always a mistake in the game file, so a warning goes to
///   standard error.
/// - A path exists, but another player can block it. The game file is probably correct, so only a remark is printed,
///   and only if `is_text_report` is true.
pub(super) fn explain(game: &Game, first_regrets: &[Number], is_text_report: bool) -> Result<(), Failure> {
    let Game::Arena(arena) = game else { return Ok(()) };
    let (target, help) = if ArenaWords(arena).is_map() {
        ("goal", "check the walls between the start and the goal; in a map, a space character counts as a wall")
    } else {
        ("target", "check the start, the targets and the direction of each move")
    };
    let mut remarks = String::new();
    for (player, _) in game.players().zip(first_regrets).filter(|(_, regret)| !regret.is_finite()) {
        let name = game.info().player_name(player);
        if !can_reach_target(arena, player) {
            print_to_stderr(&format_args!(
                "regret: warning: {name} cannot reach a {target} from the start, so {name}'s regret is infinite\n  help: {help}"
            ));
        } else if is_text_report {
            let _ = write!(
                remarks,
                "\n{name}'s regret at rank 1 is ∞, because another player can stop {name} from ever reaching a {target}.\n"
            );
        }
    }
    print(remarks)
}
