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
published:
  source: >-
    Wu, Campbell and Merz, "Multi-Objective Four-Dimensional Vehicle Motion Planning in Large Dynamic
    Environments", Tables I and II
  claims:
    - says: MSA*1 is 2.1 times as fast as Vector A*
      depends_on: what an expansion costs in the program. Our expansions match the paper's, and our tuned engine comes near its time
      range_in: msa-paper
      figures:
        - {planner: msa1, metric: speedup, value: 2.09}
    - says: MSA*2 is 4.3 times as fast
      depends_on: what an expansion costs in the program, and on the expansions saved, which follow the terrain, the endpoints and the level at which the coarse lattice begins
      range_in: msa-sensitivity
      figures:
        - {planner: msa2, metric: speedup, value: 4.3}
        - {planner: msa2-below, metric: speedup, value: 4.3}
    - says: All three plan well within the 2 minutes of the shortest track
      not_tested: it is about another computer
      figures:
        - {planner: vector-astar, metric: cpu_ms, value: 19250}
        - {planner: msa1, metric: cpu_ms, value: 9230}
        - {planner: msa2, metric: cpu_ms, value: 4460}
  figures:
    - {planner: msa1, metric: speedup, statistic: ratio_of_means, value: 2.09}
    - {planner: msa1, metric: expansion_ratio, statistic: ratio_of_means, value: 1.79}
    - {planner: msa2, metric: speedup, statistic: ratio_of_means, value: 4.32}
    - {planner: msa2, metric: expansion_ratio, statistic: ratio_of_means, value: 4.41}
    - {planner: msa2-below, metric: speedup, statistic: ratio_of_means, value: 4.32}
    - {planner: msa2-below, metric: expansion_ratio, statistic: ratio_of_means, value: 4.41}
