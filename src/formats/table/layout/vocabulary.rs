//! Word lists that help to guess what the name of a row or column in a table means. Most of the words are English.
//!
//! The table describes a game. A name in it can be:
//!
//! - a choice of the player, such as `Plan B`;
//! - a state, which is something that may happen, such as `Recession`;
//! - a label, which is a title for all the choices or all the states, such as `Alternative` or `Weather`;
//! - the name of a row of probabilities;
//! - the name of a summary, which is a row or column that the user calculated, such as `Total`.
//!
//! A name is only evidence, so callers also check the numbers where they can.

/// Words that are used as a label for the choices.
const CHOICE_LABELS: &str = "choice option alternative action act decision strategy strategies policy policies plan design \
    project order supply investment candidate solution site name id index no nr";
/// Words that are used as a label for the states.
const STATE_LABELS: &str = "state scenario event outcome demand weather future condition economy nature sow world case \
    climate seed escenario estado cenário scénario état szenario zustand umweltzustand";
/// Periods of time, which are also used as a label for the states.
///
/// They are not in `STATE_LABELS`, because `likely_side` treats a word of that list as a sign of a state. But a name
/// such as `5 years` may be a choice.
const PERIOD_LABELS: &str = "year season";
/// Words that are common in the name of a state, and rare in the name of a choice.
const STATE_WORDS: &str = "boom bust recession depression slump growth inflation stagnation bull bear rain rainy sun sunny \
    cloudy snow storm flood drought dry wet calm favorable unfavorable favourable unfavourable optimistic pessimistic";
/// Words that are common in the name of a state, but can also name a choice, such as a `High` price.
const LEVEL_WORDS: &str =
    "low medium mid moderate high weak fair strong good average poor bad up flat down stable normal";

/// Words that can name a statistic, but are also ordinary names. A state may be called `Average` or `Best case`.
const COMMON_STATISTICS: &str = "average best worst all optimist optimistic pessimist pessimistic conservative security \
    equally wald savage perfect ideal";
/// Words that usually name a statistic.
const STATISTICS: &str = "total subtotal sum mean avg min max minimum maximum minima maxima lowest highest margin \
    summe suma somme totale mittelwert durchschnitt promedio moyenne mínimo máximo minimo massimo итого 合计 合計";
/// Words for a result that the user calculated, but that this program often cannot check from the table's numbers.
///
/// Such a word does not prove that its row or column is a summary, because a state could be called `Expected`.
const ESTIMATES: &str = "expected expectation exp ev median range rank score weighted variance std stdev deviation \
    erwartungswert esperado espérance atteso vme";
/// The names of decision rules and their results. They appear only in calculations that the user added to the table.
const CRITERIA: &str = "emv eol evpi evwpi hurwicz laplace maximin maximax minimax minimin realism alpha α";
/// Words that can appear in the name of a summary without changing its meaning, such as `row` in `Row minimum`.
const FILLERS: &str = "row column col of the per by in grand overall case value monetary payoff cost profit return loss \
    utility outcome result criterion regret opportunity standard dev choice decision alternative option valor valore";
/// The beginnings of the word "probability" in several languages.
const PROBABILITY_STEMS: &str = "probab wahrscheinlich prawdopodob sannolik olasılık peluang вероятн 概率 確率 확률";
const WEIGHTS: &str = "weight frequency frequencies freq likelihood prob";
/// Words that sometimes mean a probability.
const POSSIBLE_PROBABILITIES: &str = "p pr pi prior posterior chance odds belief";

/// Splits a name into lower-case words. It splits at every character that is not a letter. It also splits where a
/// capital follows a lower-case letter, so `MaxRegret` becomes `max` and `regret`.
fn words(name: &str) -> Vec<String> {
    let (mut words, mut previous) = (Vec::<String>::new(), ' ');
    for character in name.chars() {
        let begins_word = !previous.is_alphabetic() || (previous.is_lowercase() && character.is_uppercase());
        match words.last_mut() {
            _ if !character.is_alphabetic() => {}
            Some(word) if !begins_word => word.extend(character.to_lowercase()),
            _ => words.push(character.to_lowercase().collect()),
        }
        previous = character;
    }
    words
}

/// Returns whether `list` contains `word`. A final `s` on `word` is optional. The words in `list` are separated by
/// spaces.
fn is_in(list: &str, word: &str) -> bool {
    let singular = word.strip_suffix('s').unwrap_or(word);
    // Most words are not in the list. A substring search rejects them much faster than splitting the list would.
    list.contains(singular) && list.split_ascii_whitespace().any(|known| known == word || known == singular)
}

/// Returns whether any word of `name` is in `list`.
fn mentions(name: &str, list: &str) -> bool {
    words(name).iter().any(|word| is_in(list, word))
}

/// What the rows or the columns of a table list: the player's choices, or the states that may happen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum TableSide {
    Choices,
    States,
}

/// Returns the side of the table that a label describes. For example, `Alternative` describes the choices, and `State
/// of nature` describes the states.
///
/// Returns `None` for a text that is not a label, such as `Plan B`.
///
/// The top left cell of a table can hold two labels, as in `Plan \ Demand`. Only the first label is used, which
/// describes the rows.
pub(super) fn labelled_side(text: &str) -> Option<TableSide> {
    let label = text.split(['\\', '/', '(']).next().unwrap_or_default();
    let words = words(label);
    let is_known = |word: &String| {
        [CHOICE_LABELS, STATE_LABELS, PERIOD_LABELS, "of the size level quantity qty market economic"]
            .iter()
            .any(|list| is_in(list, word))
    };
    if label.contains(char::is_numeric) || !words.iter().all(is_known) {
        None
    } else if mentions(label, STATE_LABELS) || mentions(label, PERIOD_LABELS) {
        Some(TableSide::States)
    } else {
        (mentions(label, CHOICE_LABELS) || label.trim() == "#").then_some(TableSide::Choices)
    }
}

/// Returns whether a text is a label, such as `Plan`. The name of one choice or state, such as `Plan B`, is not a
/// label.
pub(super) fn is_label(text: &str) -> bool {
    labelled_side(text).is_some() || text.contains('\\') || text.starts_with("Unnamed:")
}

/// Returns whether a row or column with this name probably holds extra information instead of payoffs.
///
/// For example, a row called `Demand` among the choices gives the demand in each state. A column called `Cost` among
/// the states gives the cost of each choice.
pub(super) fn describes_other_side(name: &str, side: TableSide) -> bool {
    let facts = match side {
        TableSide::Choices => "demand number of days count",
        TableSide::States => "investment cost price capacity size quantity order",
    };
    let words = words(name.split('(').next().unwrap_or_default());
    !name.contains(char::is_numeric) && !words.is_empty() && words.iter().all(|word| is_in(facts, word))
}

/// Returns whether `test` is true for more than half of the names. Only the first 50 names are tested.
pub(super) fn is_true_for_most<'n>(names: impl Iterator<Item = &'n str> + Clone, test: impl Fn(&str) -> bool) -> bool {
    let sample = names.take(50);
    2 * sample.clone().filter(|name| test(name)).count() > sample.count()
}

/// Guesses whether a name is a choice (such as `Plan B`) or a state (such as `Recession`).
pub(super) fn likely_side(name: &str) -> Option<TableSide> {
    match (mentions(name, STATE_LABELS) || mentions(name, STATE_WORDS), mentions(name, CHOICE_LABELS)) {
        (true, false) => Some(TableSide::States),
        (false, true) => Some(TableSide::Choices),
        _ => None,
    }
}

/// Recognises the short names that textbooks use. For example, `d1` ("decision 1") is a choice, and `s1` is a state.
pub(super) fn side_of_symbol(name: &str) -> Option<TableSide> {
    let letter = name.trim_end_matches(char::is_numeric);
    match letter.to_lowercase().trim_end_matches('_') {
        _ if letter == name => None,
        "a" | "d" => Some(TableSide::Choices),
        "s" | "n" | "e" | "θ" | "ω" => Some(TableSide::States),
        _ => None,
    }
}

/// Returns whether a name could be the name of a state. A name such as `High` counts, although it could also be a
/// choice.
pub(super) fn could_be_state(name: &str) -> bool {
    likely_side(name) == Some(TableSide::States) || mentions(name, LEVEL_WORDS)
}

/// Returns whether two names differ only in a final number or letter, such as `S1` and `S2`, or `Plan A` and `Plan B`.
pub(super) fn are_of_one_series(first: &str, second: &str) -> bool {
    fn stem(name: &str) -> Option<&str> {
        let before_number = Some(name.trim_end_matches(char::is_numeric)).filter(|stem| stem.len() < name.len());
        let before_letter = || name.rsplit_once(' ').filter(|(_, last)| last.len() == 1).map(|(stem, _)| stem);
        before_number.or_else(before_letter).filter(|stem| !stem.is_empty())
    }
    let are_letters = [first, second].iter().all(|name| name.len() == 1 && name.starts_with(char::is_alphabetic));
    let are_neighbours = are_letters && first.as_bytes()[0] + 1 == second.as_bytes()[0];
    are_neighbours || stem(first).is_some_and(|stem_of_first| Some(stem_of_first) == stem(second))
}

/// How strongly a name suggests that its row or column was calculated from the others. Later variants are stronger.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum SummaryName {
    /// A name such as `Best case` or `Max power`. The row is a summary only if its numbers match a calculation from the
    /// other rows.
    Possible,
    /// A name such as `Total`. The row is a summary if its numbers match a calculation from the other rows. If they do
    /// not match, the user gets a warning.
    Statistic,
    /// A name such as `Expected value`. The row is a summary if it comes after the rows of the game, whatever its
    /// numbers are.
    Estimate,
    /// The name of a decision rule, such as `Maximin` or `EMV` (expected monetary value). The row is a summary in any
    /// position.
    Criterion,
}

/// Returns how strongly a name suggests a summary, or `None` if it does not.
///
/// `side` says whether the name appears among the choices or among the states.
pub(super) fn summary_name(name: &str, side: TableSide) -> Option<SummaryName> {
    let words = words(name.split('(').next().unwrap_or_default());
    let has = |list: &str| words.iter().any(|word| is_in(list, word));
    let lists = [COMMON_STATISTICS, STATISTICS, ESTIMATES, CRITERIA, FILLERS];
    let has_no_other_word = words.iter().all(|word| lists.iter().any(|list| is_in(list, word)));
    let has_regret = mentions(name, "regret") || (has("opportunity") && has("loss cost"));
    let is_expectation = name.starts_with("E(") || name.starts_with("E[");
    // Users usually calculate one result for each choice, and put these results in an extra column beside the states.
    // So a word such as `EV` is strong evidence among the states. It is weaker among the choices, because a choice may
    // really be called `EV` or `No regret`.
    let is_among_states = side == TableSide::States;
    let is_criterion = |word: &str| is_in(CRITERIA, word) && !is_in("alpha α", word);
    // The function `words` splits `EVwPI` into `evw` and `pi`. So also test all the words joined together.
    let has_criterion =
        words.iter().any(|word| is_criterion(word)) || (words.len() > 1 && is_criterion(&words.concat()));
    let is_hurwicz_weight = is_among_states && has("alpha α") && name.contains('=');
    if has_criterion || is_expectation || (has_regret && (is_among_states || has_no_other_word)) {
        Some(SummaryName::Criterion)
    } else if has(ESTIMATES) && (has_no_other_word || (has("expected") && !has("as than") && !could_be_state(name))) {
        Some(if is_among_states && !has("case") { SummaryName::Estimate } else { SummaryName::Statistic })
    } else if (has(STATISTICS) && has_no_other_word) || is_hurwicz_weight {
        Some(SummaryName::Statistic)
    } else {
        (lists[..4].iter().any(|list| has(list)) || has("decision choice") && has_no_other_word)
            .then_some(SummaryName::Possible)
    }
}

/// The kinds of name that a row or column with the probabilities of the states can have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum ProbabilityName {
    /// A name such as `Probability`.
    Probability,
    /// A name such as `Weight` or `Frequency`. The numbers do not have to add up to 1.
    Weight,
    /// A name such as `P`, which counts only if the numbers add up to 1.
    Possible,
}

/// Returns which kind of `ProbabilityName` a name is. Returns `None` if the name does not suggest probabilities.
pub(super) fn probability_name(name: &str) -> Option<ProbabilityName> {
    let words = words(name);
    let is_probability = |word: &String| PROBABILITY_STEMS.split(' ').any(|stem| word.starts_with(stem));
    let is_filler = |word: &String| {
        word.len() == 1 || [FILLERS, STATE_LABELS, POSSIBLE_PROBABILITIES].iter().any(|list| is_in(list, word))
    };
    let consists_of = |is_key: &dyn Fn(&String) -> bool| {
        words.iter().any(is_key) && words.iter().all(|word| is_key(word) || is_filler(word))
    };
    if consists_of(&is_probability) {
        Some(ProbabilityName::Probability)
    } else if consists_of(&|word| is_in(WEIGHTS, word)) && !name.contains(char::is_numeric) {
        Some(ProbabilityName::Weight)
    } else {
        let is_possible = words.iter().any(is_probability)
            || mentions(name, WEIGHTS)
            || mentions(name, POSSIBLE_PROBABILITIES)
            || name == "%";
        is_possible.then_some(ProbabilityName::Possible)
    }
}

/// Returns whether the name alone is enough to show that its row or column holds probabilities or weights.
pub(super) fn names_probabilities(name: &str) -> bool {
    probability_name(name).is_some_and(|kind| kind != ProbabilityName::Possible)
}

/// Returns whether a text seems to be part of the user's own calculations, such as the title `Regret table`.
pub(super) fn is_about_calculations(text: &str) -> bool {
    summary_name(text, TableSide::States).is_some_and(|kind| kind >= SummaryName::Statistic)
        || names_probabilities(text)
}

/// Returns whether a row with this name may be a summary, or may hold probabilities.
pub(super) fn may_be_summary(name: &str) -> bool {
    summary_name(name, TableSide::Choices).is_some() || probability_name(name).is_some()
}
