"""The package's modules import each other in one direction only, also under `if TYPE_CHECKING`."""

import ast
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

import pytest

PACKAGE = Path(__file__).parents[2] / "src/python/regret_explorer"


def imported_modules(source):
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.ImportFrom) and node.level == 1:
            yield from [node.module] if node.module else [alias.name for alias in node.names]


def import_order(sources):
    return list(TopologicalSorter({name: imported_modules(text) for name, text in sources.items()}).static_order())


def test_the_imports_have_no_cycle_and_a_planted_one_is_found():
    sources = {path.stem: path.read_text(encoding="utf-8") for path in PACKAGE.glob("*.py*")}
    order = import_order(sources)
    assert order.index("_contents") < order.index("_solution") < order.index("_game")

    sources["_solution"] += "\nif TYPE_CHECKING:\n    from ._game import Game\n"
    with pytest.raises(CycleError):
        import_order(sources)
