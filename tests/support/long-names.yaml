name: A price war between two chains of supermarkets in a small provincial town
players: [Northern Supermarkets, Southern Warehouse]
matrix:
  rows: [Keep prices high and advertise quality, Cut prices on staple goods only, Cut all prices and open on Sundays]
  columns: [Keep prices high and advertise heavily, Match every price cut, Open a second store on the ring road, Leave the market]
  payoffs:
    - [[10, 10], [3, 8], [2, 9], [15, 0]]
    - [[12, 4], [6, 6], [4, 3], [13, 0]]
    - [[14, 1], [2, 2], [5, -3], [9, 0]]
