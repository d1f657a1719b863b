name: Centipede
description: Ann and Bob take turns. Each can stop the game now, or continue and hope to pay less later.
source: Filiot, Le Gall and Raskin, Iterated Regret Minimization in Game Graphs (2010), after Rosenthal.
players: [Ann, Bob]
start: A
targets: [S]
nodes: {A: 1, B: 2, C: 1, D: 2, E: 1}
edges:
  - {from: A, to: B, label: go}
  - {from: A, to: S, cost: [5, 7], label: stop}
  - {from: B, to: C, label: go}
  - {from: B, to: S, cost: [6, 4], label: stop}
  - {from: C, to: D, label: go}
  - {from: C, to: S, cost: [3, 5], label: stop}
  - {from: D, to: E, label: go}
  - {from: D, to: S, cost: [4, 2], label: stop}
  - {from: E, to: S, cost: [1, 3], label: stop}
