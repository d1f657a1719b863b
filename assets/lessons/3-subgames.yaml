title: Why subgames mislead
summary: Solving the end of a game first works for costs, but not for regret. What you passed up earlier still counts.
pages:
  - game: subgame
    say: In this small game Ann can take a sure cost, or let Bob choose between a higher one and none.
    panes: [arena]
  - at: {rank: 1, phase: delete}
    say: For each of her moves, take the worst that can follow it, and subtract the best that the other move could have given.
    ask: true
    panes: [arena]
  - game: best-alternative
    say: So on its own, C is a place to take the risk. Here is the same C inside a larger game. Ann may come to it straight from A, or by her own choice at B.
    panes: [arena]
  - at: {rank: 1, player: 1, phase: product, step: 2}
    say: Going from B to C passes up D, and what Bob might have given her there.
    ask: true
    panes: [product, arena]
  - at: {rank: 1, player: 1, phase: product, step: 3}
    say: So the product holds C twice, once for each history. After B she already has something to regret, and that changes what the risk is worth.
    panes: [product]
  - at: {rank: 1, phase: delete}
    say: She has come through B, having passed up a path that could have been free. Compare the worst after each move with that.
    ask: true
    panes: [arena]
  - at: {rank: 1, phase: survivors}
    say: The move that was best in the subgame is deleted after one history and survives after the other, which is what the ? means. So regret cannot be found by solving the end of the game first, which is called backward induction.
    panes: [arena, timeline]
