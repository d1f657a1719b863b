name: Market entry
description: One firm decides whether to enter a market. The firm that is already there can then fight it or share the market.
source: The textbook game of entry deterrence, with payoffs made for this catalogue.
players: [Entrant, Incumbent]
start: Gate
targets: [Out, Shared, War]
nodes: {Gate: Entrant, Market: Incumbent}
edges:
  - {from: Gate, to: Market, label: enter}
  - {from: Gate, to: Out, payoff: [0, 4], label: stay}
  - {from: Market, to: Shared, payoff: [2, 2], label: share}
  - {from: Market, to: War, payoff: [-3, -1], label: fight}
