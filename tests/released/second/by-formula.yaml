parameters: {mine: 2, others: 1/2, everyone: 1}
matrix:
  rows: {from: 1, to: 4}
  columns: {from: 0, to: 1, step: others}
  payoffs:
    1: min(row, column) * mine - row / 3
    2: everyone - abs(row - 3 * column)
