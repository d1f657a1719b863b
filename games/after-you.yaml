name: After you
description: Waiting is free and squeezing past is not. Each hopes that the other will pay, and no rank removes the regret.
source: Made for this catalogue.
players: [Ann, Bob]
parameters: {crush: 3}
map:
  wait: 0
  squeeze: crush
  floor: |
    Ba.bA
