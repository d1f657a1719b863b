title: A crowd
summary: A matrix with more players, in which all the others together are one opponent.
optional: true
games:
  team:
    players: [Ann, Bob, Cy]
    matrix:
      choices: {from: 1, to: 3}
      payoffs: 4 * min(everyone) - 2 * mine
pages:
  - game: team
    say: Three work as a team. Each picks an effort and pays for it, but all earn by the least effort that anyone makes. The numbers are payoffs, so more is better.
    panes: [matrix]
  - at: {phase: responses, step: 5}
    say: Ann cannot know what either of the others will do. So she has a column for each profile, which is a choice for each of them. Her payoff is the first number in a cell.
    ask: true
    panes: [matrix]
  - at: {phase: regrets, step: 9}
    say: Regret is still the gap to the best response in that column.
    ask: true
    panes: [matrix]
  - at: {phase: regret}
    say: Too much effort is regretted if anyone shirks, and too little if nobody does. The best row balances the two.
    panes: [regrets]
  - at: {player: Bob, phase: regret}
    say: The others face the same table, so nothing needs working out again.
    panes: [regrets]
  - game: weakest-link
    at: {phase: end}
    say: Here is such a team with more efforts to choose from. One shirker is enough to fear, so a larger team would choose the same. Press V to vary the size of the group, or the price of effort.
    panes: [matrix, timeline]
