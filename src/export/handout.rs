//! A whole worked solution as Markdown, in the explorer's own sentences.

use itertools::Itertools;

use super::markdown::{MOST, escape, game_table, page, table};
use crate::explain::answers::{PaperTable, compare, inspect};
use crate::explain::steps::{Mark, Pace, Phase, Run, StepId};
use crate::game::text::{counted, paragraph};
use crate::game::words::Words;
use crate::game::{Game, Player};
use crate::solve::{Control, Finish, Limit, Method, Optimism};

fn heading(game: &Game, mark: Mark) -> String {
    match (mark.player, mark.phase) {
        (_, Phase::End) => "## Result".to_owned(),
        (Some(player), phase) => format!("### {}: {}", escape(&game.about().player(player)), phase.name()),
        (None, phase) => format!("### All players: {}", phase.name()),
    }
}

/// The handout, and the limit that cut it short if one did.
pub(crate) fn handout(game: &Game, method: Method, pace: Pace, control: &Control) -> (String, Option<Limit>) {
    let mut run = Run::new(game, method, control);
    let last = run.reach(StepId::NEVER).unwrap_or_else(|_| run.frontier());
    let mut parts = vec![
        format!("# {}", escape(&game.about().title())),
        escape(format!("{} {}", game.about().preface(), run.sentence(StepId::FIRST)).trim_start()),
        game_table(game),
    ];
    if !game.about().source.is_empty() {
        parts.push(format!("Source: {}", escape(&paragraph(&game.about().source))));
    }
    parts.extend(if pace == Pace::Ideas { by_ideas(game, &mut run, last) } else { by_steps(game, &run, last) });
    let closing = match run.ranks.finish() {
        Some(Finish::Stopped(limit)) => Err(limit.clone()),
        _ => inspect(&mut run.ranks, usize::MAX, MOST)
            .and_then(|strategies| Ok([strategies, compare(&mut run.ranks, &Optimism::default())?])),
    };
    parts.extend(closing.iter().flatten().flat_map(page));
    (parts.join("\n\n") + "\n", closing.err())
}

fn by_ideas(game: &Game, run: &mut Run, last: StepId) -> Vec<String> {
    let (mut parts, mut items, mut step) = (Vec::new(), Vec::new(), StepId::FIRST);
    while step < last
        && let Ok(end) = run.reach_idea_after(step)
    {
        let (before, mark) = (run.mark(step), run.mark(end));
        parts.extend((mark.rank > before.rank).then(|| format!("## Rank {}", mark.rank)));
        items.push(format!("- {}", escape(&run.sentence_at(end, Pace::Ideas))));
        if mark.phase >= Phase::Regret {
            let whose = mark.player.map(|player| format!("### {}", escape(&game.about().player(player))));
            parts.extend([whose.unwrap_or_else(|| heading(game, mark)), std::mem::take(&mut items).join("\n")]);
            parts.extend(mark.player.and_then(|player| paper_table(run, mark.rank, player)));
        }
        step = end;
    }
    parts
}

fn paper_table(run: &Run, rank: usize, player: Player) -> Option<String> {
    const MOST_ROWS: usize = 16;
    let solver = &run.arena()?.ranks.solver;
    let paper =
        PaperTable::of(solver, rank, player).ok()?.filter(|paper| (1..=MOST_ROWS).contains(&paper.rows.len()))?;
    Some(table(
        &PaperTable::headings(Words(&solver.arena)),
        paper.rows.iter().map(|row| paper.cells(Words(&solver.arena), player, row).into()),
    ))
}

fn by_steps(game: &Game, run: &Run, last: StepId) -> Vec<String> {
    let mut parts = Vec::new();
    let ends = run.phases().iter().skip(2).map(|phase| phase.at).chain([last.next()]);
    for ((before, phase), end) in run.phases().iter().tuple_windows().zip(ends) {
        if phase.value.rank > before.value.rank {
            parts.push(format!("## Rank {}", phase.value.rank));
        }
        parts.push(heading(game, phase.value));
        let steps = (phase.at.index()..end.index()).map(StepId::new);
        let skipped = steps.len().checked_sub(MOST + 1).filter(|&skipped| skipped > 0);
        let mut items: Vec<String> =
            steps.take(if skipped.is_some() { MOST } else { MOST + 1 }).map(|step| run.sentence(step).into()).collect();
        if let Some(skipped) = skipped {
            items.extend([
                format!("… {} more, and then:", counted(skipped, "step")),
                run.sentence(end.previous()).into(),
            ]);
        }
        parts.push(items.iter().map(|item| format!("- {}", escape(item))).join("\n"));
    }
    parts
}
