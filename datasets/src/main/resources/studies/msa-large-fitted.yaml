# The worlds of msa-large with the heuristic of msa-paper. The paper gives no number of scenarios
name: msa-large-fitted
domain: flight
seed: 1
worlds: 100
pairs_per_world: 1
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
planners:
  - {name: vector-astar, heuristic: zero}
  - {name: msa2, heuristic: zero}
  - {name: msa2-below, use: msa2, coarse_above_ft: 6500, heuristic: zero}
limits: {expansions: 30000000, memory_mb: 1024, seconds: 600}
published:
  source: >-
    Wu, Campbell and Merz, "Multi-Objective Four-Dimensional Vehicle Motion Planning in Large Dynamic
    Environments", section VI-A
  claims:
    - says: >-
        In large worlds Vector A* takes about four times as long as MSA*2 (tested on expansions)
      depends_on: the terrain, the endpoints and the level at which the coarse lattice begins, as in worlds of the usual size
      range_in: msa-sensitivity
      figures:
        - {planner: msa2, metric: expansion_ratio, statistic: ratio_of_means, value: 4}
        - {planner: msa2-below, metric: expansion_ratio, statistic: ratio_of_means, value: 4}
    - says: There MSA*2 meets the 2-minute deadline, and Vector A* does not
      not_tested: it is about another computer, on which the paper's times mean these many expansions
      figures:
        - {planner: msa2, metric: expansions, value: 712000}
        - {planner: vector-astar, metric: expansions, value: 2900000}
