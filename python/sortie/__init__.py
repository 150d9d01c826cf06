"""Compares UAV motion planners over many worlds. docs/guide/python.md is the way in."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from ._errors import InputError, JavaError, SortieError
from ._plugin import Budget, LimitReached, Polynomial, planner

if TYPE_CHECKING:
    from ._commands import Plan, plan, run
    from ._flight import FlightProblem
    from ._multirotor import MultirotorProblem
    from ._results import Results, open
    from ._steering import Comparison, Stressed, Tuned, compare, stress, tune

__all__ = [
    "Budget",
    "Comparison",
    "FlightProblem",
    "InputError",
    "JavaError",
    "LimitReached",
    "MultirotorProblem",
    "Plan",
    "Polynomial",
    "Results",
    "SortieError",
    "Stressed",
    "Tuned",
    "compare",
    "open",
    "plan",
    "planner",
    "run",
    "stress",
    "tune",
]

# A planner's process has NumPy and may have nothing else, so these load when they are first used.
_MODULES = {
    "FlightProblem": "._flight",
    "MultirotorProblem": "._multirotor",
    "Plan": "._commands",
    "Results": "._results",
    "open": "._results",
    "plan": "._commands",
    "run": "._commands",
    **dict.fromkeys(["Comparison", "Stressed", "Tuned", "compare", "stress", "tune"], "._steering"),
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        if name == "paper":
            return import_module(".paper", __name__)
        if name not in _MODULES:
            raise AttributeError(f"module 'sortie' has no attribute {name!r}")
        return getattr(import_module(_MODULES[name], __name__), name)

    def __dir__() -> "list[str]":
        return __all__
