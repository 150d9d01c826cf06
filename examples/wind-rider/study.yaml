# A planner that leaves the nodes, against the best route on them. The integral scores both alike.
name: wind-rider
domain: flight
score: integral
worlds: 20
pairs_per_world: 2
world:
  size: {x_nmi: 35, y_nmi: 35, ceiling_ft: 9000, minutes: 60}
  wind: {ground_kn: [10, 25]}
  storms: []
planners: [wavefront, wind-rider]
limits: {seconds: 60}
