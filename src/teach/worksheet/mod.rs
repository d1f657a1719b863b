//! Exercises on paper, and their key.

mod questions;

use itertools::Itertools;

use self::questions::{Problem, Question};
use super::exercises::Exercise;
use super::level::Level;
use super::practice::rules;
use crate::export::documents::{Block, Document, Item};
use crate::game::Game;
use crate::solve::{Control, Limit};

/// Returns the blocks that show a game on a sheet.
pub(crate) type GamePicture<'a> = &'a dyn Fn(&Game) -> Vec<Block>;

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
    pub fn with_key(&self, picture: GamePicture) -> Document {
        self.document("Iterated regret", [self.questions(picture), self.answers()].concat())
    }

    /// They hold nothing from which the key could be made again.
    pub fn alone(&self, picture: GamePicture) -> Document {
        self.document("Iterated regret", self.questions(picture))
    }

    pub fn key(&self) -> Document {
        self.document("Key", self.answers())
    }

    /// Each part begins a page.
    fn document(&self, title: &str, parts: Vec<Vec<Block>>) -> Document {
        let blocks = Itertools::intersperse(parts.into_iter(), vec![Block::NewSheet]).concat();
        Document { title: format!("{title}: {}", self.kind()), blocks, numbers_figures: false }
    }

    fn kind(&self) -> &'static str {
        if self.order.is_exam { "exam" } else { "worksheet" }
    }

    fn name(&self, student: usize) -> String {
        if self.sheets.len() > 1 { format!("{} {}", self.kind(), student + 1) } else { self.kind().to_owned() }
    }

    /// Returns a part for each student.
    fn questions(&self, picture: GamePicture) -> Vec<Vec<Block>> {
        let part = |(student, sheet): (usize, &Vec<Problem>)| {
            let mut blocks = vec![Block::Title(format!("Iterated regret: {}", self.name(student))), Block::NameLine];
            for (problem, number) in sheet.iter().zip(1..) {
                let game = &problem.exercise.game;
                let prompts = problem.questions.iter().map(|question| question.prompt.clone());
                let task = [
                    vec![Block::Section(problem.heading(number)), Block::Paragraph(rules(game))],
                    picture(game),
                    vec![Block::list(prompts, true)],
                ];
                blocks.push(Block::Together(task.concat()));
            }
            blocks
        };
        self.sheets.iter().enumerate().map(part).collect()
    }

    fn answers(&self) -> Vec<Vec<Block>> {
        let part = |(student, sheet): (usize, &Vec<Problem>)| {
            let mut blocks =
                vec![Block::Title(format!("Key to {}", self.name(student))), Block::Paragraph(self.order.command())];
            for (problem, number) in sheet.iter().zip(1..) {
                let answer = |question: &Question| Item {
                    bold: format!("Answer: {}.", question.answer),
                    text: question.working.clone(),
                };
                blocks.extend([
                    Block::Section(problem.heading(number)),
                    Block::List { items: problem.questions.iter().map(answer).collect(), is_numbered: true },
                    Block::Paragraph(problem.conclusion.clone()),
                ]);
            }
            blocks
        };
        self.sheets.iter().enumerate().map(part).collect()
    }
}
