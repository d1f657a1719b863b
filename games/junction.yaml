name: Three at a junction
description: Three walkers must all cross the middle tile. Who should go first?
source: Made for this catalogue.
players: [Ann, Bob, Cy]
parameters: {crush: 4}
map:
  squeeze: crush
  floor: |
    ##b##
    Ba.cA
    ##C##
