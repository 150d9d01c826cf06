name: greedy
domain: flight
worlds: 20
pairs_per_world: 2
planners:
  - vector-astar
  - greedy
  - {name: greedier, use: greedy, greed: 8}
limits: {expansions: 20000}
