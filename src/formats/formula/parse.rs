//! Parses the text of a formula, such as `2 * x + 1`, into a `Formula` tree.
//!
//! The `pest` crate matches the text against `grammar.pest`. A Pratt parser then groups the operators by precedence.
//! Names are resolved during parsing. Each error points to the position of the mistake inside the formula.

use std::cmp::Ordering;
use std::sync::LazyLock;

use pest::Parser;
use pest::error::InputLocation;
use pest::iterators::Pair;
use pest::pratt_parser::{Assoc, Op, PrattParser};

use super::syntax_errors::{syntax_error, unclosed_bracket_error};
use super::tree::{ComparisonOperator, Formula, FormulaNames, Function};
use super::value::FormulaValue;
use crate::formats::common::{Problem, Span, closest_match, parse_number, quoted};
use crate::game::Operator;

/// The most operators in one formula. Together with `MAX_BRACKET_DEPTH`, this limits the depth of the formula's tree.
const MAX_OPERATORS: usize = 200;
const MAX_BRACKET_DEPTH: usize = 24;
const MAX_CHARACTERS: usize = 5000;

const FUNCTIONS: [(&str, Function); 7] = [
    ("min", Function::Min),
    ("max", Function::Max),
    ("abs", Function::Abs),
    ("sign", Function::Sign),
    ("sum", Function::Sum),
    ("len", Function::Len),
    ("count", Function::Count),
];

#[derive(pest_derive::Parser)]
#[grammar = "formats/formula/grammar.pest"]
struct Grammar;

/// The precedence of the operators, from lowest to highest. It is the same as in Python.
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
        Op::infix(Rule::power, Assoc::Right),
        Op::postfix(Rule::index),
    ];
    levels.into_iter().fold(PrattParser::new(), PrattParser::op)
});

/// Returns whether `text` is valid as a name in a formula.
pub(crate) fn is_name(text: &str) -> bool {
    Grammar::parse(Rule::name, text).is_ok_and(|found| found.as_str() == text)
}

/// Parses a formula. `at` is the position of `text` in the file, and `names` holds the names that the formula may use.
pub(crate) fn parse_formula(text: &str, at: Span, names: &FormulaNames) -> Result<Formula, Problem> {
    check_size(text, at)?;
    let mut parsed = Grammar::parse(Rule::formula, text).map_err(|error| {
        let (InputLocation::Pos(offset) | InputLocation::Span((offset, _))) = error.location;
        unclosed_bracket_error(text, at).unwrap_or_else(|| syntax_error(text, at, offset))
    })?;
    FormulaBuilder { text, at, names }.choice(parsed.next().expect("a formula is one choice"))
}

/// Rejects a formula that is too long or too deeply nested. This runs first, so that the parser cannot overflow the
/// stack.
fn check_size(text: &str, at: Span) -> Result<(), Problem> {
    let depths = text.chars().scan(0_usize, |depth, character| {
        *depth = (*depth + usize::from("([".contains(character))).saturating_sub(usize::from(")]".contains(character)));
        Some(*depth)
    });
    let words = text.split(|character: char| !character.is_alphanumeric() && character != '_');
    let operators = text.matches(['+', '-', '−', '*', '/', '%', '<', '>', '[']).count()
        + words.filter(|word| ["if", "and", "or", "not"].contains(word)).count();
    if text.len() <= MAX_CHARACTERS && depths.max().unwrap_or(0) <= MAX_BRACKET_DEPTH && operators <= MAX_OPERATORS {
        return Ok(());
    }
    let cause = format!(
        "this formula is past the limits of {MAX_BRACKET_DEPTH} nested brackets, {MAX_OPERATORS} operators and {MAX_CHARACTERS} characters"
    );
    Err(Problem::new(at, cause, "move its constant parts to `parameters`, and use their names here"))
}

/// Converts pest's parse tree of one formula to a `Formula`. Most methods convert one grammar rule, and have the name
/// of that rule.
struct FormulaBuilder<'a> {
    text: &'a str,
    at: Span,
    names: &'a FormulaNames,
}

impl FormulaBuilder<'_> {
    fn span(&self, pair: &Pair<Rule>) -> Span {
        self.at.part(self.text, pair.as_span().start(), pair.as_str().len())
    }

    /// Converts a whole expression, which the grammar calls a `choice`. It is either a conditional of the form `a if
    /// test else b`, or a single `chain` of operands and operators.
    fn choice(&self, pair: Pair<Rule>) -> Result<Formula, Problem> {
        let parts = pair.into_inner().filter_map(|part| match part.as_rule() {
            Rule::chain => Some(self.chain(part)),
            Rule::choice => Some(self.choice(part)),
            _ => None,
        });
        Ok(match <[Formula; 3]>::try_from(parts.collect::<Result<Vec<_>, _>>()?) {
            Ok(parts) => Formula::Conditional(Box::new(parts)),
            Err(mut only) => match only.swap_remove(0) {
                Formula::Comparison { first, rest, .. } => Formula::Comparison { first, rest, is_closed: true },
                other => other,
            },
        })
    }

    fn choices(&self, pair: Pair<Rule>) -> Result<Vec<Formula>, Problem> {
        pair.into_inner().map(|part| self.choice(part)).collect()
    }

    /// Converts a sequence of operands and operators, and groups them by precedence.
    fn chain(&self, pair: Pair<Rule>) -> Result<Formula, Problem> {
        let atom = |atom: Pair<Rule>| match atom.as_rule() {
            Rule::number => Ok(Formula::Constant(FormulaValue::Number(parse_number(atom.as_str(), self.span(&atom))?))),
            Rule::list => Ok(Formula::List(self.choices(atom.clone())?, self.span(&atom))),
            Rule::word => self.word(atom),
            _ => self.choice(atom),
        };
        let prefixed = |sign: Pair<Rule>, inner: Result<Formula, Problem>| match sign.as_rule() {
            Rule::not => Ok(Formula::Not(Box::new(inner?))),
            Rule::negative => Ok(Formula::Arithmetic(
                Box::new([Formula::Constant(FormulaValue::ZERO), inner?]),
                Operator::Subtract,
                self.span(&sign),
            )),
            _ => inner,
        };
        let joined = |left: Result<Formula, Problem>, sign: Pair<Rule>, right: Result<Formula, Problem>| {
            Ok(self.binary_operation(left?, &sign, right?))
        };
        let indexed = |list: Result<Formula, Problem>, index: Pair<Rule>| {
            let at = self.span(&index);
            Ok(Formula::Index(Box::new([list?, self.choices(index)?.swap_remove(0)]), at))
        };
        PRECEDENCE
            .map_primary(atom)
            .map_prefix(prefixed)
            .map_postfix(indexed)
            .map_infix(joined)
            .parse(pair.into_inner())
    }

    /// Builds the formula for a binary operator. Comparisons are chained as in Python, so `a < b < c` becomes one
    /// `Comparison` with three operands.
    fn binary_operation(&self, left: Formula, sign: &Pair<Rule>, right: Formula) -> Formula {
        if sign.as_rule() == Rule::comparison {
            let at = self.span(sign);
            let test = match sign.as_str() {
                "==" => ComparisonOperator::Equal,
                "!=" => ComparisonOperator::Unequal,
                "<=" => ComparisonOperator::Order(Ordering::is_le, at),
                ">=" => ComparisonOperator::Order(Ordering::is_ge, at),
                "<" => ComparisonOperator::Order(Ordering::is_lt, at),
                ">" => ComparisonOperator::Order(Ordering::is_gt, at),
                "in" => ComparisonOperator::In(at),
                _ => ComparisonOperator::NotIn(at),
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
            "**" => return Formula::Power(sides, self.span(sign)),
            "+" => Operator::Add,
            "*" => Operator::Multiply,
            "/" => Operator::Divide,
            "//" => Operator::FloorDivide,
            "%" => Operator::Modulo,
            _ => Operator::Subtract,
        };
        Formula::Arithmetic(sides, operator, self.span(sign))
    }

    /// Converts a name, or a function call such as `min(a, b)`.
    fn word(&self, pair: Pair<Rule>) -> Result<Formula, Problem> {
        let mut parts = pair.into_inner();
        let word = parts.next().expect("a word begins with its name");
        let (name, at) = (word.as_str(), self.span(&word));
        let Some(arguments) = parts.next() else {
            let truth = [("false", false), ("true", true)].into_iter().find(|truth| truth.0.eq_ignore_ascii_case(name));
            let found = self.names.find(name).or(truth.map(|truth| Formula::Constant(truth.1.into())));
            return found.ok_or_else(|| self.unknown_name(name, at));
        };
        let Some(&(_, function)) = FUNCTIONS.iter().find(|function| function.0 == name) else {
            return Err(Problem::new(
                at,
                format!("unknown function {}", quoted(name)),
                "the functions are min, max, abs, sign, sum, len and count; to multiply, write `*`",
            ));
        };
        let arguments = self.choices(arguments)?;
        let (takes, example) = match (function, &arguments[..]) {
            (Function::Min | Function::Max, [Formula::Constant(FormulaValue::Number(_))]) => {
                ("a list, or two numbers or more", "a, b")
            }
            (Function::Abs | Function::Sign, [_, _, ..]) => ("one number", "a"),
            (Function::Sum | Function::Len, [_, _, ..]) => ("one list", "[a, b]"),
            (Function::Count, [_] | [_, _, _, ..]) => ("a list and the value to count in it", "xs, x"),
            _ => return Ok(Formula::Call(function, arguments, at)),
        };
        Err(Problem::new(at, format!("`{name}` takes {takes}"), format!("write `{name}({example})`")))
    }

    fn unknown_name(&self, name: &str, at: Span) -> Problem {
        let help = match closest_match(name, self.names.all()) {
            Some(meant) => format!("did you mean `{meant}`?"),
            None if self.names.variables.is_empty() => {
                "write a finite number, such as 3 or 2.5, or a name from `parameters`".to_owned()
            }
            None => format!(
                "write a finite number, or use {}; a new word goes under `words`",
                crate::game::text::listed(self.names.all().map(quoted).collect::<Vec<_>>(), 8)
            ),
        };
        Problem::new(at, format!("unknown name: {} is not a number, a parameter or a variable", quoted(name)), help)
    }
}
