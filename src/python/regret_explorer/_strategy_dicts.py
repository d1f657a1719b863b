"""Translates between a strategy's dict, which has the game's own node objects, and its file, which has their names."""

from collections.abc import Hashable, Mapping, Sequence
from typing import Any

from ._contents import GameContents
from ._terms import GameError, Move


def _is_node(game: GameContents, value: object) -> bool:
    return isinstance(value, Hashable) and value in game._places


def _node_name(game: GameContents, node: Any) -> str:
    """Return a node's name. An unknown node is passed on as text, so that the reader reports it."""
    return game._node_names[game._places[node]] if _is_node(game, node) else str(node)


def _written_move(game: GameContents, node: Any, move: Any) -> object:
    if isinstance(move, Move):
        moves = game.moves(node) if _is_node(game, node) else ()
        if move not in moves:
            raise GameError(f"{move} does not leave the node {node!r}; give one of `moves({node!r})`")
        return {"index": moves.index(move)}
    if isinstance(move, Mapping):
        return {key: _node_name(game, value) if key == "to" else value for key, value in move.items()}
    if _is_node(game, move) and _node_name(game, move) != str(move):
        return {"to": _node_name(game, move)}
    return None if move is None else str(move)


def _written_state(game: GameContents, state: Any) -> object:
    if not isinstance(state, Mapping) or "node" not in state:
        return state
    move = {"move": _written_move(game, state["node"], state["move"])} if "move" in state else {}
    return {**state, "node": _node_name(game, state["node"]), **move}


def _has_keys_of_a_file(game: GameContents, strategy: Mapping[Any, Any]) -> bool:
    """Tell {"player": 1, "moves": {...}} from a plain dict of moves, whose nodes may have any names."""
    if game.is_table or isinstance(strategy.get("states"), list):
        return True
    if isinstance(strategy.get("moves"), Mapping) and not strategy["moves"].keys() <= {"to", "label", "index"}:
        return True
    return any(key in strategy and not _is_node(game, key) for key in ("player", "moves", "choice"))


def to_file(game: GameContents, strategy: Mapping[Any, Any], has_player: bool) -> dict[Any, Any]:
    """Return the contents of the strategy file that a dict stands for.

    If neither the dict nor the caller names the player, she is the owner of the first node, or else Player 1.
    """
    contents = dict(strategy) if _has_keys_of_a_file(game, strategy) else {"moves": strategy}
    moves, states = contents.get("moves"), contents.get("states")
    if not has_player and "player" not in contents:
        nodes = moves if isinstance(moves, Mapping) and not game.is_table else ()
        names = (_node_name(game, node) for node in nodes)
        first = next((game._nodes_by_name[name] for name in names if name in game._nodes_by_name), None)
        contents["player"] = 1 if first is None else game.owner(first)
    if "choice" in contents:
        contents["choice"] = str(contents["choice"])
    if isinstance(moves, Mapping) and not game.is_table:
        contents["moves"] = {_node_name(game, node): _written_move(game, node, move) for node, move in moves.items()}
    if isinstance(states, Sequence) and not game.is_table:
        contents["states"] = [_written_state(game, state) for state in states]
    return contents


def from_file(game: GameContents, contents: dict[str, Any]) -> dict[str, Any]:
    """Return the dict of a strategy file that the library has written for an arena."""
    nodes = game._nodes_by_name

    def move_at(name: str, move: Any) -> object:
        is_label = any(own.label is not None and own.label.strip() == move for own in game.moves(nodes[name]))
        return move if is_label or not isinstance(move, str) else nodes[move]

    for state in contents.get("states", ()):
        if "move" in state:
            state["move"] = move_at(state["node"], state["move"])
        state["node"] = nodes[state["node"]]
    if "moves" in contents:
        contents["moves"] = {nodes[name]: move_at(name, move) for name, move in contents["moves"].items()}
    return contents
