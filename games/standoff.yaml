name: Standoff
description: Waiting costs nothing. The player who stops waiting first has to pay.
source: Filiot, Le Gall and Raskin, Iterated Regret Minimization in Game Graphs (2010), zero-cost loops, left.
players: [Ann, Bob]
start: A
targets: [C]
nodes: {A: 1, B: 2}
edges:
  - {from: A, to: B}
  - {from: A, to: C, cost: [5, 0]}
  - {from: B, to: A}
  - {from: B, to: C, cost: [0, 5]}
