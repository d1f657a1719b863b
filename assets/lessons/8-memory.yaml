title: Memory
summary: At rank 2, the only surviving strategy may have to remember the history.
optional: true
pages:
  - game: memory-needed
    say: If Bob enters, Ann can tax him or wave him through. In both cases he comes to B, but he has paid different amounts.
  - say: Suppose that Bob was taxed. Remember that he could have left at the start, which gives him an alternative.
    task: {find: risk, rank: 1, player: 2, after: [enter, tax, gamble]}
  - say: Now suppose that Bob was waved through, so that he has paid nothing.
    task: {find: risk, rank: 1, player: 2, after: [enter, wave, gamble]}
  - say: Work backward to the start, where Bob can also leave at once.
    task: {find: regret, rank: 1, player: 2}
  - at: {rank: 1, phase: survivors}
    say: Rank 1 deletes “gamble” after “tax”, but keeps it after “wave”. So on paper, draw B twice from now on, each time with the moves that survive there. Ann's move “hurt” is deleted too, because “help” is cheaper for her.
    task: {find: deleted, rank: 2, player: 2, after: [enter, wave]}
  - at: {phase: end}
    say: Bob chooses “safe” if he was taxed, and “gamble” if he was waved through. So his strategy must remember the history. Press i to see the strategy, and Esc to come back.
    quiet: true
