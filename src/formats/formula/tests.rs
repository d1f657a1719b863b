//! Tests of the formula parser and evaluator.
//!
//! The random tests generate the text of a formula and compute its expected value at the same time. So the expected
//! value does not depend on the parser.

use fastrand::Rng;
use num_rational::BigRational;
use num_traits::{Signed, Zero};

use super::parse::parse_formula;
use super::work_budget::WorkBudget;
use super::{Formula, FormulaNames, FormulaValue};
use crate::formats::common::{Problem, Span};
use crate::game::Exact;

fn value_of(text: &str) -> Result<BigRational, Problem> {
    let (at, variables) = (Span::new(0, text.len()), ["x", "note", "xs"].map(str::to_owned).into());
    let fixed = ["bench", "shelf"].map(|word| (word.to_owned(), Formula::Constant(FormulaValue::word(word)))).into();
    let number = |whole| FormulaValue::Number(Exact::Whole(whole));
    let values = [number(-7), number(i64::MIN), FormulaValue::list(vec![number(4), number(0), number(4)], at)?];
    parse_formula(text, at, &FormulaNames { variables, fixed })?
        .evaluate_number(&values, &WorkBudget::default(), at)
        .map(|value| value.to_big_rational())
}

fn whole(value: i64) -> BigRational {
    BigRational::from_integer(value.into())
}

/// The text of a formula and its expected value. The value is `None` if the formula divides by zero.
type Sample = (String, Option<BigRational>);

/// Builds a random formula of at most `depth` levels. The formula gets brackets if its precedence is below
/// `min_precedence`.
///
/// The precedences are Python's: 0 is `if`, 1 is `or`, 2 is `and`, 3 is `not`, 4 is a comparison, 5 is `+` or `-`, 6 is
/// a multiplication or a division, 7 is a unary minus, and 8 is a function call.
fn sample(rng: &mut Rng, depth: usize, min_precedence: u8) -> Sample {
    if depth == 0 {
        let atoms = [
            ("0", whole(0)),
            ("1", whole(1)),
            ("3", whole(3)),
            ("x", whole(-7)),
            ("note", whole(i64::MIN)),
            ("0.1", whole(1) / whole(10)),
            ("25e-1", whole(5) / whole(2)),
        ];
        let (text, value) = atoms[rng.usize(..atoms.len())].clone();
        return (text.to_owned(), Some(value));
    }
    if rng.u8(..4) == 0 {
        return sample_with_lists(rng, depth, min_precedence);
    }
    let (level, kind) = (rng.u8(..9), rng.usize(..12));
    let mut part = |loosest| {
        let depth = rng.usize(..depth);
        sample(rng, depth, loosest)
    };
    let ((a, left), (b, right), (c, third)) = (
        part(if level == 0 || level == 4 { level + 1 } else { level % 8 }),
        part((level + 1) % 9),
        part(if level == 0 { 0 } else { 5 }),
    );
    let truth = |truth: bool| whole(truth.into());
    let both = left.clone().zip(right.clone());
    let (text, value) = match level {
        0 => (format!("{a} if {b} else {c}"), right.and_then(|test| if test.is_zero() { third } else { left })),
        1 => (format!("{a} or {b}"), left.and_then(|left| if left.is_zero() { right } else { Some(left) })),
        2 => (format!("{a} and {b}"), left.and_then(|left| if left.is_zero() { Some(left) } else { right })),
        3 => (format!("not {a}"), left.map(|left| truth(left.is_zero()))),
        4 if kind < 6 => (
            format!("{a} {} {b}", ["==", "!=", "<", "<=", ">", ">="][kind]),
            both.map(|(l, r)| truth([l == r, l != r, l < r, l <= r, l > r, l >= r][kind])),
        ),
        4 => (
            format!("{a} < {b} != {c}"),
            both.and_then(|(l, r)| if l < r { third.map(|t| truth(r != t)) } else { Some(truth(false)) }),
        ),
        5 => {
            (format!("{a}{}{b}", ["+", " - "][kind % 2]), both.map(|(l, r)| if kind % 2 == 0 { l + r } else { l - r }))
        }
        6 if kind % 4 == 3 => (format!("{a} * {b}"), both.map(|(l, r)| l * r)),
        6 => {
            let divided = both
                .filter(|(_, r)| !r.is_zero())
                .map(|(l, r)| [&l / &r, (&l / &r).floor(), &l - (&l / &r).floor() * &r][kind % 4].clone());
            (format!("{a} {} {b}", ["/", "//", "%"][kind % 4]), divided)
        }
        7 => (format!("-{a}"), left.map(|left| -left)),
        _ if kind % 4 < 2 => (
            format!("{}({a}, {b})", ["min", "max"][kind % 2]),
            both.map(|(l, r)| if kind % 2 == 0 { l.min(r) } else { l.max(r) }),
        ),
        _ => (
            format!("{}({a})", ["abs", "sign"][kind % 2]),
            left.map(|left| if kind % 2 == 0 { left.abs() } else { left.signum() }),
        ),
    };
    (if level < min_precedence { format!("({text})") } else { text }, value)
}

/// Builds a random formula that uses lists, powers or words (symbols that a game file declares). Its value is still a
/// number.
fn sample_with_lists(rng: &mut Rng, depth: usize, min_precedence: u8) -> Sample {
    let parts: Vec<Sample> = (0..rng.usize(2..5))
        .map(|_| {
            let depth = rng.usize(..depth);
            sample(rng, depth, 8)
        })
        .collect();
    let (a, list) =
        (&parts[0].0, format!("[{}]", parts[1..].iter().map(|part| &part.0[..]).collect::<Vec<_>>().join(", ")));
    let all: Option<Vec<BigRational>> = parts.iter().map(|part| part.1.clone()).collect();
    let items: Option<Vec<BigRational>> = parts[1..].iter().map(|part| part.1.clone()).collect();
    let (first, count) = (parts[0].1.clone(), parts.len() - 1);
    let (index, exponent) = (rng.usize(..count), rng.i32(-2..3));
    let counted = all.map(|all| all[1..].iter().filter(|item| **item == all[0]).count());
    let natural = |count: usize| whole(count.try_into().unwrap());
    let (level, text, value) = match rng.u8(..11) {
        0 => (
            8,
            format!("sum({list} * 2 + xs)"),
            items.map(|items| items.iter().sum::<BigRational>() * whole(2) + whole(8)),
        ),
        1 => (8, format!("min({list})"), items.and_then(|items| items.into_iter().min())),
        2 => (8, format!("max({list})"), items.and_then(|items| items.into_iter().max())),
        3 => (8, format!("len([{list}, xs][0])"), items.map(|_| natural(count))),
        4 => (8, format!("count({list}, {a})"), counted.map(natural)),
        5 => (8, format!("{list}[{index}]"), items.map(|items| items[index].clone())),
        6 => (8, format!("{list}[-{}]", count - index), items.map(|items| items[index].clone())),
        7 => (4, format!("{a} in {list}"), counted.map(|count| whole((count > 0).into()))),
        8 => (4, format!("{a} not in {list}"), counted.map(|count| whole((count == 0).into()))),
        9 => (8, format!("count([bench, {a}, shelf, bench], bench)"), first.map(|_| whole(2))),
        _ => {
            let power = first.filter(|base| exponent >= 0 || !base.is_zero()).map(|base| base.pow(exponent));
            (7, format!("-{a} ** {exponent}"), power.map(|power| -power))
        }
    };
    (if level < min_precedence { format!("({text})") } else { text }, value)
}

#[test]
fn powers_bind_as_in_python() {
    for (text, value) in [
        ("2 ** 3 ** 2", 512),
        ("-2 ** 2", -4),
        ("2 ** -1 * 8", 4),
        ("xs[0] ** 2", 16),
        ("0 ** 0", 1),
        ("(-1) ** 999999999999", -1),
    ] {
        assert_eq!(value_of(text).unwrap(), whole(value), "{text}");
    }
}

#[test]
fn random_formulas_have_the_values_that_they_were_built_with() {
    let mut defined = 0;
    for seed in 0..2000 {
        let (text, expected) = sample(&mut Rng::with_seed(seed), 5, 0);
        match (value_of(&text), expected) {
            (Err(problem), None) => assert!(problem.cause.contains("by zero"), "{text}: {problem:?}"),
            (found, expected) => {
                assert_eq!(found.ok(), expected, "{text}");
                defined += 1;
            }
        }
    }
    assert!((1000..2000).contains(&defined));
}

#[test]
fn a_mistake_is_placed_inside_the_formula() {
    let cases = [
        ("x = 1", 2, "=="),
        ("1 + nte", 4, "`note`"),
        ("3 // (x + 7)", 2, "check the divisor"),
        ("min(x", 3, "YAML does not split"),
        ("x ^ 2", 2, "**"),
        ("5 x 2", 2, "`*` in place of `x`"),
        ("x ** 0.5", 2, "whole"),
        ("x ** 99999", 2, "exponent"),
        ("xs[3]", 2, "from 0 to 2"),
        ("xs[bench]", 2, "whole number"),
        ("1 + bench", 2, "compared"),
        ("bench < shelf", 6, "compared"),
        ("x in 3", 2, "brackets"),
        ("min([])", 0, "check the list"),
        ("len(xs * 334)", 7, "length"),
        ("2 * pow(x, 2)", 4, "functions"),
    ];
    for (text, offset, help) in cases {
        let problem = value_of(text).unwrap_err();
        assert!(problem.at.range().unwrap().start == offset && problem.help.contains(help), "{text}: {problem:?}");
    }
}

#[test]
fn the_deepest_formulas_need_little_stack_and_deeper_ones_are_refused() {
    let nested = |open: &str, close: &str, times| open.repeat(times) + "1" + &close.repeat(times);
    for (open, close, most) in [
        ("-", "", 200),
        ("not ", "", 200),
        ("1 if 0 else ", "", 200),
        ("1+", "", 200),
        ("abs(", ")", 24),
        ("1 ** ", "", 100),
        ("[", "][0]", 24),
    ] {
        assert!(value_of(&nested(open, close, most)).is_ok(), "{open}");
        assert!(value_of(&nested(open, close, 100_000)).unwrap_err().cause.contains("limits"), "{open}");
    }
}

/// Damages random formulas, and checks that reading and evaluating them never panics. Set the environment variable
/// `FORMULA_ROUNDS` to try more formulas.
#[test]
fn a_damaged_formula_has_a_value_or_a_mistake_inside_its_text() {
    const PIECES: [&str; 21] = [
        "[",
        "]",
        "**",
        " in ",
        "bench",
        "(",
        ")",
        ",",
        "−",
        "é",
        " if ",
        " else ",
        "not ",
        "=",
        "1e400",
        "9223372036854775807",
        ".",
        "//",
        "\0",
        "min",
        "*",
    ];
    for seed in 0..std::env::var("FORMULA_ROUNDS").map_or(2000, |rounds| rounds.parse().unwrap()) {
        let mut rng = Rng::with_seed(seed);
        let mut text: Vec<char> = sample(&mut rng, 4, 0).0.chars().collect();
        for _ in 0..rng.usize(1..4) {
            let start = rng.usize(..=text.len());
            text.splice(start..text.len().min(start + rng.usize(..3)), PIECES[rng.usize(..PIECES.len())].chars());
        }
        let text = String::from_iter(text);
        if let Err(problem) = value_of(&text) {
            assert!(text.is_char_boundary(problem.at.range().unwrap().start), "{text}");
        }
    }
}
