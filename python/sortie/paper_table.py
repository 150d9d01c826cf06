"""Prints a Markdown table for some of a study's planners, the way the multirotor papers do.

Means are over the scenarios that all the named planners solved. A "ratio" is a planner's mean over
the first planner's, with a 95% percentile bootstrap interval over whole worlds alone. For times,
quote the "speedup" columns. They are the comparisons table's: the first planner's time over this
one's. They have its intervals if the first planner is the study's baseline.
"""

import argparse
import sys
from dataclasses import replace

import numpy as np
import polars as pl

from .paper import Results, interval, show

RESAMPLES = 4999
MIN_WORLDS = 8


def ratios(results: Results, column: str) -> list[str]:
    """Each planner's ratio of means to the first's, with an interval if worlds are enough."""
    each = results.common().group_by("planner", "world", "scenario").agg(pl.col(column).mean())
    by_world = each.pivot("planner", index="world", values=column, aggregate_function="sum")
    sums = by_world.sort("world")[results.planners].to_numpy().astype(float)
    draws = np.random.default_rng(1).integers(len(sums), size=(RESAMPLES, len(sums)))
    resampled = sums[draws].sum(axis=1)
    low, high = np.percentile(resampled / resampled[:, :1], [2.5, 97.5], axis=0)
    digits = ".3f" if column == "cost" else ".3g"
    return [
        f"{whole:{digits}}"
        + (f" [{low[i]:{digits}}, {high[i]:{digits}}]" if i and len(sums) >= MIN_WORLDS else "")
        for i, whole in enumerate(sums.sum(axis=0) / sums[:, 0].sum())
    ]


def speedups(study: Results, planners: list[str]) -> pl.DataFrame:
    """Each planner's speedup over the first, as the comparisons table defines it."""
    if planners[0] == study.baseline:
        rows = study.comparison("speedup").select(
            "planner", interval("geomean"), interval("ratio_of_means")
        )
    else:
        print(f"The speedups have intervals only against {study.baseline}.", file=sys.stderr)
        pairs = replace(study, planners=planners).ratios()
        geomeans = pairs.group_by("planner").agg(geomean=pl.col("speedup").log().mean().exp())
        time = pl.col("cpu_ms")
        of_means = study.means("cpu_ms").select(
            "planner", ratio_of_means=time.filter(planner=planners[0]).first() / time
        )
        rows = geomeans.join(of_means, on="planner")
    return rows.rename({"geomean": "speedup", "ratio_of_means": "speedup (ratio of means)"})


def table(results: Results, columns: list[str]) -> pl.DataFrame:
    """A row for each planner: what it solved, and each column's mean and ratio."""
    if results.common().is_empty():
        raise ValueError("no scenario was solved by all of these planners")
    return results.means(*columns).with_columns(
        pl.Series(f"{column} ratio", ratios(results, column)) for column in columns
    )


def histogram(results: Results, scenario: int) -> pl.DataFrame:
    """A row for each bin of f-values, with each planner's expansions."""
    runs = results.table("runs").filter(
        pl.col("planner").is_in(results.planners), scenario=scenario, repeat=0
    )
    bins = runs.drop_nulls("f_bins").explode("f_bins", "f_counts").cast({"f_counts": int})
    return bins.pivot("planner", index="f_bins", values="f_counts").fill_null(0).sort("f_bins")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("results", help="the folder that 'sortie run' wrote")
    parser.add_argument("planners", nargs="+", help="the first is the baseline")
    parser.add_argument("--variant", help="the first, unless it is given")
    parser.add_argument("--columns", default="cpu_ms,expansions,cost", help="of the runs table")
    parser.add_argument("--histogram", type=int, metavar="SCENARIO", help="print its f-values")
    args = parser.parse_args()
    try:
        study = Results.open(args.results, args.variant)
        if missing := set(args.planners) - set(study.planners):
            raise ValueError(f"the study has no planner {sorted(missing)}")
        results = replace(study, planners=args.planners)
        if args.histogram is None:
            rows = table(results, args.columns.split(","))
            if "cpu_ms" in rows.columns:
                print(study.cautions, file=sys.stderr, end="\n" * bool(study.cautions))
                faster = speedups(study, args.planners)
                rows = rows.join(faster, on="planner", how="left", maintain_order="left")
        else:
            rows = histogram(results, args.histogram)
    except (OSError, ValueError, pl.exceptions.ColumnNotFoundError) as error:
        parser.error(str(error).splitlines()[0])
    print("\n|", " | ".join(rows.columns), "|")
    print("|---" * rows.width + "|")
    for row in rows.iter_rows():
        print("|", " | ".join(map(show, row)), "|")


if __name__ == "__main__":
    main()
