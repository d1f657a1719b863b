//! Exact numbers as people write them: `3`, `3.0`, `.5`, `2e3`, `1/3`. None passes through a float.

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{Pow, Zero};

use super::problem::{Problem, Span, quoted};

const MOST_CHARACTERS: usize = 5000;
const HIGHEST_EXPONENT: u32 = 400;
/// In bits, about 1,000 digits, for denominators that many numbers multiply up to. Reducing a fraction takes time
/// that grows with the square of this.
pub(crate) const LONGEST_DENOMINATOR: u64 = 3400;

pub(crate) fn parse_number(text: &str, at: Span) -> Result<BigRational, Problem> {
    let text = text.trim();
    if let Ok(whole) = text.parse::<i64>() {
        return Ok(BigRational::from_integer(whole.into()));
    }
    if text.len() > MOST_CHARACTERS {
        return Err(Problem::new(
            at,
            format!("a number is over the limit of {MOST_CHARACTERS} characters"),
            "round it",
        ));
    }
    let value = match text.split_once('/') {
        None => decimal(text),
        Some((top, bottom)) => match (decimal(top.trim()), decimal(bottom.trim())) {
            (Ok(_), Ok(bottom)) if bottom.is_zero() => Err(Flaw::ZeroDenominator),
            (top, bottom) => top.and_then(|top| Ok(top / bottom?)),
        },
    };
    value.map_err(|flaw| flaw.explain(text, at))
}

/// For one number that stands for both players, where `5/7` might as well be a pair.
pub(crate) fn parse_shared_number(text: &str, at: Span) -> Result<BigRational, Problem> {
    let value = parse_number(text, at)?;
    match text.split_once('/').map(|(top, bottom)| (top.trim(), bottom.trim())) {
        None => Ok(value),
        Some((top, bottom)) => Err(Problem::new(
            at,
            format!("{} could be a pair or a fraction", quoted(text)),
            format!(
                "write [{top}, {bottom}] for the pair, or [\"{top}/{bottom}\", \"{top}/{bottom}\"] for the fraction"
            ),
        )),
    }
}

/// One number for both players, or two: `4`, `5 7`, `5, 7` or `[5, 7]`.
pub(crate) fn parse_pair(text: &str, at: Span) -> Result<[BigRational; 2], Problem> {
    let text = text.trim();
    let bracketed =
        [('[', ']'), ('(', ')')].into_iter().find_map(|(open, close)| text.strip_prefix(open)?.strip_suffix(close));
    if bracketed.is_none() && !text.contains(char::is_whitespace) {
        return parse_shared_number(text, at).map(|value| [value.clone(), value]);
    }
    let words = bracketed.unwrap_or(text).split(|character: char| character == ',' || character.is_whitespace());
    match words.filter(|word| !word.is_empty()).map(|word| word.trim_matches('"')).collect::<Vec<_>>()[..] {
        [first, second] if is_thousands(first, second) => Err(thousands(first, second, at)),
        [first, second] => Ok([parse_number(first, at)?, parse_number(second, at)?]),
        _ => Err(Problem::new(at, format!("{} is not one number or two", quoted(text)), "write 4 for both, or [5, 7]")),
    }
}

/// Nobody writes the second number of a pair as `000` or `050`, unless the first is padded too.
pub(crate) fn is_thousands(first: &str, second: &str) -> bool {
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let is_group = second.len() == 3 && second.starts_with('0') && is_digits(second);
    is_group && is_digits(first) && !first.starts_with('0') && (first.len() < 3 || second == "000")
}

pub(crate) fn thousands(first: &str, second: &str, at: Span) -> Problem {
    Problem::new(
        at,
        format!("{first} and {second} look like one number with a thousands separator"),
        format!("write {first}{second}, or for a pair leave out the zeros in front"),
    )
}

/// Makes `common` a multiple of the value's denominator.
pub(crate) fn include_denominator(common: &mut BigInt, value: &BigRational) {
    // Taking the remainder first keeps the search for a common factor as short as the denominator.
    let shared = value.denom().gcd(&(&*common % value.denom()));
    *common *= value.denom() / shared;
}

pub(crate) fn decimal_comma(whole: &str, part: &str, at: Span) -> Problem {
    Problem::new(
        at,
        format!("{} could hold a decimal comma, a thousands separator or a pair", quoted(&format!("{whole},{part}"))),
        format!("write {whole}.{part} for a decimal, [{whole}, {part}] for a pair, and thousands with no separator"),
    )
}

enum Flaw {
    NotANumber,
    Exponent,
    ZeroDenominator,
}

impl Flaw {
    fn explain(self, text: &str, at: Span) -> Problem {
        let word = quoted(text);
        match (self, text.split_once(',')) {
            (Self::NotANumber, Some((whole, part))) if decimal(whole).is_ok() && decimal(part.trim()).is_ok() => {
                decimal_comma(whole, part.trim(), at)
            }
            (Self::NotANumber, _) if text.is_empty() => Problem::new(at, "a number is missing", "write one, such as 0"),
            (Self::NotANumber, _) => {
                Problem::new(at, format!("{word} is not a number"), "write a finite number, such as 3 or 2.5")
            }
            (Self::Exponent, _) => Problem::new(
                at,
                format!("the exponent of {word} is past the limit of ±{HIGHEST_EXPONENT}"),
                "use another unit",
            ),
            (Self::ZeroDenominator, _) => Problem::new(at, format!("{word} divides by zero"), "change the denominator"),
        }
    }
}

fn decimal(text: &str) -> Result<BigRational, Flaw> {
    let (is_negative, unsigned) = match text.strip_prefix(['-', '−']) {
        Some(rest) => (true, rest),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    };
    let (mantissa, exponent) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
    let (whole, part) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = [whole, part].concat();
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let power = exponent.strip_prefix(['-', '+']).unwrap_or(exponent);
    if !is_digits(&digits) || !is_digits(power) {
        return Err(Flaw::NotANumber);
    }
    let power = power.parse::<u32>().ok().filter(|&power| power <= HIGHEST_EXPONENT).ok_or(Flaw::Exponent)?;
    let ten = BigInt::from(10);
    let (mut top, mut bottom) = (digits.parse::<BigInt>().map_err(|_| Flaw::NotANumber)?, Pow::pow(&ten, part.len()));
    *if exponent.starts_with('-') { &mut bottom } else { &mut top } *= ten.pow(power);
    Ok(BigRational::new(if is_negative { -top } else { top }, bottom))
}

/// A position only places a node in a picture, so it need not be exact.
pub(crate) fn coordinates(x: &str, y: &str) -> Option<crate::game::Coordinates> {
    const FURTHEST: f64 = 1e15;
    let read = |text: &str| {
        let fraction = || num_traits::ToPrimitive::to_f64(&parse_number(text, Span::default()).ok()?);
        text.trim().parse::<f64>().ok().or_else(fraction).filter(|number| number.abs() < FURTHEST)
    };
    Some([read(x)?, read(y)?])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_exact() {
        let cases =
            [("0.1", "1/10"), (".80", "4/5"), ("-2.5e1", "-25"), ("1E-2", "1/100"), ("+3.", "3"), ("2/6", "1/3")];
        for (text, expected) in cases {
            assert_eq!(parse_number(text, Span::default()).unwrap().to_string(), expected);
        }
    }

    #[test]
    fn mistakes_name_their_cause() {
        let cases =
            [("2,5", "decimal comma"), ("1/0", "zero"), ("1e999", "limit"), ("0x10", "not a number"), (".", "not a")];
        for (text, cause) in cases {
            assert!(parse_number(text, Span::default()).unwrap_err().cause.contains(cause), "{text}");
        }
    }
}
