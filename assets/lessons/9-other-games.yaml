title: Payoffs and three players
summary: The same method where more is better, and where there is more than one opponent.
games:
  market:
    players: [Ann, Bob]
    start: Gate
    targets: [End]
    nodes: {Gate: Ann, Market: Bob}
    edges:
      - {from: Gate, to: End, payoff: [1, 4], label: stay}
      - {from: Gate, to: Market, label: enter}
      - {from: Market, to: End, payoff: [4, 2], label: share}
      - {from: Market, to: End, payoff: [-1, 0], label: fight}
  relay:
    players: [Ann, Bob, Cy]
    start: A
    targets: [T]
    nodes: {A: Ann, B: Bob, C: Cy}
    edges:
      - {from: A, to: T, cost: [4, 2, 2], label: quit}
      - {from: A, to: B, label: join}
      - {from: B, to: T, cost: [6, 3, 5], label: stop}
      - {from: B, to: C, label: pass}
      - {from: C, to: T, cost: [1, 1, 2], label: help}
      - {from: C, to: T, cost: [9, 4, 1], label: shirk}
pages:
  - game: market
    say: These numbers are payoffs, so more is better; a move without any gives nothing. A move passes up the highest that her other moves could give, and regret is the best missed minus what she gets. Low regret is still good, so min and max stay as they were.
    task: {find: risk, after: [stay]}
  - game: relay
    say: Costs again, but for three. Cy moves at {curly} nodes and pays the third number. To each player, all the others together are one opponent. They all help on the paths not taken, and she expects the worst wherever any of them moves.
    task: {find: risk, after: [join]}
  - say: Work out each of the three on the same game, and delete for all at once. After this question you can do any exercise. R shows the whole recipe at any time.
    task: {find: deleted, player: Cy, after: [join, pass]}
