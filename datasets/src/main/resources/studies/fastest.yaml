# The fastest exact planners beside Vector A* and MSA*2, on the scenarios of msa-paper
name: fastest
domain: flight
seed: 1
worlds: 200
pairs_per_world: 5
planners:
  - vector-astar
  - msa2
  - {name: msa2-relaxed, use: msa2, heuristic: relaxed}
  - {name: msa2-clear-sky, use: msa2, heuristic: clear-sky}
  - wavefront
  - {name: wavefront-beam, use: wavefront, beam: 40}
  - clear-sky
