title: The Centipede, iterated
summary: Two ranks take the players almost to the end of the Centipede, where backward induction stops at once.
pages:
  - game: centipede
    say: Solve the Centipede from its end for cost alone, by backward induction, and Ann stops at once. Yet both would pay less by going on. What does regret say?
    panes: [arena]
  - say: Work out both of Ann's first moves.
    task: {find: deleted, rank: 1, player: 1}
    panes: [arena]
  - say: Bob works on the whole game too, since both delete at once. So he must still reckon with Ann stopping at C.
    task: {find: regret, rank: 1, player: 2}
    panes: [arena]
  - say: Keep every move that stays within his regret, even if another is better.
    task: {find: deleted, rank: 1, player: 2, after: [go, go, go]}
    panes: [arena]
  - at: {rank: 1, phase: survivors}
    say: Rank 2 starts over, and the dotted moves no longer exist. That goes for a player's own moves too. She cannot regret passing up what she would never play.
    task: {find: alternative, rank: 2, player: 1, after: [go]}
    panes: [arena]
  - at: {rank: 1, phase: survivors}
    say: Only Bob has a choice left.
    task: {find: regret, rank: 2, player: 2}
    panes: [arena]
  - at: {rank: 1, phase: survivors}
    say: A lower regret is a stricter test, so a move that survived rank 1 can fail now.
    task: {find: deleted, rank: 2, player: 2, after: [go, go, go]}
    panes: [arena]
  - at: {rank: 2, phase: end}
    say: Regret carries them most of the way. Press c to set this beside backward induction. The article that introduced this method has Bob go on at D, but by its own definitions he stops.
    panes: [arena, timeline]
