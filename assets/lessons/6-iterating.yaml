title: The Centipede, iterated
summary: After two ranks, the players continue almost to the end of the Centipede.
pages:
  - game: centipede
    say: In the Centipede, Ann and Bob take turns to stop or to continue. A player pays less by stopping now than if the other stops next. But both pay less at the last stop than at the first. Find the worst regret of each of Ann's first moves.
    task: {find: deleted}
  - say: Both players delete at the same time, so Bob's regret at rank 1 is found on the whole game. He must still consider the moves that Ann deletes.
    task: {find: regret, player: Bob}
  - say: Rank 2 repeats the work without the moves that are marked ✗. Ann also ignores her own deleted moves. She would never choose them, so they are no longer alternatives.
    task: {find: missed, rank: 2, after: [go]}
  - say: Only Bob has a choice left. His regret is lower now, so a move that survived rank 1 can be deleted at rank 2.
    task: {find: deleted, rank: 2, player: Bob, after: [go, go, go]}
  - at: {phase: end}
    say: Compare this with backward induction, in which each player works backward and takes the move with the lowest final cost. With that method, Ann stops at A. To play the game yourself, press v and choose a side and an opponent. Esc brings you back here.
