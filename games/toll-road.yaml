name: Toll road
description: Ann can walk to Town, or drive to Bob's gate. If Bob shuts the gate, she is back at Home and must choose again.
source: Made for this catalogue.
players: [Ann, Bob]
start: Home
targets: [Town]
nodes: {Home: Ann, Gate: Bob}
edges:
  - {from: Home, to: Gate, cost: [1, 1], label: drive}
  - {from: Home, to: Town, cost: [5, 3], label: walk}
  - {from: Gate, to: Town, cost: [1, 2], label: open}
  - {from: Gate, to: Home, cost: [2, 1], label: shut}
