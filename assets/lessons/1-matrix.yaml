title: Regret in a matrix
summary: What regret is, how to choose by it, and why it pays to think twice. No graphs yet.
pages:
  - game: matrix
    say: Regret is what you pay, minus what you could have paid had you known the other's choice. Let us work it out for Ann. Her cost is the first number in each cell, and lower is better. Enter goes on, and p goes back.
  - at: {rank: 1, player: 1, phase: responses}
    say: First suppose that Ann could see Bob's choice. She would look down his column for her lowest cost. Tick it by its digit, then press Enter.
    ask: true
  - at: {rank: 1, player: 1, phase: regrets}
    say: But she cannot see it. Her regret in a cell is how much more she pays there than in the starred cell of the same column.
    ask: true
  - at: {rank: 1, player: 1, phase: maxima}
    say: Ann must pick a whole row, so she judges each row by the most that she might come to regret it. Read along the row in the Regrets pane.
    ask: true
  - at: {rank: 1, player: 1, phase: regret}
    say: She then picks a row whose highest regret is least. That is all there is to minimizing regret. One round of this, for both players, is called a rank.
  - at: {rank: 1, player: 2, phase: regrets, step: 0}
    say: Now Bob. His cost is the second number, he picks a column, and so he compares along a row.
    ask: true
  - at: {rank: 1, phase: delete, step: 1}
    say: A player who minimizes regret never plays a strategy with more than the least, so we delete those. Bob's maxima are under his columns.
    ask: true
  - at: {rank: 1, phase: survivors}
    say: Mind the order. We worked out both players on the same table, and only then deleted, for both at once. Deleting for one before looking at the other can give another answer. In the Timeline, D⁰ is the whole game and D¹ what rank 1 leaves.
    quiet: true
  - at: {rank: 2, player: 1, phase: maxima}
    say: Ann can work all this out too. So at rank 2 she does it again on what is left. A row or a column marked ✗ no longer counts, whether it is Bob's or her own.
    ask: true
  - at: {rank: 2, phase: end}
    say: Repeating this is iterated regret minimization. The Timeline lists the ranks. Stop when both regrets are zero, or the same as at the rank before.
