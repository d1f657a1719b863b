name: Traveler's Dilemma
description: Both claim 2 to 100 and get the lower claim; the greedier pays the other 2.
source: Basu (1994), solved by Halpern and Pass, Iterated Regret Minimization (2009).
players: [Ann, Bob]
parameters: {penalty: 2, top: 100}
matrix:
  rows: {from: 2, to: top}
  columns: {from: 2, to: top}
  payoffs:
    1: min(row, column) + penalty * sign(column - row)
    2: min(row, column) + penalty * sign(row - column)
