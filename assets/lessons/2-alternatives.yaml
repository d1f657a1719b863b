title: Regret on a graph
summary: On a graph there are too many strategies to list. Each move's alternative does instead.
pages:
  - game: subgame
    say: Here the players take turns. Ann can take a sure cost, or let Bob choose between a higher one and none. A strategy is now a plan, with a move for every way the game can go. A matrix of them all would soon be huge, so we find regret move by move.
    panes: [arena]
  - say: Ann regrets a move when another would have gone better. Bob might well have helped her down that other path. So a move passes up the best that the other moves could give, with his help. That is its alternative. With no other move it is ∞, typed inf.
    task: {find: alternative, rank: 1, player: 1, after: [E]}
    panes: [arena]
  - say: Her regret in a play is what she pays, minus what she passed up. It is never below zero.
    task: {find: risk, rank: 1, player: 1, after: [E]}
    panes: [arena]
  - say: Now her other move.
    task: {find: alternative, rank: 1, player: 1, after: [F]}
    panes: [arena]
  - say: Bob helps only on the paths not taken. On the path that she does take, expect the worst. So find her regret at each end, and take the greatest.
    task: {find: risk, rank: 1, player: 1, after: [F]}
    panes: [arena]
  - say: Ann chooses, so she takes the move that risks less. That risk is her regret in the game.
    task: {find: regret, rank: 1, player: 1}
    panes: [arena]
  - at: {rank: 1, player: 1, phase: regret}
    say: This is the working as you would write it on paper; T shows it in any game. A move that risks more than her regret is deleted.
    show: table
    quiet: true
    panes: [arena, values]
  - game: centipede
    say: Bob's side works the same way, with the second number on each move. Now it is Ann who helps on the paths not taken.
    task: {find: alternative, rank: 1, player: 2, after: [go, stop]}
    panes: [arena]
  - say: And as before, what he pays minus that.
    task: {find: risk, rank: 1, player: 2, after: [go, stop]}
    panes: [arena]
  - at: {rank: 1, player: 2, phase: regret}
    say: Going on risks less, so that is Bob's regret, and stopping at B is deleted. The next lesson shows how to work out a move that is followed by more choices.
    show: table
    quiet: true
    panes: [values, arena]
