# These names are this file's own, whatever else they come to mean.
players: [Ann, who]
parameters: {len: 2, in: 1, words: 3}
rules:
  state: {sum: 0, count: 0, who: 1}
  turn: who
  target: count == len
  name: "s{sum}-{count}"
  moves:
    - label: add {let}
      for: {let: {from: in, to: words}}
      if: let != 2 and not in > 1
      set: {sum: sum + let, count: count + in, who: 3 - who}
      cost: {1: "abs(sum - let) + len", 2: "max(sum, let) / 2"}
