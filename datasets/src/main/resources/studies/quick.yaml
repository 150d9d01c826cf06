# A first run: the MSA* paper's three planners on 40 scenarios
name: quick
domain: flight
seed: 1
worlds: 20
pairs_per_world: 2
planners: [vector-astar, msa1, msa2]
