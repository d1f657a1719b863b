# Two walkers take turns: a walks to A, and b to B. Only the mover pays.
name: My map
players: [Ann, Bob]
parameters: {crush: 3}   # numbers with names; --set crush=9 changes one
map:
  wait: 1                # the cost of standing still, or never
  squeeze: crush         # the extra cost of a collision (stepping onto the other walker), or never
  cells: {"~": [3, 2]}   # the cost of entering a cell. A dot costs 1, a digit costs its value, and # is a wall
  floor: |
    .~~~.
    a...b
    B###A
