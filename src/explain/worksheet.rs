//! Exercises on paper, and their key, as Markdown.

use itertools::Itertools;

use super::lesson::{Lesson, LessonPage};
use super::markdown::{escape, game_table};
use super::quiz::{Expects, Quiz};
use super::run::Run;
use super::step::StepId;
use crate::game::Game;
use crate::solve::control::{Control, Limit};
use crate::solve::method::Method;

/// A page's question, with its working.
fn question(page: &LessonPage, run: &mut Run) -> Result<Option<(Quiz, String)>, Limit> {
    if let Some(posed) = page.posed(run)? {
        return Ok(Some((posed.quiz, posed.working)));
    }
    let step = page.step(run)?;
    let at_rank = |quiz: Quiz| Quiz { prompt: format!("Rank {}. {}", run.mark(step).rank, quiz.prompt), ..quiz };
    Ok(run
        .quiz_at(step, page.pace())
        .filter(|_| page.ask)
        .map(|quiz| (at_rank(quiz), run.sentence_at(step, page.pace()))))
}

/// On paper the next question is in sight, so none may repeat an earlier answer.
fn on_paper(quiz: &Quiz) -> String {
    let sentences =
        quiz.prompt.split_inclusive(". ").filter(|sentence| sentence.contains('?') || !sentence.contains("regret is"));
    let options = if let Expects::Options(candidates) = &quiz.expects {
        candidates.iter().map(|candidate| format!(" ☐ {}", candidate.name)).join("")
    } else {
        String::new()
    };
    sentences.collect::<String>().replace("type ", "write ") + &options
}

/// The key follows the exercises, under a heading of its own.
pub(crate) fn worksheet(seed: u64, exercises: impl Iterator<Item = (Game, Lesson)>) -> Result<String, Limit> {
    let (mut sheet, mut key) = (
        vec![format!("# Iterated regret: worksheet {seed}")],
        vec!["---".to_owned(), format!("# Key to worksheet {seed}")],
    );
    for (game, lesson) in exercises {
        let mut run = Run::new(&game, Method::PaperIfSmall, &Control::default());
        let questions: Vec<_> =
            lesson.pages.iter().filter_map(|page| question(page, &mut run).transpose()).try_collect()?;
        let numbered = |line: &dyn Fn(&(Quiz, String)) -> String| {
            questions.iter().zip(1..).map(|(question, number)| format!("{number}. {}", line(question))).join("\n")
        };
        let heading = format!("## {}: {}", escape(game.name()), lesson.title);
        let rules = match game {
            Game::Arena(_) => "Each player pays her own number on every move, and wants to reach the target cheaply. The numbers are Ann's/Bob's. Draw the graph first, with round nodes for Ann and square ones for Bob.".to_owned(),
            Game::Matrix(_) => escape(&run.sentence(StepId::FIRST)),
        };
        sheet.extend([heading.clone(), rules, game_table(&game), numbered(&|(quiz, _)| escape(&on_paper(quiz)))]);
        let end = run.reach(StepId::NEVER)?;
        key.extend([
            heading,
            numbered(&|(quiz, working)| format!("**{}.** {}", escape(&quiz.answer_in_words()), escape(working))),
            escape(&run.sentence(end)),
        ]);
    }
    Ok([sheet, key].concat().join("\n\n") + "\n")
}
