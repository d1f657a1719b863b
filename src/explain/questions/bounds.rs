//! Builds two quiz questions about how much a player can pay. `Task::pose` calls the methods here.
//!
//! 1. `worst_case` asks for the player's *worst case*. This is the most that the other players can force the player to
//!    pay.
//! 2. `max_paid` asks for an upper limit on what a strategy with the least regret can pay. The student calculates this
//!    limit from the worst case and the best case. The *best case* is the least that the player can pay.
//!
//! The solver needs that limit when it builds a graph that records the amount paid so far. A loop in the game would
//! make that graph infinite, so the solver stops the graph at the limit.

use super::builder::{QuizBuilder, WorkedQuiz};
use super::quiz::Quiz;
use crate::explain::prose::{Sentence, say};
use crate::game::{Cost, MoveId, NodeId};
use crate::solve::{Limit, PaymentBound};

impl QuizBuilder<'_> {
    fn total(&self, cost: Cost) -> String {
        self.words.total(self.player, cost)
    }

    fn worst_case_at(&self, node: NodeId) -> Result<Cost, Limit> {
        PaymentBound::worst_case_from(self.view, node, &self.solver.control)
    }

    /// Formats the worst case of choosing the move `mv` as a sum, such as `1 + 2 + 5 = 8`.
    ///
    /// The terms are the cost of `mv`, the cost of the next move, and the worst case after that. A student can find
    /// each of these numbers on the screen.
    fn worst_case_as_sum(&self, mv: MoveId) -> Result<String, Limit> {
        let (view, graph) = (self.view, self.view.graph());
        let rest = self.worst_case_at(graph.head(mv))?;
        let mut terms = vec![view.cost(mv), rest];
        for next in graph.moves(graph.head(mv)).filter(|_| rest.is_finite() && rest > Cost::ZERO) {
            let later = self.worst_case_at(graph.head(next))?;
            if view.cost(next) + later == rest {
                terms = vec![view.cost(mv), view.cost(next), later];
                break;
            }
        }
        let terms: Vec<String> =
            terms.into_iter().filter(|&term| term > Cost::ZERO).map(|term| self.total(term)).collect();
        let total = self.total(view.cost(mv) + rest);
        Ok(if terms.len() > 1 { format!("{} = {total}", terms.join(" + ")) } else { total })
    }

    /// Asks for the player's worst case at the start.
    pub fn worst_case(&self) -> Result<WorkedQuiz, Limit> {
        let ([me, other], view, graph) = (self.names(), self.view, self.view.graph());
        let worst = self.worst_case_at(graph.start())?;
        let whatever = self.words.whatever_others(self.player, self.rank);
        let prompt = say!("What is {me}'s worst case? That is the lowest cost that {me} can guarantee{whatever}.");
        let method = format!(
            "Work backward from the target. Take the cheapest move where {me} chooses, and the most expensive move elsewhere. A loop that {other} can repeat guarantees nothing."
        );
        let traps = vec![(self.amount(view.best.value(graph.start())), format!("That needs help from {other}."))];
        let by_move = |mv| {
            let (sum, choice) = (self.worst_case_as_sum(mv)?, self.words.choice(view.stage.move_origin(mv)));
            Ok(say!("{sum} for {choice}", choice))
        };
        let each: Vec<Sentence> = graph.moves(graph.start()).map(by_move).collect::<Result<_, Limit>>()?;
        let hope = view.stage.origins(&view.best.path(graph, graph.start()));
        let solution = say!(
            "The worst case is {each}. So {me}'s worst case at the start is {total}. The best case is {sum}, in the play {play}.",
            each = Sentence::listed(each, Quiz::MAX_OPTIONS),
            total = self.total(worst),
            sum = self.words.sum(self.player, &hope),
            play = self.words.play(&hope)
        );
        Ok(WorkedQuiz { quiz: Quiz::number(prompt, self.amount(worst), method, traps), solution })
    }

    /// Asks for an upper limit on what a strategy with the least regret can pay.
    ///
    /// The *safest* strategy is the one that never pays more than the worst case. A strategy that can pay more than the
    /// amount in question has more regret than the safest strategy.
    pub fn max_paid(&self) -> Result<WorkedQuiz, Limit> {
        let ([me, _], PaymentBound { worst_case: guaranteed, max_paid }) =
            (self.names(), PaymentBound::for_player(self.view, &self.solver.control)?);
        let best = self.view.best.value(self.view.graph().start());
        let [worst, best, most] = [guaranteed, best, max_paid].map(|cost| self.total(cost));
        let prompt = say!(
            "{me}'s worst case is {worst}, and {me}'s best case is {best}. Above what total cost does a play always have more regret than the safest strategy?"
        );
        let method = "The regret of the safest strategy is at most the worst case minus the best case. Add that to the worst case.";
        let trap = "A play can cost more than the worst case, and still have no more regret than the safest strategy.";
        let quiz = Quiz::number(
            prompt,
            self.amount(max_paid),
            method.to_owned(),
            vec![(self.amount(guaranteed), trap.to_owned())],
        );
        Ok(WorkedQuiz {
            quiz,
            solution: say!("The limit is {worst} + ({worst} − {best}) = {most}. Paying more is never best."),
        })
    }
}
