//! Writes and reads the score of a practice session, so that the web page can restore it after a reload.
//!
//! The text starts with one digit for the level of the first exercise. Each finished exercise then adds a full stop,
//! and two digits for each of its questions: the skill and the grade. An example is `0.0010.41`. The levels of later
//! exercises are not written, because they follow from the grades.

use std::fmt::Write;

use crate::teach::{Grade, Level, Marks, PracticeSession, Skill};

/// The skills, in the order of their digits. This must be the order in which `Skill` declares them.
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
/// The grades, in the order of their digits. This must be the order in which `Grade` declares them.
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

/// Rebuilds the practice session that has reached exercise `number` (counted from 0) with this score. Returns `None` if
/// the text is not a valid score.
pub(super) fn read_score(text: &str, seed: u64, number: usize) -> Option<PracticeSession> {
    let digit = |byte: u8| usize::from(byte.wrapping_sub(b'0'));
    let mark = |pair: &[u8]| Some((*SKILLS.get(digit(pair[0]))?, *GRADES.get(digit(*pair.get(1)?))?));
    let mut parts = text.split('.');
    let level = *Level::ALL.get(parts.next()?.parse::<usize>().ok()?)?;
    let done: Vec<Marks> = parts.map(|part| part.as_bytes().chunks(2).map(mark).collect()).collect::<Option<_>>()?;
    let first = PracticeSession::new(seed, number.checked_sub(done.len())?, level);
    Some(done.into_iter().fold(first, |practice, marks| practice.after(marks)))
}
