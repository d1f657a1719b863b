title: Payoffs, targets and keys
summary: Games of payoffs, players with targets of their own, and how to explore a game by yourself.
games:
  market: |
    {players: [Ann, Bob], start: Gate, targets: [End], nodes: {Gate: 1, Market: 2}, edges: [
      {from: Gate, to: End, payoff: [1, 4], label: stay}, {from: Gate, to: Market, label: enter},
      {from: Market, to: End, payoff: [4, 2], label: share}, {from: Market, to: End, payoff: [-1, 0], label: fight}]}
  errand: |
    {players: [Ann, Bob], start: S, targets: {1: [Shop], 2: [Home]}, nodes: {S: 1, M: 2, Shop: 2}, edges: [
      {from: S, to: Shop, cost: [3, 1], label: bus}, {from: S, to: M, label: walk},
      {from: M, to: Shop, cost: [1, 2], label: help}, {from: M, to: Shop, cost: [6, 0], label: idle},
      {from: Shop, to: Home, cost: [9, 1], label: "on"}]}
pages:
  - game: market
    say: With payoffs more is better. So a move passes up the highest that the others could give, and regret is that minus what she gets.
    task: {find: risk, rank: 1, player: 1, after: [stay]}
    panes: [arena]
  - say: Regrets are still low when good, so min and max stay as they were.
    task: {find: regret, rank: 1, player: 1}
    panes: [arena]
  - game: errand
    say: Here each has a target of her own, marked with her number. A player stops paying at hers, while the play goes on for the other.
    task: {find: alternative, rank: 1, player: 1, after: [bus]}
    panes: [arena]
  - say: Bob pays on, as far as Home.
    task: {find: alternative, rank: 1, player: 2, after: [walk, help]}
    panes: [arena]
  - game: centipede
    at: {rank: 1, phase: survivors}
    say: Outside a lesson, n shows the next idea, > a single step, and ] the end of the rank. The arrow keys select, and w asks why; try those two now. M shows a large game whole, R the recipe, and ? every key.
    quiet: true
