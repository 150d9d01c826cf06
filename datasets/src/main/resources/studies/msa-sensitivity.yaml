# What MSA*2's speedup depends on: endpoint altitude, terrain, heuristic strength, coarse boundary
name: msa-sensitivity
domain: flight
seed: 1
worlds: 30
pairs_per_world: 2
planners: [vector-astar, msa2]
sweep:
  endpoints.altitude: [any, ground]
  world.terrain.height_ft: [[500, 4000], [1000, 8000]]
  planners.*.weight: [0.5, 1, 2]
  planners.msa2.coarse_above_ft: [4000, 7000]
