#!/usr/bin/env python3
"""Photographs the running explorer. Needs tmux, rsvg-convert and the font DejaVu Sans Mono.

Without arguments it remakes the README's picture. Otherwise:

    assets/screenshot.py out.png --size 80x24 --light --keys "] w Enter" -- centipede
"""

import argparse
import html
import os
import re
import shlex
import subprocess
import time
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FONT_SIZE, CELL_WIDTH, CELL_HEIGHT, MARGIN = 16.6, 10, 19, 12


@dataclass(frozen=True)
class Pen:
    colour: str | None = None
    bold: bool = False
    reverse: bool = False


def capture(arguments: list[str], keys: list[str], columns: int, rows: int) -> str:
    tmux = ["tmux", "-u", "-f", os.devnull, "-L", f"regret-{os.getpid()}"]
    command = shlex.join([str(ROOT / "target/release/regret"), *arguments])
    subprocess.run([*tmux, "new-session", "-d", "-x", str(columns), "-y", str(rows), command], check=True)
    try:
        time.sleep(0.4)
        for key in keys:
            subprocess.run([*tmux, "send-keys", "--", key], check=True)
            time.sleep(0.1 if key == "Escape" else 0.01)
        time.sleep(0.3)
        return subprocess.run([*tmux, "capture-pane", "-e", "-p"], check=True, capture_output=True, text=True).stdout
    finally:
        subprocess.run([*tmux, "kill-server"], check=False)


def xterm_colour(index: int) -> str:
    if index >= 232:
        return "#" + f"{8 + 10 * (index - 232):02x}" * 3
    levels = [(index - 16) // 36, (index - 16) // 6 % 6, (index - 16) % 6]
    return "#" + "".join(f"{55 + 40 * level if level else 0:02x}" for level in levels)


def restyled(pen: Pen, parameters: str) -> Pen:
    codes = iter(int(code or 0) for code in parameters.split(";"))
    for code in codes:
        if code == 38 and next(codes) == 5:
            pen = replace(pen, colour=xterm_colour(next(codes)))
        elif code == 0:
            pen = Pen()
        elif code == 39:
            pen = replace(pen, colour=None)
        elif code in (1, 22):
            pen = replace(pen, bold=code == 1)
        elif code in (7, 27):
            pen = replace(pen, reverse=code == 7)
    return pen


def cells(screen: str) -> Iterator[tuple[int, int, str, Pen]]:
    pen = Pen()
    for row, line in enumerate(screen.splitlines()):
        column = 0
        for token in re.finditer(r"\x1b\[([\d;]*)m|.", line):
            if token[1] is not None:
                pen = restyled(pen, token[1])
                continue
            yield column, row, token[0], pen
            column += 2 if unicodedata.east_asian_width(token[0]) in "WF" else 1


def to_svg(screen: str, columns: int, rows: int, light: bool) -> str:
    ink, paper = ("#1c1c1c", "#ffffff") if light else ("#dcdcdc", "#14161a")
    fills, glyphs = [f'<rect width="100%" height="100%" rx="8" fill="{paper}"/>'], []
    for column, row, character, pen in cells(screen):
        x, y, colour = MARGIN + column * CELL_WIDTH, MARGIN + row * CELL_HEIGHT, pen.colour or ink
        if pen.reverse:
            fills.append(f'<rect x="{x}" y="{y}" width="{CELL_WIDTH}" height="{CELL_HEIGHT}" fill="{colour}"/>')
        # The bold face has no box-drawing characters.
        weight = "bold" if pen.bold and not "\u2500" <= character <= "\u259f" else "normal"
        fill = paper if pen.reverse else colour
        if character != " ":
            glyphs.append(f'<text x="{x}" y="{y + 15}" fill="{fill}" font-weight="{weight}">{html.escape(character)}</text>')
    size = f'width="{columns * CELL_WIDTH + 2 * MARGIN}" height="{rows * CELL_HEIGHT + 2 * MARGIN}"'
    font = f'font-family="DejaVu Sans Mono" font-size="{FONT_SIZE}"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size} {font}>{"".join(fills + glyphs)}</svg>'


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("output", nargs="?", default=ROOT / "assets/explorer.png")
    parser.add_argument("arguments", nargs="*", default=["centipede"])
    parser.add_argument("--size", default="160x32")
    parser.add_argument("--keys", default="N N N N N n n n n n n n", help="tmux key names")
    parser.add_argument("--light", action="store_true")
    options = parser.parse_intermixed_args()
    columns, rows = map(int, options.size.split("x"))
    subprocess.run(["cargo", "build", "--release", "--quiet"], cwd=ROOT, check=True)
    svg = to_svg(capture(options.arguments, options.keys.split(), columns, rows), columns, rows, options.light)
    subprocess.run(["rsvg-convert", "--output", options.output], input=svg.encode(), check=True)


if __name__ == "__main__":
    main()
