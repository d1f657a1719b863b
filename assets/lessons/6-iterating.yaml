title: The Centipede, iterated
summary: After two ranks, the players continue almost to the end of the Centipede.
pages:
  - game: centipede
    say: In the Centipede, Ann and Bob take turns to stop or to continue. Each would like to stop just before the other does. But both pay less at the last stop than at the first. Find the worst regret of each of Ann's first moves.
    task: {find: deleted}
  - say: Both players delete at the same time, so Bob also works on the whole game. He must still expect that Ann may stop at C.
    task: {find: regret, player: Bob}
  - say: Rank 2 repeats the work without the moves that are marked ✗. This includes Ann's own deleted moves. She would never choose them, so they are no longer alternatives.
    task: {find: missed, rank: 2, after: [go]}
  - say: Only Bob has a choice left. His regret is lower now, so a move that survived rank 1 can be deleted at rank 2.
    task: {find: deleted, rank: 2, player: Bob, after: [go, go, go]}
  - at: {phase: end}
    say: If each player only minimized cost, reasoning back from the end, Ann would stop at once. That method is called backward induction. To play the game yourself, press v and choose a side and an opponent. Esc brings you back here.
