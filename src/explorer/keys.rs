//! Keys, the actions that they trigger, and the tables that bind keys to actions.
//!
//! Four parts of the program use these tables: the key handling, the help screen, the manual, and the *key bar* (the
//! row of key hints at the bottom of the screen).
//!
//! One key can have several bindings. Pressing the key runs the first of their actions that is available.
//!
//! Some keys apply to only one kind of game. A game is a matrix, a graph (an *arena*) or a grid of tiles (a *map*).

use itertools::Itertools;

use self::Key::Char;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Direction {
    Up,
    Down,
    Left,
    Right,
}

/// A key press, in a form that is the same for the terminal and the web page.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Key {
    Char(char),
    /// A letter with the Control key.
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

/// A movement forward or backward through the solver's recorded steps.
///
/// The steps are grouped at three levels, from largest to smallest:
///
/// - A *rank* is one round of the solver, which deletes some strategies.
/// - A *phase* is one part of a rank.
/// - An *idea* is a group of steps in a phase that are explained together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Jump {
    /// To the next idea.
    Next,
    /// To the previous idea.
    Previous,
    NextStep,
    PreviousStep,
    NextPhase,
    PreviousPhase,
    NextRank,
    PreviousRank,
    First,
    Last,
    /// To the same phase, but in the calculation for the next player.
    OtherPlayer,
}

/// The rows or the columns of a matrix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Axis {
    Row,
    Column,
}

/// The commands of the edit mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum EditCommand {
    AddMove,
    AddNode,
    /// Renames the selected move, or else the selected node.
    Rename,
    /// Deletes the selected move, or else the selected node.
    Delete,
    /// Changes which player chooses the move at the selected node.
    NextOwner,
    MakeStart,
    ToggleTarget,
    ChooseTargetPlayers,
    /// Changes the node that the selected move leads to.
    Redirect,
    /// Adds a row or a column to a matrix.
    AddLine(Axis),
    RenameLine(Axis),
    DeleteLine(Axis),
    /// In a matrix of more than two players, shows the next player's strategies as the rows.
    NextRowPlayer,
    ToggleWall,
    Resize,
    /// Replaces a game that is defined by rules or formulas with an explicit list of all its moves or cells.
    ListInFull,
    /// Opens a menu for changing the game's name, players and parameters.
    Settings,
}

/// Something that the user can ask for with a key. The tables below give each action's keys and help text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Action {
    Jump(Jump),
    Autoplay,
    Faster,
    Slower,
    /// Turns on or off the mode that asks a question before it shows each idea.
    AskFirst,
    /// Changes to the next solving method.
    SwitchEngine,
    NextPane,
    PreviousPane,
    Zoom,
    /// Turns on or off a table of the calculation, laid out as a student would write it on paper.
    TogglePaperTable,
    /// Switches between a rough picture of the whole game and a detailed picture of a part.
    ToggleWholeView,
    /// Hides or shows the parts of the arena that the solver has deleted or made unreachable.
    OnlySurvivors,
    NextMove,
    PreviousMove,
    /// Moves the selection or the cursor by one place.
    Walk(Direction),
    /// Moves the selection or the cursor by ten places.
    WalkTen(Direction),
    Find,
    Why,
    Strategies,
    Compare,
    Play,
    /// Forces a player to choose the selected move or strategy, or removes that restriction.
    Pin,
    ChangeCost,
    /// Solves the game for a range of values of one parameter.
    Vary,
    Homework,
    /// Enters or leaves the edit mode.
    EditMode,
    Change(EditCommand),
    Undo,
    Redo,
    Save,
    Export,
    /// Opens the game's text in an external editor.
    OpenEditor,
    /// Copies a link to the current screen. This works only on the web page.
    Link,
    Open,
    /// Ticks or unticks an option of a question.
    Tick,
    Choose,
    Back,
    Glossary,
    /// Shows a one-page summary of the solving method.
    Recipe,
    Help,
    Quit,
}

/// Stands for the keys ↑ and ↓ together, in the key bar.
///
/// The key bar describes each entry by one action, but an entry can show several arrow keys. So one `Walk` action
/// stands for the whole group. In the same way, `LEFT_RIGHT` stands for ← and →, and `ARROWS` for all four arrows.
pub(crate) const UP_DOWN: Action = Action::Walk(Direction::Down);
pub(crate) const LEFT_RIGHT: Action = Action::Walk(Direction::Left);
pub(crate) const ARROWS: Action = Action::Walk(Direction::Right);

/// One row of a key table: the keys, their action, and the text for the help screen.
pub(crate) struct Binding {
    pub keys: &'static [Key],
    pub action: Action,
    pub help: &'static str,
}

const fn bind(keys: &'static [Key], action: Action, help: &'static str) -> Binding {
    Binding { keys, action, help }
}

/// The ordinary keys, grouped under the headings of the help screen.
pub(crate) const KEY_GROUPS: &[(&str, &[Binding])] = &[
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
            bind(&[Char('c')], Action::Compare, "compare strategies"),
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
            bind(&[Char('M')], Action::ToggleWholeView, "whole game, or the detail"),
            bind(&[Char('r')], Action::OnlySurvivors, "only what remains, or all"),
            bind(&[Char('T')], Action::TogglePaperTable, "table of the calculation"),
            bind(&[Key::Up, Char('k')], Action::Walk(Direction::Up), "previous move or row"),
            bind(&[Key::Down, Char('j')], Action::Walk(Direction::Down), "next move or row"),
            bind(&[Key::Right, Char('l')], Action::Walk(Direction::Right), "walk along the move"),
            bind(&[Key::Left, Char('h')], Action::Walk(Direction::Left), "walk back"),
            bind(&[Char('.')], Action::NextMove, "next move, in any view"),
            bind(&[Char(',')], Action::PreviousMove, "previous move, in any view"),
            bind(&[Key::PageUp], Action::WalkTen(Direction::Up), "ten rows up"),
            bind(&[Key::PageDown], Action::WalkTen(Direction::Down), "ten rows down"),
            bind(&[Char('/')], Action::Find, "find a node or strategy"),
        ],
    ),
    (
        "Files and editing",
        &[
            bind(&[Char('o')], Action::Open, "open a game or a lesson"),
            bind(&[Char('E')], Action::EditMode, "edit mode on or off"),
            bind(&[Char('e')], Action::OpenEditor, "edit the text in an editor"),
            bind(&[Char('S')], Action::Save, "save the game"),
            bind(&[Char('x')], Action::Export, "export a picture or game"),
            bind(&[Char('H')], Action::Homework, "homework on this game"),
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

const fn change(keys: &'static [Key], change: EditCommand, help: &'static str) -> Binding {
    bind(keys, Action::Change(change), help)
}

/// The keys of the edit mode. While that mode is on, they replace the groups "Steps" and "Questions" above. Of those
/// groups, only `Undo`, `Redo` and `ChangeCost` still work.
pub(crate) const EDIT_KEY_GROUPS: &[(&str, &[Binding])] = &[
    (
        "Editing an arena",
        &[
            change(&[Char('a')], EditCommand::AddMove, "add a move from the node"),
            change(&[Char('n')], EditCommand::AddNode, "add a node"),
            change(&[Char('r')], EditCommand::Rename, "rename the node or move"),
            change(&[Char('d')], EditCommand::Delete, "remove the node or move"),
            change(&[Char('p')], EditCommand::NextOwner, "change who chooses there"),
            change(&[Char('s')], EditCommand::MakeStart, "make the node the start"),
            change(&[Char('t')], EditCommand::ToggleTarget, "on a node: target on or off"),
            change(&[Char('T')], EditCommand::ChooseTargetPlayers, "target of some players only"),
            change(&[Char('t')], EditCommand::Redirect, "on a move: new destination"),
        ],
    ),
    (
        "Editing a matrix",
        &[
            change(&[Char('r')], EditCommand::AddLine(Axis::Row), "add a row below"),
            change(&[Char('c')], EditCommand::AddLine(Axis::Column), "add a column to the right"),
            change(&[Char('R')], EditCommand::RenameLine(Axis::Row), "rename the row"),
            change(&[Char('C')], EditCommand::RenameLine(Axis::Column), "rename the column"),
            change(&[Char('d')], EditCommand::DeleteLine(Axis::Row), "remove the row"),
            change(&[Char('D')], EditCommand::DeleteLine(Axis::Column), "remove the column"),
            change(&[Char('p')], EditCommand::NextRowPlayer, "show the next player's rows"),
        ],
    ),
    (
        "Editing a map",
        &[
            change(&[Char(' ')], EditCommand::ToggleWall, "wall or floor"),
            change(&[Char('r')], EditCommand::Resize, "resize the map"),
        ],
    ),
    (
        "Editing any game",
        &[
            change(&[Char('g')], EditCommand::Settings, "names, players, parameters"),
            change(&[Char('w')], EditCommand::ListInFull, "replace rules by a list"),
        ],
    ),
];

pub(crate) fn bindings() -> impl Iterator<Item = &'static Binding> {
    KEY_GROUPS.iter().chain(EDIT_KEY_GROUPS).flat_map(|group| group.1)
}

impl Action {
    /// Returns whether the action can reveal parts of the solution that the steps have not shown yet.
    pub fn reveals_solution(self) -> bool {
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

/// Returns the main key of an action.
pub(crate) fn first_key(action: Action) -> Option<Key> {
    bindings().find(|binding| binding.action == action).map(|binding| binding.keys[0])
}
