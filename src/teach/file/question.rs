//! Parses the key `question` of a lesson's page, which holds a question that the lecturer has written.
//!
//! The answer is a number or a set of choices. The lecturer can write the answer under the key `answer`. The lecturer
//! can also use the key `about`, which tells the solver to compute the answer. If both keys are present, the two
//! answers must agree.

use itertools::Itertools;

use super::computed::{SolverAnswer, read_number};
use super::page::{list_items, span_of};
use crate::explain::questions::{ExpectedAnswer, Quiz, QuizOption};
use crate::formats::common::{Problem, Problems, Span, SpannedText, closest_match, quoted};
use crate::formats::game_file::embedded::{Value, fields, name, optional_text, required};
use crate::game::Game;
use crate::game::display::format_number;
use crate::game::text::{listed, paragraph, width};
use crate::solve::Control;
use crate::teach::lesson::WrittenQuestion;

/// The maximum width of a choice. A longer choice would be cut off in a window of 80 columns.
const LONGEST_CHOICE: usize = 70;

/// Parses a question. Adds any mistake to `problems`.
pub(super) fn read(value: Value, game: &Game, control: &Control, problems: &mut Problems) -> Option<WrittenQuestion> {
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
        Some(about) => Some(SolverAnswer::read(about, game, control, problems)?),
        None => None,
    };
    let expects = match choices {
        Some(choices) => options(choices, answer, computed.as_ref(), problems)?,
        None => problems.ok_or_record(numeric(value, answer, computed.as_ref()))?,
    };
    let quiz = Quiz { has_own_hint: true, ..Quiz::new(prompt.into(), hint, expects) };
    Some(WrittenQuestion { quiz, explanation: Some(explanation).filter(|text| !text.is_empty()) })
}

fn no_answer(at: Span) -> Problem {
    Problem::new(at, "the question has no answer", "add `answer`, or add `about` so that the solver works it out")
}

/// Returns the expected answer of a question without choices, which must be a number.
fn numeric(question: Value, answer: Option<Value>, computed: Option<&SolverAnswer>) -> Result<ExpectedAnswer, Problem> {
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
        (_, Some(SolverAnswer::Deletions(_))) => {
            let help = "add `choices` that name the moves or the strategies";
            return Err(Problem::new(question.span(), "the answer to `find: deleted` is not a number", help));
        }
        (Some(written), Some(SolverAnswer::Number(solved))) if written != *solved => {
            return Err(disagreement(span_of(answer), &format_number(&written), &format_number(solved)));
        }
        (Some(written), _) => written,
        (None, Some(SolverAnswer::Number(solved))) => solved.clone(),
        (None, None) => return Err(no_answer(question.span())),
    };
    Ok(ExpectedAnswer::Number { answer, is_regret: false, traps: Vec::new() })
}

/// Returns the error for when the lecturer's answer differs from the solver's answer.
fn disagreement(at: Span, written: &str, solved: &str) -> Problem {
    let help = "correct the answer, or check that `about` describes what the question asks";
    Problem::new(at, format!("the answer here is {written}, but the solver finds {solved}"), help)
}

fn texts<'d>(value: Option<Value<'d>>, key: &str, problems: &mut Problems) -> Option<Vec<SpannedText<'d>>> {
    list_items(value, key, "[go, stop]", problems).into_iter().map(|word| name(word, problems)).collect()
}

/// Parses the key `choices`, and decides which choices are correct. Reports a mistake if no choice is correct, or if
/// the lecturer's answer differs from the solver's answer.
fn options(
    value: Value,
    answer: Option<Value>,
    computed: Option<&SolverAnswer>,
    problems: &mut Problems,
) -> Option<ExpectedAnswer> {
    let (choices, answers) = (texts(Some(value), "choices", problems)?, texts(answer, "answer", problems)?);
    problems.ok_or_record(check_choices(value, &choices, &answers))?;
    let is_written = |choice: &SpannedText| answers.iter().any(|answer| answer.text == choice.text);
    let verdicts = match computed {
        Some(computed) => problems.ok_or_record(computed.judge(&choices, value.span()))?,
        None => vec![None; choices.len()],
    };
    let belongs = |(choice, verdict): (&SpannedText, &Option<bool>)| {
        if answers.is_empty() { *verdict == Some(true) } else { is_written(choice) }
    };
    let belongs = choices.iter().zip(&verdicts).map(belongs).collect_vec();
    let named = |is_wanted: &dyn Fn(usize) -> bool| {
        let wanted = (0..choices.len()).filter(|&index| is_wanted(index)).map(|index| quoted(&choices[index].text));
        listed(wanted.collect_vec(), Quiz::MAX_OPTIONS)
    };
    let solved = match computed {
        Some(SolverAnswer::Number(solved)) => format_number(solved),
        _ => named(&|index| verdicts[index] == Some(true)),
    };
    let problem =
        if belongs.iter().zip(&verdicts).any(|(belongs, verdict)| verdict.is_some_and(|verdict| verdict != *belongs)) {
            disagreement(span_of(answer), &named(&|index| belongs[index]), &solved)
        } else if belongs.contains(&true) {
            let candidate = |(choice, is_correct): (&SpannedText, bool)| QuizOption {
                name: paragraph(&choice.text).into(),
                is_correct,
                reason: String::new(),
            };
            return Some(ExpectedAnswer::Options(choices.iter().zip(belongs).map(candidate).collect()));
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
fn check_choices(list: Value, choices: &[SpannedText], answers: &[SpannedText]) -> Result<(), Problem> {
    let names = || choices.iter().map(|choice| &*choice.text);
    if !(2..=Quiz::MAX_OPTIONS).contains(&choices.len()) {
        let cause = format!("a question must have 2 to {} choices", Quiz::MAX_OPTIONS);
        Err(Problem::new(list.span(), cause, "write them as in `choices: [go, stop]`"))
    } else if let Some(choice) = choices.iter().duplicates_by(|choice| paragraph(&choice.text)).next() {
        Err(Problem::new(choice.at, format!("the choice {} is listed twice", quoted(&choice.text)), "remove one"))
    } else if let Some(choice) = choices.iter().find(|choice| width(&choice.text) > LONGEST_CHOICE) {
        Err(Problem::new(choice.at, format!("a choice may have at most {LONGEST_CHOICE} characters"), "shorten it"))
    } else if let Some(answer) = answers.iter().find(|answer| !names().contains(&&*answer.text)) {
        let help = closest_match(&answer.text, names())
            .map_or("write the right choice exactly as it stands in `choices`".to_owned(), |meant| {
                format!("did you mean {}?", quoted(meant))
            });
        Err(Problem::new(answer.at, format!("the answer {} is not one of the choices", quoted(&answer.text)), help))
    } else {
        Ok(())
    }
}
