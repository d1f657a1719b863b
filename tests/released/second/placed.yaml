start: A
targets: {1: [T], 2: [T, B]}
nodes: {A: 1, B: 2}
layout: {A: [0, 0], B: [1, 0.5]}
edges:
  - {from: A, to: B, cost: [1, 2]}
  - {from: A, to: T, cost: 4}
  - {from: B, to: T, cost: [5, 0]}
  - {from: B, to: T, cost: [1, 0]}
