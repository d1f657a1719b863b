//! Builders that create a game in code. The library and the Python module use them.
//!
//! An arena is a game on a graph, and a matrix is a game in which all players choose at once. A built game passes the
//! same checks as a game that is read from a file.

use itertools::Itertools;

use super::common::{Draft, Edge, Price, Problem, Problems, ReadError, Rigour, Span, Word, check_cells, quoted};
use crate::game::text::counted;
use crate::game::{About, Amounts, Arena, Exact, Matrix, Number, Opponent, PerPlayer, Player, Players, Sense};

/// Converts `numbers` to one exact amount for each player. Fails if the count is wrong or a number is infinite.
fn finite(numbers: impl IntoIterator<Item = Number>, players: Players) -> Result<PerPlayer<Exact>, Problem> {
    let miscounted =
        || Problem::anywhere("there must be one number for each player", format!("give {}", players.count()));
    let infinite =
        || Problem::anywhere("a cost or a payoff is infinite", "give a finite number, or leave the move out");
    let mut numbers = numbers.into_iter();
    let all = players.try_each(|_| numbers.next().ok_or_else(miscounted)?.fraction().cloned().ok_or_else(infinite))?;
    if numbers.next().is_some() { Err(miscounted()) } else { Ok(all) }
}

/// Reports a name that is empty or repeated. `what` is the kind of thing that is named, such as "node".
fn check_name(what: &str, name: &str, is_new: bool, problems: &mut Problems) {
    if !is_new || name.is_empty() {
        problems.add(Problem::anywhere(
            format!("the {what} {} is repeated or has no name", quoted(name)),
            "give each one a different name",
        ));
    }
}

/// The names of a game and of its players, as given to a builder.
#[derive(Clone, Debug, Default)]
pub(crate) struct Naming {
    pub game: String,
    /// The players' names, or `None` to use the default names.
    pub players: Option<Vec<String>>,
}

impl Naming {
    fn new(game: &str, players: &[&str]) -> Self {
        Self { game: game.to_owned(), players: Some(players.iter().map(|&name| name.to_owned()).collect()) }
    }

    /// Returns the general information of a game of `count` players. Fails if `count` is out of range, or differs from
    /// the number of names.
    pub fn about(&self, count: usize) -> Result<About, Problem> {
        let mend = format!("give the game 1 to {} players", Player::MOST);
        let players =
            Players::new(count).ok_or_else(|| Problem::anywhere(format!("the game has {count} players"), mend))?;
        let mut about = About { name: self.game.clone(), ..About::unnamed(players) };
        match &self.players {
            Some(names) if names.len() == count => about.players = names.iter().cloned().collect(),
            Some(names) => {
                return Err(Problem::anywhere(
                    format!("the game has {}, but {}", counted(count, "player"), counted(names.len(), "name")),
                    "give exactly one name for each player",
                ));
            }
            None => {}
        }
        Ok(about)
    }
}

/// A move that was added to an [`ArenaBuilder`]. It is checked only when the arena is built.
#[derive(Clone, Debug)]
struct PlannedMove {
    /// The names of the nodes where the move starts and ends.
    ends: [String; 2],
    numbers: Option<(Sense, Vec<Number>)>,
    label: String,
}

/// Builds an [`Arena`]. Nodes, targets and moves can be added in any order. The module's page has an example.
#[derive(Clone, Debug)]
pub struct ArenaBuilder {
    players: usize,
    naming: Naming,
    nodes: Vec<(String, Player)>,
    targets: Vec<(String, Vec<Player>)>,
    moves: Vec<PlannedMove>,
}

impl ArenaBuilder {
    /// Creates a builder for this number of players, with no nodes.
    pub fn new(players: usize) -> Self {
        Self { players, naming: Naming::default(), nodes: Vec::new(), targets: Vec::new(), moves: Vec::new() }
    }

    /// Names the game and its players.
    pub fn names(&mut self, game: &str, players: &[&str]) -> &mut Self {
        self.naming = Naming::new(game, players);
        self
    }

    /// Adds a node at which `owner` moves.
    pub fn node(&mut self, name: &str, owner: Player) -> &mut Self {
        self.nodes.push((name.to_owned(), owner));
        self
    }

    /// Makes a node a target of the given players, which is a node where they stop paying. Adds the node if it is new.
    pub fn target(&mut self, name: &str, players: impl IntoIterator<Item = Player>) -> &mut Self {
        self.targets.push((name.to_owned(), players.into_iter().collect()));
        self
    }

    fn add(&mut self, from: &str, to: &str, numbers: Option<(Sense, Vec<Number>)>) -> &mut Self {
        self.moves.push(PlannedMove { ends: [from, to].map(str::to_owned), numbers, label: String::new() });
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
        let about = self.naming.about(self.players).map_err(|problem| ReadError::new("the arena", problem))?;
        let (players, mut draft, mut problems) = (about.players(), Draft::new(about), Problems::default());
        let mut named = self.nodes.iter().map(|node| &node.1).chain(self.targets.iter().flat_map(|target| &target.1));
        if let Some(stranger) = named.find(|&&player| !players.contains(player)) {
            let cause = format!("there is no player {} in a game of {}", stranger.number(), players.count());
            return Err(ReadError::new("the arena", Problem::anywhere(cause, "give the game more players")));
        }
        for (name, owner) in &self.nodes {
            let (node, is_new) = draft.declare(&Word::unplaced(name));
            check_name("node", name, is_new, &mut problems);
            draft.set_owner(node, Some(*owner));
        }
        for (name, arriving) in &self.targets {
            check_name("node", name, true, &mut problems);
            let (node, _) = draft.declare(&Word::unplaced(name));
            draft.set_target(node, players.those(|player| arriving.contains(&player)));
        }
        for PlannedMove { ends, numbers, label } in &self.moves {
            let [from, to] = ends.each_ref().map(|end| draft.find(&Word::unplaced(end), &mut problems));
            let price = numbers.as_ref().map(|(sense, numbers)| {
                Price { sense: *sense, amounts: finite(numbers.iter().cloned(), players)?, at: Span::default() }
                    .checked()
            });
            let price = price.transpose().map_err(|problem| {
                problem.within(&format!("on the move from {} to {}", quoted(&ends[0]), quoted(&ends[1])))
            });
            if let (Some(from), Some(to), Some(price)) = (from, to, problems.keep(price)) {
                draft.add_edge(Edge { from, to, price }, label);
            }
        }
        let start = draft.find(&Word::unplaced(start), &mut problems);
        draft.finish(start, Rigour::Load, &mut problems).ok_or_else(|| ReadError(problems.report("the arena", "")))
    }
}

/// Builds a [`Matrix`] from a function of the players' choices. The module's page has an example.
#[derive(Clone, Debug)]
pub struct MatrixBuilder {
    pub(crate) naming: Naming,
    strategies: Vec<Vec<String>>,
    opponent: Opponent,
    /// The largest number of cells that the builder accepts.
    pub(crate) most_cells: usize,
}

impl MatrixBuilder {
    /// Creates a builder. `choices` holds one list of strategy names for each player.
    pub fn new(choices: impl IntoIterator<Item = impl IntoIterator<Item = impl ToString>>) -> Self {
        let strategies =
            choices.into_iter().map(|own| own.into_iter().map(|name| name.to_string()).collect()).collect();
        Self {
            naming: Naming::default(),
            strategies,
            opponent: Opponent::Player,
            most_cells: Matrix::MOST_COMPUTED_CELLS,
        }
    }

    /// Names the game and its players.
    pub fn names(&mut self, game: &str, players: &[&str]) -> &mut Self {
        self.naming = Naming::new(game, players);
        self
    }

    /// Sets what kind of opponent Player 2 is, in a matrix of two players. Against nature and in a zero-sum game, give
    /// only Player 1's number for each cell.
    pub fn against(&mut self, opponent: Opponent) -> &mut Self {
        self.opponent = opponent;
        self
    }

    /// Builds a matrix of costs. `cell` receives the index of each player's strategy, counted from 0, and returns each
    /// player's cost.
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
            let (mut amounts, mut picks) = (players.each(|_| Amounts::with_room_for(cells)), vec![0; counts.len()]);
            for _ in 0..cells {
                let numbers = finite(cell(&picks).into_iter().map_into(), players).map_err(|problem| {
                    problem.within(&match picks[..] {
                        [row, column] => format!("in row {row} and column {column}"),
                        _ => format!("where the choices are {picks:?}"),
                    })
                })?;
                players.iter().for_each(|player| amounts[player].push(numbers[player].clone()));
                Matrix::next_picks(&mut picks, &counts);
            }
            Ok(amounts)
        })
    }

    /// Checks the names and the size of the matrix, and builds it from the numbers that `fill` returns.
    ///
    /// `fill` receives the players whose numbers are needed, and the number of cells.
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
            problems.add(Problem::anywhere("a player has no strategy", "give each player at least one strategy"));
        }
        let filled = self.naming.about(counts.len()).and_then(|about| {
            let cells = check_cells(&counts, self.most_cells, Span::default())?;
            let amounts = match (self.opponent, about.players()) {
                (Opponent::Player, players) => fill(players, cells)?,
                (opponent, Players::TWO) => with_opponent(&fill(Players::ONE, cells)?, opponent),
                _ => {
                    return Err(Problem::anywhere(
                        "only a matrix of two players has one opponent",
                        "leave the opponent out",
                    ));
                }
            };
            Ok((amounts, about))
        });
        match problems.keep(filled).filter(|_| !problems.has_errors()) {
            Some((amounts, about)) => {
                Ok(Matrix::of_amounts(about, sense, self.strategies.into_iter().collect(), amounts)
                    .against(self.opponent))
            }
            None => Err(ReadError(problems.report("the matrix", ""))),
        }
    }
}

/// Returns both players' numbers, given only Player 1's. The kind of `opponent` determines Player 2's numbers.
fn with_opponent(own: &PerPlayer<Amounts>, opponent: Opponent) -> PerPlayer<Amounts> {
    let own = own[Player::ONE].clone();
    let mut theirs = Amounts::with_room_for(own.len());
    (0..own.len()).for_each(|cell| theirs.push(opponent.complete(own.get(cell))[Player::TWO].clone()));
    PerPlayer::two([own, theirs])
}
