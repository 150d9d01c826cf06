# Tuned Vector A* against the plain one, on the first pair of 30 worlds of msa-paper
name: flight-benchmark
domain: flight
seed: 1
worlds: 30
pairs_per_world: 1
planners: [plain-astar, vector-astar]
