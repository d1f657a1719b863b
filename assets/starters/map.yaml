# Two walkers take turns: a walks to A, and b to B. Only the mover pays.
name: My map
players: [Ann, Bob]
parameters: {crush: 3}   # numbers with names; --set crush=9 changes one
map:
  wait: 1                # the cost of standing still, or never
  squeeze: crush         # the extra cost of stepping onto the other's cell, or never
  cells: {"~": [3, 2]}   # what entering costs. A dot costs 1, a digit that much, and # is a wall
  floor: |
    .~~~.
    a...b
    B###A
