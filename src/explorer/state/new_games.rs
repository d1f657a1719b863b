//! The templates for the "New game" entries in the list of games. Choosing an entry opens its template in the edit
//! mode.

pub(crate) struct NewGame {
    pub title: &'static str,
    pub description: &'static str,
    /// The file name that is suggested when the game is saved, without the extension.
    pub file_stem: &'static str,
    /// The game's YAML text.
    pub text: &'static str,
}

pub(super) const NEW_GAMES: [NewGame; 4] = [
    NewGame {
        title: "New game: an arena",
        description: "The players take turns on a graph. You begin with a start and a target, and add the moves between them.",
        file_stem: "my-arena",
        text: include_str!("../../../assets/new/arena.yaml"),
    },
    NewGame {
        title: "New game: a cost matrix",
        description: "Two players choose at the same time, and each wants a low cost. You type the costs into a table.",
        file_stem: "my-matrix",
        text: include_str!("../../../assets/new/matrix.yaml"),
    },
    NewGame {
        title: "New game: a payoff matrix",
        description: "Two players choose at the same time, and each wants a high payoff. You type the payoffs into a table.",
        file_stem: "my-matrix",
        text: include_str!("../../../assets/new/payoffs.yaml"),
    },
    NewGame {
        title: "New game: a map",
        description: "Two walkers cross a floor, each to her own goal. You draw the walls, and place the starts and the goals.",
        file_stem: "my-map",
        text: include_str!("../../../assets/new/map.yaml"),
    },
];
