name: Staircase
description: x
source: Made for this catalogue.
players: [Ann, Bob]
start: A
targets: [T]
nodes: {A: 1}
edges:
  - {from: A, to: T}
