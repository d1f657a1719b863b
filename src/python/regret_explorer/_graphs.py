"""Arenas from networkx graphs."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from types import SimpleNamespace
from typing import TYPE_CHECKING, Any, SupportsIndex

from . import _native, _other_libraries
from ._game import Game
from ._terms import GameError, Player, warn, whole_number

if TYPE_CHECKING:
    import networkx as nx


def _count(players: Any) -> int:
    """Return a number of players. The library says what is wrong with one that is too low or too high."""
    return max(whole_number("players", players, -(2**31), 2**31), 0)


def from_networkx(
    graph: "nx.Graph[Any]",
    start: Hashable,
    targets: Iterable[Hashable] | Mapping[Player, Iterable[Hashable]],
    *,
    players: SupportsIndex | Sequence[str] = 2,
    name: str | None = None,
    owner: str = "owner",
    cost: str = "cost",
    payoff: str = "payoff",
    label: str = "label",
) -> Game:
    """Make an arena from any kind of networkx graph. An undirected edge becomes one move in each direction.

    `targets` lists the targets of all the players, or maps each player to her own. A node with moves needs the
    attribute `owner`. An edge has a `cost` or a `payoff`, and may have a `label`. A cost or a payoff is one number for
    all the players, or a tuple with one for each. The last four arguments give other names to these attributes.

    The other players choose freely each time that they move. For a world that is fixed but unknown, use `matrix`.
    """
    _other_libraries.refuse_game_object(graph)
    names = list(players) if isinstance(players, Iterable) and getattr(players, "ndim", None) != 0 else None
    places = {node: place for place, node in enumerate(graph)}

    def place(what: str, node: Hashable) -> int:
        if node not in graph:
            raise GameError(f"the {what} {node!r} is not a node of the graph; give one start, and a list of targets")
        return places[node]

    groups: list[tuple[Player | None, Iterable[Hashable]]]
    groups = list(targets.items()) if isinstance(targets, Mapping) else [(None, targets)]
    if any(isinstance(own, str | tuple) and own in graph for _, own in groups):
        raise GameError("the targets are given as one node, which could be mistaken for several; put it in a list")
    directed = graph if graph.is_directed() else graph.to_directed(as_view=True)
    gathered = SimpleNamespace(
        name=graph.name if name is None else name,
        player_count=_count(players) if names is None else len(names),
        player_names=names,
        places=places,
        owners=[data.get(owner) for data in graph.nodes.values()],
        start=place("start", start),
        targets=[(place("target", node), player) for player, own in groups for node in own],
        edges=directed.edges(data=True),
        keys=(cost, payoff, label),
    )
    handle, warnings = _native.arena(gathered)
    warn(warnings)
    return Game(handle, nodes=places)
