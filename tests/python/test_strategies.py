"""Values, evaluations, strategies as dicts, rollouts and pickling."""

import copy
import json
import math
import multiprocessing
import os
import pickle
from fractions import Fraction
from pathlib import Path

import networkx as nx
import numpy as np
import pandas as pd
import pytest
import regret_explorer as rx

ROOT = Path(__file__).parents[2]
MINE = {"S": "alone", "B": "lift"}


@pytest.fixture
def lift():
    return rx.load(ROOT / "tests/support/lift.yaml")


def results(rows):
    return [tuple(row[key] for key in ("name", "best", "worst", "regret", "deleted_at")) for row in rows]


def labels(play):
    return " ".join(move.label for move in play.moves)


def test_values_are_rows_for_pandas(lift):
    frame = pd.DataFrame(lift.values("Robot")).set_index("node")
    assert frame.to_dict("list") == {"best": [2, 1, 2, 1, 0], "worst": [6, 6, 4, 6, 0]}
    assert lift.values(product=True)[0] == {"node": "S", "paid": 0, "alternative": math.inf, "minmax": 3}
    assert rx.load("centipede").values(rank=2)[0] == {"node": "A", "best": 1, "worst": 4, "copy": 0}
    table = rx.matrix([[4, 0], [1, 2.5]], opponent="nature", strategies=[[10, 20], "xy"])
    assert table.values()[0] == {"strategy": 10, "best": 4, "worst": 0, "regret": Fraction(5, 2)}


def test_a_strategy_is_given_in_any_form(lift, tmp_path):
    (tmp_path / "mine.yaml").write_text("player: Robot\nmoves: {S: alone, B: lift}")
    by_moves = {node: lift.moves(node)[1] for node in "SB"}
    forms = [MINE, {"S": "B", "B": "C"}, by_moves, {"player": 1, "moves": MINE}, tmp_path / "mine.yaml"]
    for form in [
        *forms,
        str(tmp_path / "mine.yaml"),
        lift.strategy(MINE),
        pickle.loads(pickle.dumps(lift)).strategy(MINE),
    ]:
        assert results(lift.evaluate(form)) == [
            ("given", 4, 9, 7, 1),
            ("least-regret", 2, 7, 3, None),
            ("safest", 6, 6, 4, 1),
            ("hopeful", 2, 10, 6, 1),
        ]
    assert results(rx.load("centipede").evaluate({"B": "go", "D": "go"}))[0] == ("given", 3, 7, 1, 2)
    assert [row["choice"] for row in rx.load("travelers-dilemma").evaluate({"choice": 100})] == ["100", "97", "2", "99"]


def test_the_reference_strategies_get_their_results():
    folder = ROOT.parent / "shared/strategies"
    if not folder.exists() and os.environ.get("CI") != "true":
        pytest.skip("needs ../shared")
    cases = json.loads((folder / "expected.json").read_text())
    assert len(cases) == 12
    for case in cases:
        rows = {row["name"]: row for row in rx.load(folder / case["file"]).evaluate(folder / case["strategy"])}
        assert all(rows[name].items() >= case[name].items() for name in ("given", "safest")), case["file"]


def test_a_strategy_is_returned_as_a_dict_and_as_a_file(lift, tmp_path):
    assert lift.strategy("safest").to_dict() == {"player": "Robot", "moves": {"S": "alone", "B": "walk"}}
    lift.solve().strategy("Robot").save(tmp_path / "least.yaml")
    assert lift.strategy(tmp_path / "least.yaml").to_dict()["moves"] == {"S": "ask", "B": "walk"}
    game = rx.load("memory-needed")
    with_memory = game.solve().strategy("Bob").to_dict()
    assert {state.get("move") for state in with_memory["states"] if state["node"] == "B"} == {"safe", "gamble"}
    assert game.evaluate(with_memory)[0]["deleted_at"] is None


def test_a_dict_keeps_the_graph_s_own_nodes():
    graph = nx.MultiDiGraph()
    graph.add_nodes_from([(0, 0), 1, "1"], owner=1)
    graph.add_edges_from(
        [((0, 0), 1, {"cost": 1}), ((0, 0), "1", {"cost": 5}), (1, "T", {"cost": 4}), (1, "T", {"cost": 2})]
    )
    graph.add_edge("1", "T", cost=0)
    game = rx.from_networkx(graph, (0, 0), ["T"], players=np.int64(1))
    moves = game.strategy("safest").to_dict()["moves"]
    assert moves == {(0, 0): 1, 1: {"index": 1}}
    assert [game.evaluate(mine)[0]["worst"] for mine in (moves, {(0, 0): "1"})] == [3, 5]
    assert [row["node"] for row in game.values()] == [(0, 0), 1, "1", "T"]


def test_rollouts_against_each_opponent(lift):
    hopeful = lift.strategy("hopeful")
    [helped], [harmed] = hopeful.rollouts("cooperative"), hopeful.rollouts("adversarial")
    assert (labels(helped), helped.costs, helped.regret, helped.ending) == ("ask help", (2, 0), 0, "finished")
    assert (labels(harmed), harmed.costs, harmed.regret) == ("ask refuse lift close", (10, 0), 6)
    assert hopeful.rollouts("regret") == [harmed]
    assert hopeful.rollouts({"A": "refuse", "C": "hold"})[0].costs == (5, 0)
    random = hopeful.rollouts("random", 200, seed=np.int64(3))
    assert random == hopeful.rollouts(plays=200, seed=3) != hopeful.rollouts(plays=200, seed=4)
    assert set(pd.DataFrame(random)["regret"]) == {0, 1, 6}

    seen = []

    def stubborn(node, moves, history):
        seen.append((node, len(history)))
        return "refuse" if node == "A" else moves[0]

    assert [labels(play) for play in hopeful.rollouts(stubborn, 2)] == ["ask refuse lift hold"] * 2
    assert seen == [("A", 1), ("C", 3)] * 2
    with pytest.raises(ZeroDivisionError):
        hopeful.rollouts(lambda node, moves, history: 1 / 0)


def test_the_outcomes_after_any_rank():
    game = rx.load("centipede")
    assert game.solve(ranks=1).outcomes == game.solve().outcomes_after(1) == ((1, 3), (4, 2))
    assert rx.load("matrix").solve(ranks=1).outcomes == ((1, 2), (2, 1))


@pytest.mark.parametrize("name", rx.built_in_games())
def test_a_pickled_game_is_the_same_game(name):
    game = rx.load(name)
    again = pickle.loads(pickle.dumps(game))
    assert (again.export("json"), again.parameters) == (game.export("json"), game.parameters)


@pytest.mark.parametrize("duplicate", [copy.deepcopy, lambda value: pickle.loads(pickle.dumps(value))])
def test_everything_can_be_pickled_and_copied(duplicate):
    varied = duplicate(rx.load("travelers-dilemma", penalty=5))
    assert (varied.solve().outcomes, varied.with_parameters(penalty=10).solve().outcomes) == (((91, 91),), ((81, 81),))
    table = duplicate(rx.matrix([[Fraction(1, 3), 2], [3, 0]], opponent="nature", strategies=[[" a", "a"], [1, 2]]))
    assert (table.entry(0, 0), table.players[1], table.solve().survivors(1)) == ((Fraction(1, 3), 0), "Nature", ("a",))
    large = duplicate(rx.matrix(np.arange(1100 * 1000).reshape(1100, 1000), opponent="zero-sum", costs=True))
    assert (large.entry(1099, 999), large.has_payoffs) == ((1099999, -1099999), False)

    solution = duplicate(rx.load("memory-needed").solve())
    bob = duplicate(solution.strategy("Bob")).start()
    bob.see(bob.choose())
    twin = duplicate(bob)
    for controller, label in [(bob, "tax"), (twin, "wave")]:
        controller.see(next(move for move in controller.moves if move.label == label))
    assert (duplicate(bob).choose().label, twin.choose().label) == ("safe", "gamble")
    game = solution.game
    for strategy in (game.strategy("safest", "Bob"), game.strategy({"S": "leave"})):
        assert duplicate(strategy).to_dict() == {"player": "Bob", "moves": {"S": "leave"}}


def test_a_pool_of_processes_takes_games_and_returns_solutions():
    games = [rx.generate("grid", 30, seed=seed) for seed in range(4)]
    with multiprocessing.get_context("spawn").Pool(2) as pool:
        solutions = pool.map(rx.Game.solve, games)
    for game, solution in zip(games, solutions, strict=True):
        assert solution.regrets == game.solve().regrets
        assert solution.strategy(1).to_dict() == game.solve().strategy(1).to_dict()


def test_a_picture_marks_a_strategy(lift):
    assert "≠ alone 2<" in lift.export("svg", strategy="safest", hide_zero_costs=True)
    assert "≠ lift 1/0" in lift.solve().export(rank=1, strategy=MINE)


def test_ranks_that_were_not_checked_are_warned_of():
    game = rx.generate("corridor", 600, max_cost=1000)
    with pytest.warns(rx.GameWarning, match="only the ranks up to 1"):
        assert len(game.evaluate(max_size=5000)) == 3


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda game: game.evaluate({"S": "fly"}), "no move `fly` at `S`"),
        (lambda game: game.evaluate({"S": "ask"}), "no move at `B`"),
        (lambda game: game.evaluate({"Z": "ask"}), "no node `Z`"),
        (lambda game: game.evaluate({"S": game.moves("B")[0]}), "does not leave the node 'S'"),
        (lambda game: game.evaluate(game.strategy(MINE), player="Human"), "one of Human was asked for"),
        (lambda game: game.evaluate(["S", "alone"]), "is not a strategy"),
        (lambda game: game.strategy("safe"), "no such file"),
        (lambda game: game.values(rank=0), "make it 1 or more"),
        (lambda game: game.strategy(MINE).rollouts("nasty"), "there is no opponent"),
        (lambda game: game.strategy(MINE).rollouts(MINE), "each other player who has a choice: Human"),
        (lambda game: game.strategy(MINE).rollouts(lambda *_: "T"), "2 moves from 'C' match"),
        (lambda game: game.strategy(MINE).rollouts(seed=-1), "make it 0 or more"),
        (lambda game: game.solve(ranks=1).outcomes_after(2), "was not reached"),
        (lambda _: rx.load("matrix").values(product=True), "has no product"),
        (lambda _: rx.load("matrix").evaluate("A1"), "choice"),
        (lambda _: rx.load("matrix").strategy("safest"), "just its choices"),
    ],
)
def test_mistakes_raise_our_messages(lift, call, words):
    with pytest.raises(rx.GameError, match=words):
        call(lift)


def test_a_number_that_is_one_move_s_label_and_another_s_node_is_refused():
    graph = nx.DiGraph([(0, 1, {"label": "2", "cost": 1}), (0, 2, {"label": "1", "cost": 5})])
    nx.set_node_attributes(graph, 1, "owner")
    game = rx.from_networkx(graph, start=0, targets=[1, 2])
    assert game.evaluate({0: {"to": 2}})[0]["worst"] == 5
    with pytest.raises(rx.GameError, match="could mean 2 different moves"):
        game.evaluate({0: 2})


def test_nodes_may_be_named_like_the_keys_of_a_strategy_file():
    edges = [["player", "moves", 1], ["player", "T", 9], ["moves", "T", 1]]
    edges = [{"from": tail, "to": head, "cost": cost} for tail, head, cost in edges]
    game = rx.from_dict({"start": "player", "targets": ["T"], "nodes": {"player": 1, "moves": 1}, "edges": edges})
    assert game.evaluate({"player": "moves", "moves": "T"})[0]["worst"] == 2
    assert game.evaluate(game.strategy({"player": "T"}).to_dict())[0]["worst"] == 9


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda game: game.evaluate({"S": "fly"}), r"^(?!.*json).*fly[^\n]*$"),
        (lambda game: game.solve().outcomes_after(1.5), "whole number"),
        (lambda game: game.strategy(np.array([1, 2])), "not a strategy"),
        (lambda game: game.strategy("hopeful").rollouts(lambda *_: np.array([1, 2])), "no moves"),
    ],
)
def test_a_wrong_argument_is_told_in_the_caller_s_terms(lift, call, words):
    with pytest.raises(rx.GameError, match=words):
        call(lift)
