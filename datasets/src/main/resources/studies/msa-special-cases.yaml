# The MSA* paper's bug traps and its mountain on the textbook engine, each timed ten times
name: msa-special-cases
domain: flight
cases: [single-bug-trap]
pairs_per_world: 10
planners:
  - {name: vector-astar, heuristic: zero, engine: textbook}
  - {name: msa1, heuristic: zero, engine: textbook}
  - {name: msa2, heuristic: zero, engine: textbook}
  - {name: msa2-below, use: msa2, coarse_above_ft: 6500, heuristic: zero, engine: textbook}
sweep:
  cases: [[single-bug-trap], [double-bug-trap], [mountain-wind]]
published:
  source: >-
    Wu, Campbell and Merz, "Multi-Objective Four-Dimensional Vehicle Motion Planning in Large Dynamic
    Environments", Table IV and Figure 12
  claims:
    - says: In bug traps MSA*1 still expands 1.8 times fewer nodes than Vector A*
      figures:
        - {planner: msa1, where: 'single', metric: expansion_ratio, value: 1.79}
        - {planner: msa1, where: 'double', metric: expansion_ratio, value: 1.84}
    - says: There it is 2.2 times as fast
      not_tested: >-
        our time follows our expansions, which match the paper's. The rest of its figure is that an MSA*1
        expansion was cheaper than a Vector A* one in its own program
      figures:
        - {planner: msa1, where: 'single', metric: speedup, value: 2.18}
        - {planner: msa1, where: 'double', metric: speedup, value: 2.24}
    - says: In bug traps MSA*2 keeps its lead, at 5.3 to 5.5 times as fast
      not_tested: ours differs, but in traps of our own making, since the paper only draws its own
      figures:
        - {planner: msa2, where: 'single', metric: speedup, value: 5.33}
        - {planner: msa2-below, where: 'single', metric: speedup, value: 5.33}
        - {planner: msa2, where: 'double', metric: speedup, value: 5.52}
        - {planner: msa2-below, where: 'double', metric: speedup, value: 5.52}
    - says: Only MSA*2 crosses the mountain (one task, made after its figure)
      figures:
        - {planner: vector-astar, where: 'mountain', metric: no_route_rate, value: 1, above: 0.5}
        - {planner: msa1, where: 'mountain', metric: no_route_rate, value: 1, above: 0.5}
        - {planner: msa2, where: 'mountain', metric: success_rate, value: 1, above: 0.5}
  figures:
    - {planner: vector-astar, where: 'single', metric: expansions, value: 922544}
    - {planner: msa2, where: 'single', metric: expansion_ratio, value: 4.59}
    - {planner: msa2-below, where: 'single', metric: expansion_ratio, value: 4.59}
    - {planner: vector-astar, where: 'double', metric: expansions, value: 926276}
    - {planner: msa2, where: 'double', metric: expansion_ratio, value: 4.75}
    - {planner: msa2-below, where: 'double', metric: expansion_ratio, value: 4.75}
