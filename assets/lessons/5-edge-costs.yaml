title: Edge costs
summary: When every move costs something, a node must also remember what has been paid, and loops need a bound.
pages:
  - game: toll-road
    say: So far only the last move cost anything. Here costs add up, and the play can come back to where it began.
    panes: [arena]
  - at: {rank: 1, player: 1, phase: best, step: 2}
    say: A best value is now the cost of a whole path.
    ask: true
    panes: [arena, values]
  - at: {rank: 1, player: 1, phase: utility}
    say: Being at Home for the second time is not the same as being there for the first. But the loop could raise the sum for ever, so we need somewhere to stop.
    panes: [product, arena]
  - at: {rank: 1, player: 1, phase: utility, step: 3}
    say: Each node is now (node, paid). Bob has shut the gate once, and Ann is back Home.
    ask: true
    panes: [product, arena]
  - at: {rank: 1, player: 1, phase: product, step: 3}
    say: An alternative is a total too. It is what she had paid by then, plus the best from there on. She keeps the best one so far.
    ask: true
    panes: [product, arena]
  - at: {rank: 1, player: 1, phase: regret}
    say: From here on the attractor gives her regret, as before. If she drives, the gate may be shut and she walks after all. If she walks at once, it might have been open. Here the two risks are equal.
    panes: [arena, timeline]
  - at: {rank: 1, phase: delete}
    say: Now for Bob, whose cost is the second number. He too must reach Town, and every move on the way costs him something.
    ask: true
    panes: [arena]
  - at: {rank: 2, phase: end}
    say: Shutting the gate only costs Bob more, so he never does. Once Ann knows that, the loop is no threat.
    panes: [arena, timeline]
