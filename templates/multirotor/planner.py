"""A rapidly-exploring random tree, to replace with your own planner."""

import math

import sortie


@sortie.planner("my-rrt", domain="multirotor")
def my_rrt(
    problem: sortie.MultirotorProblem, budget: sortie.Budget, step_m: float = 2.0
) -> list[list[float]]:
    """Grows a tree from the start until it sees the goal."""
    state = budget.seed

    def draw() -> float:
        # Java and C++ have this generator too, so the three starters give the same routes.
        nonlocal state
        state = state * 48271 % 2147483647
        return state / 2147483647

    bounds = list(zip(problem.origin_m.tolist(), problem.size_m.tolist()))
    points, parents = [problem.start_m.tolist()], [-1]
    while not problem.segment_is_free(points[-1], problem.goal_m):
        while True:
            budget.expand()  # Ends the run at the study's limits.
            target = [low + draw() * size for low, size in bounds]
            gap_m, nearest = min((math.dist(point, target), i) for i, point in enumerate(points))
            share = min(1, step_m / gap_m)
            new = [a + share * (b - a) for a, b in zip(points[nearest], target)]
            if problem.segment_is_free(points[nearest], new):
                break
        points.append(new)
        parents.append(nearest)
    budget.report("tree_nodes", len(points))
    route, node = [problem.goal_m.tolist()], len(points) - 1
    while node >= 0:
        route.append(points[node])
        node = parents[node]
    return route[::-1]
