//! The Values pane as a rank on paper: each move with its worst play, what that passes up, and the difference.

use ratatui::layout::{Constraint, Layout, Rect};

use super::context::PaneContext;
use crate::explain::lesson::Pane;
use crate::explain::table::PaperTable;
use crate::explain::words::Words;
use crate::game::text::shorten;
use crate::tui::frame::{Frame, Target, cells, indented, row, window};
use crate::tui::theme::Ink;

/// What the table needs with its borders and ordinary names.
pub(super) const WIDTH: u16 = 54;

pub(super) fn render(frame: &mut Frame, context: PaneContext, area: Rect) {
    let explorer = context.explorer;
    let Some(run) = explorer.run.arena() else { return };
    let (words, rank, player) = (Words(run.arena), explorer.mark().rank.max(1), explorer.player());
    let me = words.player(player);
    let inside =
        frame.border(area, &format!("Values · {} · rank {rank}", shorten(&me, 12)), context.has_focus(Pane::Values));
    let is_known =
        explorer.study().is_some_and(|study| study.regret().is_some()) || run.is_on_demand(explorer.shown_step());
    let table = is_known.then(|| {
        explorer.drawings.tables.get((rank, player), || PaperTable::of(&run.ranks.solver, rank, player).ok().flatten())
    });
    let table = match table.as_deref() {
        Some(Some(table)) if !table.rows.is_empty() => table,
        other => {
            let reason = match other {
                None => format!("The table is filled in once {me}'s regret is known. T shows the work on the way."),
                Some(None) => "This rank has too many plays for a table. T shows the values.".to_owned(),
                Some(Some(_)) => format!("{me} has no choice to make."),
            };
            return frame.paragraphs(inside, &[reason], Ink::Faint);
        }
    };
    let focus = explorer.selection().focus;
    let is_selected = |history: &[_]| {
        history
            .last()
            .zip(focus)
            .is_some_and(|(&mv, focus)| focus.mv.map_or(run.arena.ends(mv).0 == focus.node, |chosen| chosen == mv))
    };
    let selected = table.rows.iter().position(|row| is_selected(&row.history));
    let anchor = selected.or_else(|| table.rows.iter().position(|row| !table.is_kept(row)));
    let shown = window(anchor.unwrap_or(0), table.rows.len(), usize::from(inside.height).saturating_sub(1));
    let texts: Vec<[String; 5]> = std::iter::once(PaperTable::HEADINGS.map(String::from))
        .chain(table.rows[shown.clone()].iter().map(|row| table.cells(words, player, row)))
        .collect();
    let widths = (0..5).map(|column| cells(texts.iter().map(|texts| frame.width(&texts[column])).max().unwrap_or(0)));
    let constraints = widths
        .enumerate()
        .map(|(column, width)| if column == 0 { Constraint::Max(width + 2) } else { Constraint::Length(width) });
    let columns = Layout::horizontal(constraints).spacing(2).split(indented(inside, 1));
    for (index, texts) in texts.iter().enumerate() {
        let entry = index.checked_sub(1).map(|offset| &table.rows[shown.start + offset]);
        let ink = entry.map_or(Ink::Faint, |entry| if table.is_kept(entry) { Ink::Plain } else { Ink::Bad });
        frame.write(
            row(columns[0], index),
            &texts[0],
            frame.theme.selected(ink, entry.is_some_and(|entry| is_selected(&entry.history))),
        );
        for (text, &column) in texts.iter().zip(&*columns).skip(1) {
            frame.ink_right(row(column, index), text, ink);
        }
        if let Some(&mv) = entry.and_then(|entry| entry.history.last()) {
            frame.clickable(row(inside, index), Target::Move(mv));
        }
    }
    frame.more_beyond(inside, [false, false, shown.start > 0, shown.end < table.rows.len()]);
    let rest = if table.is_whole { "" } else { "later moves are left out" };
    frame.footnotes(
        inside,
        &[format!("✓ kept: regret at most {}", words.regret(table.regret)), "✗ deleted".to_owned(), rest.to_owned()],
    );
}
