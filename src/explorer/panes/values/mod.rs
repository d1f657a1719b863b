//! The Values pane: a row for each node, filled in as the solver learns.

use itertools::Itertools;
use ratatui::layout::Rect;

use super::context::PaneContext;
use crate::explain::steps::{ProductAtStep, StudyAtStep};
use crate::explorer::frame::{Frame, Target, cells, indented, row, rows_in_view};
use crate::explorer::open::{Rows, selected_row, value_rows};
use crate::explorer::theme::{Ink, lit};
use crate::game::text::{grouped, node_label, shorten};
use crate::game::words::{Words, bracketed};
use crate::game::{Cost, NodeId};
use crate::teach::Pane;

const UNKNOWN: &str = "·";

/// `K=1` or `r=1`: the bound being tried.
pub(super) fn bound(study: StudyAtStep) -> Option<String> {
    let bound = study.attempt().map(|attempt| attempt.bound).or_else(|| study.product()?.current_bound());
    let bound = bound.filter(|&bound| bound != Cost::AMPLE)?;
    Some(format!("{}={}", if study.sweep().is_some() { 'r' } else { 'K' }, study.words.regret(bound)))
}

pub(super) fn render(frame: &mut Frame, context: PaneContext, area: Rect) {
    let explorer = context.explorer;
    let Some(run) = explorer.run.arena() else { return };
    // A rank on demand has no value at most nodes, so the arena's own stay on show.
    let step = explorer.shown_step();
    let of_first_rank = run.is_on_demand(step).then(|| run.study(1, explorer.player(), step)).flatten();
    let (words, study, rows) = (Words(run.arena), explorer.study().or(of_first_rank), value_rows(explorer));
    let rank = if explorer.study().is_none() { " · rank 1" } else { "" };
    let title = study
        .map_or_else(|| "Values".to_owned(), |study| format!("Values · {}{rank}", words.player(study.view.player)));
    let inside = frame.border(area, &title, context.has_focus(Pane::Values));
    let selected = explorer.selection().focus.and_then(|focus| selected_row(explorer, focus));
    let mentioned = mentioned_rows(context, rows, study);
    // The Product pane begins with the first mentions, so the last come first here. Together the panes show the most.
    let wanted = selected.into_iter().chain(mentioned.iter().copied().rev()).unique().collect_vec();
    let shown = rows_in_view(&wanted, rows.len(), usize::from(inside.height).saturating_sub(1));

    let has_layers = explorer.has_layers();
    let head: &[&str] = match (rows, study) {
        (Rows::Product(..), _) if has_layers => &["node", "best total", "value", "layer"],
        (Rows::Product(..), _) => &["node", "best total", "value"],
        (_, None) => &["node", "best case", "value"],
        (_, Some(study)) if study.sweep().is_some() => &["node", "best case", "worst case"],
        (_, Some(_)) => &["node", "best case", "alternatives"],
    };
    let line = |index| match (rows, study) {
        (Rows::Product(product, _), Some(study)) => product_row(study, product, NodeId::new(index), has_layers),
        (_, Some(study)) => stage_row(words, study, NodeId::new(index)),
        (_, None) => {
            let name = bracketed(&node_label(&words.node(NodeId::new(index))), words.mover(NodeId::new(index)));
            [&name, UNKNOWN, UNKNOWN].map(String::from).into()
        }
    };
    let mut table: Vec<Vec<String>> = std::iter::once(head.iter().map(|&word| word.to_owned()).collect())
        .chain(shown.iter().copied().map(line))
        .collect();
    make_room_for_names(frame, &mut table, inside.width.into());
    let widths = column_widths(frame, &table, inside.width.into());
    for (index, texts) in table.iter().enumerate() {
        let number = index.checked_sub(1).map(|offset| shown[offset]);
        let (mut rest, is_selected) = (row(inside, index), number.is_some() && number == selected);
        if let Some(number) = number {
            frame.clickable(rest, Target::Row(number));
        }
        frame.ink(rest, if is_selected { "▸" } else { "" }, Ink::New);
        rest = indented(rest, 1);
        for (column, (text, &width)) in texts.iter().zip(&widths).enumerate() {
            let (cell, ink) = (
                Rect { width: cells(width).min(rest.width), ..rest },
                if number.is_none() || text == UNKNOWN { Ink::Faint } else { Ink::Plain },
            );
            if column == 0 {
                let is_mentioned = number.is_some_and(|number| mentioned.contains(&number));
                frame.write(cell, text, lit(frame.theme.selected(ink, is_selected), is_mentioned));
            } else {
                frame.ink_right(cell, text, ink);
            }
            rest = indented(rest, width + 1);
        }
    }
    frame.gaps(inside, 1, &shown, rows.len());
    let many = || (rows.len() > 100).then(|| format!("{} rows", grouped(rows.len())));
    frame.footer(inside, &study.and_then(progress).or_else(many).unwrap_or_default(), Ink::Strong);
}

/// Returns the rows of the nodes that the caption mentions, in order.
fn mentioned_rows(context: PaneContext, rows: Rows, study: Option<StudyAtStep>) -> Vec<usize> {
    let row = |(node, copy): (NodeId, Option<NodeId>)| match study {
        Some(study) => {
            let mut copies = study.view.stage.copies(node);
            study.view.stage.copies(node).find(|&own| Some(own) == copy).or_else(|| copies.next())
        }
        None => Some(node),
    };
    let nodes = match rows {
        Rows::Product(shown, _) => context.mentioned_positions(shown),
        Rows::Stage(_) => context.mentioned_nodes().filter_map(row).collect(),
    };
    nodes.into_iter().map(NodeId::index).collect()
}

fn widest(frame: &Frame, table: &[Vec<String>], column: usize) -> usize {
    table.iter().map(|texts| frame.width(&texts[column])).max().unwrap_or(0)
}

fn needed_width(frame: &Frame, table: &[Vec<String>]) -> usize {
    (0..table[0].len()).map(|column| widest(frame, table, column) + 1).sum()
}

/// Makes the table narrower before its names have to be cut. First the headings are shortened, and then a product loses
/// its best cases and its layers.
fn make_room_for_names(frame: &Frame, table: &mut [Vec<String>], room: usize) {
    let is_product = table[0].iter().any(|heading| heading == "value");
    for (long, short) in [("best case", "best"), ("best total", "best"), ("worst case", "worst"), ("layer", "W")] {
        if let Some(column) = table[0].iter().position(|heading| heading == long)
            && needed_width(frame, table) > room
        {
            short.clone_into(&mut table[0][column]);
        }
    }
    for dispensable in ["best", "W"] {
        if let Some(column) = table[0].iter().position(|heading| heading == dispensable)
            && is_product
            && needed_width(frame, table) > room
        {
            for texts in &mut *table {
                texts.remove(column);
            }
        }
    }
}

/// Numbers get the room they need, up to a half each; the names take what they need of the rest.
fn column_widths(frame: &Frame, table: &[Vec<String>], room: usize) -> Vec<usize> {
    let spare = room.saturating_sub(needed_width(frame, table));
    // The headings have several words, so a single space would run two of them together.
    let padding = |column| (spare / 5).min(3).max(usize::from(column > 1 && spare > 1));
    let mut widths: Vec<usize> = (0..table[0].len())
        .map(|column| widest(frame, table, column).min(if column == 0 { room } else { room / 2 }) + padding(column))
        .collect();
    widths[0] = room
        .saturating_sub(widths[1..].iter().map(|width| width + 1).sum::<usize>() + 1 + usize::from(spare > 0))
        .min(widths[0])
        .max(4);
    widths
}

fn progress(study: StudyAtStep) -> Option<String> {
    let words = study.words;
    if let Some(regret) = study.regret() {
        return Some(format!("regret {}", words.regret(regret)));
    }
    let attempt = study.attempt()?;
    let interval = attempt.finding.map_or(attempt.before, |finding| finding.after);
    let tried = bound(study).map(|bound| bound + " · ").unwrap_or_default();
    Some(format!("{tried}regret {} to {}", words.regret(interval.low), words.regret(interval.high)))
}

fn product_row(study: StudyAtStep, shown: ProductAtStep, node: NodeId, has_layers: bool) -> Vec<String> {
    let (words, view, position) = (study.words, study.view, shown.graph.position(node));
    let name = study.place_label(shown.graph, node);
    let best = position.paid + view.best.value(position.node);
    let minmax = shown.estimate(node).in_words(words, "").unwrap_or(UNKNOWN.to_owned());
    let layer = has_layers.then(|| shown.layer(node).map_or_else(|| UNKNOWN.to_owned(), |layer| format!("W{layer}")));
    let inside = if shown.join(node).is_some() { "✓" } else { "" };
    [name, words.total(view.player, best), format!("{inside}{minmax}")].into_iter().chain(layer).collect()
}

fn stage_row(words: Words, study: StudyAtStep, node: NodeId) -> Vec<String> {
    const MOST_ALTERNATIVES: usize = 4;
    let view = study.view;
    let known = |value: Option<Cost>| value.map_or_else(|| UNKNOWN.to_owned(), |value| words.rest(view, node, value));
    let last = match study.sweep() {
        Some(sweep) => known(sweep.value(node)),
        None if !view.graph().decides(node, view.player) => String::new(),
        None if !study.is_weighed(node) => UNKNOWN.to_owned(),
        None => {
            let alternatives: Vec<String> = view
                .graph()
                .moves(node)
                .take(MOST_ALTERNATIVES + 1)
                .map(|mv| words.total(view.player, view.alternative(mv)))
                .collect();
            shorten(&alternatives.join(", "), 3 * MOST_ALTERNATIVES)
        }
    };
    vec![
        bracketed(&node_label(&words.copy(&view.stage, node)), words.mover(view.stage.origin(node))),
        known(study.best(node)),
        last,
    ]
}
