"""Games from dicts, from the generator, from numpy and pandas, and from other game libraries."""

import shutil
import subprocess
import sys
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import nashpy
import networkx as nx
import numpy as np
import pandas as pd
import pyspiel
import pytest
import regret_explorer as rx
from quantecon import game_theory

A, B = np.array([[1, 2, 3], [4, 5, 6]]), np.array([[7, 8, 9], [10, 11, 12]])
TENTH = Fraction(1, 10)


def cells(game):
    shape = [len(game.strategies(player + 1)) for player in range(len(game.players))]
    return [game.entry(*at) for at in np.ndindex(*shape)]


def test_a_dict_takes_any_kind_of_number_and_list():
    costs = [
        Fraction(1, 3),
        (Fraction(1, 3), np.int8(2)),
        np.float32(0.1),
        np.array([0.1, 1], "f4"),
        Decimal("1E+2"),
        "x",
    ]
    edges = [{"from": 0, "to": 1, "cost": cost} for cost in costs]
    game = rx.from_dict(
        {"parameters": {"x": 1}, "start": 0, "targets": {1}, "nodes": {np.int64(0): 1}, "edges": edges}, x=7
    )
    third = Fraction(1, 3)
    expected = [(third, third), (third, 2), (TENTH, TENTH), (TENTH, 1), (100, 100), (7, 7)]
    assert [move.cost for move in game.moves("0")] == expected
    assert [move.cost for move in rx.from_dict(game.to_dict()).moves("0")] == expected
    table = rx.from_dict(
        {"matrix": {"rows": ["a"], "columns": ["x", "y"], "opponent": "nature", "payoffs": [[third, 0.1]]}}
    )
    assert cells(table) == [(third, 0), (TENTH, 0)]


def test_the_generator_gives_the_games_of_the_command():
    regret = shutil.which("regret", path=Path(sys.executable).parent)
    words = [regret, "generate", "random", "--nodes=40", "--players=3", "--max-cost=50", "--seed=7"]
    game = rx.generate("random", np.int64(40), players=3, max_cost=50, seed=7)
    assert game.export("yaml") == subprocess.run(words, capture_output=True, text=True, check=True).stdout


def test_data_frames_keep_their_labels_and_are_aligned_by_them():
    first, second = (pd.DataFrame(array, index=["up", "down"], columns=[2020, 2021, 2022]) for array in (A, B))
    game = rx.matrix(first, second.loc[["down", "up"], [2022, 2020, 2021]])
    assert (game.strategies(1), game.strategies(2)) == (("up", "down"), (2020, 2021, 2022))
    assert cells(game) == cells(rx.matrix(A, B))
    assert rx.matrix(first, opponent="nature").solve().survivors(1) == ("down",)
    assert rx.matrix(pd.Series({"a": 1, "b": 2})).solve().survivors(1) == ("b",)
    mixed = pd.DataFrame({"x": np.array([0.1], "f4"), "y": [2**62 + 1], "z": [0.1]})
    assert cells(rx.matrix(mixed, opponent="nature")) == [(TENTH, 0), (2**62 + 1, 0), (TENTH, 0)]


def test_a_list_of_numpy_rows_is_a_table():
    assert cells(rx.matrix(list(A), tuple(B))) == cells(rx.matrix(A, B))
    rows = [np.array([0.1, 1], "f4"), [np.array(0.1, "f4"), np.uint64(2**63)]]
    assert cells(rx.matrix(rows, opponent="nature")) == [(TENTH, 0), (1, 0), (TENTH, 0), (2**63, 0)]


@pytest.mark.parametrize("options", [{}, {"legacy": "1.13"}, {"precision": 2}, {"formatter": {"all": lambda _: "7"}}])
def test_numpy_s_print_options_do_not_change_a_number(options):
    narrow, expected = np.float32(0.12345679), Fraction(12345679, 10**8)
    graph = nx.DiGraph([(0, 1, {"cost": narrow}), (0, 2, {"cost": np.array([narrow, narrow])})])
    graph.nodes[0]["owner"] = np.int64(1)
    with np.printoptions(**options):
        table = rx.matrix(np.array([[narrow, 1e20]], "f4"), opponent="nature")
        assert (table.entry(0, 0)[0], table.entry(0, 1)[0]) == (expected, 10**20)
        assert rx.matrix([[np.array(narrow)]], opponent="nature").entry(0, 0)[0] == expected
        game = rx.from_networkx(graph, 0, [1, 2], players=np.int64(2))
        assert {move.cost for move in game.moves(0)} == {(expected, expected)}
        assert rx.load("travelers-dilemma", penalty=narrow).parameters["penalty"] == expected


def test_other_libraries_games_have_the_same_cells():
    spiel = pyspiel.create_matrix_game("x", "X", ["a", "b"], ["c", "d", "e"], A.tolist(), B.tolist())
    # QuantEcon keeps the second player's payoffs transposed.
    quant = game_theory.NormalFormGame([game_theory.Player(A), game_theory.Player(B.T)])
    for game in (nashpy.Game(A, B), quant, spiel):
        assert cells(rx.matrix(game)) == cells(rx.matrix(A, B))
    assert rx.matrix(spiel).strategies(2) == ("c", "d", "e")
    arrays = np.arange(36).reshape(3, 2, 3, 2)
    for game in (
        game_theory.NormalFormGame(np.moveaxis(arrays, 0, -1)),
        pyspiel.create_tensor_game(list(arrays * 1.0)),
    ):
        assert cells(rx.matrix(game)) == cells(rx.matrix(*arrays))


# pygambit has to be compiled, and only the name of its module is looked at.
GAMBIT_GAME = type("Game", (), {"__module__": "pygambit.gambit"})()


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: rx.matrix(GAMBIT_GAME), r"parse\(game.to_nfg\(\)\)"),
        (lambda: rx.parse(GAMBIT_GAME), "to_efg"),
        (lambda: rx.load(nashpy.Game(A, B)), "give `matrix` the game itself"),
        (lambda: rx.from_networkx(nashpy.Game(A, B), 0, []), "give `matrix` the game itself"),
        (lambda: rx.matrix(nashpy.Game(A, B), opponent="nature"), "leave out `opponent`"),
        (lambda: rx.matrix(pyspiel.load_game("kuhn_poker")), "extensive_to_tensor_game"),
        (lambda: rx.matrix(game_theory.Player(A), game_theory.Player(B.T)), "the whole `NormalFormGame`"),
        (lambda: rx.matrix(pd.DataFrame(A), pd.DataFrame(B, index=["x", "y"])), "different row labels"),
        (lambda: rx.matrix([np.ma.masked_equal([1, 2], 1)], opponent="nature"), "masked"),
        (lambda: rx.parse({"start": "A"}), "use `from_dict`"),
        (lambda: rx.from_dict({"start": "A", "nodes": {(0, 0): 1}}), "use `from_networkx`"),
        (lambda: rx.from_dict({"start": object()}), "the value of 'start' is a"),
        (lambda: rx.from_dict({"start": "A", "targets": ["T"], "nodes": {"A": 1}, "edges": [{"from": "Z"}]}), "`to`"),
        (lambda: rx.generate("maze"), "`grid`"),
        (lambda: rx.generate("grid", 2.5), "make it a whole number"),
    ],
)
def test_mistakes_raise_our_messages(call, words):
    with pytest.raises(rx.GameError, match=words):
        call()


def test_a_fraction_in_a_dict_is_a_cost_of_one_player_or_a_name():
    half = Fraction(1, 2)
    edges = [{"from": half, "to": "T", "cost": half}]
    game = rx.from_dict({"players": ["Me"], "start": half, "targets": ["T"], "nodes": {half: 1}, "edges": edges})
    assert [move.cost for move in game.moves("1/2")] == [(half,)]


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: rx.from_dict({"matrix": {"opponent": "nature", "payoffs": pd.DataFrame(A)}}), "labels would be lost"),
        (lambda: rx.matrix([pd.Series({"a": 1, "b": 2}), pd.Series({"b": 3, "a": 4})], opponent="nature"), "aligns"),
        (lambda: rx.matrix((A, B)), r"matrix\(A, B\)"),
        (lambda: rx.from_dict({"start": "\ud800"}), "dict.json"),
        (lambda: rx.generate("tree", 1), "2 or more"),
        (
            lambda: rx.generate("tree", 50, max_cost=2**63),
            r"^tree: error: the costs are too large.*\n.*lower highest cost$",
        ),
    ],
)
def test_input_that_would_be_misread_gets_advice(call, words):
    with pytest.raises(rx.GameError, match=words):
        call()


def test_a_table_takes_its_layout_from_keywords():
    table = "rye,4,9\noats,7,6"
    with pytest.raises(rx.GameError, match=r"`header=True` .* `header=False`"):
        rx.parse(table, opponent="nature")
    with pytest.raises(rx.GameError, match='opponent="nature"'):
        rx.parse(table)
    assert rx.parse(table, opponent="nature", header=False).entry(0, 1)[0] == 9
    assert rx.parse(table, opponent="nature", header=False, transpose=True).entry(0, 1)[0] == 7
    own = "parameters: {header: 0}\nmatrix: {rows: [a], columns: [b], costs: 2 + header}"
    assert rx.parse(own, header=5).entry(0, 0)[0] == 7


@pytest.mark.parametrize("bits", [14, 15, 30, 31, 61, 62])
@pytest.mark.parametrize("low, high", [(0, -1), (0, 0), (-1, -1)])
def test_numbers_at_the_edge_of_a_width_are_kept_exactly(bits: int, low: int, high: int) -> None:
    # The large numbers come late, after many small ones have been stored in a narrow width.
    payoffs = np.zeros((2, 10_000), dtype=np.int64)
    lowest, highest = -(2**bits) + low, 2**bits + high
    payoffs[:, -2:] = [[lowest, highest], [highest, lowest + 1]]
    game = rx.matrix(payoffs, opponent="nature")
    payoffs[:] = 0
    assert [(row["worst"], row["best"], row["regret"]) for row in game.values()] == [
        (lowest, highest, highest - lowest),
        (lowest + 1, highest, highest - lowest - 1),
    ]


def test_a_long_array_of_floats_is_read_as_it_prints():
    # The array is read in pieces. Some of these hold only whole numbers, and some do not.
    cells = np.random.default_rng(1).integers(-(10**6), 10**6, 90_000).astype(float)
    cells[[0, 1, 2, 40_000, 40_001]] = -0.0, 1e15 - 1, 1 - 1e15, 0.1, 2.0**51 + 0.5
    game = rx.matrix(cells)
    assert [game.entry(place)[0] for place in range(cells.size)] == [Fraction(repr(cell)) for cell in cells.tolist()]
    cells[75_001] = np.nan
    with pytest.raises(rx.GameError, match=r"at the index \[250, 1\]"):
        rx.matrix(cells.reshape(300, 300), opponent="nature")
