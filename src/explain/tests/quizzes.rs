//! Checks the quiz question of every step of the solver. The test computes each answer independently, and does not read
//! the answer that is stored in the quiz.

use crate::game::Exact;
use itertools::Itertools;

use super::games;
use crate::explain::prose::{Mention, Phrase};
use crate::explain::questions::{ExpectedAnswer, Quiz, Reply, StepQuestion};
use crate::explain::steps::{ArenaRun, MatrixEvent, MatrixRun, Pace, Run, StepId};
use crate::game::display::ArenaWords;
use crate::game::{Cost, Game, Graph, Line, MoveId, NodeId, NodeMap, Number, Player};
use crate::solve::tests::VerifierRanks;
use crate::solve::tests::sweeps::iterate_equations;
use crate::solve::{Control, Event, Method, ProductKind, Step};

/// Returns the least that the player can pay from each node, computed with the Bellman-Ford algorithm.
fn best_values(graph: &Graph, player: Player) -> NodeMap<Cost> {
    let relax = |best: NodeMap<Cost>, _| {
        let least = |node| graph.moves(node).map(|mv| graph.cost(mv, player) + best[graph.head(mv)]).min();
        graph
            .nodes()
            .map(|node| if graph.is_target(node, player) { Cost::ZERO } else { least(node).unwrap_or(Cost::INFINITE) })
            .collect()
    };
    graph.nodes().fold(NodeMap::filled(graph.node_count(), Cost::INFINITE), relax)
}

/// Returns a reply to a multiple-choice quiz. The reply selects ("ticks") exactly the options whose names are in
/// `names`.
fn ticking(quiz: &Quiz, names: &[impl ToString]) -> Reply {
    let ExpectedAnswer::Options(options) = &quiz.expected else { panic!("{quiz:?} has no options") };
    Reply::Options(options.iter().map(|option| names.iter().any(|name| name.to_string() == *option.name)).collect())
}

/// Computes the correct reply to the quiz of a step on an arena.
fn on_arena(run: ArenaRun, step: StepId, quiz: &Quiz) -> Reply {
    let study = run.study_at(step, Player::ONE).unwrap();
    let (graph, player) = (study.view.graph(), study.view.player);
    let best = best_values(graph, player);
    let alternative = |mv| {
        let others = graph.moves(graph.tail(mv)).filter(|&other| other != mv);
        others.map(|other| graph.cost(other, player) + best[graph.head(other)]).min().unwrap_or(Cost::INFINITE)
    };
    let total = |cost| Reply::Number(run.arena.scale.total(player, cost));
    let named_move = |node| {
        let is_named = |&mv: &MoveId| quiz.prompt.mentions().contains(&Mention::Move(study.view.stage.move_origin(mv)));
        graph.moves(node).find(is_named).unwrap()
    };
    let worst_cases = || iterate_equations(study.view, study.attempt().unwrap().bound);
    let own_ranks = || VerifierRanks::after(run.arena, study.rank).unwrap();
    match run.step(step) {
        Step::Work(Event::Best(node)) => total(best[node]),
        Step::Work(Event::Alternatives(node)) => total(alternative(named_move(node))),
        Step::Work(Event::Expanded(product_kind, node)) => {
            let from = study.product().unwrap().graph.position(node);
            let mv = named_move(from.node);
            total(if product_kind == ProductKind::Paid {
                from.paid + graph.cost(mv, player)
            } else {
                from.alternative.min(from.paid + alternative(mv))
            })
        }
        Step::Work(Event::Joined(node)) => {
            let at = study.product().unwrap().graph.position(node);
            let holds = |&bound: &Cost| at.regret(iterate_equations(study.view, bound)[at.node]) <= bound;
            Reply::Number(run.arena.scale.difference((0..100_000).filter_map(Cost::new).find(holds).unwrap()))
        }
        Step::Work(Event::Layer(1..)) => {
            let product = study.product().unwrap();
            let joins = |&node: &NodeId| {
                let inside = product.moves(node).iter().filter(|to| product.layer_before(to.1).is_some()).count();
                inside > 0 && (product.graph.is_hers(study.view, node) || inside == product.moves(node).len())
            };
            ticking(
                quiz,
                &product.nodes().filter(joins).map(|node| study.product_node_name(product.graph, node)).collect_vec(),
            )
        }
        Step::Work(Event::Settled(node)) => total(worst_cases()[node]),
        Step::Work(Event::Level(index)) => {
            let (level, values) = (study.sweep().unwrap().pass.levels[index as usize].value, worst_cases());
            ticking(
                quiz,
                &graph.nodes().filter(|&node| values[node] == level).map(|node| study.node_name(node)).collect_vec(),
            )
        }
        Step::Work(Event::MoveDeleted(index)) => {
            let (&cut, before) = run.ranks.solver.deleted_moves[index as usize].history.split_last().unwrap();
            let survivors = own_ranks().stage;
            let is_deleted =
                |&mv: &MoveId| survivors.trace(&study.view.stage.origins(&[before, &[mv]].concat())).is_none();
            ticking(quiz, &graph.moves(graph.tail(cut)).filter(is_deleted).map(|mv| study.move_name(mv)).collect_vec())
        }
        _ => {
            let regret =
                own_ranks().regrets[study.rank - 1][player].and_then(|units| Cost::new(units.try_into().ok()?));
            Reply::Number(run.arena.scale.difference(regret.unwrap_or(Cost::INFINITE)))
        }
    }
}

/// Computes the correct reply to the quiz of a step on a matrix.
fn on_matrix(run: MatrixRun, rank: usize, step: StepId, quiz: &Quiz) -> Reply {
    let (matrix, player) = (run.matrix, run.player_at(step, Player::ONE));
    let (own, theirs) = (&run.rank_results(rank).lines[player], &run.rank_results(rank).profiles[player]);
    let cost = |line, against| &matrix.amount(player, line, against) * &Exact::Whole(matrix.sense.choose(1, -1));
    let regret = |line, against| &cost(line, against) - &own.iter().map(|&other| cost(other, against)).min().unwrap();
    let highest = |line| theirs.iter().map(|&against| regret(line, against)).max().unwrap();
    let names = |wanted: &dyn Fn(Line) -> bool| {
        own.iter().filter(|&&line| wanted(line)).map(|&line| matrix.line_name(player, line)).collect_vec()
    };
    match run.event(step) {
        MatrixEvent::Response(against) => ticking(quiz, &names(&|line| regret(line, against) == Exact::default())),
        MatrixEvent::Regrets(against) => {
            let is_named = |&&line: &&Line| {
                quiz.prompt.replace(['“', '”'], "").contains(&format!(" {}?", matrix.line_name(player, line)))
            };
            Reply::Number(Number::exact(regret(*own.iter().find(is_named).unwrap(), against)))
        }
        MatrixEvent::Regret => Reply::Number(Number::exact(own.iter().map(|&line| highest(line)).min().unwrap())),
        MatrixEvent::WorstRegret(line) => Reply::Number(Number::exact(highest(line))),
        _ => {
            let least = own.iter().map(|&line| highest(line)).min().unwrap();
            ticking(quiz, &names(&|line| highest(line) > least))
        }
    }
}

/// Returns whether two moves of the game have the same name. The test skips such games, because it could not tell which
/// move a question means.
fn has_twin_moves(game: &Game) -> bool {
    matches!(game, Game::Arena(arena) if !arena.graph.all_moves().map(|mv| ArenaWords(arena).mv(mv).to_string()).all_unique())
}

#[test]
fn quizzes_accept_the_answer_of_the_definitions_and_explain_any_other() {
    // Set the environment variable `LARGE_QUIZZES` to test the large arenas too.
    let most_nodes = if std::env::var_os("LARGE_QUIZZES").is_some() { usize::MAX } else { 40 };
    let is_quick = |game: &Game| match game {
        Game::Matrix(matrix) => matrix.lines(Player::ONE).len() <= 10,
        Game::Arena(arena) => arena.graph.node_count() <= most_nodes,
    };
    let mut asked = 0;
    for (game, method) in games().skip(340).filter(|game| is_quick(game) && !has_twin_moves(game)).cartesian_product([
        Method::Growing,
        Method::PaperIfSmall,
        Method::Direct,
    ]) {
        let mut run = Run::new(&game, method, &Control::default());
        for step in (0..=run.reach(StepId::NEVER).unwrap().index()).map(StepId::new) {
            let Some(StepQuestion { quiz, .. }) = run.question(step, Pace::Steps) else { continue };
            let on_arena = run.arena().map(|run| on_arena(run, step, &quiz));
            let right =
                on_arena.unwrap_or_else(|| on_matrix(run.matrix().unwrap(), run.phase_id(step).rank, step, &quiz));
            let wrong = match &right {
                Reply::Number(_) => Reply::Number(Number::from(123_456)),
                Reply::Options(ticked) => Reply::Options(ticked.iter().map(|ticked| !ticked).collect()),
            };
            assert_eq!(quiz.check(&right, None), Ok(()), "{quiz:?}");
            assert!(quiz.check(&wrong, None).unwrap_err().contains(". "), "{quiz:?}");
            asked += 1;
        }
    }
    assert!(asked > 2000, "only {asked} questions");
}
