title: Regret on a graph
summary: A graph can have too many strategies to list, so we compare each move with its alternative.
pages:
  - game: subgame
    say: Now the players move along a graph, from the start » to a target ★. Such a path is called a play. Ann chooses the move at (round) nodes, and Bob at [square] nodes. Each arrow shows Ann's cost and then Bob's cost. A strategy now says which move to choose at each of the player's nodes. There can be too many strategies to list, so we find the regret one move at a time.
    quiet: true
  - say: "Suppose that Ann moves to E. She could have moved to F instead, and then Bob might have helped her by moving to J. Find the least that she could have paid with that other move. We call this number the alternative to her move. She chooses only once in this game, so it is also her best alternative."
    task: {find: missed, after: [E]}
    light: [F, J]
  - say: Ann's regret in a play is what she pays, minus her best alternative. If that is negative, her regret is zero.
    task: {find: risk, after: [E]}
  - say: Now suppose that Ann chooses her other move instead.
    task: {find: missed, after: [F]}
  - say: To find an alternative, we imagine that Bob helps Ann. But after her real move, he may choose what is worst for her. So find her regret for each of his replies, and take the highest. That is the move's worst regret.
    task: {find: risk, after: [F]}
  - say: Ann chooses the move with the lowest worst regret. That number is her regret in the game.
    task: {find: regret}
  - at: {phase: regret}
    say: This table shows the work as you would write it on paper. The column “paid” is what Ann pays in the play with the highest regret. Ann deletes each move whose worst regret is higher than the regret that she can guarantee. Bob's regret is found in the same way, from the second numbers. Press T to see this table in any game.
    show: table
    quiet: true
