title: The best alternative
summary: On a graph there are too many strategies to list. One number for each history, the best alternative, does instead.
pages:
  - game: centipede
    say: Here the players take turns, and each may stop the game or let it go on. A strategy says what to do after every history, that is, every way the play may have gone so far. A matrix of those would be huge, so we need regret without one.
    panes: [arena]
  - at: {rank: 1, player: 1, phase: best, step: 2}
    say: Ann regrets a move when another would have gone better. Bob's strategy might well have helped her down that other path, so we ask how well she could do with his help. Her cost is the first number on a move.
    ask: true
    panes: [arena, values]
  - at: {rank: 1, player: 1, phase: alternatives}
    say: Making one move means giving up the others. The best of those is the move's alternative.
    ask: true
    panes: [arena, values]
  - at: {rank: 1, player: 1, phase: alternatives, step: 1}
    say: Once more, further along.
    ask: true
    panes: [arena, values]
  - at: {rank: 1, player: 1, phase: product, step: 1}
    say: Along a play Ann passes up several moves, and only the best of them can sting. The product is the arena with that number written into each node, last of the three. A + marks a node that is new.
    panes: [product, arena]
  - at: {rank: 1, player: 1, phase: product, step: 3}
    say: At her next choice she keeps whichever is better, the old alternative or the new.
    ask: true
    panes: [product, arena]
  - at: {rank: 1, player: 1, phase: product, step: 6}
    say: Now regret can be read off at each target ★, with no strategy in sight. It is what she paid minus the alternative, or nothing if she beat it.
    panes: [product, arena]
