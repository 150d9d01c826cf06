# The scenarios of msa-paper on the paper's own kind of search, which tests its claims about time
name: msa-textbook
domain: flight
seed: 1
worlds: 200
pairs_per_world: 5
world: {}
planners:
  - {name: vector-astar, heuristic: zero, engine: textbook}
  - {name: msa1, heuristic: zero, engine: textbook}
  - {name: msa2, heuristic: zero, engine: textbook}
  - {name: msa2-below, use: msa2, coarse_above_ft: 6500, heuristic: zero, engine: textbook}
limits: {expansions: 5000000, memory_mb: 1024, seconds: 600}
