name: After you
description: Two walkers meet in a corridor. Waiting is free, but a collision costs {crush} more, so each hopes that the other will pay.
source: Made for this catalogue.
players: [Ann, Bob]
parameters: {crush: 3}
map:
  wait: 0
  squeeze: crush
  floor: |
    Ba.bA
