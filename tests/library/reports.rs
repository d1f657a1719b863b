//! What the library offers besides solving: reading with options, pictures, worked solutions and variations.

use regret::general::{self, Game, MatrixBuilder, Opponent, Player, ReadOptions};
use regret::{Number, Options};

fn first_regret(game: &Game) -> Number {
    general::solve(game, &Options::default()).regrets().next().unwrap()[0].clone()
}

#[test]
fn a_table_is_read_and_built_against_nature() {
    // As payoffs the worst regrets are 6 and 1. As costs they are 1 and 6, so the other choice is the best.
    let (text, mut options) = ("choice,dry,wet\nhat,4,0\ncoat,3,6\n", ReadOptions::default());
    options.opponent = Some(Opponent::Nature);
    let survivors =
        |game: &Game| general::solve(game, &Options::default()).survivors(1, Player::ONE).unwrap().join(" ");
    assert_eq!(survivors(&general::parse_with(text, "t.csv", &options).unwrap().game), "coat");
    options.costs = true;
    assert_eq!(survivors(&general::parse_with(text, "t.csv", &options).unwrap().game), "hat");

    let mut builder = MatrixBuilder::new([["hat", "coat"], ["dry", "wet"]]);
    let cell = |picks: &[usize]| [[[4, 0], [3, 6]][picks[0]][picks[1]]];
    let game = Game::Matrix(builder.against(Opponent::Nature).payoffs(cell).unwrap());
    assert_eq!(
        (survivors(&game), game.player_name(Player::TWO), game.has_payoffs()),
        ("coat".to_owned(), "Nature", true)
    );
    assert_eq!(
        builder.against(Opponent::ZeroSum).costs(cell).unwrap().entry(&[1, 1]),
        Some(vec![6.into(), (-6).into()])
    );
    assert!(MatrixBuilder::new([["a"]; 3]).against(Opponent::Nature).payoffs(|_| [1]).is_err());
}

#[test]
fn reading_takes_parameters() {
    let text = "parameters: {toll: 1}\nstart: A\ntargets: [T]\nnodes: {A: 1, B: 2}\n\
                edges: [{from: A, to: T, cost: toll}, {from: A, to: B}, {from: B, to: T}, {from: B, to: T, cost: 9}]";
    let mut options = ReadOptions::default();
    options.parameters.push(("toll".to_owned(), Number::from(4)));
    assert_eq!(first_regret(&general::parse_with(text, "g.yaml", &options).unwrap().game), Number::from(4));
    options.parameters[0].1 = Number::INFINITY;
    assert!(general::parse_with(text, "g.yaml", &options).unwrap_err().to_string().contains("is infinite"));
    assert!(
        general::built_in_names().all(|name| general::built_in(name).is_some()) && general::built_in_names().len() > 20
    );
}

#[cfg(feature = "tui")]
#[test]
fn pictures_explanations_and_variations_need_no_command_line() {
    let (game, options) = (general::built_in("centipede").unwrap(), Options::default());
    let evaluation = general::Evaluator::new(&game, &options).compare(regret::Player::One.into()).unwrap();
    let mut what = general::PictureOptions::default();
    what.strategy = Some((&evaluation, general::StrategyKind::Safest));
    assert!(general::picture(&game, regret::Format::Svg, &what, &options).unwrap().contains("≠ stop 5/7"));
    what.strategy = Some((&evaluation, general::StrategyKind::Given));
    assert!(general::picture(&game, regret::Format::Svg, &what, &options).is_err());
    assert!(general::explain(&game, &options).unwrap().contains("Ann pays 4 and Bob pays 2"));

    // Halpern and Pass: the claim 100 - 2p + 1 survives.
    let travelers = general::built_in("travelers-dilemma").unwrap();
    let variants = general::vary(&travelers, "penalty", [5, 10], &options).unwrap();
    let claims: Vec<Number> = variants.into_iter().map(|run| run.unwrap().outcomes.unwrap()[0][0].clone()).collect();
    assert_eq!(claims, [91, 81].map(Number::from));
    assert!(general::vary(&travelers, "fine", [1], &options).is_err());
}
