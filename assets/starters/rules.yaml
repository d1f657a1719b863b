# An arena by rules. Its nodes are the states that can be reached.
name: My rules
players: [Ann, Bob]
parameters: {plates: 5}          # numbers with names; --set plates=8 changes one
rules:
  state: {left: plates, who: 1}  # the variables, as they start
  turn: who                      # 1 or 2
  target: left == 0              # for both, or {1: …, 2: …}
  moves:
    - label: wash {n}            # {…} is a formula
      for: {n: {from: 1, to: 2}} # one move for each value
      if: n <= left
      set: {left: left - n, who: 3 - who}
      cost:
        1: 1 + (n * n if who == 1 else 0)
        2: 1 + (n * n if who == 2 else 0)
