//! Tests for the `explain` layer, on the built-in games and on random arenas.
//!
//! They check that solving step by step gives the same results as solving at once. They also check the answers to the
//! user's questions. For example, if an answer names a path through the game, a test adds up the costs on that path.

mod answer_keys;
mod quizzes;
mod wording;

use indexmap::IndexMap;
use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::answers::{Match, OpponentKind, compare, survivors_page, why};
use super::prose::{Block, Page, Subject};
use super::steps::{KnownValue, Pace, Phase, Run, StepId};
use crate::game::display::ArenaWords;
use crate::game::{Arena, Cost, Game, MoveId, Player};
use crate::solve::tests::sweeps::iterate_equations;
use crate::solve::tests::{least_regret, random_arenas, random_arenas_for, ranks_by, ranks_on_demand};
use crate::solve::{
    Control, Detail, Ending, Limit, Method, Optimism, Options, Position, RankQueries, Ranks, RunEnd, solve,
};

fn built_in(name: &str) -> Game {
    crate::formats::built_in(name).unwrap()
}

fn ranks_of(game: &Game) -> Ranks {
    Ranks::direct(game, &Control::default())
}

fn text(page: &Page) -> String {
    page.blocks
        .iter()
        .map(|(Block::Heading(text) | Block::Paragraph(text) | Block::Item(text) | Block::Row(text))| text)
        .join("\n")
}

/// Returns 400 random arenas for two players, then the built-in games, and then random arenas for 1, 3 and 5 players.
fn games() -> impl Iterator<Item = Game> {
    let catalogue =
        crate::formats::catalogue::GAMES.iter().filter(|game| game.0 != "centipede-100").map(|game| built_in(game.0));
    random_arenas(400).map(|(_, arena)| Game::Arena(arena)).chain(catalogue).chain(
        [1, 3, 5].into_iter().flat_map(|players| random_arenas_for(players, 16)).map(|(_, arena)| Game::Arena(arena)),
    )
}

#[test]
fn stepping_ends_where_solving_does_and_later_steps_change_no_earlier_sentence() {
    for (game, method) in games().cartesian_product([Method::Growing, Method::PaperIfSmall, Method::Direct]) {
        let mut run = Run::new(&game, method, &Control::default());
        let mut sentences = vec![run.sentence(StepId::FIRST)];
        while run.finish(run.latest_step()).is_none() {
            let step = run.reach(run.latest_step().next()).unwrap();
            assert_eq!(run.latest_step(), StepId::new(sentences.len()), "one call takes one step");
            sentences.push(run.sentence(step));
        }
        assert!(sentences.iter().enumerate().all(|(step, sentence)| *sentence == run.sentence(StepId::new(step))));
        assert!(run.phases().iter().tuple_windows().all(|(a, b)| a.value.is_before(b.value)));
        let solution = solve(&game, &Options::default());
        let regrets = run
            .rank_summaries(run.latest_step())
            .into_iter()
            .map(|summary| summary.regrets.map(Option::unwrap).to_vec())
            .dedup();
        assert_eq!(regrets.collect_vec(), solution.regrets().collect_vec());
        assert!(
            matches!(run.ranks.run_end().unwrap(), RunEnd::Stable { outcomes, .. } if Some(outcomes) == solution.outcomes.as_ref())
        );
    }
}

#[test]
fn the_first_steps_need_none_of_the_later_work() {
    let mut run = Run::new(&built_in("centipede"), Method::Growing, &Control::new(1));
    let third = run.reach(StepId::new(3)).unwrap();
    assert!(run.sentence(third).contains("best case at D is 1") && run.ranks.regrets().is_empty());
    // `Control::new(1)` sets a size limit so small that the solver must fail in its first round of deletions. The run
    // has not failed yet. This shows that it has not done that later work in advance.
    assert!(run.ranks.run_end().is_none());
    run.reach(StepId::NEVER).unwrap();
    assert!(matches!(run.ranks.run_end().unwrap(), RunEnd::Stopped(Limit::Size { .. })));
}

#[test]
fn a_question_drives_the_same_work_ahead_and_changes_no_step() {
    for game in games().skip(360) {
        let [mut asked, mut unasked] = [(); 2].map(|()| Run::new(&game, Method::Growing, &Control::default()));
        asked.reach(StepId::new(2)).unwrap();
        compare(&mut asked.ranks, &Optimism::default()).unwrap();
        assert!(asked.ranks.run_end().is_some() && asked.latest_step() == StepId::new(2));
        for step in (0..=unasked.reach(StepId::NEVER).unwrap().index()).map(StepId::new) {
            asked.reach(step).unwrap();
            assert_eq!((asked.sentence(step), asked.phase_id(step)), (unasked.sentence(step), unasked.phase_id(step)));
        }
    }
}

#[test]
fn a_limit_that_was_reached_is_given_again_without_work() {
    let control = Control::new(5);
    let mut ranks = Ranks::direct(&built_in("centipede"), &control);
    let limit = ranks.solve_through(2).unwrap_err();
    // From here on, any new work would fail with `Limit::Cancelled`.
    control.set_cancelled(true);
    assert_eq!((ranks.solve_through(2), ranks.solve_through(1)), (Err(limit), Ok(1)));
}

#[test]
fn a_run_goes_on_after_being_cancelled_at_any_step() {
    let (game, control) = (built_in("toll-road"), Control::default());
    let [mut steady, mut interrupted] =
        [Control::default(), control.clone()].map(|control| Run::new(&game, Method::Growing, &control));
    let mut cancelled = 0;
    for step in (1..=steady.reach(StepId::NEVER).unwrap().index()).map(StepId::new) {
        control.set_cancelled(true);
        cancelled += usize::from(interrupted.reach(step).is_err());
        control.set_cancelled(false);
        interrupted.reach(step).unwrap();
        assert_eq!(interrupted.sentence(step), steady.sentence(step));
    }
    assert!(cancelled > 2);
}

#[test]
fn what_is_shown_of_a_minmax_value_is_true_at_every_step() {
    for ((seed, arena), method) in random_arenas(120).cartesian_product([Method::Growing, Method::PaperIfSmall]) {
        let mut run = Run::new(&Game::Arena(arena), method, &Control::default());
        let last = run.reach(StepId::NEVER).unwrap();
        let mut tables = FxHashMap::default();
        for step in (0..=last.index()).map(StepId::new).filter(|&step| run.phase_id(step).phase == Phase::Attractor) {
            let study = run.arena().unwrap().study_at(step, Player::ONE).unwrap();
            let product = study.product().unwrap();
            // Every finite regret in these arenas is below 100.
            let bounds = (0..100).filter_map(Cost::new);
            let values = tables.entry((study.rank, study.view.player)).or_insert_with(|| {
                bounds.map(|bound| (bound, iterate_equations(study.view, bound))).collect::<IndexMap<_, _>>()
            });
            for (node, position) in product.nodes().map(|node| (node, product.graph.position(node))) {
                let holds = |bound: &Cost| position.regret(values[bound][position.node]) <= *bound;
                let exact = values.keys().copied().find(holds).unwrap_or(Cost::INFINITE);
                let is_true = match product.known_value(node) {
                    KnownValue::Unknown => true,
                    KnownValue::Above(bound) => exact > bound,
                    KnownValue::AtMost(bound) => exact <= bound,
                    KnownValue::Exactly(value) => exact == value,
                };
                assert!(is_true, "seed {seed}, {step:?}");
            }
        }
    }
}

fn assert_is_play(arena: &Arena, moves: &[MoveId]) {
    let nodes = std::iter::once(arena.start()).chain(moves.iter().map(|&mv| arena.ends(mv).1));
    assert!(nodes.zip(moves).all(|(node, &mv)| arena.ends(mv).0 == node), "{moves:?} is no play");
}

#[test]
fn every_witness_is_a_legal_play_whose_arithmetic_gives_the_claimed_regret() {
    let mut endings = Vec::new();
    for (seed, arena) in random_arenas(1600) {
        let words = ArenaWords(&arena);
        let mut ranks =
            if seed % 8 < 4 { ranks_by(&arena, Method::Direct) } else { ranks_on_demand(&arena, Detail::Results) };
        let after = |history: &Vec<MoveId>| {
            arena
                .moves(history.last().map_or(arena.start(), |&mv| arena.ends(mv).1))
                .map(|mv| [&history[..], &[mv]].concat())
                .collect_vec()
        };
        let histories =
            std::iter::successors(Some(vec![Vec::new()]), |shorter| Some(shorter.iter().flat_map(after).collect()))
                .take(3)
                .flatten()
                .collect_vec();
        for (rank, player) in
            (1..=ranks.solve_through(usize::MAX).unwrap()).cartesian_product(ranks.solver.arena.players())
        {
            let view = ranks.solver.viewpoint(rank, player).unwrap();
            let side = RankQueries::new(&ranks.solver, rank, player).unwrap();
            for history in histories.iter().filter(|history| view.stage.trace(history).is_some()) {
                let from = Position::after_all(&view, &view.stage.trace(history).unwrap());
                let regret = least_regret(&view, from, &Control::default()).unwrap().regret;
                let witness = side.worst_after(history).unwrap().unwrap();
                assert_is_play(&arena, &witness.play);
                assert!(
                    view.stage.trace(&witness.play).is_some()
                        && (witness.play.starts_with(history) || history.starts_with(&witness.play))
                );
                let paid = words.cost_of(player, &witness.play);
                let could = witness.better.as_ref().map_or(paid, |better| {
                    assert_is_play(&arena, &better.play);
                    assert!(
                        view.stage.trace(&better.play).is_some()
                            && better.play[..better.fork] == witness.play[..better.fork]
                    );
                    let copies = view.stage.trace(&witness.play).unwrap();
                    let total = words.cost_of(player, &better.play);
                    let is_as_good = |turn: usize| {
                        Position::after_all(&view, &copies[..turn]).paid + view.alternative(copies[turn]) <= total
                    };
                    let is_blamed_too_early = (better.fork + 1..copies.len()).any(is_as_good);
                    assert!(witness.ending != Ending::Target || !is_blamed_too_early, "seed {seed}");
                    total
                });
                assert_eq!((paid.excess_over(could), witness.regret), (regret, regret), "seed {seed}");
                let end = witness.play.last().map_or(arena.start(), |&mv| arena.ends(mv).1);
                match witness.ending {
                    Ending::Target => assert!(arena.is_target(end, player)),
                    Ending::DeadEnd => assert_eq!(arena.moves(end).len(), 0),
                    Ending::Loop(from) | Ending::Unbounded(from) => assert_eq!(arena.ends(witness.play[from]).0, end),
                }
                if let Ending::Unbounded(from) = witness.ending {
                    assert!(witness.play[from..].iter().any(|&mv| arena.graph.cost(mv, player) > Cost::ZERO));
                }
                endings.push(std::mem::discriminant(&witness.ending));
            }
        }
    }
    assert_eq!(endings.iter().unique().count(), 4);
}

#[test]
fn every_question_and_every_deeper_one_has_an_answer() {
    for game in games().skip(280) {
        let mut ranks = ranks_of(&game);
        let mut subjects = vec![Subject::Menu];
        if let Game::Arena(arena) = &game {
            subjects.extend(
                arena
                    .graph
                    .all_moves()
                    .map(Subject::Move)
                    .chain(arena.nodes().map(|node| Subject::Node(arena.players().next_after(Player::ONE), node))),
            );
        }
        let mut questions =
            subjects.into_iter().cartesian_product(1..4).map(|(subject, rank)| subject.at(rank)).collect_vec();
        for _ in 0..3 {
            let pages = questions.iter().take(120).map(|question| (question, why(&mut ranks, question).unwrap()));
            let deeper = pages.flat_map(|(question, page)| {
                assert!(!page.title.is_empty() && !page.blocks.is_empty(), "{question:?}");
                page.follow_ups.into_iter().map(|(_, question)| question)
            });
            questions = deeper.collect();
        }
    }
}

#[test]
fn the_centipede_compares_as_the_paper_says() {
    let page = text(&compare(&mut ranks_of(&built_in("centipede")), &Optimism::default()).unwrap());
    for finding in [
        "rank): in every surviving play, Ann pays 4 and Bob pays 2",
        "best for that player): Ann pays 5 and Bob pays 7",
        "players' costs): Ann pays 1 and Bob pays 3",
        "Ann pays at most 5 and Bob pays at most 7",
    ] {
        assert!(page.contains(finding), "{page}");
    }
    // In Basu's traveler's dilemma, the only equilibrium is that both players make the lowest claim.
    assert!(
        text(&compare(&mut ranks_of(&built_in("travelers-dilemma")), &Optimism::default()).unwrap())
            .contains("own choice): (2, 2), which gives 2/2.")
    );
}

#[test]
fn the_inspector_counts_strategies_and_tells_histories_apart() {
    let inspected = |name, rank| text(&survivors_page(&mut ranks_of(&built_in(name)), rank, 50).unwrap());
    assert!(inspected("centipede", 1).contains("Bob: regret 1, 2 strategies\nat B: “go”\nat D: “go” or “stop”"));
    // Ann has 4 strategies. Two begin with A→C, and then choose C→E or C→F. The other two begin with A→B, and continue
    // with B→C→E or B→D.
    let rules = inspected("best-alternative", 1);
    assert!(
        rules.contains("Ann: regret 3, 4 strategies")
            && rules.contains("at C, after A→C: C→E or C→F\nat C, after A→B→C: C→E\n"),
        "{rules}"
    );
    let rules = inspected("memory-needed", 2);
    assert!(
        rules.contains("at B, after S→A→B (using “tax”): “safe”\nat B, after S→A→B (using “wave”): “gamble”"),
        "{rules}"
    );
    assert!(
        inspected("waiting", 1).contains("Ann: regret ∞, 1 strategy")
            && inspected("waiting", 1).contains("Bob: regret 0, infinitely many")
    );
}

#[test]
fn each_opponent_plays_its_part() {
    let ending = |opponent, choices: &[usize]| {
        let mut game = Match::new(&mut ranks_of(&built_in("centipede")), Player::ONE, opponent).unwrap();
        for &choice in choices {
            game.choose(choice).unwrap();
        }
        assert!(game.current_view().options.is_empty());
        text(&game.current_view().page)
    };
    assert!(
        ending(OpponentKind::Adversary, &[1])
            .contains("Your regret against this opponent is 5 − 1 = 4. It comes from choosing “stop” at A")
    );
    assert!(ending(OpponentKind::Adversary, &[0]).contains("Your regret against this opponent is 6 − 5 = 1"));
    assert!(ending(OpponentKind::Cooperator, &[0, 0, 0]).contains("you pay 1.\nYour regret is 0"));
    // This opponent chooses “stop” at the node D. So Ann's best response is to stop at C, which costs her 3.
    assert!(ending(OpponentKind::Survivor, &[1]).contains("Your regret against this opponent is 5 − 3 = 2"));
}

/// Ann chooses the move “wave” and then the move “hurt”, and pays 1. She could have paid 0 by changing either move, so
/// both moves could explain her regret. The program must blame “hurt”, because Ann could still have paid 0 after
/// “wave”.
#[test]
fn on_a_tie_the_last_move_is_blamed() {
    let mut ranks = ranks_of(&built_in("memory-needed"));
    let mut game = Match::new(&mut ranks, Player::ONE, OpponentKind::Survivor).unwrap();
    let [wave, hurt] = [1, 1];
    game.choose(wave).unwrap();
    game.choose(hurt).unwrap();
    let ending = text(&game.current_view().page);
    assert!(ending.contains("It comes from choosing “hurt” at C"), "{ending}");
    let reason = text(&why(&mut ranks, &Subject::Move(MoveId::new(7)).at(1)).unwrap());
    assert!(reason.contains("“help”") && !reason.contains("“wave” at A"), "{reason}");
}

/// In a game on tiles, several paths can have the same cost. If an answer shows one path, the answer to a follow-up
/// question must use the same path.
#[test]
fn a_follow_up_adds_up_the_play_that_was_shown() {
    let mut checked = 0;
    for (name, player) in
        ["crossroads", "junction", "toll-road"].into_iter().cartesian_product([Player::ONE, Player::TWO])
    {
        let mut ranks = ranks_of(&built_in(name));
        let page = why(&mut ranks, &Subject::Regret(player).at(1)).unwrap();
        for (_, question) in &page.follow_ups {
            let follow_up = why(&mut ranks, question).unwrap();
            match question.subject {
                Subject::Sum(..) => assert_eq!(follow_up.play, page.play, "{name}"),
                Subject::Best(..) => assert_eq!(follow_up.better_play, page.better_play, "{name}"),
                _ => continue,
            }
            checked += 1;
        }
    }
    assert!(checked >= 10);
}

#[test]
fn a_handout_has_every_sentence_and_no_markup_from_the_game() {
    let game =
        crate::formats::parse(crate::cli::starters::ARENA_STARTER.replace("My game", "'<b>*x*</b> | [a](b)'"), "game")
            .unwrap();
    let mut outline = crate::handouts::RunOutline::new(&game, Method::Growing, Pace::Steps, &Control::default());
    let notes = crate::handouts::notes(&mut outline, crate::handouts::Pictures::Included);
    let (handout, limit) = (notes.write(crate::handouts::documents::Markup::Markdown, "pictures").text, outline.limit);
    assert!(limit.is_none() && handout.starts_with("# \\<b\\>\\*x\\*\\</b\\> \\| \\[a\\](b)\n"));
    let mut run = Run::new(&game, Method::Growing, &Control::default());
    for step in 0..=run.reach(StepId::NEVER).unwrap().index() {
        assert!(handout.replace('\\', "").contains(&*run.sentence(StepId::new(step))));
    }
}

#[test]
fn every_value_shown_is_the_least_or_the_greatest_of_those_at_its_successors() {
    let (mut cut, mut checked) = (0, 0);
    for ((seed, arena), method) in random_arenas(300).cartesian_product([Method::Growing, Method::PaperIfSmall]) {
        let mut run = Run::new(&Game::Arena(arena), method, &Control::default());
        run.reach(StepId::NEVER).unwrap();
        for phase in run.phases().iter().filter(|phase| phase.value.phase == Phase::Regret) {
            let study = run.arena().unwrap().study_at(phase.at, Player::ONE);
            let Some((study, shown)) = study.and_then(|study| Some((study, study.product()?))) else { continue };
            let value = |node| match shown.known_value(node) {
                KnownValue::Exactly(value) => value,
                other => panic!("seed {seed}: {other:?}"),
            };
            for node in shown.nodes() {
                let (at, next) = (shown.graph.position(node), shown.moves(node).iter().map(|to| value(to.1)));
                if shown.graph.is_cut(study.view, node) {
                    assert!(shown.layer(node).is_none() && !study.view.is_target(at.node), "seed {seed}");
                    cut += 1;
                    continue;
                }
                let expected = match study.view.is_hers(at.node) {
                    _ if study.view.is_target(at.node) => Some(at.paid.excess_over(at.alternative)),
                    true => next.min(),
                    false => next.max(),
                };
                assert_eq!(value(node), expected.unwrap_or(Cost::INFINITE), "seed {seed}");
                checked += 1;
            }
        }
    }
    assert!(cut > 20 && checked > 1000, "{cut} cut, {checked} checked");
}
