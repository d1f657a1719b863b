//! Games made in code, with the checks that a file gets.

use num_rational::BigRational;

use super::common::draft::{Amount, Draft, Edge, Price, Word, check_cells};
use super::common::problem::{Problem, Problems, ReadError, Span, quoted};
use super::common::rigour::Rigour;
use crate::game::{About, Arena, Matrix, Number, PerPlayer, Player, Sense};

fn finite(numbers: &[Number; 2]) -> Result<PerPlayer<BigRational>, Problem> {
    let infinite =
        || Problem::anywhere("a cost or a payoff is infinite", "give a finite number, or leave the move out");
    PerPlayer(numbers.each_ref().map(|number| number.fraction().cloned().ok_or_else(infinite))).transpose()
}

fn check_name(what: &str, name: &str, is_new: bool, problems: &mut Problems) {
    if !is_new || name.is_empty() {
        problems.add(Problem::anywhere(
            format!("the {what} {} is repeated or has no name", quoted(name)),
            "give each a name of its own",
        ));
    }
}

#[derive(Clone, Debug)]
struct PlannedMove {
    ends: [String; 2],
    numbers: Option<(Sense, [Number; 2])>,
    label: String,
}

/// Builds an [`Arena`], in any order. The crate's front page has an example.
#[derive(Clone, Debug, Default)]
pub struct ArenaBuilder {
    about: About,
    nodes: Vec<(String, Player)>,
    targets: Vec<(String, Vec<Player>)>,
    moves: Vec<PlannedMove>,
}

impl ArenaBuilder {
    /// With no nodes.
    pub fn new() -> Self {
        Self::default()
    }

    /// Names the game and its players.
    pub fn names(&mut self, game: &str, players: [&str; 2]) -> &mut Self {
        (self.about.name, self.about.players) = (game.to_owned(), PerPlayer(players.map(str::to_owned)));
        self
    }

    /// Adds a node at which `owner` moves.
    pub fn node(&mut self, name: &str, owner: Player) -> &mut Self {
        self.nodes.push((name.to_owned(), owner));
        self
    }

    /// Makes a node a target of these players, and adds it if it is new.
    pub fn target(&mut self, name: &str, players: &[Player]) -> &mut Self {
        self.targets.push((name.to_owned(), players.to_vec()));
        self
    }

    fn add(&mut self, from: &str, to: &str, numbers: Option<(Sense, [Number; 2])>) -> &mut Self {
        self.moves.push(PlannedMove { ends: [from, to].map(str::to_owned), numbers, label: String::new() });
        self
    }

    /// Adds a move with no numbers: it is free, or comes before the end of a game of payoffs.
    pub fn step(&mut self, from: &str, to: &str) -> &mut Self {
        self.add(from, to, None)
    }

    /// Adds a move with each player's cost.
    pub fn cost(&mut self, from: &str, to: &str, costs: [impl Into<Number>; 2]) -> &mut Self {
        self.add(from, to, Some((Sense::Costs, costs.map(Into::into))))
    }

    /// Adds a move that ends the game, with each player's payoff.
    pub fn payoff(&mut self, from: &str, to: &str, payoffs: [impl Into<Number>; 2]) -> &mut Self {
        self.add(from, to, Some((Sense::Payoffs, payoffs.map(Into::into))))
    }

    /// Labels the move that was added last, if there is one.
    pub fn label(&mut self, label: &str) -> &mut Self {
        if let Some(last) = self.moves.last_mut() {
            label.clone_into(&mut last.label);
        }
        self
    }

    /// The arena whose plays begin at `start`.
    ///
    /// # Errors
    ///
    /// For whatever would be a mistake in a file, such as an unknown node or a negative cost.
    pub fn build(&self, start: &str) -> Result<Arena, ReadError> {
        let (mut draft, mut problems) = (Draft::new(self.about.clone()), Problems::default());
        for (name, owner) in &self.nodes {
            let (node, is_new) = draft.declare(&Word::unplaced(name));
            check_name("node", name, is_new, &mut problems);
            draft.set_owner(node, Some(*owner));
        }
        for (name, players) in &self.targets {
            check_name("node", name, true, &mut problems);
            let (node, _) = draft.declare(&Word::unplaced(name));
            draft.set_target(node, players);
        }
        for PlannedMove { ends, numbers, label } in &self.moves {
            let [from, to] = ends.each_ref().map(|end| draft.find(&Word::unplaced(end), &mut problems));
            let price = numbers.as_ref().map(|(sense, numbers)| {
                Price { sense: *sense, amounts: finite(numbers)?.map(Amount::exact), at: Span::default() }.checked()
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

/// Builds a [`Matrix`] from a function of its rows and columns.
///
/// ```
/// use regret::{MatrixBuilder, Number};
///
/// let table = [[[3, 3], [0, 4]], [[4, 0], [1, 1]]];
/// let dilemma = MatrixBuilder::new(["keep", "cheat"], ["keep", "cheat"]).payoffs(|row, column| table[row][column])?;
/// assert_eq!(dilemma.entry(1, 0), Some([4, 0].map(Number::from)));
/// # Ok::<(), regret::ReadError>(())
/// ```
#[derive(Clone, Debug)]
pub struct MatrixBuilder {
    about: About,
    strategies: PerPlayer<Vec<String>>,
}

impl MatrixBuilder {
    /// With the names of Player 1's strategies, and of Player 2's.
    pub fn new(
        rows: impl IntoIterator<Item = impl ToString>,
        columns: impl IntoIterator<Item = impl ToString>,
    ) -> Self {
        let strategies = [
            rows.into_iter().map(|name| name.to_string()).collect(),
            columns.into_iter().map(|name| name.to_string()).collect(),
        ];
        Self { about: About::default(), strategies: PerPlayer(strategies) }
    }

    /// Names the game and its players.
    pub fn names(&mut self, game: &str, players: [&str; 2]) -> &mut Self {
        (self.about.name, self.about.players) = (game.to_owned(), PerPlayer(players.map(str::to_owned)));
        self
    }

    /// The matrix with these costs in each row and column, counted from 0.
    ///
    /// # Errors
    ///
    /// If a player has no strategy or two of one name, if a number is infinite, or past a million cells.
    pub fn costs<N: Into<Number>>(&self, cell: impl FnMut(usize, usize) -> [N; 2]) -> Result<Matrix, ReadError> {
        self.build(Sense::Costs, cell)
    }

    /// The same with payoffs.
    ///
    /// # Errors
    ///
    /// As for [`Self::costs`].
    pub fn payoffs<N: Into<Number>>(&self, cell: impl FnMut(usize, usize) -> [N; 2]) -> Result<Matrix, ReadError> {
        self.build(Sense::Payoffs, cell)
    }

    fn build<N: Into<Number>>(
        &self,
        sense: Sense,
        mut cell: impl FnMut(usize, usize) -> [N; 2],
    ) -> Result<Matrix, ReadError> {
        let (mut problems, [rows, columns]) = (Problems::default(), self.strategies.0.each_ref().map(Vec::len));
        for names in &self.strategies.0 {
            let mut seen = rustc_hash::FxHashSet::default();
            for name in names {
                check_name("strategy", name, seen.insert(name), &mut problems);
            }
        }
        if rows == 0 || columns == 0 {
            problems.add(Problem::anywhere("a player has no strategy", "give each at least one"));
        }
        let at = |(row, column)| {
            finite(&cell(row, column).map(Into::into))
                .map_err(|problem| problem.within(&format!("in row {row} and column {column}")))
        };
        let cells = check_cells(rows, columns, Span::default())
            .and_then(|()| itertools::iproduct!(0..rows, 0..columns).map(at).collect());
        match problems.keep(cells).filter(|_| !problems.has_errors()) {
            Some(cells) => Ok(Matrix::new(self.about.clone(), sense, self.strategies.clone(), cells)),
            None => Err(ReadError(problems.report("the matrix", ""))),
        }
    }
}
