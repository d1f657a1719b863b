# A matrix by formula. Try: regret vary FILE units=1..10
name: My matrix
players: [Ann, Bob]
parameters: {units: 4}         # numbers with names; --set units=6 changes one
matrix:
  rows: {from: 1, to: 6}       # Ann's strategies, 1 and 6 included; or a list of names
  columns: {from: 1, to: 6}
  payoffs:                     # or costs. A formula can use the names row and column
    1: row * units if row < column else row * units / 2 if row == column else 0
    2: column * units if column < row else column * units / 2 if row == column else 0
