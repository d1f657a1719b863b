title: Regret on a graph
summary: On a graph there are too many strategies to list. So we ask what each move passes up.
pages:
  - game: subgame
    say: Here the players take turns, from the start » to a target ★. Ann moves at (round) nodes and Bob at [square] ones, and each arrow shows its costs as Ann's/Bob's. A strategy is now a plan, with a move for every way the game can go. A matrix of them all would soon be huge, so we find regret move by move.
    quiet: true
  - say: Ann regrets a move when another would have gone better, and Bob might have helped her down that other path. So follow her other moves as if he helped, and see the least that she could have paid. She passes that cost up. The lowest cost that she passes up in a play is her best missed. Until she passes one up it is ∞, so that she has nothing to regret.
    task: {find: missed, after: [E]}
  - say: Her regret in a play is what she pays minus her best missed, and never below zero.
    task: {find: risk, after: [E]}
  - say: Now her other move.
    task: {find: missed, after: [F]}
  - say: Bob helps only on the paths not taken. On the path that she does take, expect the worst. So find her regret at each end, and take the greatest. That is what the move risks.
    task: {find: risk, after: [F]}
  - say: Ann chooses, so she takes the move that risks less. That risk is her regret in the game.
    task: {find: regret}
  - at: {phase: regret}
    say: This is the working as you would write it on paper; T shows it in any game. A move that risks more than her regret is deleted. Bob's side works the same way, with the second numbers, and Ann as the helper.
    show: table
    quiet: true
