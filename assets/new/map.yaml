name: My map
players: [Ann, Bob]
map:
  wait: 1
  squeeze: 3
  floor: |
    a..b
    ....
    B..A
