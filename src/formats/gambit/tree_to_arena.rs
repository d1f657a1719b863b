//! Converts a game tree from a Gambit `.efg` file to an arena (a game graph).
//!
//! The tree must have perfect information (the players see every move) and no chance moves. Each leaf becomes a target,
//! which is a node that the players want to reach. The payoffs of a leaf are put on the edge that enters it.

use super::efg::{GameTree, GameTreeNodeKind};
use super::labels::make_distinct;
use crate::formats::common::{ArenaDraft, DraftEdge, Price, Problems, SpannedText, Strictness};
use crate::game::{Arena, NodeId, Sense};

/// Builds the arena for a tree. If `may_round` is true, payoffs with very many digits may be rounded.
///
/// Returns `None` if the payoffs would overflow the arena's integer costs. Also returns `None` if the tree is a single
/// leaf, because there is then no edge for its payoffs.
pub(super) fn to_arena(tree: &GameTree, may_round: bool, warnings: &mut Problems) -> Option<Arena> {
    let mut draft = ArenaDraft::new(tree.info.clone());
    draft.may_round = may_round;
    let names = make_distinct(tree.nodes.iter().map(|node| node.name.clone()), |index| match tree.nodes[index].kind {
        GameTreeNodeKind::Leaf { .. } => format!("t{}", index + 1),
        GameTreeNodeKind::Choice { .. } => format!("n{}", index + 1),
    });
    for (node, name) in tree.nodes.iter().zip(names) {
        let (from, _) = draft.declare(&SpannedText { text: name.into(), at: node.at });
        let GameTreeNodeKind::Choice { info_set, children } = &node.kind else {
            draft.set_target(from, tree.info.players().everyone());
            continue;
        };
        let set = &tree.info_sets[*info_set];
        draft.set_owner(from, set.player);
        let has_duplicate_actions =
            !itertools::Itertools::all_unique(&mut set.actions.iter().filter(|action| !action.is_empty()));
        let actions = if has_duplicate_actions {
            make_distinct(set.actions.iter().cloned(), |index| (index + 1).to_string())
        } else {
            set.actions.clone()
        };
        for (&child, action) in children.iter().zip(&actions) {
            let price = match &tree.nodes[child].kind {
                GameTreeNodeKind::Leaf { payoffs, .. } => {
                    Some(Price { sense: Sense::Payoffs, amounts: (**payoffs).clone(), at: node.at })
                }
                GameTreeNodeKind::Choice { .. } => None,
            };
            draft.add_edge(DraftEdge { from, to: NodeId::new(child), price }, action);
        }
    }
    let mut problems = Problems::default();
    let arena = draft.finish((tree.nodes.len() > 1).then_some(NodeId::FIRST), Strictness::Load, &mut problems)?;
    warnings.append(problems);
    Some(arena)
}
