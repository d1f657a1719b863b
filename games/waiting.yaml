name: Waiting
description: Bob could keep Ann waiting forever, but then he would never reach the target himself.
source: Filiot, Le Gall and Raskin, Iterated Regret Minimization in Game Graphs (2010), zero-cost loops, right.
players: [Ann, Bob]
start: D
targets: [F]
nodes: {D: 2, E: 1}
edges:
  - {from: D, to: E}
  - {from: D, to: F}
  - {from: E, to: D}
