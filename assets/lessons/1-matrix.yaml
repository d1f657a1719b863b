title: Regret in a matrix
summary: What regret is, how to choose by it, and why the players repeat their reasoning. There are no graphs yet.
games:
  commute:
    players: [Ann, Weather]
    matrix: {opponent: nature, rows: [walk, bus, taxi], columns: [rain, dry], costs: [[9, 1], [5, 4], [4, 6]]}
pages:
  - game: commute
    say: Ann must choose how to get to work before she knows the weather. Each number is a cost, so lower is better. Her regret is what she pays, minus what she would have paid if she had known the weather. Press Enter for the next page, or p for the previous one.
    quiet: true
    panes: [matrix]
  - at: {phase: regrets, step: 1}
    say: A star marks the cheapest choice in each column. This choice is called Ann's best response. Her regret in a cell is the cost there, minus the cost at the star. Type a number and press Enter. Press w to see how, or Esc to see the answer.
    ask: true
    panes: [matrix, regrets]
  - at: {phase: maxima, step: 2}
    say: Each row is one of Ann's strategies. She does not know the column, so she judges a row by its highest regret. We call this the row's worst regret. You can read the regrets in the Regrets pane.
    ask: true
    panes: [matrix, regrets]
  - at: {phase: regret}
    say: Ann chooses the row with the lowest worst regret. That number is called her regret in the game.
    panes: [matrix, regrets]
  - game: matrix
    at: {player: Ann, phase: regret, step: 1}
    say: In this new game, a second player, Bob, chooses the column. Each cell holds Ann's cost and then Bob's cost. Ann does not know his choice, so she reasons as she did with the weather.
    ask: true
    panes: [matrix, regrets]
  - at: {player: Bob, phase: maxima, step: 2}
    say: Bob reasons in the same way, using the second number in each cell. His strategies are the columns. So his regret in a cell is his cost there, minus his lowest cost in that row.
    ask: true
    panes: [matrix, regrets]
  - at: {player: Bob, phase: delete}
    say: A player who minimizes regret keeps only the strategies with the lowest worst regret. We delete the others. Bob's worst regrets are shown under his columns. Press an option's number to tick it, and then press Enter.
    ask: true
    panes: [matrix, regrets]
  - at: {rank: 2, player: Ann, phase: maxima, step: 2}
    say: Both players delete at the same time, and that ends rank 1. Rank 2 repeats the work on the strategies that are left. Ignore every row and column that is marked ✗.
    ask: true
    panes: [matrix, regrets]
  - at: {phase: end}
    say: At rank 2, Ann has deleted her first row. Repeating the ranks is called iterated regret minimization. In the Timeline, D⁰ is the whole game, and D¹ is what remains after rank 1. Beside D¹ stand the regrets that rank 1 found. We stop when all regrets are zero, or when they no longer change.
