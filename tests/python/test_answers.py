"""The reference games, other libraries' tables, and the manual."""

import doctest
import json
import math
import os
from fractions import Fraction
from pathlib import Path

import nashpy
import numpy as np
import pytest
import regret_explorer as rx
from nashpy.repeated_games import obtain_repeated_game

ROOT = Path(__file__).parents[2]
SHARED = ROOT.parent / "shared"


def exact(rows):
    def number(value):
        return float(value) if value in ("inf", "-inf") else Fraction(value)

    return None if rows is None else tuple(tuple(map(number, row)) for row in rows)


@pytest.mark.parametrize("name", ["own", "cases", "gambit", "worlds", "players"])
def test_the_reference_games_give_their_answers(name):
    folder = ROOT / "tests/cases" if name == "own" else SHARED / name
    if not folder.exists() and os.environ.get("CI") != "true":
        pytest.skip("needs ../shared")
    listed = json.loads((folder / "expected.json").read_text())
    rows = listed if isinstance(listed, list) else [{"file": file, **row} for file, row in listed.items()]
    rows = [row for row in rows if "refuse" not in row]
    assert len(rows) >= 10
    for row in rows:
        solution = rx.load(folder / row["file"], **row.get("set", {})).solve()
        assert solution.regrets == exact(row["ranks"]), row["file"]
        if "outcomes" in row:
            assert solution.outcomes == exact(row["outcomes"]), row["file"]


def by_definition(arrays):
    """The regrets of each rank, and each player's survivors."""
    kept, ranks = [np.arange(size) for size in arrays[0].shape], []
    while True:
        regrets = []
        for axis, array in enumerate(arrays):
            left = array[np.ix_(*kept)]
            others = tuple(other for other in range(len(arrays)) if other != axis)
            regrets.append((left.max(axis=axis, keepdims=True) - left).max(axis=others))
        least = tuple(own.min() for own in regrets)
        if ranks[-1:] == [least]:
            return tuple(ranks), [tuple(own) for own in kept]
        ranks.append(least)
        kept = [own[regret == regret.min()] for own, regret in zip(kept, regrets, strict=True)]


@pytest.mark.parametrize("shape", [(4, 7), (3, 4, 2), (2, 3, 2, 3), (5,)])
def test_arrays_agree_with_the_definition(shape):
    random = np.random.default_rng(1)
    for _ in range(30):
        arrays = [np.asfortranarray(random.integers(-4, 5, shape, dtype=np.int8)) for _ in shape]
        forms = [arrays, [array.tolist() for array in arrays], [array.astype(float) for array in arrays]]
        for game in [*(rx.matrix(*form) for form in forms), rx.matrix(*(-array for array in arrays), costs=True)]:
            solution = game.solve()
            assert (solution.regrets, [solution.survivors(p + 1) for p in range(len(shape))]) == by_definition(arrays)


def test_tables_are_those_that_nashpy_builds():
    first = np.array([[3, 0], [5, 1]])
    zero_sum, ours = nashpy.Game(first), rx.matrix(first, opponent="zero-sum")
    for row, column in np.ndindex(2, 2):
        assert ours.entry(row, column) == tuple(zero_sum[np.eye(2)[row], np.eye(2)[column]])
    repeated = obtain_repeated_game(nashpy.Game(first, first.T), repetitions=2)
    assert rx.matrix(*repeated.payoff_matrices).solve().regrets == by_definition(repeated.payoff_matrices)[0]


@pytest.mark.parametrize(
    ("cells", "meant"),
    [
        (np.array([0.1, 0.3]), Fraction(1, 10)),
        (np.array([0.1, 0.3], dtype=np.float32), Fraction(1, 10)),
        (np.array([2**64 - 1, 0], dtype=np.uint64), 2**64 - 1),
        (np.array([-(2**63), 2**63 - 1]), -(2**63)),
        (np.array([1e22, 0]), 10**22),
        (np.array([True, False]), 1),
        ([Fraction(1, 3), "2/3"], Fraction(1, 3)),
    ],
)
def test_numbers_stay_exact(cells, meant):
    game = rx.matrix(cells)
    assert (game.entry(0), type(game.entry(0)[0])) == ((meant,), type(meant))
    assert game.solve().outcomes == (max(game.entry(0), game.entry(1)),)


def test_a_player_who_cannot_arrive_has_infinite_regret():
    text = "{start: A, targets: [T], nodes: {A: 2}, edges: [{from: A, to: A, cost: 1}, {from: A, to: T, cost: 1}]}"
    assert rx.parse(text).solve(ranks=1).regrets == ((math.inf, 0),)


def test_the_manual_runs():
    result = doctest.testfile(
        str(ROOT / "docs/how-to/use-python.md"), module_relative=False, optionflags=doctest.ELLIPSIS
    )
    assert (result.failed, result.attempted > 15) == (0, True)
    assert doctest.testmod(rx) == (0, 2)
