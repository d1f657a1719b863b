name: The volunteer's dilemma
description: All {group} players gain {gain} if at least one of them volunteers. Volunteering costs {trouble}.
source: Diekmann, Volunteer's Dilemma (1985).
parameters: {group: 5, gain: 9, trouble: 3}
players: group
matrix:
  choices: [act, idle]
  payoffs: gain * (act in everyone) - trouble * (mine == act)
