//! A question, and the marking of an answer.

use crate::explain::prose::{Sentence, say};
use crate::game::Number;
use crate::game::text::listed;
use crate::game::words::number;

#[derive(Clone, Debug)]
pub(crate) struct Quiz {
    pub prompt: Sentence,
    /// The prompt for a worksheet, where it differs: nothing is typed there, and the next question is in sight, so none
    /// may repeat an earlier answer.
    #[cfg_attr(not(feature = "tui"), expect(dead_code, reason = "only the command line needs it"))]
    pub on_paper: Option<String>,
    /// How to work it out. It gives no answer away.
    pub method: String,
    /// Whether `method` is a lecturer's own hint, which is given after every wrong answer. It may then be empty.
    pub has_own_hint: bool,
    pub expects: Expects,
    /// How many options come before the first that is listed.
    pub skipped: usize,
}

#[derive(Clone, Debug)]
pub(crate) enum Expects {
    Number {
        answer: Number,
        is_regret: bool,
        /// Tempting wrong answers, each with what it really is.
        traps: Vec<(Number, String)>,
    },
    /// Exactly the options that belong.
    Options(Vec<Candidate>),
}

#[derive(Clone, Debug)]
pub(crate) struct Candidate {
    pub name: Sentence,
    pub belongs: bool,
    /// A whole sentence that says why it does or does not.
    pub reason: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Reply {
    Number(Number),
    Options(Vec<bool>),
}

/// Each with whether it belongs.
fn in_order<T: Copy + Ord>(right: &[T], wrong: &[T]) -> Vec<(T, bool)> {
    let mut all: Vec<(T, bool)> =
        right.iter().map(|&item| (item, true)).chain(wrong.iter().map(|&item| (item, false))).collect();
    all.sort_unstable();
    all
}

impl Quiz {
    /// The most options that a question lists.
    pub const MOST_OPTIONS: usize = 6;

    pub const HOW_TO_DELETE: &str = "Find the worst regret of each option. An option is deleted only if that is above the player's regret in the whole game.";

    pub fn number(prompt: Sentence, answer: Number, method: String, traps: Vec<(Number, String)>) -> Self {
        Self {
            prompt,
            on_paper: None,
            has_own_hint: false,
            method,
            expects: Expects::Number { answer, is_regret: false, traps },
            skipped: 0,
        }
    }

    pub fn regret(prompt: Sentence, answer: Number, method: String, traps: Vec<(Number, String)>) -> Self {
        Self {
            prompt,
            on_paper: None,
            has_own_hint: false,
            method,
            expects: Expects::Number { answer, is_regret: true, traps },
            skipped: 0,
        }
    }

    /// Lists the first few that belong and that do not, in their own order. `None` if there is nothing to tell apart.
    pub fn options<T: Copy + Ord>(
        prompt: Sentence,
        method: String,
        [right, wrong]: [&[T]; 2],
        describe: impl Fn(T) -> (Sentence, String),
    ) -> Option<Self> {
        let prompt = prompt.then(Self::note_on_omissions(right.len() + wrong.len()));
        let right = &right[..right.len().min(Self::MOST_OPTIONS - wrong.len().min(Self::MOST_OPTIONS / 2))];
        let all = in_order(right, &wrong[..wrong.len().min(Self::MOST_OPTIONS - right.len())]);
        let candidate = |(item, belongs)| {
            let (name, reason) = describe(item);
            Candidate { name, belongs, reason }
        };
        (all.len() > 1).then(|| Self {
            prompt,
            on_paper: None,
            has_own_hint: false,
            method,
            expects: Expects::Options(all.into_iter().map(candidate).collect()),
            skipped: 0,
        })
    }

    /// For a table's strategies. Of many it lists a block of neighbours, so that none stands out by its place.
    pub fn neighbouring_options<T: Copy + Ord>(
        [prompt, method]: [String; 2],
        right: &[T],
        wrong: &[T],
        describe: impl Fn(T) -> (String, String),
    ) -> Option<Self> {
        let all = in_order(right, wrong);
        let prompt = Sentence::from(prompt).then(Self::note_on_omissions(all.len()));
        let blocks = || all.chunks(Self::MOST_OPTIONS);
        let has = |block: &[(T, bool)], belongs| block.iter().any(|item| item.1 == belongs);
        let mixed = blocks().position(|block| has(block, true) && has(block, false));
        let block = mixed.or_else(|| blocks().position(|block| has(block, true))).unwrap_or(0);
        let skipped = (block * Self::MOST_OPTIONS).min(all.len().saturating_sub(Self::MOST_OPTIONS));
        let [right, wrong]: [Vec<T>; 2] = [true, false].map(|belongs| {
            all[skipped..].iter().take(Self::MOST_OPTIONS).filter(|item| item.1 == belongs).map(|item| item.0).collect()
        });
        let named = |item| {
            let (name, reason) = describe(item);
            (name.into(), reason)
        };
        Some(Self { skipped, ..Self::options(prompt, method, [&right, &wrong], named)? })
    }

    fn note_on_omissions(options: usize) -> Option<Sentence> {
        (options > Self::MOST_OPTIONS).then(|| say!("Only some are listed."))
    }

    pub fn answer_in_words(&self) -> String {
        match &self.expects {
            Expects::Number { answer, .. } => number(answer),
            Expects::Options(candidates) => {
                let right: Vec<String> = candidates
                    .iter()
                    .filter(|candidate| candidate.belongs)
                    .map(|candidate| candidate.name.to_string())
                    .collect();
                listed(right, Self::MOST_OPTIONS)
            }
        }
    }

    /// Points at the mistake in a wrong answer, without giving the right one.
    pub fn hint(&self, reply: &Reply) -> String {
        match (&self.expects, reply) {
            _ if self.has_own_hint => self.method.clone(),
            (Expects::Number { is_regret: true, .. }, Reply::Number(given)) if *given < Number::from(0) => {
                "A regret is never negative. If no other choice would have been better, it is 0.".to_owned()
            }
            (Expects::Number { traps, .. }, Reply::Number(given)) => {
                traps.iter().find(|trap| trap.0 == *given).map_or(&self.method, |trap| &trap.1).clone()
            }
            (Expects::Options(candidates), Reply::Options(picked)) => {
                let count = |belongs| {
                    candidates
                        .iter()
                        .zip(picked)
                        .filter(|(candidate, picked)| candidate.belongs == belongs && **picked != belongs)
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

    /// `Err` explains a wrong answer.
    pub fn mark(&self, reply: &Reply) -> Result<(), String> {
        match (&self.expects, reply) {
            (Expects::Number { answer, .. }, Reply::Number(given)) if given == answer => Ok(()),
            (Expects::Number { answer, .. }, Reply::Number(given)) => {
                Err(format!("The answer is {}, not {}. {}", number(answer), number(given), self.hint(reply)))
            }
            (Expects::Options(candidates), Reply::Options(picked)) => {
                // A right option that was missed says more than a wrong one that was ticked.
                let mistakes =
                    candidates.iter().zip(picked).filter(|(candidate, picked)| candidate.belongs != **picked);
                let Some((mistaken, _)) = mistakes.min_by_key(|(candidate, _)| !candidate.belongs) else {
                    return Ok(());
                };
                Err(format!("The answer is {}. {}", self.answer_in_words(), mistaken.reason).trim_end().to_owned())
            }
            _ => Err("That is not the kind of answer that was asked for.".to_owned()),
        }
    }
}
