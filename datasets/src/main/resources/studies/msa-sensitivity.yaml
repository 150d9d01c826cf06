# What MSA*2's saving depends on: terrain, endpoint altitude, heuristic and coarse boundary
name: msa-sensitivity
domain: flight
seed: 1
worlds: 30
pairs_per_world: 2
planners:
  - vector-astar
  - msa2
  - {name: msa2-below, use: msa2, coarse_above_ft: 6500}
# The terrains are the default, hills twice as high, and many broad ones.
sweep:
  planners.*.heuristic: [zero, straight]
  endpoints.altitude: [any, ground]
  world.terrain:
    - {height_ft: [500, 4000]}
    - {height_ft: [1000, 8000]}
    - {count: [25, 40], height_ft: [500, 3000], sigma_nmi: [5, 12]}
published:
  source: >-
    Wu, Campbell and Merz, "Multi-Objective Four-Dimensional Vehicle Motion Planning in Large Dynamic
    Environments", Table I
  claims:
    - says: MSA*2 expands 4.4 times fewer nodes, under each reading of what is left open
      depends_on: the terrain, the endpoints, the heuristic and the level at which the coarse lattice begins
      figures:
        - {planner: msa2, metric: expansion_ratio, statistic: ratio_of_means, value: 4.41}
        - {planner: msa2-below, metric: expansion_ratio, statistic: ratio_of_means, value: 4.41}
  figures:
    - {planner: vector-astar, where: 'heuristic=zero', metric: expansions, value: 289015}
