"""A Python planner's side of docs/reference/protocol.md. The jar starts it."""

from __future__ import annotations

import gc
import inspect
import json
import os
import random
import sys
import threading
import traceback
from pathlib import Path
from typing import Any, Callable

from . import _loading
from ._plugin import REGISTERED, Budget, LimitReached

INSIDE = "SORTIE_INSIDE_PLANNER"


class _Channel:
    def __init__(self) -> None:
        self._pid = os.getpid()
        self._lock = threading.Lock()
        self._in = os.fdopen(3, "rb")
        self._out = os.fdopen(4, "wb")
        for descriptor in (3, 4):
            os.set_inheritable(descriptor, False)

    def send(self, message: dict[str, Any]) -> None:
        line = json.dumps(message).encode() + b"\n"
        if os.getpid() != self._pid:
            if message["type"] in ("report", "improved"):
                raise RuntimeError("only the planner's own process can use its budget")
            # A planner forked, and the copy has come back too.
            os._exit(0)
        with self._lock:
            self._out.write(line)
            self._out.flush()

    def receive(self) -> dict[str, Any]:
        line = self._in.readline()
        if not line:
            os._exit(0)
        message: dict[str, Any] = json.loads(line)
        for array in message.get("arrays", []):
            array["data"] = self._in.read(array["bytes"])
        return message


def main(path: str) -> None:
    os.environ[INSIDE] = "1"
    channel, file = _Channel(), Path(path)
    try:
        _serve(channel, file)
    except BaseException as error:
        channel.send({"type": "error", "reason": _loading.describe(error, file)})
        # sortie ends this process, and finds its children by it.
        channel.receive()


def _serve(channel: _Channel, file: Path) -> None:
    # These come after the channel, so that a missing NumPy is told of like any other module.
    import numpy as np

    from ._flight import FlightProblem
    from ._layers import Layers
    from ._multirotor import Cells, MultirotorProblem
    from ._routes import encode

    seed_numpy = np.random.seed
    _loading.load(file)
    channel.send(_loading.hello(file))
    chosen = channel.receive()
    plan = _set_up(chosen)
    kinds: dict[str, tuple[Any, Any]] = {
        "flight": (Layers, FlightProblem),
        "multirotor": (Cells, MultirotorProblem),
    }
    make_world, make_problem = kinds[chosen["domain"]]
    # What is loaded by now stays, so the collection before each run need not look at it.
    gc.freeze()
    channel.send({"type": "ready"})
    world = problem = route = None
    while True:
        message = channel.receive()
        if message["type"] == "world":
            world = problem = route = None
            world = make_world(message)
        elif message["type"] == "problem":
            problem, route = make_problem(world, message), None
            gc.collect()
            channel.send({"type": "ready"})
        elif message["type"] == "go":
            random.seed(message["seed"])
            seed_numpy(message["seed"])
            budget = Budget(message, channel.send, encode)
            try:
                route = plan(problem, budget)
                answer = (
                    {"type": "no_route"} if _is_none(route) else {"type": "route", **encode(route)}
                )
            except BaseException as error:
                answer = _failure(error, file)
            channel.send({**answer, "expansions": budget.expansions})


def _is_none(route: object) -> bool:
    return route is None or (isinstance(route, (list, tuple)) and not route)


def _set_up(chosen: dict[str, Any]) -> Callable[[Any, Budget], object]:
    for entry in REGISTERED:
        if (entry.name, entry.domain.lower()) == (chosen["planner"], chosen["domain"]):
            break
    else:
        raise LookupError(f"the file has no planner {chosen['planner']!r} in this process")
    settings = {}
    for setting in _loading.parameters(entry.function)[2:]:
        settings[setting.name] = _value(chosen["settings"], setting.name.lower(), setting.default)
    _loading.import_ahead(entry.function)
    if entry.setup is not None:
        # A cache tells f(x) from f(x=x), and the first is how a planner will call it.
        wanted = [one for one in _loading.parameters(entry.setup) if one.name in settings]
        call = inspect.signature(entry.setup).bind(
            **{one.name: settings[one.name] for one in wanted}
        )
        entry.setup(*call.args, **call.kwargs)
    return lambda problem, budget: entry.function(problem, budget, **settings)


def _value(given: dict[str, Any], key: str, default: object) -> object:
    value = given.get(key, default)
    if type(default) is int and isinstance(value, float) and value.is_integer():
        # 200.0 is how YAML reads 2e2.
        return int(value)
    if isinstance(default, float) and isinstance(value, str):
        # Only an infinite default lets text through, and a study file has no other infinity.
        return float(value.lower().replace(".inf", "inf"))
    return value


def _failure(error: BaseException, file: Path) -> dict[str, Any]:
    if isinstance(error, LimitReached):
        return {"type": "limit", "limit": str(error)}
    if isinstance(error, MemoryError):
        return {"type": "limit", "limit": "memory"}
    inner = error.__traceback__
    while inner is not None and inner.tb_frame.f_code.co_filename == __file__:
        inner = inner.tb_next
    traceback.print_exception(type(error), error, inner, file=sys.stderr)
    return {"type": "error", "reason": _loading.describe(error, file)}
