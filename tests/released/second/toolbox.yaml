alphabet_size: 2
start_state: v0
nodes:
  - [v0, {player: eve}]
  - [v1, {player: adam}]
  - [v2, {player: eve, accepting: true}]
edges:
  - [v0, v1, {weight: 1, actions: risk}]
  - [v0, v2, {weight: 4}]
  - [v1, v2, {weight: 0}]
  - [v1, v2, {weight: 7}]
