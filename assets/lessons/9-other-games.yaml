title: Payoffs and three players
summary: The same method for games where higher numbers are better, and for games with several opponents.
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
    say: These numbers are payoffs, which the players receive at the end. So higher is better. The alternative to a move is now the most that Ann could get from her other moves. Her best alternative is the highest one. Her regret is the best alternative minus her payoff, and a lower regret is still better.
    task: {find: risk, after: [stay]}
  - game: relay
    say: This game has costs again, and three players. Cy chooses at {curly} nodes, and pays the third number. Ann treats Bob and Cy together as one opponent. For an alternative, imagine that both help her. After her real move, imagine that both play against her.
    task: {find: risk, after: [join]}
  - say: Find each player's regret on the same game, and then delete for all three at the same time. After this question you are ready for every exercise. Press R at any time to see the whole method.
    task: {find: deleted, player: Cy, after: [join, pass]}
