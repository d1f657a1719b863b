//! Questions about a rank that no single step answers, with the usual mistakes and the working.

use super::quiz::Quiz;
use super::working::{Working, difference};
use crate::explain::answers::{PaperTable, Risk, position_after};
use crate::explain::prose::surviving;
use crate::game::structure::can_loop;
use crate::game::words::{Words, number};
use crate::game::{Cost, MoveId, NodeId, Number, Player};
use crate::solve::{ArenaRanks, ArenaSolver, Bound, Limit, Outcomes, Position, RankSide, Viewpoint};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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

#[derive(Clone, Debug)]
pub(crate) struct Task {
    pub find: Find,
    pub rank: usize,
    pub player: Player,
    pub after: Vec<MoveId>,
}

pub(crate) struct Posed {
    pub quiz: Quiz,
    pub working: String,
    /// The history up to the node in question, and the move there if it is about one.
    pub history: Vec<MoveId>,
    pub mv: Option<MoveId>,
}

impl Task {
    /// `None` if the game has no such history, or no single answer.
    pub fn pose(&self, ranks: &mut ArenaRanks) -> Result<Option<Posed>, Limit> {
        let rank = ranks.reach(if self.find == Find::Outcome { usize::MAX } else { self.rank })?;
        let outcomes = (self.find == Find::Outcome).then(|| ranks.outcomes());
        let (solver, player, mut history) = (&ranks.solver, self.player, self.after.clone());
        let view = solver.viewpoint(rank, player)?;
        let poser = Poser { solver, words: Words(&solver.arena), view: &view, rank, player, history: &history };
        let posed = match self.find {
            Find::Alternative => poser.alternative(),
            Find::Risk => poser.risk()?,
            Find::Deleted => poser.deleted()?,
            Find::Sure | Find::Most => Some(poser.bound(self.find)?),
            Find::Regret => Some(poser.regret()?),
            Find::Outcome => outcomes.and_then(|outcomes| poser.outcome(outcomes)),
        };
        let mv = history.pop_if(|_| self.find != Find::Deleted);
        Ok(posed.map(|(quiz, working)| Posed { quiz, working, history, mv }))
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
        [self.words.player(self.player), self.words.others(self.player)]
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
        let none = self.amount(Cost::INFINITE);
        let [prompt, on_paper] = [format!("type {none}"), format!("write {}", number(&none))].map(|none| {
            format!(
                "{} What is {me}'s best missed by then: the best total passed up so far? If none, {none}.",
                self.opening()
            )
        });
        let copies = view.stage.trace(self.history)?;
        let now = self.working().alternative(&copies, copies.len() - 1);
        let now = now.map_or(format!("No other {}move is passed up here.", surviving(self.rank)), |now| {
            format!("With help, {now}.")
        });
        let past = self
            .working()
            .best_turn(&copies[..copies.len() - 1])
            .and_then(|turn| self.working().alternative(&copies, turn));
        let past = past.map(|past| format!(" Earlier, {past}. The better of the two counts."));
        let traps = traps.into_iter().map(|(cost, reason)| (self.amount(cost), reason)).collect();
        let quiz = Quiz { on_paper: Some(on_paper), ..Quiz::number(prompt, self.amount(answer), method, traps) };
        let none = format!(" Nor was one earlier, so the best missed is {}.", number(&none));
        Some((quiz, now + &past.unwrap_or(if answer.is_finite() { String::new() } else { none })))
    }

    fn working(&self) -> Working<'_> {
        Working { words: self.words, view: self.view }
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
                    "That is the {} itself. Regret is how much worse it is than {me}'s best missed.",
                    self.words.sense().noun()
                ),
            ),
            (
                self.gap(view.minmax(Position::at(from.node).after(view, mv), control)?),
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
        let loops = if can_loop(self.words.0) {
            format!(
                " At a loop, see who can leave it and what a round costs {me}. Another round never lowers the regret, so {me} leaves if that is possible."
            )
        } else {
            String::new()
        };
        let rule = self.words.sense().choose("what is paid minus the best missed", "the best missed minus what is got");
        let rule = format!("The regret at an end is {rule} on the way there, and never below 0.");
        let (question, method) = if view.is_target(at.node) {
            (format!("What is {me}'s regret in that play?"), rule)
        } else {
            (
                format!("What regret does {me} then risk, playing on as well as possible?"),
                format!("{rule} From the ends, take the least at {me}'s nodes and the greatest at {other}'s.{loops}"),
            )
        };
        Ok(Some((
            Quiz::regret(format!("{} {question}", self.opening()), self.gap(risk.regret), method, traps),
            self.working().risk(&risk),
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
            difference(self.words, self.player, risk)
        )
    }

    fn deleted(&self) -> Result<Option<(Quiz, String)>, Limit> {
        if self.words.mover(self.words.0.node_after(self.history)) != Some(self.player) {
            return Ok(None);
        }
        let (risks, regret, [me, _]) = (self.next_risks()?, self.solver.regret(self.rank, self.player), self.names());
        let (right, wrong): (Vec<usize>, Vec<usize>) =
            (0..risks.len()).partition(|&index| risks[index].regret > regret);
        let place = if self.history.is_empty() {
            "at the start".to_owned()
        } else {
            format!("after {}", self.words.play(self.history))
        };
        let regret = self.words.regret(regret);
        let [prompt, on_paper] = [format!("{me}'s regret is {regret}. "), String::new()].map(|given| {
            format!("Rank {}. {given}Which of {me}'s moves are deleted {place}? It may be none.", self.rank)
        });
        let describe = |index: usize| {
            (
                risks[index].history.last().map(|&mv| self.words.choice(mv).to_string()).unwrap_or_default(),
                String::new(),
            )
        };
        let working = format!(
            "{}. Only a risk above {regret} deletes a move, so {} deleted. {}",
            risks.iter().map(|risk| self.in_words(risk)).collect::<Vec<_>>().join(", and "),
            match right.len() {
                0 => "none is".to_owned(),
                count => format!(
                    "{} {}",
                    right.iter().map(|&index| describe(index).0).collect::<Vec<_>>().join(" and "),
                    if count == 1 { "is" } else { "are" }
                ),
            },
            (0..risks.len())
                .max_by_key(|&index| risks[index].regret)
                .map(|index| format!(
                    "Here is the working for {}. {}",
                    describe(index).0,
                    self.working().risk(&risks[index])
                ))
                .unwrap_or_default()
        );
        Ok(Quiz::options([prompt, Quiz::HOW_TO_DELETE.to_owned()], &right, &wrong, describe)
            .map(|quiz| (Quiz { on_paper: Some(on_paper), ..quiz }, working)))
    }

    /// What she can be sure of paying from a node: "2 + 5 = 7 to pay, by “shut”", where more follows that move.
    fn sure_from(&self, node: NodeId) -> Result<String, Limit> {
        let (view, graph) = (self.view, self.view.graph());
        let (sure, total) =
            (|node| Bound::sure_from(view, node, &self.solver.control), |cost| self.words.total(self.player, cost));
        let worst = sure(node)?;
        for mv in graph.moves(node).take(Quiz::MOST_OPTIONS).filter(|_| worst.is_finite()) {
            let (now, later) = (graph.cost(mv, self.player), sure(graph.head(mv))?);
            if now + later == worst && now != Cost::ZERO && later != Cost::ZERO {
                let choice = self.words.choice(view.stage.move_origin(mv));
                return Ok(format!("{} + {} = {} to pay, by {choice}", total(now), total(later), total(worst)));
            }
        }
        Ok(format!("{} to pay", total(worst)))
    }

    /// "“walk” costs 5 and leaves at worst 0 to pay", for each move at the start.
    fn sure_by_first_move(&self) -> Result<String, Limit> {
        let (view, graph) = (self.view, self.view.graph());
        let line = |mv| {
            let (now, later) =
                (self.words.total(self.player, graph.cost(mv, self.player)), self.sure_from(graph.head(mv))?);
            Ok(format!("{} costs {now} and leaves at worst {later}", self.words.choice(view.stage.move_origin(mv))))
        };
        Ok(graph.moves(graph.start()).take(Quiz::MOST_OPTIONS).map(line).collect::<Result<Vec<_>, Limit>>()?.join("; "))
    }

    fn bound(&self, find: Find) -> Result<(Quiz, String), Limit> {
        let ([me, other], Bound { guaranteed, most_paid }) =
            (self.names(), Bound::of(self.view, &self.solver.control)?);
        let best = self.view.best.value(self.view.graph().start());
        let [sure, hoped, most] = [guaranteed, best, most_paid].map(|cost| self.words.total(self.player, cost));
        let hope = self.view.stage.origins(&self.view.best.path(self.view.graph(), self.view.graph().start()));
        Ok(if find == Find::Sure {
            let prompt = format!(
                "What is the least that {me} can be sure of paying, {}?",
                self.words.whatever_others(self.player, self.rank)
            );
            let method = format!(
                "Work back from the target, with the cheapest move at {me}'s nodes and the dearest at {other}'s. A loop that {other} can repeat is never safe."
            );
            let traps = vec![(self.amount(best), format!("That needs {other}'s help."))];
            (
                Quiz::number(prompt, self.amount(guaranteed), method, traps),
                format!(
                    "{}. So {me} can be sure of {sure}. With help the play is {}, for {}.",
                    self.sure_by_first_move()?,
                    self.words.play(&hope),
                    self.working().sum(&hope)
                ),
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
        let loops = if self.rank == 1 {
            format!("If {other} can keep {me} from arriving, type inf.")
        } else {
            "Leave deleted moves out. A player of finite regret leaves each loop in the end.".to_owned()
        };
        let method = format!(
            "Work back to the start, with the least regret at {me}'s nodes and the greatest at {other}'s. {loops}"
        );
        let worst = Risk::after(self.solver, self.rank, self.player, &[])?.map(|risk| self.working().risk(&risk));
        let first =
            rows.iter().take_while(|row| row.history.len() == 1).map(|row| self.in_words(row)).collect::<Vec<_>>();
        let least =
            if first.is_empty() { String::new() } else { format!("{}, and the least counts. ", first.join(", ")) };
        let working = least + &worst.unwrap_or_default();
        Ok((
            Quiz::regret(format!("What is {me}'s regret at rank {}?", self.rank), self.gap(regret), method, traps),
            working,
        ))
    }

    fn outcome(&self, outcomes: Result<Outcomes<Number>, Limit>) -> Option<(Quiz, String)> {
        let Ok(Outcomes::Listed(pairs)) = outcomes else { return None };
        let ([only], [me, _]) = (&pairs[..], self.names()) else { return None };
        let prompt = format!(
            "What does {me} {} in the end, when no rank deletes anything more?",
            self.words.sense().choose("pay", "get")
        );
        let method = format!("Follow the moves that survive every rank, and count {me}'s numbers up to {me}'s target.");
        let traps =
            vec![(only[only.players().after(self.player)].clone(), "That is another player's number.".to_owned())];
        let play = crate::explain::prose::surviving_play(self.solver, self.rank);
        let (verb, sum) = (self.words.sense().verb(), self.working().sum(&play));
        let working = format!("The play {} survives, and in it {me} {verb} {sum}.", self.words.play(&play));
        Some((Quiz::number(prompt, only[self.player].clone(), method, traps), working))
    }
}
