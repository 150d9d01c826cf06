"""Reads a sortie results folder with Polars."""

import json
import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import polars as pl


@dataclass(frozen=True)
class Results:
    """One variant of a results folder."""

    folder: Path
    variant: str

    @staticmethod
    def open(default: str, variant: str | None = None) -> "Results":
        """Opens the folder that SORTIE_RESULTS names, or else `default`, at its first variant."""
        folder = Path(os.environ.get("SORTIE_RESULTS", default))
        if not (folder / "study.json").is_file():
            raise FileNotFoundError(f"{folder} is no results folder; set SORTIE_RESULTS to one")
        variants = _read(folder, "summary")["variant"].unique(maintain_order=True).to_list()
        if not variants:
            raise ValueError(f"the study in {folder} is not finished; run it again to finish it")
        if variant is not None and variant not in variants:
            raise ValueError(f"no variant is named {variant!r}; there are {variants}")
        return Results(folder, variant or variants[0])

    def table(self, name: str) -> pl.DataFrame:
        """This variant's rows of a table."""
        return _read(self.folder, name).filter(pl.col("variant") == self.variant)

    def published(self, metric: str) -> pl.DataFrame:
        """The means that the study quotes from its paper: `planner` and `published`."""
        study: dict[str, Any] = json.loads((self.folder / "study.json").read_bytes())["study"]
        rows = [
            (figure["planner"], float(figure["value"]))
            for figure in study.get("published", {}).get("figures", [])
            if figure["metric"] == metric and figure["statistic"] == "mean"
        ]
        schema = {"planner": pl.String, "published": pl.Float64}
        return pl.DataFrame(rows, schema=schema, orient="row")

    def comparison(self, metric: str) -> pl.DataFrame:
        """One metric's rows of the comparisons table, with the published mean."""
        rows = self.table("comparisons").filter(pl.col("metric") == metric)
        return rows.join(self.published(metric), on="planner", how="left", maintain_order="left")

    def ratios(self) -> pl.DataFrame:
        """Each planner's `speedup` and `cost_ratio` in every scenario that both sides solved."""
        solved = self.table("runs").filter(pl.col("status") == "solved")
        is_baseline = pl.col("planner") == self.table("summary")["planner"][0]
        pairs = solved.filter(~is_baseline).join(
            solved.filter(is_baseline), on="scenario", suffix="_baseline"
        )
        return pairs.select(
            "planner",
            "scenario",
            speedup=pl.col("cpu_ms_baseline") / pl.col("cpu_ms"),
            cost_ratio=pl.col("cost") / pl.col("cost_baseline"),
        ).sort("planner", "scenario")

    def turns(self) -> pl.DataFrame:
        """The mean and deviation of all the turns of each planner's routes, in degrees."""
        count, mean = pl.col("turns"), pl.col("turn_mean_deg")
        pooled = (count * mean).sum() / count.sum()
        within = ((count - 1) * pl.col("turn_sd_deg").fill_null(0) ** 2).sum()
        between = (count * (mean - pooled) ** 2).sum()
        return (
            self.table("runs")
            .filter(count > 0)
            .group_by("planner")
            .agg(mean_deg=pooled, sd_deg=((within + between) / (count.sum() - 1)).sqrt())
            .sort("planner")
        )


def _read(folder: Path, table: str) -> pl.DataFrame:
    return pl.read_parquet(sorted((folder / table).rglob("*.parquet")), glob=False)
