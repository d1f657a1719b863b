//! An exercise's questions as they are put on paper, with their answers.

use itertools::Itertools;

use crate::explain::questions::StepQuestion;
use crate::explain::steps::{Run, StepId};
use crate::solve::{Control, Limit, Method};
use crate::teach::deletions::deletions;
use crate::teach::exercises::{DELETING_RANKS, Exercise};
use crate::teach::lesson::LessonPage;
use crate::teach::practice::pages;
use crate::teach::score::Skill;

pub(super) struct Question {
    pub prompt: String,
    pub answer: String,
    pub working: String,
}

pub(super) struct Problem {
    pub exercise: Exercise,
    pub questions: Vec<Question>,
    /// How the game ends.
    pub conclusion: String,
}

impl Problem {
    pub fn new(exercise: Exercise, is_exam: bool) -> Result<Self, Limit> {
        let mut run = Run::new(&exercise.game, Method::Growing, &Control::default());
        let end = run.reach(StepId::NEVER)?;
        let asked = |run: &mut Run, wanted: &dyn Fn(Skill) -> bool| -> Result<Vec<Question>, Limit> {
            pages(&exercise.game, wanted)?.iter().filter_map(|page| of_page(page, run).transpose()).collect()
        };
        let questions = if is_exam {
            let regrets = asked(&mut run, &|skill| skill == Skill::Regret)?;
            let ranks: Vec<_> = (1..=DELETING_RANKS).map(|rank| all_deletions(&mut run, rank)).try_collect()?;
            regrets.into_iter().chain(ranks).chain(asked(&mut run, &|skill| skill == Skill::Outcome)?).collect()
        } else {
            asked(&mut run, &|_| true)?
        };
        Ok(Self { conclusion: format!("After the last rank: {}", run.sentence(end)), exercise, questions })
    }

    pub fn heading(&self, number: usize) -> String {
        format!("Exercise {number}: {}", self.exercise.level().name())
    }
}

fn of_page(page: &LessonPage, run: &mut Run) -> Result<Option<Question>, Limit> {
    let step = page.step(run)?;
    let (quiz, working, opening) = if let Some(posed) = page.posed(run)? {
        (posed.quiz, posed.working.into(), String::new())
    } else if page.ask
        && let Some(StepQuestion { quiz, .. }) = run.question_in_lesson(step, page.pace())
    {
        let rank = run.mark(step).rank;
        let opening = if quiz.prompt.contains("at rank") { String::new() } else { format!("This is rank {rank}. ") };
        (quiz, run.sentence_at(step, page.pace()).into(), opening)
    } else {
        return Ok(None);
    };
    Ok(Some(Question {
        prompt: opening + quiz.on_paper.as_deref().unwrap_or(&quiz.prompt),
        answer: quiz.answer_in_words(),
        working,
    }))
}

/// It names no place, since that would say where to look.
fn all_deletions(run: &mut Run, rank: usize) -> Result<Question, Limit> {
    let all = deletions(&mut run.ranks, rank)?;
    let prompt = if run.matrix().is_some() {
        format!("Which strategies does rank {rank} delete, if any?")
    } else {
        format!(
            "Which moves does rank {rank} delete, if any, and after which histories? In each play, list only a player's first deleted move. Leave out histories that only repeat a zero-cost loop."
        )
    };
    if all.is_empty() {
        return Ok(Question {
            prompt,
            answer: "none".to_owned(),
            working: "No worst regret is above its player's regret.".to_owned(),
        });
    }
    Ok(Question {
        prompt,
        answer: all.iter().map(|one| &one.name).join("; "),
        working: all.iter().map(|one| &one.reason).join(" "),
    })
}
