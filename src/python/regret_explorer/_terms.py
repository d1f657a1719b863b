"""The types and errors that the whole module speaks in."""

import warnings
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from typing import Literal, TypeAlias

Number: TypeAlias = int | Fraction | float
"""An exact result. The only floats are `math.inf` and its negative."""

Given: TypeAlias = Number | Decimal | str
"""A number going in. A float means the shortest decimal that prints as it."""

Rows: TypeAlias = tuple[tuple[Number, ...], ...]
Player: TypeAlias = int | str
Status: TypeAlias = Literal["stable", "cut-short", "limit", "error"]
Opponent: TypeAlias = Literal["nature", "zero-sum", "player"]
Format: TypeAlias = Literal["yaml", "json", "dot", "efg", "nfg", "svg", "tikz"]


class GameError(ValueError):
    """A game, or a question about one, has a mistake. The message says where, why, and how to fix it."""


class LimitError(RuntimeError):
    """An answer is past the size limit."""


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


def rows(lists: Iterable[Iterable[Number]]) -> Rows:
    return tuple(map(tuple, lists))


def at_least_one(what: str, count: int) -> int:
    if count < 1:
        raise GameError(f"{what} is {count}; make it 1 or more")
    return min(count, 2**31)


def warn(message: str) -> None:
    """Point at the caller of the public function that calls this."""
    if message:
        warnings.warn(message, GameWarning, stacklevel=3)
