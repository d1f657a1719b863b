//! Puts an `Evaluation` into words, for the `evaluate` command and the explorer.
//!
//! An evaluation compares the user's strategy with standard strategies, such as the least-regret strategy and the
//! safest strategy. This module writes a table with one row for each strategy, and an explanation of each row.
//!
//! Terms:
//!
//! - A player's *regret* is what the player pays, minus what the best choices would have cost.
//! - A *rank* is one round of the solver. It finds each player's regret, and then deletes the strategies with a higher
//!   regret. What is not deleted *survives*.

use itertools::Itertools;

use crate::explain::prose::text_table::aligned;
use crate::explain::prose::{Page, Sentence, StrategyDrawing, describe, summary};
use crate::game::display::{ArenaWords, format_number};
use crate::game::text::{counted, listed, shorten, with_commas};
use crate::game::{Arena, Game, Line, Matrix, MoveId, Player};
use crate::solve::{AnyStrategy, Ending, EvaluatedStrategy, Evaluation, RankRegret, RegretCause, Status, StrategyKind};

/// The table shortens the name of a player or a strategy to this many terminal columns.
const LONGEST_NAME: usize = 14;

/// An evaluation together with its game. The game supplies the names of the players and the moves.
#[derive(Clone, Copy)]
pub(crate) struct EvaluationText<'a> {
    pub game: &'a Game,
    pub evaluation: &'a Evaluation,
    /// The name of the user's strategy in the table.
    pub given_name: &'a str,
}

impl<'a> EvaluationText<'a> {
    fn player(self) -> String {
        self.game.info().player_name(self.evaluation.player)
    }

    pub fn row_name(self, kind: StrategyKind) -> &'a str {
        match kind {
            StrategyKind::Given => self.given_name,
            StrategyKind::LeastRegret => "least regret",
            other => other.name(),
        }
    }

    /// Returns the table as lines of text: first the headings, and then one line for each strategy.
    ///
    /// The function `spell` can rewrite the text of each cell. It runs before the columns are aligned.
    pub fn table(self, spell: impl Fn(&str) -> String) -> Vec<String> {
        let first = format!("{}'s strategy", shorten(&self.player(), LONGEST_NAME));
        self.table_with_headings([&first, "best case", "worst case", "regret", "deleted at"], 3, spell)
    }

    /// Returns the same table with shorter headings and narrower gaps.
    pub fn narrow_table(self, spell: impl Fn(&str) -> String) -> Vec<String> {
        self.table_with_headings(["strategy", "best", "worst", "regret", "deleted"], 2, spell)
    }

    fn table_with_headings(self, headings: [&str; 5], gap: usize, spell: impl Fn(&str) -> String) -> Vec<String> {
        let headings = headings.map(&spell).to_vec();
        let cells = |row: &EvaluatedStrategy| {
            let name = match self.matrix_choice(row) {
                Some(choice) => format!("{} (“{}”)", self.row_name(row.kind), shorten(&choice, LONGEST_NAME)),
                None => self.row_name(row.kind).to_owned(),
            };
            let deleted_at = match (row.deleted_at, &self.evaluation.status) {
                (Some(rank), _) => format!("rank {rank}"),
                (None, Status::Stable) => "never".to_owned(),
                (None, _) => "unknown".to_owned(),
            };
            [name, format_number(&row.best), format_number(&row.worst), format_number(&row.regret), deleted_at]
                .map(|cell| spell(&cell))
                .to_vec()
        };
        aligned(&std::iter::once(headings).chain(self.evaluation.strategies.iter().map(cells)).collect_vec(), 1..4, gap)
    }

    /// Returns the name of the strategy in `row` if the game is a matrix.
    fn matrix_choice(self, row: &EvaluatedStrategy) -> Option<String> {
        match (self.game, &row.strategy) {
            (Game::Matrix(matrix), &AnyStrategy::Matrix { player, index }) => {
                Some(matrix.line_name(player, Line(index)))
            }
            _ => None,
        }
    }

    /// Returns a sentence that defines a standard strategy. Returns `None` for the user's strategy.
    pub fn definition(self, kind: StrategyKind) -> Option<&'static str> {
        match (kind, self.game) {
            (StrategyKind::Given, _) => None,
            (StrategyKind::LeastRegret, _) => Some("This strategy has the lowest regret at each rank."),
            (StrategyKind::Safest, _) => Some("No other strategy has a better worst case than this one."),
            (StrategyKind::Hopeful, Game::Arena(_)) => {
                Some("This strategy always aims for the best case, whatever the risk.")
            }
            (StrategyKind::Hopeful, Game::Matrix(_)) => {
                Some("This strategy aims for the best case, whatever the risk.")
            }
        }
    }

    /// Returns short paragraphs on what a strategy does, where its regret arises, and why it is deleted.
    pub fn explanation(self, row: &EvaluatedStrategy) -> Vec<String> {
        let mut paragraphs = Vec::new();
        if let Game::Arena(arena) = self.game {
            let (choices, are_listed) = self.choices_in(arena, row);
            paragraphs.push(std::iter::once(choices).chain(self.difference(arena, row, are_listed)).join(" "));
        }
        paragraphs.push(format!("Its regret is {}. {}", format_number(&row.regret), self.cause(&row.first_rank)));
        if row.deleted_at == Some(1) {
            let least = format_number(&row.first_rank.least);
            paragraphs
                .push(format!("Rank 1 deletes it, because the least-regret strategy has a regret of only {least}."));
        }
        if let Some(later @ RankRegret { rank, regret, least, .. }) = &row.later_deletion {
            paragraphs.push(format!(
                "Rank {rank} deletes it. If {} uses only strategies that survive rank {}, this strategy has a regret of {}, but another one has only {}. {}",
                self.game.info().opponents_name(self.evaluation.player),
                rank - 1,
                format_number(regret),
                format_number(least),
                self.cause(later)
            ));
        }
        paragraphs
    }

    /// Returns a sentence that says what a strategy chooses.
    pub fn choices(self, row: &EvaluatedStrategy) -> String {
        match self.game {
            Game::Arena(arena) => self.choices_in(arena, row).0,
            Game::Matrix(_) => format!("It chooses {}.", self.matrix_choice(row).unwrap_or_default()),
        }
    }

    /// Returns a sentence about a strategy's choices in a game on a graph, and whether that sentence lists every
    /// choice.
    fn choices_in(self, arena: &Arena, row: &EvaluatedStrategy) -> (String, bool) {
        const MAX_LISTED: usize = 4;
        let (words, graph) = (ArenaWords(arena), &arena.graph);
        let own = row
            .moves
            .iter()
            .copied()
            .filter(|&mv| graph.has_choice(graph.tail(mv), self.evaluation.player))
            .collect_vec();
        let varying = own.iter().tuple_windows().find(|&(&first, &second)| graph.tail(first) == graph.tail(second));
        let are_listed = varying.is_none() && own.len() <= MAX_LISTED;
        let sentence = match varying {
            _ if own.is_empty() => format!("{} never has a choice to make.", self.player()),
            Some((&first, &second)) => format!(
                "At {} its choice depends on the earlier moves: it chooses either {} or {}.",
                words.named(graph.tail(first)),
                words.choice(first),
                words.choice(second)
            ),
            None if !are_listed => {
                format!(
                    "{} has a choice at {} of the nodes that this strategy can reach.",
                    self.player(),
                    with_commas(own.len())
                )
            }
            None => format!("It chooses {}.", Sentence::listed(own.iter().map(|&mv| words.mv(mv)), MAX_LISTED)),
        };
        (sentence, are_listed)
    }

    /// Says where a strategy differs from the least-regret strategy. Returns `None` for the least-regret strategy
    /// itself.
    fn difference(self, arena: &Arena, row: &EvaluatedStrategy, are_choices_listed: bool) -> Option<String> {
        let least_regret =
            self.evaluation.strategy(StrategyKind::LeastRegret).filter(|least| least.kind != row.kind)?;
        let (words, differing) = (ArenaWords(arena), self.evaluation.differing_moves(arena, row));
        let Some(&first) = differing.first() else {
            return Some("The least-regret strategy makes the same moves.".to_owned());
        };
        let instead = self.evaluation.move_instead(arena, row, first)?;
        let is_sometimes = least_regret.moves_at(arena, arena.ends(first).0).len() > 1;
        let chooses = if is_sometimes { "sometimes chooses" } else { "chooses" };
        let (own, usual) = (words.mv(first), words.choice(instead));
        Some(match differing.iter().map(|&mv| arena.ends(mv).0).dedup().count() {
            1 if are_choices_listed => format!("The least-regret strategy {chooses} {} instead.", words.mv(instead)),
            1 => format!(
                "It differs from the least-regret strategy at one node. It chooses {own}, but the least-regret strategy {chooses} {usual}."
            ),
            nodes => format!(
                "It differs from the least-regret strategy at {}. For example, it chooses {own}, but the least-regret strategy {chooses} {usual}.",
                counted(nodes, "node")
            ),
        })
    }

    /// Describes where a regret occurs: a path through a graph game, or a cell of a matrix.
    fn cause(self, found: &RankRegret) -> String {
        let player = self.evaluation.player;
        let no_better = || "No other strategy would ever have done better.".to_owned();
        match (&found.cause, self.game) {
            (RegretCause::Play(Some(witness)), _) if witness.ending == Ending::Target && witness.better.is_none() => {
                no_better()
            }
            (RegretCause::Play(Some(witness)), Game::Arena(arena)) => {
                summary(ArenaWords(arena), found.rank, player, witness).into()
            }
            (RegretCause::Cell { better: None, .. }, _) => no_better(),
            (RegretCause::Cell { worst, better: Some(better) }, Game::Matrix(matrix)) => {
                cell_in_words(matrix, player, [worst, better])
            }
            _ => "It makes a move that is deleted.".to_owned(),
        }
    }

    /// Returns a page that shows where a strategy's regret occurs.
    ///
    /// The page is normally about rank 1. If a later rank deletes the strategy, the page is about that later rank.
    pub fn regret_page(self, row: &EvaluatedStrategy) -> Page {
        let found = row.later_deletion.as_ref().unwrap_or(&row.first_rank);
        let mut page = Page::titled(format!(
            "Why this strategy has a regret of {} at rank {}",
            format_number(&found.regret),
            found.rank
        ));
        page.ignores_deletions = found.rank == 1;
        match (self.game, found.witness()) {
            (Game::Arena(arena), Some(witness)) if witness.better.is_some() || witness.ending != Ending::Target => {
                describe(&mut page, ArenaWords(arena), found.rank, self.evaluation.player, witness);
            }
            _ => page.say(self.cause(found)),
        }
        if let (Game::Matrix(matrix), RegretCause::Cell { worst, .. }) = (self.game, &found.cause) {
            page.cell = Some(matrix.cell_of(|whose| Line(worst[whose.index()])));
        }
        page
    }

    /// Returns a warning that later ranks were not checked and could still delete a strategy. Returns `None` if all
    /// ranks were checked.
    pub fn unchecked_ranks(self) -> Option<String> {
        let reason = match self.evaluation.status {
            Status::Stable => return None,
            Status::CutShort => "",
            Status::Stopped(_) => ", because a limit was reached",
        };
        Some(format!(
            "The strategies marked “unknown” survive rank {}. Later ranks were not checked{reason}, and may delete them.",
            self.evaluation.ranks
        ))
    }
}

impl StrategyDrawing {
    /// Collects the nodes and moves to highlight for the strategy in `row`.
    pub fn of(game: &Game, evaluation: &Evaluation, row: &EvaluatedStrategy) -> Self {
        let (player, reachable) = (evaluation.player, row.moves.clone());
        let (usual, differing, nodes) = match game {
            Game::Arena(arena) => {
                let differing = evaluation.differing_moves(arena, row);
                let is_usual =
                    |&mv: &MoveId| arena.owner_of_move(mv) == player && differing.binary_search(&mv).is_err();
                let nodes =
                    reachable.iter().map(|&mv| arena.ends(mv).1).chain([arena.start()]).sorted_unstable().dedup();
                (reachable.iter().copied().filter(is_usual).collect(), differing, nodes.collect())
            }
            Game::Matrix(_) => Default::default(),
        };
        let line = if let AnyStrategy::Matrix { index, .. } = row.strategy { Some(Line(index)) } else { None };
        Self { player, kind: row.kind, reachable, nodes, usual, differing, line }
    }
}

/// Describes two cells: the cell where a regret occurs, and the cell that would have been better. A cell is given as a
/// list with one strategy index for each player.
fn cell_in_words(matrix: &Matrix, player: Player, cells: [&[usize]; 2]) -> String {
    let [worst, better] = cells.map(|indices| matrix.cell_of(|whose| Line(indices[whose.index()])));
    let choice = |whose| {
        let (name, line) = (matrix.info.player_name(whose), matrix.line_name(whose, matrix.line_at(worst, whose)));
        format!("{name} chooses “{line}”")
    };
    let [got, could] = [worst, better].map(|cell| format_number(&matrix.numbers(cell)[player]));
    format!(
        "This regret occurs when {}. There {} {} {got}, but could have {} {could} by choosing “{}”.",
        listed(matrix.players().iter().map(choice), Player::MAX),
        matrix.info.player_name(player),
        matrix.sense.verb(),
        matrix.sense.past_verb(),
        matrix.line_name(player, matrix.line_at(better, player))
    )
}
