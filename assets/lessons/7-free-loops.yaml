title: Zero-cost loops
summary: What to do when a player may never reach a target, and when waiting costs nothing.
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
      - {from: C, to: T, cost: [8, 1], label: harsh}
pages:
  - game: own-loop
    say: If Ann never reaches a target, her regret is ∞, even if Bob is the cause. So first ask whether Bob can stop her from reaching the target, even if that is bad for him. If he can, type inf for ∞. No move can have a regret above ∞, so none of her moves is deleted in that case.
    task: {find: regret}
  - say: The move “wait” costs Bob nothing, so for him it is a zero-cost loop. After waiting he could still leave, and Ann could still help him. So waiting gives an alternative, like any other move.
    task: {find: missed, player: Bob, after: [leave]}
  - say: Ann's strategy may depend on the history. She might choose “end” if Bob leaves now, but “ask” if he waits first. So he can regret leaving now. Waiting changes nothing, so he can regret leaving later just as much.
    task: {find: risk, player: Bob, after: [leave]}
  - say: Rank 1 deletes “kind”. Bob may still wait many times, but not forever, because that would give him a regret of ∞. So at rank 2, Ann knows that Bob leaves in the end. The loop costs her nothing, so she can ignore it.
    task: {find: regret, rank: 2}
  - game: unbounded-wait
    say: "In this new game, Ann picks one of two queues. The queue Flat has a fixed price, but in the queue Meter she pays for waiting. Bob either serves her or makes her wait. At rank 1 he might never serve her, so her regret is ∞. At rank 2 she knows that he serves her in the end."
    task: {find: risk, rank: 2, after: [Flat]}
  - say: At Meter, Ann pays each time that Bob makes her wait. He must stop in the end, but he can first repeat the loop any number of times. Her regret then has no limit, and that counts as ∞.
    task: {find: deleted, rank: 2}
