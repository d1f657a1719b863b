//! Strategic games, as a list of payoffs or as a list of outcomes.

use num_rational::BigRational;

use super::labels::distinct;
use super::tokens::Tokens;
use crate::formats::common::allowance::Allowance;
use crate::formats::common::draft::check_cells;
use crate::formats::common::problem::Problem;
use crate::game::{Matrix, PerPlayer, Sense};

enum StrategyList {
    Counted(usize),
    Named(Vec<String>),
}

impl StrategyList {
    fn read(tokens: &mut Tokens) -> Result<Self, Problem> {
        if tokens.sees('{') {
            tokens.list("a player's strategies", |tokens| tokens.text("a strategy's name")).map(Self::Named)
        } else {
            tokens.index("a number of strategies").map(Self::Counted)
        }
    }

    fn len(&self) -> usize {
        match self {
            Self::Counted(count) => *count,
            Self::Named(names) => names.len(),
        }
    }

    fn names(self) -> Vec<String> {
        let labels = match self {
            Self::Counted(count) => vec![String::new(); count],
            Self::Named(names) => names,
        };
        distinct(labels.into_iter(), |index| (index + 1).to_string())
    }
}

pub(in crate::formats) fn read(source: &str) -> Result<Matrix, Problem> {
    let mut tokens = Tokens::new(source);
    let mut about = tokens.prologue("NFG", "1")?;
    let at = tokens.here();
    let strategies = <[StrategyList; 2]>::try_from(tokens.list("the strategies", StrategyList::read)?).ok();
    let Some(strategies) = strategies.filter(|both| both.iter().all(|own| own.len() > 0)) else {
        return Err(Problem::new(
            at,
            "each of the two players needs at least one strategy",
            "write them as in { 3 2 }",
        ));
    };
    let [rows, columns] = strategies.each_ref().map(StrategyList::len);
    check_cells(rows, columns, at)?;
    about.description = tokens.optional_text()?.unwrap_or_default();

    let outcomes = tokens.sees('{').then(|| tokens.list("the outcomes", read_outcome)).transpose()?;
    let mut allowance = Allowance::of(source);
    let cell = |_| match &outcomes {
        None => tokens.payoffs(),
        Some(outcomes) => pick_outcome(&mut tokens, outcomes)
            .and_then(|cell| allowance.spend_on(&cell.0, tokens.here()).map(|()| cell)),
    };
    let mut by_column = (0..rows * columns).map(cell).collect::<Result<Vec<_>, _>>()?;
    if !tokens.is_done() {
        let mend = "remove it or correct the numbers of strategies; a decimal takes a point, not a decimal comma";
        return Err(Problem::new(
            tokens.here(),
            format!("there is more here than the {rows} × {columns} cells need"),
            mend,
        ));
    }
    let cells =
        (0..rows * columns).map(|index| std::mem::take(&mut by_column[index % columns * rows + index / columns]));
    Ok(Matrix::new(about, Sense::Payoffs, PerPlayer(strategies.map(StrategyList::names)), cells.collect()))
}

fn read_outcome(tokens: &mut Tokens) -> Result<PerPlayer<BigRational>, Problem> {
    tokens.expect('{', "to open an outcome")?;
    tokens.text("the outcome's name")?;
    tokens.closed_payoffs()
}

fn pick_outcome(tokens: &mut Tokens, outcomes: &[PerPlayer<BigRational>]) -> Result<PerPlayer<BigRational>, Problem> {
    let at = tokens.here();
    let number = tokens.index("an outcome's number")?;
    let Some(index) = number.checked_sub(1) else { return Ok(PerPlayer::default()) };
    let unknown = || {
        Problem::new(
            at,
            format!("there is no outcome {number}"),
            format!("write a number from 0 to {}", outcomes.len()),
        )
    };
    outcomes.get(index).cloned().ok_or_else(unknown)
}
