title: When a number changes
summary: The Traveler's Dilemma with a harsher penalty. Regret lowers its claim, as people do in experiments.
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
    say: Two travelers each name a claim, and both get the lower one. The greedier also pays the other a penalty. Undercutting always pays, so the lowest claim is the only one from which neither gains by changing alone. Such a pair of choices is called a Nash equilibrium.
  - at: {rank: 1, player: 1, phase: maxima, step: 4}
    say: What does the highest claim risk? Read along its row of regrets.
    ask: true
  - game: harsh
    at: {rank: 1, player: 1, phase: maxima, step: 4}
    say: Now the penalty is one higher. Being undercut hurts more, and undercutting would have paid more.
    ask: true
  - game: travelers-dilemma
    at: {phase: end}
    say: A harsher penalty makes high claims riskier, and so drives the claims down. Here is the full game, with far more claims and the mild penalty. Press V and then Enter to chart its outcome against the penalty, with the equilibrium's beside it. Esc comes back.
    quiet: true
