# Nodes, time and cost against the lattice's spacing, after the MSA* paper's Figure 13
name: msa-spacing
domain: flight
seed: 1
worlds: 30
pairs_per_world: 1
world: {}
planners:
  - vector-astar
  - {name: planes-2, use: msa, regions: [{spacing: {x: 2, y: 2}}]}
  - {name: planes-2-z, use: msa, regions: [{spacing: {x: 2, y: 2, z: 2}}]}
  - {name: planes-3, use: msa, regions: [{spacing: {x: 3, y: 3}}]}
  - {name: planes-3-z, use: msa, regions: [{spacing: {x: 3, y: 3, z: 3}}]}
  - {name: planes-4, use: msa, regions: [{spacing: {x: 4, y: 4}}]}
  - {name: planes-4-z, use: msa, regions: [{spacing: {x: 4, y: 4, z: 4}}]}
  - {name: planes-6, use: msa, regions: [{spacing: {x: 6, y: 6}}]}
  - {name: planes-6-z, use: msa, regions: [{spacing: {x: 6, y: 6, z: 6}}]}
  - name: three-regions
    use: msa
    regions:
      - {x_nmi: [0, 18], spacing: {x: 3, y: 3}}
      - {x_nmi: [18, 30], spacing: {x: 6, y: 6}, stride: 2}
      - {x_nmi: [30, 49], spacing: {x: 3, y: 3, z: 3}}
published:
  source: >-
    Wu, Campbell and Merz, "Multi-Objective Four-Dimensional Vehicle Motion Planning in Large Dynamic
    Environments", Figure 13
  claims:
    - says: Wider planes give fewer nodes, and so fewer expansions
      figures:
        - {planner: planes-2, against: vector-astar, metric: lattice_nodes, below: 1}
        - {planner: planes-2, against: vector-astar, metric: expansion_ratio, statistic: geomean, above: 1}
        - {planner: planes-3, against: planes-2, metric: lattice_nodes, below: 1}
        - {planner: planes-3, against: planes-2, metric: expansion_ratio, statistic: geomean, above: 1}
        - {planner: planes-4, against: planes-3, metric: lattice_nodes, below: 1}
        - {planner: planes-4, against: planes-3, metric: expansion_ratio, statistic: geomean, above: 1}
        - {planner: planes-6, against: planes-4, metric: lattice_nodes, below: 1}
        - {planner: planes-6, against: planes-4, metric: expansion_ratio, statistic: geomean, above: 1}
  figures:
    - {planner: vector-astar, metric: lattice_nodes}
    - {planner: planes-2, metric: lattice_nodes}
    - {planner: planes-3, metric: lattice_nodes}
    - {planner: planes-4, metric: lattice_nodes}
    - {planner: planes-6, metric: lattice_nodes}
    - {planner: planes-3-z, metric: lattice_nodes}
    - {planner: planes-6-z, metric: lattice_nodes}
