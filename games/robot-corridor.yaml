name: Robot in a corridor
description: Each player has a different target, and the costs are in seconds. If one squeezes past the other, they may get stuck.
source: Made for this catalogue.
players: [Robot, Person]
start: Meet
targets: {Robot: [Past, Clear], Person: [Bay, Clear]}
nodes: {Meet: Robot, Close: Person, Hold: Person, Jam: Robot, Past: Person, Bay: Robot}
edges:
  - {from: Meet, to: Close, cost: [1, 1], label: drive}
  - {from: Meet, to: Hold, cost: [2, 1], label: pull in}
  - {from: Close, to: Past, cost: [1, 2], label: yield}
  - {from: Close, to: Jam, cost: [2, 2], label: push}
  - {from: Jam, to: Meet, cost: [3, 3], label: back}
  - {from: Hold, to: Bay, cost: [2, 1], label: walk}
  - {from: Past, to: Clear, cost: [0, 2]}
  - {from: Bay, to: Clear, cost: [2, 0]}
