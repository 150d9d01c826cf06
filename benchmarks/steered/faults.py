"""A sound planner, and a copy with planted faults that give no warning."""

import heapq
import math
from collections.abc import Callable
from typing import Any

import sortie

Case = dict[str, Any]
Point = list[float]


def _gap_m(point: Point, box: Case) -> float:
    sides = zip(point, box["min_m"], box["max_m"], strict=True)
    return math.hypot(*(max(low - at, at - high, 0) for at, low, high in sides))


def _area_m2(box: Case) -> float:
    return math.prod(high - low for low, high in zip(box["min_m"], box["max_m"], strict=True))


def _near(case: Case, end: str, within_m: float) -> list[Case]:
    boxes: list[Case] = case["world"]["boxes"]
    return [box for box in boxes if _gap_m(case[end]["position_m"], box) <= within_m]


def large_at_both_ends(case: Case) -> float:
    ends = (_near(case, end, 1) for end in ("start", "goal"))
    return min(max(map(_area_m2, boxes), default=0.0) for boxes in ends)


def three_at_the_goal(case: Case) -> float:
    gaps = sorted(_gap_m(case["goal"]["position_m"], box) for box in case["world"]["boxes"])
    return -gaps[2] if len(gaps) > 2 else -math.inf


def a_long_flight(case: Case) -> float:
    return math.dist(case["start"]["position_m"], case["goal"]["position_m"])


def a_spot_for_the_goal(case: Case) -> float:
    return -math.dist(case["goal"]["position_m"], [11.1, 19.3])


# A fault shows where its function is above a threshold.
FAULTS: list[Callable[[Case], float]] = [
    large_at_both_ends,
    three_at_the_goal,
    a_long_flight,
    a_spot_for_the_goal,
]


@sortie.planner("corners", domain="multirotor")
def corners(problem: sortie.MultirotorProblem, budget: sortie.Budget) -> list[Point] | None:
    """A* over points just off the boxes' corners."""
    goal = problem.goal_m.tolist()
    points = [goal] + [
        [box[x][0] + (0.6 if x == "max_m" else -0.6), box[y][1] + (0.6 if y == "max_m" else -0.6)]
        for box in problem.case["world"]["boxes"]
        for x in ("min_m", "max_m")
        for y in ("min_m", "max_m")
    ]
    queue: list[tuple[float, float, list[Point]]] = [(0, 0, [problem.start_m.tolist()])]
    reached = set()
    while queue:
        _, length_m, route = heapq.heappop(queue)
        here = route[-1]
        if tuple(here) in reached or (len(route) > 1 and not problem.segment_is_free(*route[-2:])):
            continue
        if here == goal:
            return route
        reached.add(tuple(here))
        budget.expand()
        for point in points:
            so_far_m = length_m + math.dist(here, point)
            heapq.heappush(queue, (so_far_m + math.dist(point, goal), so_far_m, [*route, point]))
    return None


@sortie.planner("faulty", domain="multirotor")
def faulty(
    problem: sortie.MultirotorProblem, budget: sortie.Budget, thresholds: list[float]
) -> list[Point] | None:
    for fault, threshold in zip(FAULTS, thresholds, strict=True):
        if fault(problem.case) > threshold:
            raise RuntimeError(fault.__name__)
    return corners(problem, budget)
