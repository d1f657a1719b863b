title: Costs on the way
summary: When every move has a cost, we count totals from the start. This lesson also has the first loop.
pages:
  - game: toll-road
    at: {phase: best}
    say: In this game every move has a cost, and both players pay, no matter who chooses the move. We begin with the best case of each node, which the Values pane lists. Work backward from the target, where it is zero.
    ask: true
    panes: [values, arena]
  - say: The alternative to a move is the cost of the other move, plus the best case of the node that it leads to.
    task: {find: risk, after: [walk]}
  - say: A best alternative is a total from the start. So add what Ann has already paid to the alternative of her move. As before, keep the lowest total in the history.
    task: {find: missed, after: [drive, shut, drive]}
  - say: Ann could drive again and again. But each trip adds to what she pays, and her best alternative stays the same. So repeating the loop never lowers her regret. Assume that Bob does his worst, and that she then leaves the loop.
    task: {find: risk, after: [drive, shut, drive]}
  - say: Now consider Ann's first drive. If Bob shuts the gate, she is back at Home. There she chooses between walking and the second drive, which you have just worked out.
    task: {find: risk, after: [drive]}
  - say: So Ann's first drive and walking both survive, but a second drive is deleted. Now use the second numbers, which are Bob's. The path that he does not take is highlighted; remember to add what he has already paid.
    task: {find: missed, player: Bob, after: [drive, open]}
    light: [drive, shut, walk]
