"""Games from files, from text, from dicts and from the generator."""

from collections.abc import Mapping
from contextlib import suppress
from os import PathLike
from typing import Literal, SupportsIndex

from . import _native, _other_libraries
from ._game import Game
from ._plain_data import to_json
from ._terms import GameError, Given, Opponent, warn, whole_number

# These are in the order in which the native module takes them.
_LAYOUT_KEYWORDS = ("header", "row_names", "transpose", "summaries")


def built_in_games() -> list[str]:
    """Return the names of the built-in games, which `load` takes in place of a path."""
    return _native.Handle.built_in_names()


def _read(
    name: str | PathLike[str],
    contents: bytes | None,
    costs: bool,
    opponent: Opponent | None,
    keywords: Mapping[str, Given],
) -> tuple["_native.Handle", str]:
    """Return a game and its warnings. A keyword is a parameter, unless it answers a question about a table's layout."""
    layout = {key: value for key, value in keywords.items() if key in _LAYOUT_KEYWORDS and isinstance(value, bool)}
    parameters = [(key, value) for key, value in keywords.items() if key not in layout]
    try:
        return _native.read(
            name, contents, parameters, (costs, opponent, [layout.get(key) for key in _LAYOUT_KEYWORDS])
        )
    except GameError:
        # A game that is not a table may have a parameter of its own with such a name.
        if layout and not costs and opponent is None:
            with suppress(GameError):
                return _native.read(name, contents, list(keywords.items()), None)
        raise


def load(
    path: str | PathLike[str], /, *, costs: bool = False, opponent: Opponent | None = None, **parameters: Given
) -> Game:
    """Read a file of any format that the program reads, or a built-in game, with other values for its parameters.

    `costs` and `opponent` are for a table in text, which does not say what its numbers are. If a table's layout is not
    clear, set `header`, `row_names`, `transpose` or `summaries` to True or False.
    """
    _other_libraries.refuse_game_object(path)
    handle, warnings = _read(path, None, costs, opponent, parameters)
    warn(warnings)
    return Game(handle)


def parse(
    text: str | bytes,
    name: str = "<text>",
    /,
    *,
    costs: bool = False,
    opponent: Opponent | None = None,
    **parameters: Given,
) -> Game:
    """Read a file's contents, as `load` would. `name` appears in messages, and its extension hints at the format."""
    _other_libraries.refuse_game_object(text)
    if isinstance(text, Mapping):
        raise GameError("`parse` takes text; use `from_dict` for a dict")
    contents = text.encode() if isinstance(text, str) else text
    handle, warnings = _read(name, contents, costs, opponent, parameters)
    warn(warnings)
    return Game(handle)


def from_dict(game: Mapping[str, object], /, **parameters: Given) -> Game:
    """Make a game from a dict that has the keys of a game file. The names of nodes become text, as in a file."""
    _other_libraries.refuse_game_object(game)
    if not isinstance(game, Mapping):
        raise GameError(f"`from_dict` takes a dict with the keys of a game file, not a {type(game).__name__}")
    handle, warnings = _native.read("dict.json", to_json(game), list(parameters.items()), None)
    warn(warnings)
    return Game(handle)


def generate(
    family: Literal["centipede", "tree", "grid", "random", "corridor", "knapsack"],
    nodes: SupportsIndex = 20,
    *,
    players: SupportsIndex = 2,
    max_cost: SupportsIndex = 9,
    seed: SupportsIndex = 1,
) -> Game:
    """Make a random arena of about `nodes` nodes, with costs from 1 to `max_cost`, as `regret generate` does."""
    counts = [whole_number("players", players, 1, 8), whole_number("nodes", nodes, 2, 2**31)]
    numbers = [whole_number("max_cost", max_cost, 1), whole_number("seed", seed, 0)]
    return Game(_native.generate(family, *counts, *numbers))
