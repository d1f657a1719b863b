//! Defines `Quiz`, which is one question for a student, and checks the student's reply. The student types a number, or
//! ticks (selects) options in a list.

use itertools::Itertools;

use crate::explain::prose::{Sentence, say};
use crate::game::Number;
use crate::game::display::format_number;
use crate::game::text::listed;

/// A question with its correct answer and its hints.
#[derive(Clone, Debug)]
pub(crate) struct Quiz {
    pub prompt: Sentence,
    /// The prompt for a printed worksheet, if it differs from `prompt`.
    ///
    /// A printed prompt must not tell the student to type. It also must not contain the answer to an earlier question,
    /// because all the questions are visible at once.
    pub printed_prompt: Option<String>,
    /// Whether the prompt says which rank (round of the solver) it is about. If this is `false`, a worksheet adds a
    /// sentence that names the rank.
    pub names_rank: bool,
    /// A hint that says how to find the answer, without revealing it.
    pub method: String,
    /// Whether a teacher wrote the hint in `method`. If this is `true`, every wrong answer gets `method` as its hint,
    /// even if `method` is empty. The built-in hints are not used.
    pub has_own_hint: bool,
    pub expected: ExpectedAnswer,
    /// The number of options that were left out at the start of a long list. For example, this is 6 if the quiz shows
    /// only options 7 to 12.
    pub skipped: usize,
}

/// The correct answer to a quiz.
#[derive(Clone, Debug)]
pub(crate) enum ExpectedAnswer {
    Number {
        answer: Number,
        /// Whether the number is a regret. A negative reply then gets a special hint.
        is_regret: bool,
        /// Likely wrong answers, each with a hint that says what that number really is.
        traps: Vec<(Number, String)>,
    },
    /// A list of options. The student must tick all the correct options and no others.
    Options(Vec<QuizOption>),
}

/// One option that the student can tick.
#[derive(Clone, Debug)]
pub(crate) struct QuizOption {
    pub name: Sentence,
    pub is_correct: bool,
    /// A whole sentence that says why the option is correct or wrong.
    pub reason: String,
}

/// A student's answer to a quiz.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Reply {
    Number(Number),
    /// For each option, whether the student ticked it.
    Options(Vec<bool>),
}

/// Merges the right and the wrong items into one sorted list. Each item is paired with `true` if it is right.
fn in_order<T: Copy + Ord>(right: &[T], wrong: &[T]) -> Vec<(T, bool)> {
    let mut all: Vec<(T, bool)> =
        right.iter().map(|&item| (item, true)).chain(wrong.iter().map(|&item| (item, false))).collect();
    all.sort_unstable();
    all
}

impl Quiz {
    /// The maximum number of options in a question.
    pub const MAX_OPTIONS: usize = 6;

    pub const HOW_TO_DELETE: &str = "Find the worst regret of each option. An option is deleted only if that is above the player's regret in the whole game.";

    pub fn new(prompt: Sentence, method: String, expected: ExpectedAnswer) -> Self {
        Self { prompt, printed_prompt: None, names_rank: false, method, has_own_hint: false, expected, skipped: 0 }
    }

    /// Returns the same question with `names_rank` set to `true`.
    pub fn naming_rank(self) -> Self {
        Self { names_rank: true, ..self }
    }

    /// Builds a question whose answer is a number. `traps` are likely wrong answers, each with its hint.
    pub fn number(prompt: Sentence, answer: Number, method: String, traps: Vec<(Number, String)>) -> Self {
        Self::new(prompt, method, ExpectedAnswer::Number { answer, is_regret: false, traps })
    }

    /// Like the function `number`, but for a question whose answer is a regret.
    pub fn regret(prompt: Sentence, answer: Number, method: String, traps: Vec<(Number, String)>) -> Self {
        Self::new(prompt, method, ExpectedAnswer::Number { answer, is_regret: true, traps })
    }

    /// Builds a question with options to tick. The options are a few items from `right` and a few items from `wrong`,
    /// in sorted order. Returns `None` if there are fewer than two options.
    ///
    /// The function `describe` returns the name of an item, and the reason why the item is right or wrong.
    pub fn options<T: Copy + Ord>(
        prompt: Sentence,
        method: String,
        [right, wrong]: [&[T]; 2],
        describe: impl Fn(T) -> (Sentence, String),
    ) -> Option<Self> {
        let prompt = prompt.then(Self::note_on_omissions(right.len() + wrong.len()));
        let right = &right[..right.len().min(Self::MAX_OPTIONS - wrong.len().min(Self::MAX_OPTIONS / 2))];
        let all = in_order(right, &wrong[..wrong.len().min(Self::MAX_OPTIONS - right.len())]);
        let candidate = |(item, is_right)| {
            let (name, reason) = describe(item);
            QuizOption { name, is_correct: is_right, reason }
        };
        (all.len() > 1)
            .then(|| Self::new(prompt, method, ExpectedAnswer::Options(all.into_iter().map(candidate).collect())))
    }

    /// Like the function `options`, but for the strategies of a matrix.
    ///
    /// If there are too many strategies to list, the question shows a block of consecutive ones. `options` would pick
    /// the right ones and the wrong ones separately. The gaps between the picked strategies could then reveal which are
    /// right.
    pub fn neighbouring_options<T: Copy + Ord>(
        [prompt, method]: [String; 2],
        right: &[T],
        wrong: &[T],
        describe: impl Fn(T) -> (String, String),
    ) -> Option<Self> {
        let all = in_order(right, wrong);
        let prompt = Sentence::from(prompt).then(Self::note_on_omissions(all.len()));
        let blocks = || all.chunks(Self::MAX_OPTIONS);
        let has = |block: &[(T, bool)], is_right| block.iter().any(|item| item.1 == is_right);
        let mixed = blocks().position(|block| has(block, true) && has(block, false));
        let block = mixed.or_else(|| blocks().position(|block| has(block, true))).unwrap_or(0);
        let skipped = (block * Self::MAX_OPTIONS).min(all.len().saturating_sub(Self::MAX_OPTIONS));
        let [right, wrong]: [Vec<T>; 2] = [true, false].map(|is_right| {
            all[skipped..].iter().take(Self::MAX_OPTIONS).filter(|item| item.1 == is_right).map(|item| item.0).collect()
        });
        let named = |item| {
            let (name, reason) = describe(item);
            (name.into(), reason)
        };
        Some(Self { skipped, ..Self::options(prompt, method, [&right, &wrong], named)? })
    }

    fn note_on_omissions(options: usize) -> Option<Sentence> {
        (options > Self::MAX_OPTIONS).then(|| say!("Only some are listed."))
    }

    pub fn answer_in_words(&self) -> String {
        match &self.expected {
            ExpectedAnswer::Number { answer, .. } => format_number(answer),
            ExpectedAnswer::Options(candidates) => {
                let right: Vec<String> = candidates
                    .iter()
                    .filter(|candidate| candidate.is_correct)
                    .map(|candidate| candidate.name.to_string())
                    .collect();
                listed(right, Self::MAX_OPTIONS)
            }
        }
    }

    /// Returns a hint about the mistake in a wrong reply. The hint does not reveal the answer.
    pub fn hint(&self, reply: &Reply) -> String {
        match (&self.expected, reply) {
            _ if self.has_own_hint => self.method.clone(),
            (ExpectedAnswer::Number { is_regret: true, .. }, Reply::Number(given)) if *given < Number::from(0) => {
                "A regret is never negative. If no other choice would have been better, it is 0.".to_owned()
            }
            (ExpectedAnswer::Number { traps, .. }, Reply::Number(given)) => {
                traps.iter().find(|trap| trap.0 == *given).map_or(&self.method, |trap| &trap.1).clone()
            }
            (ExpectedAnswer::Options(candidates), Reply::Options(picked)) => {
                let count = |is_right| {
                    candidates
                        .iter()
                        .zip(picked)
                        .filter(|(candidate, picked)| candidate.is_correct == is_right && **picked != is_right)
                        .count()
                };
                let fault = match (count(true) > 0, count(false) > 0) {
                    (true, true) => "You ticked a wrong option, and missed a right one.",
                    (true, false) => "You missed a right option.",
                    (false, _) => "You ticked a wrong option.",
                };
                format!("{fault} Check each option separately.")
            }
            _ => String::new(),
        }
    }

    /// Checks a reply. If it is wrong, the error gives the correct answer and explains the mistake.
    ///
    /// `shown_hint` is a hint that the student has already seen. The error does not repeat it.
    pub fn check(&self, reply: &Reply, shown_hint: Option<&str>) -> Result<(), String> {
        match (&self.expected, reply) {
            (ExpectedAnswer::Number { answer, .. }, Reply::Number(given)) if given == answer => Ok(()),
            (ExpectedAnswer::Number { answer, .. }, Reply::Number(given)) => {
                let correction = format!("The answer is {}, not {}.", format_number(answer), format_number(given));
                let hint = Some(self.hint(reply)).filter(|hint| !hint.is_empty() && Some(hint.as_str()) != shown_hint);
                Err([correction].into_iter().chain(hint).join(" "))
            }
            (ExpectedAnswer::Options(candidates), Reply::Options(picked)) => {
                // Explain only one mistake. Prefer a correct option that the student missed, because that teaches the
                // most.
                let mistakes =
                    candidates.iter().zip(picked).filter(|(candidate, picked)| candidate.is_correct != **picked);
                let Some((mistaken, _)) = mistakes.min_by_key(|(candidate, _)| !candidate.is_correct) else {
                    return Ok(());
                };
                Err(format!("The answer is {}. {}", self.answer_in_words(), mistaken.reason).trim_end().to_owned())
            }
            _ => Err("That is not the kind of answer that was asked for.".to_owned()),
        }
    }
}
