name: Market entry
description: Regret keeps the entrant out, although the threat to fight is empty.
source: One round of Selten's chain-store game (1978), with payoffs made for this catalogue.
players: [Entrant, Incumbent]
start: Gate
targets: [Out, Shared, War]
nodes: {Gate: Entrant, Market: Incumbent}
edges:
  - {from: Gate, to: Market, label: enter}
  - {from: Gate, to: Out, payoff: [0, 4], label: stay}
  - {from: Market, to: Shared, payoff: [2, 2], label: share}
  - {from: Market, to: War, payoff: [-3, -1], label: fight}
