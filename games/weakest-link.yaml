name: The weakest link
description: A team earns by its least effort, and each pays for her own. Every common effort is an equilibrium; regret picks one.
source: The minimum-effort game of Van Huyck, Battalio and Beil (1990), here in whole numbers.
parameters: {group: 3, gain: 4, price: 1}
players: group
matrix:
  choices: {from: 1, to: 7}
  payoffs: gain * min(everyone) - price * mine
