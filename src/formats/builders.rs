//! Builders that create a game in code. The library and the Python module use them.
//!
//! An arena is a game on a graph. Each node has an owner, the player who chooses the next move there. A matrix is a
//! game in which all players choose a strategy at the same time. Each combination of their strategies is a cell.
//!
//! A built game passes the same checks as a game that is read from a file.

use itertools::Itertools;

use super::common::{
    ArenaDraft, DraftEdge, Price, Problem, Problems, ReadError, Span, SpannedText, Strictness, check_cell_count, quoted,
};
use crate::game::text::counted;
use crate::game::{Amounts, Arena, Exact, GameInfo, Matrix, Number, Opponent, PerPlayer, Player, Players, Sense};

/// Converts `numbers` to one exact amount for each player. Fails if the count is wrong or a number is infinite.
fn finite_amounts(numbers: impl IntoIterator<Item = Number>, players: Players) -> Result<PerPlayer<Exact>, Problem> {
    let miscounted =
        || Problem::without_span("there must be one number for each player", format!("give {}", players.count()));
    let infinite =
        || Problem::without_span("a cost or a payoff is infinite", "give a finite number, or leave the move out");
    let mut numbers = numbers.into_iter();
    let all = players.try_each(|_| numbers.next().ok_or_else(miscounted)?.fraction().cloned().ok_or_else(infinite))?;
    if numbers.next().is_some() { Err(miscounted()) } else { Ok(all) }
}

/// Reports a name that is empty or repeated. `what` is the kind of thing that is named, such as "node".
fn check_name(what: &str, name: &str, is_new: bool, problems: &mut Problems) {
    if !is_new || name.is_empty() {
        problems.add(Problem::without_span(
            format!("the {what} {} is repeated or has no name", quoted(name)),
            "give each one a different name",
        ));
    }
}

/// The names of a game and of its players, as given to a builder.
#[derive(Clone, Debug, Default)]
pub(crate) struct GivenNames {
    pub game: String,
    /// The players' names, or `None` to use the default names.
    pub players: Option<Vec<String>>,
}

impl GivenNames {
    fn new(game: &str, players: &[&str]) -> Self {
        Self { game: game.to_owned(), players: Some(players.iter().map(|&name| name.to_owned()).collect()) }
    }

    /// Returns the general information of a game of `count` players. Fails if `count` is out of range, or differs from
    /// the number of names.
    pub fn info(&self, count: usize) -> Result<GameInfo, Problem> {
        let help = format!("give the game 1 to {} players", Player::MAX);
        let players =
            Players::new(count).ok_or_else(|| Problem::without_span(format!("the game has {count} players"), help))?;
        let mut info = GameInfo { name: self.game.clone(), ..GameInfo::unnamed(players) };
        match &self.players {
            Some(names) if names.len() == count => info.player_names = names.iter().cloned().collect(),
            Some(names) => {
                return Err(Problem::without_span(
                    format!("the game has {}, but {}", counted(count, "player"), counted(names.len(), "name")),
                    "give exactly one name for each player",
                ));
            }
            None => {}
        }
        Ok(info)
    }
}

/// A move that was added to an [`ArenaBuilder`]. It is checked only when the arena is built.
#[derive(Clone, Debug)]
struct PendingMove {
    /// The names of the nodes where the move starts and ends.
    ends: [String; 2],
    /// Each player's number for the move. The `Sense` says whether the numbers are costs or payoffs.
    numbers: Option<(Sense, Vec<Number>)>,
    label: String,
}

/// Builds an [`Arena`]. Nodes, targets and moves can be added in any order. The documentation of the module `general`
/// has an example.
#[derive(Clone, Debug)]
pub struct ArenaBuilder {
    players: usize,
    naming: GivenNames,
    nodes: Vec<(String, Player)>,
    targets: Vec<(String, Vec<Player>)>,
    moves: Vec<PendingMove>,
}

impl ArenaBuilder {
    /// Creates a builder for this number of players, with no nodes.
    pub fn new(players: usize) -> Self {
        Self { players, naming: GivenNames::default(), nodes: Vec::new(), targets: Vec::new(), moves: Vec::new() }
    }

    /// Names the game and its players.
    pub fn names(&mut self, game: &str, players: &[&str]) -> &mut Self {
        self.naming = GivenNames::new(game, players);
        self
    }

    /// Adds a node. `owner` is the player who chooses the next move there.
    pub fn node(&mut self, name: &str, owner: Player) -> &mut Self {
        self.nodes.push((name.to_owned(), owner));
        self
    }

    /// Makes a node a target of the given players. A player stops paying at her target. Adds the node if it is new.
    pub fn target(&mut self, name: &str, players: impl IntoIterator<Item = Player>) -> &mut Self {
        self.targets.push((name.to_owned(), players.into_iter().collect()));
        self
    }

    fn add(&mut self, from: &str, to: &str, numbers: Option<(Sense, Vec<Number>)>) -> &mut Self {
        self.moves.push(PendingMove { ends: [from, to].map(str::to_owned), numbers, label: String::new() });
        self
    }

    /// Adds a move with no numbers. In a game of costs, the move is free. In a game of payoffs, use this for every move
    /// that does not end the game.
    pub fn step(&mut self, from: &str, to: &str) -> &mut Self {
        self.add(from, to, None)
    }

    /// Adds a move with each player's cost.
    pub fn cost(&mut self, from: &str, to: &str, costs: impl IntoIterator<Item = impl Into<Number>>) -> &mut Self {
        self.add(from, to, Some((Sense::Costs, costs.into_iter().map_into().collect())))
    }

    /// Adds a move that ends the game, with each player's payoff.
    pub fn payoff(&mut self, from: &str, to: &str, payoffs: impl IntoIterator<Item = impl Into<Number>>) -> &mut Self {
        self.add(from, to, Some((Sense::Payoffs, payoffs.into_iter().map_into().collect())))
    }

    /// Labels the move that was added last, if there is one.
    pub fn label(&mut self, label: &str) -> &mut Self {
        if let Some(last) = self.moves.last_mut() {
            label.clone_into(&mut last.label);
        }
        self
    }

    /// Builds the arena, with the node named `start` as its start.
    ///
    /// # Errors
    ///
    /// Fails on anything that would be a mistake in a file, such as an unknown node or player, or a negative cost.
    pub fn build(&self, start: &str) -> Result<Arena, ReadError> {
        let info = self.naming.info(self.players).map_err(|problem| ReadError::new("the arena", problem))?;
        let (players, mut draft, mut problems) = (info.players(), ArenaDraft::new(info), Problems::default());
        let mut named = self.nodes.iter().map(|node| &node.1).chain(self.targets.iter().flat_map(|target| &target.1));
        if let Some(stranger) = named.find(|&&player| !players.contains(player)) {
            let cause = format!("there is no player {} in a game of {}", stranger.number(), players.count());
            return Err(ReadError::new("the arena", Problem::without_span(cause, "give the game more players")));
        }
        for (name, owner) in &self.nodes {
            let (node, is_new) = draft.declare(&SpannedText::without_span(name));
            check_name("node", name, is_new, &mut problems);
            draft.set_owner(node, Some(*owner));
        }
        for (name, arriving) in &self.targets {
            check_name("node", name, true, &mut problems);
            let (node, _) = draft.declare(&SpannedText::without_span(name));
            draft.set_target(node, players.subset(|player| arriving.contains(&player)));
        }
        for PendingMove { ends, numbers, label } in &self.moves {
            let [from, to] = ends.each_ref().map(|end| draft.find(&SpannedText::without_span(end), &mut problems));
            let price = numbers.as_ref().map(|(sense, numbers)| {
                Price { sense: *sense, amounts: finite_amounts(numbers.iter().cloned(), players)?, at: Span::default() }
                    .checked()
            });
            let price = price.transpose().map_err(|problem| {
                problem.with_context(&format!("on the move from {} to {}", quoted(&ends[0]), quoted(&ends[1])))
            });
            if let (Some(from), Some(to), Some(price)) = (from, to, problems.ok_or_record(price)) {
                draft.add_edge(DraftEdge { from, to, price }, label);
            }
        }
        let start = draft.find(&SpannedText::without_span(start), &mut problems);
        draft.finish(start, Strictness::Load, &mut problems).ok_or_else(|| ReadError(problems.report("the arena", "")))
    }
}

/// Builds a [`Matrix`] from a function of the players' choices. The documentation of the module `general` has an
/// example.
#[derive(Clone, Debug)]
pub struct MatrixBuilder {
    pub(crate) naming: GivenNames,
    strategies: Vec<Vec<String>>,
    opponent: Opponent,
    /// The largest number of cells that the builder accepts.
    pub(crate) max_cells: usize,
}

impl MatrixBuilder {
    /// Creates a builder. `choices` holds one list of strategy names for each player.
    pub fn new(choices: impl IntoIterator<Item = impl IntoIterator<Item = impl ToString>>) -> Self {
        let strategies =
            choices.into_iter().map(|own| own.into_iter().map(|name| name.to_string()).collect()).collect();
        Self {
            naming: GivenNames::default(),
            strategies,
            opponent: Opponent::Player,
            max_cells: Matrix::MAX_COMPUTED_CELLS,
        }
    }

    /// Names the game and its players.
    pub fn names(&mut self, game: &str, players: &[&str]) -> &mut Self {
        self.naming = GivenNames::new(game, players);
        self
    }

    /// Sets what kind of opponent Player 2 is, in a matrix of two players.
    ///
    /// For two kinds of opponent, give only Player 1's number for each cell:
    ///
    /// - `Opponent::Nature` is not a real player. Its strategies are things that may happen, such as rain or sun.
    /// - `Opponent::ZeroSum` always gets the negative of Player 1's number.
    pub fn against(&mut self, opponent: Opponent) -> &mut Self {
        self.opponent = opponent;
        self
    }

    /// Builds a matrix of costs, by calling the function `cell` once for each cell.
    ///
    /// That function receives the index of each player's strategy, counted from 0. It returns each player's cost.
    ///
    /// # Errors
    ///
    /// Fails if a player has no strategy, or two strategies with the same name. Also fails if a number is infinite or
    /// missing, or if the matrix has more than ten million cells.
    pub fn costs<C: IntoIterator<Item: Into<Number>>>(
        &self,
        cell: impl FnMut(&[usize]) -> C,
    ) -> Result<Matrix, ReadError> {
        self.build(Sense::Costs, cell)
    }

    /// Builds a matrix of payoffs, in the same way as [`Self::costs`].
    ///
    /// # Errors
    ///
    /// Fails in the same cases as [`Self::costs`].
    pub fn payoffs<C: IntoIterator<Item: Into<Number>>>(
        &self,
        cell: impl FnMut(&[usize]) -> C,
    ) -> Result<Matrix, ReadError> {
        self.build(Sense::Payoffs, cell)
    }

    fn build<C: IntoIterator<Item: Into<Number>>>(
        &self,
        sense: Sense,
        mut cell: impl FnMut(&[usize]) -> C,
    ) -> Result<Matrix, ReadError> {
        let counts = self.strategies.iter().map(Vec::len).collect_vec();
        self.clone().with_amounts(sense, |players, cells| {
            let (mut amounts, mut picks) = (players.each(|_| Amounts::with_capacity(cells)), vec![0; counts.len()]);
            for _ in 0..cells {
                let numbers = finite_amounts(cell(&picks).into_iter().map_into(), players).map_err(|problem| {
                    problem.with_context(&match picks[..] {
                        [row, column] => format!("in row {row} and column {column}"),
                        _ => format!("where the choices are {picks:?}"),
                    })
                })?;
                players.iter().for_each(|player| amounts[player].push(numbers[player].clone()));
                Matrix::advance_picks(&mut picks, &counts);
            }
            Ok(amounts)
        })
    }

    /// Checks the names and the size of the matrix, and builds it from the numbers that `fill` returns.
    ///
    /// The function `fill` receives the players that it must return numbers for, and the number of cells.
    pub(crate) fn with_amounts(
        self,
        sense: Sense,
        fill: impl FnOnce(Players, usize) -> Result<PerPlayer<Amounts>, Problem>,
    ) -> Result<Matrix, ReadError> {
        let (mut problems, counts) = (Problems::default(), self.strategies.iter().map(Vec::len).collect_vec());
        for names in &self.strategies {
            let mut seen = rustc_hash::FxHashSet::with_capacity_and_hasher(names.len(), rustc_hash::FxBuildHasher);
            for name in names {
                check_name("strategy", name, seen.insert(name), &mut problems);
            }
        }
        if counts.contains(&0) {
            problems.add(Problem::without_span("a player has no strategy", "give each player at least one strategy"));
        }
        let filled = self.naming.info(counts.len()).and_then(|info| {
            let cells = check_cell_count(&counts, self.max_cells, Span::default())?;
            let amounts = match (self.opponent, info.players()) {
                (Opponent::Player, players) => fill(players, cells)?,
                (opponent, Players::TWO) => with_opponent(&fill(Players::ONE, cells)?, opponent),
                _ => {
                    return Err(Problem::without_span(
                        "only a matrix of two players has one opponent",
                        "leave the opponent out",
                    ));
                }
            };
            Ok((amounts, info))
        });
        match problems.ok_or_record(filled).filter(|_| !problems.has_errors()) {
            Some((amounts, info)) => {
                Ok(Matrix::from_amounts(info, sense, self.strategies.into_iter().collect(), amounts)
                    .with_opponent(self.opponent))
            }
            None => Err(ReadError(problems.report("the matrix", ""))),
        }
    }
}

/// Returns both players' numbers, given only Player 1's. The kind of `opponent` determines Player 2's numbers.
fn with_opponent(own: &PerPlayer<Amounts>, opponent: Opponent) -> PerPlayer<Amounts> {
    let own = own[Player::ONE].clone();
    let mut theirs = Amounts::with_capacity(own.len());
    (0..own.len()).for_each(|cell| theirs.push(opponent.complete(own.get(cell))[Player::TWO].clone()));
    PerPlayer::two([own, theirs])
}
