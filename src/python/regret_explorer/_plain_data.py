"""Turns the dicts and lists of a program into JSON, which the library then reads as it reads a file."""

import json
import math
from collections.abc import Iterable, Mapping
from decimal import Decimal
from fractions import Fraction
from numbers import Integral
from typing import Any

from ._terms import GameError

_PRICE_KEYS = ("cost", "costs", "payoff", "payoffs", "map")


def to_json(value: object) -> bytes:
    """Return the JSON of nested dicts and lists. Their numbers may be fractions, decimals or numpy's."""
    try:
        return json.dumps(_plain(value, "the dict"), ensure_ascii=False).encode(errors="backslashreplace")
    except RecursionError:
        raise GameError("the dict contains itself, or is nested far too deeply") from None


def _plain(value: Any, place: str, is_price: bool = False) -> object:
    if value is None or isinstance(value, str | bool | int):
        return value
    if isinstance(value, Mapping):
        entries = {
            _key(key, place): _plain(item, f"the value of {key!r}", is_price or key in _PRICE_KEYS)
            for key, item in value.items()
        }
        if len(entries) < len(value):
            raise GameError(f"two keys in {place} are written alike, as 1 and '1' are; give them different names")
        return entries
    if hasattr(value, "__array__"):
        return _plain_array(value, place, is_price)
    if isinstance(value, float):
        # JSON has no word for these. As text, they get the reader's usual message.
        return value if math.isfinite(value) else str(value)
    if isinstance(value, Integral):
        return int(value)
    if isinstance(value, Fraction):
        if value.denominator == 1:
            return value.numerator
        # Without brackets, a cost of 1/3 could be taken for the costs of two players.
        return f"({value})" if is_price else str(value)
    if isinstance(value, Decimal):
        return format(value, "f")
    if isinstance(value, Iterable) and not isinstance(value, bytes):
        return [_plain(item, place, is_price) for item in value]
    raise GameError(f"{place} is a {type(value).__name__}; use only dicts, lists, text and numbers")


def _plain_array(value: object, place: str, is_price: bool) -> object:
    import numpy as np

    if hasattr(value, "columns"):
        raise GameError(f"{place} is a data frame, whose labels would be lost; pass it to `matrix` instead")
    if np.ma.is_masked(value):
        raise GameError(f"{place} has masked cells; give every cell a number")
    array: Any = np.asarray(value)
    if array.ndim > 0:
        return [_plain(item, place, is_price) for item in array]
    # A narrow float means its own shortest decimal, and not that of the double that holds it.
    number = float(np.format_float_scientific(array[()])) if array.dtype.kind == "f" else array.item()
    return _plain(number, place, is_price)


def _key(key: object, place: str) -> str:
    plain = _plain(key, place)
    if not isinstance(plain, str | int | float):
        raise GameError(
            f"the key {key!r} in {place} is not a name; for nodes that are any objects, use `from_networkx`"
        )
    return str(plain)
