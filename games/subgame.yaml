name: The subgame at C
description: This is the part of the game “Best alternatives” that begins at C, played as a game of its own.
source: Filiot, Le Gall and Raskin, Iterated Regret Minimization in Game Graphs (2010), the subtree at C of the arena with a common weight function.
players: [Ann, Bob]
start: C
targets: [E, I, J]
nodes: {C: 1, F: 2}
edges:
  - {from: C, to: E, cost: 3}
  - {from: C, to: F}
  - {from: F, to: I, cost: 4}
  - {from: F, to: J}
