# The results folder and the plug-in beside this file were made by the first release.
name: first
worlds: 10
pairs_per_world: 1
world:
  size: {x_nmi: 21, y_nmi: 21, ceiling_ft: 10000, minutes: 40}
  terrain: {count: 3, sigma_nmi: [1, 3]}
  no_fly: {radius_nmi: [1, 2]}
  aircraft: {count: 2}
  storms: {count: [0, 1], radius_nmi: 3}
planners: [msa1, {use: msa2, weight: 2, anytime: true}, greedy]
