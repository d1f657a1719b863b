name: Memory
description: What Ann may do at C depends on how the play got there.
source: Made for this catalogue.
players: [Ann, Bob]
start: A
targets: [T]
nodes: {A: 2, B: 1, C: 1, D: 2}
edges:
  - {from: A, to: B}
  - {from: A, to: C}
  - {from: B, to: C}
  - {from: B, to: T, cost: [9, 0]}
  - {from: C, to: T, cost: [3, 0]}
  - {from: C, to: D}
  - {from: D, to: T, cost: [0, 0], label: help}
  - {from: D, to: T, cost: [5, 0], label: harm}
