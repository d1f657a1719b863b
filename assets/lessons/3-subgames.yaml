title: The past counts
summary: Earlier alternatives still count. The product keeps track of them, and then we work backward.
pages:
  - game: best-alternative
    say: This game starts at A. The part that starts at C is the game of the last lesson. The play can reach C directly from A, or through B. The moves that have been made so far are called the history.
    quiet: true
  - say: At B, Ann can move to C or to D. If she moves to C, her alternative is the least that she could pay after D.
    task: {find: missed, after: [B, C]}
  - say: At C, Ann's move has an alternative too. She has now chosen twice, at B and at C. The lower of the two alternatives is her best alternative.
    task: {find: missed, after: [B, C, F]}
  - at: {phase: product}
    say: So Ann's regret depends on the history. To remember the history, each node also shows what Ann has paid so far, and her best alternative. The new graph is called the product. The sign ∞ means that she has no alternative yet. C appears twice, because Ann can reach it with two different best alternatives. The number at each target ★ is her regret there.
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
    say: Continue in the same way until you reach the start. The regret that you find for a node is called its value. Because we take minimums and maximums, it is also called the minmax value. The value of the start is Ann's regret.
    task: {find: regret}
    panes: [product]
  - at: {phase: regret}
    say: Each node now shows its value. Ann deletes each of her moves that leads to a value above the start's value. The same move can be deleted after one history and kept after another.
    task: {find: deleted, after: [B, C]}
    panes: [product]
  - at: {phase: survivors}
    say: "So C→F is deleted after B, but it survives when the play comes directly from A. The graph marks such a move with a question mark. After A→C, the move C→E is worse than C→F. It still survives, because its value is not above the start's value. Bob deletes F→I by the same method, using his own costs."
    show: table
    quiet: true
