name: Unbounded wait
description: Bob waits for free while Ann pays. She prefers the queue whose cost has a bound.
source: Made for this catalogue.
players: [Ann, Bob]
start: Door
targets: [Served]
nodes: {Door: Ann, Meter: Bob, Flat: Bob}
edges:
  - {from: Door, to: Meter}
  - {from: Door, to: Flat}
  - {from: Meter, to: Served}
  - {from: Meter, to: Meter, cost: [1, 0]}
  - {from: Flat, to: Served, cost: [4, 0]}
  - {from: Flat, to: Flat}
