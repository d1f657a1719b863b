//! The state of autoplay, which moves through the solution on a timer.
//!
//! Each tick of the timer shows the next *idea*, which is a small group of the solver's steps.

use std::time::Duration;

/// The pauses between ideas, from the slowest speed to the fastest.
const PAUSES_IN_MILLISECONDS: [u64; 7] = [8000, 4000, 2000, 1000, 500, 200, 50];
const DEFAULT_SPEED: usize = 1;

pub(crate) struct Autoplay {
    pub is_on: bool,
    /// An index into `PAUSES_IN_MILLISECONDS`.
    speed: usize,
    /// The number of moves that have been animated so far.
    ///
    /// In a game on a grid, autoplay continues after the last idea. It animates an example of the solution, one move at
    /// a time. In other games, no moves are animated.
    pub walked: usize,
}

impl Default for Autoplay {
    fn default() -> Self {
        Self { is_on: false, speed: DEFAULT_SPEED, walked: 0 }
    }
}

impl Autoplay {
    pub fn pause(&self) -> Duration {
        Duration::from_millis(PAUSES_IN_MILLISECONDS[self.speed])
    }

    pub fn change_speed(&mut self, faster: bool) {
        self.speed =
            if faster { (self.speed + 1).min(PAUSES_IN_MILLISECONDS.len() - 1) } else { self.speed.saturating_sub(1) };
    }
}
