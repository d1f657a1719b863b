name: Nash bargaining
description: Both demand a share of 20, and get it only if the demands fit.
source: One of the games of Halpern and Pass, Iterated Regret Minimization (2009), here with a pot of 20.
players: [Ann, Bob]
parameters: {pot: 20}
matrix:
  rows: {from: 0, to: pot}
  columns: {from: 0, to: pot}
  payoffs:
    1: row if row + column <= pot else 0
    2: column if row + column <= pot else 0
