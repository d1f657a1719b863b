title: Free loops
summary: When waiting costs nothing, a rank can delete strategies without deleting any move. The paper leaves this open.
pages:
  - game: waiting
    say: This loop costs nothing. But a player who never reaches the target pays ∞.
    panes: [arena, product]
  - at: {rank: 1, player: 1, phase: regret}
    say: At rank 1 Ann must reckon with every strategy of Bob's, however foolish. Can she be sure to arrive? For ∞, type inf.
    ask: true
    panes: [arena, timeline]
  - at: {rank: 1, phase: survivors}
    say: Bob can arrive whenever he likes, so only the strategies that wait for ever give him anything to regret.
    panes: [arena, timeline]
  - at: {rank: 2, player: 1, phase: regret}
    say: At rank 2 the arena looks the same. But Ann now knows that Bob leaves the loop in the end.
    ask: true
    panes: [arena, timeline]
  - game: unbounded-wait
    at: {rank: 2, player: 1, phase: sweeps, step: 1}
    say: A new game. Waiting is free for Bob in both loops, but one costs Ann something in every round. The solver now sweeps backward from the target, and groups the nodes into levels by Ann's worst case.
    ask: true
    panes: [arena]
  - at: {rank: 2, player: 1, phase: sweeps, step: 2}
    say: Arriving is not enough if the bill has no bound. Such a worst case is written ω, above every number and yet below ∞.
    panes: [arena, values]
  - game: standoff
    at: {rank: 2, phase: end}
    say: Last, the Standoff, a loop that both can leave. Each must give way in the end, and whenever one does, the other might have been just about to. No rank removes that regret.
    panes: [arena, timeline]
