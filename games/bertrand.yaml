name: Bertrand competition
description: The cheaper firm sells 10 units and a tie splits them. Regret keeps prices up.
source: One of the games of Halpern and Pass, Iterated Regret Minimization (2009), here with prices 0 to 20.
players: [Ann, Bob]
parameters: {units: 10, top: 20}
matrix:
  rows: {from: 0, to: top}
  columns: {from: 0, to: top}
  payoffs:
    1: row * units * (1 + sign(column - row)) / 2
    2: column * units * (1 + sign(row - column)) / 2
