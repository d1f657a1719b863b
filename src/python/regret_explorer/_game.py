"""A game, and what can be asked of it."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice, product
from os import PathLike
from typing import Literal

from . import _native, _notebook
from ._solution import Solution
from ._terms import Format, GameError, Given, Move, Number, Player, Rows, Status, at_least_one, rows

_AS_GIVEN = (None, None, False, False)


@dataclass(frozen=True)
class Variant:
    """The answer for one value of a parameter, with the fields of a `Solution`.

    `classical` has the outcomes of backward induction, or of a table's pure equilibria. If the value makes a mistake
    of the file, `status` is "error". `message` then says why, as it does for a limit.
    """

    value: Number
    status: Status
    message: str | None
    regrets: Rows
    outcomes: Rows | None
    classical: Rows


class Game:
    """An arena or a table of one to eight players. `load`, `parse`, `matrix` and `from_networkx` make one."""

    name: str
    players: tuple[str, ...]
    is_table: bool
    has_payoffs: bool
    """Whether its numbers are payoffs to maximise, and not costs to minimise."""

    def __init__(
        self,
        handle: _native.Handle,
        nodes: Iterable[Hashable] | None = None,
        strategies: Sequence[Sequence[Hashable]] | None = None,
    ) -> None:
        self._handle, self._strategies = handle, strategies
        self.name, players, self.is_table, self.has_payoffs = handle.about()
        self.players = tuple(players)
        self._nodes = None if nodes is None else tuple(nodes)

    def solve(
        self,
        *,
        ranks: int | None = None,
        max_size: int = _native.MAX_SIZE,
        engine: Literal["direct", "paper"] = "direct",
    ) -> Solution:
        """Delete by regret until the regrets repeat, or for `ranks` ranks.

        `max_size` bounds the nodes and moves that are built. Reaching it is no error: see `Solution.status`.
        """
        most = None if ranks is None else at_least_one("ranks", ranks)
        return Solution(self, self._handle.unsolved(at_least_one("max_size", max_size)), most, engine)

    @property
    def parameters(self) -> dict[str, Number]:
        """The numbers that its file names, with the values in force."""
        return dict(self._handle.parameters())

    def with_parameters(self, /, **values: Given) -> "Game":
        """The game that the same file gives with other values."""
        return Game(self._handle.with_parameters(list(values.items()))) if values else self

    def vary(self, parameter: str, values: Iterable[Given], *, max_size: int = _native.MAX_SIZE) -> list[Variant]:
        """Solve the game for each value of a parameter, on all cores."""
        settings = [(parameter, value) for value in values]
        runs = self._handle.vary(parameter, settings, at_least_one("max_size", max_size))
        return [
            Variant(value, status, message, rows(regrets), None if ends is None else rows(ends), rows(classical))
            for value, (status, message, regrets, ends, classical) in runs
        ]

    def export(self, format: Format) -> str:
        """The game as the text of a file."""
        return self._handle.unsolved(_native.MAX_SIZE).export(format, _AS_GIVEN)

    def save(self, path: str | PathLike[str], *, replace: bool = False) -> None:
        """Write the game in the format of the file's ending."""
        self._handle.unsolved(_native.MAX_SIZE).save(path, _AS_GIVEN, replace)

    def explain(self, *, max_size: int = _native.MAX_SIZE) -> str:
        """A worked solution in Markdown, in the explorer's sentences."""
        return self._handle.explain(at_least_one("max_size", max_size))

    @cached_property
    def nodes(self) -> tuple[Hashable, ...]:
        """An arena's nodes: the objects that went in, or the names in its file."""
        return self._nodes or tuple(self._handle.node_names())

    @property
    def start(self) -> Hashable:
        """The node where every play begins."""
        return self.nodes[self._handle.start()]

    def owner(self, node: Hashable) -> int:
        """The number of the player who moves at a node."""
        return self._handle.node(self._place(node))[0] + 1

    def is_target(self, node: Hashable, player: Player) -> bool:
        """Whether a player stops paying at a node."""
        return self._handle.node(self._place(node))[1][self._handle.player(player)]

    def moves(self, node: Hashable) -> tuple[Move, ...]:
        """The moves out of a node."""
        moves = []
        for place, head, label, numbers in self._handle.moves(self._place(node)):
            cost, payoff = (None, tuple(numbers)) if self.has_payoffs else (tuple(numbers), None)
            moves.append(Move(node, self.nodes[head], label, cost, payoff, place))
        return tuple(moves)

    def strategies(self, player: Player) -> tuple[Hashable, ...]:
        """A player's choices in a table: their names, or for arrays without any, their indices."""
        place = self._handle.player(player)
        return tuple(self._strategies[place] if self._strategies else self._handle.strategies(place))

    def entry(self, *indices: int) -> tuple[Number, ...]:
        """Each player's number in a table, at one index a player, counted from 0."""
        numbers = self._handle.entry(list(indices)) if min(indices, default=0) >= 0 else None
        if numbers is None:
            raise IndexError(f"the table has no cell at {indices}")
        return tuple(numbers)

    @cached_property
    def _places(self) -> dict[Hashable, int]:
        return {node: place for place, node in enumerate(self.nodes)}

    def _place(self, node: Hashable) -> int:
        if node not in self._places:
            raise GameError(f"the game has no node {node!r}; `nodes` lists them")
        return self._places[node]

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
        drawn = _notebook.picture(lambda is_whole: unsolved.export("svg", (None, None, is_whole, False)))
        return drawn + _notebook.table(caption, ["from", "move", "to", terms], lines)
