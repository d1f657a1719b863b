title: The past counts
summary: Earlier alternatives still count. The product keeps track of them, and then we work backward.
pages:
  - game: best-alternative
    say: This game starts at A. The part from C on is the game of the last lesson. The play can reach C directly from A, or through B. The moves that have been made so far are called the history.
    quiet: true
  - say: At B, Ann can move to C or to D. If she moves to C, her alternative is the least that she could pay after D.
    task: {find: missed, after: [B, C]}
  - say: At C, Ann's move has an alternative too. Compare it with the alternative at B. The lower of the two is her best alternative.
    task: {find: missed, after: [B, C, F]}
  - at: {phase: product}
    say: So Ann's regret depends on the history. This new graph is called the product. Each of its nodes shows a place, what Ann has paid so far, and her best alternative. The sign ∞ means that she has no alternative yet. C appears twice, because Ann can reach it with two different best alternatives. The number at each target ★ is her regret there.
    quiet: true
    panes: [product]
  - at: {phase: product}
    say: Now work backward from the targets. Bob chooses at [square] nodes, so take the highest regret that can follow.
    task: {find: risk, after: [B, C, F]}
    panes: [product]
  - at: {phase: product}
    say: "Ann chooses at (round) nodes, so take the lowest. At C she has two moves: C→F, which you have just done, and C→E."
    task: {find: risk, after: [B, C]}
    panes: [product]
  - at: {phase: product}
    say: Continue in the same way until you reach the start. The number that a node gets is called its value, or minmax value. The value of the start is Ann's regret.
    task: {find: regret}
    panes: [product]
  - at: {phase: regret}
    say: Each node now shows its value. A move is deleted if it leads to a value above Ann's regret. The same move can be deleted after one history and kept after another.
    task: {find: deleted, after: [B, C]}
    panes: [product]
  - at: {phase: survivors}
    say: "So C→F is deleted after B, but it survives when the play comes directly from A. The graph marks such a move with a question mark. After A→C the worse move C→E survives too, because its worst regret is not above Ann's regret. Bob deletes F→I by the same method, using his own costs."
    show: table
    quiet: true
