title: Costs on the way
summary: When every move costs something, totals count from the start, and a loop needs a place to stop.
pages:
  - game: toll-road
    say: So far only the last move cost anything. Here a player pays her number on every move, whoever makes it, and the play can come back to where it began.
    panes: [arena]
  - at: {rank: 1, player: 1, phase: best}
    say: Begin by writing beside each node its best value, the least that she pays from there if Bob helps. Work back from the target, where it is zero. Going round a loop never helps, so try only paths that repeat no node.
    ask: true
    panes: [arena]
  - say: A move passes up the cost of the other move, plus the best value where that leads.
    task: {find: risk, rank: 1, player: 1, after: [walk]}
    panes: [arena]
  - say: Count an alternative from the start. It is what she has paid so far, plus the best from there on. As before, keep the lowest of the play.
    task: {find: alternative, rank: 1, player: 1, after: [drive, shut, drive]}
    panes: [arena]
  - say: She could drive again and again, so we need a place to stop. First forget regret. Work back with the cheapest move at her nodes and the dearest at Bob's. If Bob can send her back, that move makes nothing sure, so she needs another way out.
    task: {find: sure, rank: 1, player: 1}
    panes: [arena]
  - say: Walking is safe, and its regret is the gap between what is sure and what she hoped for. Any other play passes up walking. So it is regretted more than walking once it costs more than walking plus that gap.
    task: {find: most, rank: 1, player: 1}
    panes: [arena]
  - at: {rank: 1, player: 1, phase: product}
    say: So unroll the loop only until she has paid more than that. The node there is cut, ✂, unless it is a target. On paper, just count it as too dear. The solver gives its exact value.
    show: cut
    quiet: true
    panes: [product]
  - at: {rank: 1, player: 1, phase: product}
    say: Now min and max, as before. If Bob shuts the gate, she chooses again at Home.
    task: {find: risk, rank: 1, player: 1, after: [drive]}
    panes: [product]
  - at: {rank: 1, player: 1, phase: regret}
    say: Driving and walking risk the same, so both survive at the start. Driving a second time does not.
    show: table
    quiet: true
    panes: [values, arena]
  - say: Now Bob, by the second numbers, counted from the start. A path that is passed up may lead round the loop and on to Town.
    task: {find: alternative, rank: 1, player: 2, after: [drive, open]}
    panes: [arena]
  - say: If he shuts the gate, he can open it next time.
    task: {find: risk, rank: 1, player: 2, after: [drive, shut]}
    panes: [arena]
  - at: {rank: 1, phase: survivors}
    say: Opening risks nothing, so shutting is deleted. At rank 2 Ann knows that.
    task: {find: risk, rank: 2, player: 1, after: [walk]}
    panes: [arena]
  - at: {rank: 2, phase: end}
    say: Driving now risks nothing, so walking is deleted too.
    panes: [arena, timeline]
