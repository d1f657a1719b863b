title: Memory
summary: At rank 2 the one surviving strategy may have to remember how the play came about.
pages:
  - game: memory-needed
    say: Bob comes to B after a tax or after a wave. It is the same node, but he has paid different sums.
    panes: [arena]
  - say: After the tax, remember that entering passed up leaving.
    task: {find: risk, rank: 1, player: 2, after: [enter, tax, gamble]}
    panes: [arena]
  - say: After the wave he has paid nothing.
    task: {find: risk, rank: 1, player: 2, after: [enter, wave, gamble]}
    panes: [arena]
  - say: Work back to the start, where Bob can also leave at once.
    task: {find: regret, rank: 1, player: 2}
    panes: [arena]
  - at: {rank: 1, phase: survivors}
    say: Only a risk above that deletes a move, so the gamble goes after a tax only. On paper, draw B twice from now on, with the moves that each copy has left. Ann's hurt is deleted too, since it only costs her.
    task: {find: deleted, rank: 2, player: 2, after: [enter, wave]}
    panes: [arena]
  - at: {rank: 2, phase: end}
    say: Bob plays safe after a tax, and gambles after a wave. No rule that looks at the node alone can do that. Press i to see the strategy as a machine, and Esc to come back.
    quiet: true
    panes: [arena, timeline]
