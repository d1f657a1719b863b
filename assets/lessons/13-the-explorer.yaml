title: Exploring alone
summary: Where the product stops following a loop, players with separate targets, and the explorer's keys.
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
    say: A loop would make the product infinite, so the program needs a rule for where to stop. The rule begins with Ann's worst case, which ignores regret. Work backward, with the cheapest move at her nodes and the most expensive move at Bob's nodes.
    task: {find: sure}
  - say: Walking is Ann's safest strategy, because it has the lowest worst case. Its regret is the worst case minus the best case. Every other play has walking as an alternative, so its regret is at least its cost minus the worst case.
    task: {find: most}
  - at: {phase: product}
    say: So the product follows the loop only until Ann has paid more than that. The node where it stops is marked ✂. On paper, treat that node as too expensive. The program finds its exact value separately.
    show: cut
    quiet: true
  - game: standoff
    at: {phase: end}
    say: Here both players can leave a zero-cost loop. Each must leave in the end, or have a regret of ∞. But the one who leaves pays, and would have paid nothing if the other had left first. Rank 2 finds the same regrets, so the ranks stop.
    quiet: true
  - game: errand
    say: Here each player has a separate target, and its ★ shows the player's number. A player stops paying at that target, while the play continues for the other.
    task: {find: missed, after: [bus]}
  - say: Bob continues to pay until the play reaches Home.
    task: {find: missed, player: Bob, after: [walk, help]}
  - game: centipede
    at: {phase: survivors}
    say: Outside a lesson, n shows the next idea, > shows a single step, and ] goes to the end of the rank. Try selecting a move with the arrow keys now, and press w to ask why it survives or is deleted. Press ? for a list of all keys.
    quiet: true
