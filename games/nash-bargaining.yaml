name: Nash bargaining
description: Ann and Bob each demand a share of {pot}. They get their demands only if these add up to {pot} or less.
source: One of the games of Halpern and Pass, Iterated Regret Minimization (2009), here with a pot of 20.
players: [Ann, Bob]
parameters: {pot: 20}
matrix:
  rows: {from: 0, to: pot}
  columns: {from: 0, to: pot}
  payoffs:
    1: row if row + column <= pot else 0
    2: column if row + column <= pot else 0
