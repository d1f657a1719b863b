name: Two thirds of the average
description: Each pays her distance from two thirds of the average guess. Nash says guess 0; regret, like a class, stops short of it.
source: The guessing game of Nagel (1995), here with guesses up to 20 and a cost in place of a prize.
parameters: {group: 3, top: 20}
players: group
matrix:
  choices: {from: 0, to: top}
  let:
    average: sum(everyone) / len(everyone)
  costs: 9 * abs(mine - 2/3 * average)
