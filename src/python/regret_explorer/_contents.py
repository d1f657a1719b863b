"""What a game consists of: its players, and its nodes and moves or its table.

`Game` adds the methods that solve a game. Solutions and strategies need only the contents, so they import this module
and not `_game`. That keeps the imports of the package free of cycles.
"""

from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterable, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, TypeVar

from . import _native
from ._terms import GameError, Move, Number, Player, SharesContents


class GameContents(SharesContents, ABC):
    """The base class of `Game`.

    The native module knows nodes and moves only by their indices. This class translates those to the caller's objects.
    """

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
        self._latest_evaluator: tuple[object, _native.EvaluatorHandle] | None = None

    @cached_property
    def nodes(self) -> tuple[Hashable, ...]:
        """The arena's nodes. They are the objects of a networkx graph, or the names in a file."""
        return self._nodes or self._node_names

    @property
    def start(self) -> Hashable:
        """The node where every play begins."""
        return self.nodes[self._handle.start()]

    def owner(self, node: Hashable) -> int:
        """Return the number of the player who moves at a node."""
        return self._handle.node(self._place(node))[0] + 1

    def is_target(self, node: Hashable, player: Player) -> bool:
        """Return whether a player stops paying at a node."""
        return self._handle.node(self._place(node))[1][self._handle.player(player)]

    def moves(self, node: Hashable) -> tuple[Move, ...]:
        """Return the moves out of a node."""
        return tuple(map(self._move, self._handle.moves(self._place(node))))

    def _moves_at(self, places: list[int]) -> tuple[Move, ...]:
        return tuple(map(self._move, self._handle.moves_at(places)))

    def _move(self, row: tuple[int, int, int, str | None, list[Number]]) -> Move:
        place, source, to, label, numbers = row
        cost, payoff = (None, tuple(numbers)) if self.has_payoffs else (tuple(numbers), None)
        return Move(self.nodes[source], self.nodes[to], label, cost, payoff, place)

    def strategies(self, player: Player) -> tuple[Hashable, ...]:
        """Return the names of a player's choices in a table. Choices without names are given by their indices."""
        place = self._handle.player(player)
        return tuple(self._strategies[place] if self._strategies else self._handle.strategies(place))

    def entry(self, *indices: int) -> tuple[Number, ...]:
        """Return all the players' numbers in one cell of a table. Give one index for each player, counted from 0."""
        numbers = self._handle.entry(list(indices)) if min(indices, default=0) >= 0 else None
        if numbers is None:
            raise IndexError(f"the table has no cell at {indices}")
        return tuple(numbers)

    @cached_property
    def _places(self) -> dict[Hashable, int]:
        return {node: place for place, node in enumerate(self.nodes)}

    @cached_property
    def _node_names(self) -> tuple[str, ...]:
        return tuple(self._handle.node_names())

    @cached_property
    def _nodes_by_name(self) -> dict[str, Hashable]:
        return dict(zip(self._node_names, self.nodes, strict=True))

    def _place(self, node: Hashable) -> int:
        if node not in self._places:
            raise GameError(f"the game has no node {node!r}; `nodes` lists them")
        return self._places[node]

    @abstractmethod
    def _strategy_handle(self, strategy: Any) -> _native.StrategyHandle:
        """Return the native form of anything that `Game.strategy` accepts."""


# `GameType` lets a type checker know that `game.solve().game` is a `Game`. Its default lets callers write plain
# `Solution` in annotations. Python 3.10 has no such defaults, but every type checker has `typing_extensions`.
if TYPE_CHECKING:
    import typing_extensions

    GameType = typing_extensions.TypeVar("GameType", bound=GameContents, default=Any, covariant=True)
else:
    GameType = TypeVar("GameType", covariant=True)
