name: Memory needed
description: Bob can come to B in two ways. To play well there, he must remember which way he came.
source: Made for this catalogue.
players: [Ann, Bob]
start: S
targets: [T]
nodes: {S: Bob, A: Ann, B: Bob, C: Ann}
edges:
  - {from: S, to: T, cost: [0, 3], label: leave}
  - {from: S, to: A, label: enter}
  - {from: A, to: B, cost: [0, 3], label: tax}
  - {from: A, to: B, label: wave}
  - {from: B, to: T, cost: [0, 1], label: safe}
  - {from: B, to: C, label: gamble}
  - {from: C, to: T, label: help}
  - {from: C, to: T, cost: [1, 2], label: hurt}
