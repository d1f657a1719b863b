title: Changing a game
summary: Change a game yourself until a deleted move survives, and see which numbers the regrets depend on.
optional: true
games:
  ferry:
    name: The ferry
    players: [Ann, Bob]
    start: A
    targets: [T]
    nodes: {A: Ann, B: Bob}
    edges:
      - {from: A, to: T, cost: [4, 0], label: bridge}
      - {from: A, to: B, label: ferry}
      - {from: B, to: T, cost: [2, 1], label: sail}
      - {from: B, to: T, cost: [7, 1], label: delay}
pages:
  - game: ferry
    say: Ann can cross a river by the bridge, or take Bob's ferry. The ferry is cheap for her if Bob sails at once, and expensive if he delays.
    task: {find: risk, after: [ferry]}
  - say: Now look at the bridge. It is the wrong choice for Ann if Bob's plan is to sail at once.
    task: {find: risk, after: [bridge]}
  - say: The bridge has the lower worst regret, so “ferry” is deleted. Now change the game until “ferry” survives, without removing a move. To change a cost, select its move with the arrow keys and press m.
    change: {survives: [ferry]}
  - at: {phase: survivors}
    say: "Here is the original game again. Each move has a worst regret, and the moves with the smallest one survive. So you could have made “bridge” more expensive for Ann, or made “delay” or “sail” cheaper for her. Outside a lesson, press E to change any game in this way."
    quiet: true
