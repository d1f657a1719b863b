//! Parses the key `question` of a lesson's page, which holds a question that the lecturer has written.
//!
//! The answer is a number or a set of choices. The lecturer can write it under `answer`, or describe it under `about`
//! so that the solver computes it. If both are given, they must agree.

use itertools::Itertools;

use super::computed::{Computed, read_number};
use super::page::{place, words};
use crate::explain::questions::{Candidate, Expects, Quiz};
use crate::formats::common::{Problem, Problems, Span, Word, nearest, quoted};
use crate::formats::game_file::embedded::{Value, fields, name, optional_text, required};
use crate::game::Game;
use crate::game::display::number;
use crate::game::text::{listed, paragraph, width};
use crate::solve::Control;
use crate::teach::lesson::OwnQuestion;

/// The maximum width of a choice. A longer choice would be cut off in a window of 80 columns.
const LONGEST_CHOICE: usize = 70;

/// Parses a question. Adds any mistake to `problems`.
pub(super) fn read(value: Value, game: &Game, control: &Control, problems: &mut Problems) -> Option<OwnQuestion> {
    let [text, answer, choices, hint, explanation, about] = fields(
        value,
        &["text", "answer", "choices", "hint", "explanation", "about"],
        "`question`",
        "question: {text: How many moves has Ann?, answer: 2}",
        problems,
    )?;
    let text = required(text, value, "text", "How many moves has Ann?", problems)?;
    let [prompt, hint, explanation] =
        [Some(text), hint, explanation].map(|text| paragraph(&optional_text(text, problems)));
    if prompt.is_empty() && text.text().is_some() {
        problems.error(text.span(), "the question has no text", "write the question after `text:`");
    }
    let computed = match about {
        Some(about) => Some(Computed::read(about, game, control, problems)?),
        None => None,
    };
    let expects = match choices {
        Some(choices) => options(choices, answer, computed.as_ref(), problems)?,
        None => problems.keep(numeric(value, answer, computed.as_ref()))?,
    };
    let quiz = Quiz { prompt: prompt.into(), on_paper: None, method: hint, has_own_hint: true, expects, skipped: 0 };
    Some(OwnQuestion { quiz, explanation: Some(explanation).filter(|text| !text.is_empty()) })
}

fn no_answer(at: Span) -> Problem {
    Problem::new(at, "the question has no answer", "add `answer`, or add `about` so that the solver works it out")
}

/// Returns the expected answer of a question without choices, which must be a number.
fn numeric(question: Value, answer: Option<Value>, computed: Option<&Computed>) -> Result<Expects, Problem> {
    let written = answer.map(|answer| {
        read_number(&answer.text().unwrap_or_default(), answer.span()).map_err(|problem| {
            Problem::new(
                answer.span(),
                problem.cause,
                "write one number, such as 3 or 1/2; for an answer in words, add `choices`",
            )
        })
    });
    let answer = match (written.transpose()?, computed) {
        (_, Some(Computed::Deletions(_))) => {
            let mend = "add `choices` that name the moves or the strategies";
            return Err(Problem::new(question.span(), "the answer to `find: deleted` is not a number", mend));
        }
        (Some(written), Some(Computed::Number(solved))) if written != *solved => {
            return Err(disagreement(place(answer), &number(&written), &number(solved)));
        }
        (Some(written), _) => written,
        (None, Some(Computed::Number(solved))) => solved.clone(),
        (None, None) => return Err(no_answer(question.span())),
    };
    Ok(Expects::Number { answer, is_regret: false, traps: Vec::new() })
}

/// Returns the mistake for a written answer that differs from the solver's answer.
fn disagreement(at: Span, written: &str, solved: &str) -> Problem {
    let mend = "correct the answer, or check that `about` describes what the question asks";
    Problem::new(at, format!("the answer here is {written}, but the solver finds {solved}"), mend)
}

fn texts<'d>(value: Option<Value<'d>>, key: &str, problems: &mut Problems) -> Option<Vec<Word<'d>>> {
    words(value, key, "[go, stop]", problems).into_iter().map(|word| name(word, problems)).collect()
}

/// Parses `choices`, and decides which of them are correct. Reports a mistake if none is, or if `answer` disagrees with
/// the solver.
fn options(
    value: Value,
    answer: Option<Value>,
    computed: Option<&Computed>,
    problems: &mut Problems,
) -> Option<Expects> {
    let (choices, answers) = (texts(Some(value), "choices", problems)?, texts(answer, "answer", problems)?);
    problems.keep(check_choices(value, &choices, &answers))?;
    let is_written = |choice: &Word| answers.iter().any(|answer| answer.text == choice.text);
    let verdicts = match computed {
        Some(computed) => problems.keep(computed.judge(&choices, value.span()))?,
        None => vec![None; choices.len()],
    };
    let belongs = |(choice, verdict): (&Word, &Option<bool>)| {
        if answers.is_empty() { *verdict == Some(true) } else { is_written(choice) }
    };
    let belongs = choices.iter().zip(&verdicts).map(belongs).collect_vec();
    let named = |is_wanted: &dyn Fn(usize) -> bool| {
        let wanted = (0..choices.len()).filter(|&index| is_wanted(index)).map(|index| quoted(&choices[index].text));
        listed(wanted.collect_vec(), Quiz::MOST_OPTIONS)
    };
    let solved = match computed {
        Some(Computed::Number(solved)) => number(solved),
        _ => named(&|index| verdicts[index] == Some(true)),
    };
    let problem =
        if belongs.iter().zip(&verdicts).any(|(belongs, verdict)| verdict.is_some_and(|verdict| verdict != *belongs)) {
            disagreement(place(answer), &named(&|index| belongs[index]), &solved)
        } else if belongs.contains(&true) {
            let candidate = |(choice, belongs): (&Word, bool)| Candidate {
                name: paragraph(&choice.text).into(),
                belongs,
                reason: String::new(),
            };
            return Some(Expects::Options(choices.iter().zip(belongs).map(candidate).collect()));
        } else if computed.is_some() {
            Problem::new(
                value.span(),
                format!("no choice is right, because the solver finds {solved}"),
                "add that as a choice",
            )
        } else {
            no_answer(value.span())
        };
    problems.add(problem);
    None
}

/// Checks the number and the length of the choices. Also checks that no choice is repeated, and that each answer is one
/// of the choices.
fn check_choices(list: Value, choices: &[Word], answers: &[Word]) -> Result<(), Problem> {
    let names = || choices.iter().map(|choice| &*choice.text);
    if !(2..=Quiz::MOST_OPTIONS).contains(&choices.len()) {
        let cause = format!("a question must have 2 to {} choices", Quiz::MOST_OPTIONS);
        Err(Problem::new(list.span(), cause, "write them as in `choices: [go, stop]`"))
    } else if let Some(choice) = choices.iter().duplicates_by(|choice| paragraph(&choice.text)).next() {
        Err(Problem::new(choice.at, format!("the choice {} is listed twice", quoted(&choice.text)), "remove one"))
    } else if let Some(choice) = choices.iter().find(|choice| width(&choice.text) > LONGEST_CHOICE) {
        Err(Problem::new(choice.at, format!("a choice may have at most {LONGEST_CHOICE} characters"), "shorten it"))
    } else if let Some(answer) = answers.iter().find(|answer| !names().contains(&&*answer.text)) {
        let mend = nearest(&answer.text, names())
            .map_or("write the right choice exactly as it stands in `choices`".to_owned(), |meant| {
                format!("did you mean {}?", quoted(meant))
            });
        Err(Problem::new(answer.at, format!("the answer {} is not one of the choices", quoted(&answer.text)), mend))
    } else {
        Ok(())
    }
}
