"""Minimum-snap trajectories in NumPy, after Richter, Bry and Roy, "Polynomial Trajectory Planning
for Aggressive Quadrotor Flight in Dense Indoor Environments"."""

import math
from typing import Optional

import numpy as np
from numpy.polynomial import polynomial
from numpy.typing import NDArray

import sortie

Floats = NDArray[np.float64]
POWERS = 8
SHARES = np.linspace(0, 1, 65)


@sortie.planner("minimum-snap", domain="multirotor")
def minimum_snap(
    problem: sortie.MultirotorProblem, budget: sortie.Budget, splits: int = 30
) -> Optional[sortie.Polynomial]:
    """Smooths a sampled path, and pins it to the path's line wherever it hits something."""
    corners = find_path(problem, budget)
    for split in range(splits + 1):
        # Short legs are flown more slowly, since they are where the path turns.
        seconds = np.linalg.norm(np.diff(corners, axis=0), axis=1) ** 0.6
        pieces = fit(corners, seconds)
        hit = next((i for i, piece in enumerate(pieces) if not is_free(problem, piece)), None)
        if hit is None:
            budget.report("splits", split)
            seconds *= cheapest_scale(problem, pieces, seconds)
            return sortie.Polynomial(seconds, pieces / seconds[:, None, None] ** np.arange(POWERS))
        corners = np.insert(corners, hit + 1, (corners[hit] + corners[hit + 1]) / 2, axis=0)
    return None


def find_path(problem: sortie.MultirotorProblem, budget: sortie.Budget) -> Floats:
    """Grows a random tree until it sees the goal, and drops the corners that are not needed."""
    random = np.random.default_rng(budget.seed)
    points, parents = [problem.start_m], [0]
    arrives = problem.segment_is_free(problem.start_m, problem.goal_m)
    while not arrives:
        budget.expand()
        new = problem.origin_m + random.random(len(problem.size_m)) * problem.size_m
        nearest = int(np.linalg.norm(np.array(points) - new, axis=1).argmin())
        if problem.segment_is_free(points[nearest], new):
            points.append(new)
            parents.append(nearest)
            arrives = problem.segment_is_free(new, problem.goal_m)
    path, node = [problem.goal_m], len(points) - 1
    while node:
        if not problem.segment_is_free(path[-1], points[parents[node]]):
            path.append(points[node])
        node = parents[node]
    return np.array([problem.start_m, *path[::-1]])


def fit(corners: Floats, seconds: Floats) -> Floats:
    """Coefficients by piece, axis and power, of the share of each piece's time that has passed.

    The curve of least snap from rest to rest is the one that is smooth to its sixth derivative.
    """
    count = len(seconds)

    def row(piece: int, order: int, share: float) -> Floats:
        terms = np.zeros((count, POWERS))
        for power in range(order, POWERS):
            terms[piece, power] = math.perm(power, order) * share ** (power - order)
        return np.asarray(terms.ravel() / seconds[piece] ** order)

    places = [row(piece, 0, share) for share in (0, 1) for piece in range(count)]
    rests = [row(piece, order, share) for piece, share in ((0, 0), (-1, 1)) for order in (1, 2, 3)]
    joins = [row(i, k, 1) - row(i + 1, k, 0) for i in range(count - 1) for k in range(1, 7)]
    zeros = np.zeros((len(rests) + len(joins), corners.shape[1]))
    solved = np.linalg.solve(places + rests + joins, np.vstack([corners[:-1], corners[1:], zeros]))
    return np.asarray(solved.reshape(count, POWERS, -1).transpose(0, 2, 1), dtype=float)


def is_free(problem: sortie.MultirotorProblem, piece: Floats) -> bool:
    points = polynomial.polyval(SHARES, piece.T).T.tolist()
    return all(map(problem.segment_is_free, points, points[1:]))


def cheapest_scale(problem: sortie.MultirotorProblem, pieces: Floats, seconds: Floats) -> float:
    """The factor on all the times that costs least within the limits. It leaves the curve alone."""
    least, effort = 0.0, 0.0
    for order, limit in enumerate(problem.limits, start=1):
        rates = polynomial.polyval(SHARES, polynomial.polyder(pieces.T, order))
        rates /= seconds[:, None] ** order
        # The margin is for a peak between two samples.
        least = max(least, float(1.01 * abs(rates).max() / limit) ** (1 / order))
        effort = float((rates**2).mean(axis=2).sum(axis=0) @ seconds)
    twice = 2 * len(problem.limits)
    best = ((twice - 1) * effort / (problem.rho * seconds.sum())) ** (1 / twice) if twice else 1
    return max(least, float(best))
