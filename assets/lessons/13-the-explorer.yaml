title: Exploring alone
summary: Where the solver stops unrolling a loop, players with targets of their own, and the explorer's keys.
optional: true
games:
  errand:
    players: [Ann, Bob]
    start: S
    targets: {Ann: [Shop], Bob: [Home]}
    nodes: {S: Ann, M: Bob, Shop: Bob}
    edges:
      - {from: S, to: Shop, cost: [3, 1], label: bus}
      - {from: S, to: M, label: walk}
      - {from: M, to: Shop, cost: [1, 2], label: help}
      - {from: M, to: Shop, cost: [6, 0], label: idle}
      - {from: Shop, to: Home, cost: [9, 1], label: return}
pages:
  - game: toll-road
    say: The solver needs a rule for where to stop unrolling a loop. First forget regret. Work back with the cheapest move at her nodes and the dearest at Bob's. If Bob can send her back, that move makes nothing sure, so she needs another way out.
    task: {find: sure}
  - say: Walking is safe, and its regret is the gap between what is sure and the best that she could hope for. Any other play passes up walking. So it is regretted more than walking once it costs more than walking plus that gap.
    task: {find: most}
  - at: {phase: product}
    say: So the loop is unrolled only until she has paid more than that. The node there is cut, ✂, unless it is a target. On paper, just count it as too dear. The solver gives its exact value.
    show: cut
    quiet: true
  - game: standoff
    at: {phase: end}
    say: Here is a free loop that both can leave. Each must leave in the end, or risk ∞. But whoever leaves pays, and could have paid nothing had the other left first. Rank 2 changes none of that, so the ranks stop because the regrets repeat.
    quiet: true
  - game: errand
    say: Here each has a target of her own, whose ★ bears her number. A player stops paying at hers, while the play goes on for the other.
    task: {find: missed, after: [bus]}
  - say: Bob pays on, as far as Home.
    task: {find: missed, player: Bob, after: [walk, help]}
  - game: centipede
    at: {phase: survivors}
    say: Outside a lesson, n shows the next idea, > a single step, and ] the end of the rank. The arrow keys select, and w asks why; try those two now. M shows a large game whole, c compares with other ways to play, and ? lists every key.
    quiet: true
