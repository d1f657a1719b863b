name: Staircase
description: Each deleted move makes another move look bad, so this game takes five passes to solve.
source: Made for this catalogue, by a search over the costs of a Centipede.
players: [Ann, Bob]
start: A
targets: [T]
nodes: {A: 1, B: 2, C: 1, D: 2, E: 1, F: 2}
edges:
  - {from: A, to: B}
  - {from: A, to: T, cost: [6, 6]}
  - {from: B, to: C}
  - {from: B, to: T, cost: [9, 4]}
  - {from: C, to: D}
  - {from: C, to: T, cost: [8, 7]}
  - {from: D, to: E}
  - {from: D, to: T, cost: [8, 2]}
  - {from: E, to: F}
  - {from: E, to: T, cost: [5, 1]}
  - {from: F, to: T, cost: [3, 3]}
  - {from: F, to: T, cost: [7, 4]}
