name: Two by two
description: In this small game, Ann changes her choice after she thinks about what Bob will do.
source: Filiot, Le Gall and Raskin, Iterated Regret Minimization in Game Graphs (2010), Figure 1.
players: [Ann, Bob]
matrix:
  rows: [A1, B1]
  columns: [A2, B2]
  costs:
    - [[2, 1], [3, 4]]
    - [[1, 2], [4, 3]]
