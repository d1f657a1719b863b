//! The lesson or the exercise that is being taken.

use crate::explain::lesson::{Lesson, LessonPage, lessons};
use crate::formats::exercises::{Exercise, exercise};
use crate::formats::{built_in, parse};
use crate::game::Game;

/// Numbers are from 0.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Unit {
    Lesson(usize),
    Exercise { seed: u64, number: usize },
}

pub(crate) struct Course {
    pub unit: Unit,
    pub lesson: Lesson,
    pub page: usize,
}

impl Course {
    /// With the page's game.
    pub fn open(unit: Unit, page: usize) -> (Self, Game) {
        let (lesson, game) = match unit {
            Unit::Exercise { seed, number } => {
                let Exercise { game, lesson } = exercise(seed, number);
                (lesson, game)
            }
            Unit::Lesson(number) => {
                let lesson = lessons().swap_remove(number);
                let name = lesson.game_at(page);
                let game =
                    lesson.games.get(name).map_or_else(|| built_in(name), |text| parse(text.as_str(), name).ok());
                (lesson, game.expect("a test opens every page of every lesson"))
            }
        };
        (Self { unit, lesson, page }, game)
    }

    pub fn current(&self) -> &LessonPage {
        &self.lesson.pages[self.page]
    }

    pub fn title(&self) -> String {
        match self.unit {
            Unit::Lesson(number) => format!("Lesson {}: {}", number + 1, self.lesson.title),
            Unit::Exercise { seed, number } => format!("Exercise {} of seed {seed}: {}", number + 1, self.lesson.title),
        }
    }
}
