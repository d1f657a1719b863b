name: The crossroads
description: Ann and Bob both need to cross the middle tile. Bob could wait for Ann to pass, but she might stand there forever.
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
