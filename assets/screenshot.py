#!/usr/bin/env python3
"""Photographs the running explorer. Needs tmux, rsvg-convert and the font DejaVu Sans Mono.

Without arguments it remakes every picture of the manual, which needs ImageMagick too. To photograph one screen:

    assets/screenshot.py out.png --size 80x24 --light --keys "] w Enter" -- centipede

It builds the program first, unless the variable REGRET holds the path of one.
"""

import argparse
import html
import os
import re
import shlex
import subprocess
import tempfile
import time
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PROGRAM = Path(os.environ.get("REGRET", ROOT / "target/release/regret"))
FONT_SIZE, CELL_WIDTH, CELL_HEIGHT, MARGIN = 16.6, 10, 19, 12
# Each scene of the recording: the game, and the keys that are pressed before each frame.
SCENES = [
    ("centipede", ["", "N N N", "n > >", ">", "> >", ">", ">", ">", "> >", "]", "G"]),
    ("{grid}", ["n n", "]"]),
    ("junction", ["G"]),
    ("travelers-dilemma", ["]"]),
]
HUNDREDTHS_A_FRAME = 200
# Each picture of the tour, and the keys that lead to it in the Centipede.
TOUR = {
    "1-game": "",
    "2-product": "N N N",
    "3-attractor": "N N N n n n",
    "4-deleted": "]",
    "5-stable": "G",
    "6-why": "G w j j Enter",
}
TOUR_SIZE = "100x30"
# For each block character: where it begins in its cell, and its height, as fractions of the cell.
BLOCKS = {"█": (0.0, 1.0), "▀": (0.0, 0.5), "▄": (0.5, 0.5)}


@dataclass(frozen=True)
class Pen:
    colour: str | None = None
    fill: str | None = None
    bold: bool = False
    reverse: bool = False
    underline: bool = False


def capture(arguments: list[str], keys: list[str], columns: int, rows: int) -> str:
    tmux = ["tmux", "-u", "-f", os.devnull, "-L", f"regret-{os.getpid()}"]
    command = shlex.join(
        ["env", f"COLORTERM={os.environ.get('COLORTERM', 'truecolor')}", "LC_ALL=C.UTF-8", str(PROGRAM), *arguments]
    )
    subprocess.run([*tmux, "new-session", "-d", "-x", str(columns), "-y", str(rows), command], check=True)
    try:
        time.sleep(0.4)
        for key in keys:
            subprocess.run([*tmux, "send-keys", "--", key], check=True)
            time.sleep(0.1 if key == "Escape" else 0.01)
        time.sleep(0.8)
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
        if code in (38, 48):
            is_indexed = next(codes) == 5
            colour = xterm_colour(next(codes)) if is_indexed else "#" + bytes(next(codes) for _ in range(3)).hex()
            pen = replace(pen, colour=colour) if code == 38 else replace(pen, fill=colour)
        elif code == 49:
            pen = replace(pen, fill=None)
        elif code == 0:
            pen = Pen()
        elif code == 39:
            pen = replace(pen, colour=None)
        elif code in (1, 22):
            pen = replace(pen, bold=code == 1)
        elif code in (4, 24):
            pen = replace(pen, underline=code == 4)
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
        fill, under = (pen.fill or paper, colour) if pen.reverse else (colour, pen.fill)
        # A font's blocks would leave seams.
        for part, colour_of_part in [("█", under), (character, fill)]:
            if colour_of_part and part in BLOCKS:
                top, height = (share * CELL_HEIGHT for share in BLOCKS[part])
                place = f'x="{x}" y="{y + top}" width="{CELL_WIDTH}" height="{height}"'
                fills.append(f'<rect {place} fill="{colour_of_part}" shape-rendering="crispEdges"/>')
        if pen.underline:
            fills.append(f'<rect x="{x}" y="{y + CELL_HEIGHT - 2}" width="{CELL_WIDTH}" height="1" fill="{fill}"/>')
        # The bold face has no box-drawing characters.
        weight = "bold" if pen.bold and not "\u2500" <= character <= "\u259f" else "normal"
        if character != " " and character not in BLOCKS:
            glyphs.append(
                f'<text x="{x}" y="{y + 15}" fill="{fill}" font-weight="{weight}">{html.escape(character)}</text>'
            )
    size = f'width="{columns * CELL_WIDTH + 2 * MARGIN}" height="{rows * CELL_HEIGHT + 2 * MARGIN}"'
    font = f'font-family="DejaVu Sans Mono" font-size="{FONT_SIZE}"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size} {font}>{"".join(fills + glyphs)}</svg>'


def photograph(output: str, arguments: list[str], keys: str, size: str, light: bool) -> str:
    """Write a PNG of the screen after these keys, and return the screen's plain text."""
    columns, rows = map(int, size.split("x"))
    themed = [*arguments, "--theme", "light" if light else "dark"]
    screen = capture(themed, keys.split(), columns, rows)
    svg = to_svg(screen, columns, rows, light)
    subprocess.run(["rsvg-convert", "--output", output], input=svg.encode(), check=True)
    return re.sub(r"\x1b\[[\d;]*m", "", screen)


def photograph_tour() -> None:
    """Remake the tour's pictures. Their text is saved too, so that a test can tell when they are out of date."""
    folder = ROOT / "assets/tour"
    with (folder / "screens.txt").open("w", encoding="utf-8") as texts:
        for name, keys in TOUR.items():
            screen = photograph(str(folder / f"{name}.png"), ["centipede"], keys, TOUR_SIZE, False)
            print(f"## {name}.png {TOUR_SIZE} {keys}".rstrip(), file=texts)
            print(*(line.rstrip() for line in screen.splitlines()), sep="\n", file=texts)


def record_animation() -> None:
    with tempfile.TemporaryDirectory() as folder:
        grid, frames = f"{folder}/grid.json", list[str]()
        subprocess.run([PROGRAM, "generate", "grid", "--nodes", "144", "-o", grid], check=True)
        for game, presses in SCENES:
            for count in range(len(presses)):
                frames.append(f"{folder}/{len(frames)}.png")
                photograph(frames[-1], [game.replace("{grid}", grid)], " ".join(presses[: count + 1]), "120x36", False)
        timing = ["-delay", str(HUNDREDTHS_A_FRAME), "-loop", "0"]
        palette = ["+dither", "-colors", "96", "-layers", "Optimize"]
        subprocess.run(["convert", *timing, *frames, *palette, ROOT / "assets/explorer.gif"], check=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("output", nargs="?")
    parser.add_argument("arguments", nargs="*", default=["centipede"])
    parser.add_argument("--size", default="160x48")
    parser.add_argument("--keys", default="", help="tmux key names")
    parser.add_argument("--light", action="store_true")
    options = parser.parse_intermixed_args()
    if "REGRET" not in os.environ:
        subprocess.run(["cargo", "build", "--release", "--quiet"], cwd=ROOT, check=True)
    if options.output:
        photograph(options.output, options.arguments, options.keys, options.size, options.light)
    else:
        photograph_tour()
        record_animation()


if __name__ == "__main__":
    main()
