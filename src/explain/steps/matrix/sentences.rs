//! The sentence of each step on a matrix.

use itertools::Itertools;

use super::record::MatrixEvent;
use super::run::MatrixRun;
use super::side::MatrixSide;
use crate::explain::prose::{self, rank_symbol, stability, surviving};
use crate::explain::steps::step::StepId;
use crate::game::text::listed;
use crate::game::{Game, Player, Players};
use crate::solve::Finish;

/// How many strategies a sentence on regrets works through.
pub(super) const MOST_REGRETS_LISTED: usize = 3;

pub(crate) fn sentence(run: MatrixRun, step: StepId) -> String {
    run.side(step).and_then(|side| tell(run, side, step)).unwrap_or_else(|| {
        let about = &run.matrix.about;
        let (names, noun) = (about.names().collect_vec(), run.matrix.sense.noun());
let [first, second] = &names[..] else {
return match &names[..] {
[only] => format!("{only} picks a row, and plays against nobody. A cell holds its {noun}."),
_ => format!(
"{} each pick a choice, all at the same time. A row is one player's choice, and a column is a profile: a choice for each of the others. A cell holds each one's {noun}, in their order.",
listed(names, 3)
),
};
};
        if run.matrix.is_against_nature() {
            format!("{first} picks a row, not knowing which column {second} brings. A cell holds {first}'s {noun}.")
        } else {
            format!("{first} picks a row and {second} a column, at the same time. A cell holds the {noun}s of {first}/{second}.")
        }
    })
}

fn tell(run: MatrixRun, side: MatrixSide, step: StepId) -> Option<String> {
    let MatrixSide { round, player, .. } = side;
    let (me, rank, sense) = (side.me(), run.mark(step).rank, run.matrix.sense);
    Some(match run.event(step) {
        MatrixEvent::Start => return None,
        MatrixEvent::Response(theirs) => {
            let best = round.response(player, theirs)?;
            if run.matrix.players() == Players::ONE {
                return Some(format!(
                    "With nobody to answer, {me}'s best choice is {}, for {}.",
                    side.own(best),
                    side.amount(best, theirs)
                ));
            }
            let among = if rank == 1 { String::new() } else { format!(" among those that survive rank {}", rank - 1) };
            let (aim, amount) = (sense.choose("lowest", "highest"), side.amount(best, theirs));
            format!(
                "If {me} knew that {} plays {}, the best response would be {}: its {} of {amount} is the {aim}{among}.",
                side.other(),
                side.theirs(theirs),
                side.own(best),
                sense.noun()
            )
        }
        MatrixEvent::Regrets(theirs) => {
            let each = round.before[player]
                .iter()
                .map(|&own| format!("{} for {}", side.subtraction(own, theirs).unwrap_or_default(), side.own(own)));
            format!(
                "A regret is how far a strategy falls behind the best response. Against {}, {me}'s regrets are {}.",
                side.theirs(theirs),
                listed(each, MOST_REGRETS_LISTED)
            )
        }
        MatrixEvent::Maximum(own) => {
            let against = round.worst(player, own)?.against;
            format!(
                "{me} does not know which {}strategy {} will play, so {} is judged by its highest regret, which is {}. {}",
                if run.matrix.is_against_nature() { "" } else { surviving(rank) },
                side.other(),
                side.own(own),
                side.highest(own)?,
                side.comparison(own, against)?
            )
        }
        MatrixEvent::Regret => {
            format!(
                "{me}'s regret at rank {rank} is the least of these maxima: {}, which {me} gets by playing {}.",
                side.regret(),
                side.any_of(&round.survivors()[player])
            )
        }
        MatrixEvent::Deleted(_) => match &side.deleted()[..] {
            [] => format!(
                "None of {me}'s {}strategies is deleted: each has the highest regret {}.",
                side.surviving(),
                side.regret()
            ),
            [only] => format!(
                "{me}'s {} is deleted: its highest regret is {}, and {me} can guarantee {}.",
                side.own(*only),
                side.highest(*only)?,
                side.regret()
            ),
            many => format!(
                "{me}'s {} are deleted: each can be regretted by more than the {} that {me} can guarantee.",
                side.names(many, 5),
                side.regret()
            ),
        },
        MatrixEvent::Survivors
            if run.matrix.players().count() > 2
                && run.matrix.players().iter().skip(1).all(|player| run.twin(player) == Some(Player::ONE)) =>
        {
            let kept = side.names(&round.survivors()[player], 6);
            format!(
                "{} keeps the strategies of least regret: {kept} for each player. The next rank supposes that only these are played.",
                rank_symbol(rank)
            )
        }
        MatrixEvent::Survivors => {
            let kept = round.survivors();
            let sides = run.matrix.deciders().iter().map(|player| MatrixSide { player, ..side });
            let each = sides.map(|side| format!("{} for {}", side.names(&kept[side.player], 6), side.me())).join("; ");
            format!(
                "{} keeps the strategies of least regret: {each}. The next rank supposes that only these are played.",
                rank_symbol(rank)
            )
        }
        MatrixEvent::End => {
            let Finish::Stable { outcomes, repeated } = run.ranks.finish()? else { return None };
            let stability =
                stability(run.matrix.separator, run.ranks.regrets().last()?, rank - usize::from(*repeated), *repeated);
            format!("{stability} {}", prose::outcomes(&Game::Matrix(run.matrix.clone()), outcomes))
        }
    })
}
