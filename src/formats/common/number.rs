//! Parses numbers such as `3`, `3.0`, `.5`, `2e3` and `1/3`, and lists with one number for each player.
//!
//! The parsers of all the game file formats use this module. Costs and payoffs are parsed exactly, without floating
//! point.

use crate::game::{Exact, Operator, PerPlayer, Players};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Pow;

use super::problem::{Problem, Span, quoted};

const MAX_CHARACTERS: usize = 5000;
const MAX_EXPONENT: u32 = 400;
/// The largest size of a big number, in bits. This is about 1,000 decimal digits.
///
/// The limit applies to the results of formulas, and to the common denominator of the fractions in a file. It is needed
/// because the time to reduce a fraction grows with the square of its length.
pub(crate) const MAX_NUMBER_BITS: u64 = 3400;
pub(crate) const NUMBER_OR_PAIR_HELP: &str = "write one number for both players, such as 4, or a pair such as [5, 7]";

/// Parses a whole number, a decimal or a fraction. `at` is the place of `text` in the file, for error messages.
pub(crate) fn parse_number(text: &str, at: Span) -> Result<Exact, Problem> {
    let text = text.trim();
    if let Ok(whole) = text.parse::<i64>() {
        return Ok(Exact::Whole(whole));
    }
    if text.len() > MAX_CHARACTERS {
        return Err(Problem::new(
            at,
            format!("this number is longer than the limit of {MAX_CHARACTERS} characters"),
            "write it with fewer digits",
        ));
    }
    let value = match text.split_once('/') {
        None => parse_decimal(text),
        Some((top, bottom)) => match (parse_decimal(top.trim()), parse_decimal(bottom.trim())) {
            (Ok(_), Ok(bottom)) if bottom.is_zero() => Err(NumberError::ZeroDenominator),
            (top, bottom) => top.and_then(|top| Ok(&top / &bottom?)),
        },
    };
    value.map_err(|flaw| flaw.into_problem(text, at))
}

/// Parses a number in a two-player game, where the file gives one number for both players.
///
/// A fraction such as `5/7` is an error here, because the user may have meant 5 for one player and 7 for the other.
fn parse_shared_number(text: &str, at: Span) -> Result<Exact, Problem> {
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

/// Parses one number for all the players (`4`), or one number for each player (`5 7`, `5, 7` or `[5, 7]`).
pub(crate) fn parse_per_player(text: &str, at: Span, players: Players) -> Result<PerPlayer<Exact>, Problem> {
    let text = text.trim();
    let bracketed =
        [('[', ']'), ('(', ')')].into_iter().find_map(|(open, close)| text.strip_prefix(open)?.strip_suffix(close));
    if bracketed.is_none() && !text.contains(char::is_whitespace) {
        return shared_parser(players)(text, at).map(|value| players.each(|_| value.clone()));
    }
    let words = bracketed.unwrap_or(text).split(|character: char| character == ',' || character.is_whitespace());
    let words: Vec<&str> = words.filter(|word| !word.is_empty()).map(|word| word.trim_matches('"')).collect();
    match words[..] {
        [first, second] if looks_like_thousands(first, second) => Err(thousands_separator_error(first, second, at)),
        _ if words.len() == players.count() => players.try_each(|player| parse_number(words[player.index()], at)),
        _ if players == Players::TWO => Err(Problem::new(
            at,
            format!("{} is neither one number nor a pair of numbers", quoted(text)),
            NUMBER_OR_PAIR_HELP,
        )),
        _ => Err(Problem::new(
            at,
            format!("{} is neither one number nor a list with one number for each player", quoted(text)),
            format!("write one number for all the players, such as 4, or a list such as {}", example_list(players)),
        )),
    }
}

/// Returns an example for a message, such as `[5, 7]`, with one number for each player.
pub(crate) fn example_list(players: Players) -> String {
    format!("{:?}", &[5, 7, 2, 4, 1, 3, 6, 8][..players.count()])
}

/// Returns the parser to use where the file gives one number for all the players.
///
/// In a two-player game this parser rejects fractions, because `5/7` could mean 5 for one player and 7 for the other.
pub(crate) fn shared_parser(players: Players) -> fn(&str, Span) -> Result<Exact, Problem> {
    if players == Players::TWO { parse_shared_number } else { parse_number }
}

/// Returns whether two neighbouring numbers are probably one number with a thousands separator, as in `1,000`.
///
/// The evidence is a leading zero in `second`: nobody would write the pair 1 and 50 as `1,050`.
///
/// But a user may add zeros to give both numbers the same length. So `007,050` and `100,050` count as pairs. `100,000`
/// still counts as one number.
pub(crate) fn looks_like_thousands(first: &str, second: &str) -> bool {
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let is_group = second.len() == 3 && second.starts_with('0') && is_digits(second);
    is_group && is_digits(first) && !first.starts_with('0') && (first.len() < 3 || second == "000")
}

/// Returns the error for a pair that looks like one number with a thousands separator.
pub(crate) fn thousands_separator_error(first: &str, second: &str, at: Span) -> Problem {
    Problem::new(
        at,
        format!("{first} and {second} look like one number with a thousands separator"),
        format!("write {first}{second} for one number; for a pair, remove the leading zeros"),
    )
}

/// Replaces `common` by the least common multiple of itself and the denominator of `value`.
pub(crate) fn include_denominator(common: &mut Exact, value: &Exact) {
    if !common.combined_small(Operator::Multiply, value).is_some_and(|product| product.is_integer()) {
        // `gcd(d, n)` equals `gcd(d, n % d)`, where `d` is the denominator of `value` and `n` is `common`. The second
        // form is faster, because `n` may be much longer than `d`.
        let shared = value.denom().gcd(&(common.numer() % value.denom()));
        *common = Exact::new((common.numer() * value.denom() / shared).into());
    }
}

/// Returns the error for a text such as `2,5`, in which the comma has several possible meanings.
pub(crate) fn decimal_comma_error(whole: &str, part: &str, at: Span) -> Problem {
    Problem::new(
        at,
        format!("{} could hold a decimal comma, a thousands separator or a pair", quoted(&format!("{whole},{part}"))),
        format!("write {whole}.{part} for a decimal, [{whole}, {part}] for a pair, and thousands with no separator"),
    )
}

/// The reason why a text could not be parsed as a number.
enum NumberError {
    NotANumber,
    Exponent,
    ZeroDenominator,
}

impl NumberError {
    fn into_problem(self, text: &str, at: Span) -> Problem {
        let word = quoted(text);
        match (self, text.split_once(',')) {
            (Self::NotANumber, Some((whole, part)))
                if parse_decimal(whole).is_ok() && parse_decimal(part.trim()).is_ok() =>
            {
                decimal_comma_error(whole, part.trim(), at)
            }
            (Self::NotANumber, _) if text.is_empty() => Problem::new(at, "a number is missing", "write one, such as 0"),
            (Self::NotANumber, _) => {
                Problem::new(at, format!("{word} is not a number"), "write a finite number, such as 3 or 2.5")
            }
            (Self::Exponent, _) => Problem::new(
                at,
                format!("the exponent of {word} is past the limit of ±{MAX_EXPONENT}"),
                "use a smaller exponent",
            ),
            (Self::ZeroDenominator, _) => Problem::new(at, format!("{word} divides by zero"), "change the denominator"),
        }
    }
}

/// Parses a decimal with an optional sign and an optional exponent, such as `-2.5e3`.
fn parse_decimal(text: &str) -> Result<Exact, NumberError> {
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
        return Err(NumberError::NotANumber);
    }
    let power = power.parse::<u32>().ok().filter(|&power| power <= MAX_EXPONENT).ok_or(NumberError::Exponent)?;
    let ten = BigInt::from(10);
    let (mut top, mut bottom) =
        (digits.parse::<BigInt>().map_err(|_| NumberError::NotANumber)?, Pow::pow(&ten, part.len()));
    *if exponent.starts_with('-') { &mut bottom } else { &mut top } *= ten.pow(power);
    Ok(Exact::ratio(if is_negative { -top } else { top }, bottom))
}

/// Parses the position at which a node is drawn. Returns `None` if a coordinate is invalid or too large.
///
/// Positions do not affect the game, so floating point is precise enough.
pub(crate) fn parse_coordinates(x: &str, y: &str) -> Option<crate::game::Coordinates> {
    const MAX_COORDINATE: f64 = 1e15;
    let read = |text: &str| {
        let fraction = || parse_number(text, Span::default()).ok()?.to_f64();
        text.trim().parse::<f64>().ok().or_else(fraction).filter(|number| number.abs() < MAX_COORDINATE)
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
