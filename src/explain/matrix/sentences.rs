//! The sentence of each step on a matrix.

use super::record::MatrixEvent;
use super::run::MatrixRun;
use super::side::MatrixSide;
use crate::explain::step::StepId;
use crate::explain::words::{self, rank_symbol};
use crate::game::text::listed;
use crate::game::{Game, Player};
use crate::solve::ranks::driver::Finish;

pub(crate) fn sentence(run: MatrixRun, step: StepId) -> String {
    run.side(step).and_then(|side| tell(run, side, step)).unwrap_or_else(|| {
        let about = &run.matrix.about;
        let [first, second] = Player::BOTH.map(|player| about.player(player));
        format!(
            "{first} picks a row and {second} a column, at the same time. A cell holds the {}s of {first}/{second}.",
            run.matrix.sense.noun()
        )
    })
}

fn tell(run: MatrixRun, side: MatrixSide, step: StepId) -> Option<String> {
    let MatrixSide { round, player, .. } = side;
    let (me, rank, sense) = (side.me(), run.mark(step).rank, run.matrix.sense);
    Some(match run.event(step) {
        MatrixEvent::Start => return None,
        MatrixEvent::Response(theirs) => {
            let best = round.response(player, theirs)?;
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
                listed(each, 3)
            )
        }
        MatrixEvent::Maximum(own) => {
            let against = round.worst(player, own)?.against;
            format!(
                "{me} does not know which {}strategy {} will play, so {} is judged by its highest regret, which is {}. {}",
                words::surviving(rank),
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
                side.names(&round.survivors()[player], 6).replace(" and ", " or ")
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
        MatrixEvent::Survivors => {
            let kept = round.survivors();
            let [first, second] = Player::BOTH
                .map(|player| MatrixSide { player, ..side })
                .map(|side| format!("{} for {}", side.names(&kept[side.player], 6), side.me()));
            format!(
                "{} keeps the strategies of least regret: {first}; {second}. The next rank supposes that only these are played.",
                rank_symbol(rank)
            )
        }
        MatrixEvent::End => {
            let Finish::Stable { outcomes, repeated } = run.ranks.finish()? else { return None };
            let stability = words::stability(
                run.matrix.separator,
                run.ranks.regrets().last()?,
                rank - usize::from(*repeated),
                *repeated,
            );
            format!("{stability} {}", words::outcomes(&Game::Matrix(run.matrix.clone()), outcomes))
        }
    })
}
