//! Defines the commands and flags with clap. The help, the shell completions and the man page are generated from this
//! file.
//!
//! clap prints the doc comments of commands, flags and flag values as the text of `--help`. A struct that only groups
//! some flags has a `//` comment instead, so that clap does not print it as the description of a command.
//!
//! The *explorer* is the program's interactive screen. It shows how the solver works, one step at a time.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::builder::{PathBufValueParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueHint};

use super::starters::StarterKind;
use crate::explain::answers::parameter_text::{parse_parameter_range, parse_setting};
use crate::explain::steps::StepId;
use crate::explorer::state::OpenRequest;
use crate::explorer::theme::Background;
use crate::formats::common::{LayoutSwitch, OptionSyntax, ReadSettings, Span, TableOptions, parse_number};
use crate::formats::{Family, Format};
use crate::game::{Number, Opponent};
use crate::handouts::documents::Markup;
use crate::solve::{Control, Engine, Method, Optimism};
use crate::teach::{LESSON_COUNT, Level, Pane, ParameterRange};

/// Watch iterated regret minimization being computed on a game, one step at a time.
#[derive(Parser)]
#[command(name = "regret", version, args_conflicts_with_subcommands = true)]
#[command(
    after_help = "New here? Try `regret learn`, or `regret centipede`.\n\nExit status: 0 done, 1 bad input, 2 bad usage, 3 a limit was reached."
)]
pub(super) struct Arguments {
    #[command(subcommand)]
    pub command: Option<Command>,
    /// A game file or a built-in game to explore; without one, you choose from a list
    #[arg(value_hint = ValueHint::FilePath)]
    pub file: Option<PathBuf>,
    #[command(flatten)]
    pub reading: ReadArgs,
    #[command(flatten)]
    pub steps: StepArgs,
    #[command(flatten)]
    pub look: AppearanceArgs,
}

#[derive(Subcommand)]
pub(super) enum Command {
    /// Print the regrets of each rank, the outcomes and the strategies
    Solve(SolveArgs),
    /// Test a strategy, and compare it with the least-regret, the safest and the hopeful strategy
    Evaluate(EvaluateArgs),
    /// Print a player's values: each node's best and worst case, the product's minmax values, or a matrix's regrets
    Values(ValuesArgs),
    /// Solve the game once for each value of a parameter. Use -o FILE.svg or FILE.tex to draw a chart
    Vary(VaryArgs),
    /// Take the guided lessons
    Learn {
        /// The number of the lesson to begin with, or the file of a lesson of your own
        #[arg(value_name = "N|FILE", value_hint = ValueHint::FilePath, value_parser = PathBufValueParser::new().try_map(parse_lesson))]
        lesson: Option<OpenRequest>,
        #[command(flatten)]
        look: AppearanceArgs,
    },
    /// Do exercises on generated games or on your own, or write worksheets with their answers
    Practice(PracticeArgs),
    /// Write the worked solution as notes or as slides, in Markdown, HTML or LaTeX
    Explain(ExplainArgs),
    /// Check a game or a lesson for errors and likely mistakes, and say what kind it is
    Check(GameFileArgs),
    /// Save a picture of the game, or convert the game to another format
    Export(ExportArgs),
    /// Create an example game or lesson, with comments, that you can edit
    New {
        /// The kind of file to write: one of the ways to describe a game, or a lesson
        #[arg(long, value_enum, default_value_t = StarterKind::Arena)]
        kind: StarterKind,
        /// The file to create, such as mine.yaml
        #[arg(value_hint = ValueHint::FilePath)]
        file: PathBuf,
        /// Replace the file if it exists
        #[arg(long)]
        force: bool,
    },
    /// Create a random game graph of any size; the same seed gives the same game
    Generate(GenerateArgs),
    /// List the built-in games
    List,
    /// Print the JSON Schema of game files, for editors
    Schema,
    /// Print a script that lets a shell's Tab key complete the commands
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
    /// Print the man page
    Man,
    /// Print the licence of this program, and the notices of the software in it
    #[command(alias = "licenses")]
    Licences,
}

/// Parses the argument of `regret learn`, which is a lesson's number (counted from 1) or the path of a lesson file.
fn parse_lesson(word: PathBuf) -> Result<OpenRequest, String> {
    match word.to_str().and_then(|word| word.parse().ok()) {
        Some(number @ 1..=LESSON_COUNT) => Ok(OpenRequest::Lesson(number - 1)),
        Some(_) => Err(format!("the lessons are numbered 1 to {LESSON_COUNT}")),
        None if !word.exists() => Err("there is no such file; `regret new --kind lesson FILE` starts one".to_owned()),
        None => Ok(OpenRequest::OwnLesson(word)),
    }
}

// The game that a command works on, with the flags that say how to read it.
#[derive(Args)]
pub(super) struct GameFileArgs {
    /// A YAML, JSON, DOT, .efg or .nfg file, or a table of payoffs; a built-in game's name; or - for standard input
    #[arg(value_hint = ValueHint::FilePath)]
    pub file: PathBuf,
    #[command(flatten)]
    pub reading: ReadArgs,
}

// The flags that change how a game file is read.
#[derive(Args, Clone)]
pub(super) struct ReadArgs {
    /// Give one of the game's parameters another value, as in penalty=5; may be repeated
    #[arg(long, value_name = "NAME=VALUE", value_parser = parse_setting, requires = "file")]
    set: Vec<(String, Number)>,
    /// Read a table's numbers as costs, not as payoffs
    #[arg(long, requires = "file")]
    costs: bool,
    /// The kind of opponent, when the file is a table
    #[arg(long, value_enum, requires = "file")]
    opponent: Option<Opponent>,
    /// The choices are the table's columns, not its rows
    #[arg(long, value_enum, value_name = "yes|no", hide_possible_values = true, requires = "file")]
    #[arg(num_args = 0..=1, require_equals = true, default_missing_value = "yes")]
    transpose: Option<YesOrNo>,
    /// Whether the table's first row holds the names of its columns
    #[arg(long, value_enum, value_name = "yes|no", hide_possible_values = true, requires = "file")]
    header: Option<YesOrNo>,
    /// Whether the table's first column holds the names of its rows
    #[arg(long, value_enum, value_name = "yes|no", hide_possible_values = true, requires = "file")]
    row_names: Option<YesOrNo>,
    /// Whether a table's rows and columns that look like totals or probabilities are set apart from the game
    #[arg(long, value_enum, value_name = "yes|no", hide_possible_values = true, requires = "file")]
    summaries: Option<YesOrNo>,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum YesOrNo {
    Yes,
    No,
}

impl ReadArgs {
    /// Converts the flags to the settings that the file readers take.
    pub fn read_settings(&self) -> ReadSettings {
        let layout = LayoutSwitch::ALL.map(|switch| match switch {
            LayoutSwitch::Header => self.header,
            LayoutSwitch::RowNames => self.row_names,
            LayoutSwitch::Transpose => self.transpose,
            LayoutSwitch::Summaries => self.summaries,
        });
        let layout = layout.map(|answer| answer.map(|answer| answer == YesOrNo::Yes));
        let table = TableOptions { as_costs: self.costs, opponent: self.opponent, layout, syntax: OptionSyntax::Flag };
        ReadSettings { parameters: self.set.clone(), table }
    }
}

#[derive(Args)]
pub(super) struct PracticeArgs {
    /// Set the exercises on this game file or built-in game, and not on generated games
    #[arg(long = "game", value_name = "FILE", value_hint = ValueHint::FilePath, conflicts_with_all = ["level", "only"])]
    pub file: Option<PathBuf>,
    /// Let each student's seed draw a parameter of that game from a range, as in penalty=2..9; may be repeated
    #[arg(long, value_name = "NAME=FROM..TO", value_parser = ParameterRange::parse, requires = "file")]
    pub draw: Vec<ParameterRange>,
    /// The same seed gives the same exercises; without it, each run has new ones
    #[arg(long, value_name = "N")]
    pub seed: Option<u64>,
    /// The kind of exercise to begin with
    #[arg(long, value_enum, default_value_t = Level::Matrix)]
    pub level: Level,
    /// Write N exercises and their key for paper, and do not open the explorer [default: 8, or 1 with --game]
    #[arg(long, value_name = "N", num_args = 0..=1, value_parser = clap::value_parser!(u8).range(1..))]
    #[expect(clippy::option_option, reason = "this is how clap says that a flag's value may be left out")]
    pub worksheet: Option<Option<u8>>,
    #[command(flatten)]
    pub paper: WorksheetArgs,
    #[command(flatten)]
    pub output: OutputArgs,
    #[command(flatten)]
    pub reading: ReadArgs,
    #[command(flatten)]
    pub look: AppearanceArgs,
}

// The flags of `regret practice` that apply only together with `--worksheet`.
#[derive(Args)]
pub(super) struct WorksheetArgs {
    /// Write the answer key to this separate file; the sheet then does not show its seed
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath, requires = "worksheet")]
    pub key: Option<PathBuf>,
    /// Ask only for regrets, deletions and outcomes, without the guiding steps
    #[arg(long, requires = "worksheet")]
    pub exam: bool,
    /// Write N sheets that have different numbers. With --game, --draw says which numbers may differ
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1000), requires = "worksheet")]
    pub students: Option<u16>,
    /// Keep every exercise at --level
    #[arg(long, requires = "worksheet")]
    pub only: bool,
    /// The format; without it, the file's extension decides: .md, .html or .tex
    #[arg(short, long, value_enum, requires = "worksheet")]
    pub format: Option<Markup>,
}

#[derive(Args)]
pub(super) struct ExplainArgs {
    #[command(flatten)]
    pub input: GameFileArgs,
    /// Write slides with one idea on each, as HTML or as LaTeX for Beamer
    #[arg(long)]
    pub slides: bool,
    /// Write every single step, instead of one summary for each idea
    #[arg(long)]
    pub every_step: bool,
    /// The format; without it, the file's extension decides: .md, .html or .tex
    #[arg(short, long, value_enum)]
    pub format: Option<Markup>,
    #[command(flatten)]
    pub steps: StepArgs,
    #[command(flatten)]
    pub output: OutputArgs,
}

#[derive(Args)]
pub(super) struct VaryArgs {
    #[command(flatten)]
    pub input: GameFileArgs,
    /// A parameter and its values, as in penalty=2..49, or share=0..1:0.25 with a step
    #[arg(value_name = "NAME=FROM..TO", value_parser = parse_parameter_range)]
    pub range: (String, Vec<Number>),
    #[command(flatten)]
    pub form: ResultFormatArgs,
    #[command(flatten)]
    pub output: OutputArgs,
    #[command(flatten)]
    pub size: SizeLimitArgs,
}

// The flags that say where a result is written. Their methods are in `output.rs` and `documents.rs`.
#[derive(Args)]
pub(super) struct OutputArgs {
    /// Write to this file, not to standard output
    #[arg(short, long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub output: Option<PathBuf>,
    /// Replace the file if it exists
    #[arg(long, requires = "output")]
    pub force: bool,
}

#[derive(Args, Clone, Copy)]
pub(super) struct SizeLimitArgs {
    /// A limit on the total number of nodes and moves that the solver may build
    #[arg(long, value_name = "N", default_value_t = Control::DEFAULT_LIMIT)]
    pub max_size: usize,
}

// The solving methods that `--engine` accepts in the explorer, and in the commands that show the solver's steps.
#[derive(clap::ValueEnum, Clone, Copy)]
pub(super) enum StepEngine {
    /// Build the product and find its values from low to high, as `regret learn` teaches
    Growing,
    /// The research paper's method: build the product, and find the regret by binary search
    Paper,
    /// Work backward on the game's own graph, without building the product
    Direct,
}

impl StepEngine {
    pub fn method(self) -> Method {
        match self {
            Self::Growing => Method::Growing,
            Self::Paper => Method::PaperIfSmall,
            Self::Direct => Method::Direct,
        }
    }
}

// The flags that control the solver in the explorer, and in the commands that show the solver's steps.
#[derive(Args, Clone, Copy)]
pub(super) struct StepArgs {
    /// Which method to show step by step. Large games always use `direct`
    #[arg(long, value_enum, default_value_t = StepEngine::Growing)]
    pub engine: StepEngine,
    #[command(flatten)]
    pub size: SizeLimitArgs,
}

// The flags that say how the explorer is drawn.
#[derive(Args, Clone, Copy)]
pub(super) struct AppearanceArgs {
    /// Draw with ASCII characters only
    #[arg(long)]
    pub ascii: bool,
    /// Use colours for a dark or a light background; without this, the terminal is asked
    #[arg(long, value_enum)]
    pub theme: Option<Background>,
}

#[derive(Args)]
pub(super) struct SolveArgs {
    #[command(flatten)]
    pub input: GameFileArgs,
    /// Print one JSON object, for scripts
    #[arg(long)]
    pub json: bool,
    /// Stop after rank N; 1 is plain regret
    #[arg(long, value_name = "N")]
    pub ranks: Option<NonZeroUsize>,
    /// How to compute each rank; both give the same result
    #[arg(long, value_enum, default_value_t)]
    pub engine: Engine,
    /// List each strategy at N nodes at most [default: 40, or 1000 with --json]
    #[arg(long, value_name = "N")]
    pub rules: Option<usize>,
    /// For a decision against nature, the weight from 0 to 1 that the Hurwicz criterion gives to the best case
    #[arg(long, value_name = "WEIGHT", default_value = "0.5", value_parser = parse_optimism)]
    pub hurwicz: Optimism,
    #[command(flatten)]
    pub size: SizeLimitArgs,
}

/// Parses the value of `--hurwicz`, which is a weight from 0 to 1.
fn parse_optimism(text: &str) -> Result<Optimism, &'static str> {
    parse_number(text, Span::default()).ok().and_then(Optimism::new).ok_or("write a number from 0 to 1, such as 0.7")
}

#[derive(Args)]
pub(super) struct EvaluateArgs {
    #[command(flatten)]
    pub input: GameFileArgs,
    /// A YAML or JSON file with your strategy, such as `{player: Ann, moves: {A: go, C: stop}}`; - is standard input
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub strategy: Option<PathBuf>,
    /// The player whose strategies are compared, as a number or a name [default: the strategy's player, or 1]
    #[arg(long, value_name = "PLAYER")]
    pub player: Option<String>,
    /// Check the first N ranks. Without this, all are checked, except on an arena so large that it would take long
    #[arg(long, value_name = "N")]
    pub ranks: Option<NonZeroUsize>,
    #[command(flatten)]
    pub form: ResultFormatArgs,
    #[command(flatten)]
    pub output: OutputArgs,
    #[command(flatten)]
    pub size: SizeLimitArgs,
}

#[derive(Args)]
pub(super) struct ValuesArgs {
    #[command(flatten)]
    pub input: GameFileArgs,
    /// The player whose values are printed, as a number or a name [default: 1]
    #[arg(long, value_name = "PLAYER")]
    pub player: Option<String>,
    /// Print the nodes of the player's product with their minmax values, not the nodes of the arena
    #[arg(long)]
    pub product: bool,
    /// Print the values of rank N, which count only the strategies that survive the ranks before it
    #[arg(long, value_name = "N", default_value = "1")]
    pub rank: NonZeroUsize,
    #[command(flatten)]
    pub form: ResultFormatArgs,
    #[command(flatten)]
    pub output: OutputArgs,
    #[command(flatten)]
    pub size: SizeLimitArgs,
}

// The flags that choose the format of a table of results.
#[derive(Args)]
pub(super) struct ResultFormatArgs {
    /// Print one JSON object, for scripts
    #[arg(long)]
    pub json: bool,
    /// Print CSV, for a spreadsheet
    #[arg(long, conflicts_with = "json")]
    pub csv: bool,
}

#[derive(Args)]
pub(super) struct ExportArgs {
    #[command(flatten)]
    pub input: GameFileArgs,
    /// The format; without it, the output file's extension decides
    #[arg(short, long, value_enum, visible_alias = "to")]
    pub format: Option<Format>,
    /// Mark what survives rank N (or the stable rank, if it is earlier) and add values. With --product, draw the product of rank N
    #[arg(long, value_name = "N")]
    pub rank: Option<usize>,
    /// Draw the best-alternative product of this player (1, 2 or a name), not the arena
    #[arg(long, value_name = "PLAYER")]
    pub product: Option<String>,
    /// Draw the whole view, which fits a game of any size on one page
    #[arg(long)]
    pub whole: bool,
    /// Draw a map as a graph, not as tiles
    #[arg(long, conflicts_with_all = ["whole", "product"])]
    pub graph: bool,
    /// Mark a strategy on the picture: least-regret, safest, hopeful, or a strategy file. With YAML or JSON as the format, write the strategy's file
    #[arg(long, value_name = "NAME|FILE", value_hint = ValueHint::FilePath, conflicts_with = "product")]
    pub strategy: Option<PathBuf>,
    /// The player whose strategy is meant, as a number or a name [default: the strategy's player, or 1]
    #[arg(long, value_name = "PLAYER", requires = "strategy")]
    pub player: Option<String>,
    /// Leave out the costs of each player whose costs are all 0
    #[arg(long)]
    pub hide_zero_costs: bool,
    #[command(flatten)]
    pub step: StepPictureArgs,
    #[command(flatten)]
    pub output: OutputArgs,
    #[command(flatten)]
    pub size: SizeLimitArgs,
}

// The flags of `regret export` that draw one step of the solver, or list all steps.
#[derive(Args)]
#[command(group(
    clap::ArgGroup::new("of_steps")
        .args(["step", "list_steps"])
        .conflicts_with_all(["rank", "product", "whole", "graph", "strategy", "player", "hide_zero_costs"])
))]
pub(super) struct StepPictureArgs {
    /// Draw the game as the explorer shows it at step N, or at the last step, in a .svg or .tex file
    #[arg(long, value_name = "N|last", value_parser = parse_step)]
    pub step: Option<WantedStep>,
    /// Print the number and the text of each step, and draw nothing
    #[arg(long, conflicts_with = "format")]
    pub list_steps: bool,
    /// The panes to draw at that step, such as arena,product [default: the pane that the step's text is about]
    #[arg(long, value_enum, value_delimiter = ',', requires = "step")]
    pub pane: Vec<Pane>,
    /// Leave the step's text out of the picture
    #[arg(long, requires = "step")]
    pub no_text: bool,
    /// Explain or list single steps, instead of whole ideas
    #[arg(long, requires = "of_steps")]
    pub every_step: bool,
    /// The method whose steps are counted, as in the explorer [default: growing]
    #[arg(long, value_enum, requires = "of_steps")]
    pub engine: Option<StepEngine>,
}

/// The value of `--step`.
#[derive(Clone, Copy)]
pub(super) enum WantedStep {
    Numbered(StepId),
    Last,
}

fn parse_step(text: &str) -> Result<WantedStep, &'static str> {
    if text == "last" {
        return Ok(WantedStep::Last);
    }
    let number = text.parse().map_err(|_| "write a whole number from 0, or `last`; --list-steps shows the numbers")?;
    Ok(WantedStep::Numbered(StepId::FIRST.after(number)))
}

#[derive(Args)]
pub(super) struct GenerateArgs {
    /// The kind of arena
    #[arg(value_enum)]
    pub family: Family,
    /// How many players, from 1 to 8
    #[arg(long, value_name = "N", default_value_t = 2)]
    pub players: usize,
    /// About how many nodes
    #[arg(long, value_name = "N", default_value_t = 20)]
    pub nodes: usize,
    /// Draw each cost uniformly at random from 1 to M
    #[arg(long, value_name = "M", default_value_t = 9)]
    pub max_cost: u64,
    /// The same seed gives the same arena
    #[arg(long, default_value_t = 1)]
    pub seed: u64,
    /// The format; without it, the output file's extension decides, or else YAML
    #[arg(short, long, value_enum)]
    pub format: Option<Format>,
    #[command(flatten)]
    pub output: OutputArgs,
}
