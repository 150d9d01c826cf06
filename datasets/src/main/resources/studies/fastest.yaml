# The exact wavefront planner beside Vector A* and MSA*2, on the scenarios of msa-paper
name: fastest
domain: flight
seed: 1
worlds: 200
pairs_per_world: 5
planners:
  - vector-astar
  - msa2
  - {name: msa2-relaxed, use: msa2, heuristic: relaxed}
  - wavefront
  - {name: wavefront-beam, use: wavefront, beam: 40}
