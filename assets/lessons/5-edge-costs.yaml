title: Costs on the way
summary: When every move has a cost, we count totals from the start. This lesson also has the first loop.
pages:
  - game: toll-road
    at: {phase: best}
    say: In this game every move has a cost, and both players pay, no matter who chooses the move. A node's best case is the least that Ann can pay from there, if Bob helps. The target's best case is zero. Work backward from it, to fill in the Values pane.
    ask: true
    panes: [values, arena]
  - say: To find an alternative, look at the move that Ann did not choose. Add its cost to the best case of the node where it leads.
    task: {find: risk, after: [walk]}
  - say: "An alternative leaves out what Ann paid before that move. In the earlier games this was always zero, but here we must add it. So for each move that she has made, add its alternative to what she had already paid. The lowest total is her best alternative."
    task: {find: missed, after: [drive, shut, drive]}
  - say: Ann could drive again and again. But each trip adds to what she pays, and her best alternative stays the same. So repeating the loop never lowers her worst regret. Assume that Bob shuts the gate again, and that Ann walks after that.
    task: {find: risk, after: [drive, shut, drive]}
  - say: Now consider Ann's first drive. If Bob shuts the gate, she is back at Home. There she can walk or drive again. You have just found the worst regret of driving again.
    task: {find: risk, after: [drive]}
  - say: Ann's first drive and walking have the same worst regret, so both survive. A second drive is deleted. Now use the second numbers, which are Bob's. Instead of opening the gate he could shut it, and then Ann could walk. Remember to add what he has already paid.
    task: {find: missed, player: Bob, after: [drive, open]}
    light: [drive, shut, walk]
