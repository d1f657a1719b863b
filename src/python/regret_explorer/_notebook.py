"""Pictures and tables as HTML, for notebooks."""

from base64 import b64encode
from collections.abc import Callable, Iterable
from html import escape
from itertools import islice

from ._terms import GameError, LimitError

MOST = 20
"""The most rows or columns of a table that are shown."""


def picture(draw: Callable[[bool], str]) -> str:
    """Return an `img` element with the detailed picture, or with the whole view if the game is too large for that."""
    for is_whole in (False, True):
        try:
            svg = b64encode(draw(is_whole).encode()).decode()
        except (GameError, LimitError):
            continue
        return f'<img alt="the game" style="max-width:100%" src="data:image/svg+xml;base64,{svg}">'
    return ""


def table(caption: str, heads: Iterable[object], body: Iterable[Iterable[object]]) -> str:
    def row(tag: str, cells: Iterable[object]) -> str:
        texts = [escape(str(cell)) for cell in islice(cells, MOST + 1)]
        texts[MOST:] = ["…"] * (len(texts) > MOST)
        return "<tr>" + "".join(f"<{tag}>{text}</{tag}>" for text in texts) + "</tr>"

    lines = [row("td", cells) for cells in islice(body, MOST + 1)]
    lines[MOST:] = [row("td", ["…"])] * (len(lines) > MOST)
    return f"<table><caption>{escape(caption)}</caption>{row('th', heads)}{''.join(lines)}</table>"


def listed(items: Iterable[object] | None) -> str:
    return ", ".join(map(str, items or ()))
