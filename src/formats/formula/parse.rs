//! From a formula's text to its tree, with each mistake placed inside the text.

use std::cmp::Ordering;
use std::sync::LazyLock;

use pest::Parser;
use pest::error::InputLocation;
use pest::iterators::Pair;
use pest::pratt_parser::{Assoc, Op, PrattParser};

use super::exact::Exact;
use super::tree::{Formula, Function, Operator, Test};
use crate::formats::common::number::parse_number;
use crate::formats::common::problem::{Problem, Span, nearest, quoted};

/// Together these limit the depth of a tree.
const MOST_OPERATORS: usize = 200;
const DEEPEST: usize = 24;
const MOST_CHARACTERS: usize = 5000;

const FUNCTIONS: [(&str, Function); 4] =
    [("min", Function::Min), ("max", Function::Max), ("abs", Function::Abs), ("sign", Function::Sign)];

#[derive(pest_derive::Parser)]
#[grammar = "formats/formula/grammar.pest"]
struct Grammar;

/// From the loosest to the tightest, as in Python.
static PRECEDENCE: LazyLock<PrattParser<Rule>> = LazyLock::new(|| {
    let infix = |rule| Op::infix(rule, Assoc::Left);
    let levels = [
        infix(Rule::or),
        infix(Rule::and),
        Op::prefix(Rule::not),
        infix(Rule::comparison),
        infix(Rule::sum),
        infix(Rule::product),
        Op::prefix(Rule::negative) | Op::prefix(Rule::positive),
    ];
    levels.into_iter().fold(PrattParser::new(), PrattParser::op)
});

/// Whether a formula could use this as a name.
pub(crate) fn is_name(text: &str) -> bool {
    Grammar::parse(Rule::name, text).is_ok_and(|found| found.as_str() == text)
}

/// The mistake of a formula with a bracket that is never closed. Inside `[ ]` or `{ }`, YAML ends a value at any comma.
pub(crate) fn cut_by_comma(text: &str, at: Span) -> Option<Problem> {
    (text.matches('(').count() > text.matches(')').count()).then(|| {
        let mend = "close it; if it ends at a comma inside [ ] or { }, YAML took that comma, so put the whole formula in quotes";
        Problem::new(at.part(text, text.rfind('(').unwrap_or(0), 1), format!("a bracket in {} is not closed", quoted(text)), mend)
    })
}

/// `names` are those in scope. A later one hides an earlier one.
pub(crate) fn parse_formula(text: &str, at: Span, names: &[String]) -> Result<Formula, Problem> {
    check_size(text, at)?;
    let mut parsed = Grammar::parse(Rule::formula, text).map_err(|error| {
        let (InputLocation::Pos(offset) | InputLocation::Span((offset, _))) = error.location;
        cut_by_comma(text, at).unwrap_or_else(|| misspelling(text, at, offset))
    })?;
    FormulaText { text, at, names }.choice(parsed.next().expect("a formula is one choice"))
}

fn check_size(text: &str, at: Span) -> Result<(), Problem> {
    let depths = text.chars().scan(0_usize, |depth, character| {
        *depth = (*depth + usize::from(character == '(')).saturating_sub(usize::from(character == ')'));
        Some(*depth)
    });
    let words = text.split(|character: char| !character.is_alphanumeric() && character != '_');
    let operators = text.matches(['+', '-', '−', '*', '/', '%', '<', '>']).count()
        + words.filter(|word| ["if", "and", "or", "not"].contains(word)).count();
    if text.len() <= MOST_CHARACTERS && depths.max().unwrap_or(0) <= DEEPEST && operators <= MOST_OPERATORS {
        return Ok(());
    }
    let cause = format!(
        "this formula is past the limits of {DEEPEST} nested brackets, {MOST_OPERATORS} operators and {MOST_CHARACTERS} characters"
    );
    Err(Problem::new(at, cause, "give its fixed parts names under `parameters`"))
}

fn misspelling(text: &str, at: Span, offset: usize) -> Problem {
    let rest = text.get(offset..).unwrap_or_default();
    let mend = match rest.chars().next() {
        None if text.contains("if ") && !text.contains("else") => "finish it as in `a if test else b`",
        None => "finish it",
        Some('=') => "write `==` to compare",
        Some('*' | '^') => "there are no powers: write `a * a`",
        Some('&' | '|' | '!') => "write `and`, `or` or `not`",
        Some('?') => "write `a if test else b`",
        Some(',') => "write a decimal with a point, and a pair as [5, 7]",
        _ => "a formula has numbers, names, + - * / // %, comparisons, and, or, not, if … else, min, max, abs and sign",
    };
    let cause = match rest.chars().next() {
        None => format!("{} is not a number, and ends too early for a formula", quoted(text)),
        Some(character) => format!(
            "{} is not a number, and as a formula it cannot go on with {}",
            quoted(text),
            quoted(&character.to_string())
        ),
    };
    Problem::new(at.part(text, offset, 1), cause, mend)
}

struct FormulaText<'a> {
    text: &'a str,
    at: Span,
    names: &'a [String],
}

impl FormulaText<'_> {
    fn span(&self, pair: &Pair<Rule>) -> Span {
        self.at.part(self.text, pair.as_span().start(), pair.as_str().len())
    }

    fn choice(&self, pair: Pair<Rule>) -> Result<Formula, Problem> {
        let parts = pair.into_inner().filter_map(|part| match part.as_rule() {
            Rule::chain => Some(self.chain(part)),
            Rule::choice => Some(self.choice(part)),
            _ => None,
        });
        Ok(match <[Formula; 3]>::try_from(parts.collect::<Result<Vec<_>, _>>()?) {
            Ok(parts) => Formula::Choice(Box::new(parts)),
            Err(mut only) => match only.swap_remove(0) {
                Formula::Comparison { first, rest, .. } => Formula::Comparison { first, rest, is_closed: true },
                other => other,
            },
        })
    }

    fn chain(&self, pair: Pair<Rule>) -> Result<Formula, Problem> {
        let atom = |atom: Pair<Rule>| match atom.as_rule() {
            Rule::number => Ok(match Exact::new(parse_number(atom.as_str(), self.span(&atom))?) {
                Exact::Whole(whole) => Formula::Whole(whole),
                Exact::Big(value) => Formula::Fraction(*value),
            }),
            Rule::word => self.word(atom),
            _ => self.choice(atom),
        };
        let prefixed = |sign: Pair<Rule>, inner: Result<Formula, Problem>| match sign.as_rule() {
            Rule::not => Ok(Formula::Not(Box::new(inner?))),
            Rule::negative => {
                Ok(Formula::Arithmetic(Box::new([Formula::Whole(0), inner?]), Operator::Subtract, self.span(&sign)))
            }
            _ => inner,
        };
        let joined = |left: Result<Formula, Problem>, sign: Pair<Rule>, right: Result<Formula, Problem>| {
            Ok(self.join(left?, &sign, right?))
        };
        PRECEDENCE.map_primary(atom).map_prefix(prefixed).map_infix(joined).parse(pair.into_inner())
    }

    fn join(&self, left: Formula, sign: &Pair<Rule>, right: Formula) -> Formula {
        if sign.as_rule() == Rule::comparison {
            let test: Test = match sign.as_str() {
                "==" => Ordering::is_eq,
                "!=" => Ordering::is_ne,
                "<=" => Ordering::is_le,
                ">=" => Ordering::is_ge,
                "<" => Ordering::is_lt,
                _ => Ordering::is_gt,
            };
            let (first, mut rest) = match left {
                Formula::Comparison { first, rest, is_closed: false } => (first, rest),
                other => (Box::new(other), Vec::new()),
            };
            rest.push((test, right));
            return Formula::Comparison { first, rest, is_closed: false };
        }
        let sides = Box::new([left, right]);
        let operator = match sign.as_str() {
            "and" => return Formula::And(sides),
            "or" => return Formula::Or(sides),
            "+" => Operator::Add,
            "*" => Operator::Multiply,
            "/" => Operator::Divide,
            "//" => Operator::Floor,
            "%" => Operator::Modulo,
            _ => Operator::Subtract,
        };
        Formula::Arithmetic(sides, operator, self.span(sign))
    }

    fn word(&self, pair: Pair<Rule>) -> Result<Formula, Problem> {
        let mut parts = pair.into_inner();
        let word = parts.next().expect("a word begins with its name");
        let (name, at) = (word.as_str(), self.span(&word));
        let Some(arguments) = parts.next() else {
            let truth = ["false", "true"]
                .iter()
                .zip(0..)
                .find(|(truth, _)| truth.eq_ignore_ascii_case(name))
                .map(|(_, value)| Formula::Whole(value));
            return self
                .names
                .iter()
                .rposition(|known| known == name)
                .map(Formula::Variable)
                .or(truth)
                .ok_or_else(|| self.unknown_name(name, at));
        };
        let Some(&(_, function)) = FUNCTIONS.iter().find(|function| function.0 == name) else {
            return Err(Problem::new(
                at,
                format!("unknown function {}", quoted(name)),
                "the functions are min, max, abs and sign; to multiply, write `*`",
            ));
        };
        let arguments = arguments.into_inner().map(|argument| self.choice(argument)).collect::<Result<Vec<_>, _>>()?;
        match (function, arguments.len()) {
            (Function::Min | Function::Max, 1) => {
                Err(Problem::new(at, format!("`{name}` needs two numbers or more"), format!("write `{name}(a, b)`")))
            }
            (Function::Abs | Function::Sign, 2..) => {
                Err(Problem::new(at, format!("`{name}` takes one number"), format!("write `{name}(a)`")))
            }
            _ => Ok(Formula::Call(function, arguments, at)),
        }
    }

    fn unknown_name(&self, name: &str, at: Span) -> Problem {
        let mend = match nearest(name, self.names.iter().map(String::as_str)) {
            Some(meant) => format!("did you mean `{meant}`?"),
            None if self.names.is_empty() => {
                "write a finite number, such as 3 or 2.5, or a name from `parameters`".to_owned()
            }
            None => format!(
                "write a finite number, or use {}",
                crate::game::text::listed(self.names.iter().map(|name| quoted(name)), 8)
            ),
        };
        Problem::new(at, format!("unknown name: {} is not a number, a parameter or a variable", quoted(name)), mend)
    }
}
