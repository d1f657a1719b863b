# A lesson. `regret learn FILE` opens it, and reloads it at each save.
# You write the text. The program works out the answers to its own questions, and can check yours.
version: 1
title: The two bridges

# Games are written as in a game file. A page may also name a built-in game, or a file in this folder.
games:
  bridges:
    players: [Ann, Bob]
    parameters: {fare: 6}
    start: Home
    targets: [Town]
    nodes: {Home: Ann, Bridge: Bob}
    edges:
      - {from: Home, to: Town, cost: [fare, 3], label: ferry}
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

  # `set` changes a parameter, until a page has another `game` or `set`.
  # `question` is one of your own. With `about`, `regret check` compares your answer with the solver's.
  - set: {fare: 9}
    say: The fare has risen to 9.
    question:
      text: Which of Ann's moves does rank 1 delete now?
      choices: [ferry, drive]
      answer: ferry
      about: {find: deleted, player: Ann}
      hint: Compare each move's highest cost with the lowest cost of the other move.
      explanation: The ferry has the worst regret 9 − 2 = 7, and driving has only 11 − 9 = 2.

  # `ask` holds a step back until its question is answered. Use it on a matrix, too.
  - game: matrix
    at: {rank: 1, player: Ann, phase: regret}
    ask: true
