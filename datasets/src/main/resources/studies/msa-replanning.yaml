# Closed-loop flight in a sky that drifts from its forecast, with and without replanning
name: msa-replanning
domain: flight
seed: 1
worlds: 200
pairs_per_world: 1
world: {}
replanning: {}
planners: [no-replanning, vector-astar, msa1, msa2, clear-sky]
