//! A decision against nature as textbooks set it out: the table of regrets, with the other criteria beside it.

use crate::game::Exact;
use itertools::Itertools;

use crate::explain::prose::Page;
use crate::explain::steps::MatrixSide;
use crate::game::text::{columns, shorten};
use crate::game::words::number;
use crate::game::{Line, Matrix, Number, Player};
use crate::solve::Round;

const MOST_ROWS: usize = 20;
const MOST_COLUMNS: usize = 6;

fn fraction(value: &Exact) -> String {
    number(&Number::exact(value.clone()))
}

/// `round` is rank 1.
pub(crate) fn add_decision(page: &mut Page, matrix: &Matrix, round: &Round) {
    let side = MatrixSide { matrix, round, player: Player::ONE };
    let amounts = |own| matrix.profiles(Player::ONE).map(move |theirs| matrix.amount(Player::ONE, own, theirs));
    let order = |a: &Exact, b: &Exact| matrix.sense.preference(a, b);
    let extremes =
        matrix.lines(Player::ONE).filter_map(|own| Some([amounts(own).max_by(order)?, amounts(own).min_by(order)?]));
    let extremes = extremes.collect_vec();
    let bests = [0, 1].map(|index| extremes.iter().map(|both| both[index].clone()).min_by(order));
    let chosen = &round.survivors()[Player::ONE];

    let (noun, states) = (matrix.sense.noun(), matrix.profiles(Player::ONE).take(MOST_COLUMNS));
    let more = (matrix.lines(Player::TWO).len() > MOST_COLUMNS).then(|| "…".to_owned());
    let names = states
        .clone()
        .map(|theirs| shorten(&side.matrix.profile_name(side.player, theirs, ", "), 10))
        .chain(more.clone());
    let last = ["worst regret".to_owned(), format!("worst {noun}"), format!("best {noun}")];
    let head = std::iter::once("regrets".to_owned()).chain(names).chain(last).collect();
    let starred = |text: String, is_best| if is_best { format!("*{text}") } else { text };
    let row = |own: Line| {
        let regrets = states.clone().filter_map(|theirs| round.regret_in(matrix, Player::ONE, own, theirs));
        let highest = starred(side.highest(own).unwrap_or_default(), chosen.contains(&own));
        let ends = [0, 1].map(|index| {
            starred(fraction(&extremes[own.0][index]), Some(&extremes[own.0][index]) == bests[index].as_ref())
        });
        let cells = regrets.map(|regret| fraction(&regret)).chain(more.clone()).chain([highest]).chain(ends);
        std::iter::once(shorten(&side.own(own), 16)).chain(cells).collect()
    };
    let rest = (matrix.lines(Player::ONE).len() > MOST_ROWS).then(|| vec!["…".to_owned()]);
    let rows = std::iter::once(head).chain(matrix.lines(Player::ONE).take(MOST_ROWS).map(row)).chain(rest);
    for line in columns(&rows.collect_vec()) {
        page.row(line);
    }

    page.heading("What each criterion chooses (*)");
    page.item(format!(
        "Minimax regret chooses {}, because its worst regret is only {}.",
        side.any_of(chosen),
        side.regret()
    ));
    let criteria = matrix.sense.choose(["Minimax", "Minimin"], ["Maximin", "Maximax"]);
    for (index, (name, case)) in criteria.into_iter().zip(["worst", "best"]).enumerate() {
        let lines = matrix
            .lines(Player::ONE)
            .filter(|own| Some(&extremes[own.0][index]) == bests[index].as_ref())
            .collect_vec();
        let value = bests[index].as_ref().map(fraction).unwrap_or_default();
        page.item(format!(
            "{name} looks only at the {case} case. It chooses {}, whose {case} {noun} is {value}.",
            side.any_of(&lines)
        ));
    }
}
