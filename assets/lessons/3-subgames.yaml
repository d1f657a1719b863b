title: The past counts
summary: What you passed up earlier still counts. The product keeps track of it, and min and max do the rest.
pages:
  - game: best-alternative
    say: Here is the last lesson's C, inside a larger game. Ann may come to it straight from A, or by her own choice at B. The way that a play has gone so far is its history.
    quiet: true
  - say: Going from B to C passes up D, and what Bob might have given her there.
    task: {find: missed, after: [B, C]}
  - say: At C she passes up another move. Her best missed is the best of all that she has passed up, so keep the lower of the old and the new.
    task: {find: missed, after: [B, C, F]}
  - at: {phase: product}
    say: The product is the graph with a copy of each node for each such past. A copy reads (node, paid so far, best missed), with ∞ while nothing has been passed up. So C is there twice. At a target ★ the regret is paid minus best missed, and never below zero.
    quiet: true
    panes: [product]
  - at: {phase: product}
    say: Now work back from the targets. At Bob's [square] nodes take the greatest regret that can follow, the max.
    task: {find: risk, after: [B, C, F]}
    panes: [product]
  - at: {phase: product}
    say: At Ann's (round) nodes she chooses, so take the least, the min. Once at C she has C→F, which you have just done, and C→E.
    task: {find: risk, after: [B, C]}
    panes: [product]
  - at: {phase: product}
    say: Go on in the same way, by min and max, up to the start. Its value is her regret.
    task: {find: regret}
    panes: [product]
  - at: {phase: regret}
    say: Here are all these minmax values, each after its =. A move is deleted when it leads to one above her regret, and only after that history.
    task: {find: deleted, after: [B, C]}
    panes: [product]
  - at: {phase: survivors}
    say: So C→F is deleted after B, yet survives straight from A. The graph marks such a move with a ? on its arrow. Straight from A even the worse C→E survives. A move need not be the best at its node, only within her regret in the whole game. The ✗ on F→I is Bob's, from his own working.
    show: table
    quiet: true
