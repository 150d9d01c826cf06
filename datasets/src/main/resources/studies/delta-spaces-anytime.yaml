# Anytime delta-spaces and tunnels against planning each width afresh (after Table 3 and Figure 5)
name: delta-spaces-anytime
domain: multirotor
seed: 1
worlds: 20
pairs_per_world: 2
world: {size_m: [30, 30, 6], resolution_m: 0.25, clutter: {count: [40, 60], side_m: [1, 5]}}
# The paper's primitives come from another method. These are a jerk lattice, with rho = 4 u_max^2.
vehicle: {control: jerk, v_max: 4, a_max: 2, u_max: 4, du: 4, tau_s: 0.5, rho: 64}
pairs: {min_distance_m: 20}
# Each anytime planner starts at 1 m, and widens by 0.5 m at a time up to the width in its name.
planners:
  - {name: delta-100cm, use: delta-space, weight: 1.83, reopen: false, delta_m: 1}
  - {name: delta-150cm, use: delta-space, weight: 1.83, reopen: false, delta_m: 1.5}
  - {name: delta-200cm, use: delta-space, weight: 1.83, reopen: false, delta_m: 2}
  - {name: delta-250cm, use: delta-space, weight: 1.83, reopen: false, delta_m: 2.5}
  - {name: delta-anytime-150cm, use: delta-space, weight: 1.83, reopen: false, anytime: true, max_delta_m: 1.5}
  - {name: delta-anytime-200cm, use: delta-space, weight: 1.83, reopen: false, anytime: true, max_delta_m: 2}
  - {name: delta-anytime-250cm, use: delta-space, weight: 1.83, reopen: false, anytime: true, max_delta_m: 2.5}
  - {name: tunnel-100cm, use: tunnel, weight: 1.83, reopen: false, radius_m: 1}
  - {name: tunnel-150cm, use: tunnel, weight: 1.83, reopen: false, radius_m: 1.5}
  - {name: tunnel-200cm, use: tunnel, weight: 1.83, reopen: false, radius_m: 2}
  - {name: tunnel-250cm, use: tunnel, weight: 1.83, reopen: false, radius_m: 2.5}
  - {name: tunnel-anytime-150cm, use: tunnel, weight: 1.83, reopen: false, anytime: true, max_radius_m: 1.5}
  - {name: tunnel-anytime-200cm, use: tunnel, weight: 1.83, reopen: false, anytime: true, max_radius_m: 2}
  - {name: tunnel-anytime-250cm, use: tunnel, weight: 1.83, reopen: false, anytime: true, max_radius_m: 2.5}
  # The paper does not say when a later round ends, so the other rule is run too.
  - {name: delta-brief-250cm, use: delta-space, weight: 1.83, reopen: false, anytime: true, max_delta_m: 2.5, thorough: false}
  - {name: tunnel-brief-250cm, use: tunnel, weight: 1.83, reopen: false, anytime: true, max_radius_m: 2.5, thorough: false}
limits: {expansions: 1000000, memory_mb: 1024, seconds: 600}
# Table 3 has the first weight, and Figure 5 a range of them.
sweep: {planners.*.weight: [1.83, 1.4, 2.4]}
published:
  source: >-
    Schräder, Schleich and Behnke, "Two-step Planning of Dynamic UAV Trajectories using Iterative δ-Spaces", Table
    3 and Figure 5
  claims:
    - says: Widening step by step takes the delta-space 1.3 times a fresh search's time, and the tunnel 1.6 times
      not_tested: >-
        the paper's primitives come from another method and it does not say when a round ends, so these times are
        those of our own rules
      figures:
        - {planner: delta-anytime-250cm, where: '1.83', against: delta-250cm, metric: cpu_ms, statistic: ratio_of_means, value: 1.3, among: [tunnel-100cm]}
        - {planner: delta-brief-250cm, where: '1.83', against: delta-250cm, metric: cpu_ms, statistic: ratio_of_means, value: 1.3, among: [tunnel-100cm]}
        - {planner: tunnel-anytime-250cm, where: '1.83', against: tunnel-250cm, metric: cpu_ms, statistic: ratio_of_means, value: 1.64, among: [tunnel-100cm]}
        - {planner: tunnel-brief-250cm, where: '1.83', against: tunnel-250cm, metric: cpu_ms, statistic: ratio_of_means, value: 1.64, among: [tunnel-100cm]}
    - says: Anytime routes are a little cheaper than fresh ones
      depends_on: when a later round ends, which the paper does not say
      figures:
        - {planner: delta-anytime-250cm, where: '1.83', against: delta-250cm, metric: cost_ratio, statistic: ratio_of_means, value: 0.9972, among: [tunnel-100cm], below: 1}
        - {planner: delta-brief-250cm, where: '1.83', against: delta-250cm, metric: cost_ratio, statistic: ratio_of_means, value: 0.9972, among: [tunnel-100cm], below: 1}
        - {planner: tunnel-anytime-250cm, where: '1.83', against: tunnel-250cm, metric: cost_ratio, statistic: ratio_of_means, value: 0.9973, among: [tunnel-100cm], below: 1}
        - {planner: tunnel-brief-250cm, where: '1.83', against: tunnel-250cm, metric: cost_ratio, statistic: ratio_of_means, value: 0.9973, among: [tunnel-100cm], below: 1}
    - says: At 1 m the delta-space's routes are cheaper than the tunnel's
      figures:
        - {planner: delta-100cm, where: '1.83', against: tunnel-100cm, metric: cost_ratio, statistic: ratio_of_means, value: 0.9088, below: 1}
    - says: A larger weight shortens the delta-space's search, and makes its routes dearer
      figures:
        - {planner: delta-100cm, label: 'delta-100cm, weight 2.4 against 1.4', where: '2.4', against_where: '1.4', metric: speedup, statistic: geomean, above: 1}
        - {planner: delta-100cm, label: 'delta-100cm, weight 2.4 against 1.4', where: '2.4', against_where: '1.4', metric: expansion_ratio, statistic: geomean, above: 1}
        - {planner: delta-100cm, label: 'delta-100cm, weight 2.4 against 1.4', where: '2.4', against_where: '1.4', metric: cost_ratio, statistic: ratio_of_means, above: 1}
    - says: It affects the tunnel only slightly
      not_tested: >-
        ours is affected much, but it is another search. What a weight does depends on the primitives and the
        heuristic, and the paper takes the first from another method and does not state the second
      figures:
        - {planner: tunnel-100cm, label: 'tunnel-100cm, weight 2.4 against 1.4', where: '2.4', against_where: '1.4', metric: speedup, statistic: geomean, below: 1.5}
        - {planner: tunnel-100cm, label: 'tunnel-100cm, weight 2.4 against 1.4', where: '2.4', against_where: '1.4', metric: expansion_ratio, statistic: geomean, below: 1.5}
