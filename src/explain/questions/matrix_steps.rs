//! Builds a quiz question for a step of the solver on a matrix. The user answers first, and the step then shows the
//! answer. The module `step_question` calls this module.
//!
//! Terms:
//!
//! - A `Line` is one strategy of one player, such as a row of the table.
//! - A `Profile` is one strategy for each of the other players, such as a column of the table.

use super::quiz::Quiz;
use crate::explain::prose::{Sentence, say};
use crate::explain::steps::{MAX_REGRETS_LISTED, MatrixEvent, MatrixRun, MatrixSide, StepId};
use crate::game::{Line, Number, PerPlayer, Profile};

/// Returns the player's strategy that has the highest regret against the profile `theirs`. A quiz about that profile
/// asks for the regret of this strategy.
fn most_regretted(MatrixSide { matrix, rank_results, player }: MatrixSide, theirs: Profile) -> Option<Line> {
    rank_results.lines[player].iter().copied().max_by_key(|&own| rank_results.regret_in(matrix, player, own, theirs))
}

impl MatrixRun<'_> {
    /// Returns a text that explains the answer to a step's quiz.
    ///
    /// Usually the step's own sentence explains the answer, so this method returns `None`. But if there are many
    /// strategies, that sentence mentions only some of them. This method returns a text when the sentence may leave out
    /// the strategies that the quiz asks about.
    pub fn solution(self, step: StepId, quiz: &Quiz) -> Option<Sentence> {
        let side = self.side(step)?;
        let text = match self.event(step) {
            MatrixEvent::Regrets(theirs) => {
                let own = most_regretted(side, theirs)?;
                side.comparison(own, theirs)
                    .filter(|_| side.rank_results.line_index(side.player, own) >= Some(MAX_REGRETS_LISTED))
            }
            MatrixEvent::Deleted(_) if quiz.skipped > 0 => Some(format!(
                "Of the listed strategies, these are deleted: {}. A strategy is deleted if its worst regret is above {}'s regret of {}.",
                quiz.answer_in_words(),
                side.player_name(),
                side.regret()
            )),
            _ => None,
        };
        text.map(Sentence::from)
    }

    /// Returns the strategies to highlight while the user answers a step's question. There is at most one for each
    /// player. The question itself names these strategies, so they do not reveal the answer.
    pub fn asked_lines(self, step: StepId) -> Option<PerPlayer<Option<Line>>> {
        let side = self.side(step)?;
        let (own, theirs) = match self.event(step) {
            MatrixEvent::Response(theirs) => (None, Some(theirs)),
            MatrixEvent::Regrets(theirs) => (most_regretted(side, theirs), Some(theirs)),
            MatrixEvent::WorstRegret(own) => (Some(own), None),
            _ => return None,
        };
        let line = |player| if player == side.player { own } else { Some(self.matrix.line_at(theirs?.0, player)) };
        Some(self.matrix.players().each(line))
    }
}

/// Returns the question that a step answers, or `None` if the step has no question.
pub(crate) fn quiz(run: MatrixRun, step: StepId) -> Option<Quiz> {
    let side = run.side(step)?;
    let MatrixSide { matrix, rank_results, player } = side;
    let (me, noun) = (side.player_name(), matrix.sense.noun());
    let regret_in = |own, theirs| rank_results.regret_in(matrix, player, own, theirs).map(Number::exact);
    match run.event(step) {
        MatrixEvent::Response(theirs) => {
            let (right, wrong): (Vec<Line>, Vec<Line>) =
                rank_results.lines[player].iter().partition(|&&own| regret_in(own, theirs) == Some(Number::from(0)));
            let prompt = format!("{}, which is {me}'s best {}response?", side.condition(theirs), side.surviving());
            let method = format!(
                "Compare {me}'s {noun}s against that choice, and tick the strategy with the {} one.",
                matrix.sense.choose("lowest", "highest")
            );
            Quiz::neighbouring_options([prompt, method], &right, &wrong, |own| {
                let (name, amount) = (side.strategy_phrase(own), side.amount(own, theirs));
                (side.strategy_name(own), format!("With {name}, {me} {} {amount} there.", matrix.sense.verb()))
            })
        }
        MatrixEvent::Regrets(theirs) => {
            let own = most_regretted(side, theirs)?;
            let (condition, name) = (side.condition(theirs), side.strategy_phrase(own));
            let trap = (
                Number::exact(matrix.amount(player, own, theirs)),
                format!("That is the {noun} itself. Compare it with the {noun} of the best response."),
            );
            let method = format!(
                "Find {me}'s best {}{noun} against {}. The regret is the difference between that and the {noun} with {name}.",
                side.surviving(),
                side.profile_name(theirs)
            );
            let prompt = say!("{condition}, what is {me}'s regret for choosing {name}?");
            Some(Quiz::regret(prompt, regret_in(own, theirs)?, method, vec![trap]))
        }
        MatrixEvent::WorstRegret(own) => {
            let trap = |&theirs| {
                let reason = format!("That is one of its {noun}s. Look at its regrets instead.");
                (Number::exact(matrix.amount(player, own, theirs)), reason)
            };
            Some(Quiz::regret(
                say!("What is {me}'s worst regret with {name}?", name = side.strategy_phrase(own)),
                Number::exact(rank_results.worst(player, own)?.regret.clone()),
                format!(
                    "It has one regret for each choice that {} can still make. Take the highest.",
                    side.others_name()
                ),
                rank_results.profiles[player].iter().map(trap).collect(),
            ))
        }
        MatrixEvent::Regret => Some(
            Quiz::regret(
                say!("What is {me}'s regret at rank {rank}?", rank = run.phase_id(step).rank.to_string()),
                Number::exact(rank_results.regret(player)),
                format!("Find the worst regret of each of {me}'s {}strategies, and take the lowest.", side.surviving()),
                Vec::new(),
            )
            .naming_rank(),
        ),
        MatrixEvent::Deleted(_) => Quiz::neighbouring_options(
            [format!("Which of {me}'s strategies are deleted, if any?"), Quiz::HOW_TO_DELETE.to_owned()],
            &side.deleted(),
            &rank_results.survivors()[player],
            |own| {
                let (name, worst) = (side.strategy_phrase(own), side.worst_regret(own).unwrap_or_default());
                (
                    side.strategy_name(own),
                    format!("The worst regret of {name} is {worst}, and {me} can guarantee {}.", side.regret()),
                )
            },
        ),
        _ => None,
    }
}
