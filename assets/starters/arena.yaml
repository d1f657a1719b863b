# A game for regret-explorer. `regret FILE` opens it and reloads it at each save;
# `regret check FILE` lists its mistakes.
name: My game
description: Ann can take the safe road, or rely on Bob.
players: [Ann, Bob]

# Where every play begins.
start: A

# A player stops paying at her first target. For separate targets: {Ann: [T], Bob: [U]}
targets: [T]

# Each node that has moves, with its owner: 1, 2 or a player's name.
nodes:
  A: Ann
  B: Bob

# cost: [Ann's, Bob's], or one number for both. Without a cost a move is free.
# Loops and parallel edges are allowed.
edges:
  - {from: A, to: T, cost: [3, 3], label: safe}
  - {from: A, to: B, label: trust}
  - {from: B, to: T, cost: [1, 1], label: help}
  - {from: B, to: T, cost: [6, 2], label: harm}

# For simultaneous moves, replace start, targets, nodes and edges by:
# matrix:
#   rows: [Up, Down]
#   columns: [Left, Right]
#   costs:                      # or payoffs, to be maximised
#     - [[2, 1], [3, 4]]
#     - [[1, 2], [4, 3]]
