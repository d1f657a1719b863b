matrix:
  rows: [up, down]
  columns: [left, right]
  costs: [[1, 4], [3, 2]]
