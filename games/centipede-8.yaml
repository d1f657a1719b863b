name: Centipede, 8 rounds
description: This Centipede has an even number of rounds, so Bob has the last move.
source: The Centipede of Filiot, Le Gall and Raskin, Iterated Regret Minimization in Game Graphs (2010), lengthened.
players: [Ann, Bob]
start: A
targets: [S]
nodes: {A: 1, B: 2, C: 1, D: 2, E: 1, F: 2, G: 1, H: 2}
edges:
  - {from: A, to: B, label: go}
  - {from: A, to: S, cost: [8, 10], label: stop}
  - {from: B, to: C, label: go}
  - {from: B, to: S, cost: [9, 7], label: stop}
  - {from: C, to: D, label: go}
  - {from: C, to: S, cost: [6, 8], label: stop}
  - {from: D, to: E, label: go}
  - {from: D, to: S, cost: [7, 5], label: stop}
  - {from: E, to: F, label: go}
  - {from: E, to: S, cost: [4, 6], label: stop}
  - {from: F, to: G, label: go}
  - {from: F, to: S, cost: [5, 3], label: stop}
  - {from: G, to: H, label: go}
  - {from: G, to: S, cost: [2, 4], label: stop}
  - {from: H, to: S, cost: [3, 1], label: stop}
