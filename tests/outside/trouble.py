"""Planners that misbehave, each in the way that its setting names."""

import ctypes
import os
import subprocess
import sys
import time
import warnings

import numpy as np

import sortie


@sortie.planner("trouble", domain="multirotor")
def trouble(problem, budget, does, pids=""):
    route = np.array([problem.start_m, problem.goal_m])
    print("last words of", does)
    budget.report("began", 1)
    if does == "print":
        os.write(1, b'{"type": "no_route"}\n\xff' * 100_000 + b"last words of print")
    elif does == "warn":
        warnings.warn("on purpose", stacklevel=1)
    elif does == "raise":
        raise ValueError("on purpose")
    elif does == "exit":
        os._exit(7)
    elif does == "segfault":
        ctypes.string_at(0)
    elif does == "hoard":
        hoard = []
        while True:
            hoard.append(np.ones(1 << 18))
            time.sleep(0.002)
    elif does == "nan":
        route[1, 0] = np.nan
    elif does == "shape":
        route = route.ravel()
    elif does == "words":
        route = "north by north-west"
    elif does == "garble":
        os.write(4, b"hello?\n")
    elif does == "burn":
        burn = "import time\nwhile time.process_time() < 0.3: pass"
        subprocess.run([sys.executable, "-S", "-c", burn], check=True)
    elif does == "anytime":
        budget.improved(route)
        while True:
            budget.expand(7)
    if does in ("litter", "hang"):
        # One stays in the group, and the other leaves it and loses its parent.
        near = subprocess.Popen(["sleep", "600"]).pid
        away = ["sh", "-c", "sleep 600 >/dev/null 2>&1 & echo $!"]
        far = subprocess.check_output(away, start_new_session=True, text=True).strip()
        with open(pids, "a") as file:
            file.write(f"{os.getpid()} {near} {far}\n")
    if does == "hang":
        time.sleep(600)
    return route


@sortie.planner("nothing", domain="multirotor")
def nothing(problem, budget):
    return None
