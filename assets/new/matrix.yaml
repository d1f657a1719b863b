name: My matrix
players: [Ann, Bob]
matrix:
  rows: [Up, Down]
  columns: [Left, Right]
  costs:
    - [[0, 0], [0, 0]]
    - [[0, 0], [0, 0]]
