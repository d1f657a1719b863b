title: A crowd
summary: A matrix with more than two players, in which each treats all the others as one opponent.
optional: true
games:
  team:
    players: [Ann, Bob, Cy]
    matrix:
      choices: {from: 1, to: 3}
      payoffs: 4 * min(everyone) - 2 * mine
pages:
  - game: team
    say: Three players work as a team. Each chooses an effort and pays for it. What they all earn depends on the lowest effort in the team. The numbers are payoffs, so higher is better.
    panes: [matrix]
  - at: {phase: responses, step: 5}
    say: Ann does not know what Bob and Cy will do. So her table has one column for each combination of their choices. Her payoff is the first number in a cell.
    ask: true
    panes: [matrix]
  - at: {phase: regrets, step: 9}
    say: As before, Ann's regret compares her payoff with that of the best response in the same column.
    ask: true
    panes: [matrix]
  - at: {phase: regret}
    say: Ann regrets a high effort if someone else works less. She regrets a low effort if the others both work hard. The best row balances these two regrets.
    panes: [regrets]
  - at: {player: Bob, phase: regret}
    say: Bob and Cy have the same table as Ann, so we need not repeat the work.
    panes: [regrets]
  - game: weakest-link
    at: {phase: end}
    say: This team can choose from more efforts. One lazy member is enough to lower the earnings, so a larger team would choose the same. Press V to vary the size of the team or the price of effort.
    panes: [matrix, timeline]
