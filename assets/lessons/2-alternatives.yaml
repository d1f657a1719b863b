title: Regret on a graph
summary: A graph has too many strategies to list, so we compare each move with its alternative.
pages:
  - game: subgame
    say: Now the players move along a graph, from the start » to a target ★. Such a path is called a play. Ann chooses the move at (round) nodes, and Bob at [square] nodes. Each arrow shows Ann's cost and then Bob's cost. A graph has too many strategies to list, so we find the regret one move at a time.
    quiet: true
  - say: If Ann chooses one move, she may regret not choosing another. The least that the other moves could cost her, if Bob helped, is the alternative to her move. The lowest alternative so far in a play is her best alternative. The path that she does not take is highlighted.
    task: {find: missed, after: [E]}
    light: [F, J]
  - say: Ann's regret in a play is what she pays, minus her best alternative. If that is negative, her regret is zero.
    task: {find: risk, after: [E]}
  - say: Now suppose that Ann chooses her other move instead.
    task: {find: missed, after: [F]}
  - say: We assume that Bob helps only on the paths that Ann did not take. On the path that she takes, he may do his worst. So find her regret for each of his replies, and take the highest. That is the move's worst regret.
    task: {find: risk, after: [F]}
  - say: Ann chooses the move with the lowest worst regret. That number is her regret in the game.
    task: {find: regret}
  - at: {phase: regret}
    say: This table shows the work as you would write it on paper, and T shows it for any game. A move is deleted if its worst regret is above Ann's regret in the game. Bob's regret is found in the same way, from the second numbers.
    show: table
    quiet: true
