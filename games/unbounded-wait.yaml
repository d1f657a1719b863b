name: Unbounded wait
description: Ann chooses a queue, and Bob decides how long she waits. At Meter she pays for each wait. At Flat she pays one fee.
source: Made for this catalogue.
players: [Ann, Bob]
start: Door
targets: [Served]
nodes: {Door: Ann, Meter: Bob, Flat: Bob}
edges:
  - {from: Door, to: Meter}
  - {from: Door, to: Flat}
  - {from: Meter, to: Served, label: serve}
  - {from: Meter, to: Meter, cost: [1, 0], label: wait}
  - {from: Flat, to: Served, cost: [4, 0], label: serve}
  - {from: Flat, to: Flat, label: wait}
