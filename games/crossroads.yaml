name: The crossroads
description: Waiting one turn would let Bob cross cheaply, yet he crashes through at any price, since Ann might stand there for ever.
source: Made for this catalogue.
players: [Ann, Bob]
parameters: {crash: 5}
map:
  squeeze: crash
  floor: |
    ##b##
    ##.##
    a...A
    ##.##
    ##B##
