title: The attractor
summary: How the program finds the same values, from the lowest to the highest, even in a product with loops.
pages:
  - game: centipede
    at: {phase: product}
    say: This is the product of a new game, drawn as a tree. Working backward would fail in a game with a loop. So the program always finds the nodes with the lowest values first. It keeps a limit K, which starts at zero and rises. The nodes whose value is K or less form a set called the attractor.
    quiet: true
    panes: [product]
  - at: {phase: attractor, engine: growing, idea: 1}
    say: A target joins the attractor when K reaches its regret. One of Ann's nodes joins as soon as one of its moves leads into the attractor. Nodes that have joined are marked ✓.
    panes: [product]
  - at: {phase: attractor, engine: growing, idea: 2}
    say: No more nodes could join, so K has risen and more targets have joined. One of Bob's nodes joins only when all its moves lead into the attractor. So it gets the highest of their values, as in the last lesson.
    ask: true
    panes: [product]
  - at: {phase: attractor, engine: growing, idea: 3}
    say: One of Ann's nodes needs only one move into the attractor. Nodes with low values join first, so her first move into the attractor is her best move.
    ask: true
    panes: [product]
  - at: {phase: regret}
    say: K has continued to rise, and every node has joined. The value of the start is Ann's regret. You will see these same steps whenever you open a small graph in this program.
    panes: [product]
