name: Traveler's Dilemma
description: Ann and Bob each claim 2 to {top}, and both get the lower claim. Whoever claims more also pays the other a penalty of {penalty}.
source: Basu (1994), solved by Halpern and Pass, Iterated Regret Minimization (2009).
players: [Ann, Bob]
parameters: {penalty: 2, top: 100}
matrix:
  rows: {from: 2, to: top}
  columns: {from: 2, to: top}
  payoffs:
    1: min(row, column) + penalty * sign(column - row)
    2: min(row, column) + penalty * sign(row - column)
