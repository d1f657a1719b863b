name: Two thirds of the average
description: Each of {group} players guesses a number from 0 to {top}. The cost of a guess is its distance from two thirds of the average guess.
source: The guessing game of Nagel (1995), here with guesses up to 20 and a cost in place of a prize.
parameters: {group: 3, top: 20}
players: group
matrix:
  choices: {from: 0, to: top}
  let:
    average: sum(everyone) / len(everyone)
  costs: 9 * abs(mine - 2/3 * average)
