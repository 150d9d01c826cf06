"""A flight planner that looks for helpful winds around the straight line."""

from typing import Optional

import numpy as np
from numpy.typing import NDArray

import sortie

Floats = NDArray[np.float64]


@sortie.planner("wind-rider", domain="flight")
def wind_rider(
    problem: sortie.FlightProblem,
    budget: sortie.Budget,
    gates: int = 6,
    lanes: int = 9,
    throttle: float = 0.95,
) -> Optional[Floats]:
    """Dynamic programming over gates across the way, with each leg timed by the wind triangle."""
    airspeed_mps = throttle * problem.max_airspeed_mps
    paths, costs = problem.start[None, None, :], np.zeros(1)
    for places in [*lay_gates(problem, gates, lanes), problem.goal[None, :3]]:
        budget.expand(len(paths))
        starts = paths[None, :, -1]
        ends = arrive(problem, starts, places[:, None], airspeed_mps)
        totals = costs + problem.leg_cost(starts, ends)
        reached = np.flatnonzero(np.isfinite(totals.min(axis=1)))
        if not len(reached):
            return None
        best = totals.argmin(axis=1)[reached]
        paths = np.concatenate([paths[best], ends[reached, best][:, None]], axis=1)
        costs = totals[reached, best]
    budget.report("widest_m", abs(side_m(problem, paths[0])).max())
    return np.asarray(paths[0])


def side_m(problem: sortie.FlightProblem, fixes: Floats) -> Floats:
    """How far to the left of the straight line some fixes are."""
    east, north = (problem.goal - problem.start)[:2]
    return np.asarray((fixes[:, :2] - problem.start[:2]) @ [-north, east] / np.hypot(east, north))


def lay_gates(problem: sortie.FlightProblem, gates: int, lanes: int) -> list[Floats]:
    way = (problem.goal - problem.start)[:3]
    sideways = np.linspace(-0.3, 0.3, lanes)[:, None, None] * [-way[1], way[0], 0]
    upwards = np.array([-600, -300, 0, 300, 600])[:, None] * [0, 0, 1]
    gate = problem.start[:3] + (sideways + upwards).reshape(-1, 3)
    return [gate + way * share for share in np.linspace(0, 1, gates + 2)[1:-1]]


def arrive(
    problem: sortie.FlightProblem, starts: Floats, places: Floats, airspeed_mps: float
) -> Floats:
    """The places, each with its time of arrival from each start."""
    way = places - starts[..., :3]
    east, north, up = np.moveaxis(way, -1, 0)
    length_m = np.hypot(east, north)
    wind = problem.wind_mps(starts[..., :3] + way / 2)
    tail = (wind[..., 0] * east + wind[..., 1] * north) / length_m
    cross = (wind[..., 0] * north - wind[..., 1] * east) / length_m
    ground_mps = np.maximum(1e-9, tail + np.sqrt(np.maximum(0, airspeed_mps**2 - cross**2)))
    climb_mps = problem.max_climb_mps * np.maximum(1e-9, 1 - places[..., 2] / problem.ceiling_m)
    vertical_s = np.maximum(up / climb_mps, -up / problem.max_descent_mps)
    second = starts[..., 3] + np.maximum(length_m / ground_mps, vertical_s)
    return np.dstack([np.broadcast_to(places, way.shape), second])
