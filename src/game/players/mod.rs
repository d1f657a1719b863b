//! Players, sets of players, and lists that hold one value for each player.

pub(crate) mod per_player;
pub(crate) mod player;
