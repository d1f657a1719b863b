title: Costs on the way
summary: When every move costs something, totals count from the start, and a loop needs a place to stop.
pages:
  - game: toll-road
    at: {phase: best}
    say: Now a player pays her number on every move, whoever makes it. Begin by writing beside each node its best value, the least that she pays from there if Bob helps. Work back from the target, where it is zero. Going round a loop never helps.
    ask: true
    panes: [arena]
  - say: A move passes up the cost of the other move, plus the best value where that leads.
    task: {find: risk, after: [walk]}
  - say: Count every total from the start. What she passes up later in a play includes what she has paid by then. As before, her best missed is the lowest of them all.
    task: {find: missed, after: [drive, shut, drive]}
  - say: She could drive again and again. But each round adds to what she pays, and not to her best missed, so a later round is never regretted less. Let Bob do his worst, and let her then leave the loop at her next chance.
    task: {find: risk, after: [drive, shut, drive]}
  - say: Now the first drive, by min and max. If Bob shuts the gate she chooses at Home, between walking and the second drive that you have just done.
    task: {find: risk, after: [drive]}
  - say: So driving and walking risk the same, and both survive; a second drive is deleted. Now Bob, by the second numbers, counted from the start. A path that he passes up may lead round the loop and on to Town.
    task: {find: missed, player: Bob, after: [drive, open]}
