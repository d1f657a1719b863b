"""Writes NOTICES.txt, the licence notices that every download carries. `.ci/notices` runs it.

The notices of the crates come from cargo-about's JSON, on standard input. That tool does not see Rust's standard
library or the C runtime of the Windows build, so their notices are taken from the installed toolchains.
"""

import html
import json
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

ASSETS = Path(__file__).resolve().parent
MINGW_COPYRIGHT = Path("/usr/share/doc/mingw-w64-common/copyright")
INTRODUCTION = """This program contains software that other people wrote. Their notices follow its own licence.
The list covers the web page, the Python module and every platform, so each download contains only some of it."""


def section(title: str, text: str) -> str:
    rule = "=" * 80
    return f"{rule}\n{title}\n{rule}\n\n{text.strip()}\n"


def crate_sections(report: str) -> Iterator[str]:
    """Yields a section for each distinct licence text, with the crates that it covers."""
    for licence in json.loads(report)["licenses"]:
        crates = [user["crate"] for user in licence["used_by"] if user["crate"]["source"]]
        # A crate that ships no licence file gets the standard text, which names no author.
        lines = [
            f"{crate['name']} {crate['version']}"
            + (f", by {', '.join(crate['authors'])}" if crate["authors"] and not licence["source_path"] else "")
            for crate in crates
        ]
        if lines:
            yield section("\n".join([f"{licence['name']}, for these crates:", *lines]), licence["text"])


def standard_library_notices() -> str:
    """Returns the Rust toolchain's own notices as plain text, with each licence text given only once."""
    folder = Path(subprocess.check_output(["rustc", "--print", "sysroot"], text=True).strip()) / "share/doc/rust"
    page = (folder / "COPYRIGHT-library.html").read_text(encoding="utf-8")
    numbers: dict[str, int] = {}

    def once(match: re.Match[str]) -> str:
        words = " ".join(match[1].split())
        if words in numbers:
            return f"\nSee text {numbers[words]} above.\n"
        numbers[words] = len(numbers) + 1
        return f"\nText {numbers[words]}:\n{match[1]}"

    body = re.sub(r"<pre>(.*?)</pre>", once, page.partition("<body>")[2], flags=re.DOTALL)
    text = html.unescape(re.sub(r"<p><b>URL:.*?</p>|<[^>]*>", "", body))
    # The page names these licences without giving their texts.
    named = [(folder / f"licenses/{name}.txt").read_text(encoding="utf-8") for name in ["Unicode-3.0", "BSD-2-Clause"]]
    return re.sub(r"\n{3,}", "\n\n", "\n".join(line.strip() for line in "\n".join([text, *named]).splitlines()))


def mingw_notices() -> str:
    """Returns the paragraphs of Debian's copyright file that cover MinGW-w64's runtime library."""
    paragraphs = MINGW_COPYRIGHT.read_text(encoding="utf-8").split("\n\n")
    is_runtime = re.compile(r"Files: (\*|mingw-w64-crt/)|License: (ZPL|BSD|ISC)")
    return "\n\n".join(paragraph for paragraph in paragraphs if is_runtime.match(paragraph))


def main() -> None:
    sections = [
        INTRODUCTION + "\n",
        section("regret-explorer", (ASSETS.parent / "LICENSE").read_text(encoding="utf-8")),
        *crate_sections(sys.stdin.read()),
        section("The Rust standard library", standard_library_notices()),
        section("The MinGW-w64 runtime, in a Windows program that was built on Linux", mingw_notices()),
    ]
    lines = "\n".join(sections).splitlines()
    (ASSETS / "NOTICES.txt").write_text("".join(f"{line.rstrip()}\n" for line in lines), encoding="utf-8")


if __name__ == "__main__":
    main()
