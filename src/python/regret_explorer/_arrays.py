"""Tables from numpy arrays, data frames and nested lists."""

from collections.abc import Hashable, Iterator, Sequence
from typing import Any, TypeAlias

from . import _native, _other_libraries
from ._game import Game
from ._terms import GameError, Opponent

_Shape: TypeAlias = tuple[int, ...]
_MOST_AXES = 8
_CELLS_A_PIECE = 32_768


def _as_array(array: object) -> Any:
    import numpy as np

    if np.ma.is_masked(array):
        raise GameError("an array has masked cells; give every cell a number")
    return np.asarray(array)


def _as_list(row: object) -> Sequence[object] | None:
    """Return the items of a list or of an array's first axis, or None if this is a single cell."""
    if isinstance(row, Sequence):
        return None if isinstance(row, str) else row
    return list(_as_array(row)) if hasattr(row, "__array__") and getattr(row, "ndim", None) != 0 else None


def _pieces(cells: Any) -> Iterator[bytes]:
    """Return the bytes of a numpy array, in pieces that are small enough to stay in the processor's cache."""
    flat = cells.ravel()
    return (flat[start : start + _CELLS_A_PIECE].tobytes() for start in range(0, flat.size, _CELLS_A_PIECE))


def _flat(array: object) -> tuple[_Shape, tuple[bool, Iterator[bytes]] | list[object]]:
    """Return an array's shape and its cells, with the last axis changing fastest.

    The cells are either a list of Python objects or a pair. The pair holds a flag that is true for floats,
    and the bytes of the 64-bit numbers.
    """
    if hasattr(array, "__array__"):
        import numpy as np

        cells = _as_array(array)
        if cells.dtype == np.float64:
            return cells.shape, (True, _pieces(cells))
        # Up to this size, a whole float of any width prints as that integer.
        is_whole = cells.dtype.kind == "f" and (abs(cells) < 2**11).all() and (cells == cells.round()).all()
        if is_whole or np.can_cast(cells.dtype, np.int64):
            return cells.shape, (False, _pieces(cells.astype(np.int64, copy=False)))
        # A narrower float must keep its own type, because as a double it would print with more digits.
        return cells.shape, list(cells.flat)
    shape: list[int] = []
    level = [array]
    while level and len(shape) <= _MOST_AXES:
        lists = [row for row in map(_as_list, level) if row is not None]
        if not lists:
            break
        if len(lists) < len(level) or len(set(map(len, lists))) > 1:
            raise GameError(f"the lists at depth {len(shape)} differ in length; give every cell a number")
        shape.append(len(lists[0]))
        level = [cell for row in lists for cell in row]
    return tuple(shape), level


def matrix(
    *arrays: object,
    costs: bool = False,
    opponent: Opponent | None = None,
    strategies: Sequence[Sequence[Hashable]] | None = None,
    players: Sequence[str] | None = None,
    name: str = "",
) -> Game:
    """Make a table from one array for each player. Each array has one axis for each player, in the players' order.

    The numbers are payoffs unless `costs` is set. With `opponent` "nature" or "zero-sum", give only Player 1's array.
    `strategies` names each player's choices. Without it, the labels of a pandas data frame name them.

    In place of the arrays, you may give one game of Nashpy or QuantEcon, or a matrix or tensor game of OpenSpiel.
    """
    table = _other_libraries.table_of_game_object(arrays[0]) if len(arrays) == 1 else None
    if table is not None and opponent not in (None, "player"):
        raise GameError("this game already has every player's payoffs; leave out `opponent`")
    table = table or _other_libraries.table_of_arrays(arrays)
    arrays, strategies = tuple(table.arrays), table.strategies if strategies is None else strategies
    flat = [_flat(array) for array in arrays]
    shapes = [shape for shape, _ in flat]
    is_alone = opponent not in (None, "player")
    count, axes = (1, 2) if is_alone else (len(arrays), len(arrays))
    if len(arrays) != count or len(set(shapes)) != 1 or len(shapes[0]) != axes:
        advice = (
            "against that opponent, give one array of rows and columns"
            if is_alone
            else 'give each player an array of one shape, with an axis a player, or name an opponent such as "nature"'
        )
        if not is_alone and len(shapes) == 1 and shapes[0][:1] == (len(shapes[0]) - 1,):
            advice = "pass each player's array as an argument of its own, as in `matrix(A, B)`, or name an opponent"
        raise GameError(f"the arrays have the shapes {shapes}; {advice}")
    names: list[Sequence[Hashable]] = list(map(range, shapes[0]) if strategies is None else map(tuple, strategies))
    if tuple(map(len, names)) != shapes[0]:
        raise GameError(f"`strategies` has the lengths {tuple(map(len, names))}; make them {shapes[0]}, as the arrays'")
    texts = shapes[0] if strategies is None else [list(map(str, own)) for own in names]
    naming = (name, None if players is None else list(players))
    return Game(_native.matrix([cells for _, cells in flat], texts, naming, costs, opponent), strategies=names)
