name: Three at a junction
description: Three walkers must all pass one cell. Each fears both of the others, until the ranks settle who goes first.
source: Made for this catalogue.
players: [Ann, Bob, Cy]
parameters: {crush: 4}
map:
  squeeze: crush
  floor: |
    ##b##
    Ba.cA
    ##C##
