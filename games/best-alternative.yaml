name: Best alternatives
description: Ann can come to C in two ways. Her best move at C depends on which way she came.
source: Filiot, Le Gall and Raskin, Iterated Regret Minimization in Game Graphs (2010), the arena with a common weight function.
players: [Ann, Bob]
start: A
targets: [E, G, H, I, J]
nodes: {A: 2, B: 1, C: 1, D: 2, F: 2}
edges:
  - {from: A, to: B}
  - {from: A, to: C}
  - {from: B, to: C}
  - {from: B, to: D}
  - {from: C, to: E, cost: 3}
  - {from: C, to: F}
  - {from: D, to: G, cost: 3}
  - {from: D, to: H}
  - {from: F, to: I, cost: 4}
  - {from: F, to: J}
