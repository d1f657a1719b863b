title: On your own
summary: Solve a new game to the end, on paper.
optional: true
games:
  ferry:
    {players: [Ann, Bob], start: S, targets: [T], nodes: {S: 1, G: 2, H: 1, K: 1}, edges: [
      {from: S, to: G, cost: [1, 1], label: lane}, {from: S, to: T, cost: [7, 2], label: toll},
      {from: G, to: H, cost: [1, 1], label: open}, {from: G, to: K, cost: [2, 2], label: shut},
      {from: H, to: T, cost: [1, 4], label: left}, {from: H, to: T, cost: [3, 1], label: right},
      {from: K, to: T, cost: [6, 1], label: ferry}, {from: K, to: G, cost: [1, 1], label: retry}]}
pages:
  - game: ferry
    say: Copy this game onto paper. Write Ann's best case beside each node, and then find the worst regret of each of her moves. Press R at any time to see the method.
    quiet: true
  - {task: {find: risk, rank: 1, player: 1, after: [toll]}}
  - {task: {find: risk, rank: 1, player: 1, after: [lane, shut, ferry]}}
  - {task: {find: risk, rank: 1, player: 1, after: [lane, shut, retry]}}
  - {task: {find: regret, rank: 1, player: 1}}
  - {task: {find: deleted, rank: 1, player: 1, after: [lane, open]}}
  - {say: "Now do the same for Bob, on the same game.", task: {find: regret, rank: 1, player: 2}}
  - {task: {find: deleted, rank: 1, player: 2, after: [lane]}}
  - say: The moves that rank 1 deletes are now marked ✗. Repeat the work without them.
    task: {find: regret, rank: 2, player: 1}
  - {task: {find: deleted, rank: 2, player: 1, after: [lane, open]}}
  - {task: {find: outcome, player: 2}}
  - at: {phase: end}
    say: That is the whole method. A dotted move without a ✗ is not deleted, but no surviving play reaches it. For more games, run regret practice.
