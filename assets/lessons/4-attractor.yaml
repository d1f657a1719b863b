title: The attractor
summary: How the program finds the same values, from the lowest to the highest, even in a product with loops.
pages:
  - game: centipede
    at: {phase: product}
    say: This is the product of a new game. You could work backward here in any order. But in a loop, each node would wait for the value of the next. So the program uses an order that always works, from low values to high ones. It keeps a limit K, which starts at zero and rises. The nodes whose value is K or less form a set called the attractor.
    quiet: true
    panes: [product]
  - at: {phase: attractor, engine: growing, idea: 1}
    say: A target joins the attractor when K reaches its regret. A node where Ann chooses joins when at least one of its moves leads into the attractor. Nodes that have joined are marked ✓.
    panes: [product]
  - at: {phase: attractor, engine: growing, idea: 2}
    say: When no more nodes can join, we raise K, and more targets join. A node where Bob chooses joins only when all its moves lead into the attractor. So it gets the highest of their values, as in the last lesson.
    ask: true
    panes: [product]
  - at: {phase: attractor, engine: growing, idea: 3}
    say: Now Ann chooses, so the node joins as soon as one move leads to a ✓. Low values get their ✓ first, so that move leads to the lowest value.
    ask: true
    panes: [product]
  - at: {phase: regret}
    say: K has continued to rise, and every node has joined. The value of the start is Ann's regret. You will see these same steps whenever you open a small graph in this program.
    panes: [product]
