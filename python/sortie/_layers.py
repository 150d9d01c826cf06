"""The layers of a flight's world, read at many places at once."""

from __future__ import annotations

import itertools
from typing import TYPE_CHECKING, Any

import numpy as np

if TYPE_CHECKING:
    from numpy.typing import NDArray

    Floats = NDArray[np.float64]
    Flags = NDArray[np.bool_]


def _table(rows: list[list[float]], width: int) -> Floats:
    table = np.array(rows, dtype=float).reshape(-1, width)
    table.flags.writeable = False
    return table


def _bumps(bumps: Floats, x: Floats, y: Floats, nearer_m: float = 0) -> Floats:
    """The sum of hills, towns or draughts, were each one nearer by some distance."""
    squared = (x[:, None] - bumps[:, 0]) ** 2 + (y[:, None] - bumps[:, 1]) ** 2
    if nearer_m:
        squared = np.maximum(0, np.sqrt(squared) - nearer_m) ** 2
    # Beyond this the terms are nothing, and slow to work out.
    total: Floats = np.exp(np.maximum(-squared / bumps[:, 3] ** 2, -100)) @ bumps[:, 2]
    return total


class Layers:
    """All of a world's problems share these. Every array has one dimension."""

    def __init__(self, message: dict[str, Any]) -> None:
        self.lowest_m = np.array(message["lowest_m"])
        self.highest_m = np.array(message["highest_m"])
        self.zones: list[dict[str, Any]] = message["zones"]
        self.traffic = _table(message["traffic"], 7)
        self.storms = _table(message["storms"], 7)
        self._hills = _table(message["hills"], 4)
        self._towns = _table(message["towns"], 4)
        self._draughts = _table(message["draughts"], 4)
        self._seeds = _table(message["wind_seeds"], 6)
        self._blend_m: float = message["wind_blend_m"]
        self._steady_mps = np.array(message["steady_wind_mps"])
        self._arrays = {
            one["name"]: (
                np.frombuffer(one["data"], "<f4").reshape(one["shape"]),
                one["cell_m"],
                one["origin_m"],
            )
            for one in message["arrays"]
        }
        self._shapes = [_Shape(zone) for zone in self.zones]

    def _cell(self, name: str, x: Floats, y: Floats) -> Floats:
        values, cell_m, origin_m = self._arrays[name]
        i, j = (
            np.clip((at - origin_m[axis]) / cell_m[axis], 0, values.shape[axis] - 1).astype(int)
            for axis, at in enumerate((x, y))
        )
        return np.asarray(values[i, j], dtype=float)

    def _blend(self, name: str, *places: Floats) -> Floats:
        """Linear between the cells' centres, and held past the last."""
        values, cell_m, origin_m = self._arrays[name]
        sides = []
        for axis, at in enumerate(places):
            last = values.shape[axis] - 1
            index = np.clip((at - origin_m[axis]) / cell_m[axis] - 0.5, 0, last)
            below = index.astype(int)
            share = index - below
            sides.append([(below, 1 - share), (np.minimum(below + 1, last), share)])
        total = np.zeros(len(places[0]))
        for (i, u), (j, v), (k, w) in itertools.product(*sides):
            total += values[i, j, k] * u * v * w
        return total

    def ground_m(self, x: Floats, y: Floats) -> Floats:
        is_real = "ground_m" in self._arrays
        return self._cell("ground_m", x, y) if is_real else _bumps(self._hills, x, y)

    def _ground_near_m(self, name: str, x: Floats, y: Floats, nearer_m: float) -> Floats:
        is_real = name in self._arrays
        return self._cell(name, x, y) if is_real else _bumps(self._hills, x, y, nearer_m)

    def population(self, x: Floats, y: Floats) -> Floats:
        counted = self._cell("population", x, y) if "population" in self._arrays else 0
        return np.minimum(1, _bumps(self._towns, x, y) + counted)

    def wind_mps(self, x: Floats, y: Floats, altitude: Floats) -> Floats:
        wind: Floats = np.tile(self._steady_mps, (len(x), 1))
        if len(self._seeds):
            at_x, at_y, from_deg, speed, veer, shear = self._seeds.T
            squared = (x[:, None] - at_x) ** 2 + (y[:, None] - at_y) ** 2
            weights = 1 / (1 + squared / self._blend_m**2)
            weights /= weights.sum(axis=1, keepdims=True)
            speeds = weights * np.maximum(0, speed + shear * altitude[:, None])
            angles = np.radians(from_deg + veer * altitude[:, None])
            wind[:, 0] -= (speeds * np.sin(angles)).sum(axis=1)
            wind[:, 1] -= (speeds * np.cos(angles)).sum(axis=1)
        if "wind_east_mps" in self._arrays:
            wind[:, 0] += self._blend("wind_east_mps", x, y, altitude)
            wind[:, 1] += self._blend("wind_north_mps", x, y, altitude)
        wind[:, 2] += _bumps(self._draughts, x, y)
        return wind

    def floor_m(self, x: Floats, y: Floats, reach_m: float) -> Floats:
        """The most that the ground, or what stands on it, may reach near some places."""
        ground = self._ground_near_m("ground_most_m", x, y, reach_m)
        has_roofs = "roofs_most_m" in self._arrays
        return np.maximum(ground, self._cell("roofs_most_m", x, y)) if has_roofs else ground

    def are_clear(
        self,
        x: Floats,
        y: Floats,
        low: Floats,
        high: Floats,
        reach_m: float,
        band_m: tuple[float, float],
    ) -> Flags:
        """Whether upright cylinders are in the band and clear of zones. It errs towards no."""
        clear = low >= self.floor_m(x, y, reach_m) + band_m[0]
        if band_m[1] < 1e29:
            clear &= high <= self._ground_near_m("ground_least_m", x, y, -reach_m) + band_m[1]
        ground = self._ground_near_m("ground_most_m", x, y, reach_m) if self.zones else low
        for zone, shape in zip(self.zones, self._shapes):
            within_m = zone["radius_m"] + reach_m
            ceiling = zone["ceiling_m"] + ground * zone["ceiling_is_agl"]
            near = np.flatnonzero(clear & (low < ceiling) & shape.may_reach(x, y, within_m))
            floor = zone["floor_m"]
            if zone["floor_is_agl"]:
                floor += self._ground_near_m("ground_least_m", x[near], y[near], -reach_m)
            near = near[high[near] > floor]
            if len(near):
                clear[near] = ~shape.reaches(x[near], y[near], within_m)
        return clear


class _Shape:
    """A zone from above."""

    def __init__(self, zone: dict[str, Any]) -> None:
        rings = [np.array(ring) for ring in zone["rings_m"]]
        self._from = np.concatenate(rings)
        self._step = np.concatenate([np.roll(ring, -1, axis=0) for ring in rings]) - self._from
        self._low, self._high = self._from.min(axis=0), self._from.max(axis=0)

    def may_reach(self, x: Floats, y: Floats, within_m: float) -> Flags:
        low, high = self._low - within_m, self._high + within_m
        inside: Flags = (x >= low[0]) & (x <= high[0]) & (y >= low[1]) & (y <= high[1])
        return inside

    def reaches(self, x: Floats, y: Floats, within_m: float) -> Flags:
        if len(x) > 1 and len(x) * len(self._from) > 1_000_000:
            halves = zip(np.array_split(x, 2), np.array_split(y, 2))
            return np.concatenate([self.reaches(*half, within_m) for half in halves])
        east, north = x[:, None] - self._from[:, 0], y[:, None] - self._from[:, 1]
        dx, dy = self._step.T
        share = np.clip((east * dx + north * dy) / np.maximum(dx * dx + dy * dy, 1e-18), 0, 1)
        is_near = (np.hypot(east - share * dx, north - share * dy) <= within_m + 1e-6).any(axis=1)
        # A ray to the east crosses the rings an odd number of times from inside.
        crosses = ((north < 0) != (north < dy)) & ((north * dx > east * dy) == (dy > 0))
        reached: Flags = is_near | (crosses.sum(axis=1) % 2 == 1)
        return reached
