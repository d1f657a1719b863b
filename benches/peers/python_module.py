"""The Python module against a plain numpy script, and against networkx's Dijkstra. Needs the release wheel."""

import statistics
import timeit
from collections.abc import Callable

import networkx as nx
import numpy as np
import regret_explorer as rx
from nfg_by_numpy import ranks_of


def compare(what: str, ours: Callable[[], object], peer: Callable[[], object], target: int) -> None:
    pairs = [[timeit.timeit(work, "gc.enable()", number=1) for work in (ours, peer)] for _ in range(15)]
    own, theirs = map(statistics.median, zip(*pairs, strict=True))
    print(f"{what}: {own * 1000:.1f} ms, its peer {theirs * 1000:.1f} ms: {own / theirs:.2f} (target {target})")


random = np.random.default_rng(1)
first, second = random.integers(0, 1000, (2, 1000, 1000))
assert list(rx.matrix(first, second).solve().regrets) == ranks_of(first, second)
compare("Two 1000 by 1000 arrays", lambda: rx.matrix(first, second).solve(), lambda: ranks_of(first, second), 1)
floats = first.astype(float), second.astype(float)
compare("The same numbers as floats", lambda: rx.matrix(*floats).solve(), lambda: ranks_of(*floats), 1)
large = first * 10**9, second * 10**9
compare("The same numbers times 10^9", lambda: rx.matrix(*large).solve(), lambda: ranks_of(*large), 1)

SIDE = 163
graph = nx.grid_2d_graph(SIDE, SIDE).to_directed()
for data in graph.nodes.values():
    data["owner"] = 2 if random.random() < 0.1 else 1
for (tail, head), data in list(graph.edges.items()):
    data["weight"] = int(random.integers(1, 1000))
    data["cost"] = (data["weight"], int(random.integers(1, 1000)))
    # The second player can only go on, so that the first has a finite regret to search for.
    if graph.nodes[tail]["owner"] == 2 and head < tail:
        graph.remove_edge(tail, head)
compare(
    f"A graph of {graph.number_of_edges():,} edges",
    lambda: rx.from_networkx(graph, (0, 0), [(SIDE - 1, SIDE - 1)]).solve(ranks=1),
    lambda: nx.single_source_dijkstra_path_length(graph, (0, 0)),
    2,
)
