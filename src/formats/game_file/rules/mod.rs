//! Reads the `rules` section of a game file, and builds its arena (the game's graph).
//!
//! Rules describe a game by state variables, and by moves that change those variables. Every state that can be reached
//! from the initial state becomes a node.

mod parse;
mod states;
mod template;

use self::parse::ParsedRules;
use self::states::StateSpace;
use super::scope::Scope;
use super::syntax::document::Value;
use crate::formats::common::{ArenaDraft, Problem, Problems, SpannedText, Strictness, quoted};
use crate::game::{Arena, Exact, GameInfo, NodeId, Sense};

/// The limit on the total length of all state names, in bytes.
const MAX_NAME_BYTES: usize = 256 << 20;

/// Parses the rules, finds all reachable states, and builds the arena. Adds any mistakes to `problems`.
pub(super) fn read(
    info: GameInfo,
    rules: Value,
    parameters: &Scope,
    strictness: Strictness,
    problems: &mut Problems,
) -> Option<Arena> {
    let parsed_rules = ParsedRules::read(rules, parameters, problems)?;
    let mut space = problems.ok_or_record(StateSpace::explore(&parsed_rules))?;
    let mut draft = ArenaDraft::new(info);
    let nodes = problems.ok_or_record(declare_nodes(&mut draft, &parsed_rules, &mut space))?;
    for edge in &mut space.edges {
        // Only a move that ends the game may have a payoff. But one rule may produce some moves that end the game and
        // some that do not. So if a move does not end the game and all its payoffs are 0, remove those payoffs.
        let game_continues = !space.kinds[edge.to.index()].target.is_everyone();
        edge.price.take_if(|price| {
            game_continues && price.sense == Sense::Payoffs && price.amounts.iter().all(Exact::is_zero)
        });
        (edge.from, edge.to) = (nodes[edge.from.index()], nodes[edge.to.index()]);
    }
    drop(space.states);
    draft.has_formulas = parameters.has_formulas.get();
    draft.set_edges(space.edges, space.labels);
    draft.finish(Some(nodes[0]), strictness, problems)
}

/// Adds a named node to `draft` for each state, and returns the node of each state.
///
/// The nodes where the game ends are added last. This gives the same order that people usually choose when they list
/// the nodes in a file themselves.
fn declare_nodes(draft: &mut ArenaDraft, rules: &ParsedRules, space: &mut StateSpace) -> Result<Vec<NodeId>, Problem> {
    let (ends, others): (Vec<usize>, Vec<usize>) =
        (0..space.states.len()).partition(|&state| space.kinds[state].target.is_everyone());
    let (mut nodes, mut name, mut name_bytes) = (vec![NodeId::FIRST; space.states.len()], String::new(), 0);
    draft.reserve(nodes.len());
    for state in others.into_iter().chain(ends) {
        let (values, budget) = space.load_state(state);
        let mut naming = || {
            for (condition, template, at) in &rules.names {
                if condition
                    .as_ref()
                    .map(|condition| condition.evaluate_condition(values, budget))
                    .transpose()?
                    .unwrap_or(true)
                {
                    return template.fill(&mut name, values, budget).and(budget.check(*at)).map(|()| *at);
                }
            }
            Ok(rules.at)
        };
        let at = naming().map_err(|problem| problem.with_context(&space.describe_state(state)))?;
        let (node, is_new) = draft.declare(&SpannedText { text: name.trim().into(), at });
        name_bytes += name.len();
        if name_bytes > MAX_NAME_BYTES {
            return Err(Problem::new(
                at,
                format!("the states' names are past the limit of {} MiB", MAX_NAME_BYTES >> 20),
                "use shorter names",
            ));
        } else if !is_new || name.trim().is_empty() {
            let cause = format!("the name {} is empty, or another state already has it", quoted(&name));
            return Err(Problem::new(
                at,
                cause,
                "include enough variables in `name` to give each state a different name",
            )
            .with_context(&space.describe_state(state)));
        }
        let kind = space.kinds[state];
        draft.set_owner(node, Some(kind.owner));
        draft.set_target(node, kind.target);
        nodes[state] = node;
    }
    Ok(nodes)
}
