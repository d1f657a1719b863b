"""The game objects of Nashpy, QuantEcon, OpenSpiel and pygambit, and the data frames of pandas.

They are recognised by their modules' names and their attributes, so none of those packages is imported.
"""

from collections.abc import Hashable, Sequence
from typing import Any, NamedTuple

from ._terms import GameError


class Table(NamedTuple):
    """One array for each player, with the axes in the players' order, and the names of the choices if there are any."""

    arrays: Sequence[object]
    strategies: Sequence[Sequence[Hashable]] | None = None


def _library(value: object) -> str | None:
    packages = (kind.__module__.partition(".")[0] for kind in type(value).__mro__)
    return next((name for name in packages if name in ("nashpy", "quantecon", "pyspiel", "pygambit")), None)


def _advice(library: str) -> str:
    if library == "pygambit":
        return "write `parse(game.to_efg())` for a tree, or `parse(game.to_nfg())` for a table"
    if library == "pyspiel":
        return "give `matrix` a matrix game or a tensor game; `pyspiel.extensive_to_tensor_game(game)` makes one"
    if library == "quantecon":
        return (
            "give `matrix` the whole `NormalFormGame`, because a player's own array has her choices on the first axis"
        )
    return "give `matrix` the game itself, or one array for each player"


def refuse_game_object(value: object) -> None:
    """Raise an error that says what to do, if this is an object of another game library."""
    if library := _library(value):
        raise GameError(f"this is a {type(value).__name__} of {library}, which is not taken here; {_advice(library)}")


def _unless_repeated(names: Sequence[Sequence[Hashable]]) -> Sequence[Sequence[Hashable]] | None:
    return names if all(len(set(own)) == len(own) and all(own) for own in names) else None


def table_of_game_object(game: Any) -> Table | None:
    """Return the payoffs of another library's table, or None if this is no such thing."""
    library = _library(game)
    if library == "nashpy" and hasattr(game, "payoff_matrices"):
        return Table(game.payoff_matrices)
    if library == "quantecon" and hasattr(game, "payoff_profile_array"):
        # Unlike `payoff_arrays`, in which each player's own axis comes first, this has the axes in the players' order.
        return Table([game.payoff_profile_array[..., player] for player in range(game.N)])
    if library == "pyspiel" and hasattr(game, "row_utilities"):
        rows = [game.row_action_name(row) for row in range(game.num_rows())]
        columns = [game.col_action_name(column) for column in range(game.num_cols())]
        return Table([game.row_utilities(), game.col_utilities()], _unless_repeated([rows, columns]))
    if library == "pyspiel" and hasattr(game, "action_name"):
        names = [[game.action_name(player, at) for at in range(size)] for player, size in enumerate(game.shape())]
        return Table([game.player_utilities(player) for player in range(game.num_players())], _unless_repeated(names))
    return None


def _is_labelled(array: object) -> bool:
    return hasattr(array, "axes") and hasattr(array, "reindex")


def table_of_arrays(arrays: Sequence[Any]) -> Table:
    """Return the arrays, with the labels of those that are data frames. Each frame is put in the order of the first."""
    for array in arrays:
        refuse_game_object(array)
        rows = [row.axes[0] for row in array if _is_labelled(row)] if isinstance(array, list | tuple) else []
        if any(not row.equals(rows[0]) for row in rows):
            raise GameError(
                "the rows are series with different labels; pass `pandas.DataFrame(rows)`, which aligns them"
            )
    first = next(filter(_is_labelled, arrays), None)
    if first is None:
        return Table(arrays)
    labels = [axis.tolist() for axis in first.axes]
    return Table([_cells(_aligned(array, first)) if _is_labelled(array) else array for array in arrays], labels)


def _aligned(frame: Any, first: Any) -> Any:
    if frame.shape != first.shape:
        return frame
    for number, (own, wanted) in enumerate(zip(frame.axes, first.axes, strict=True)):
        if own.equals(wanted):
            continue
        if not (own.is_unique and wanted.is_unique and own.isin(wanted).all()):
            raise GameError(
                f"the data frames have different {('row', 'column')[number]} labels, {own.tolist()[:6]} and "
                f"{wanted.tolist()[:6]}; give them the same labels, or pass `frame.to_numpy()` to ignore the labels"
            )
        frame = frame.reindex(wanted, axis=number)
    return frame


def _cells(frame: Any) -> object:
    """Return a frame's numbers. One array of columns that differ in type would round some of them."""
    if frame.ndim == 1 or frame.dtypes.nunique() <= 1:
        return frame.to_numpy()
    return list(zip(*(column.to_numpy() for _, column in frame.items()), strict=True))
