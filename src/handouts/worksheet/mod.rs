//! Builds printable worksheets and exams for `regret practice --worksheet`.
//!
//! Each student gets a *sheet* with several exercises. The *key* is the lecturer's document with the answers. The
//! submodule `questions` writes the questions of one exercise, and this file puts the documents together.

mod questions;

use itertools::Itertools;

use self::questions::{PaperExercise, PaperQuestion};
use crate::game::Game;
use crate::handouts::documents::{Block, Document, Markup, TextItem};
use crate::handouts::print::game_on_paper;
use crate::solve::{Control, Limit};
use crate::teach::{Exercise, Homework, Level};

/// The worksheets that a lecturer has asked for.
pub(crate) struct WorksheetRequest {
    pub seed: u64,
    pub source: ExerciseSource,
    /// How many exercises each sheet has.
    pub exercises: usize,
    pub students: usize,
    /// Whether to leave out the small questions that guide a student to the result.
    pub is_exam: bool,
}

/// Where the exercises come from.
pub(crate) enum ExerciseSource {
    /// The games are generated at random.
    Generated {
        /// The difficulty of the first exercise.
        level: Level,
        /// Whether all exercises have the same difficulty. Otherwise, each exercise has the next level after the one
        /// before it. After the last level, the levels repeat from `Level::Tree`.
        keeps_level: bool,
    },
    /// The exercises are about the lecturer's own game.
    OwnGame {
        /// The lecturer's game, with the parameter values that can differ between students.
        homework: Homework,
        /// The command-line flags that name the game and say how to read its file. The key prints them, as part of the
        /// command that makes the same worksheets again.
        flags: String,
    },
}

impl WorksheetRequest {
    /// Returns a line with the command that makes the same worksheets again. This line is printed in the key.
    fn command(&self) -> String {
        let source = match &self.source {
            ExerciseSource::Generated { level, keeps_level } => {
                format!("--level {}{}", level.word(), if *keeps_level { " --only" } else { "" })
            }
            ExerciseSource::OwnGame { flags, .. } => flags.clone(),
        };
        let flags =
            [(self.is_exam, " --exam".to_owned()), (self.students > 1, format!(" --students {}", self.students))];
        let flags = flags.into_iter().filter(|flag| flag.0).map(|flag| flag.1).join("");
        format!("Made by: regret practice --worksheet {} --seed {} {source}{flags}", self.exercises, self.seed)
    }
}

/// The exercises for a whole class, with their answers.
pub(crate) struct Worksheets {
    request: WorksheetRequest,
    /// The exercises of each student.
    sheets: Vec<Vec<PaperExercise>>,
    /// This is `Some(n)` if only n different games were found, so that some games had to be used more than once.
    pub too_few_games: Option<usize>,
}

impl Worksheets {
    pub fn new(request: WorksheetRequest, control: &Control) -> Result<Self, Limit> {
        let (mut sheets, mut too_few_games) = (vec![Vec::new(); request.students], None);
        match &request.source {
            &ExerciseSource::Generated { level, keeps_level } => {
                let levels =
                    std::iter::successors(Some(level), |&level| Some(if keeps_level { level } else { level.next() }));
                for (number, level) in levels.take(request.exercises).enumerate() {
                    control.begin_task(format!("setting exercise {}", number + 1));
                    for (sheet, exercise) in
                        sheets.iter_mut().zip(Exercise::new(request.seed, number, level).with_variants())
                    {
                        sheet.push(PaperExercise::generated(&exercise, request.is_exam)?);
                    }
                }
            }
            ExerciseSource::OwnGame { homework, .. } => {
                control.begin_task("setting the exercises");
                let wanted = request.students * request.exercises;
                let games = homework.draw(request.seed, wanted, control)?;
                too_few_games = Some(games.len()).filter(|&found| found < wanted);
                let exercises: Vec<_> = games
                    .iter()
                    .map(|game| PaperExercise::on_own_game(homework, game, request.is_exam, control))
                    .try_collect()?;
                for (index, exercise) in exercises.iter().cycle().take(wanted).enumerate() {
                    sheets[index / request.exercises].push(exercise.clone());
                }
            }
        }
        Ok(Self { request, sheets, too_few_games })
    }

    pub fn games(&self) -> impl Iterator<Item = &Game> {
        self.sheets.iter().flatten().map(|exercise| &*exercise.game)
    }

    /// Returns one document with all the sheets, followed by the key. The games are drawn in the way that suits `markup`.
    pub fn with_key(&self, markup: Markup) -> Document {
        self.document("Iterated regret", [self.questions(markup), self.answers()].concat())
    }

    /// Returns the sheets without the key. The sheets do not show the random seed, so a student cannot use it to
    /// generate the key.
    pub fn without_key(&self, markup: Markup) -> Document {
        self.document("Iterated regret", self.questions(markup))
    }

    /// Returns the key without the sheets.
    pub fn key(&self) -> Document {
        self.document("Key", self.answers())
    }

    /// Joins parts into one document. Each part starts on a new page.
    fn document(&self, title: &str, parts: Vec<Vec<Block>>) -> Document {
        let blocks = Itertools::intersperse(parts.into_iter(), vec![Block::NewSheet]).concat();
        Document { title: format!("{title}: {}", self.kind()), blocks, has_numbered_captions: false }
    }

    fn kind(&self) -> &'static str {
        if self.request.is_exam { "exam" } else { "worksheet" }
    }

    /// Returns the name of a student's sheet, such as "worksheet 3".
    fn name(&self, student: usize) -> String {
        if self.sheets.len() > 1 { format!("{} {}", self.kind(), student + 1) } else { self.kind().to_owned() }
    }

    /// Returns the blocks of each student's sheet.
    fn questions(&self, markup: Markup) -> Vec<Vec<Block>> {
        let part = |(student, sheet): (usize, &Vec<PaperExercise>)| {
            let mut blocks = vec![Block::Title(format!("Iterated regret: {}", self.name(student))), Block::NameLine];
            for (exercise, number) in sheet.iter().zip(1..) {
                let game = &exercise.game;
                let prompts = exercise.questions.iter().map(|question| question.prompt.clone());
                let task = [
                    vec![Block::Section(exercise.heading(number))],
                    exercise.introduction.iter().cloned().map(Block::Paragraph).collect(),
                    game_on_paper(game, markup),
                    vec![Block::list(prompts, true)],
                ];
                // Keep each exercise together on one page. The first exercise is an exception: if it moved to a new
                // page, the sheet's title would be alone on its page.
                blocks.extend(if number == 1 { task.concat() } else { vec![Block::KeepTogether(task.concat())] });
            }
            blocks
        };
        self.sheets.iter().enumerate().map(part).collect()
    }

    /// Returns the blocks of the key to each student's sheet.
    fn answers(&self) -> Vec<Vec<Block>> {
        let part = |(student, sheet): (usize, &Vec<PaperExercise>)| {
            let mut blocks =
                vec![Block::Title(format!("Key to {}", self.name(student))), Block::Paragraph(self.request.command())];
            for (exercise, number) in sheet.iter().zip(1..) {
                let answer = |question: &PaperQuestion| TextItem {
                    bold: format!("Answer: {}.", question.answer),
                    text: question.working.clone(),
                };
                blocks.push(Block::Section(exercise.heading(number)));
                blocks.extend(exercise.drawn_values.clone().map(Block::Paragraph));
                blocks.extend([
                    Block::List { items: exercise.questions.iter().map(answer).collect(), is_numbered: true },
                    Block::Paragraph(exercise.conclusion.clone()),
                ]);
            }
            blocks
        };
        self.sheets.iter().enumerate().map(part).collect()
    }
}
