title: Costs on the way
summary: When every move has a cost, we count totals from the start. This lesson also has the first loop.
pages:
  - game: toll-road
    at: {phase: best}
    say: In this game every move has a cost, and both players pay, no matter who chooses the move. A node's best case is the least that Ann can pay from there, if Bob helps. The target's best case is zero. Work backward from it, to fill in the Values pane.
    ask: true
    panes: [values, arena]
  - say: To find an alternative, look at the move that Ann did not choose. Add its cost to the best case of the next node.
    task: {find: risk, after: [walk]}
  - say: "An alternative is counted from its node, but a best alternative is counted from the start. So for each of Ann's moves, add two numbers: what she has already paid, and the move's alternative. As before, keep the lowest total in the history."
    task: {find: missed, after: [drive, shut, drive]}
  - say: Ann could drive again and again. But each trip adds to what she pays, and her best alternative stays the same. So repeating the loop never lowers her worst regret. Assume that Bob shuts the gate again, and that Ann walks after that.
    task: {find: risk, after: [drive, shut, drive]}
  - say: Now consider Ann's first drive. If Bob shuts the gate, she is back at Home. There she can walk or drive again. You have just found the worst regret of driving again.
    task: {find: risk, after: [drive]}
  - say: Ann's first drive and walking have the same worst regret, so both survive. A second drive is deleted. Now use the second numbers, which are Bob's. Instead of opening the gate he could shut it, and then Ann could walk. Remember to add what he has already paid.
    task: {find: missed, player: Bob, after: [drive, open]}
    light: [drive, shut, walk]
