"""What a planner's author uses: the decorator, the budget, and a polynomial route."""

from __future__ import annotations

import operator
import os
import time
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Callable, Literal, TypeVar

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

Function = TypeVar("Function", bound=Callable[..., Any])


@dataclass(frozen=True)
class Registered:
    name: str
    domain: str
    function: Callable[..., Any]
    setup: Callable[..., object] | None


REGISTERED: list[Registered] = []


def planner(
    name: str,
    domain: Literal["flight", "multirotor"],
    *,
    setup: Callable[..., object] | None = None,
) -> Callable[[Function], Function]:
    """Makes a function of `problem` and `budget` a planner, which studies call by `name`.

    Its further, named arguments are its settings.
    `setup` is called once in each process, untimed, with those of the settings that it names.
    """

    def register(function: Function) -> Function:
        REGISTERED.append(Registered(name, domain, function, setup))
        return function

    return register


@dataclass(frozen=True)
class Polynomial:
    """A multirotor's route as pieces of degree 7 or less.

    `coefficients[piece][axis][power]` multiplies that power of the time since the piece began.
    """

    seconds: ArrayLike
    """How long each piece lasts."""
    coefficients: ArrayLike


class LimitReached(BaseException):
    """Ends a run at a limit. It is no `Exception`, so that handlers of those let it pass."""


def _cpu_s() -> float:
    """Of this process, and of its children that have ended."""
    times = os.times()
    return time.process_time() + times.children_user + times.children_system


class Budget:
    """One run's seed and limits, and what it tells sortie on the way."""

    def __init__(
        self,
        go: dict[str, Any],
        send: Callable[[dict[str, Any]], None],
        encode: Callable[[object], dict[str, Any]],
    ) -> None:
        self.seed: int = go["seed"]
        """For all of the planner's random choices, from 1 to 2**31 - 1."""
        self.seconds: float = go["seconds"]
        """The limit on wall time."""
        self.max_expansions: int = go["expansions"]
        self.expansions = 0
        self._send = send
        self._encode = encode
        self._end_s = time.perf_counter() + self.seconds
        self._start_cpu_s = _cpu_s()

    @property
    def seconds_left(self) -> float:
        return max(0.0, self._end_s - time.perf_counter())

    def expand(self, n: int = 1) -> None:
        """Call before each unit of work. It counts them, and ends the run at either limit."""
        total = self.expansions + operator.index(n)
        if total > self.max_expansions:
            raise LimitReached("expansions")
        if time.perf_counter() > self._end_s:
            raise LimitReached("seconds")
        self.expansions = total

    def report(self, name: str, number: float) -> None:
        """Sets one of the run's measures. It is kept even if the run then fails."""
        self._send({"type": "report", "name": str(name), "value": float(number)})

    def improved(self, route: object, setting: float = 0) -> None:
        """An anytime planner calls this with each route that is better than all before it."""
        cpu_s = _cpu_s() - self._start_cpu_s
        counts = {"expansions": self.expansions, "cpu_s": cpu_s, "setting": float(setting)}
        self._send({"type": "improved", **counts, **self._encode(route)})
