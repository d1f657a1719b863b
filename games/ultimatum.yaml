name: Ultimatum
description: Ann has 10 and offers Bob a part of it. If Bob refuses, both get nothing.
source: The textbook ultimatum game, with offers of 1 to 5.
players: [Ann, Bob]
start: Offer
targets: [Deal, None]
nodes: {Offer: Ann, Give1: Bob, Give2: Bob, Give3: Bob, Give4: Bob, Give5: Bob}
edges:
  - {from: Offer, to: Give1}
  - {from: Offer, to: Give2}
  - {from: Offer, to: Give3}
  - {from: Offer, to: Give4}
  - {from: Offer, to: Give5}
  - {from: Give1, to: Deal, payoff: [9, 1], label: accept}
  - {from: Give1, to: None, payoff: 0, label: refuse}
  - {from: Give2, to: Deal, payoff: [8, 2], label: accept}
  - {from: Give2, to: None, payoff: 0, label: refuse}
  - {from: Give3, to: Deal, payoff: [7, 3], label: accept}
  - {from: Give3, to: None, payoff: 0, label: refuse}
  - {from: Give4, to: Deal, payoff: [6, 4], label: accept}
  - {from: Give4, to: None, payoff: 0, label: refuse}
  - {from: Give5, to: Deal, payoff: [5, 5], label: accept}
  - {from: Give5, to: None, payoff: 0, label: refuse}
