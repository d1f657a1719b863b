//! Exercises on paper, and their key.

mod markup;
mod questions;

use itertools::Itertools;

pub(crate) use self::markup::Markup;
use self::questions::Problem;
use super::exercises::Exercise;
use super::level::Level;
use super::practice::rules;
use crate::export::ExportError;
use crate::solve::{Control, Limit};

/// What a lecturer asks for.
#[derive(Clone, Copy)]
pub(crate) struct Order {
    pub seed: u64,
    /// The first exercise's, and with `keeps_level` that of all.
    pub level: Level,
    pub keeps_level: bool,
    pub exercises: usize,
    pub students: usize,
    /// Leaves the guiding steps out.
    pub is_exam: bool,
}

impl Order {
    fn command(self) -> String {
        let flags = [
            (self.keeps_level, " --only".to_owned()),
            (self.is_exam, " --exam".to_owned()),
            (self.students > 1, format!(" --students {}", self.students)),
        ];
        let flags = flags.into_iter().filter(|flag| flag.0).map(|flag| flag.1).join("");
        format!(
            "Made by: regret practice --worksheet {} --seed {} --level {}{flags}",
            self.exercises,
            self.seed,
            self.level.word()
        )
    }
}

pub(crate) struct Worksheets {
    order: Order,
    /// One for each student.
    sheets: Vec<Vec<Problem>>,
}

impl Worksheets {
    pub fn new(order: Order, control: &Control) -> Result<Self, Limit> {
        let mut sheets: Vec<Vec<Problem>> = (0..order.students).map(|_| Vec::new()).collect();
        let levels = std::iter::successors(Some(order.level), |&level| {
            Some(if order.keeps_level { level } else { level.next() })
        });
        for (number, level) in levels.take(order.exercises).enumerate() {
            control.begin(format!("setting exercise {}", number + 1));
            for (sheet, exercise) in sheets.iter_mut().zip(Exercise::new(order.seed, number, level).and_its_equals()) {
                sheet.push(Problem::new(exercise, order.is_exam)?);
            }
        }
        Ok(Self { order, sheets })
    }

    /// The sheets and then their key, as one document.
    pub fn with_key(&self, markup: Markup) -> Result<String, ExportError> {
        Ok(markup.document(&[self.questions(markup)?, self.answers(markup)].concat()))
    }

    /// They hold nothing from which the key could be made again.
    pub fn alone(&self, markup: Markup) -> Result<String, ExportError> {
        Ok(markup.document(&self.questions(markup)?))
    }

    pub fn key(&self, markup: Markup) -> String {
        markup.document(&self.answers(markup))
    }

    fn name(&self, student: usize) -> String {
        let kind = if self.order.is_exam { "exam" } else { "worksheet" };
        if self.sheets.len() > 1 { format!("{kind} {}", student + 1) } else { kind.to_owned() }
    }

    /// A part for each student, to begin on a page of its own.
    fn questions(&self, markup: Markup) -> Result<Vec<String>, ExportError> {
        let part = |(student, sheet): (usize, &Vec<Problem>)| {
            let mut blocks =
                vec![markup.title(&format!("Iterated regret: {}", self.name(student))), markup.name_line().to_owned()];
            for (problem, number) in sheet.iter().zip(1..) {
                let game = &problem.exercise.game;
                let prompts = problem.questions.iter().map(|question| markup.text(&question.prompt));
                let heading = markup.heading(&problem.heading(number));
                blocks.push(markup.together(&[
                    heading,
                    markup.text(&rules(game)),
                    markup.game(game)?,
                    markup.numbered(prompts),
                ]));
            }
            Ok(blocks.join("\n\n"))
        };
        self.sheets.iter().enumerate().map(part).try_collect()
    }

    fn answers(&self, markup: Markup) -> Vec<String> {
        let part = |(student, sheet): (usize, &Vec<Problem>)| {
            let mut blocks =
                vec![markup.title(&format!("Key to {}", self.name(student))), markup.text(&self.order.command())];
            for (problem, number) in sheet.iter().zip(1..) {
                let answers = problem.questions.iter().map(|question| {
                    format!(
                        "{} {}",
                        markup.bold(&format!("Answer: {}.", question.answer)),
                        markup.text(&question.working)
                    )
                });
                blocks.extend([
                    markup.heading(&problem.heading(number)),
                    markup.numbered(answers),
                    markup.text(&problem.conclusion),
                ]);
            }
            blocks.join("\n\n")
        };
        self.sheets.iter().enumerate().map(part).collect()
    }
}
