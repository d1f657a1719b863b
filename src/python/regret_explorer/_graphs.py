"""Arenas from networkx graphs."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from types import SimpleNamespace
from typing import TYPE_CHECKING, Any

from . import _native
from ._game import Game
from ._terms import GameError, Player, warn

if TYPE_CHECKING:
    import networkx as nx


def from_networkx(
    graph: "nx.Graph[Any]",
    start: Hashable,
    targets: Iterable[Hashable] | Mapping[Player, Iterable[Hashable]],
    *,
    players: int | Sequence[str] = 2,
    name: str | None = None,
    owner: str = "owner",
    cost: str = "cost",
    payoff: str = "payoff",
    label: str = "label",
) -> Game:
    """An arena from any kind of networkx graph. An undirected edge is a move each way.

    `targets` lists everyone's, or maps each player to her own. A node with moves needs an `owner`. An edge has a `cost`
    or a `payoff`, which is one number for all or a tuple with one a player, and may have a `label`. The last four
    arguments name other attributes for those.
    """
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
        player_count=max(players, 0) if isinstance(players, int) else len(players),
        player_names=None if isinstance(players, int) else list(players),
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
