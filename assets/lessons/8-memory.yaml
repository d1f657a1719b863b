title: Memory
summary: At rank 2 the one surviving strategy may have to remember how the play came about.
optional: true
pages:
  - game: memory-needed
    say: If Bob enters, Ann can tax him or wave him through. Either way he comes to B. It is the same node, but he has paid different sums.
  - say: After the tax, remember that entering passed up leaving.
    task: {find: risk, rank: 1, player: 2, after: [enter, tax, gamble]}
  - say: If he was waved through, he has paid nothing.
    task: {find: risk, rank: 1, player: 2, after: [enter, wave, gamble]}
  - say: Work back to the start, where Bob can also leave at once.
    task: {find: regret, rank: 1, player: 2}
  - at: {rank: 1, phase: survivors}
    say: At rank 1 only a risk above his regret deletes a move, so “gamble” is deleted after “tax”, and survives after “wave”. On paper, draw B twice from now on, with the moves that each copy has left. Ann's “hurt” is deleted too, since “help” is cheaper for her.
    task: {find: deleted, rank: 2, player: 2, after: [enter, wave]}
  - at: {phase: end}
    say: Bob plays safe if he was taxed, and gambles if he was waved through. No rule that looks at the node alone can do that. Press i to see the strategy as a machine, and Esc to come back.
    quiet: true
