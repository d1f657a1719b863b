//! Reads an `.nfg` file, the format in which the Gambit game-theory tool stores a matrix game.
//!
//! The file has one of two forms. It either lists the payoffs of each cell, or defines numbered outcomes (lists of
//! payoffs) and gives an outcome's number for each cell.

use crate::game::text::counted;
use crate::game::{Amounts, Exact, Players};
use itertools::Itertools;

use super::labels::make_distinct;
use super::tokens::GambitTokens;
use crate::formats::common::{ExpansionBudget, Problem, check_cell_count};
use crate::game::{Matrix, PerPlayer, Sense};

/// One player's strategies. The file either says how many there are, or lists their names.
enum StrategyList {
    Counted(usize),
    Named(Vec<String>),
}

impl StrategyList {
    fn read(tokens: &mut GambitTokens) -> Result<Self, Problem> {
        if tokens.next_is('{') {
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
        make_distinct(labels.into_iter(), |index| (index + 1).to_string())
    }
}

pub(in crate::formats) fn read(source: &str) -> Result<Matrix, Problem> {
    let mut tokens = GambitTokens::new(source);
    let mut info = tokens.header("NFG", "1")?;
    let at = tokens.next_span();
    let (players, strategies) = (info.players(), tokens.list("the strategies", StrategyList::read)?);
    let counts: Vec<usize> = strategies.iter().map(StrategyList::len).collect();
    if counts.len() != players.count() || counts.contains(&0) {
        let cause = format!("each of the {} needs at least one strategy", counted(players.count(), "player"));
        return Err(Problem::new(at, cause, format!("write them as in {{ {}}}", "2 ".repeat(players.count()))));
    }
    let cells = check_cell_count(&counts, Matrix::MAX_CELLS, at)?;
    info.description = tokens.optional_text()?.unwrap_or_default();

    let outcomes =
        tokens.next_is('{').then(|| tokens.list("the outcomes", |tokens| read_outcome(tokens, players))).transpose()?;
    let mut budget = ExpansionBudget::for_source(source);
    let mut amounts = players.each(|_| Amounts::with_capacity(cells));
    for _ in 0..cells {
        let outcome = outcomes.as_ref().map(|outcomes| pick_outcome(&mut tokens, outcomes)).transpose()?;
        if let Some(Some(outcome)) = outcome {
            budget.spend_on_numbers(outcome.iter(), tokens.next_span())?;
        }
        for player in players {
            amounts[player].push(match outcome {
                None => tokens.payoff(player)?,
                Some(outcome) => outcome.map_or(Exact::ZERO, |outcome| outcome[player].clone()),
            });
        }
    }
    if !tokens.is_done() {
        let help = "remove it or correct the numbers of strategies; for a decimal write 2.5, not a decimal comma";
        return Err(Problem::new(
            tokens.next_span(),
            format!("there are more numbers here than the {} cells need", counts.iter().join(" × ")),
            help,
        ));
    }
    let amounts = amounts.map(|own| own.reordered(positions_in_file(&counts)));
    Ok(Matrix::from_amounts(info, Sense::Payoffs, strategies.into_iter().map(StrategyList::names).collect(), amounts))
}

/// Returns the position in the file of each cell, in the order in which a `Matrix` stores its cells.
///
/// The two orders differ. In the file, the first player's strategy changes fastest. In a `Matrix`, the last player's
/// strategy changes fastest.
fn positions_in_file(counts: &[usize]) -> impl Iterator<Item = usize> {
    let (mut starts, mut stride) = (vec![0], 1);
    let (&last, earlier) = counts.split_last().expect("a game has a player");
    for &count in earlier {
        starts = starts.into_iter().flat_map(|start| (0..count).map(move |line| start + line * stride)).collect();
        stride *= count;
    }
    starts.into_iter().flat_map(move |start| (0..last).map(move |line| start + line * stride))
}

fn read_outcome(tokens: &mut GambitTokens, players: Players) -> Result<PerPlayer<Exact>, Problem> {
    tokens.expect('{', "to open an outcome")?;
    tokens.text("the outcome's name")?;
    tokens.payoffs_and_closing_brace(players)
}

/// Reads an outcome's number and returns its payoffs. Returns `None` for outcome 0, in which every payoff is 0.
fn pick_outcome<'o>(
    tokens: &mut GambitTokens,
    outcomes: &'o [PerPlayer<Exact>],
) -> Result<Option<&'o PerPlayer<Exact>>, Problem> {
    let at = tokens.next_span();
    let number = tokens.index("an outcome's number")?;
    let Some(index) = number.checked_sub(1) else { return Ok(None) };
    let unknown = || {
        Problem::new(
            at,
            format!("there is no outcome {number}"),
            format!("write a number from 0 to {}", outcomes.len()),
        )
    };
    outcomes.get(index).map(Some).ok_or_else(unknown)
}
