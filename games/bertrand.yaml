name: Bertrand competition
description: Two firms each set a price from 0 to {top}. The cheaper firm sells {units} units. If the prices are equal, the firms share the sales.
source: One of the games of Halpern and Pass, Iterated Regret Minimization (2009), here with prices 0 to 20.
players: [Ann, Bob]
parameters: {units: 10, top: 20}
matrix:
  rows: {from: 0, to: top}
  columns: {from: 0, to: top}
  payoffs:
    1: row * units * (1 + sign(column - row)) / 2
    2: column * units * (1 + sign(row - column)) / 2
