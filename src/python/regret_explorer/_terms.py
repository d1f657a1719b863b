"""The types, errors and argument checks that the whole package shares."""

import operator
import warnings
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from typing import Any, Literal, NamedTuple, SupportsIndex, TypeAlias, TypeVar

Number: TypeAlias = int | Fraction | float
"""An exact result. The only floats are `math.inf` and its negative."""

Given: TypeAlias = Number | Decimal | str
"""A number that a caller passes in. A float means the shortest decimal that prints as it."""

Record: TypeAlias = dict[str, Any]
"""One row of a table of results, by the names of its columns."""

Rows: TypeAlias = tuple[tuple[Number, ...], ...]
Player: TypeAlias = int | str
Status: TypeAlias = Literal["stable", "cut-short", "limit", "error"]
Ending: TypeAlias = Literal["finished", "loop", "cut-short"]
Opponent: TypeAlias = Literal["nature", "zero-sum", "player"]
Format: TypeAlias = Literal["yaml", "json", "dot", "efg", "nfg", "svg", "tikz"]


class GameError(ValueError):
    """A game, or a question about one, has a mistake. The message says where, why, and how to fix it."""


class LimitError(RuntimeError):
    """The solver reached its size limit before it found the answer."""


class GameWarning(UserWarning):
    """A game was read, but perhaps not as it was meant."""


@dataclass(frozen=True)
class Move:
    """An edge of an arena, from `source` to `to`.

    `cost` has each player's number, or is None in a game of payoffs, where `payoff` has them.
    """

    source: Hashable
    to: Hashable
    label: str | None
    cost: tuple[Number, ...] | None
    payoff: tuple[Number, ...] | None
    _place: int = field(repr=False)


class View(NamedTuple):
    """What a picture shows. The native module reads these attributes."""

    rank: int | None = None
    product: int | None = None
    whole: bool = False
    graph: bool = False
    strategy: object = None
    hide_zero_costs: bool = False


_Self = TypeVar("_Self", bound="SharesContents")


class SharesContents:
    """A base for the objects whose attributes are never changed in place, so that even a deep copy can share them."""

    def __copy__(self: _Self) -> _Self:
        copy = object.__new__(type(self))
        copy.__dict__.update(self.__dict__)
        return copy

    def __deepcopy__(self: _Self, memo: object) -> _Self:
        return self.__copy__()


def rows(lists: Iterable[Iterable[Number]]) -> Rows:
    return tuple(map(tuple, lists))


def whole_number(what: str, value: SupportsIndex, least: int, most: int = 2**64 - 1) -> int:
    """Return a Python or numpy integer as an `int`, after checking its range."""
    try:
        number = operator.index(value)
    except TypeError:
        raise GameError(f"{what} is {value!r}; make it a whole number") from None
    if not least <= number <= most:
        raise GameError(f"{what} is {number}; make it {f'{least} or more' if number < least else f'{most} or less'}")
    return number


def at_least_one(what: str, count: SupportsIndex) -> int:
    """Return a count or a limit. A value that is too large for the native module is lowered to 2**31."""
    return whole_number(what, min(count, 2**31) if isinstance(count, int) else count, 1)


def warn(message: str) -> None:
    """Issue a `GameWarning` if there is a message. It points at the user's code, which called the public function."""
    if message:
        warnings.warn(message, GameWarning, stacklevel=3)
