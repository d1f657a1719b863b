"""`Solution`, the result of solving a game. A rank is one pass of finding regrets and deleting worse strategies."""

from collections.abc import Hashable
from functools import cached_property
from os import PathLike
from typing import Any, Generic

from . import _evaluating, _native, _notebook
from ._contents import GameType
from ._strategy import Strategy, StrategyLike
from ._terms import Format, GameError, LimitError, Player, Rows, SharesContents, Status, View, at_least_one, rows


class Solution(SharesContents, Generic[GameType]):
    """The result of solving a game: the regrets at each rank, and the strategies and plays that survive.

    A pickled solution keeps its results. If it is then asked for more, such as a strategy, it solves the game again.
    """

    status: Status
    """"stable", "cut-short" if `ranks` ended the run, or "limit". The ranks that are given are always exact."""
    limit: str | None
    """The message of the limit that stopped the run, or None."""
    regrets: Rows
    """For ranks 1, 2, …, each player's regret."""

    def __init__(self, game: GameType, ranks: int | None, max_size: int, engine: str) -> None:
        self.game, self._options = game, (ranks, max_size, engine)
        self._solved, (self.status, self.limit, regrets, outcomes) = self._solve()
        self.regrets = rows(regrets)
        if self.status != "cut-short":
            self.outcomes = None if outcomes is None else rows(outcomes)

    def _solve(self) -> tuple[_native.Solved, tuple[Status, str | None, Any, Any]]:
        ranks, max_size, engine = self._options
        solved = self.game._handle.unsolved(max_size)
        return solved, solved.solve(ranks, engine)

    @cached_property
    def _solved(self) -> _native.Solved:
        return self._solve()[0]

    @cached_property
    def outcomes(self) -> Rows | None:
        """The outcomes of the plays that survive the last rank. An outcome has one number for each player.

        It is None if the plays can loop, if there are over 1,000 outcomes, or if the size limit was reached.
        """
        try:
            return self.outcomes_after(len(self.regrets))
        except LimitError:
            return None

    def outcomes_after(self, rank: int) -> Rows | None:
        """Return the outcomes of the plays that survive a rank, or None if they can loop or have over 1,000."""
        outcomes = self._solved.outcomes_after(self._rank(rank))
        return None if outcomes is None else rows(outcomes)

    def survivors(self, player: Player, rank: int | None = None) -> tuple[Hashable, ...]:
        """Return a player's strategies in a table that survive a rank. The default is the last rank."""
        names = self.game.strategies(player)
        return tuple(names[at] for at in self._solved.survivors(self.game._handle.player(player), self._rank(rank)))

    def strategy(self, player: Player) -> Strategy[GameType]:
        """Return a strategy of this player that survives every rank that was solved. The game must be an arena."""
        place = self.game._handle.player(player)
        self._rank(None)
        return Strategy(self.game, self._solved.strategy(place), (Solution.strategy, (self, place + 1)))

    def export(
        self,
        format: Format = "svg",
        *,
        rank: int | None = None,
        product: Player | None = None,
        whole: bool = False,
        graph: bool = False,
        strategy: StrategyLike | None = None,
        player: Player | None = None,
        hide_zero_costs: bool = False,
    ) -> str:
        """Return a picture of what survives a rank. If `product` names a player, it shows her product at that rank.

        `whole` draws a small mark for each node, which suits a large graph. `graph` draws a map as a graph and not as
        tiles. The last three arguments are those of `Game.export`.
        """
        style = _evaluating.style(self.game, strategy, player, hide_zero_costs)
        return self._solved.export(format, self._view(style, rank, product, whole, graph))

    def save(
        self,
        path: str | PathLike[str],
        *,
        rank: int | None = None,
        product: Player | None = None,
        whole: bool = False,
        graph: bool = False,
        strategy: StrategyLike | None = None,
        player: Player | None = None,
        hide_zero_costs: bool = False,
        replace: bool = False,
    ) -> None:
        """Write the picture of `export` to a file. The file's extension chooses the format."""
        style = _evaluating.style(self.game, strategy, player, hide_zero_costs)
        self._solved.save(path, self._view(style, rank, product, whole, graph), replace)

    def _rank(self, rank: int | None) -> int:
        last = len(self.regrets)
        if last == 0:
            raise LimitError(self.limit)
        rank = None if rank is None else at_least_one("rank", rank)
        if rank is not None and rank > last and self.status != "stable":
            raise GameError(f"rank {rank} was not reached; the ranks are 1 to {last}")
        return min(rank or last, last)

    def _view(self, style: View, rank: int | None, product: Player | None, whole: bool, graph: bool) -> View:
        if graph and (whole or product is not None):
            raise GameError("`graph` draws the arena in detail, so leave out `whole` and `product`")
        place = None if product is None else self.game._handle.player(product)
        return style._replace(rank=self._rank(rank), product=place, whole=whole, graph=graph)

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in self.__dict__.items() if name != "_solved"}

    def __repr__(self) -> str:
        # The outcomes of a run that was cut short can take long, so they are shown only once they have been asked for.
        outcomes = f", outcomes={self.outcomes}" if "outcomes" in self.__dict__ else ""
        return f"<Solution {self.status}: regrets={self.regrets}{outcomes}>"

    def _repr_html_(self) -> str:
        ends = "; ".join(map(_notebook.listed, (self.__dict__.get("outcomes") or ())[: _notebook.MOST]))
        caption = self.limit or (f"{self.status}; outcomes: {ends}" if ends else self.status)
        heads = ["rank", *(f"{name}'s regret" for name in self.game.players)]
        table = _notebook.table(caption, heads, ([rank, *row] for rank, row in enumerate(self.regrets, 1)))
        rank = 1 if self.game.is_table else None
        return _notebook.picture(lambda is_whole: self.export(rank=rank, whole=is_whole)) + table
