# my-rrt against sortie's optimal planner, in random worlds. The first planner is the baseline.
name: my-rrt
domain: flight
score: integral
worlds: 12
pairs_per_world: 2
world:
  size: {x_nmi: 25, y_nmi: 25, ceiling_ft: 8000, minutes: 60}
  terrain: {count: 4, sigma_nmi: [2, 4]}
  no_fly: {radius_nmi: [1, 3]}
  aircraft: {count: 2}
  storms: {count: [0, 1], radius_nmi: 4}
planners:
  - clear-sky
  - {name: my-rrt, speed_mps: 50}
limits: {seconds: 10}
# Quick to start. For figures to publish, take this line out, and raise worlds.
processes: 1
