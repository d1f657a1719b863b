version: 1
name: "50% & <b> \"quoted\""
description: "Fractions, twins and a loop."
source: Made for the tests.
players: [Zoë, 節]
start: "007"
targets: {1: ["no", "a: b"], 2: ["a: b"]}
nodes:
  "007": 1
  "x\\y": 2
  "no": 2
  "a: b": 1
edges:
  - {from: "007", to: "x\\y", cost: ["1/3", 0.5], label: "on"}
  - {from: "007", to: "a: b", cost: [4, 3]}
  - {from: "x\\y", to: "no", cost: [1, 2], label: twin}
  - {from: "x\\y", to: "no", cost: [6, 1], label: twin}
  - {from: "x\\y", to: "007", cost: [2, 2]}
  - {from: "no", to: "a: b", cost: [9, 1]}
