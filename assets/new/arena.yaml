name: My arena
players: [Ann, Bob]
start: S
targets: [T]
nodes:
  S: Ann
edges: []
