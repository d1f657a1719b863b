title: The attractor
summary: How the solver finds the same min and max where a product has loops, one layer at a time.
pages:
  - game: centipede
    at: {rank: 1, player: 1, phase: product}
    say: On paper you work back by min and max. With loops there may be no end to start from, so the solver asks a yes-or-no question in its place. Can Ann force a regret of at most K?
    quiet: true
    panes: [product]
  - at: {rank: 1, player: 1, phase: product}
    say: First do it your way. Take each target's regret, then the min at round nodes and the max at square ones.
    task: {find: regret, rank: 1, player: 1}
    panes: [product]
  - at: {rank: 1, player: 1, phase: attractor, idea: 1}
    say: The solver tries several K. This is the one that decides.
    panes: [product]
  - at: {rank: 1, player: 1, phase: attractor, idea: 2}
    say: The nodes marked W are inside the attractor. Look at where each other node's arrows lead.
    ask: true
    panes: [product]
  - at: {rank: 1, player: 1, phase: attractor, idea: 3}
    say: Each new layer may draw in more nodes.
    ask: true
    panes: [product]
  - at: {rank: 1, player: 1, phase: regret}
    say: In the end the start joins, and with a lower K it does not. The least K that holds a node is its minmax value, which Values lists.
    panes: [values, product]
