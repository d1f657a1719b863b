"""Turns the dicts and lists of a program into JSON, which the library then reads as it reads a file."""

import json
import math
from collections.abc import Iterable, Mapping
from decimal import Decimal
from fractions import Fraction
from numbers import Integral
from typing import Any

from ._terms import GameError


def to_json(value: object) -> bytes:
    """Return the JSON of nested dicts and lists. Their numbers may be fractions, decimals or numpy's."""
    try:
        return json.dumps(_plain(value, "the dict"), ensure_ascii=False).encode()
    except RecursionError:
        raise GameError("the dict contains itself, or is nested far too deeply") from None


def _plain(value: Any, place: str) -> object:
    if value is None or isinstance(value, str | bool | int):
        return value
    if isinstance(value, Mapping):
        entries = {_key(key, place): _plain(item, f"the value of {key!r}") for key, item in value.items()}
        if len(entries) < len(value):
            raise GameError(f"two keys in {place} are written alike, as 1 and '1' are; give them different names")
        return entries
    if hasattr(value, "__array__"):
        return _plain_array(value, place)
    if isinstance(value, float):
        # JSON has no word for these. As text, they get the reader's usual message.
        return value if math.isfinite(value) else str(value)
    if isinstance(value, Integral):
        return int(value)
    if isinstance(value, Fraction):
        # Without brackets, 1/3 could be taken for the numbers of two players.
        return value.numerator if value.denominator == 1 else f"({value})"
    if isinstance(value, Decimal):
        return format(value, "f")
    if isinstance(value, Iterable) and not isinstance(value, bytes):
        return [_plain(item, place) for item in value]
    raise GameError(f"{place} is a {type(value).__name__}; use only dicts, lists, text and numbers")


def _plain_array(value: object, place: str) -> object:
    import numpy as np

    if np.ma.is_masked(value):
        raise GameError(f"{place} has masked cells; give every cell a number")
    array: Any = np.asarray(value)
    if array.ndim > 0:
        return [_plain(item, place) for item in array]
    # A narrow float means its own shortest decimal, and not that of the double that holds it.
    return _plain(float(np.format_float_scientific(array[()])) if array.dtype.kind == "f" else array.item(), place)


def _key(key: object, place: str) -> str:
    plain = _plain(key, place)
    if not isinstance(plain, str | int | float):
        raise GameError(
            f"the key {key!r} in {place} is not a name; for nodes that are any objects, use `from_networkx`"
        )
    return str(plain)
