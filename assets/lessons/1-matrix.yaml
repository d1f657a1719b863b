title: Regret in a matrix
summary: What regret is, how to choose by it, and why it pays to think twice. No graphs yet.
games:
  commute:
    players: [Ann, Weather]
    matrix: {opponent: nature, rows: [walk, bus, taxi], columns: [rain, dry], costs: [[9, 1], [5, 4], [4, 6]]}
pages:
  - game: commute
    say: Ann must choose how to get to work before she knows the weather. Each number is a cost, so lower is better. Her regret is what she pays, minus what she could have paid had she known. Enter goes on, and p goes back.
    quiet: true
    panes: [matrix]
  - at: {phase: regrets, step: 1}
    say: A star marks the cheapest choice in each column, her best response. Her regret in a cell is how much more she pays there than at the star. Type a number and press Enter. If you are stuck, w tells you how, and Esc shows the answer.
    ask: true
    panes: [matrix, regrets]
  - at: {phase: maxima, step: 2}
    say: Ann must pick a whole row, so she judges each row by the most that she might come to regret it. Read along the row in the Regrets pane.
    ask: true
    panes: [matrix, regrets]
  - at: {phase: regret}
    say: She picks a row whose highest regret is least. That least value is called her regret in the game. One round of this work is called a rank.
    panes: [matrix, regrets]
  - game: matrix
    at: {player: Ann, phase: regret, step: 1}
    say: Now the columns are chosen by Bob, who has costs of his own. Each cell reads Ann's/Bob's. Ann treats him as she did the weather.
    ask: true
    panes: [matrix, regrets]
  - at: {player: Bob, phase: maxima, step: 2}
    say: Bob does the same with the second numbers. He picks a column, so his regret in a cell compares it with the rest of its row.
    ask: true
    panes: [matrix, regrets]
  - at: {player: Bob, phase: delete}
    say: A player who minimizes regret never plays a strategy whose highest regret is above the least, so we delete those. Bob's are under his columns. Tick by a digit, then press Enter.
    ask: true
    panes: [matrix, regrets]
  - at: {rank: 2, player: Ann, phase: maxima, step: 2}
    say: Work out both players on the same table, and only then delete, for both at once. Rank 2 does it all again on what is left. A row or a column marked ✗ no longer counts, whether it is Bob's or Ann's own.
    ask: true
    panes: [matrix, regrets]
  - at: {phase: end}
    say: Repeating this is iterated regret minimization. In the Timeline, D⁰ is the whole game, D¹ what rank 1 leaves, and so on. Stop when all regrets are zero, or the same as at the rank before.
