title: The Centipede, iterated
summary: After two ranks, the players continue almost to the end of the Centipede.
pages:
  - game: centipede
    say: In the Centipede, Ann and Bob take turns to stop or to continue. For Ann, stopping at A is cheaper than letting Bob stop at B. But stopping at E is cheaper for both players than stopping at A. Find the worst regret of each of Ann's first moves.
    task: {find: deleted}
  - say: Both players delete at the same time, so Bob's regret at rank 1 is found on the whole game. He must still consider the moves that Ann deletes.
    task: {find: regret, player: Bob}
  - say: Rank 2 repeats the work without the moves that are marked ✗. Ann also ignores her own deleted moves. She would never choose them, so they are no longer alternatives.
    task: {find: missed, rank: 2, after: [go]}
  - say: Only Bob has a choice left. He can now guarantee a lower regret than at rank 1. So a move that was good enough at rank 1 may be deleted at rank 2.
    task: {find: deleted, rank: 2, player: Bob, after: [go, go, go]}
  - at: {phase: end}
    say: A well-known method called backward induction gives a different result. In it, each player minimizes cost instead of regret, and Ann stops at A. To play the game yourself, press v and choose a side and an opponent. Esc brings you back here.
