//! The algorithms that solve one rank on an arena. `solve::ranks` calls them for one rank after another.
//!
//! A rank is one pass of finding every player's regret and then deleting the worse strategies. Each rank works on a
//! stage, the graph whose paths are the plays that survived the earlier ranks. The first stage is the arena itself.
//!
//! | Module | Purpose |
//! |---|---|
//! | `stage` | Stores a stage. |
//! | `view` | Finds one player's best cases and alternatives on a stage. |
//! | `paper`, `direct` | The two engines that find a player's regret. `study` chooses an engine and runs it. |
//! | `delete` | Builds the next stage, without the deleted moves. |
//! | `demand` | Searches the next stage without building it. `race` chooses between building and searching. |
//!
//! "The paper" is Filiot, Le Gall and Raskin, *Iterated Regret Minimization in Game Graphs*. "The opponent" means all
//! the other players together. A player "arrives" when the play first reaches one of her targets.

pub(crate) mod answer;
pub(crate) mod attempt;
pub(crate) mod delete;
pub(crate) mod deleted_moves;
pub(crate) mod demand;
pub(crate) mod direct;
pub(crate) mod event;
pub(crate) mod paper;
pub(crate) mod race;
pub(crate) mod stage;
pub(crate) mod strategy;
pub(crate) mod study;
pub(crate) mod view;
pub(crate) mod witness;
