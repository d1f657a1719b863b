//! Checks the text of the solver's steps on the built-in games. There are three rules:
//!
//! - The text of a step has at most three sentences.
//! - The first step that uses a term also explains it.
//! - If a text names a move, it lists that move in its `mentions`, so that the panes can highlight the move.

use itertools::Itertools;

use super::built_in;
use crate::explain::prose::{Mention, Phrase, Sentence};
use crate::explain::steps::{Pace, Run, StepId};
use crate::formats::catalogue::GAMES;
use crate::game::Game;
use crate::game::display::ArenaWords;
use crate::solve::{Control, Method};

/// Solves a game step by step, and returns the texts that the user would see, up to `MAX_STEPS` of them. `pace` says
/// whether each text covers one step or a group of steps.
fn sentences_of(game: &Game, method: Method, pace: Pace) -> Vec<Sentence> {
    const MAX_STEPS: usize = 150;
    let (mut run, mut step) = (Run::new(game, method, &Control::default()), StepId::FIRST);
    let mut all = vec![run.sentence(step)];
    while run.finish(step).is_none() && all.len() < MAX_STEPS {
        step = if pace == Pace::Ideas { run.reach_idea_after(step) } else { run.reach(step.next()) }.unwrap();
        all.push(run.sentence_at(step, pace));
    }
    all
}

fn runs() -> impl Iterator<Item = (&'static str, Game, Vec<Sentence>)> {
    let ways = [
        (Method::Growing, Pace::Ideas),
        (Method::Growing, Pace::Steps),
        (Method::PaperIfSmall, Pace::Ideas),
        (Method::Direct, Pace::Ideas),
    ];
    GAMES.iter().flat_map(move |&(name, _)| {
        let game = built_in(name);
        ways.map(|(method, pace)| (name, game.clone(), sentences_of(&game, method, pace)))
    })
}

#[test]
fn a_step_has_few_sentences_explains_its_terms_first_and_mentions_what_it_names() {
    let explanations = [
        ("best case", "The best case of a node is"),
        ("alternative", "is called the alternative"),
        ("best alternative", "and the best alternative: the"),
        ("product", "remembers them: the product"),
        ("attractor", "a set called the attractor"),
        ("value", "The value of a"),
        ("worst case", "The worst case of a node is"),
        ("sweep", "is called a sweep"),
        (" r = ", "we try a limit r"),
    ];
    let mut faults = Vec::new();
    for (name, game, steps) in runs() {
        for step in steps.iter().filter(|step| step.matches(". ").count() > 2) {
            faults.push(format!("{name} has too many sentences: {step}"));
        }
        let Game::Arena(arena) = &game else { continue };
        for (term, explanation) in explanations {
            // "best alternative" is explained separately, so it does not count as a use of "alternative".
            let uses = |step: &&Sentence| {
                step.replace("best alternative", if term == "alternative" { "" } else { "best alternative" })
                    .contains(term)
            };
            let first = steps.iter().find(uses);
            faults.extend(
                first
                    .filter(|first| !first.contains(explanation))
                    .map(|first| format!("{name} uses {term} in: {first}")),
            );
        }
        for step in &steps {
            let moves = step.mentions().iter().flat_map(|mention| match mention {
                Mention::Move(mv) => vec![*mv],
                Mention::Play(play) => play.clone(),
                _ => Vec::new(),
            });
            let labels = moves.filter_map(|mv| ArenaWords(arena).label(mv)).collect_vec();
            let quoted = step.split('“').skip(1).filter_map(|rest| Some(rest.split_once('”')?.0));
            let unmentioned = quoted.filter(|label| !labels.iter().any(|own| own == label));
            faults.extend(unmentioned.map(|label| format!("{name} does not mention {label} in: {step}")));
        }
    }
    assert!(faults.is_empty(), "{}", faults.iter().take(20).join("\n"));
}
