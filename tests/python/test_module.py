"""Graphs, controllers, errors, notebooks and long work."""

import math
import os
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path
from xml.etree import ElementTree

import networkx as nx
import numpy as np
import pytest
import regret_explorer as rx

REGRET = shutil.which("regret", path=Path(sys.executable).parent)


def trust():
    graph = nx.MultiDiGraph()
    graph.add_nodes_from([(1, {"owner": 1}), ("1", {"owner": "Bob"}), (("b", 2), {"owner": 1})])
    graph.add_edge(1, "1", label="<trust>")
    graph.add_edge(1, "T", cost=(3, 3))
    graph.add_edge("1", "T", cost=np.array([1, 1]))
    graph.add_edge("1", ("b", 2), cost=[0, 2])
    graph.add_edge(("b", 2), "T", cost=(9, 0))
    graph.add_edge(("b", 2), "T", cost=(4, 0))
    return graph


def arena(graph=None, **changes):
    return rx.from_networkx(graph or trust(), **{"start": 1, "targets": ["T"], "players": ["Ann", "Bob"], **changes})


def test_a_controller_goes_on_when_the_opponent_leaves_the_surviving_plays():
    # Trusting risks 4 - 3, and not trusting 3 - 1. Bob's own best is to help.
    solution = arena().solve()
    assert (solution.regrets, solution.outcomes) == (((1, 0), (0, 0)), ((1, 1),))
    ann = solution.strategy("Ann").start()
    assert (ann.choose().to, ann.choose().label) == ("1", "<trust>")
    ann.see(ann.choose())
    with pytest.raises(rx.GameError, match="no move at '1'"):
        ann.choose()
    ann.see(("b", 2))
    with pytest.raises(rx.GameError, match="2 moves"):
        ann.see("T")
    assert ann.choose().cost == (4, 0)
    ann.see(ann.choose())
    assert (ann.node, ann.has_arrived, ann.has_turn) == ("T", True, False)
    assert solution.strategy(1).start().node == 1


def test_one_player_on_an_undirected_graph_finds_the_shortest_path():
    graph = nx.grid_2d_graph(6, 6)
    nx.set_node_attributes(graph, 1, "owner")
    nx.set_edge_attributes(graph, {edge: place * 7 % 10 + 1 for place, edge in enumerate(graph.edges)}, "weight")
    game = rx.from_networkx(graph, (5, 5), {1: [(0, 0)]}, players=1, cost="weight")
    assert game.solve().outcomes == ((nx.dijkstra_path_length(graph, (5, 5), (0, 0)),),)


def with_edge(**data):
    graph = trust()
    graph.add_edge(1, "T", **data)
    return arena(graph)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: rx.load("centipde"), "did you mean the built-in game `centipede`"),
        (lambda: rx.parse("start: A\nedges: 3", "mine.yaml"), "mine.yaml:"),
        (lambda: rx.load("travelers-dilemma", penalty=math.nan), "penalty"),
        (lambda: rx.load("centipede").solve(ranks=0), "make it 1 or more"),
        (lambda: rx.load("centipede").solve(engine="fast"), "`direct`, `paper`"),
        (lambda: rx.load("centipede").solve().strategy(0), "there is no player"),
        (lambda: rx.load("centipede").solve().survivors(1), "is an arena"),
        (lambda: rx.load("matrix").solve().strategy(1), "use `survivors`"),
        (lambda: rx.load("travelers-dilemma").solve(ranks=1).survivors(1, 2), "was not reached"),
        (lambda: rx.load("matrix").export("efg"), "is a matrix"),
        (lambda: rx.matrix(np.ones((2, 2))), "name an opponent"),
        (lambda: rx.matrix(), "shapes"),
        (lambda: rx.matrix([[1, 2], [3]], opponent="nature"), "differ in length"),
        (lambda: rx.matrix(np.ones((0, 2)), opponent="nature"), "no strategy"),
        (lambda: rx.matrix(np.array([[1, 2], [np.inf, 4]]), opponent="nature"), r"\[1, 0\]"),
        (lambda: arena(start="Z"), "'Z' is not a node"),
        (lambda: arena(targets="T"), "put it in a list"),
        (lambda: arena(players=9), "1 to 8"),
        (lambda: arena(owner="player"), "no owner"),
        (lambda: arena(cost="weight"), "no edge has"),
        (lambda: with_edge(cost=-1), "from 1 to T.*negative|negative.*from 1 to T"),
        (lambda: with_edge(cost=(1, 2, 3)), "one number for each"),
    ],
)
def test_mistakes_raise_our_messages(call, words):
    with pytest.raises(rx.GameError, match=words):
        call()


def test_exports_read_back_and_replace_no_file(tmp_path):
    game = arena()
    for format in ("yaml", "json", "dot"):
        assert rx.parse(game.export(format)).solve().regrets == ((1, 0), (0, 0))
    game.solve().save(tmp_path / "x.svg", rank=1, product="Ann")
    with pytest.raises(FileExistsError):
        game.save(tmp_path / "x.svg")
    assert "Ann" in "".join(ElementTree.parse(tmp_path / "x.svg").getroot().itertext())
    assert "## Rank 1" in game.explain()


def test_a_map_is_drawn_as_its_graph_only_when_asked():
    solution = rx.load("crossroads").solve()
    start = solution.game.start
    assert start in solution.export(rank=1, graph=True) and start not in solution.export(rank=1)
    with pytest.raises(rx.GameError, match="leave out `whole`"):
        solution.export(graph=True, whole=True)


def test_notebooks_show_a_picture_and_a_table_in_which_text_stays_text():
    game, table = arena(), rx.load("travelers-dilemma")
    for shown in (game, game.solve(), table.solve()):
        assert "<img" in shown._repr_html_() and "<table>" in shown._repr_html_()
    assert "&lt;trust&gt;" in game._repr_html_()
    assert "<td>2</td><td>2, 2</td><td>4, 0</td>" in table._repr_html_()


@pytest.fixture
def long_game(tmp_path):
    subprocess.run([REGRET, "generate", "corridor", "--nodes=3000", "--max-cost=1000", "-o", tmp_path / "long.json"])
    return tmp_path / "long.json"


def test_a_limit_keeps_the_ranks_that_finished(long_game):
    solution = rx.load(long_game).solve(max_size=20_000)
    assert (solution.status, len(solution.regrets), "max_size" in solution.limit) == ("limit", 1, True)


@pytest.mark.skipif(os.name == "nt", reason="sends a signal")
def test_a_long_solve_lets_other_threads_run_and_obeys_ctrl_c(long_game):
    script = """
import sys, threading, regret_explorer as rx
game = rx.load(sys.argv[1])
threading.Timer(0.3, lambda: print("another thread ran", flush=True)).start()
try:
    game.solve(max_size=10**9)
except KeyboardInterrupt:
    print(rx.load("centipede").solve().outcomes)
"""
    default = lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)  # noqa: E731
    child = subprocess.Popen([sys.executable, "-c", script, long_game], stdout=subprocess.PIPE, preexec_fn=default)
    try:
        assert child.stdout.readline() == b"another thread ran\n"
        time.sleep(0.1)
        child.send_signal(signal.SIGINT)
        assert child.communicate(timeout=20)[0] == b"((4, 2),)\n"
    finally:
        child.kill()


def test_the_command_has_the_programs_exit_statuses():
    statuses = [subprocess.run([REGRET, *words]).returncode for words in (["list"], ["solve", "none"], ["--none"])]
    assert statuses == [0, 1, 2]
