"""OMPL's RRT-Connect, RRT* and BIT*, from `pip install ompl`."""

import math
from typing import Any, Optional

from ompl import base, geometric, util

import sortie

Path = list[list[float]]
ROUND = 100

util.setLogLevel(util.LOG_NONE)


@sortie.planner("rrt-connect", domain="multirotor")
def rrt_connect(
    problem: sortie.MultirotorProblem, budget: sortie.Budget, exact: bool = True
) -> Optional[Path]:
    """OMPL's RRT-Connect: its first path, simplified."""
    search = Search(geometric.RRTConnect, problem, budget, exact)
    while not search.go_on(ROUND):
        pass
    path = search.task.getSolutionPath()
    geometric.PathSimplifier(search.space).reduceVertices(path)
    return search.points(path)


@sortie.planner("rrt-star", domain="multirotor")
def rrt_star(
    problem: sortie.MultirotorProblem,
    budget: sortie.Budget,
    iterations: int = 1000,
    exact: bool = True,
) -> Optional[Path]:
    """OMPL's RRT*, for so many iterations."""
    return Search(geometric.RRTstar, problem, budget, exact).improve(iterations)


@sortie.planner("bit-star", domain="multirotor")
def bit_star(
    problem: sortie.MultirotorProblem,
    budget: sortie.Budget,
    iterations: int = 1000,
    exact: bool = True,
) -> Optional[Path]:
    """OMPL's BIT*, for so many iterations."""
    return Search(geometric.BITstar, problem, budget, exact).improve(iterations)


class ExactMotions(base.MotionValidator):  # type: ignore[misc]
    """OMPL's own check looks at points 1% of the world apart, and misses a wall between two."""

    def __init__(self, space: Any, problem: sortie.MultirotorProblem) -> None:
        super().__init__(space)
        self.is_free = problem.segment_is_free

    def checkMotion(self, one: Any, other: Any) -> bool:
        return self.is_free(one, other)


class Search:
    def __init__(
        self, kind: Any, problem: sortie.MultirotorProblem, budget: sortie.Budget, exact: bool
    ) -> None:
        # Every generator that OMPL makes from here on follows from the seed.
        util.RNG.setSeed(budget.seed)
        self.budget = budget
        self.axes = range(len(problem.size_m))
        bounds = base.RealVectorBounds(len(self.axes))
        for axis in self.axes:
            bounds.setLow(axis, problem.origin_m[axis])
            bounds.setHigh(axis, problem.origin_m[axis] + problem.size_m[axis])
        states = base.RealVectorStateSpace(len(self.axes))
        states.setBounds(bounds)
        self.space = base.SpaceInformation(states)
        self.space.setStateValidityChecker(lambda state: problem.segment_is_free(state, state))
        if exact:
            self.space.setMotionValidator(ExactMotions(self.space, problem))
        self.space.setup()

        start, goal = self.space.allocState(), self.space.allocState()
        for axis in self.axes:
            start[axis], goal[axis] = problem.start_m[axis], problem.goal_m[axis]
        self.task = base.ProblemDefinition(self.space)
        self.task.setStartAndGoalStates(start, goal)
        self.task.setOptimizationObjective(base.PathLengthOptimizationObjective(self.space))
        self.planner = kind(self.space)
        self.planner.setProblemDefinition(self.task)
        self.planner.setup()

    def go_on(self, iterations: int) -> bool:
        """Returns whether there is a path. Iterations repeat exactly, where seconds would not."""
        asked = 0

        def is_done() -> bool:
            nonlocal asked
            asked += 1
            return asked > iterations

        self.planner.solve(base.PlannerTerminationCondition(is_done))
        self.budget.expand(min(asked, iterations))
        # What solve returns is true of a path that stops short of the goal, too.
        return bool(self.task.hasExactSolution())

    def improve(self, iterations: int) -> Optional[Path]:
        best, best_m = None, math.inf
        for done in range(0, iterations, ROUND):
            if self.go_on(min(ROUND, iterations - done)):
                path = self.task.getSolutionPath()
                if path.length() < best_m:
                    best, best_m = self.points(path), path.length()
                    self.budget.improved(best)
        return best

    def points(self, path: Any) -> Path:
        return [[state[axis] for axis in self.axes] for state in path.getStates()]
