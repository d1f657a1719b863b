name: The toll lane
description: Bob could block the corridor for ever, so Ann takes her own lane, whatever its toll.
source: Made for this catalogue.
players: [Ann, Bob]
parameters: {toll: 3}
map:
  squeeze: never
  cells: {"=": [toll, never], "G": [1, never]}
  floor: |
    ====A
    =###G
    a...b
    #B###
