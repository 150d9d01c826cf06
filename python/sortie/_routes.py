"""Puts what a planner returns into a message. sortie judges its shape and its numbers."""

from __future__ import annotations

import math
import reprlib
from typing import Any

import numpy as np

from ._plugin import Polynomial


def encode(route: Any) -> dict[str, Any]:
    try:
        if isinstance(route, Polynomial):
            return _pieces(route.seconds, route.coefficients)
        if callable(route) and hasattr(route, "c"):
            return _spline(route)
        return {"points": np.asarray(route, dtype=float).tolist()}
    except (TypeError, ValueError, AttributeError) as error:
        shown = " ".join(reprlib.repr(route).split())
        return {"fault": f"has the wrong shape: {shown} is no rows of numbers ({error})"[:300]}


def _pieces(seconds: Any, coefficients: Any) -> dict[str, Any]:
    if len(seconds) != len(coefficients):
        counts = f"{len(seconds)} durations for {len(coefficients)} pieces"
        return {"fault": f"has the wrong shape: {counts}"}
    return {
        "pieces": [
            {"seconds": float(lasts), "coefficients": np.asarray(piece, dtype=float).tolist()}
            for lasts, piece in zip(seconds, coefficients)
        ]
    }


def _spline(spline: Any) -> dict[str, Any]:
    """SciPy's BSpline, PPoly or BPoly, of time. Each is continuous from the right at a knot."""
    if hasattr(spline, "k"):
        degree = spline.k
        knots = np.unique(spline.t[degree : len(spline.t) - degree])
    else:
        degree, knots = len(spline.c) - 1, np.unique(spline.x)
    terms = [spline(knots[:-1], nu=k) / math.factorial(k) for k in range(degree + 1)]
    coefficients = np.stack(terms, axis=-1)
    return _pieces(np.diff(knots), np.moveaxis(coefficients, spline.axis, 0))
