//! Tests how far the key `n` advances. The solver records many small steps, and one press of `n` shows a group of them.
//! Such a group is called an *idea*.

use super::open;
use crate::explain::questions::{ExpectedAnswer, Reply};
use crate::explain::steps::{Pace, Phase, Run, StepId};
use crate::explorer::open::go_to_linked_step;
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
            (Run::new(&game, Method::Growing, &Control::default()), StepId::FIRST, 0);
        while run.finish(step).is_none() {
            let end = run.reach_idea_after(step).unwrap();
            presses = if run.phase_id(end).rank == run.phase_id(step).rank { presses + 1 } else { 1 };
            assert!(
                presses <= 15 * game.players().len()
                    && run.latest_step() <= end.next()
                    && run.previous_idea_end(end) == step,
                "{}",
                game.name()
            );
            let sentence = run.sentence_at(end, Pace::Ideas);
            assert!(sentence.ends_with('.'), "{sentence}");
            if let Some(quiz) = run.question(end, Pace::Ideas).map(|question| question.quiz) {
                assert!(quiz.prompt.contains('?') && !quiz.prompt.contains(&*sentence), "{}", quiz.prompt);
                let (right, wrong) = match &quiz.expected {
                    ExpectedAnswer::Number { answer, .. } => {
                        (Reply::Number(answer.clone()), Reply::Number(987_654.into()))
                    }
                    ExpectedAnswer::Options(options) => [true, false]
                        .map(|ticks| Reply::Options(options.iter().map(|option| option.is_correct == ticks).collect()))
                        .into(),
                };
                assert!(quiz.check(&right, None).is_ok() && quiz.check(&wrong, None).is_err(), "{}", quiz.prompt);
                asked += 1;
            }
            told += &sentence;

            step = end;
        }
        // Each player's regret at each rank must be stated in the text of some idea. A regret of 0 or ∞ may be missing,
        // because it may need no calculation.
        for (regrets, rank) in crate::solve::solve(&game, &crate::Options::default()).regrets().zip(1..) {
            for player in game.deciding_players() {
                let regret = crate::game::display::format_number(&regrets[player.number() - 1]);
                let claim = format!("{}'s regret at rank {rank} is {regret}", game.info().player_name(player));
                let is_alike = matches!(&game, Game::Matrix(matrix) if game.players().len() > 2 && matrix.are_symmetric(crate::game::Player::ONE, player));
                let claim = if is_alike {
                    claim.replace(&game.info().player_name(player), &game.info().player_name(crate::game::Player::ONE))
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
    for words in [
        "is called a rank",
        "best case at A is 1",
        "This number, 5, is called the alternative to “go”",
        "remembers them: the product",
        "“stop” could have given 3. That is lower than 5, so it becomes the best alternative, and “go” leads to [D,0,3]",
        "at (S,5,1) it is 5 − 1 = 4",
        "a set called the attractor",
        "At (E,0,3), Ann has only one move",
        "At [D,0,3], Bob chooses, so we assume the worst for Ann and take the highest value. The move “stop” leads to value 1 and “go” leads to value 0, so [D,0,3] gets value 1 and a ✓.",
        "At (C,0,5), Ann chooses",
        "At [B,0,5], Bob chooses",
        "At the start (A,0,∞), Ann chooses",
        "Ann's regret at rank 1 is 1",
    ] {
        explorer.press("n").shows(words);
    }
    explorer.press("P").shows("at (S,5,1) it is").press("] n").shows("Ann has no choice left");
}

#[test]
fn d_reaches_the_binary_search_and_the_sweeps() {
    let mut explorer = open("centipede");
    explorer.press("d N N N n").shows("the limit K = 2 is high enough").press("n").shows("Its first layer");
    explorer
        .press("n")
        .shows("Layer W1 adds (E,0,3)")
        .press("N")
        .shows("K = 0 is too low")
        .shows("regret at rank 1 is 1");
    explorer.press("d g N N n").shows("called a sweep").press("n n").shows("we try a limit r");
    explorer.press("d g N N N n").shows("a set called the attractor");
}

#[test]
fn the_regret_is_asked_for_before_the_attractor_gives_it_away() {
    for engine in ["", "d"] {
        let mut explorer = open("centipede");
        explorer.press(engine).press("N N N t n").shows("What is Ann's regret").lacks("K=");
        explorer.press("1 Enter").shows("✓ Right");
        explorer.press("t N p t n").shows("Ann's regret at rank 1 is 1").lacks("Enter answer");
    }
}

#[test]
fn the_table_is_the_working_on_paper() {
    let mut explorer = open("toll-road");
    explorer.press("T").shows("the start drive · · · ·").press("N N").shows("the start drive 5 · · ·");
    explorer.press("N").shows("the start walk 2 5 2 3").press("]").shows("the start drive 5 8 5 3 ✓");
    explorer.shows("the start walk 2 5 2 3 ✓").shows("Home→Gate→Home drive 5 11 5 6 ✗");
    explorer.press("s").shows("Home→Gate open 4 3 5 0 ✓");
}

/// A web link can open a game at a given step number. It can also name the solver's method, which the link calls the
/// *engine*. Each method numbers its steps differently. If a link names no engine, its number must be read as a step of
/// `Method::PaperIfSmall`.
#[test]
fn a_link_that_names_no_engine_opens_at_the_step_that_it_meant() {
    let opened = |step| {
        let mut explorer = open("centipede");
        let open = explorer.app.explorer.as_mut().unwrap();
        go_to_linked_step(open, StepId::new(step), None).unwrap();
        (open.method, open.phase_id(), open.run.sentence(open.playhead.step))
    };
    for (step, method, phase, words) in [
        (3, Method::Growing, Phase::Best, "best case at D is 1"),
        (29, Method::PaperIfSmall, Phase::Attractor, "Layer W1 adds (E,0,3)"),
        (39, Method::Growing, Phase::Regret, "Ann's regret at rank 1 is 1"),
        (74, Method::Growing, Phase::Delete, "“stop” at C"),
    ] {
        let (found, phase_id, sentence) = opened(step);
        assert!(found == method && phase_id.phase == phase && sentence.contains(words), "{step}: {sentence}");
    }
    let mut paper = Run::new(&built_in("centipede").unwrap(), Method::PaperIfSmall, &Control::default());
    for step in 0..=paper.reach(StepId::NEVER).unwrap().index() {
        let (_, phase_id, sentence) = opened(step);
        assert_eq!((phase_id, sentence), (paper.phase_id(StepId::new(step)), paper.sentence(StepId::new(step))));
    }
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
