"""A multirotor's problem, and the test of a straight line against its cells."""

from __future__ import annotations

import itertools
import math
from typing import TYPE_CHECKING, Any, Sequence

import numpy as np

if TYPE_CHECKING:
    from numpy.typing import NDArray

    Point = Sequence[float] | NDArray[Any]

_TOUCH_M = 1e-7
_BORDER_SLACK_M = 1e-9

# Up to here, looking at the whole box around a line is quicker than following the line.
_SMALL_BOX_CELLS = 20_000


class Cells:
    """The occupancy cells, which all of a world's problems share."""

    def __init__(self, message: dict[str, Any]) -> None:
        (array,) = message["arrays"]
        shape = array["shape"]
        bits = np.frombuffer(array["data"], np.uint8)
        cells = np.unpackbits(bits, count=math.prod(shape), bitorder="little").view(bool)
        cells.flags.writeable = False
        self.occupied = cells.reshape(shape)
        self.origin_m: list[float] = message["origin_m"]
        self.size_m: list[float] = message["size_m"]
        self.resolution_m: float = message["resolution_m"]
        self._flat = cells
        self._touch = _TOUCH_M / self.resolution_m
        self._axes = list(zip(range(3), self.origin_m, self.size_m, shape))
        self._last = np.array(shape)[:, None] - 1
        self._strides = np.array(self.occupied.strides)
        self._corners = np.array(list(itertools.product((0, 1), repeat=len(shape)))) * self._strides

    def segment_is_free(self, a: Point, b: Point) -> bool:
        """Whether the line from `a` to `b` is in the world, and touches no occupied cell."""
        box, ends, cells = [], [], 1
        for axis, origin_m, size_m, count in self._axes:
            one, other = float(a[axis]) - origin_m, float(b[axis]) - origin_m
            low, high = (one, other) if one <= other else (other, one)
            if not (low >= -_BORDER_SLACK_M and high <= size_m + _BORDER_SLACK_M):
                return False
            first = min(count - 1, int((low - _TOUCH_M) / self.resolution_m))
            after = int((high + _TOUCH_M) / self.resolution_m) + 1
            box.append(slice(first, after))
            ends.append((one / self.resolution_m, other / self.resolution_m))
            cells *= after - first
        if cells <= _SMALL_BOX_CELLS:
            blocked = np.count_nonzero(self.occupied[tuple(box)])
            if blocked in (0, cells):
                return not blocked
        return self._line_is_free(ends)

    def _line_is_free(self, ends: list[tuple[float, float]]) -> bool:
        """Every cell that a line touches holds an end of it, or a point where it meets a face."""
        shares = [np.array([0.0, 1.0])]
        for one, other in ends:
            if one != other:
                faces = np.arange(math.ceil(min(one, other)), math.floor(max(one, other)) + 1)
                shares.append((faces - one) / (other - one))
        line = np.array(ends)
        points = line[:, :1] + (line[:, 1:] - line[:, :1]) * np.concatenate(shares)
        low = np.minimum((points - self._touch).astype(int), self._last)
        high = np.minimum((points + self._touch).astype(int), self._last)
        return not self._flat[self._strides @ low + self._corners @ (high - low)].any()


class MultirotorProblem:
    """Fly from `start_m` to `goal_m`. Vectors have two numbers or three, as the world has."""

    def __init__(self, cells: Cells, message: dict[str, Any]) -> None:
        self.case: dict[str, Any] = message["case"]
        """What the `case` command prints."""
        self.start_m: NDArray[np.float64] = np.array(message["start_m"])
        self.start_state: NDArray[np.float64] = np.array(message["start_state"])
        """A row for the position, and for each derivative below the control."""
        self.goal_m: NDArray[np.float64] = np.array(message["goal_m"])
        self.goal_tolerance_m: float = message["goal_tolerance_m"]
        """Along each axis."""
        self.goal_at_rest: bool = message["goal_at_rest"]
        self.goal_tolerance_mps: float | None = message.get("goal_tolerance_mps")
        """The most speed along each axis at a goal that is not at rest; None for any."""
        self.control: str = message["control"]
        self.limits: list[float] = message["limits"]
        """Along each axis, from the velocity up to the control. None under path control."""
        self.rho: float = message["rho"]
        """The cost of a second."""
        self.planar: bool = message["planar"]
        self.origin_m: NDArray[np.float64] = np.array(cells.origin_m)
        self.size_m: NDArray[np.float64] = np.array(cells.size_m)
        self.resolution_m = cells.resolution_m
        self.occupied: NDArray[np.bool_] = cells.occupied
        """Indexed [x, y] or [x, y, z], with the clearance included. It cannot be written to."""
        self.segment_is_free = cells.segment_is_free
        """Whether a straight line is in the world, and touches no occupied cell."""
