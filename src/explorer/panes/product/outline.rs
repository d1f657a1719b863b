//! A product as an indented tree, with the regrets at its leaves. It needs little width, and scrolls.

use itertools::Itertools;
use ratatui::layout::Rect;

use super::scene::{ProductScene, move_label};
use crate::explorer::frame::{Frame, Spans, Target, indented, row, rows_in_view};
use crate::explorer::graph::{DrawnMove, Stroke};
use crate::explorer::theme::{Ink, lit};
use crate::game::{NodeId, NodeMap};
use crate::solve::Fate;

const INDENT: usize = 2;

struct Branch {
    /// `None` at the root.
    link: Option<DrawnMove>,
    depth: usize,
    is_last: bool,
    /// A node's own moves hang under the move by which it was first found, and under no other.
    is_repeat: bool,
}

impl Branch {
    fn node(&self) -> NodeId {
        self.link.map_or(NodeId::FIRST, |link| link.to)
    }
}

fn branches(scene: &ProductScene) -> Vec<Branch> {
    let mut finders = NodeMap::filled(scene.shown.nodes().len(), None);
    for link in scene.links().filter(|link| link.to != NodeId::FIRST) {
        finders[link.to].get_or_insert(link);
    }
    let (mut branches, mut waiting) =
        (Vec::new(), vec![Branch { link: None, depth: 0, is_last: true, is_repeat: false }]);
    while let Some(branch) = waiting.pop() {
        let mut links: Vec<_> = scene.leaving(branch.node()).filter(|_| !branch.is_repeat).collect();
        // Targets come first, so that they stay beside the node that leads to them.
        links.sort_by_key(|link| !scene.study.view.is_target(scene.shown.graph.position(link.to).node));
        for (from_last, link) in links.into_iter().rev().enumerate() {
            waiting.push(Branch {
                link: Some(link),
                depth: branch.depth + 1,
                is_last: from_last == 0,
                is_repeat: finders[link.to] != Some(link),
            });
        }
        branches.push(branch);
    }
    branches
}

/// A branch without its indentation. The briefer wordings leave out the move's name, and then the word "regret".
fn words(frame: &Frame, scene: &ProductScene, branch: &Branch, brevity: usize) -> Spans {
    let (theme, node) = (frame.theme, branch.node());
    let mut spans = Vec::new();
    if let Some(link) = branch.link {
        let (look, is_deleted) = (scene.look(link), scene.fate(link.from, link.to) == Fate::Deleted);
        spans.push((if branch.is_last { "╰" } else { "├" }.to_owned(), theme.style(Ink::Faint)));
        let (line, ink) = match look.stroke {
            _ if is_deleted => ("✗", Ink::Bad),
            Stroke::Double => ("═", look.ink),
            Stroke::Dotted => ("┄", Ink::Faint),
            _ => ("─", Ink::Faint),
        };
        spans.push((line.to_owned(), theme.selected(ink, look.is_selected)));
        let label = Some(move_label(scene.study, link.mv)).filter(|label| brevity == 0 && !label.is_empty());
        spans.extend(
            label.map(|label| (label + " ", lit(theme.selected(look.ink, look.is_selected), look.is_mentioned))),
        );
    }
    let look = scene.node_look(node);
    let is_selected = look.is_selected && !branch.is_repeat;
    let style = look.share.filter(|_| !is_selected && theme.fills()).map(|share| theme.valued(share));
    spans.push((scene.name(node), lit(style.unwrap_or(theme.selected(look.ink, is_selected)), look.is_mentioned)));
    spans.push((scene.membership(node), theme.style(look.ink)));
    spans.push((format!(" {}", scene.value(node, brevity > 1)).trim_end().to_owned(), theme.style(Ink::Strong)));
    if branch.is_repeat && scene.leaving(node).next().is_some() {
        spans.push((" …".to_owned(), theme.style(Ink::Faint)));
    }
    spans
}

pub(super) fn render(frame: &mut Frame, inside: Rect, scene: &ProductScene) {
    let branches = branches(scene);
    // While a question hides the next layer, look where the attractor has got to.
    let anchor = scene.selected.or_else(|| {
        scene.shown.nodes().find(|&node| scene.explorer.playhead.asking.is_some() && scene.shown.depth(node).is_some())
    });
    let place = |node| branches.iter().position(|branch| branch.node() == node && !branch.is_repeat);
    // A selected move is shown with where it can lead.
    let chosen = anchor.into_iter().flat_map(|node| scene.leaving(node)).filter(|link| Some(link.mv) == scene.chosen);
    let onward = chosen.flat_map(|link| std::iter::once(link.to).chain(scene.leaving(link.to).map(|next| next.to)));
    let wanted = anchor
        .into_iter()
        .chain(scene.mentioned.iter().copied())
        .chain(onward)
        .filter_map(place)
        .unique()
        .collect_vec();
    let shown = rows_in_view(&wanted, branches.len(), inside.height.into());
    let in_view = || shown.iter().map(|&index| &branches[index]);
    let indent = |branch: &Branch| branch.depth.saturating_sub(1) * INDENT;
    let length = |spans: &Spans| spans.iter().map(|span| frame.width(&span.0)).sum::<usize>();
    let overflow = |brevity| {
        in_view()
            .map(|branch| {
                (indent(branch) + length(&words(frame, scene, branch, brevity))).saturating_sub(inside.width.into())
            })
            .max()
            .unwrap_or(0)
    };
    let shared = in_view().map(indent).min().unwrap_or(0);
    let brevity = (0..2).find(|&brevity| overflow(brevity) <= shared).unwrap_or(2);
    // A deep branch loses the left of its indentation, not the end of its words.
    let hidden = overflow(brevity);
    let mut goes_on: Vec<bool> = Vec::new();
    for (index, branch) in branches.iter().enumerate().take(shown.last().map_or(0, |last| last + 1)) {
        goes_on.truncate(branch.depth.saturating_sub(1));
        if let Ok(down) = shown.binary_search(&index) {
            let line = row(inside, down);
            let guides: String =
                goes_on.iter().flat_map(|&goes_on| [if goes_on { '│' } else { ' ' }, ' ']).skip(hidden).collect();
            frame.ink(line, &guides, Ink::Faint);
            frame.write_spans(
                indented(line, indent(branch).saturating_sub(hidden)),
                &words(frame, scene, branch, brevity),
            );
            frame.clickable(line, Target::ProductNode(branch.node()));
        }
        goes_on.extend(branch.link.map(|_| !branch.is_last));
    }
    frame.more_beyond(inside, [hidden > 0, false, false, false]);
    frame.gaps(inside, 0, &shown, branches.len());
    let has_repeat = in_view().any(|branch| branch.is_repeat && scene.leaving(branch.node()).next().is_some());
    let mut notes = scene.legend(&in_view().map(Branch::node).collect::<Vec<_>>());
    notes.extend(has_repeat.then(|| "… continues where it first appears".to_owned()));
    frame.footnotes(inside, &notes);
}
