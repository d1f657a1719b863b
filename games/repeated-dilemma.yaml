name: Prisoner's Dilemma, twice
description: Each player can cooperate (C) or defect (D), twice. A strategy lists the first move, the reply to C and the reply to D.
source: The textbook game played twice, with stage payoffs of 0, 1, 3 and 4.
players: [Ann, Bob]
matrix:
  rows: [CCC, CCD, CDC, CDD, DCC, DCD, DDC, DDD]
  columns: [CCC, CCD, CDC, CDD, DCC, DCD, DDC, DDD]
  payoffs:
    - [[6, 6], [6, 6], [3, 7], [3, 7], [3, 7], [3, 7], [0, 8], [0, 8]]
    - [[6, 6], [6, 6], [3, 7], [3, 7], [4, 4], [4, 4], [1, 5], [1, 5]]
    - [[7, 3], [7, 3], [4, 4], [4, 4], [3, 7], [3, 7], [0, 8], [0, 8]]
    - [[7, 3], [7, 3], [4, 4], [4, 4], [4, 4], [4, 4], [1, 5], [1, 5]]
    - [[7, 3], [4, 4], [7, 3], [4, 4], [4, 4], [1, 5], [4, 4], [1, 5]]
    - [[7, 3], [4, 4], [7, 3], [4, 4], [5, 1], [2, 2], [5, 1], [2, 2]]
    - [[8, 0], [5, 1], [8, 0], [5, 1], [4, 4], [1, 5], [4, 4], [1, 5]]
    - [[8, 0], [5, 1], [8, 0], [5, 1], [5, 1], [2, 2], [5, 1], [2, 2]]
