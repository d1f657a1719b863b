//! The key table, from which the key handling, the key bar, the help and the manual's page all come.

use itertools::Itertools;

use self::Key::Char;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Direction {
    Up,
    Down,
    Left,
    Right,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Key {
    Char(char),
    /// A letter with the Control key.
    #[cfg_attr(not(feature = "tui"), expect(dead_code, reason = "only the terminal needs it"))]
    Control(char),
    Up,
    Down,
    Left,
    Right,
    Home,
    End,
    PageUp,
    PageDown,
    Tab,
    BackTab,
    Enter,
    Esc,
    Backspace,
}

/// Movements through the run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Jump {
    Next,
    Previous,
    NextStep,
    PreviousStep,
    NextPhase,
    PreviousPhase,
    NextRank,
    PreviousRank,
    First,
    Last,
    OtherPlayer,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Action {
    Jump(Jump),
    Autoplay,
    Faster,
    Slower,
    AskFirst,
    SwitchEngine,
    NextPane,
    PreviousPane,
    Zoom,
    Table,
    Whole,
    OnlySurvivors,
    NextMove,
    PreviousMove,
    Walk(Direction),
    Leap(Direction),
    Find,
    Why,
    Strategies,
    Compare,
    Play,
    Pin,
    ChangeCost,
    Vary,
    Undo,
    Redo,
    Save,
    Export,
    Edit,
    Link,
    Open,
    Tick,
    Choose,
    Back,
    Glossary,
    Recipe,
    Help,
    Quit,
}

pub(crate) struct Binding {
    pub keys: &'static [Key],
    pub action: Action,
    pub help: &'static str,
}

const fn bind(keys: &'static [Key], action: Action, help: &'static str) -> Binding {
    Binding { keys, action, help }
}

pub(crate) const GROUPS: &[(&str, &[Binding])] = &[
    (
        "Steps",
        &[
            bind(&[Char('n'), Char(' ')], Action::Jump(Jump::Next), "next idea"),
            bind(&[Char('p')], Action::Jump(Jump::Previous), "previous idea"),
            bind(&[Char('>')], Action::Jump(Jump::NextStep), "next single step"),
            bind(&[Char('<')], Action::Jump(Jump::PreviousStep), "previous single step"),
            bind(&[Char('N'), Char('}')], Action::Jump(Jump::NextPhase), "next phase"),
            bind(&[Char('P'), Char('{')], Action::Jump(Jump::PreviousPhase), "previous phase"),
            bind(&[Char(']')], Action::Jump(Jump::NextRank), "next rank"),
            bind(&[Char('[')], Action::Jump(Jump::PreviousRank), "previous rank"),
            bind(&[Char('g'), Key::Home], Action::Jump(Jump::First), "first step or page"),
            bind(&[Char('G'), Key::End], Action::Jump(Jump::Last), "last step"),
            bind(&[Char('s')], Action::Jump(Jump::OtherPlayer), "switch player"),
            bind(&[Char('a')], Action::Autoplay, "autoplay on or off"),
            bind(&[Char('+'), Char('=')], Action::Faster, "autoplay faster"),
            bind(&[Char('-')], Action::Slower, "autoplay slower"),
            bind(&[Char('t')], Action::AskFirst, "test me: ask, then show"),
            bind(&[Char('d')], Action::SwitchEngine, "change the solving method"),
        ],
    ),
    (
        "Questions",
        &[
            bind(&[Char('w')], Action::Why, "why? about the selection"),
            bind(&[Char('i')], Action::Strategies, "inspect the strategies"),
            bind(&[Char('c')], Action::Compare, "compare with other methods"),
            bind(&[Char('v')], Action::Play, "play versus the program"),
            bind(&[Char('f')], Action::Pin, "what if: pin (force) a move"),
            bind(&[Char('m')], Action::ChangeCost, "what if: modify its cost"),
            bind(&[Char('V')], Action::Vary, "what if: vary a parameter"),
            bind(&[Char('u')], Action::Undo, "undo a change, pin or move"),
            bind(&[Char('U')], Action::Redo, "redo a change"),
        ],
    ),
    (
        "Panes",
        &[
            bind(&[Key::Tab], Action::NextPane, "next pane"),
            bind(&[Key::BackTab], Action::PreviousPane, "previous pane"),
            bind(&[Char('z')], Action::Zoom, "zoom the pane"),
            bind(&[Char('M')], Action::Whole, "whole game, or the detail"),
            bind(&[Char('r')], Action::OnlySurvivors, "only what remains, or all"),
            bind(&[Char('T')], Action::Table, "table of the calculation"),
            bind(&[Key::Up, Char('k')], Action::Walk(Direction::Up), "previous move or row"),
            bind(&[Key::Down, Char('j')], Action::Walk(Direction::Down), "next move or row"),
            bind(&[Key::Right, Char('l')], Action::Walk(Direction::Right), "walk along the move"),
            bind(&[Key::Left, Char('h')], Action::Walk(Direction::Left), "walk back"),
            bind(&[Char('.')], Action::NextMove, "next move, in any view"),
            bind(&[Char(',')], Action::PreviousMove, "previous move, in any view"),
            bind(&[Key::PageUp], Action::Leap(Direction::Up), "ten rows up"),
            bind(&[Key::PageDown], Action::Leap(Direction::Down), "ten rows down"),
            bind(&[Char('/')], Action::Find, "find a node or strategy"),
        ],
    ),
    (
        "Files",
        &[
            bind(&[Char('o')], Action::Open, "open a game or a lesson"),
            bind(&[Char('e')], Action::Edit, "edit the text in an editor"),
            bind(&[Char('S')], Action::Save, "save the game"),
            bind(&[Char('x')], Action::Export, "export a picture or game"),
            bind(&[Char('L')], Action::Link, "copy a link, on the web"),
        ],
    ),
    (
        "Everywhere",
        &[
            bind(&[Key::Enter], Action::Choose, "choose, answer or continue"),
            bind(&[Char(' ')], Action::Tick, "tick an answer"),
            bind(&[Key::Esc, Key::Backspace], Action::Back, "back, deselect or cancel"),
            bind(&[Char('b')], Action::Glossary, "glossary"),
            bind(&[Char('R')], Action::Recipe, "the recipe, on one screen"),
            bind(&[Char('?')], Action::Help, "help"),
            bind(&[Char('q')], Action::Quit, "quit, as does Ctrl-C"),
        ],
    ),
];

pub(crate) fn bindings() -> impl Iterator<Item = &'static Binding> {
    GROUPS.iter().flat_map(|group| group.1)
}

impl Action {
    /// Whether it shows more of the solution than the steps so far.
    pub fn tells_the_solution(self) -> bool {
        matches!(self, Self::Why | Self::Strategies | Self::Compare | Self::Play | Self::Vary)
    }
}

pub(crate) fn key_name(key: Key) -> String {
    match key {
        Key::Up => "↑".to_owned(),
        Key::Down => "↓".to_owned(),
        Key::Left => "←".to_owned(),
        Key::Right => "→".to_owned(),
        Key::BackTab => "Shift-Tab".to_owned(),
        Key::PageUp => "PgUp".to_owned(),
        Key::PageDown => "PgDn".to_owned(),
        Key::Backspace => "Bksp".to_owned(),
        Char(' ') => "Space".to_owned(),
        Char(character) => character.to_string(),
        other => format!("{other:?}"),
    }
}

impl Binding {
    pub fn names(&self) -> String {
        self.keys.iter().map(|&key| key_name(key)).join(" ")
    }
}

pub(crate) fn first_key(action: Action) -> Option<Key> {
    bindings().find(|binding| binding.action == action).map(|binding| binding.keys[0])
}
