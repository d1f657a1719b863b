version: 1
name: Market entry
description: "Regret keeps the entrant out, although the threat to fight is empty."
source: "The textbook game of entry deterrence, with payoffs made for this catalogue."
players: [Entrant, Incumbent]
start: Gate
targets: [Out, Shared, War]
nodes:
  Gate: 1
  Market: 2
  Out: 1
  Shared: 1
  War: 1
edges:
  - {from: Gate, to: Market, label: enter}
  - {from: Gate, to: Out, payoff: [0, 4], label: stay}
  - {from: Market, to: Shared, payoff: [2, 2], label: share}
  - {from: Market, to: War, payoff: [-3, -1], label: fight}
