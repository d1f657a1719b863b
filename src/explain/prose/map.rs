//! Puts the rules of a map into words: what each move costs, and how much a player has paid for collisions.
//!
//! A map is a game on a grid of tiles. Its players are called walkers, and they take turns to step or to wait. A
//! collision is a step onto another walker's tile.
//!
//! The methods here belong to `ArenaWords`, the type that formats a game's names and numbers.

use itertools::Itertools;

use super::sentence::{Sentence, say};
use crate::game::display::{ArenaWords, format_number};
use crate::game::text::{counted, display_name, listed};
use crate::game::{ActionCost, Exact, MoveId, Number, Player, Players, TileMap};

impl ArenaWords<'_> {
    /// Describes the cost of an action, as in "costs 4" or "is not allowed". The text `suffix` is added after each
    /// number.
    ///
    /// If the cost differs between walkers, the result is like "costs 4 for Ann and is not allowed for Bob".
    fn cost(self, cost: &ActionCost, suffix: &str) -> String {
        let own = |amount: &Option<Number>| {
            amount
                .as_ref()
                .map_or("is not allowed".to_owned(), |amount| format!("costs {}{suffix}", format_number(amount)))
        };
        if cost.iter().all_equal() {
            return own(&cost[Player::ONE]);
        }
        let each = self.0.players().iter().map(|walker| format!("{} for {}", own(&cost[walker]), self.player(walker)));
        listed(each.collect_vec(), Player::MAX)
    }

    /// Says what a step costs, and lists the kinds of tile where the cost is different.
    fn step_rule(self, map: &TileMap) -> String {
        const MAX_EXCEPTIONS: usize = 3;
        let usual = Number::from(1);
        let costs = |cost: &ActionCost, amount: &Number| cost.iter().all(|own| own.as_ref() == Some(amount));
        let is_own_digit = |&&(sign, ref cost): &&(char, ActionCost)| {
            sign.to_digit(10).is_some_and(|digit| costs(cost, &Number::from(i64::from(digit))))
        };
        let unusual = map.costs.tiles.iter().filter(|tile| !costs(&tile.1, &usual));
        let (digits, others): (Vec<_>, Vec<_>) = unusual.partition(is_own_digit);
        let exceptions = others
            .into_iter()
            .map(|(sign, cost)| format!("onto {} it {}", display_name(&sign.to_string()), self.cost(cost, "")))
            .chain((!digits.is_empty()).then(|| "onto a digit it costs that much".to_owned()))
            .collect_vec();
        let rest = if exceptions.len() > MAX_EXCEPTIONS { "; and so on" } else { "" };
        if exceptions.is_empty() {
            format!("a step costs {usual}")
        } else {
            format!("a step costs {usual} ({}{rest})", exceptions.iter().take(MAX_EXCEPTIONS).join("; "))
        }
    }

    /// Says how to read a map, and what its moves cost. Returns `None` if the game is not a map.
    pub fn map_rules(self) -> Option<Sentence> {
        let map = self.0.geometry.tile_map()?;
        let (first, step, wait) = (self.player(Player::ONE), self.step_rule(map), self.cost(&map.costs.wait, ""));
        let letters =
            map.walkers.iter().map(|walker| format!("{} for {}", TileMap::start_sign(walker), self.player(walker)));
        let letters = listed(letters.collect_vec(), Player::MAX);
        let names = say!("A tile is written (column,row), and the names of nodes use the letter {letters}.");
        if map.walkers == Players::ONE {
            return Some(
                say!("{first} wants to reach the target A at the lowest cost. On this map {step}, and waiting {wait}.")
                    .then(names),
            );
        }
        let goals =
            map.walkers.iter().map(|walker| format!("{} goes to {}", self.player(walker), TileMap::goal_sign(walker)));
        let (goals, collision) = (listed(goals.collect_vec(), Player::MAX), self.cost(&map.costs.collision, " more"));
        Some(
            say!("The walkers take turns, and each must reach a target ★: {goals}.")
                .then(say!("Only the mover pays: {step}, waiting {wait}, and stepping onto another walker (a collision) {collision}."))
                .then(names),
        )
    }

    /// Returns a short note for the screen that explains the collision sign `!`.
    ///
    /// There is a note only for a map with several walkers, and only if a collision costs the same for all of them.
    pub fn collision_rule(self) -> Option<String> {
        let map = self.0.geometry.tile_map().filter(|map| map.walkers != Players::ONE)?;
        let extra = map.costs.collision.iter().all_equal_value().ok()?.as_ref()?;
        Some(format!("! a collision, which costs {} more", format_number(extra)))
    }

    /// Returns whether a move of a map steps onto another walker.
    pub fn is_collision(self, map: &TileMap, mv: MoveId) -> bool {
        let node = self.0.ends(mv).0;
        let there = || self.0.direction(mv)?.neighbour(map.place(node, self.0.owner(node))?);
        there().is_some_and(|there| map.walkers.iter().any(|walker| map.place(node, walker) == Some(there)))
    }

    /// Returns a note such as " (including 4 for a collision)". Returns an empty string if the player causes no
    /// collision in these moves.
    pub fn collisions(self, player: Player, moves: &[MoveId]) -> String {
        let included = || {
            let map = self.0.geometry.tile_map()?;
            let own = moves.iter().filter(|&&mv| self.0.owner_of_move(mv) == player);
            let count = Some(own.filter(|&&mv| self.is_collision(map, mv)).count()).filter(|&count| count > 0)?;
            let extra = map.costs.collision[player].as_ref()?.fraction()? * &Exact::from_u64(count as u64);
            let what = if count == 1 { "a collision".to_owned() } else { counted(count, "collision") };
            Some(format!(" (including {} for {what})", format_number(&Number::exact(extra))))
        };
        included().unwrap_or_default()
    }

    /// Formats what a player pays for the moves in `play`. On a map, the text also says how much of that total is for
    /// collisions.
    pub fn total_of(self, player: Player, play: &[MoveId]) -> String {
        self.total(player, self.cost_of(player, play)) + &self.collisions(player, play)
    }
}
