"""`Game`, with the methods that solve, evaluate and export it."""

import json
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass
from itertools import islice, product
from os import PathLike
from typing import Any, Literal

from . import _evaluating, _native, _notebook
from ._contents import GameContents
from ._solution import Solution
from ._strategy import Strategy, StrategyLike
from ._terms import (
    Format,
    GameError,
    Given,
    Number,
    Player,
    Record,
    Rows,
    Status,
    View,
    at_least_one,
    rows,
    warn,
)


@dataclass(frozen=True)
class Variant:
    """The result of `Game.vary` for one value of the parameter. Most fields are those of a `Solution`.

    `classical` has the outcomes of backward induction, or of a table's pure equilibria. If the game is not valid
    with this value, `status` is "error". `message` gives the reason for an error or a limit.
    """

    value: Number
    status: Status
    message: str | None
    regrets: Rows
    outcomes: Rows | None
    classical: Rows


class Game(GameContents):
    """An arena or a table of one to eight players.

    `load`, `parse`, `from_dict`, `matrix`, `from_networkx` and `generate` make one.
    """

    def solve(
        self,
        *,
        ranks: int | None = None,
        max_size: int = _native.MAX_SIZE,
        engine: Literal["direct", "paper"] = "direct",
    ) -> "Solution[Game]":
        """Run iterated regret minimization until the regrets repeat, or for at most `ranks` ranks.

        `max_size` bounds the nodes and moves that are built. Reaching it raises no error, but sets `Solution.status`.
        """
        most = None if ranks is None else at_least_one("ranks", ranks)
        return Solution(self, most, at_least_one("max_size", max_size), engine)

    def values(
        self, player: Player = 1, *, product: bool = False, rank: int = 1, max_size: int = _native.MAX_SIZE
    ) -> list[Record]:
        """Return a player's values at a rank, as rows for `pandas.DataFrame`.

        An arena's rows have `node`, `best` and `worst`. With `product` they have `node`, `paid`, `alternative` and
        `minmax`. After rank 1 a node can have several rows, which `copy` numbers. A table's rows have `strategy`,
        `best`, `worst` and `regret`.
        """
        if product and self.is_table:
            raise GameError("this game is a table, which has no product; leave out `product`")
        place, most = self._handle.player(player), at_least_one("max_size", max_size)
        columns, table, is_cut = self._handle.values(place, at_least_one("rank", rank), product, most)
        if is_cut:
            warn("the product is cut off where the player has paid more than any least-regret strategy pays")
        names = self.strategies(player) if self.is_table else self.nodes
        return [dict(zip(columns, (names[first], *rest), strict=True)) for first, *rest in table]

    def evaluate(
        self,
        strategy: StrategyLike | None = None,
        *,
        player: Player | None = None,
        ranks: int | None = None,
        max_size: int = _native.MAX_SIZE,
    ) -> list[Record]:
        """Compare a strategy with the least-regret, the safest and the hopeful one, as rows for `pandas.DataFrame`.

        `strategy` is a `Strategy`, a dict as `Game.strategy` takes it, or the path of a strategy file. For a table,
        write `{"choice": name}`. Without a strategy there is no row "given", and `player` is Player 1 by default.

        Each row has `name`, `best`, `worst`, `regret` and `deleted_at`, and in a table also `choice`. `deleted_at` is a
        rank, or None if no rank deletes the strategy. `ranks` is the number of ranks to check. Without it, you get a
        warning if the later ranks were too large to check.
        """
        given = None if strategy is None else _evaluating.read_strategy(self, strategy, player)
        evaluator = _evaluating.evaluator(self, None if ranks is None else at_least_one("ranks", ranks), max_size)
        place = _evaluating.player_of(self, given, player)
        results, checked, status, limit = evaluator.evaluate(place, given)
        if status == "limit" or (status != "stable" and ranks is None):
            reason = limit or "the arena is large; pass `ranks` to check more"
            warn(f"`deleted_at` covers only the ranks up to {checked}: {reason}")
        table: list[Record] = []
        for name, best, worst, regret, deleted_at, handle in results:
            table.append({"name": name, "best": best, "worst": worst, "regret": regret, "deleted_at": deleted_at})
            if (choice := handle.choice()) is not None:
                table[-1]["choice"] = self.strategies(place + 1)[choice]
        return table

    def strategy(self, strategy: StrategyLike, player: Player | None = None) -> "Strategy[Game]":
        """Return a strategy of an arena: "least-regret", "safest", "hopeful", one from a file, or one from a dict.

        The dict maps the player's nodes to her moves. A move is a `Move`, a label, or the node that it enters. It may
        also be a dict with the keys of a strategy file, as `Strategy.to_dict` returns it.
        """
        if self.is_table:
            raise GameError("a table's strategies are just its choices; `evaluate` names the safest and the others")
        if isinstance(strategy, Strategy) or (
            isinstance(strategy, str) and strategy in _evaluating.COMPUTED_STRATEGIES
        ):
            return Strategy(
                self, _evaluating.read_strategy(self, strategy, player), (Game.strategy, (self, strategy, player))
            )
        return _evaluating.parse_strategy(self, *_evaluating.strategy_file(self, strategy, player), player)

    @property
    def parameters(self) -> dict[str, Number]:
        """The parameters of the game's file, with their current values."""
        return dict(self._handle.parameters())

    def with_parameters(self, /, **values: Given) -> "Game":
        """Return the same game with other values for its parameters."""
        return Game(self._handle.with_parameters(list(values.items()))) if values else self

    def vary(self, parameter: str, values: Iterable[Given], *, max_size: int = _native.MAX_SIZE) -> list[Variant]:
        """Solve the game for each value of a parameter, on all cores."""
        settings = [(parameter, value) for value in values]
        runs = self._handle.vary(parameter, settings, at_least_one("max_size", max_size))
        return [
            Variant(value, status, message, rows(regrets), None if ends is None else rows(ends), rows(classical))
            for value, (status, message, regrets, ends, classical) in runs
        ]

    def export(
        self,
        format: Format,
        *,
        strategy: StrategyLike | None = None,
        player: Player | None = None,
        hide_zero_costs: bool = False,
    ) -> str:
        """Return the game as the text of a file in this format.

        A picture can mark a `strategy` of a `player`, and can leave out the costs of each player whose costs are all 0.
        """
        return self._handle.unsolved(_native.MAX_SIZE).export(
            format, _evaluating.style(self, strategy, player, hide_zero_costs)
        )

    def save(
        self,
        path: str | PathLike[str],
        *,
        strategy: StrategyLike | None = None,
        player: Player | None = None,
        hide_zero_costs: bool = False,
        replace: bool = False,
    ) -> None:
        """Write the game to a file, whose extension chooses the format. The other arguments are those of `export`."""
        self._handle.unsolved(_native.MAX_SIZE).save(
            path, _evaluating.style(self, strategy, player, hide_zero_costs), replace
        )

    def to_dict(self) -> dict[str, Any]:
        """Return the game with the keys of a game file, as `from_dict` takes it. Rules and maps are listed in full."""
        contents: dict[str, Any] = json.loads(self.export("json"))
        return contents

    def explain(self, *, max_size: int = _native.MAX_SIZE) -> str:
        """Return a worked solution in Markdown, with the same explanations as the interactive program."""
        return self._handle.explain(at_least_one("max_size", max_size))

    def _strategy_handle(self, strategy: Any) -> _native.StrategyHandle:
        return self.strategy(strategy)._handle

    def __reduce__(self) -> tuple[object, ...]:
        return _unpickled, (*_native.reduced(self._handle), self._nodes, self._strategies)

    def __repr__(self) -> str:
        return f"<Game {self.name!r}: {'a table' if self.is_table else 'an arena'} for {', '.join(self.players)}>"

    def _repr_html_(self) -> str:
        listed, terms = _notebook.listed, "payoffs" if self.has_payoffs else "costs"
        caption = f"{self.name or 'Game'}: {terms} of {listed(self.players)}"
        if self.is_table:
            own, *others = (self.strategies(player + 1) for player in range(len(self.players)))
            columns = list(islice(product(*(range(len(names)) for names in others)), _notebook.MOST))
            heads = [listed(names[at] for names, at in zip(others, column, strict=True)) for column in columns]
            body = ([name, *(listed(self.entry(row, *at)) for at in columns)] for row, name in enumerate(own))
            return _notebook.table(caption, ["", *heads], body)
        unsolved = self._handle.unsolved(_native.MAX_SIZE)
        moves = (move for node in self.nodes for move in self.moves(node))
        lines = ([move.source, move.label or "", move.to, listed(move.cost or move.payoff)] for move in moves)
        drawn = _notebook.picture(lambda is_whole: unsolved.export("svg", View(whole=is_whole)))
        return drawn + _notebook.table(caption, ["from", "move", "to", terms], lines)


def _unpickled(
    contents: object,
    texts: object,
    nodes: Iterable[Hashable] | None,
    strategies: Sequence[Sequence[Hashable]] | None,
) -> Game:
    """Make a pickled game again. Pickles name this function, so it must keep its name and its module."""
    return Game(_native.restore(contents, texts), nodes, strategies)
