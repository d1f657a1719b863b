//! The question that each kind of step on a matrix answers.

use super::quiz::Quiz;
use crate::explain::steps::{MOST_REGRETS_LISTED, MatrixEvent, MatrixRun, MatrixSide, StepId};
use crate::game::{Line, Number, PerPlayer, Profile};

/// The strategy that a question on a column of regrets is about.
fn most_regretted(MatrixSide { matrix, round, player }: MatrixSide, theirs: Profile) -> Option<Line> {
    round.before[player].iter().copied().max_by_key(|&own| round.regret_in(matrix, player, own, theirs))
}

impl MatrixRun<'_> {
    /// The working of a step's answer, where the step's own sentence is too short to reach what was asked.
    pub fn working(self, step: StepId, quiz: &Quiz) -> Option<String> {
        let side = self.side(step)?;
        match self.event(step) {
            MatrixEvent::Regrets(theirs) => {
                let own = most_regretted(side, theirs)?;
                side.comparison(own, theirs).filter(|_| side.round.place(side.player, own) >= Some(MOST_REGRETS_LISTED))
            }
            MatrixEvent::Deleted(_) if quiz.skipped > 0 => Some(format!(
                "Deleted, of those listed: {}. A strategy is deleted if it risks more than {}'s regret of {}.",
                quiz.answer_in_words(),
                side.me(),
                side.regret()
            )),
            _ => None,
        }
    }

    /// The strategy of each player's that a step's question names. They give no part of its answer away.
    pub fn asked_lines(self, step: StepId) -> Option<PerPlayer<Option<Line>>> {
        let side = self.side(step)?;
        let (own, theirs) = match self.event(step) {
            MatrixEvent::Response(theirs) => (None, Some(theirs)),
            MatrixEvent::Regrets(theirs) => (most_regretted(side, theirs), Some(theirs)),
            MatrixEvent::Maximum(own) => (Some(own), None),
            _ => return None,
        };
        let line = |player| if player == side.player { own } else { Some(self.matrix.line_at(theirs?.0, player)) };
        Some(self.matrix.players().each(line))
    }
}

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
                matrix.about.others_first(player),
                side.theirs(theirs),
                side.surviving()
            );
            let method = format!(
                "Against that choice, compare {me}'s {noun}s, and tick the {}.",
                matrix.sense.choose("lowest", "highest")
            );
            Quiz::neighbouring_options([prompt, method], &right, &wrong, |own| {
                (
                    side.own(own),
                    format!("With {} {me} {} {} there.", side.own(own), matrix.sense.verb(), side.amount(own, theirs)),
                )
            })
        }
        MatrixEvent::Regrets(theirs) => {
            let own = most_regretted(side, theirs)?;
            let prompt = format!(
                "{me} plays {}, and {} turns out to play {}. What is {me}'s regret?",
                side.own(own),
                side.other(),
                side.theirs(theirs)
            );
            let trap = (
                Number::exact(matrix.amount(player, own, theirs)),
                format!("That is the {noun} itself; regret is its distance from the best response's."),
            );
            let method = format!(
                "Find {me}'s best {}{noun} against {}. The regret is how far the {noun} with {} is from that.",
                side.surviving(),
                side.theirs(theirs),
                side.own(own)
            );
            Some(Quiz::regret(prompt, regret_in(own, theirs)?, method, vec![trap]))
        }
        MatrixEvent::Maximum(own) => {
            let worst = round.worst(player, own)?;
            let prompt = format!("What is the highest regret that {me} can have with {}?", side.own(own));
            Some(Quiz::regret(
                prompt,
                Number::exact(worst.regret.clone()),
                format!("Take the largest of its regrets, one for each strategy that {} may still play.", side.other()),
                round.against[player]
                    .iter()
                    .map(|&theirs| {
                        (
                            Number::exact(matrix.amount(player, own, theirs)),
                            format!("That is one of its {noun}s. Compare its regrets."),
                        )
                    })
                    .collect(),
            ))
        }
        MatrixEvent::Regret => Some(Quiz::regret(
            format!("What is {me}'s regret at rank {}?", run.mark(step).rank),
            Number::exact(round.regret(player)),
            format!(
                "Find the highest regret of each {}strategy of {me}'s, and take the least of those.",
                side.surviving()
            ),
            Vec::new(),
        )),
        MatrixEvent::Deleted(_) => Quiz::neighbouring_options(
            [format!("Which of {me}'s strategies are deleted? It may be none."), Quiz::HOW_TO_DELETE.to_owned()],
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
