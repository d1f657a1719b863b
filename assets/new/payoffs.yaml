name: My matrix
players: [Ann, Bob]
matrix:
  rows: [Up, Down]
  columns: [Left, Right]
  payoffs:
    - [[0, 0], [0, 0]]
    - [[0, 0], [0, 0]]
