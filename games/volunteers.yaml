name: The volunteer's dilemma
description: All gain if anyone takes the trouble. However large the group, regret sends everyone or no one.
source: Diekmann, Volunteer's Dilemma (1985).
parameters: {group: 5, gain: 9, trouble: 3}
players: group
matrix:
  choices: [act, idle]
  payoffs: gain * (act in everyone) - trouble * (mine == act)
