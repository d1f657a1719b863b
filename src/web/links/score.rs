//! The finished exercises of a practice run, as text for a draft.
//!
//! The first digit is the level of the first exercise. Then each exercise has a full stop, and two digits for each of
//! its questions: the skill and the grade. The later levels follow from the marks, so they are not written.

use std::fmt::Write;

use crate::teach::{Grade, Level, Marks, Skill, Training};

const SKILLS: [Skill; 8] = [
    Skill::Cell,
    Skill::Maximum,
    Skill::BestAlternative,
    Skill::WorstRegret,
    Skill::Regret,
    Skill::Deleted,
    Skill::LaterRank,
    Skill::Outcome,
];
const GRADES: [Grade; 3] = [Grade::FirstTry, Grade::Hinted, Grade::Shown];

pub(super) fn write_score(training: &Training) -> String {
    let mut text = (training.done.first().map_or(training.level, |first| first.0) as usize).to_string();
    for (_, marks) in &training.done {
        text.push('.');
        for &(skill, grade) in marks {
            let _ = write!(text, "{}{}", skill as usize, grade as usize);
        }
    }
    text
}

/// Returns the run that has come to exercise `number` with this score, or `None` if the text is not a score.
pub(super) fn read_score(text: &str, seed: u64, number: usize) -> Option<Training> {
    let digit = |byte: u8| usize::from(byte.wrapping_sub(b'0'));
    let mark = |pair: &[u8]| Some((*SKILLS.get(digit(pair[0]))?, *GRADES.get(digit(*pair.get(1)?))?));
    let mut parts = text.split('.');
    let level = *Level::ALL.get(parts.next()?.parse::<usize>().ok()?)?;
    let done: Vec<Marks> = parts.map(|part| part.as_bytes().chunks(2).map(mark).collect()).collect::<Option<_>>()?;
    let first = Training::new(seed, number.checked_sub(done.len())?, level);
    Some(done.into_iter().fold(first, |training, marks| training.after(marks)))
}
