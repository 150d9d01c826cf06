"""A flight's problem, and what a leg costs under `score: integral`."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

    from ._layers import Flags, Floats, Layers

_MOST_SAMPLES = 20_000


def _columns(given: tuple[ArrayLike, ...], width: int) -> tuple[list[Floats], tuple[int, ...]]:
    """The first coordinates of some places, each as a flat array, and the shape of the answer."""
    arrays = [np.asarray(one, dtype=float) for one in given]
    if len(arrays) == 1 and arrays[0].ndim:
        arrays = list(np.moveaxis(arrays[0], -1, 0))
    if len(arrays) < width:
        raise ValueError(f"a place needs {width} coordinates here, not {len(arrays)}")
    columns = np.broadcast_arrays(*arrays[:width])
    return [np.ravel(column) for column in columns], columns[0].shape


class FlightProblem:
    """Fly from `start` to `goal`, each (x_m, y_m, altitude_m, second).

    A query takes rows of coordinates, or an array for each coordinate, and keeps their shape.
    """

    def __init__(self, layers: Layers, message: dict[str, Any]) -> None:
        self.case: dict[str, Any] = message["case"]
        """What the `case` command prints."""
        self.start: Floats = np.array(message["start"])
        self.goal: Floats = np.array(message["goal"])
        """Its second is the earliest arrival."""
        self.latest_s: float = message["latest_s"]
        self.lowest_m: Floats = layers.lowest_m.copy()
        self.highest_m: Floats = layers.highest_m.copy()
        self.min_airspeed_mps: float = message["min_airspeed_mps"]
        self.max_airspeed_mps: float = message["max_airspeed_mps"]
        self.max_climb_mps: float = message["max_climb_mps"]
        """At sea level. It falls in a straight line to 0 at `ceiling_m`."""
        self.max_descent_mps: float = message["max_descent_mps"]
        self.ceiling_m: float = message["ceiling_m"]
        self.clearance_m: float = message["clearance_m"]
        self.max_agl_m: float = message["max_agl_m"]
        """The top of the band; 1e30 if there is none."""
        self.hovers: bool = "power" in message
        """Whether it is a multicopter, whose fuel flow is its share of its greatest power."""
        self.fuel_limit_min: float = message["fuel_limit_min"]
        self.zones = layers.zones
        """As docs/reference/protocol.md has them."""
        self.traffic: Floats = layers.traffic
        """Rows of x_m, y_m, east_mps, north_mps, radius_m, floor_m and ceiling_m, at second 0."""
        self.storms: Floats = layers.storms
        self._layers = layers
        self._keys = message
        self._hazards = np.concatenate([layers.traffic, layers.storms])
        self._low = np.append(layers.lowest_m, 0)
        self._high = np.append(layers.highest_m, self.latest_s)

    def ground_m(self, *places: ArrayLike) -> Any:
        """The ground's height at (x, y)."""
        columns, shape = _columns(places, 2)
        return self._layers.ground_m(*columns).reshape(shape)[()]

    def floor_m(self, *places: ArrayLike) -> Any:
        """An altitude that clears the ground at (x, y), and any building or tree near it."""
        columns, shape = _columns(places, 2)
        below_m = self._layers.floor_m(columns[0], columns[1], self._keys["step_m"] / 2)
        return (below_m + self.clearance_m).reshape(shape)[()]

    def population(self, *places: ArrayLike) -> Any:
        """The density at (x, y), from 0 to 1."""
        columns, shape = _columns(places, 2)
        return self._layers.population(*columns).reshape(shape)[()]

    def wind_mps(self, *places: ArrayLike) -> Floats:
        """The wind at (x, y, altitude): east, north and up, along the last axis."""
        columns, shape = _columns(places, 3)
        return self._layers.wind_mps(*columns).reshape(*shape, 3)

    def is_free(self, *places: ArrayLike) -> Any:
        """Whether (x, y, altitude, second) is in the world, and clear of every obstacle."""
        columns, shape = _columns(places, 4)
        fixes = np.stack(columns, axis=1)
        free = self._are_inside(fixes)
        fixes = fixes[free]
        free[free] = self._are_clear(fixes, 0, 0) & self._miss_hazards(fixes, 0 * fixes)
        return free.reshape(shape)[()]

    def leg_cost(self, start: ArrayLike, end: ArrayLike) -> Any:
        """What straight legs between rows of 4 cost; infinity for one that is forbidden."""
        return self._legs(start, end)[..., 0][()]

    def leg_fuel_min(self, start: ArrayLike, end: ArrayLike) -> Any:
        """Likewise their fuel, in minutes of the greatest flow."""
        return self._legs(start, end)[..., 1][()]

    def _legs(self, start: ArrayLike, end: ArrayLike) -> Floats:
        a, b = np.broadcast_arrays(np.asarray(start, dtype=float), np.asarray(end, dtype=float))
        if a.shape[-1:] != (4,):
            raise ValueError("each end of a leg is (x_m, y_m, altitude_m, second)")
        shape, a, b = a.shape[:-1], a.reshape(-1, 4), b.reshape(-1, 4)
        totals = np.full((len(a), 2), np.inf)
        legs = np.flatnonzero(self._are_inside(a) & self._are_inside(b) & (b[:, 3] > a[:, 3]))
        legs = legs[self._miss_hazards(a[legs], b[legs] - a[legs])]
        if len(legs):
            totals[legs] = self._integrate(a[legs], b[legs] - a[legs])
        return totals.reshape(*shape, 2)

    def _are_inside(self, fixes: Floats) -> Flags:
        return np.asarray(((fixes >= self._low) & (fixes <= self._high)).all(axis=1))

    def _are_clear(self, fixes: Floats, reach_m: float, reach_up_m: Floats | float) -> Flags:
        x, y, altitude, _ = fixes.T
        up_m = reach_up_m + self._keys["vertical_margin_m"]
        reach_m += self._keys["margin_m"]
        low, high = altitude - up_m, altitude + up_m
        return self._layers.are_clear(x, y, low, high, reach_m, (self.clearance_m, self.max_agl_m))

    def _miss_hazards(self, a: Floats, step: Floats) -> Flags:
        """Seen from a hazard, a leg is still straight, so this is exact."""
        x, y, east, north, radius, floor, ceiling = self._hazards.T
        up_m = self._keys["vertical_margin_m"]
        # With a level leg's climb all but nothing, the shares below are both in range or neither.
        climb = np.where(step[:, 2:3] == 0, 1e-30, step[:, 2:3])
        at_floor = (floor - up_m + 1e-9 - a[:, 2:3]) / climb
        at_ceiling = (ceiling + up_m - 1e-9 - a[:, 2:3]) / climb
        first = np.maximum(0, np.minimum(at_floor, at_ceiling))
        last = np.minimum(1, np.maximum(at_floor, at_ceiling))
        px, py = a[:, :1] - x - east * a[:, 3:], a[:, 1:2] - y - north * a[:, 3:]
        dx, dy = step[:, :1] - east * step[:, 3:], step[:, 1:2] - north * step[:, 3:]
        share = np.clip(-(px * dx + py * dy) / np.maximum(dx * dx + dy * dy, 1e-18), first, last)
        gap_m = np.hypot(px + share * dx, py + share * dy) - radius - self._keys["margin_m"]
        return np.asarray(((first >= last) | (gap_m > 1e-6)).all(axis=1))

    def _integrate(self, a: Floats, step: Floats) -> Floats:
        """The cost and the fuel of legs, by the trapezoid rule."""
        spans = [
            np.hypot(*step.T[:2]) / self._keys["step_m"],
            abs(step[:, 2]) / (self._keys["level_m"] / 10),
            step[:, 3] / (self._keys["tick_s"] / 10),
        ]
        parts = np.ceil(np.max(spans, axis=0)).astype(int)
        if len(a) > 1 and parts.sum() > _MOST_SAMPLES:
            halves = zip(np.array_split(a, 2), np.array_split(step, 2))
            return np.concatenate([self._integrate(*half) for half in halves])
        firsts = np.cumsum(parts + 1) - (parts + 1)
        leg = np.repeat(np.arange(len(a)), parts + 1)
        index = np.arange(len(leg)) - firsts[leg]
        small = (step / parts[:, None])[leg]
        fixes = a[leg] + index[:, None] * small
        values, allowed = self._values(fixes, small[:, :3] / small[:, 3:])
        allowed &= self._are_clear(fixes, self._keys["step_m"] / 2, abs(small[:, 2]) / 2)
        rates = np.stack([self._cost_per_s(values), values[:, 1] / 60], axis=1)
        seconds = small[:, 3] * np.where((index == 0) | (index == parts[leg]), 0.5, 1)
        rates = np.where(allowed[:, None], rates * seconds[:, None], np.inf)
        return np.add.reduceat(rates, firsts)

    def _values(self, fixes: Floats, velocity: Floats) -> tuple[Floats, Flags]:
        """A column for each criterion, and whether each moment is within every limit."""
        x, y, altitude, _ = fixes.T
        air = velocity - self._layers.wind_mps(x, y, altitude)
        airspeed, climb = np.hypot(air[:, 0], air[:, 1]), air[:, 2]
        east, north = velocity[:, 0], velocity[:, 1]
        is_eastward = np.where(abs(east) <= 1e-9 * abs(north), north >= 0, east > 0)
        is_odd = np.floor(altitude / self._keys["level_m"] + 1e-10) % 2 == 1
        level_mps = self._keys["level_m"] / self._keys["tick_s"] / 10
        is_wrong = (abs(velocity[:, 2]) < level_mps * (1 - 1e-6)) & (is_odd != is_eastward)
        is_wrong &= ((east != 0) | (north != 0)) & self._keys["has_cruising_levels"]
        values = np.stack(
            [
                np.ones(len(x)),
                self._flow(airspeed, climb, altitude),
                self._layers.population(x, y),
                self._fringe(self.traffic, fixes),
                self._fringe(self.storms, fixes),
                is_wrong,
            ],
            axis=1,
        )
        # A limit is met exactly only up to rounding.
        allowed = (
            (airspeed >= self.min_airspeed_mps - 1e-6)
            & (airspeed <= self.max_airspeed_mps + 1e-6)
            & (climb <= self.max_climb_mps * (1 - altitude / self.ceiling_m) + 1e-6)
            & (-climb <= self.max_descent_mps + 1e-6)
            & ~(is_wrong & (altitude > self._keys["cruising_above_m"]))
            & (values <= self._keys["cost"]["limits"]).all(axis=1)
        )
        return values, allowed

    def _flow(self, airspeed: Floats, climb: Floats, altitude: Floats) -> Floats:
        if self.hovers:
            power = self._keys["power"]
            x = airspeed**2 / (2 * power["downwash_mps"] ** 2)
            watts = (
                power["blades_w"]
                + (power["blades_w_per_mps2"] + power["drag_w_per_mps3"] * airspeed) * airspeed**2
                + power["induced_w"] / np.sqrt(np.sqrt(1 + x * x) + x)
                + power["weight_n"] * np.maximum(0, climb)
            )
            return np.asarray(np.minimum(1, watts / power["greatest_w"]))
        fuel = self._keys["fuel"]
        q = np.maximum(1e-30, airspeed / self.max_airspeed_mps)
        density = (1 - 6.8756e-6 / 0.3048 * altitude) ** 4.2559
        flow = fuel["base"] + fuel["drag"] * density * q**3 + fuel["lift"] / (density * q)
        return np.asarray(np.clip(flow + fuel["climb_per_mps"] * climb, fuel["idle"], 1))

    def _fringe(self, hazards: Floats, fixes: Floats) -> Floats:
        x, y, east, north, radius, floor, ceiling = hazards.T
        altitude, second = fixes[:, 2:3], fixes[:, 3:]
        distance = np.hypot(fixes[:, :1] - x - east * second, fixes[:, 1:2] - y - north * second)
        sigma = self._keys["sigma_m"] + self._keys["sigma_mps"] * second
        sigmas = np.maximum(0, distance - radius) / sigma
        is_in = (altitude >= floor - 1e-7) & (altitude <= ceiling + 1e-7) & (sigmas <= 2)
        return np.asarray(
            np.exp(-0.5 * np.where(is_in, sigmas, np.inf) ** 2).max(axis=1, initial=0)
        )

    def _cost_per_s(self, values: Floats) -> Floats:
        cost = self._keys["cost"]
        rate: Floats = values @ cost["weights_per_s"]
        if "fuzzy_per_s" in cost:
            table = np.broadcast_to(cost["fuzzy_per_s"], (len(values), len(cost["fuzzy_per_s"])))
            for value, medium in zip(values.T[1:], cost["fuzzy_mediums"]):
                low = np.maximum(0, 1 - value / medium)
                high = np.maximum(0, (value - medium) / (1 - medium))
                grades = table.reshape(len(values), 3, -1)
                table = np.einsum("gn,ngr->nr", [low, 1 - low - high, high], grades)
            rate += table[:, 0]
        return rate
