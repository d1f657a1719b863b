//! Extra methods on the game types, which are needed only to show a game or to explain it.
//!
//! A game is an *arena* (a game on a graph) or a *matrix* (a table of strategies). In a matrix *against nature*, only
//! Player 1 chooses, and the columns are things that may happen.
//!
//! The solver and the file formats do not use these methods, so this module is built only with the Cargo feature
//! `explorer`.

use super::Game;
use super::arena::Arena;
use super::display::ArenaWords;
use super::graphs::ids::{MoveId, NodeId};
use super::info::GameInfo;
use super::numbers::number::Number;
use super::numbers::scale::Sense;
use super::numbers::separator::Separator;
use super::players::player::{Player, Players};
use super::text::paragraph;

impl Game {
    /// Returns the players who really make choices. In a matrix against nature, that is only Player 1. In any other
    /// game, it is every player.
    pub(crate) fn deciding_players(&self) -> Players {
        if let Self::Matrix(matrix) = self { matrix.deciding_players() } else { self.info().players() }
    }

    /// Returns the number of moves in an arena, or the total number of strategies in a matrix. In a matrix against
    /// nature, only the rows are counted.
    pub(crate) fn size(&self) -> usize {
        match self {
            Self::Arena(arena) => arena.graph.move_count(),
            Self::Matrix(matrix) => matrix.deciding_players().iter().map(|player| matrix.lines(player).len()).sum(),
        }
    }

    pub(crate) fn separator(&self) -> Separator {
        match self {
            Self::Arena(arena) => arena.scale.separator(),
            Self::Matrix(matrix) => matrix.separator,
        }
    }
}

impl GameInfo {
    /// Returns a name for the opponents of `player`. With two players, this is the other player's name. Otherwise it is
    /// "everyone else".
    ///
    /// Both names are singular in English, so a caller can always continue with a verb such as "chooses".
    pub fn opponents_name(&self, player: Player) -> String {
        if self.players() == Players::TWO {
            self.player_name(Players::TWO.next_after(player))
        } else {
            "everyone else".to_owned()
        }
    }

    /// Returns the parameter values that the user gave in place of the file's own values.
    pub fn overrides(&self) -> &[(String, Number)] {
        self.template.as_ref().map_or(&[], |template| &template.overrides)
    }

    /// Returns a note that tells the user how the game's file was read, or `None` if there is no note. A game can have
    /// both a `table_note` and a `conversion_note`. In that case, returns the `table_note`, which has more detail.
    pub fn reading_note(&self) -> Option<String> {
        self.table_note.clone().or_else(|| self.conversion_note.clone())
    }

    /// Returns the title for an exported document. It can be longer than the title on screen.
    pub fn long_title(&self) -> String {
        const LONGEST: usize = 100;
        if self.name.is_empty() { self.title() } else { super::text::shorten(&paragraph(&self.name), LONGEST) }
    }

    /// Returns the paragraph that introduces the game: the note on how the file was read, and then the description.
    pub fn preface(&self) -> String {
        paragraph(&format!("{} {}", self.reading_note().unwrap_or_default(), self.description))
    }
}

impl Arena {
    /// Returns the node at the end of `history`, which is a list of moves from the start node.
    pub(crate) fn node_after(&self, history: &[MoveId]) -> NodeId {
        history.last().map_or(self.start(), |&mv| self.ends(mv).1)
    }
}

impl Sense {
    /// Returns "pays" in a game of costs, and "gets" in a game of payoffs.
    pub fn verb(self) -> &'static str {
        self.choose("pays", "gets")
    }

    /// Returns "paid" in a game of costs, and "received" in a game of payoffs.
    pub fn past_verb(self) -> &'static str {
        self.choose("paid", "received")
    }
}

impl ArenaWords<'_> {
    /// Returns every player's cost or payoff for a move, as text. In a game of payoffs, only a move that ends the game
    /// has payoffs, so the text is empty for any other move.
    pub fn amounts(self, mv: MoveId) -> String {
        self.amounts_of(mv, self.0.players().everyone())
    }

    /// Returns a legend for a game on a map of tiles, as in "a is Ann and b is Bob". The map shows each player as a
    /// letter.
    pub fn walker_letters(self, map: &super::TileMap) -> String {
        let whose = |walker| format!("{} is {}", super::TileMap::start_sign(walker), self.0.info.player_name(walker));
        super::text::listed(map.walkers.iter().map(whose), Player::MAX)
    }
}
