//! Stepping by ideas.

use super::open;
use crate::explain::questions::{Expects, Reply};
use crate::explain::steps::{Pace, Run, StepId};
use crate::formats::{Family, built_in, generate};
use crate::game::Game;
use crate::solve::tests::random_arenas;
use crate::solve::{Control, Method};

#[test]
fn no_rank_takes_over_15_ideas_a_player_and_an_idea_runs_only_its_own_steps() {
    let built_in = crate::formats::catalogue::GAMES.iter().map(|game| built_in(game.0).unwrap());
    let generated = [16, 400].map(|nodes| Game::Arena(generate(Family::Grid, 2, nodes, 9, 0).unwrap()));
    let mut asked = 0;
    for game in built_in.chain(generated).chain(
        random_arenas(100)
            .chain([1, 3, 8].into_iter().flat_map(|players| crate::solve::tests::random_arenas_for(players, 12)))
            .map(|(_, arena)| Game::Arena(arena)),
    ) {
        let mut told = String::new();
        let (mut run, mut step, mut presses) =
            (Run::new(&game, Method::PaperIfSmall, &Control::default()), StepId::FIRST, 0);
        while run.finish(step).is_none() {
            let end = run.reach_idea_after(step).unwrap();
            presses = if run.mark(end).rank == run.mark(step).rank { presses + 1 } else { 1 };
            assert!(
                presses <= 15 * game.players().len() && run.frontier() <= end.next() && run.idea_before(end) == step,
                "{}",
                game.name()
            );
            let sentence = run.sentence_at(end, Pace::Ideas);
            assert!(sentence.ends_with('.'), "{sentence}");
            if let Some(quiz) = run.question(end, Pace::Ideas).map(|question| question.quiz) {
                assert!(quiz.prompt.contains('?') && !quiz.prompt.contains(&*sentence), "{}", quiz.prompt);
                let (right, wrong) = match &quiz.expects {
                    Expects::Number { answer, .. } => (Reply::Number(answer.clone()), Reply::Number(987_654.into())),
                    Expects::Options(options) => [true, false]
                        .map(|ticks| Reply::Options(options.iter().map(|option| option.belongs == ticks).collect()))
                        .into(),
                };
                assert!(quiz.mark(&right).is_ok() && quiz.mark(&wrong).is_err(), "{}", quiz.prompt);
                asked += 1;
            }
            told += &sentence;

            step = end;
        }
        // The ideas between them state every regret that takes any working out.
        for (regrets, rank) in crate::solve::solve(&game, &crate::Options::default()).regrets().zip(1..) {
            for player in game.deciders() {
                let regret = crate::game::words::number(&regrets[player.number() - 1]);
                let claim = format!("{}'s regret at rank {rank} is {regret}", game.about().player(player));
                let told = told.replace("the least of these maxima: ", "");
                let is_alike = matches!(&game, Game::Matrix(matrix) if game.players().len() > 2 && matrix.stand_alike(crate::game::Player::ONE, player));
                let claim = if is_alike {
                    claim.replace(&game.about().player(player), &game.about().player(crate::game::Player::ONE))
                } else {
                    claim
                };
                assert!(
                    told.contains(&claim) || ["0", "∞"].contains(&regret.as_str()),
                    "{claim} is missing from: {told}"
                );
            }
        }
    }
    assert!(asked > 500, "only {asked} questions");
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
    explorer.press("T").shows("the start drive · · · ·").press("n n").shows("the start drive 5 · · ·");
    explorer.press("n").shows("the start walk 2 5 2 3").press("]").shows("the start drive 5 8 5 3 ✓");
    explorer.shows("the start walk 2 5 2 3 ✓").shows("Home→Gate→Home drive 8 11 5 6 ✗");
}

#[test]
fn looking_ahead_does_not_change_the_ideas() {
    for game in ["centipede", "centipede-8", "toll-road", "memory-needed"] {
        let (mut plain, mut ahead) = (super::open(game), super::open(game));
        ahead.press("c Esc");
        while !plain.app.explorer.as_ref().unwrap().is_at_end() {
            assert_eq!(plain.press("n").screen(), ahead.press("n").screen());
        }
    }
}
