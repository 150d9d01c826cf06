"""A random tree in space and time, to replace with your own planner."""

import math

import sortie

Fix = list[float]  # x_m, y_m, altitude_m, second


@sortie.planner("my-rrt", domain="flight")
def my_rrt(
    problem: sortie.FlightProblem, budget: sortie.Budget, speed_mps: float = 50.0
) -> list[Fix]:
    """Grows a tree from the start until it can fly to the goal."""
    state = budget.seed

    def draw() -> float:
        # Java and C++ have this generator too, so the three starters give the same routes.
        nonlocal state
        state = state * 48271 % 2147483647
        return state / 2147483647

    def fly(start: Fix, end: Fix) -> Fix:
        """A place, with the time at which a straight leg reaches it: no sooner than its own."""
        return [*end[:3], max(end[3], start[3] + math.dist(start[:2], end[:2]) / speed_mps)]

    bounds = list(zip(problem.lowest_m.tolist(), problem.highest_m.tolist()))
    goal = problem.goal.tolist()
    fixes, parents = [problem.start.tolist()], [-1]
    while problem.leg_cost(fixes[-1], fly(fixes[-1], goal)) == math.inf:
        while True:
            budget.expand()  # Ends the run at the study's limits.
            target = [low + draw() * (high - low) for low, high in bounds]
            # Any parent may be tried, since the nearest may be there at the wrong time.
            parent = int(draw() * len(fixes))
            new = fly(fixes[parent], [*target, 0])
            if new[3] < problem.latest_s / 2 and problem.leg_cost(fixes[parent], new) < math.inf:
                break
        fixes.append(new)
        parents.append(parent)
    budget.report("tree_nodes", len(fixes))
    route, node = [fly(fixes[-1], goal)], len(fixes) - 1
    while node >= 0:
        route.append(fixes[node])
        node = parents[node]
    return route[::-1]
