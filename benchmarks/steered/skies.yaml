# MSA*2 in worlds a sixth of its paper's, against the optimum
name: skies
worlds: 400
pairs_per_world: 1
world:
  size: {x_nmi: 21, y_nmi: 21, ceiling_ft: 10000, minutes: 40}
  terrain: {count: [2, 5], sigma_nmi: [1, 3]}
  population: {count: [2, 6], sigma_nmi: [1, 3]}
  no_fly: {radius_nmi: [1, 3]}
  aircraft: {count: [1, 3]}
  storms: {count: [0, 1], radius_nmi: [2, 4]}
planners: [vector-astar, {name: mine, use: msa2, weight: 2}]
processes: 1
tune:
  planner: mine
  ranges:
    weight: [1, 5]
    coarse_above_ft: [1000, 9000]
    heuristic: {one_of: [straight, zero]}
  maximise: expansion_ratio
  subject_to: {cost_ratio: 1.02}
  runs: 600
