//! The prompt, which is a line where the user types text such as a name, new numbers or a file name.
//!
//! `actions/prompts.rs` handles the keys, and acts on the text when the user presses Enter.

use crate::export::{ExportSubject, PictureStyle};
use crate::formats::edit::WalkerAction;
use crate::game::text::is_unprintable;
use crate::game::{Line, MoveId, NodeId, Player};
use crate::teach::{Homework, Pane};

/// What a prompt asks for.
#[derive(Clone)]
pub(crate) enum PromptKind {
    /// The name of a node or a strategy to find.
    Name,
    /// New costs or payoffs for the selected move or cell.
    Amounts,
    /// A parameter of the game and a range of values, written as `name=from..to`. The game is solved once for each
    /// value.
    Range,
    /// The ranges of the game's parameters in a homework. Each student gets random values from these ranges.
    HomeworkRanges,
    /// The student's number, which is the seed for choosing that student's parameter values.
    StudentNumber(std::sync::Arc<Homework>),
    /// The file in which to save the summary of a student's practice session.
    Summary,
    /// The file to save the game in.
    SaveAs,
    /// The file to export to.
    Export(ExportChoice, PictureStyle),
    /// The file in which to save the selected strategy.
    SaveStrategy,
    /// The file from which to load a strategy.
    LoadStrategy,
    Arena(ArenaField),
    Matrix(MatrixField),
    /// The number of columns and rows of a map, which is a game on a grid of tiles.
    MapSize,
    /// The character for the selected tile of a map, such as `#` for a wall.
    TileSign,
    Setting(Setting),
}

/// An entry in the menu of exports.
#[derive(Clone, Copy)]
pub(crate) enum ExportChoice {
    /// A picture of one pane (part of the screen), exactly as it is now.
    Step(Pane),
    /// The game itself, or a picture of its solution.
    Result(ExportSubject),
}

/// What a prompt asks for while the user edits an arena, which is a game on a graph.
///
/// A move is an edge from a *tail* node to a *head* node. Adding a move takes up to three prompts, in the order
/// `NewHead`, `NewLabel`, `NewAmounts`. Each of these variants stores the answers to the earlier prompts.
#[derive(Clone)]
pub(crate) enum ArenaField {
    NewNode,
    NodeName(NodeId),
    TargetPlayers(NodeId),
    Label(MoveId),
    Head(MoveId),
    NewHead { tail: NodeId },
    NewLabel { tail: NodeId, head: String },
    NewAmounts { tail: NodeId, head: String, label: String },
}

/// What a prompt asks for while the user edits a matrix. The answer is the name of a new strategy, or a new name for an
/// existing strategy. The `Line` is that strategy's index.
#[derive(Clone, Copy)]
pub(crate) enum MatrixField {
    NewStrategy(Player, Line),
    StrategyName(Player, Line),
}

/// An entry in the list of a game's settings.
#[derive(Clone)]
pub(crate) enum Setting {
    GameName,
    PlayerName(Player),
    NewPlayer,
    Parameter(String),
    MapCost(WalkerAction),
}

impl PromptKind {
    /// Returns whether an empty line is a valid answer. If it is not, pressing Enter on an empty line closes the
    /// prompt.
    pub fn accepts_empty_line(&self) -> bool {
        matches!(
            self,
            Self::SaveAs
                | Self::HomeworkRanges
                | Self::Setting(Setting::GameName)
                | Self::Arena(ArenaField::Label(_) | ArenaField::NewLabel { .. } | ArenaField::TargetPlayers(_))
        )
    }
}

pub(crate) struct Prompt {
    pub question: String,
    pub typed: String,
    /// Whether `typed` is still a suggestion. Typing any character replaces the whole suggestion.
    pub is_suggestion: bool,
    pub kind: PromptKind,
}

impl Prompt {
    pub fn new(question: String, kind: PromptKind) -> Self {
        Self { question, typed: String::new(), is_suggestion: false, kind }
    }

    /// Returns a prompt that is filled in with a suggestion. Enter accepts the suggestion, and typing replaces it.
    pub fn suggesting(question: String, suggestion: &str, kind: PromptKind) -> Self {
        let typed = suggestion.replace(is_unprintable, " ");
        Self { question, is_suggestion: !typed.is_empty(), typed, kind }
    }

    /// Adds a typed character. The character is ignored if it is unprintable, or if the line is full.
    pub fn accept(&mut self, character: char) {
        const LONGEST: usize = 1000;
        self.drop_suggestion();
        self.typed
            .extend(Some(character).filter(|&character| !is_unprintable(character) && self.typed.len() < LONGEST));
    }

    /// Erases the last character, or all of a suggestion.
    pub fn erase(&mut self) {
        self.drop_suggestion();
        self.typed.pop();
    }

    fn drop_suggestion(&mut self) {
        if std::mem::take(&mut self.is_suggestion) {
            self.typed.clear();
        }
    }
}
