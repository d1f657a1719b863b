"""The peer for tables: reads a two-player .nfg of whole numbers, and deletes by rank."""

import sys
from pathlib import Path

import numpy as np
from numpy.typing import NDArray


def ranks_of(first: NDArray[np.int64 | np.float64], second: NDArray[np.int64 | np.float64]) -> list[tuple[int, int]]:
    ranks: list[tuple[int, int]] = []
    while True:
        of_rows = (first.max(axis=0) - first).max(axis=1)
        of_columns = (second.max(axis=1)[:, None] - second).max(axis=0)
        regrets = (int(of_rows.min()), int(of_columns.min()))
        if ranks[-1:] == [regrets]:
            return ranks
        ranks.append(regrets)
        kept = np.ix_(of_rows == regrets[0], of_columns == regrets[1])
        first, second = first[kept], second[kept]


if __name__ == "__main__":
    head, _, body = Path(sys.argv[1]).read_text().rpartition("}")
    rows, columns = map(int, head.rpartition("{")[2].split())
    numbers = np.fromstring(body, dtype=np.int64, sep=" ").reshape(columns, rows, 2)
    print(ranks_of(numbers[:, :, 0].T, numbers[:, :, 1].T))
