//! Times solving all ranks. A tree is compared with backward induction, and a corridor with the paper's engine.

use std::cell::LazyCell;

use regret::{Engine, Family, Game, Options, Player, Status, generate, solve};

use crate::scoreboard::{Scoreboard, float};

fn game(family: Family, nodes: usize, highest_cost: u64) -> Game {
    Game::Arena(generate(family, nodes, highest_cost, 1).expect("the size is within the generator's range"))
}

/// A tree as flat arrays, with children after their parents.
struct Plain {
    mover: Vec<u8>,
    first_move: Vec<usize>,
    moves: Vec<(usize, [u64; 2])>,
}

impl Plain {
    fn new(game: &Game) -> Self {
        let Game::Arena(arena) = game else { unreachable!("generated games are arenas") };
        let mut plain = Self { mover: Vec::new(), first_move: vec![0], moves: Vec::new() };
        for node in arena.nodes() {
            let costs = |mv| {
                Player::BOTH
                    .map(|player| arena.amount(mv, player).to_string().parse().expect("generated costs are whole"))
            };
            plain.moves.extend(arena.moves(node).map(|mv| (arena.ends(mv).1.index(), costs(mv))));
            plain.first_move.push(plain.moves.len());
            plain.mover.push(u8::from(arena.owner(node) == Player::Two));
        }
        plain
    }

    fn backward_induction(&self) -> [u64; 2] {
        let mut values = vec![[0_u64; 2]; self.mover.len()];
        for node in (0..values.len()).rev() {
            let moves = self.moves[self.first_move[node]..self.first_move[node + 1]].iter();
            let options = moves.map(|&(child, costs)| [costs[0] + values[child][0], costs[1] + values[child][1]]);
            values[node] = options.min_by_key(|option| option[usize::from(self.mover[node])]).unwrap_or_default();
        }
        values[0]
    }
}

fn with(engine: Engine, max_size: usize) -> Options {
    let mut options = Options::default();
    (options.engine, options.max_size) = (engine, max_size);
    options
}

fn finishes(game: &Game, options: &Options) -> bool {
    *solve(game, options).status() == Status::Stable
}

pub fn measure(scoreboard: &mut Scoreboard) {
    let (direct, limit) = (Options::default(), Options::default().max_size);
    let tree = LazyCell::new(|| game(Family::Tree, 1_000_000, 1000));
    let plain = LazyCell::new(|| Plain::new(&tree));
    let peer = scoreboard.time("ranks/tree, backward induction", || &*plain, |plain| plain.backward_induction());
    let ours = scoreboard.time("ranks/tree, all ranks", || &*tree, |tree| solve(tree, &direct));
    let ranks = ours.map_or(1, |_| solve(&tree, &direct).regrets().len());
    scoreboard.ratio(
        &format!("tree: each of {ranks} ranks / backward induction"),
        ours.map(|all| all / float(ranks)),
        peer,
        10.0,
    );
    let first = scoreboard.time(
        "ranks/tree, rank 1",
        || (&*tree, Options::default()),
        |(tree, options)| {
            options.ranks = Some(1);
            solve(tree, options)
        },
    );
    scoreboard.ratio("tree: rank 1 alone / backward induction", first, peer, 10.0);

    let centipede = LazyCell::new(|| game(Family::Centipede, 1_000_000, 1));
    let seconds = scoreboard.time(
        "ranks/centipede, a million deep",
        || &*centipede,
        |centipede| assert!(finishes(centipede, &direct)),
    );
    scoreboard.note("Centipede a million deep: seconds", seconds);

    let paper = with(Engine::Paper, limit);
    let corridor = |nodes| game(Family::Corridor, nodes, 9);
    let largest = LazyCell::new(|| {
        (20..=2000).step_by(20).take_while(|&nodes| finishes(&corridor(nodes), &paper)).last().unwrap_or(20)
    });
    let [slow, fast] = [("the paper's engine", &paper), ("the direct engine", &direct)].map(|(name, options)| {
        scoreboard.time(&format!("ranks/corridor, {name}"), || corridor(*largest), |game| solve(game, options))
    });
    if slow.is_some() {
        scoreboard.ratio(&format!("corridor of {} nodes: direct / paper", *largest), fast, slow, 0.05);
    }
    if let Some(seconds) = scoreboard.time("ranks/corridor of 1,000", || corridor(1000), |game| solve(game, &direct)) {
        let needed = (1..=100).find(|percent| finishes(&corridor(1000), &with(Engine::Direct, limit / 100 * percent)));
        scoreboard.figure(
            &format!("corridor of 1,000 nodes ({:.0} ms): percent of the limit", seconds * 1e3),
            needed.map_or(f64::INFINITY, float),
            25.0,
        );
    }
}
