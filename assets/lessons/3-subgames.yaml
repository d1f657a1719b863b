title: The past counts
summary: What you passed up earlier still counts. The product keeps track of it, and min and max do the rest.
pages:
  - game: best-alternative
    say: Here is the last lesson's C, inside a larger game. Ann may come to it straight from A, or by her own choice at B. The way that a play has gone so far is its history.
    panes: [arena]
  - say: Going from B to C passes up D, and what Bob might have given her there.
    task: {find: alternative, rank: 1, player: 1, after: [B, C]}
    panes: [arena]
  - say: At C she passes up another move. Only the best of them all can sting, so keep the lower of the old alternative and the new.
    task: {find: alternative, rank: 1, player: 1, after: [B, C, F]}
    panes: [arena]
  - at: {rank: 1, player: 1, phase: product}
    say: The product is the arena with a copy of each node for each such past. A copy reads (node, paid so far, best alternative so far), with ∞ for none yet. So C is there twice. At a target ★ the regret is paid minus alternative, and never below zero.
    quiet: true
    panes: [product]
  - at: {rank: 1, player: 1, phase: product}
    say: Now work back from the targets. At Bob's [square] nodes take the greatest regret that can follow, the max.
    task: {find: risk, rank: 1, player: 1, after: [B, C, F]}
    panes: [product]
  - at: {rank: 1, player: 1, phase: product}
    say: At Ann's (round) nodes she chooses, so take the least, the min. Compare the move that you have just done with her other one.
    task: {find: risk, rank: 1, player: 1, after: [B, C]}
    panes: [product]
  - at: {rank: 1, player: 1, phase: product}
    say: These are the minmax values. Go on up, by min and max, to the start. Its value is her regret.
    task: {find: regret, rank: 1, player: 1}
    panes: [product]
  - say: A move is deleted when its value is above her regret, and only after that history.
    task: {find: deleted, rank: 1, player: 1, after: [B, C]}
    panes: [arena]
  - at: {rank: 1, phase: survivors}
    say: So C→F is deleted after B, yet survives straight from A. That is what ? means. Straight from A even the worse C→E survives, since it stays within her regret. Regret cannot be found by solving the end of a game on its own. The ✗ on F→I is Bob's, from his own working.
    show: table
    quiet: true
    panes: [values, arena]
