title: When a number changes
summary: The Traveler's Dilemma with a harsher penalty. Nash's answer stays put, and regret's moves as people's does.
games:
  mild: |
    {players: [Ann, Bob], parameters: {penalty: 2}, matrix: {rows: {from: 2, to: 5}, columns: {from: 2, to: 5}, payoffs: [
      "min(row, column) + penalty * sign(column - row)", "min(row, column) + penalty * sign(row - column)"]}}
  harsh: |
    {players: [Ann, Bob], parameters: {penalty: 3}, matrix: {rows: {from: 2, to: 5}, columns: {from: 2, to: 5}, payoffs: [
      "min(row, column) + penalty * sign(column - row)", "min(row, column) + penalty * sign(row - column)"]}}
pages:
  - game: mild
    say: Two travelers each name a claim, and both get the lower one. The greedier also pays the other a penalty. Undercutting always pays, so only at the lowest claim does neither gain by changing alone. That is the Nash equilibrium.
  - at: {rank: 1, player: 1, phase: maxima, step: 3}
    say: What does the highest claim risk? Read along its row of regrets.
    ask: true
  - game: harsh
    at: {rank: 1, player: 1, phase: maxima, step: 3}
    say: Now the penalty is one higher. Being undercut hurts more, and undercutting would have paid more.
    ask: true
  - game: travelers-dilemma
    at: {rank: 3, phase: end}
    say: A harsher penalty makes high claims riskier, and so drives the claims down. Here is the full game, with far more claims and the mild penalty. Press V and then Enter to chart its outcome against the penalty, with Nash's beside it. Esc comes back.
    quiet: true
