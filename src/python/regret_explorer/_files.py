"""Games from files and from text."""

from os import PathLike

from . import _native
from ._game import Game
from ._terms import Given, Opponent, warn


def built_in_games() -> list[str]:
    """The names that `load` takes in place of a path."""
    return _native.Handle.built_in_names()


def load(
    path: str | PathLike[str], /, *, costs: bool = False, opponent: Opponent | None = None, **parameters: Given
) -> Game:
    """Read a file of any format that the program reads, or a built-in game, with other values for its parameters.

    `costs` and `opponent` are for a table in text, which does not say what its numbers are.
    """
    handle, warnings = _native.read(path, None, list(parameters.items()), costs, opponent)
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
    """Read a file's contents, as `load` would. `name` appears in messages, and its ending hints at the format."""
    contents = text.encode() if isinstance(text, str) else text
    handle, warnings = _native.read(name, contents, list(parameters.items()), costs, opponent)
    warn(warnings)
    return Game(handle)
