world: {helicopters: {}, buildings: {}, cell: {side_m: 1852}}
endpoints: {file: ../data/flights.csv}
vehicle: {size_m: 5, fuel: {limit_min: 80}}
cost: {fuzzy: {}}
planners: [vector-astar, msa1]
processes: 1
until: {planner: msa1, metric: speedup, within: 0.1}
tune: {planner: msa1, ranges: {weight: [1, 2]}, maximise: speedup, subject_to: {cost_ratio: 2, failure_rate: 0}}
