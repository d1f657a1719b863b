//! The definition of the command line, from which the help, the completions and the man page all come.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueHint};

use crate::formats::catalogue::Starter;
use crate::formats::exercises::Difficulty;
use crate::formats::origin::Wishes;
use crate::formats::parameters::parse_sweep;
use crate::formats::{Family, Format};
use crate::game::Number;
use crate::solve::Engine;
use crate::solve::control::Control;

/// Watch iterated regret minimization being computed on a two-player game, one step at a time.
#[derive(Parser)]
#[command(name = "regret", version, args_conflicts_with_subcommands = true)]
#[command(
    after_help = "New here? Try `regret learn`, or `regret centipede`.\n\nExit status: 0 done, 1 bad input, 2 bad usage, 3 a limit was reached."
)]
pub(super) struct Arguments {
    #[command(subcommand)]
    pub command: Option<Command>,
    /// A game file or a built-in game to explore; without one, a picker opens
    #[arg(value_hint = ValueHint::FilePath)]
    pub file: Option<PathBuf>,
    #[command(flatten)]
    pub wishes: Wishes,
    #[command(flatten)]
    pub steps: Steps,
    #[command(flatten)]
    pub look: Look,
}

#[derive(Subcommand)]
pub(super) enum Command {
    /// Print the regrets of each rank, the outcomes and the strategies
    Solve(Solve),
    /// Solve for each value of a parameter; -o with .svg or .tex draws the chart
    Vary(Vary),
    /// Take the guided lessons
    Learn {
        /// The lesson to begin with
        #[arg(value_parser = clap::value_parser!(u8).range(1..=11))]
        lesson: Option<u8>,
        #[command(flatten)]
        look: Look,
    },
    /// Solve endless exercises of rising difficulty, or write a worksheet with its key
    Practice {
        /// The same seed gives the same exercises; without it, each run has new ones
        #[arg(long, value_name = "N")]
        seed: Option<u64>,
        /// The kind of exercise to begin with
        #[arg(long, value_enum, default_value_t = Difficulty::Matrix)]
        level: Difficulty,
        /// Write N exercises and their key as Markdown, and do not open the explorer
        #[arg(long, value_name = "N", num_args = 0..=1, default_missing_value = "8", value_parser = clap::value_parser!(u8).range(1..))]
        worksheet: Option<u8>,
        #[command(flatten)]
        output: Output,
        #[command(flatten)]
        look: Look,
    },
    /// Write the whole worked solution as Markdown
    Explain {
        /// Write every single step, not one sentence for each idea
        #[arg(long)]
        every_step: bool,
        #[command(flatten)]
        input: GameFile,
        #[command(flatten)]
        steps: Steps,
        #[command(flatten)]
        output: Output,
    },
    /// List a file's mistakes and likely slips, and say what kind of game it is
    Check(GameFile),
    /// Write a picture of the arena, a rank or the product, or the game in another format
    Export(ExportRequest),
    /// Write a commented game file to start from
    New {
        /// How the file gives its game
        #[arg(long, value_enum, default_value_t = Starter::Arena)]
        kind: Starter,
        /// The file to create, such as mine.yaml
        #[arg(value_hint = ValueHint::FilePath)]
        file: PathBuf,
        /// Replace the file if it exists
        #[arg(long)]
        force: bool,
    },
    /// Write a seeded arena of any size
    Generate(Generate),
    /// List the built-in games
    List,
    /// Print the JSON Schema of game files, for editors
    Schema,
    /// Print a completion script for a shell
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
    /// Print the man page
    Man,
}

#[derive(Args)]
pub(super) struct GameFile {
    /// A YAML, JSON, DOT, .efg or .nfg file, or a table of payoffs; a built-in game's name; or - for standard input
    #[arg(value_hint = ValueHint::FilePath)]
    pub file: PathBuf,
    #[command(flatten)]
    pub wishes: Wishes,
}

#[derive(Args)]
pub(super) struct Vary {
    #[command(flatten)]
    pub input: GameFile,
    /// A parameter and its values, as in penalty=2..49, or share=0..1:0.25 with a step
    #[arg(value_name = "NAME=FROM..TO", value_parser = parse_sweep)]
    pub range: (String, Vec<Number>),
    /// Print one JSON object, for scripts
    #[arg(long)]
    pub json: bool,
    /// Print CSV, for a spreadsheet
    #[arg(long, conflicts_with = "json")]
    pub csv: bool,
    #[command(flatten)]
    pub output: Output,
    #[command(flatten)]
    pub size: Size,
}

#[derive(Args)]
pub(super) struct Output {
    /// Write to this file, not to standard output
    #[arg(short, long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub output: Option<PathBuf>,
    /// Replace the file if it exists
    #[arg(long, requires = "output")]
    pub force: bool,
}

#[derive(Args, Clone, Copy)]
pub(super) struct Size {
    /// The most nodes and moves that the graphs built for an arena may hold together
    #[arg(long, value_name = "N", default_value_t = Control::DEFAULT_LIMIT)]
    pub max_size: usize,
}

#[derive(Args, Clone, Copy)]
pub(super) struct Steps {
    /// Whose steps to show; the paper's give way to the direct engine's where the product is large
    #[arg(long, value_enum, default_value_t = Engine::Paper)]
    pub engine: Engine,
    #[command(flatten)]
    pub size: Size,
}

#[derive(Args, Clone, Copy)]
pub(super) struct Look {
    /// Draw with ASCII characters only
    #[arg(long)]
    pub ascii: bool,
}

#[derive(Args)]
pub(super) struct Solve {
    #[command(flatten)]
    pub input: GameFile,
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
    #[command(flatten)]
    pub size: Size,
}

#[derive(Args)]
pub(super) struct ExportRequest {
    #[command(flatten)]
    pub input: GameFile,
    /// The format; without it, the output file's extension decides
    #[arg(short, long, value_enum, visible_alias = "to")]
    pub format: Option<Format>,
    /// Mark what survives rank N, or the stable rank if that comes first, and add values; with --product, the rank whose product is drawn
    #[arg(long, value_name = "N")]
    pub rank: Option<usize>,
    /// Draw the best-alternative product of this player (1, 2 or a name), not the arena
    #[arg(long, value_name = "PLAYER")]
    pub product: Option<String>,
    /// Draw the whole view, which fits a game of any size on one page
    #[arg(long)]
    pub whole: bool,
    #[command(flatten)]
    pub output: Output,
    #[command(flatten)]
    pub size: Size,
}

#[derive(Args)]
pub(super) struct Generate {
    /// The kind of arena
    #[arg(value_enum)]
    pub family: Family,
    /// About how many nodes
    #[arg(long, value_name = "N", default_value_t = 20)]
    pub nodes: usize,
    /// Costs are uniform from 1 to M
    #[arg(long, value_name = "M", default_value_t = 9)]
    pub max_cost: u64,
    /// The same seed gives the same arena
    #[arg(long, default_value_t = 1)]
    pub seed: u64,
    /// The format; without it, the output file's extension decides, or else YAML
    #[arg(short, long, value_enum)]
    pub format: Option<Format>,
    #[command(flatten)]
    pub output: Output,
}
