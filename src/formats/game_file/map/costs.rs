//! Reads the costs of a map, which is a game on a grid of tiles. In the file, each tile is drawn as one character.
//!
//! Each player has a piece on the map, called a walker. A walker pays for three actions, and each has its own key in
//! the file:
//!
//! - `wait` is the cost of staying on a tile.
//! - `cells` gives the cost of entering each kind of tile.
//! - `squeeze` is the extra cost of a collision, which means entering a tile where another walker stands.

use indexmap::IndexMap;
use itertools::Itertools;
use rustc_hash::FxHashMap;

use crate::formats::common::{Price, Problem, Problems, Span, cost_scale, quoted};
use crate::formats::game_file::fields::{entries, read_per_player};
use crate::formats::game_file::scope::Scope;
use crate::formats::game_file::syntax::document::Value;
use crate::game::text::{is_unprintable, width};
use crate::game::{Cost, Exact, MapCostTable, PerPlayer, PlayerSet, Players, Scale, Sense, TileMap};

/// What each walker pays for one action. `None` means that the action is forbidden for that walker.
pub(super) type WalkerCosts = PerPlayer<Option<Cost>>;

/// The cost of every action on a map. The solver needs integers, so all costs are scaled to a common unit. For example,
/// 0.5 and 2 become 1 and 4.
pub(super) struct MapCosts {
    pub walkers: Players,
    /// Converts the costs back to the numbers in the file.
    pub scale: Scale,
    pub wait: WalkerCosts,
    pub collision: WalkerCosts,
    /// The cost of entering a tile, by the tile's character.
    pub cells: FxHashMap<char, WalkerCosts>,
}

pub(super) fn is_wall(sign: char) -> bool {
    matches!(sign, '#' | ' ')
}

/// An action that a walker pays for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum WalkerAction {
    Wait,
    Collision,
    /// Entering a tile that is drawn with this character.
    Enter(char),
}

impl WalkerAction {
    /// Returns the cost of the action if the file does not give one. For example, entering a tile that is drawn as `7`
    /// costs 7.
    pub fn default_cost(self) -> u32 {
        match self {
            Self::Wait => 1,
            Self::Collision => 3,
            Self::Enter(sign) => sign.to_digit(10).unwrap_or(1),
        }
    }
}

/// The cost of one action as the file gives it, before it is converted to the common unit.
struct WrittenCost {
    action: WalkerAction,
    price: Price,
    /// The walkers who may take the action.
    is_allowed: PlayerSet,
}

impl WrittenCost {
    fn default_for(action: WalkerAction, walkers: Players) -> Self {
        let amounts = walkers.each(|_| Exact::Whole(action.default_cost().into()));
        Self {
            action,
            price: Price { sense: Sense::Costs, amounts, at: Span::default() },
            is_allowed: walkers.everyone(),
        }
    }

    /// Reads the cost of `action` for each walker. The word `never` forbids the action.
    fn read(action: WalkerAction, value: Value, scope: &Scope) -> Result<Self, Problem> {
        let own = |value: Value, parse| {
            let is_never = value.text().is_some_and(|text| text.eq_ignore_ascii_case("never"));
            let read = || {
                scope.amount(value, parse).map_err(|problem| Problem { help: problem.help + ", or `never`", ..problem })
            };
            (!is_never).then(read).transpose()
        };
        let amounts = read_per_player(value, &scope.info, own)?;
        let is_allowed = amounts.players().subset(|player| amounts[player].is_some());
        let amounts = amounts.map(|amount| amount.unwrap_or(Exact::ZERO));
        let price = Price { sense: Sense::Costs, amounts, at: value.span() }.checked();
        let help = "write 0 or more, or `never`".to_owned();
        Ok(Self { action, price: price.map_err(|problem| Problem { help, ..problem })?, is_allowed })
    }
}

impl MapCosts {
    /// Returns a table of the costs, converted back to the numbers in the file. It covers waiting, a collision, and
    /// entering a tile. `signs` gives the characters of the tiles to include.
    pub fn costs(&self, signs: impl Iterator<Item = char>) -> MapCostTable {
        let action_cost = |walker_costs: &WalkerCosts| {
            self.walkers.each(|walker| walker_costs[walker].map(|cost| self.scale.total(walker, cost)))
        };
        let tiles = signs.unique().filter_map(|sign| Some((sign, action_cost(self.cells.get(&sign)?)))).collect();
        MapCostTable { wait: action_cost(&self.wait), collision: action_cost(&self.collision), tiles }
    }

    pub fn read(
        wait: Option<Value>,
        squeeze: Option<Value>,
        cells: Option<Value>,
        scope: &Scope,
        problems: &mut Problems,
    ) -> Option<Self> {
        let walkers = scope.info.players();
        let letters = walkers.iter().flat_map(|walker| [TileMap::start_sign(walker), TileMap::goal_sign(walker)]);
        let tiles = letters.chain(['.']).chain('0'..='9').map(WalkerAction::Enter);
        let actions = [WalkerAction::Wait, WalkerAction::Collision].into_iter().chain(tiles);
        let mut all = actions.map(|action| WrittenCost::default_for(action, walkers)).collect_vec();
        let mut given = vec![(WalkerAction::Wait, wait), (WalkerAction::Collision, squeeze)];
        if let Some(cells) = cells.filter(|cells| !cells.is_null()) {
            given.extend(
                read_custom_tiles(cells, problems)
                    .into_iter()
                    .map(|(sign, value)| (WalkerAction::Enter(sign), Some(value))),
            );
        }
        all.extend(
            given
                .into_iter()
                .filter_map(|(action, value)| problems.ok_or_record(WrittenCost::read(action, value?, scope))),
        );

        let (scale, costs) = cost_scale(all.iter().map(|written| written.price.clone()).collect(), walkers, problems)?;
        let never = || walkers.each(|_| None);
        let mut map_costs = Self { walkers, scale, wait: never(), collision: never(), cells: FxHashMap::default() };
        // The list `all` has the default costs first, and then the file's costs. So the file's costs overwrite the
        // defaults.
        for (index, written) in all.iter().enumerate() {
            *match written.action {
                WalkerAction::Wait => &mut map_costs.wait,
                WalkerAction::Collision => &mut map_costs.collision,
                WalkerAction::Enter(sign) => map_costs.cells.entry(sign).or_insert_with(never),
            } = walkers.each(|player| written.is_allowed[player].then_some(costs[player][index]));
        }
        Some(map_costs).filter(|_| !problems.has_errors())
    }
}

/// Reads the section `cells`, which maps tile characters to costs. The costs are returned as YAML values, and are not
/// parsed yet.
fn read_custom_tiles<'d>(cells: Value<'d>, problems: &mut Problems) -> IndexMap<char, Value<'d>> {
    const HELP: &str = "write it as in `cells: {\"~\": [4, 1]}`";
    let mut found = IndexMap::new();
    let Some(entries) = entries(cells, problems) else {
        problems.error(cells.span(), "`cells` must give characters their costs", HELP);
        return found;
    };
    for (key, value) in entries {
        let text = key.text().unwrap_or_default();
        match text
            .chars()
            .exactly_one()
            .ok()
            .filter(|&sign| !is_wall(sign) && !is_unprintable(sign) && width(&text) == 1)
        {
            None => problems.error(
                key.span(),
                format!(
                    "{} cannot be a cell, because a cell must be one narrow character that is not a wall",
                    quoted(&text)
                ),
                HELP,
            ),
            Some(sign) if found.insert(sign, value).is_some() => {
                problems.error(key.span(), format!("the cell {} is repeated", quoted(&text)), "keep one of the two");
            }
            Some(_) => {}
        }
    }
    found
}
