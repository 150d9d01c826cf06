# The MSA* paper's large worlds, 100 x 100 nmi and 180 minutes: 1,000 scenarios
name: msa-large
domain: flight
seed: 1
worlds: 200
pairs_per_world: 5
world:
  size: {x_nmi: 100, y_nmi: 100, ceiling_ft: 15000, minutes: 180}
  # Four times the area holds four times as much of each layer as in msa-paper.
  terrain: {count: [20, 60]}
  population: {count: [20, 80]}
  wind: {count: 16}
  no_fly: {count: [4, 16]}
  aircraft: {count: [8, 32], crossing_min: [0, 60]}
  storms: {count: [0, 8]}
endpoints: {min_distance_nmi: 60}
planners: [vector-astar, msa1, msa2, wavefront]
limits: {expansions: 30000000, memory_mb: 1024, seconds: 600}
published:
  source: >-
    Wu, Campbell and Merz, "Multi-Objective Four-Dimensional Vehicle Motion Planning in Large Dynamic
    Environments", section VI-A
  claims:
    - says: >-
        In large worlds Vector A* takes about four times as long as MSA*2 (tested on expansions, with a heuristic)
      depends_on: the terrain, the endpoints and the level at which the coarse lattice begins, as in worlds of the usual size
      range_in: msa-sensitivity
      figures:
        - {planner: msa2, metric: expansion_ratio, statistic: ratio_of_means, value: 4}
  figures:
    - {planner: msa2, metric: cpu_ms, value: 48250}
    - {planner: msa2, metric: speedup, statistic: ratio_of_means, value: 4}
