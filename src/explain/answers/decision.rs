//! Builds the textbook analysis of a decision against nature. The page shows the table of regrets, and what each
//! standard criterion chooses (minimax regret, Laplace, Hurwicz and others).
//!
//! A decision against nature is a table in which only one player chooses. Each row is a choice. Each column is a state
//! of the world that the player cannot control.

use itertools::Itertools;

use crate::explain::prose::Page;
use crate::explain::prose::text_table::columns;
use crate::explain::steps::MatrixSide;
use crate::game::text::shorten;
use crate::game::{Exact, Line, Player};
use crate::solve::{Criterion, CriterionResult, Limit, Optimism, Ranks, apply_criteria};

const MAX_ROWS: usize = 20;
const MAX_STATES: usize = 8;

/// Returns the page that compares the criteria. Returns `None` if the game is not a decision against nature.
pub(crate) fn decision(ranks: &mut Ranks, optimism: &Optimism) -> Result<Option<Page>, Limit> {
    let Ranks::Matrix(ranks) = ranks else { return Ok(None) };
    if !ranks.solver.matrix.is_against_nature() {
        return Ok(None);
    }
    ranks.solve_through(1)?;
    let side =
        MatrixSide { matrix: &ranks.solver.matrix, rank_results: ranks.solver.matrix_rank(1), player: Player::ONE };
    let rankings = apply_criteria(side.matrix, side.rank_results, optimism);
    let mut page = Page::titled("Minimax regret compared with other ways to decide");
    add_regret_table(&mut page, side);
    page.heading("Each criterion gives every choice a score. A star marks the best score.");
    add_score_table(&mut page, side, &rankings, optimism);
    page.heading("What each criterion chooses");
    for result in &rankings {
        page.item(verdict(side, result, optimism));
    }
    Ok(Some(page))
}

/// Adds a table to the page. The `headings` come first, and then one row for each choice. The function `cells` returns
/// the cells of such a row.
fn add_table(page: &mut Page, side: MatrixSide, headings: Vec<Vec<String>>, cells: impl Fn(Line) -> Vec<String>) {
    let choices = side.matrix.lines(Player::ONE);
    let rest = (choices.len() > MAX_ROWS).then(|| vec!["…".to_owned()]);
    let rows =
        choices.take(MAX_ROWS).map(|choice| [vec![shorten(&side.strategy_name(choice), 16)], cells(choice)].concat());
    for line in columns(&headings.into_iter().chain(rows).chain(rest).collect_vec()) {
        page.row(line);
    }
}

fn add_regret_table(page: &mut Page, side: MatrixSide) {
    let states = side.matrix.profiles(Player::ONE).take(MAX_STATES);
    let more = (side.matrix.lines(Player::TWO).len() > MAX_STATES).then(|| "…".to_owned());
    let names = states
        .clone()
        .map(|state| shorten(&side.matrix.profile_name(Player::ONE, state, ", "), 10))
        .chain(more.clone());
    let headings = std::iter::once("regrets".to_owned()).chain(names).chain(["worst regret".to_owned()]).collect();
    add_table(page, side, vec![headings], |choice| {
        let regrets =
            states.clone().filter_map(|state| side.rank_results.regret_in(side.matrix, Player::ONE, choice, state));
        regrets.map(|regret| regret.readable()).chain(more.clone()).chain(side.worst_regret(choice)).collect()
    });
}

fn add_score_table(page: &mut Page, side: MatrixSide, rankings: &[CriterionResult], optimism: &Optimism) {
    let sense = side.matrix.sense;
    let heading = |result: &CriterionResult| match result.criterion {
        Criterion::LeastRegret => ("minimax".to_owned(), "regret".to_owned()),
        Criterion::Maximin => (sense.choose("minimax", "maximin").to_owned(), "(worst)".to_owned()),
        Criterion::Maximax => (sense.choose("minimin", "maximax").to_owned(), "(best)".to_owned()),
        Criterion::Laplace => ("Laplace".to_owned(), "(average)".to_owned()),
        Criterion::Hurwicz => ("Hurwicz".to_owned(), format!("({})", optimism.best_case_weight().readable())),
        Criterion::ExpectedValue => ("expected".to_owned(), "value".to_owned()),
    };
    let (upper, lower) = std::iter::once(Default::default()).chain(rankings.iter().map(heading)).unzip();
    add_table(page, side, vec![upper, lower], |choice| {
        let cell = |result: &CriterionResult| {
            let score = &result.scores[choice.0];
            format!("{}{}", if *score == result.best_score { "*" } else { "" }, rounded(score))
        };
        rankings.iter().map(cell).collect()
    });
}

/// Formats a score as a decimal, because fractions such as 22/3 and 15/2 are hard to compare. A rounded score begins
/// with `~`, as in `~7.33`.
fn rounded(score: &Exact) -> String {
    let decimals = score.to_f64().filter(|value| score.is_shown_as_fraction() && value.abs() >= 0.1);
    decimals.map_or_else(|| score.readable(), |value| format!("~{value:.2}"))
}

/// Returns the sentences that say how a criterion decides, and what it chooses here.
fn verdict(side: MatrixSide, result: &CriterionResult, optimism: &Optimism) -> String {
    let (sense, noun) = (side.matrix.sense, side.matrix.sense.noun());
    let (chosen, score) = (side.any_of(&result.chosen), result.best_score.readable());
    match result.criterion {
        Criterion::LeastRegret => format!("Minimax regret chooses {chosen}, because its worst regret is only {score}."),
        Criterion::Maximin => format!(
            "{} looks only at the worst case. It chooses {chosen}, whose worst {noun} is {score}.",
            sense.choose("Minimax", "Maximin")
        ),
        Criterion::Maximax => format!(
            "{} looks only at the best case. It chooses {chosen}, whose best {noun} is {score}.",
            sense.choose("Minimin", "Maximax")
        ),
        Criterion::Laplace => {
            format!(
                "Laplace treats all states as equally likely. It chooses {chosen}, whose average {noun} is {score}."
            )
        }
        Criterion::Hurwicz => format!(
            "Hurwicz gives weight {} to the best case and {} to the worst case. It chooses {chosen}, whose score is {score}.",
            optimism.best_case_weight().readable(),
            optimism.worst_case_weight().readable()
        ),
        Criterion::ExpectedValue => format!(
            "Expected value weights each state by its probability. It chooses {chosen}, whose expected {noun} is {score}."
        ),
    }
}
