//! The question that each kind of step on a matrix answers.

use super::record::MatrixEvent;
use super::run::MatrixRun;
use super::side::MatrixSide;
use crate::explain::quiz::Quiz;
use crate::explain::step::StepId;
use crate::game::{Line, Number};

pub(crate) fn quiz(run: MatrixRun, step: StepId) -> Option<Quiz> {
    let side = run.side(step)?;
    let MatrixSide { matrix, round, player } = side;
    let (me, noun) = (side.me(), matrix.sense.noun());
    let regret_in = |own, theirs| round.regret_in(matrix, player, own, theirs).map(Number::exact);
    match run.event(step) {
        MatrixEvent::Response(theirs) => {
            let (right, wrong): (Vec<Line>, Vec<Line>) =
                round.before[player].iter().partition(|&&own| regret_in(own, theirs) == Some(Number::from(0)));
            let prompt = format!(
                "{} plays {}. Which is {me}'s best {}response?",
                side.other(),
                side.theirs(theirs),
                side.surviving()
            );
            Quiz::options(prompt, &right, &wrong, |own| {
                (
                    side.own(own),
                    format!("With {} {me} {} {} there.", side.own(own), matrix.sense.verb(), side.amount(own, theirs)),
                )
            })
        }
        MatrixEvent::Regrets(theirs) => {
            let own = *round.before[player].iter().max_by_key(|&&own| regret_in(own, theirs))?;
            let prompt = format!(
                "{me} plays {}, and {} turns out to play {}. What is {me}'s regret?",
                side.own(own),
                side.other(),
                side.theirs(theirs)
            );
            let trap = (
                Number::exact(matrix.amount(player, own, theirs).clone()),
                format!("That is the {noun} itself; regret is its distance from the best response's."),
            );
            Some(Quiz::number(prompt, regret_in(own, theirs)?, side.comparison(own, theirs)?, vec![trap]))
        }
        MatrixEvent::Maximum(own) => {
            let worst = round.worst(player, own)?;
            let prompt = format!("What is the highest regret that {me} can have with {}?", side.own(own));
            Some(Quiz::number(
                prompt,
                Number::exact(worst.regret.clone()),
                format!("Take the largest of its regrets, one for each strategy that {} may still play.", side.other()),
                round.before[player.opponent()]
                    .iter()
                    .map(|&theirs| {
                        (
                            Number::exact(matrix.amount(player, own, theirs).clone()),
                            format!("That is one of its {noun}s. Compare its regrets."),
                        )
                    })
                    .collect(),
            ))
        }
        MatrixEvent::Deleted(_) => Quiz::options(
            format!("Which of {me}'s strategies are deleted? It may be none."),
            &side.deleted(),
            &round.survivors()[player],
            |own| {
                (
                    side.own(own),
                    format!(
                        "The highest regret of {} is {}, and the least of all is {}.",
                        side.own(own),
                        side.highest(own).unwrap_or_default(),
                        side.regret()
                    ),
                )
            },
        ),
        _ => None,
    }
}
