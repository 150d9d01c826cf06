# The tuned flight planners against plain A*, on the first pair of 30 worlds of msa-paper
name: flight-benchmark
domain: flight
seed: 1
worlds: 30
pairs_per_world: 1
planners:
  - plain-astar
  - vector-astar
  - {name: wavefront-scalar, use: wavefront, vector: false}
  - wavefront
