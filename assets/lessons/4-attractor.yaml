title: The attractor
summary: How the solver finds the same min and max where a product has loops, one layer at a time.
optional: true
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
  - at: {rank: 1, player: 1, phase: attractor, idea: 2}
    say: The attractor holds the nodes from which she can force that. It begins with the targets whose regret is at most K, marked W for won. The solver tries several K, and this is the one that decides. A ≤ beside a node is what an earlier try has shown.
    panes: [product]
  - at: {rank: 1, player: 1, phase: attractor, idea: 3}
    say: A node of Ann's joins if one of its moves leads inside, and a node of Bob's if all do. Look at where each other node's arrows lead.
    ask: true
    panes: [product]
  - at: {rank: 1, player: 1, phase: attractor, idea: 4}
    say: Each new layer may draw in more nodes.
    ask: true
    panes: [product]
  - at: {rank: 1, player: 1, phase: regret}
    say: In the end the start joins, and with a lower K it does not. The least K that holds a node is its minmax value, which Values lists.
    panes: [values, product]
