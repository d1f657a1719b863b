//! Runs the command that the user chose. `solve` and the short commands are here, and the others have their own files.
//!
//! The *explorer* is the interactive screen, which opens when no command is given.

use std::io::IsTerminal;
use std::num::NonZeroUsize;

use clap::CommandFactory;
use itertools::Itertools;

use super::arguments::{self, AppearanceArgs, Arguments, Command, OutputArgs, StepArgs};
use super::failure::Failure;
use super::input::load;
use super::output::{print, print_to_stderr};
use super::progress::with_progress;
use crate::cli::starters::StarterKind;
use crate::cli::{criteria, json, text};
use crate::explorer::host::Origin;
use crate::explorer::state::{OpenRequest, Settings};
use crate::export::write;
use crate::formats::catalogue::{self};
use crate::formats::common::Strictness;
use crate::formats::{Format, built_in, generate, parse};
use crate::game::Game;
use crate::game::text::printable;
use crate::solve::{Control, FoundRegrets, Options, Solution, Status};
use crate::terminal;

/// Runs the command in `arguments`, or opens the explorer if there is no command.
pub(super) fn run(arguments: Arguments) -> Result<(), Failure> {
    let Some(command) = arguments.command else {
        let opening = arguments.file.map_or(OpenRequest::Picker, |file| {
            OpenRequest::Game(crate::disk::origin_of(&file), arguments.reading.read_settings())
        });
        return explore(opening, Some(arguments.steps), arguments.look);
    };
    match command {
        Command::Solve(request) => solve(&request),
        Command::Evaluate(request) => evaluate::evaluate(&request),
        Command::Values(request) => values::values(&request),
        Command::Vary(request) => {
            let control = Control::new(request.size.max_size);
            vary::vary(&request, &load(&request.input, &control)?, &control)
        }
        Command::Learn { lesson, look } => explore(lesson.unwrap_or(OpenRequest::Lessons), None, look),
        Command::Practice(request) => match practice::prepare(&request)? {
            Some(practice) => explore(OpenRequest::Practice(practice), None, request.look),
            None => Ok(()),
        },
        Command::Explain(request) => explain::explain(&request),
        Command::Check(input) => check::check(&crate::disk::origin_of(&input.file), &input.reading.read_settings()),
        Command::Export(request) if request.step.list_steps => steps::list_steps(&request),
        Command::Export(request) => export::export_to(&request),
        Command::New { kind, file, force } => {
            let name = printable(&shlex::try_quote(&file.to_string_lossy()).unwrap_or_default());
            write_starter_file(kind, &OutputArgs { output: Some(file), force })?;
            print_to_stderr(&if matches!(kind, StarterKind::Lesson) {
                format!(
                    "Next, run `regret learn {name}` to take it; each save reloads it. `regret check {name}` lists its mistakes."
                )
            } else {
                format!(
                    "Next, run `regret {name}` to explore it; each save reloads it. `regret solve {name}` prints the answer."
                )
            });
            Ok(())
        }
        Command::Generate(request) => {
            let arena = generate(request.family, request.players, request.nodes, request.max_cost, request.seed)?;
            let format = request.format.or(request.output.format()).unwrap_or(Format::Yaml);
            request.output.write_text(&write(&Game::Arena(arena), format)?)
        }
        Command::List => {
            let line = |&(name, _): &(&str, _)| Some(format!("{name:<18} {}\n", built_in(name)?.info().description));
            print(catalogue::GAMES.iter().filter_map(line).join(""))
        }
        Command::Schema => print(include_str!("../../../assets/game.schema.json")),
        Command::Licences => print(include_str!("../../../assets/NOTICES.txt")),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "regret", &mut script);
            print(script)
        }
        Command::Man => print(man_page().map_err(|error| Failure::Input(error.to_string()))?),
    }
}

/// Runs the explorer in the terminal until the user quits. `opening` says what the explorer shows first.
fn explore(opening: OpenRequest, steps: Option<StepArgs>, look: AppearanceArgs) -> Result<(), Failure> {
    let no_terminal = |why: &str| {
        Failure::Usage(format!("the explorer needs a terminal{why}; use `regret solve FILE` to print the result"))
    };
    if !std::io::stdout().is_terminal() || std::env::var_os("TERM").is_some_and(|term| term == "dumb") {
        // A mistake in the game file is reported first, and the missing terminal only if the file is fine.
        if let OpenRequest::Game(origin @ Origin::File(_), read_settings) = &opening {
            crate::disk::read(origin, Strictness::Load, read_settings)?;
        }
        return Err(no_terminal(""));
    }
    let settings = Settings {
        ascii: look.ascii || terminal::capabilities::has_non_utf8_locale(),
        has_braille: terminal::capabilities::has_braille(),
        colours: terminal::capabilities::colours(),
        background: look.theme,
        method: steps.map(|steps| steps.engine.method()).unwrap_or_default(),
        max_size: steps.map_or(Control::DEFAULT_LIMIT, |steps| steps.size.max_size),
    };
    terminal::run(opening, settings).map_err(|error| match error {
        error @ terminal::Error::Keyboard(_) => Failure::Input(error.to_string()),
        terminal::Error::Game(error) => error.into(),
        terminal::Error::Terminal(error) => no_terminal(&format!(" ({error})")),
    })
}

/// Runs `regret solve`. If the solver reaches a limit such as `--max-size`, prints the results so far and then returns
/// an error.
fn solve(request: &arguments::SolveArgs) -> Result<(), Failure> {
    let options = Options {
        engine: request.engine,
        ranks: request.ranks.map(NonZeroUsize::get),
        max_size: request.size.max_size,
    };
    let control = Control::new(options.max_size);
    let game = load(&request.input, &control)?;
    let mut found = with_progress(&control, || FoundRegrets::new(&game, &options, &control));
    if !request.json {
        // The outcomes and the strategies can take much longer to compute than the regrets, so the regrets are printed
        // first.
        print(text::regrets(&game, &mut found, &request.hurwicz))?;
    }
    let (report, solution) = with_progress(&control, || {
        let mut solution = Solution::from_regrets(&game, found);
        control.begin_task("listing the strategies");
        let report = if request.json {
            json::report(
                &game,
                &solution,
                request.rules.unwrap_or(1000),
                criteria::fields(&solution.ranks, &request.hurwicz),
            )
        } else {
            text::survivors(&game, &mut solution, request.rules.unwrap_or(40))
        };
        (report, solution)
    });
    print(report)?;
    infinite_regret::explain(&game, solution.regrets().next().unwrap_or_default(), !request.json)?;
    let status = solution.status().clone();
    // The process is about to end, and the operating system will free the memory. Dropping a million node names one by
    // one would be slower.
    std::mem::forget((game, solution));
    if let Status::Stopped(limit) = status { Err(limit.into()) } else { Ok(()) }
}

/// Writes an example file for `regret new`. The extension of the output file decides the format.
fn write_starter_file(kind: StarterKind, output: &OutputArgs) -> Result<(), Failure> {
    match output.format().unwrap_or(Format::Yaml) {
        Format::Yaml => output.write_text(kind.text()),
        _ if matches!(kind, StarterKind::Lesson) => {
            Err(Failure::Usage("a lesson must be a YAML file; end the name in .yaml".to_owned()))
        }
        Format::Svg | Format::Tikz => {
            Err(Failure::Usage("a picture cannot be opened as a game: end the name in .yaml".to_owned()))
        }
        format => output.write_text(&write(&parse(kind.text(), "starter.yaml")?, format)?),
    }
}

/// Returns the man page. It is a single page, in which each command has its own heading and its own options.
fn man_page() -> std::io::Result<Vec<u8>> {
    let mut root = Arguments::command().disable_help_subcommand(true);
    root.build();
    let mut page = Vec::new();
    let man = clap_mangen::Man::new(root.clone());
    man.render_title(&mut page)?;
    man.render_name_section(&mut page)?;
    man.render_synopsis_section(&mut page)?;
    man.render_options_section(&mut page)?;
    for command in root.get_subcommands() {
        let (man, mut section) = (clap_mangen::Man::new(command.clone()), Vec::new());
        man.render_description_section(&mut section)?;
        man.render_synopsis_section(&mut section)?;
        man.render_options_section(&mut section)?;
        let heading = format!(".SH \"REGRET {}\"", command.get_name().to_uppercase());
        let section = String::from_utf8_lossy(&section).replace(".SH DESCRIPTION", &heading);
        page.extend(section.replace(".SH SYNOPSIS", ".PP").replace(".SH OPTIONS", ".PP").bytes());
    }
    man.render_extra_section(&mut page)?;
    Ok(page)
}

mod arena_class;
mod check;
mod evaluate;
mod explain;
mod export;
mod infinite_regret;
mod practice;
mod steps;
mod values;
mod variation_chart;
mod vary;
mod worksheet;
