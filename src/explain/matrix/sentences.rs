//! The sentence and the question of each step on a matrix.

use num_rational::BigRational;

use super::{Event, MatrixRun};
use crate::explain::quiz::Quiz;
use crate::explain::run::Finish;
use crate::explain::step::StepId;
use crate::explain::words::{self, rank_symbol, subtraction};
use crate::game::text::listed;
use crate::game::{Game, Line, Matrix, Number, Player};
use crate::solve::matrix::Round;

fn number(value: &BigRational) -> String {
    words::number(&Number::exact(value.clone()))
}

/// One player's side of one round, in words.
#[derive(Clone, Copy)]
pub(crate) struct Cells<'a> {
    pub matrix: &'a Matrix,
    pub round: &'a Round,
    pub player: Player,
}

impl Cells<'_> {
    pub fn me(self) -> String {
        self.matrix.about.player(self.player)
    }

    pub fn other(self) -> String {
        self.matrix.about.player(self.player.opponent())
    }

    pub fn own(self, line: Line) -> String {
        self.matrix.line_name(self.player, line)
    }

    pub fn theirs(self, line: Line) -> String {
        self.matrix.line_name(self.player.opponent(), line)
    }

    pub fn names(self, lines: &[Line], most: usize) -> String {
        listed(lines.iter().map(|&line| self.own(line)), most)
    }

    pub fn amount(self, own: Line, theirs: Line) -> String {
        number(self.matrix.amount(self.player, own, theirs))
    }

    pub fn regret(self) -> String {
        number(&self.round.regret(self.player))
    }

    pub fn highest(self, own: Line) -> Option<String> {
        Some(number(&self.round.worst(self.player, own)?.regret))
    }

    /// `2 − 1 = 1`.
    pub fn subtraction(self, own: Line, theirs: Line) -> Option<String> {
        let (got, could) = (self.amount(own, theirs), self.amount(self.round.response(self.player, theirs)?, theirs));
        let (larger, smaller) = self.matrix.sense.choose((&got, &could), (&could, &got));
        Some(subtraction(larger, smaller, &number(&self.round.regret_in(self.matrix, self.player, own, theirs)?)))
    }

    /// "Against A2, A1 pays 2 where B1 pays 1: a regret of 2 − 1 = 1."
    pub fn comparison(self, own: Line, theirs: Line) -> Option<String> {
        let (best, verb) = (self.round.response(self.player, theirs)?, self.matrix.sense.verb());
        let opening = format!(
            "Against {}, {} {verb} {} with {}",
            self.theirs(theirs),
            self.me(),
            self.amount(own, theirs),
            self.own(own)
        );
        Some(if self.amount(own, theirs) == self.amount(best, theirs) {
            format!("{opening}, which nothing beats: a regret of 0.")
        } else {
            format!(
                "{opening}, but {} with {}: a regret of {}.",
                self.amount(best, theirs),
                self.own(best),
                self.subtraction(own, theirs)?
            )
        })
    }

    pub fn deleted(self) -> Vec<Line> {
        let kept = self.round.survivors();
        self.round.before[self.player]
            .iter()
            .copied()
            .filter(|line| kept[self.player].binary_search(line).is_err())
            .collect()
    }
}

impl MatrixRun {
    fn cells(&self, step: StepId) -> Option<Cells<'_>> {
        let rank = Some(self.journal.mark(step).rank).filter(|&rank| rank > 0)?;
        Some(Cells { matrix: &self.matrix, round: self.round(rank), player: self.player_at(step, Player::One) })
    }

    pub fn sentence(&self, step: StepId) -> String {
        self.cells(step).and_then(|cells| self.tell(cells, step)).unwrap_or_else(|| {
            let about = &self.matrix.about;
            let [first, second] = Player::BOTH.map(|player| about.player(player));
            format!("{first} picks a row and {second} a column, at the same time. A cell holds the {}s of {first}/{second}.", self.matrix.sense.noun())
        })
    }

    fn tell(&self, cells: Cells, step: StepId) -> Option<String> {
        let Cells { round, player, .. } = cells;
        let (me, rank, sense) = (cells.me(), self.journal.mark(step).rank, self.matrix.sense);
        Some(match self.event(step) {
            Event::Start => return None,
            Event::Response(theirs) => {
                let best = round.response(player, theirs)?;
                let among =
                    if rank == 1 { String::new() } else { format!(" among those that survive rank {}", rank - 1) };
                let (aim, amount) = (sense.choose("lowest", "highest"), cells.amount(best, theirs));
                format!(
                    "If {me} knew that {} plays {}, the best response would be {}: its {} of {amount} is the {aim}{among}.",
                    cells.other(),
                    cells.theirs(theirs),
                    cells.own(best),
                    sense.noun()
                )
            }
            Event::Regrets(theirs) => {
                let each = round.before[player].iter().map(|&own| {
                    format!("{} for {}", cells.subtraction(own, theirs).unwrap_or_default(), cells.own(own))
                });
                format!(
                    "A regret is how far a strategy falls behind the best response. Against {}, {me}'s regrets are {}.",
                    cells.theirs(theirs),
                    listed(each, 3)
                )
            }
            Event::Maximum(own) => {
                let against = round.worst(player, own)?.against;
                format!(
                    "{me} does not know what {} will play, so {} is judged by its highest regret, which is {}. {}",
                    cells.other(),
                    cells.own(own),
                    cells.highest(own)?,
                    cells.comparison(own, against)?
                )
            }
            Event::Regret => {
                format!(
                    "{me}'s regret at rank {rank} is the least of these maxima: {}, which {me} gets by playing {}.",
                    cells.regret(),
                    cells.names(&round.survivors()[player], 6).replace(" and ", " or ")
                )
            }
            Event::Deleted(_) => match &cells.deleted()[..] {
                [] => format!("None of {me}'s strategies is deleted: each has the highest regret {}.", cells.regret()),
                [only] => format!(
                    "{me}'s {} is deleted: its highest regret is {}, and {me} can guarantee {}.",
                    cells.own(*only),
                    cells.highest(*only)?,
                    cells.regret()
                ),
                many => format!(
                    "{me}'s {} are deleted: each can be regretted by more than the {} that {me} can guarantee.",
                    cells.names(many, 5),
                    cells.regret()
                ),
            },
            Event::Survivors => {
                let kept = round.survivors();
                let [first, second] = Player::BOTH
                    .map(|player| Cells { player, ..cells })
                    .map(|side| format!("{} for {}", side.names(&kept[side.player], 6), side.me()));
                format!(
                    "{} keeps the strategies of least regret: {first}; {second}. The next rank supposes that only these are played.",
                    rank_symbol(rank)
                )
            }
            Event::End => {
                let Finish::Stable { outcomes, repeated } = &self.finish.as_ref()?.value else { return None };
                let stability =
                    words::stability(self.matrix.separator, &round.regrets(), rank - usize::from(*repeated), *repeated);
                format!("{stability} {}", words::outcomes(&Game::Matrix(self.matrix.clone()), outcomes))
            }
        })
    }

    pub fn quiz(&self, step: StepId) -> Option<Quiz> {
        let cells = self.cells(step)?;
        let Cells { matrix, round, player } = cells;
        let (me, noun) = (cells.me(), matrix.sense.noun());
        let regret_in = |own, theirs| round.regret_in(matrix, player, own, theirs).map(Number::exact);
        match self.event(step) {
            Event::Response(theirs) => {
                let (right, wrong): (Vec<Line>, Vec<Line>) =
                    round.before[player].iter().partition(|&&own| regret_in(own, theirs) == Some(Number::from(0)));
                let prompt =
                    format!("{} plays {}. Which is {me}'s best response?", cells.other(), cells.theirs(theirs));
                Quiz::options(prompt, &right, &wrong, |own| {
                    (
                        cells.own(own),
                        format!(
                            "With {} {me} {} {} there.",
                            cells.own(own),
                            matrix.sense.verb(),
                            cells.amount(own, theirs)
                        ),
                    )
                })
            }
            Event::Regrets(theirs) => {
                let own = *round.before[player].iter().max_by_key(|&&own| regret_in(own, theirs))?;
                let prompt = format!(
                    "{me} plays {}, and {} turns out to play {}. What is {me}'s regret?",
                    cells.own(own),
                    cells.other(),
                    cells.theirs(theirs)
                );
                let trap = (
                    Number::exact(matrix.amount(player, own, theirs).clone()),
                    format!("That is the {noun} itself; regret is its distance from the best response's."),
                );
                Some(Quiz::number(prompt, regret_in(own, theirs)?, cells.comparison(own, theirs)?, vec![trap]))
            }
            Event::Maximum(own) => {
                let worst = round.worst(player, own)?;
                let prompt = format!("What is the highest regret that {me} can have with {}?", cells.own(own));
                Some(Quiz::number(
                    prompt,
                    Number::exact(worst.regret.clone()),
                    format!(
                        "Take the largest of its regrets, one for each strategy that {} may still play.",
                        cells.other()
                    ),
                    Vec::new(),
                ))
            }
            Event::Deleted(_) => Quiz::options(
                format!("Which of {me}'s strategies are deleted? It may be none."),
                &cells.deleted(),
                &round.survivors()[player],
                |own| {
                    (
                        cells.own(own),
                        format!(
                            "The highest regret of {} is {}, and the least of all is {}.",
                            cells.own(own),
                            cells.highest(own).unwrap_or_default(),
                            cells.regret()
                        ),
                    )
                },
            ),
            _ => None,
        }
    }
}
