title: The attractor
summary: How the program finds the same values, from the lowest to the highest, even in a product with loops.
pages:
  - game: centipede
    at: {phase: product}
    say: Working backward needs the values of the later nodes first, and a loop has no last node. So the program finds the values in another order, from the lowest to the highest. The nodes whose value is K or less form a set called the attractor. We watch it grow on this product, as K rises from zero.
    quiet: true
    panes: [product]
  - at: {phase: attractor, engine: growing, idea: 1}
    say: A target joins the attractor when K reaches its regret. One of Ann's nodes joins as soon as one of its moves leads into the attractor. Nodes that have joined are marked ✓.
    panes: [product]
  - at: {phase: attractor, engine: growing, idea: 2}
    say: When no more nodes can join, K rises. One of Bob's nodes joins only when all its moves lead into the attractor. So it gets the highest of their values, as in the last lesson.
    ask: true
    panes: [product]
  - at: {phase: attractor, engine: growing, idea: 3}
    say: One of Ann's nodes needs only one move into the attractor. Lower values join first, so that move has the lowest value.
    ask: true
    panes: [product]
  - at: {phase: regret}
    say: The value at which the start joins is Ann's regret. You will see these same steps whenever you open a small graph in this program.
    panes: [product]
