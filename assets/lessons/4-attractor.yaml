title: The attractor
summary: How to tell whether a player can force her regret below a bound, layer by layer, and how to find the least bound.
pages:
  - game: centipede
    at: {rank: 1, player: 1, phase: attractor}
    say: Each target (node, paid, alternative) has a regret. Ann wants to end at a low one, whatever Bob does. We guess a bound K, and work backward from the targets that meet it.
    panes: [product]
  - at: {rank: 1, player: 1, phase: attractor, step: 1}
    say: The nodes marked W are inside the attractor. Round nodes are Ann's, square ones Bob's. Look at where each open node's arrows lead.
    ask: true
    panes: [product]
  - at: {rank: 1, player: 1, phase: attractor, step: 2}
    say: Each new layer may draw in more nodes.
    ask: true
    panes: [product]
  - at: {rank: 1, player: 1, phase: attractor, step: 4}
    say: The start has joined, so the guess was high enough. We try a lower one.
    panes: [product]
  - at: {rank: 1, player: 1, phase: attractor, step: 7}
    say: With a lower K, fewer targets are inside. Ann may need another way in.
    ask: true
    panes: [product]
  - at: {rank: 1, player: 1, phase: attractor, step: 14}
    say: That bound worked too. Lower still, and the attractor gets stuck.
    panes: [product]
  - at: {rank: 1, player: 1, phase: regret}
    say: The least K that works is her regret, and the moves that drew her nodes in are a strategy that has it. Values shows that least K for every node, as its minmax value.
    panes: [values, product]
