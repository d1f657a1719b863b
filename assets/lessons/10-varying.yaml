title: When a number changes
summary: The Traveler's Dilemma with a higher penalty. Minimizing regret lowers the claims, as people do in experiments.
optional: true
games:
  mild:
    {players: [Ann, Bob], parameters: {penalty: 2}, matrix: {rows: {from: 2, to: 5}, columns: {from: 2, to: 5}, payoffs: [
      "min(row, column) + penalty * sign(column - row)", "min(row, column) + penalty * sign(row - column)"]}}
  harsh:
    {players: [Ann, Bob], parameters: {penalty: 3}, matrix: {rows: {from: 2, to: 5}, columns: {from: 2, to: 5}, payoffs: [
      "min(row, column) + penalty * sign(column - row)", "min(row, column) + penalty * sign(row - column)"]}}
pages:
  - game: mild
    say: Two travelers each claim an amount, and both receive the lower claim. Whoever claimed more also pays a penalty to the other. So each gains by claiming just less than the other. Only when both make the lowest claim can nobody gain by changing alone; this is called a Nash equilibrium.
  - at: {rank: 1, player: 1, phase: maxima, step: 4}
    say: What can Ann come to regret if she makes the highest claim? Read along that row in the Regrets pane.
    ask: true
  - game: harsh
    at: {rank: 1, player: 1, phase: maxima, step: 4}
    say: Now the penalty is one higher. Ann loses more if Bob claims less than she does. She would also have gained more by claiming less than him.
    ask: true
  - game: travelers-dilemma
    at: {phase: end}
    say: A higher penalty raises the worst regret of the high claims, so the claims go down. This is the full game, with many more claims and the lower penalty. Press V and then Enter to see how the result depends on the penalty. Esc brings you back here.
    quiet: true
