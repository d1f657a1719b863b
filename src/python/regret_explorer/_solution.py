"""The ranks of a game, and a surviving strategy in play."""

from collections.abc import Hashable
from os import PathLike
from typing import TYPE_CHECKING

from . import _native, _notebook
from ._terms import Format, GameError, LimitError, Move, Player, Rows, Status, rows

if TYPE_CHECKING:
    from ._game import Game


class Controller:
    """A strategy with its memory of one play. Tell it every move that is made, her own too.

    If the others leave the surviving plays, it continues with her best strategy of the last rank that they did survive.
    """

    def __init__(self, strategy: "Strategy") -> None:
        self._game, self._player, self._stepper = strategy.game, strategy.player, strategy._stepper
        self._has_arrived = self._game.is_target(self.node, self._player)

    @property
    def node(self) -> Hashable:
        """Where the play stands."""
        return self._game.nodes[self._stepper.node()]

    @property
    def moves(self) -> tuple[Move, ...]:
        """All the moves that can be made now."""
        return self._game.moves(self.node)

    @property
    def has_turn(self) -> bool:
        """Whether she has a move to make."""
        return self._game.owner(self.node) == self._player and bool(self.moves)

    @property
    def has_arrived(self) -> bool:
        """Whether the play has reached one of her targets."""
        return self._has_arrived

    def choose(self) -> Move:
        """Her move. It is not made until `see` is told of it."""
        place = self._stepper.choice()
        if place is None:
            raise GameError(f"player {self._player} has no move at {self.node!r}; ask `has_turn` first")
        return next(move for move in self.moves if move._place == place)

    def see(self, move: Move | Hashable) -> None:
        """Note a move: a `Move`, or the node that it leads to if only one does."""
        found = [own for own in self.moves if move == (own if isinstance(move, Move) else own.to)]
        if len(found) != 1:
            raise GameError(f"{len(found) or 'no'} moves from {self.node!r} match {move!r}; give one of `moves`")
        self._stepper = self._stepper.after(found[0]._place)
        self._has_arrived |= self._game.is_target(self.node, self._player)


class Strategy:
    """One player's answer to every history of an arena. It survives every rank that was found."""

    def __init__(self, game: "Game", player: int, stepper: _native.Stepper) -> None:
        self.game, self.player, self._stepper = game, player, stepper

    def start(self) -> Controller:
        """A controller at the start of a new play."""
        return Controller(self)


class Solution:
    """The ranks of a game, and what survives them."""

    status: Status
    """"stable", "cut-short" if `ranks` ended the run, or "limit". The ranks that are given are always exact."""
    limit: str | None
    """Which limit stopped the run."""
    regrets: Rows
    """For ranks 1, 2, …, each player's regret."""
    outcomes: Rows | None
    """What the surviving plays end in. None if they can loop, if there are over 1,000, or if no rank is stable."""

    def __init__(self, game: "Game", solved: _native.Solved, ranks: int | None, engine: str) -> None:
        self.game, self._solved = game, solved
        self.status, self.limit, regrets, outcomes = solved.solve(ranks, engine)
        self.regrets, self.outcomes = rows(regrets), None if outcomes is None else rows(outcomes)

    def survivors(self, player: Player, rank: int | None = None) -> tuple[Hashable, ...]:
        """Those of a player's `strategies` in a table that survive a rank, by default the last."""
        names = self.game.strategies(player)
        return tuple(names[at] for at in self._solved.survivors(self.game._handle.player(player), self._rank(rank)))

    def strategy(self, player: Player) -> Strategy:
        """A player's surviving strategy in an arena."""
        place = self.game._handle.player(player)
        self._rank(None)
        return Strategy(self.game, place + 1, self._solved.strategy(place))

    def export(
        self,
        format: Format = "svg",
        *,
        rank: int | None = None,
        product: Player | None = None,
        whole: bool = False,
        graph: bool = False,
    ) -> str:
        """A picture of what survives a rank, or of a player's `product` at it.

        `whole` suits a large graph. `graph` draws a map's graph in place of its floor.
        """
        return self._solved.export(format, self._view(rank, product, whole, graph))

    def save(
        self,
        path: str | PathLike[str],
        *,
        rank: int | None = None,
        product: Player | None = None,
        whole: bool = False,
        graph: bool = False,
        replace: bool = False,
    ) -> None:
        """Write that picture in the format of the file's ending."""
        self._solved.save(path, self._view(rank, product, whole, graph), replace)

    def _rank(self, rank: int | None) -> int:
        last = len(self.regrets)
        if last == 0:
            raise LimitError(self.limit)
        if rank is not None and (rank < 1 or (rank > last and self.status != "stable")):
            raise GameError(f"rank {rank} was not reached; the ranks are 1 to {last}")
        return min(rank or last, last)

    def _view(
        self, rank: int | None, product: Player | None, whole: bool, graph: bool
    ) -> tuple[int, int | None, bool, bool]:
        if graph and (whole or product is not None):
            raise GameError("`graph` draws the arena in detail, so leave out `whole` and `product`")
        return self._rank(rank), None if product is None else self.game._handle.player(product), whole, graph

    def __repr__(self) -> str:
        return f"<Solution {self.status}: regrets={self.regrets}, outcomes={self.outcomes}>"

    def _repr_html_(self) -> str:
        ends = "; ".join(map(_notebook.listed, (self.outcomes or ())[: _notebook.MOST]))
        caption = self.limit or (f"{self.status}; outcomes: {ends}" if ends else self.status)
        heads = ["rank", *(f"{name}'s regret" for name in self.game.players)]
        table = _notebook.table(caption, heads, ([rank, *row] for rank, row in enumerate(self.regrets, 1)))
        rank = 1 if self.game.is_table else None
        return _notebook.picture(lambda is_whole: self.export(rank=rank, whole=is_whole)) + table
