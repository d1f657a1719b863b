//! A product as an indented tree, with the regrets at its leaves. It needs little width, and scrolls.

use ratatui::layout::Rect;

use super::scene::{ProductScene, move_label};
use crate::game::{NodeId, NodeMap};
use crate::solve::report::fate::Fate;
use crate::tui::frame::{Frame, Spans, indented, row, window};
use crate::tui::graph::DrawnMove;
use crate::tui::graph::Scene;
use crate::tui::theme::Ink;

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

pub(super) fn ink(scene: &ProductScene, node: NodeId) -> Ink {
    match scene.spot(node) {
        spot if spot.is_new => Ink::New,
        spot if spot.value.is_some() => Ink::Good,
        spot => spot.owner.filter(|_| scene.shown.attempt().is_none()).map_or(Ink::Plain, Ink::Of),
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
        let (look, is_deleted) =
            (scene.look(link.from, link.to, link.mv), scene.fate(link.from, link.to) == Fate::Deleted);
        spans.push((if branch.is_last { "╰" } else { "├" }.to_owned(), theme.style(Ink::Faint)));
        spans.push((
            if is_deleted { "✗" } else { "─" }.to_owned(),
            theme.selected(if is_deleted { Ink::Bad } else { Ink::Faint }, look.is_selected),
        ));
        let label = Some(move_label(scene.study, link.mv)).filter(|label| brevity == 0 && !label.is_empty());
        spans.extend(label.map(|label| (label + " ", theme.selected(look.ink, look.is_selected))));
    }
    spans.push((
        scene.name(node),
        theme.selected(ink(scene, node), scene.selected() == Some(node) && !branch.is_repeat),
    ));
    spans.push((scene.note(node), theme.style(ink(scene, node))));
    let has_moves = scene.leaving(node).next().is_some();
    if branch.is_repeat && has_moves {
        spans.push((" …".to_owned(), theme.style(Ink::Faint)));
    } else if let Some(regret) = scene.exact(node).filter(|_| !has_moves) {
        spans.push((
            format!("{}{}", if brevity > 1 { " =" } else { " regret " }, scene.study.words.regret(regret)),
            theme.style(Ink::Strong),
        ));
    }
    spans
}

pub(super) fn render(frame: &mut Frame, inside: Rect, scene: &ProductScene) {
    let branches = branches(scene);
    // While a question hides the next layer, look where the attractor has got to.
    let anchor = scene.selected().or_else(|| {
        scene.shown.nodes().find(|&node| scene.explorer.playhead.asking.is_some() && scene.shown.layer(node).is_some())
    });
    let place = branches.iter().position(|branch| Some(branch.node()) == anchor && !branch.is_repeat);
    let shown = window(place.unwrap_or(0), branches.len(), inside.height.into());
    let indent = |branch: &Branch| branch.depth.saturating_sub(1) * INDENT;
    let length = |spans: &Spans| spans.iter().map(|span| frame.width(&span.0)).sum::<usize>();
    let overflow = |brevity| {
        branches[shown.clone()]
            .iter()
            .map(|branch| {
                (indent(branch) + length(&words(frame, scene, branch, brevity))).saturating_sub(inside.width.into())
            })
            .max()
            .unwrap_or(0)
    };
    let shared = branches[shown.clone()].iter().map(indent).min().unwrap_or(0);
    let brevity = (0..2).find(|&brevity| overflow(brevity) <= shared).unwrap_or(2);
    // A deep branch loses the left of its indentation, not the end of its words.
    let hidden = overflow(brevity);
    let mut goes_on: Vec<bool> = Vec::new();
    for (index, branch) in branches.iter().enumerate().take(shown.end) {
        goes_on.truncate(branch.depth.saturating_sub(1));
        if shown.contains(&index) {
            let line = row(inside, index - shown.start);
            let guides: String =
                goes_on.iter().flat_map(|&goes_on| [if goes_on { '│' } else { ' ' }, ' ']).skip(hidden).collect();
            frame.ink(line, &guides, Ink::Faint);
            frame.write_spans(
                indented(line, indent(branch).saturating_sub(hidden)),
                &words(frame, scene, branch, brevity),
            );
            frame.clickable(line, scene.target(branch.node()));
        }
        goes_on.extend(branch.link.map(|_| !branch.is_last));
    }
    frame.more_beyond(inside, [hidden > 0, false, shown.start > 0, shown.end < branches.len()]);
    let has_repeat =
        branches[shown].iter().any(|branch| branch.is_repeat && scene.leaving(branch.node()).next().is_some());
    frame.footnotes(inside, &[if has_repeat { "… goes on where it is first found" } else { "" }.to_owned()]);
}
