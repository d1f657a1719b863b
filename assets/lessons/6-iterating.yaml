title: The Centipede, iterated
summary: Two ranks on a graph take the players almost to the end of the Centipede.
pages:
  - game: centipede
    say: In the Centipede, Ann and Bob take turns to stop or to go on. Each is tempted to stop just before the other does, yet both pay less the longer it lasts. Work out what each of Ann's first moves risks.
    task: {find: deleted}
  - say: Bob works on the whole game too, since both delete at once. So he must still reckon with Ann stopping at C.
    task: {find: regret, player: Bob}
  - say: Rank 2 starts over without the moves marked ✗. A move marked ? would be left out only after the histories where it was deleted. All this goes for a player's own moves too, since she cannot regret passing up what she would never play.
    task: {find: missed, rank: 2, after: [go]}
  - say: Only Bob has a choice left. His regret is lower now, which is a stricter test, so a move that survived rank 1 can fail at rank 2.
    task: {find: deleted, rank: 2, player: Bob, after: [go, go, go]}
  - at: {phase: end}
    say: Had each reasoned back from the end for cost alone, Ann would have stopped at once. That is called backward induction. Now play it yourself. Press v, choose a side and an opponent, and see what you come to regret. Esc comes back.
