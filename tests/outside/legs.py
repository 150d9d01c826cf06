"""Reports what it reads of seeded legs, as Legs.java and legs.cpp do."""

import numpy as np

import sortie


@sortie.planner("legs", domain="flight")
def legs(problem, budget):
    state, draws = budget.seed, []
    for _ in range(300 * 7):
        state = state * 48271 % 2147483647
        draws.append(state / 2147483647)
    u = np.reshape(draws, (300, 7))
    place = problem.lowest_m + u[:, :3] * (problem.highest_m - problem.lowest_m)
    far, slow = (0.025, 0.1) if problem.hovers else (1, 1)
    start = np.column_stack([place, slow * 900 * u[:, 3]])
    climb = np.where(u[:, 6] < 0.4, 0, slow * 1200 * (u[:, 6] - 0.7))
    end = start + np.column_stack(
        [far * 12000 * (u[:, 4:6] - 0.5), climb, np.full(300, slow * 100)]
    )
    values = {
        "cost": problem.leg_cost(start, end),
        "fuel": problem.leg_fuel_min(start, end),
        "free": problem.is_free(start),
        "ground": problem.ground_m(start[:, 0], start[:, 1]),
        "population": problem.population(start),
        "wind": problem.wind_mps(start) @ [1, 2, 3],
    }
    for name, column in values.items():
        for i, value in enumerate(column):
            budget.report(f"{name} {i}", value)
