# Refinement against direct jerk search, in offices with narrow doors and in 3-D clutter (Liu et al., Table I)
name: se3-paper
domain: multirotor
seed: 1
worlds: 80
pairs_per_world: 1
# The vehicle is that of section V-C, with the radius of Figure 9 and twice the du.
vehicle:
  control: jerk
  v_max: 7
  a_max: 10
  u_max: 50
  du: 25
  tau_s: 0.2
  rho: 10000
  body: {radius_m: 0.5, half_height_m: 0.1}
# The office example that the authors published has a loose goal too.
goal: {tolerance_m: 1, at_rest: false}
pairs: {min_distance_m: 8}
sweep:
  world:
    - {size_m: [12, 6], resolution_m: 0.05, office: {room_m: 6, wall_m: 0.1, door_m: 0.9, furniture: [2, 4], furniture_m: [0.3, 0.8]}}
    - {size_m: [12, 6, 3], resolution_m: 0.1, clutter: {count: [30, 40], side_m: [0.2, 1.5]}}
planners:
  - {name: direct, use: se3}
  # A state's time as the paper's text has it, and as its authors' library does.
  - {name: refined, use: se3-refined}
  - {name: refined-first, use: se3-refined, retime: false}
  - {name: chain, use: se3-refined, prior: chain}
limits: {expansions: 2000000, memory_mb: 1024, seconds: 600}
published:
  source: >-
    Liu, Mohta, Atanasov and Kumar, "Search-Based Motion Planning for Aggressive Flight in SE(3)", Table I (one
    task in each world)
  claims:
    - says: Refinement is 7.9 times as fast as direct search in an office, here generated ones
      depends_on: the task, of which the paper has one
      figures:
        - {planner: refined, label: 'refined', where: 'office', metric: speedup, statistic: geomean, value: 7.86}
        - {planner: refined-first, label: 'refined-first', where: 'office', metric: speedup, statistic: geomean, value: 7.86}
        - {planner: refined, label: 'refined', where: 'office', metric: speedup, statistic: min}
        - {planner: refined, label: 'refined', where: 'office', metric: speedup, statistic: max, value: 7.86, above: 7.86}
    - says: It is 2.8 times as fast in 3-D clutter
      depends_on: the task, of which the paper has one
      figures:
        - {planner: refined, label: 'refined', where: 'clutter', metric: speedup, statistic: geomean, value: 2.84}
        - {planner: refined-first, label: 'refined-first', where: 'clutter', metric: speedup, statistic: geomean, value: 2.84}
        - {planner: refined, label: 'refined', where: 'clutter', metric: speedup, statistic: min}
        - {planner: refined, label: 'refined', where: 'clutter', metric: speedup, statistic: max, value: 2.84, above: 2.84}
    - says: Refined routes cost more
      figures:
        - {planner: refined, label: 'refined, office', where: 'office', metric: cost_ratio, statistic: ratio_of_means, value: 1.113, above: 1}
        - {planner: refined, label: 'refined, clutter', where: 'clutter', metric: cost_ratio, statistic: ratio_of_means, value: 1.772, above: 1}
  figures:
    - {planner: refined, label: 'refined, office', where: 'office', metric: speedup, statistic: ratio_of_means}
    - {planner: chain, label: 'chain, office', where: 'office', metric: speedup, statistic: geomean}
    - {planner: chain, label: 'chain, office', where: 'office', metric: cost_ratio, statistic: ratio_of_means}
    - {planner: chain, label: 'chain, office', where: 'office', metric: success_rate}
    - {planner: refined, label: 'refined, clutter', where: 'clutter', metric: speedup, statistic: ratio_of_means}
    - {planner: chain, label: 'chain, clutter', where: 'clutter', metric: speedup, statistic: geomean}
    - {planner: chain, label: 'chain, clutter', where: 'clutter', metric: cost_ratio, statistic: ratio_of_means}
    - {planner: chain, label: 'chain, clutter', where: 'clutter', metric: success_rate}
