title: The Centipede, iterated
summary: Two ranks take the players almost to the end of the Centipede, where backward induction stops at once.
pages:
  - game: centipede
    say: Solve the Centipede from its end, by backward induction, and each player stops just before the other would, so Ann stops at once. Yet both would pay less by going on. What does regret say?
    panes: [arena, timeline]
  - at: {rank: 1, phase: delete}
    say: If Ann stops, she may have missed the cheap end of the game. If she goes on, Bob can make her pay only a little more than stopping would have cost.
    ask: true
    panes: [arena, timeline]
  - at: {rank: 1, phase: survivors}
    say: The same holds for Bob at B and for Ann at C. At D both of Bob's moves survive, since neither can be regretted by more than he must risk anyway.
    panes: [arena, timeline]
  - at: {rank: 2, player: 2, phase: alternatives, step: 1}
    say: At rank 2 the dotted moves no longer exist. Bob now knows that Ann goes on, so he has no risk left to accept. His cost is the second number.
    ask: true
    panes: [arena, values]
  - at: {rank: 2, phase: delete}
    say: A lower regret is a stricter test, so a move that survived rank 1 can fail now.
    ask: true
    panes: [arena, timeline]
  - at: {rank: 2, phase: end}
    say: Regret carries them most of the way. Press c to set this beside backward induction. The paper has Bob go on at D, but by its own definitions he stops.
    panes: [arena, timeline]
