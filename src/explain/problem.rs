//! Questions about a rank that no single step answers, with the usual mistakes and the working.

use serde::Deserialize;

use super::quiz::Quiz;
use super::table::{PaperTable, Risk, position_after};
use super::words::{Words, surviving};
use crate::game::{Arena, Cost, MoveId, Number, Player};
use crate::solve::arena::direct::search::least_regret;
use crate::solve::arena::paper::product::Bound;
use crate::solve::arena::view::position::Position;
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::Limit;
use crate::solve::ranks::arena::{ArenaRanks, ArenaSolver};
use crate::solve::ranks::questions::RankSide;
use crate::solve::report::outcomes::Outcomes;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Find {
    /// The best alternative that a history has passed up.
    Alternative,
    /// The least regret that she can be sure of after a history.
    Risk,
    /// Which of her moves after a history are deleted.
    Deleted,
    /// What she can be sure of paying, and the most that an optimal strategy pays.
    Sure,
    Most,
    Regret,
    /// Her number in the one outcome.
    Outcome,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Task {
    pub find: Find,
    pub rank: usize,
    pub player: usize,
    /// The history: each move by its label, or else by the node that it enters.
    #[serde(default)]
    pub after: Vec<String>,
}

pub(crate) struct Posed {
    pub quiz: Quiz,
    pub working: String,
    /// The last move of the history.
    pub last: Option<MoveId>,
}

fn resolve(arena: &Arena, names: &[String]) -> Option<Vec<MoveId>> {
    let mut node = arena.start();
    let is_named = |mv: MoveId, name: &str| arena.label(mv).unwrap_or(arena.node_name(arena.ends(mv).1)) == name;
    names
        .iter()
        .map(|name| arena.moves(node).find(|&mv| is_named(mv, name)).inspect(|&mv| node = arena.ends(mv).1))
        .collect()
}

impl Task {
    /// `None` if the game has no such history, or no single answer.
    pub fn pose(&self, ranks: &mut ArenaRanks) -> Result<Option<Posed>, Limit> {
        let rank = ranks.reach(self.rank)?;
        let outcomes = (self.find == Find::Outcome).then(|| ranks.outcomes());
        let (solver, player) = (&ranks.solver, Player::BOTH[usize::from(self.player == 2)]);
        let (view, Some(history)) = (solver.viewpoint(rank, player)?, resolve(&solver.arena, &self.after)) else {
            return Ok(None);
        };
        let poser = Poser { solver, words: Words(&solver.arena), view: &view, rank, player, history: &history };
        let posed = match self.find {
            Find::Alternative => poser.alternative(),
            Find::Risk => poser.risk()?,
            Find::Deleted => poser.deleted()?,
            Find::Sure | Find::Most => Some(poser.bound(self.find)?),
            Find::Regret => Some(poser.regret()?),
            Find::Outcome => outcomes.and_then(|outcomes| poser.outcome(outcomes)),
        };
        Ok(posed.map(|(quiz, working)| Posed { quiz, working, last: history.last().copied() }))
    }
}

struct Poser<'a> {
    solver: &'a ArenaSolver,
    words: Words<'a>,
    view: &'a Viewpoint,
    rank: usize,
    player: Player,
    history: &'a [MoveId],
}

impl Poser<'_> {
    fn names(&self) -> [String; 2] {
        [self.player, self.player.opponent()].map(|player| self.words.player(player))
    }

    fn amount(&self, cost: Cost) -> Number {
        self.words.0.scale.total(self.player, cost)
    }

    fn gap(&self, cost: Cost) -> Number {
        self.words.0.scale.difference(cost)
    }

    /// "Rank 1. After A→B, Ann plays “go”."
    fn opening(&self) -> String {
        let Some((&mv, before)) = self.history.split_last() else { return format!("Rank {}.", self.rank) };
        let when =
            if before.is_empty() { "At the start".to_owned() } else { format!("After {}", self.words.play(before)) };
        format!(
            "Rank {}. {when}, {} plays {}.",
            self.rank,
            self.words.player(self.words.0.owner(self.words.0.ends(mv).0)),
            self.words.choice(mv)
        )
    }

    /// Where she stood before the history's last move, and that move of the stage.
    fn last(&self) -> Option<(Position, MoveId)> {
        let (&mv, before) = self.history.split_last()?;
        let from = position_after(self.view, before)?;
        Some((from, self.view.stage.follow(from.node, mv)?))
    }

    fn deleted_still_count(&self) -> String {
        format!(
            "That is the answer at rank 1. At rank {}, deleted moves no longer count, not even the player's own.",
            self.rank
        )
    }

    fn alternative(&self) -> Option<(Quiz, String)> {
        let ([me, other], (from, mv), view) = (self.names(), self.last()?, self.view);
        let (own, answer) = (from.paid + view.alternative(mv), from.after(view, mv).alternative);
        let first = self.solver.viewpoint(1, self.player).ok().and_then(|first| position_after(&first, self.history));
        let mut traps = vec![
            (
                from.paid + view.prospect(mv),
                "That is the best after the move that was made. An alternative is about the moves not made.".to_owned(),
            ),
            (own, format!("That is this move's own alternative, but {me} passed up a better one earlier.")),
            (
                view.alternative(mv),
                format!("That leaves out what {me} has paid already. An alternative is a total, from the start."),
            ),
        ];
        traps.extend(first.map(|first| (first.alternative, self.deleted_still_count())));
        let method = format!(
            "At each of {me}'s turns, follow the other {}moves as if {other} helped. Keep the best total.",
            surviving(self.rank)
        );
        let prompt = format!(
            "{} What is the best total that {me} has passed up by then? If none, type {}.",
            self.opening(),
            self.amount(Cost::INFINITE)
        );
        let total = |cost| self.words.total(self.player, cost);
        let now = view.rival(mv).map_or(format!("No other {}move is passed up here.", surviving(self.rank)), |rival| {
            format!(
                "{} could have come to {} in all, had {other} helped.",
                self.words.choice(view.stage.move_origin(rival)),
                total(own)
            )
        });
        let past = Some(from.alternative)
            .filter(|past| past.is_finite())
            .map(|past| format!(" Earlier {me} passed up {}, and the better of the two counts.", total(past)));
        let traps = traps.into_iter().map(|(cost, reason)| (self.amount(cost), reason)).collect();
        Some((Quiz::number(prompt, self.amount(answer), method, traps), now + &past.unwrap_or_default()))
    }

    fn working(&self, risk: &Risk) -> String {
        let [me, _] = self.names();
        let [got, could] = [risk.at_worst, risk.passes_up].map(|cost| self.words.total(self.player, cost));
        match risk.regret {
            Cost::INFINITE => format!("{me} may never arrive, or only at no bounded cost, and that is a regret of ∞."),
            Cost::ZERO => {
                format!("No {}play then ends worse than what {me} passed up, so the regret is 0.", surviving(self.rank))
            }
            _ => format!(
                "At worst {me} {} {got}, having passed up {could}: {}.",
                self.words.sense().verb(),
                self.words.subtraction(self.player, risk.at_worst, risk.passes_up)
            ),
        }
    }

    fn risk(&self) -> Result<Option<(Quiz, String)>, Limit> {
        let (Some(risk), Some((from, mv))) =
            (Risk::after(self.solver, self.rank, self.player, self.history)?, self.last())
        else {
            return Ok(None);
        };
        let ([me, other], view, control) = (self.names(), self.view, &self.solver.control);
        let at = from.after(view, mv);
        let mut traps = vec![
            (
                self.amount(risk.at_worst),
                format!(
                    "That is the {} itself. Regret is its distance from what {me} passed up.",
                    self.words.sense().noun()
                ),
            ),
            (
                self.gap(least_regret(view, Position::at(from.node).after(view, mv), control)?.regret),
                format!("That is the game from here, as if it began here. What {me} passed up earlier still counts."),
            ),
            (
                self.gap(at.regret(view.best.value(at.node))),
                format!("That supposes that {other} helps. {other} helps only on the paths not taken."),
            ),
        ];
        traps.extend(
            Risk::after(self.solver, 1, self.player, self.history)?
                .map(|first| (self.gap(first.regret), self.deleted_still_count())),
        );
        let method = format!(
            "Give each end its regret: its distance from the best total passed up on the way. Then work back, with the least at {me}'s nodes and the greatest at {other}'s."
        );
        let question = if view.is_target(at.node) {
            format!("What is {me}'s regret in that play?")
        } else {
            format!("What regret does {me} then risk, playing on as well as possible?")
        };
        Ok(Some((
            Quiz::number(format!("{} {question}", self.opening()), self.gap(risk.regret), method, traps),
            self.working(&risk),
        )))
    }

    fn next_risks(&self) -> Result<Vec<Risk>, Limit> {
        let moves = RankSide::new(self.solver, self.rank, self.player)?.moves_after(self.history)?.unwrap_or_default();
        moves
            .into_iter()
            .filter_map(|mv| {
                Risk::after(self.solver, self.rank, self.player, &[self.history, &[mv]].concat()).transpose()
            })
            .collect()
    }

    fn in_words(&self, risk: &Risk) -> String {
        format!(
            "{} risks {}",
            risk.history.last().map(|&mv| self.words.choice(mv)).unwrap_or_default(),
            self.words.regret(risk.regret)
        )
    }

    fn deleted(&self) -> Result<Option<(Quiz, String)>, Limit> {
        let (risks, regret, [me, _]) = (self.next_risks()?, self.solver.regret(self.rank, self.player), self.names());
        let (right, wrong): (Vec<usize>, Vec<usize>) =
            (0..risks.len()).partition(|&index| risks[index].regret > regret);
        let place = if self.history.is_empty() {
            "at the start".to_owned()
        } else {
            format!("after {}", self.words.play(self.history))
        };
        let regret = self.words.regret(regret);
        let prompt = format!(
            "Rank {}. {me}'s regret is {regret}. Which of {me}'s moves are deleted {place}? It may be none.",
            self.rank
        );
        let describe = |index: usize| {
            (risks[index].history.last().map(|&mv| self.words.choice(mv)).unwrap_or_default(), String::new())
        };
        let working = format!(
            "{}. Only a risk above {regret} deletes a move.",
            risks.iter().map(|risk| self.in_words(risk)).collect::<Vec<_>>().join(", and ")
        );
        Ok(Quiz::options(prompt, &right, &wrong, describe).map(|quiz| (quiz, working)))
    }

    fn bound(&self, find: Find) -> Result<(Quiz, String), Limit> {
        let ([me, other], Bound { guaranteed, most_paid }) =
            (self.names(), Bound::of(self.view, &self.solver.control)?);
        let best = self.view.best.value(self.view.graph().start());
        let [sure, hoped, most] = [guaranteed, best, most_paid].map(|cost| self.words.total(self.player, cost));
        Ok(if find == Find::Sure {
            let prompt = format!(
                "What is the least that {me} can be sure of paying, {}?",
                self.words.whatever(self.player.opponent(), self.rank)
            );
            let method = format!(
                "Work back from the target, with the cheapest move at {me}'s nodes and the dearest at {other}'s. A loop that {other} can repeat is never safe."
            );
            let traps = vec![(self.amount(best), format!("That needs {other}'s help."))];
            (
                Quiz::number(prompt, self.amount(guaranteed), method, traps),
                format!("{me} can be sure of {sure}, and hope for {hoped}."),
            )
        } else {
            let prompt = format!(
                "{me} can be sure of {sure} and hope for {hoped}. Above what total is a play sure to be regretted more than playing safe?"
            );
            let method = "Playing safe risks a regret of sure minus hoped. Add that to what is sure.".to_owned();
            let traps = vec![(
                self.amount(guaranteed),
                "A play may cost more than is sure and yet be regretted no more than playing safe.".to_owned(),
            )];
            (
                Quiz::number(prompt, self.amount(most_paid), method, traps),
                format!("{sure} + ({sure} − {hoped}) = {most}. Paying more is regretted more than playing safe."),
            )
        })
    }

    fn regret(&self) -> Result<(Quiz, String), Limit> {
        let ([me, other], regret) = (self.names(), self.solver.regret(self.rank, self.player));
        let rows = PaperTable::of(self.solver, self.rank, self.player)?.map(|table| table.rows).unwrap_or_default();
        let mut traps = vec![(self.gap(self.solver.regret(1, self.player)), self.deleted_still_count())];
        traps.extend(rows.iter().map(|row| row.regret).max().map(|most| {
            (self.gap(most), format!("That is the highest risk of any move, but {me} chooses, and takes the least."))
        }));
        traps.push((
            self.gap(Cost::ZERO),
            format!("That needs {other}'s help. At {other}'s nodes the greatest regret counts."),
        ));
        let method = format!(
            "Work back to the start, with the least regret at {me}'s nodes and the greatest at {other}'s. If {other} can keep {me} from arriving, type inf."
        );
        let working =
            Risk::after(self.solver, self.rank, self.player, &[])?.map(|risk| self.working(&risk)).unwrap_or_default();
        Ok((
            Quiz::number(format!("What is {me}'s regret at rank {}?", self.rank), self.gap(regret), method, traps),
            working,
        ))
    }

    fn outcome(&self, outcomes: Result<Outcomes<Number>, Limit>) -> Option<(Quiz, String)> {
        let Ok(Outcomes::Listed(pairs)) = outcomes else { return None };
        let ([only], [me, _]) = (&pairs[..], self.names()) else { return None };
        let prompt = format!(
            "No rank after rank {} deletes anything. What does {me} {} in the end?",
            self.rank,
            self.words.sense().choose("pay", "get")
        );
        let method = format!("Follow the moves that survive every rank, and count {me}'s numbers up to {me}'s target.");
        let traps = vec![(only[self.player.opponent()].clone(), "That is the other player's number.".to_owned())];
        let working = format!(
            "In every surviving play {}.",
            super::words::outcome(&crate::game::Game::Arena(self.words.0.clone()), only)
        );
        Some((Quiz::number(prompt, only[self.player].clone(), method, traps), working))
    }
}
