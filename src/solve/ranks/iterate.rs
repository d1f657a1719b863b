//! Iterated regret on an arena, a rank at a time.

use std::sync::Arc;

use crate::game::{Arena, Cost, PerPlayer, Player};
use crate::solve::arena::answer::Answer;
use crate::solve::arena::delete::Deletion;
use crate::solve::arena::paper::tree::{self, Minmax};
use crate::solve::arena::stage::graph::Stage;
use crate::solve::arena::strategy::{Plan, Strategy};
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::{Control, Limit};

/// How each rank's regrets are computed. Both engines give the same ranks and outcomes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "tui", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Engine {
    /// Backward sweeps over the arena, in polynomial time.
    #[default]
    Direct,
    /// The paper's product and attractors, in pseudo-polynomial time.
    Paper,
}

/// Below this size a second thread costs more than it saves.
const WORTH_A_THREAD: usize = 20_000;

/// The regrets of ranks 1, 2, … and what follows from them.
#[derive(Clone, Debug, Default)]
pub(crate) struct Regrets(Vec<PerPlayer<Cost>>);

impl Regrets {
    pub fn ranks(&self) -> &[PerPlayer<Cost>] {
        &self.0
    }

    /// Adds a rank, unless it repeats the last one and so would delete nothing.
    pub fn push(&mut self, regrets: PerPlayer<Cost>) -> bool {
        let is_new = self.0.last() != Some(&regrets);
        if is_new {
            self.0.push(regrets);
        }
        is_new
    }

    /// Whether the next rank is sure to repeat: no regret falls below 0, and two of ∞ delete nothing.
    pub fn must_repeat(&self) -> bool {
        self.0.last().is_some_and(|last| last.0 == [Cost::ZERO; 2] || last.0 == [Cost::INFINITE; 2])
    }

    /// Whether on this stage, of a rank after the first, a player counts on her opponent's arrival to end a wait.
    pub fn assumes_arrival(&self, stage: &Stage, player: Player) -> bool {
        let first = self.0.first();
        first.is_some_and(|first| !first[player].is_finite() && first[player.opponent()].is_finite())
            && stage.can_wait_for_ever()
    }
}

/// The last rank's answers, until the delete operator has used them.
enum Pending {
    Tree(PerPlayer<Minmax>),
    Graph(PerPlayer<Answer>),
}

pub(crate) struct Iteration {
    pub arena: Arena,
    engine: Engine,
    control: Control,
    regrets: Regrets,
    stages: Vec<Arc<Stage>>,
    plans: Vec<PerPlayer<Arc<Plan>>>,
    pending: Option<Pending>,
    repeated: bool,
}

impl Iteration {
    pub fn new(arena: &Arena, engine: Engine, control: Control) -> Self {
        let stages = vec![Stage::of(arena)];
        Self {
            arena: arena.clone(),
            engine,
            control,
            regrets: Regrets::default(),
            stages,
            plans: Vec::new(),
            pending: None,
            repeated: false,
        }
    }

    pub fn ranks(&self) -> &[PerPlayer<Cost>] {
        self.regrets.ranks()
    }

    pub fn control(&self) -> &Control {
        &self.control
    }

    pub fn is_stable(&self) -> bool {
        self.repeated || self.regrets.must_repeat()
    }

    /// Works until `rank` is known or the regrets are stable, and returns the highest rank known up to it.
    pub fn reach(&mut self, rank: usize) -> Result<usize, Limit> {
        while self.ranks().len() < rank && !self.is_stable() {
            self.solve_next_rank()?;
        }
        Ok(rank.min(self.ranks().len()))
    }

    /// The plays that survive a rank, or the stable rank if that comes first.
    pub fn stage(&mut self, rank: usize) -> Result<Arc<Stage>, Limit> {
        let rank = self.reach(rank)?;
        if rank == self.stages.len() {
            self.delete()?;
        }
        Ok(Arc::clone(&self.stages[rank]))
    }

    pub fn built_stage(&self, rank: usize) -> Option<&Arc<Stage>> {
        self.stages.get(rank)
    }

    /// Whether a player counts on her opponent's arrival at a rank that is known, or at the next.
    pub fn assumes_arrival(&self, rank: usize, player: Player) -> bool {
        rank > 1 && self.regrets.assumes_arrival(&self.stages[rank - 1], player)
    }

    /// A strategy that survives a known rank.
    pub fn strategy(&self, rank: usize, player: Player) -> Strategy {
        let plans = self.plans[..rank].iter().map(|plans| Arc::clone(&plans[player])).collect();
        Strategy::new(Arc::clone(&self.stages[0].graph), player, plans)
    }

    /// How a player sees the stage on which a rank that is known, or the next, is solved.
    pub fn viewpoint(&self, rank: usize, player: Player) -> Result<Viewpoint, Limit> {
        Viewpoint::complete(
            Arc::clone(&self.stages[rank - 1]),
            player,
            self.assumes_arrival(rank, player),
            &self.control,
        )
    }

    fn solve_next_rank(&mut self) -> Result<(), Limit> {
        let rank = self.ranks().len() + 1;
        let stage = self.stage(rank - 1)?;
        self.control.begin(format!("rank {rank}, finding the regrets"));
        let (regrets, plans, pending) = if let Some(order) = tree::tree_order(&stage.graph) {
            let minmax = for_both(&stage, |player| Minmax::new(&stage, &order, player));
            let regrets = PerPlayer::from_fn(|player| minmax[player].regret);
            (regrets, PerPlayer::from_fn(|player| Arc::clone(&minmax[player].plan)), Pending::Tree(minmax))
        } else {
            let answers = for_both(&stage, |player| self.answer(rank, player)).transpose()?;
            self.control.keep(answers.0.iter().map(Answer::size).sum());
            let regrets = PerPlayer::from_fn(|player| answers[player].regret);
            (regrets, PerPlayer::from_fn(|player| Arc::clone(&answers[player].plan)), Pending::Graph(answers))
        };
        self.repeated = !self.regrets.push(regrets);
        if !self.repeated {
            self.plans.push(plans);
            self.pending = Some(pending);
        }
        Ok(())
    }

    fn answer(&self, rank: usize, player: Player) -> Result<Answer, Limit> {
        let view = self.viewpoint(rank, player)?;
        // The paper has no construction for a player who assumes the other's arrival.
        if self.engine == Engine::Paper && !view.assumes_arrival {
            Answer::paper(&view, &self.control)
        } else {
            Answer::direct(Arc::new(view), &self.control)
        }
    }

    fn delete(&mut self) -> Result<(), Limit> {
        let rank = self.stages.len();
        let stage = &self.stages[rank - 1];
        self.control.begin(format!("rank {rank}, deleting strategies"));
        let survivors = match self.pending.as_ref().expect("a rank's regrets come before its deletions") {
            Pending::Tree(minmax) => tree::delete(stage, minmax, &self.control)?,
            Pending::Graph(answers) => {
                let judges = for_both(stage, |player| answers[player].judge(&self.control)).transpose()?;
                self.plans[rank - 1] = PerPlayer::from_fn(|player| answers[player].whole_plan(&judges[player]));
                Deletion::new(Arc::clone(stage), judges).finish(&self.control)?
            }
        };
        self.pending = None;
        self.control.keep(survivors.graph.size());
        self.stages.push(Arc::new(survivors));
        Ok(())
    }
}

/// Does the two players' work, on two threads where the stage is large.
fn for_both<T: Send>(stage: &Stage, work: impl Fn(Player) -> T + Sync) -> PerPlayer<T> {
    if stage.graph.size() < WORTH_A_THREAD {
        return PerPlayer::from_fn(work);
    }
    std::thread::scope(|scope| {
        let second = scope.spawn(|| work(Player::Two));
        let first = work(Player::One);
        PerPlayer([first, second.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))])
    })
}
