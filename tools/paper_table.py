"""Prints a Markdown table for some of a study's planners, the way the multirotor papers do.

Means are over the scenarios that all the named planners solved. A ratio is a planner's mean over
the first planner's, with a 95% percentile bootstrap interval over whole worlds.
Needs pandas and pyarrow.
"""

import argparse
from pathlib import Path

import numpy as np
import pandas as pd

RESAMPLES = 4999
MIN_WORLDS = 8


def show(value: float) -> str:
    return f"{value:,.0f}" if value >= 1000 else f"{value:.4g}"


def ratios(common: pd.DataFrame, column: str, planners: list[str]) -> dict[str, str]:
    """Each planner's ratio of means to the first's, with an interval if worlds are enough."""
    sums = common.pivot_table(column, "world", "planner", aggfunc="sum")[planners].to_numpy(float)
    draws = np.random.default_rng(1).integers(len(sums), size=(RESAMPLES, len(sums)))
    resampled = sums[draws].sum(axis=1)
    low, high = np.percentile(resampled / resampled[:, :1], [2.5, 97.5], axis=0)
    whole = sums.sum(axis=0) / sums[:, 0].sum()
    digits = ".3f" if column == "cost" else ".3g"
    return {
        planner: f"{whole[i]:{digits}}"
        + (f" [{low[i]:{digits}}, {high[i]:{digits}}]" if i and len(sums) >= MIN_WORLDS else "")
        for i, planner in enumerate(planners)
    }


def table(runs: pd.DataFrame, planners: list[str], columns: list[str]) -> pd.DataFrame:
    """A row for each planner: what it solved, and each column's mean and ratio."""
    runs = runs[runs.planner.isin(planners)].assign(solved=lambda rows: rows.status == "solved")
    common = runs[runs.groupby("scenario").solved.transform("sum") == len(planners)]
    if common.empty:
        raise SystemExit("no scenario was solved by all of these planners")
    rows = pd.DataFrame(index=planners)
    rows["solved"] = runs.groupby("planner").solved.agg(lambda flags: f"{flags.sum()}/{len(flags)}")
    rows["common"] = str(common.scenario.nunique())
    for column in columns:
        rows[column] = common.groupby("planner")[column].mean().map(show)
        rows[f"{column} ratio"] = pd.Series(ratios(common, column, planners))
    return rows


def histogram(runs: pd.DataFrame, planners: list[str], scenario: int) -> pd.DataFrame:
    """A row for each bin of f-values, with each planner's expansions."""
    chosen = runs[(runs.scenario == scenario) & runs.planner.isin(planners)]
    bins = chosen.explode(["f_bins", "f_counts"]).astype({"f_bins": float, "f_counts": float})
    counts = bins.pivot_table("f_counts", "f_bins", "planner", fill_value=0)
    return counts[planners].map(show)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("results", type=Path, help="the folder that 'sortie run' wrote")
    parser.add_argument("planners", nargs="+", help="the first is the baseline")
    parser.add_argument("--variant", help="needed if the study has several")
    parser.add_argument("--columns", default="cpu_ms,expansions,cost", help="of the runs table")
    parser.add_argument("--histogram", type=int, metavar="SCENARIO", help="print its f-values")
    args = parser.parse_args()

    runs = pd.read_parquet(args.results / "runs")
    variants = sorted(runs.variant.unique())
    variant = args.variant or (variants[0] if len(variants) == 1 else None)
    if variant not in variants:
        parser.error(f"--variant must be one of {variants}")
    runs = runs[runs.variant == variant]
    if missing := set(args.planners) - set(runs.planner):
        parser.error(f"the study has no planner {sorted(missing)}")
    if args.histogram is None:
        rows = table(runs, args.planners, args.columns.split(","))
    else:
        rows = histogram(runs, args.planners, args.histogram)
    print("| |", " | ".join(rows.columns), "|")
    print("|---" * (len(rows.columns) + 1) + "|")
    for name, row in rows.iterrows():
        print(f"| {name} |", " | ".join(row), "|")


if __name__ == "__main__":
    main()
