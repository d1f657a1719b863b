//! Stepping by ideas.

use super::open;
use crate::explain::run::Run;
use crate::explain::step::{Pace, StepId};
use crate::solve::control::Control;
use crate::solve::method::Method;
use crate::solve::tests::random_arenas;
use crate::{Family, Game, built_in, generate};

#[test]
fn no_rank_takes_over_30_ideas_and_an_idea_runs_only_its_own_steps() {
    let built_in = crate::formats::catalogue::GAMES.iter().map(|game| built_in(game.0).unwrap());
    let generated = [16, 400].map(|nodes| Game::Arena(generate(Family::Grid, nodes, 9, 0).unwrap()));
    for game in built_in.chain(generated).chain(random_arenas(100).map(|(_, arena)| Game::Arena(arena))) {
        let (mut run, mut step, mut presses) =
            (Run::new(&game, Method::PaperIfSmall, &Control::default()), StepId::FIRST, 0);
        while run.finish(step).is_none() {
            let end = run.reach_idea_after(step).unwrap();
            presses = if run.mark(end).rank == run.mark(step).rank { presses + 1 } else { 1 };
            assert!(presses <= 30 && run.frontier() <= end.next() && run.idea_before(end) == step, "{}", game.name());
            assert!(run.sentence_at(end, Pace::Ideas).len() > 20, "{}", game.name());
            drop(run.quiz_at(end, Pace::Ideas));
            step = end;
        }
    }
}

#[test]
fn the_centipede_is_told_idea_by_idea() {
    let mut explorer = open("centipede");
    explorer
        .press("n")
        .shows("best(A) = 1")
        .shows("●○○○ ○○○○ ○")
        .press("n")
        .shows("passes up")
        .press("n")
        .shows("The product copies");
    explorer
        .press("n")
        .shows("K = 2 is enough")
        .press("n")
        .shows("Its first layer")
        .press("n")
        .shows("(E,0,3) joins W1");
    explorer
        .press("N")
        .shows("K = 0 is too little")
        .shows("Ann's regret at rank 1 is 1")
        .press("P")
        .shows("The product copies");
    explorer.press("<").shows("step ").press("p p").shows("best(A) = 1").press("] n").shows("Ann has no choice left");
}

#[test]
fn the_regret_is_asked_for_before_any_try_gives_it_away() {
    let mut explorer = open("centipede");
    explorer.press("n n n t n").shows("What is Ann's regret").lacks("K=").press("1 Enter").shows("✓ Right");
    explorer.press("t N p t n").shows("Ann's regret at rank 1 is 1").lacks("Enter answer");
}

#[test]
fn the_table_is_the_working_on_paper() {
    let mut explorer = open("toll-road");
    explorer.press("] T").shows("Home drive 8 5 3 ✓").shows("Home walk 5 2 3 ✓").shows("drive 11 5 6 ✗");
}
