# The Monte Carlo study of the MSA* paper, on the tuned engine: 1,000 scenarios
name: msa-paper
domain: flight
seed: 1
worlds: 200
pairs_per_world: 5
world: {}
# The paper gives no heuristic. With none, the baseline comes nearest to its count of expansions.
# Its "7000 ft" lies between two levels: msa2 is coarse from the one above, and msa2-below from the other.
planners:
  - {name: vector-astar, heuristic: zero}
  - {name: msa1, heuristic: zero}
  - {name: msa2, heuristic: zero}
  - {name: msa2-below, use: msa2, coarse_above_ft: 6500, heuristic: zero}
limits: {expansions: 5000000, memory_mb: 1024, seconds: 600}
published:
  source: >-
    Wu, Campbell and Merz, "Multi-Objective Four-Dimensional Vehicle Motion Planning in Large Dynamic
    Environments", Tables I to III
  claims:
    - says: MSA*1 expands 1.8 times fewer nodes than Vector A*, for the same cost
      figures:
        - {planner: msa1, metric: expansion_ratio, statistic: ratio_of_means, value: 1.79}
        - {planner: msa1, metric: cost_ratio, value: 0.9891}
    - says: MSA*2 expands 4.4 times fewer
      depends_on: the terrain, the endpoints and the level at which the coarse lattice begins
      range_in: msa-sensitivity
      figures:
        - {planner: msa2, metric: expansion_ratio, statistic: ratio_of_means, value: 4.41}
        - {planner: msa2-below, metric: expansion_ratio, statistic: ratio_of_means, value: 4.41}
    - says: MSA*2's routes cost only 3% more
      figures:
        - {planner: msa2, metric: cost_ratio, value: 1.033}
        - {planner: msa2-below, metric: cost_ratio, value: 1.033}
    - says: Turns grow from Vector A* to MSA*1, and on to MSA*2
      figures:
        - {planner: msa1, against: vector-astar, metric: turn_mean_deg, statistic: ratio_of_means, value: 1.085, above: 1}
        - {planner: msa2, against: msa1, metric: turn_mean_deg, statistic: ratio_of_means, value: 1.29, above: 1}
        - {planner: msa2-below, against: msa1, metric: turn_mean_deg, statistic: ratio_of_means, value: 1.29, above: 1}
  figures:
    - {planner: vector-astar, metric: expansions, value: 289015}
    - {planner: msa1, metric: expansions, value: 161571}
    - {planner: msa2, metric: expansions, value: 65501}
    - {planner: msa2-below, metric: expansions, value: 65501}
    - {planner: vector-astar, metric: turn_mean_deg, value: 11.7}
    - {planner: msa1, metric: speedup, value: 2.09}
    - {planner: msa2, metric: speedup, value: 4.3}
    - {planner: msa2-below, metric: speedup, value: 4.3}
