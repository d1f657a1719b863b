# A lesson. `regret learn FILE` opens it, and reloads it at each save.
# You write the text. The program works out every answer, so this file contains none.
version: 1
title: The two bridges

# Games are written as in a game file. A page may also name a built-in game, or a file in this folder.
games:
  bridges:
    players: [Ann, Bob]
    start: Home
    targets: [Town]
    nodes: {Home: Ann, Bridge: Bob}
    edges:
      - {from: Home, to: Town, cost: [6, 3], label: ferry}
      - {from: Home, to: Bridge, cost: [1, 1], label: drive}
      - {from: Bridge, to: Town, cost: [1, 1], label: lower}
      - {from: Bridge, to: Town, cost: [10, 4], label: raise}

pages:
  - game: bridges               # later pages keep this game until one names another
    say: Ann can take the ferry, or trust Bob to lower the bridge.

  # A task is a question about an arena. `find` says what it asks for: `missed` (the best alternative),
  # `risk` (a move's worst regret), `regret`, `deleted` or `outcome`.
  - say: Start with the ferry.
    task: {find: risk, player: Ann, after: [ferry]}
  - task: {find: regret, player: Ann}
  - task: {find: deleted, player: Bob, after: [drive]}

  # `at` shows a step of the solver, with its own sentence after yours.
  - at: {rank: 1, phase: survivors}
    say: Both players delete at the same time.
  - task: {find: outcome, player: Ann}

  # `ask` holds a step back until its question is answered. Use it on a matrix, too.
  - game: matrix
    at: {rank: 1, player: Ann, phase: regret}
    ask: true
