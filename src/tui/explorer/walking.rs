//! Moving the selection: along edges, down rows, over cells and along the timeline.

use super::{Explorer, Selection};
use crate::explain::arena::focus::{Focus, focus_in_product};
use crate::explain::arena::product::ProductAtStep;
use crate::explain::lesson::Pane;
use crate::game::{Game, Line, Matrix, MoveId, NodeId, PerPlayer, Player};
use crate::solve::control::Limit;
use crate::tui::frame::Target;
use crate::tui::keys::{Direction, Jump};

/// What the Values pane lists.
#[derive(Clone, Copy)]
pub(crate) enum Rows<'a> {
    /// The first so many nodes of a product or a graph of utility.
    Product(ProductAtStep<'a>, usize),
    /// The nodes of the stage, which before rank 1 is the arena.
    Stage(usize),
}

impl Rows<'_> {
    pub fn len(self) -> usize {
        let (Self::Product(_, count) | Self::Stage(count)) = self;
        count
    }
}

fn stepped(index: usize, forward: bool, count: usize) -> usize {
    if forward { (index + 1).min(count.saturating_sub(1)) } else { index.saturating_sub(1) }
}

/// Goes round the node itself and then its moves.
fn cycled(moves: &[MoveId], current: Option<MoveId>, forward: bool) -> Option<MoveId> {
    let place = moves.iter().position(|&mv| Some(mv) == current).map_or(0, |index| index + 1);
    let next = (place + if forward { 1 } else { moves.len() }) % (moves.len() + 1);
    next.checked_sub(1).map(|index| moves[index])
}

impl Explorer {
    pub fn rows(&self) -> Rows<'_> {
        match (self.study(), &self.game) {
            (Some(study), _) => match study.product() {
                Some(shown) => Rows::Product(shown, shown.nodes().len()),
                None => Rows::Stage(study.view.graph().node_count()),
            },
            (None, Game::Arena(arena)) => Rows::Stage(arena.graph.node_count()),
            (None, Game::Matrix(_)) => Rows::Stage(0),
        }
    }

    pub fn selected_row(&self, focus: Focus) -> Option<usize> {
        let node = match (self.rows(), self.study()) {
            (Rows::Product(..), _) => self.product_node(focus),
            (Rows::Stage(_), Some(study)) => focus.copy.or_else(|| study.view.stage.copies(focus.node).next()),
            (Rows::Stage(_), None) => Some(focus.node),
        };
        node.map(NodeId::index)
    }

    fn focus_of_row(&self, row: usize) -> Option<Focus> {
        let node = NodeId::new(row);
        match (self.rows(), self.study()) {
            (Rows::Product(..), _) => focus_in_product(self.study()?, node),
            (Rows::Stage(_), Some(study)) => {
                Some(Focus { copy: Some(node), ..Focus::on(study.view.stage.origin(node)) })
            }
            (Rows::Stage(_), None) => Some(Focus::on(node)),
        }
    }

    pub fn focus_on(&mut self, focus: Option<Focus>) {
        self.select(Selection { focus, rank: self.selection().rank, ..Selection::default() });
    }

    pub fn point_at(&mut self, cell: PerPlayer<Line>) {
        self.select(Selection { cell: Some(cell), ..self.selection() });
    }

    pub fn click(&mut self, target: Target) {
        match (target, &self.game) {
            (Target::Pane(pane), _) => self.pane = pane,
            (Target::Node(node), _) => self.focus_on(Some(Focus::on(node))),
            (Target::Move(mv), Game::Arena(arena)) => {
                self.focus_on(Some(Focus { mv: Some(mv), ..Focus::on(arena.ends(mv).0) }));
            }
            (Target::ProductNode(node), _) if self.browsed.is_some() => self.browse_to(node),
            (Target::ProductNode(node), _) => self.focus_on(self.focus_of_row(node.index())),
            (Target::Row(row), _) => self.focus_on(self.focus_of_row(row)),
            (Target::Cell(cell), _) => self.point_at(cell),
            (Target::Rank(rank), _) => self.choose_rank(rank),
            _ => {}
        }
    }

    pub fn walk(&mut self, direction: Direction) -> Result<(), Limit> {
        let forward = matches!(direction, Direction::Down | Direction::Right);
        match (self.pane, self.game.clone()) {
            (Pane::Timeline, _) => return self.walk_timeline(forward),
            (_, Game::Matrix(matrix)) => self.walk_matrix(&matrix, direction, forward),
            (Pane::Values, _) => {
                let row = self.selection().focus.and_then(|focus| self.selected_row(focus));
                self.focus_on(self.focus_of_row(row.map_or(0, |row| stepped(row, forward, self.rows().len()))));
            }
            (Pane::Product, _) if self.browsed.is_some() => self.walk_browsed(direction),
            (Pane::Product, _) if matches!(self.rows(), Rows::Product(..)) => self.walk_product(direction),
            (_, Game::Arena(arena)) => {
                let Some(focus) = self.selection().focus else {
                    self.focus_on(Some(Focus::on(arena.start())));
                    return Ok(());
                };
                let exits: Vec<_> = arena.moves(focus.node).map(|mv| (mv, Focus::on(arena.ends(mv).1))).collect();
                let mut tails = self.drawings.entering(focus.node).map(|mv| arena.ends(mv).0);
                let behind = tails.find(|&tail| tail != focus.node).map(Focus::on);
                drop(tails);
                self.walk_graph(direction, focus, &exits, behind);
            }
        }
        Ok(())
    }

    /// Up and down choose a move, right follows it, and left goes back.
    fn walk_graph(&mut self, direction: Direction, focus: Focus, exits: &[(MoveId, Focus)], behind: Option<Focus>) {
        let mut selection = self.selection();
        let moves: Vec<MoveId> = exits.iter().map(|exit| exit.0).collect();
        let next = match (direction, exits.iter().find(|exit| Some(exit.0) == focus.mv)) {
            (Direction::Up | Direction::Down, _) => {
                Focus { mv: cycled(&moves, focus.mv, direction == Direction::Down), ..focus }
            }
            (Direction::Right, None) => Focus { mv: moves.first().copied(), ..focus },
            (Direction::Right, Some(&(_, head))) => {
                selection.trail.push(focus);
                head
            }
            (Direction::Left, Some(_)) => Focus { mv: None, ..focus },
            (Direction::Left, None) => selection.trail.pop().or(behind).unwrap_or(focus),
        };
        self.select(Selection { focus: Some(next), history: None, ..selection });
    }

    fn walk_product(&mut self, direction: Direction) {
        let (Rows::Product(shown, count), Some(study)) = (self.rows(), self.study()) else { return };
        let current = self.selection().focus.and_then(|focus| Some((self.product_node(focus)?, focus.mv)));
        let Some((node, mv)) = current else { return self.focus_on(self.focus_of_row(0)) };
        let focus_of = |node: NodeId| self.focus_of_row(node.index());
        let exit = |&(mv, head): &(MoveId, NodeId)| Some((study.view.stage.move_origin(mv), focus_of(head)?));
        let exits: Vec<_> = shown.moves(node).iter().filter_map(exit).collect();
        let behind = shown
            .graph
            .nodes()
            .take(count)
            .find(|&tail| shown.moves(tail).iter().any(|to| to.1 == node))
            .and_then(focus_of);
        if let Some(focus) = focus_of(node) {
            self.walk_graph(direction, Focus { mv, ..focus }, &exits, behind);
        }
    }

    fn walk_browsed(&mut self, direction: Direction) {
        let (Some(browsed), Some(study)) = (&self.browsed, self.study()) else { return };
        let (stage, mut history) = (&study.view.stage, browsed.history.clone());
        let moves: Vec<MoveId> = browsed.product.moves(NodeId::FIRST).iter().map(|to| to.0).collect();
        let origin = self.selection().focus.and_then(|focus| focus.mv);
        let chosen = moves.iter().copied().find(|&mv| Some(stage.move_origin(mv)) == origin);
        let chosen = match (direction, chosen) {
            (Direction::Up | Direction::Down, _) => cycled(&moves, chosen, direction == Direction::Down),
            (Direction::Right, None) => moves.first().copied(),
            (Direction::Right, Some(mv)) => {
                history.push(mv);
                None
            }
            (Direction::Left, Some(_)) => None,
            (Direction::Left, None) => history.pop(),
        };
        self.stand_after(history, chosen);
    }

    fn browse_to(&mut self, node: NodeId) {
        if let Some(browsed) = &self.browsed {
            self.stand_after([browsed.history.clone(), browsed.product.history(node)].concat(), None);
        }
    }

    fn stand_after(&mut self, history: Vec<MoveId>, chosen: Option<MoveId>) {
        let Some(stage) = self.study().map(|study| &study.view.stage) else { return };
        let copy = history.last().map_or(stage.graph.start(), |&mv| stage.graph.head(mv));
        let focus =
            Focus { copy: Some(copy), mv: chosen.map(|mv| stage.move_origin(mv)), ..Focus::on(stage.origin(copy)) };
        self.select(Selection { focus: Some(focus), history: Some(history), ..self.selection() });
    }

    fn walk_matrix(&mut self, matrix: &Matrix, direction: Direction, forward: bool) {
        let player = if matches!(direction, Direction::Up | Direction::Down) { Player::One } else { Player::Two };
        let Some(mut cell) = self.selection().cell else { return self.point_at(self.central_survivors()) };
        cell[player] = Line(stepped(cell[player].0, forward, matrix.lines(player).len()));
        self.point_at(cell);
    }

    /// Where a matrix is looked at when nothing is selected.
    pub fn central_survivors(&self) -> PerPlayer<Line> {
        let (Some(run), rank @ 1..) = (self.run.matrix(), self.mark().rank) else {
            return PerPlayer::default();
        };
        let is_reduced = |player, lines: &[Line]| lines.len() < run.matrix.lines(player).len();
        PerPlayer::from_fn(|player| {
            let lines = run.surviving(rank, player, self.shown_step());
            lines[if is_reduced(player, &lines) { lines.len() / 2 } else { 0 }]
        })
    }

    /// The ranks whose survivors are known at this step.
    fn last_finished_rank(&self) -> usize {
        self.run.milestones(self.step).iter().filter(|milestone| milestone.deletions.is_some()).count()
    }

    fn choose_rank(&mut self, rank: usize) {
        let mut selection = self.selection();
        selection.forget_places();
        // The latest rank is where the run stands already.
        selection.rank =
            Some(rank).filter(|&rank| rank < self.run.mark(self.step).rank && rank <= self.last_finished_rank());
        self.select(selection);
    }

    fn walk_timeline(&mut self, forward: bool) -> Result<(), Limit> {
        match self.selection().rank {
            None if forward => self.jump(Jump::NextRank)?,
            _ if forward => self.choose_rank(self.mark().rank + 1),
            _ => self.choose_rank(self.mark().rank.saturating_sub(1)),
        }
        Ok(())
    }

    /// Selects the node or strategy of this name, or else the first whose name holds it.
    pub fn find(&mut self, wanted: &str) -> bool {
        let lower = wanted.to_lowercase();
        let likeness = |name: &str| {
            if name == wanted { Some(0) } else { name.to_lowercase().contains(&lower).then_some(name.len()) }
        };
        match self.game.clone() {
            Game::Arena(arena) => {
                let closest = || {
                    arena
                        .nodes()
                        .filter_map(|node| Some((likeness(arena.node_name(node))?, node)))
                        .min()
                        .map(|found| found.1)
                };
                arena.node(wanted).or_else(closest).map(|node| self.focus_on(Some(Focus::on(node)))).is_some()
            }
            Game::Matrix(matrix) => {
                let closest = |player| {
                    matrix
                        .lines(player)
                        .filter_map(|line| Some((likeness(&matrix.strategies(player)[line.0])?, line)))
                        .min()
                };
                let (found, old) =
                    (PerPlayer::from_fn(closest), self.selection().cell.unwrap_or_else(|| self.central_survivors()));
                self.point_at(PerPlayer::from_fn(|player| found[player].map_or(old[player], |found| found.1)));
                found.0.iter().any(Option::is_some)
            }
        }
    }
}
