name: Centipede, 100 rounds
description: This Centipede has {rounds} rounds. In each round, one player chooses whether to stop or to continue.
source: The Centipede of Filiot, Le Gall and Raskin, Iterated Regret Minimization in Game Graphs (2010), lengthened.
players: [Ann, Bob]
parameters: {rounds: 100}
rules:
  state: {round: 1}
  turn: 2 - round % 2
  target: round == 0
  name:
    - {if: round == 0, name: S}
    - {name: "R{round}"}
  moves:
    - {label: go, if: round < rounds, set: {round: round + 1}}
    - label: stop
      set: {round: 0}
      cost:
        1: rounds - round + 3 - 2 * (round % 2)
        2: rounds - round + 1 + 2 * (round % 2)
