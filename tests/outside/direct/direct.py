import os
import signal
import time
from pathlib import Path

import helper

import sortie


def end_executor():
    """Kills the executor that runs this planner, and nothing else."""
    pid = os.getpid()
    while pid > 1:
        if b"CoarseGrainedExecutorBackend" in Path(f"/proc/{pid}/cmdline").read_bytes():
            os.kill(pid, signal.SIGKILL)
            time.sleep(60)
        pid = int(Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[1])


@sortie.planner("direct", domain="flight")
def direct(problem, budget, fatal_seed=-1, sleep_s=0.0):
    """Flies straight, if it can."""
    if budget.seed == fatal_seed:
        end_executor()
    time.sleep(sleep_s)
    start, goal = problem.start.tolist(), problem.goal.tolist()
    seconds = abs(complex(goal[0] - start[0], goal[1] - start[1])) / helper.SPEED_MPS
    route = [start, [*goal[:3], max(goal[3], start[3] + seconds)]]
    return route if problem.leg_cost(*route) < float("inf") else None
