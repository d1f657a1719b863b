name: The weakest link
description: Each of {group} players chooses an effort and pays {price} per unit of it. Everyone earns {gain} per unit of the lowest effort in the team.
source: The minimum-effort game of Van Huyck, Battalio and Beil (1990), here in whole numbers.
parameters: {group: 3, gain: 4, price: 1}
players: group
matrix:
  choices: {from: 1, to: 7}
  payoffs: gain * min(everyone) - price * mine
