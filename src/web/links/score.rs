//! Writes and reads the score of a practice session, so that the web page can restore it after a reload.
//!
//! A session is a series of exercises, and each exercise has several questions. Each question tests one *skill*. The
//! user's answer gets a *grade*, which says how much help the user needed.
//!
//! An example of a score is `0.0010.41`. The first digit is the difficulty level of the first exercise. Each finished
//! exercise then adds a dot, and two digits for each question: the skill and the grade. So the example has one exercise
//! with two questions, and one exercise with one question.
//!
//! The levels of later exercises are not written, because they can be computed from the grades.

use std::fmt::Write;

use crate::teach::{Grade, Level, Marks, PracticeSession, Skill};

/// All skills. A skill's digit is its index here. The order must be the same as in the enum `Skill`.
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
/// All grades. A grade's digit is its index here. The order must be the same as in the enum `Grade`.
const GRADES: [Grade; 3] = [Grade::FirstTry, Grade::Hinted, Grade::Shown];

/// Returns the score of the finished exercises, in the format that the module comment describes.
pub(super) fn write_score(practice: &PracticeSession) -> String {
    let mut text = (practice.done.first().map_or(practice.level, |first| first.0) as usize).to_string();
    for (_, marks) in &practice.done {
        text.push('.');
        for &(skill, grade) in marks {
            let _ = write!(text, "{}{}", skill as usize, grade as usize);
        }
    }
    text
}

/// Rebuilds a practice session from the score in `text`. `number` is the index of the current exercise, counted from 0.
/// Returns `None` if the text is not a valid score.
pub(super) fn read_score(text: &str, seed: u64, number: usize) -> Option<PracticeSession> {
    let digit = |byte: u8| usize::from(byte.wrapping_sub(b'0'));
    let mark = |pair: &[u8]| Some((*SKILLS.get(digit(pair[0]))?, *GRADES.get(digit(*pair.get(1)?))?));
    let mut parts = text.split('.');
    let level = *Level::ALL.get(parts.next()?.parse::<usize>().ok()?)?;
    let done: Vec<Marks> = parts.map(|part| part.as_bytes().chunks(2).map(mark).collect()).collect::<Option<_>>()?;
    let first = PracticeSession::new(seed, number.checked_sub(done.len())?, level);
    Some(done.into_iter().fold(first, |practice, marks| practice.after(marks)))
}
