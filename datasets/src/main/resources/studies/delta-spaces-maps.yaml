# What the savings of delta-spaces-paper depend on: the map, and the tasks' length
name: delta-spaces-maps
domain: multirotor
seed: 1
worlds: 90
pairs_per_world: 2
world: {size_m: [80, 62], resolution_m: 0.25, clutter: {}}
vehicle: {control: jerk, v_max: 3, a_max: 1, u_max: 1, du: 0.5, tau_s: 1, rho: 10}
goal: {tolerance_m: 0.5, at_rest: false}
planners:
  - {name: full, use: lattice-astar, heuristic: min-time}
  - {name: tunnel-100cm, use: tunnel, heuristic: min-time, radius_m: 1}
  - {name: tunnel-350cm, use: tunnel, heuristic: min-time, radius_m: 3.5}
  - {name: delta-100cm, use: delta-space, heuristic: min-time, delta_m: 1}
sweep:
  world.clutter:
    - {count: [5, 10], side_m: [1, 8]}
    - {count: [40, 60], side_m: [1, 8]}
    - {count: [8, 12], side_m: [8, 20]}
  pairs: [{max_offset_m: 35}, {min_distance_m: 35}]
# Enough for the baseline to finish most long tasks.
limits: {expansions: 500000, memory_mb: 1024, seconds: 600}
published:
  source: >-
    Schräder, Schleich and Behnke, "Two-step Planning of Dynamic UAV Trajectories using Iterative δ-Spaces", Table
    1
  claims:
    - says: A delta of 1 m halves the expansions, on other maps and tasks
      depends_on: the map, the tasks' length, and how many hard tasks the limit lets the baseline finish
      figures:
        - {planner: delta-100cm, label: 'Few boxes, short tasks', where: ['[5, 10]', 'max_offset'], against: full, metric: expansions, statistic: ratio_of_means, value: 0.4913, rather_than: 0.701}
        - {planner: delta-100cm, label: 'Few boxes, long tasks', where: ['[5, 10]', 'min_distance'], against: full, metric: expansions, statistic: ratio_of_means, value: 0.4913, rather_than: 0.701}
        - {planner: delta-100cm, label: 'Many boxes, short tasks', where: ['[40, 60]', 'max_offset'], against: full, metric: expansions, statistic: ratio_of_means, value: 0.4913, rather_than: 0.701}
        - {planner: delta-100cm, label: 'Many boxes, long tasks', where: ['[40, 60]', 'min_distance'], against: full, metric: expansions, statistic: ratio_of_means, value: 0.4913, rather_than: 0.701}
        - {planner: delta-100cm, label: 'Large boxes, short tasks', where: ['[8, 20]', 'max_offset'], against: full, metric: expansions, statistic: ratio_of_means, value: 0.4913, rather_than: 0.701}
        - {planner: delta-100cm, label: 'Large boxes, long tasks', where: ['[8, 20]', 'min_distance'], against: full, metric: expansions, statistic: ratio_of_means, value: 0.4913, rather_than: 0.701}
    - says: A tunnel of 1 m quarters them, on other maps and tasks
      depends_on: the map, the tasks' length, and how many hard tasks the limit lets the baseline finish
      figures:
        - {planner: tunnel-100cm, label: 'Few boxes, short tasks', where: ['[5, 10]', 'max_offset'], against: full, metric: expansions, statistic: ratio_of_means, value: 0.2565, rather_than: 0.506}
        - {planner: tunnel-100cm, label: 'Few boxes, long tasks', where: ['[5, 10]', 'min_distance'], against: full, metric: expansions, statistic: ratio_of_means, value: 0.2565, rather_than: 0.506}
        - {planner: tunnel-100cm, label: 'Many boxes, short tasks', where: ['[40, 60]', 'max_offset'], against: full, metric: expansions, statistic: ratio_of_means, value: 0.2565, rather_than: 0.506}
        - {planner: tunnel-100cm, label: 'Many boxes, long tasks', where: ['[40, 60]', 'min_distance'], against: full, metric: expansions, statistic: ratio_of_means, value: 0.2565, rather_than: 0.506}
        - {planner: tunnel-100cm, label: 'Large boxes, short tasks', where: ['[8, 20]', 'max_offset'], against: full, metric: expansions, statistic: ratio_of_means, value: 0.2565, rather_than: 0.506}
        - {planner: tunnel-100cm, label: 'Large boxes, long tasks', where: ['[8, 20]', 'min_distance'], against: full, metric: expansions, statistic: ratio_of_means, value: 0.2565, rather_than: 0.506}
    - says: One of 3.5 m cuts them by two thirds, on other maps and tasks
      depends_on: the map, the tasks' length, and how many hard tasks the limit lets the baseline finish
      figures:
        - {planner: tunnel-350cm, label: 'Few boxes, short tasks', where: ['[5, 10]', 'max_offset'], against: full, metric: expansions, statistic: ratio_of_means, value: 0.3521, rather_than: 0.593}
        - {planner: tunnel-350cm, label: 'Few boxes, long tasks', where: ['[5, 10]', 'min_distance'], against: full, metric: expansions, statistic: ratio_of_means, value: 0.3521, rather_than: 0.593}
        - {planner: tunnel-350cm, label: 'Many boxes, short tasks', where: ['[40, 60]', 'max_offset'], against: full, metric: expansions, statistic: ratio_of_means, value: 0.3521, rather_than: 0.593}
        - {planner: tunnel-350cm, label: 'Many boxes, long tasks', where: ['[40, 60]', 'min_distance'], against: full, metric: expansions, statistic: ratio_of_means, value: 0.3521, rather_than: 0.593}
        - {planner: tunnel-350cm, label: 'Large boxes, short tasks', where: ['[8, 20]', 'max_offset'], against: full, metric: expansions, statistic: ratio_of_means, value: 0.3521, rather_than: 0.593}
        - {planner: tunnel-350cm, label: 'Large boxes, long tasks', where: ['[8, 20]', 'min_distance'], against: full, metric: expansions, statistic: ratio_of_means, value: 0.3521, rather_than: 0.593}
