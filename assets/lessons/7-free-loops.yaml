title: Free loops
summary: What to do when a player may never arrive, and when waiting costs nothing.
games:
  own-loop:
    players: [Ann, Bob]
    start: A
    targets: [T]
    nodes: {A: Bob, B: Ann, C: Bob}
    edges:
      - {from: A, to: A, label: wait}
      - {from: A, to: B, cost: [0, 1], label: leave}
      - {from: B, to: T, cost: [4, 2], label: end}
      - {from: B, to: C, label: ask}
      - {from: C, to: T, cost: [1, 3], label: kind}
      - {from: C, to: T, cost: [8, 1], label: mean}
pages:
  - game: own-loop
    say: Never arriving counts as a regret of ∞, even if she could do nothing about it. So first ask whether she can be sure to arrive, against every strategy however foolish. If not, her regret is ∞, typed inf, and none of her moves is deleted at this rank.
    task: {find: regret}
  - say: Bob can arrive whenever he likes. But what is his own free loop worth to him? After waiting he could still leave, so waiting can lead to the best of the whole game, with Ann's help. By leaving he passes that up, as he would any other move. In the working, →T[mean] is the way to T by the move “mean”.
    task: {find: missed, player: Bob, after: [leave]}
  - say: So a free loop of his own can give him something to regret. Waiting only brings him back to the same choice, so it risks the same as his best way out.
    task: {find: risk, player: Bob, after: [leave]}
  - say: What leaving risks is Bob's regret. “kind” risks more, and is deleted. “wait” survives, but waiting for ever does not, since a player of finite regret must arrive. So at rank 2 Ann knows that Bob leaves in the end. A round costs her nothing, so she can ignore the loop, and take his worst way out.
    task: {find: regret, rank: 2}
  - game: unbounded-wait
    say: A new game. Ann picks a queue, with a flat fee or with a meter, and Bob decides how long she waits. At rank 1 he might never serve her, so her regret is ∞ and no move is deleted. At rank 2 she knows that he serves her in the end.
    task: {find: risk, rank: 2, after: [Flat]}
  - say: At Meter each round costs her something. Bob must stop some time, but may first go round as often as he likes. Then no number bounds her regret, and that counts as ∞.
    task: {find: deleted, rank: 2}
