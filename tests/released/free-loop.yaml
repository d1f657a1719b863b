version: 1
name: Waiting
description: "Bob could keep Ann waiting for ever, but then he would never arrive himself."
source: "Filiot, Le Gall and Raskin, Iterated Regret Minimization in Game Graphs (2010), free loops, right."
players: [Ann, Bob]
start: D
targets: [F]
nodes:
  D: 2
  E: 1
  F: 1
edges:
  - {from: D, to: E, cost: [0, 0]}
  - {from: D, to: F, cost: [0, 0]}
  - {from: E, to: D, cost: [0, 0]}
