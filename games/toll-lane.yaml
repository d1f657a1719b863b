name: The toll lane
description: Bob could block the corridor forever. Ann can avoid him by using her own lane, which has a toll of {toll}.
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
