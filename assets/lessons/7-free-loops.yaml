title: Free loops
summary: A method for players who may never arrive. A rank can then delete strategies without deleting any move.
pages:
  - game: waiting
    say: A player who never arrives pays ∞, and that counts as a regret of ∞. It does even if nothing she could do would help, so ∞ − ∞ is ∞. Otherwise a hopeless game would score a perfect zero.
    quiet: true
    panes: [arena]
  - say: So begin by asking whether she can be sure to arrive, against every strategy however foolish. If not, her regret is ∞, and none of her strategies is deleted. For ∞, type inf.
    task: {find: regret, rank: 1, player: 1}
    panes: [arena]
  - say: Bob can arrive whenever he likes, so work him out as usual. A round of the loop costs him nothing.
    task: {find: regret, rank: 1, player: 2}
    panes: [arena]
  - at: {rank: 1, phase: survivors}
    say: Second, a player of finite regret must arrive. So no move is deleted here, but Bob's strategy of waiting for ever is. At rank 2 Ann knows that he leaves the loop in the end.
    task: {find: regret, rank: 2, player: 1}
    panes: [arena]
  - game: unbounded-wait
    at: {rank: 1, phase: survivors}
    say: Third, value such a loop by its worst way out, if a round is free for her. Here both loops are free for Bob, and he must leave them in the end.
    task: {find: risk, rank: 2, player: 1, after: [Flat]}
    panes: [arena]
  - at: {rank: 1, phase: survivors}
    say: But if each round costs her something, he may go round as often as he likes first. What is the most that she could come to regret?
    task: {find: risk, rank: 2, player: 1, after: [Meter]}
    panes: [arena]
  - at: {rank: 3, phase: end}
    say: So rank 2 deletes the metered queue, and she takes the flat fee.
    panes: [arena, timeline]
  - game: standoff
    at: {rank: 2, phase: end}
    say: Last, a loop that both can leave. Each must leave in the end, or risk ∞. But whoever leaves pays, and has passed up paying nothing, had the other left next. Rank 2 changes none of that, so D² is the same as D¹. Here the ranks stop because the regrets repeat.
    quiet: true
    panes: [arena, timeline]
