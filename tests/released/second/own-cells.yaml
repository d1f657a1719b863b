# Letters that `cells` defines are cells, whatever else they come to mean.
map:
  squeeze: 2
  cells: {c: 4, C: [1, never], d: 2}
  floor: |
    a.c.b
    BdC.A
