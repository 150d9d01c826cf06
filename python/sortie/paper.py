"""Analyses one variant of a study, and saves figures and LaTeX tables. It needs matplotlib."""

import itertools
import json
import os
import re
import shlex
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import matplotlib.pyplot as plt
import polars as pl
from matplotlib import ticker
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.figure import Figure

from . import _latex, _launcher, _results

COLUMN_INCHES = 3.5
PAGE_INCHES = 7.16
SOLVED = pl.col("status") == "solved"

# The report's colours, which colour-blind readers can tell apart.
COLOURS = ["#222222", "#0072b2", "#e69f00", "#009e73", "#56b4e9", "#a63603"]
_DASHES = ["-", "-", "--", ":", "-.", (0, (2, 1))]
_MARKERS = "os^DP*"


@dataclass(frozen=True)
class Results:
    """One variant of a finished study."""

    folder: Path
    variant: str
    planners: list[str]
    """The baseline first."""
    url: str | None = None
    """Where the study is, if `folder` is only a copy."""

    @staticmethod
    def open(default: str, variant: str | None = None) -> "Results":
        """Opens the folder that SORTIE_RESULTS names, or else `default`, at its first variant."""
        name = os.environ.get("SORTIE_RESULTS") or os.fspath(default)
        url = name if _results.is_url(name) else None
        folder = _results.open(url).folder if url else Path(name)
        if not (folder / "study.json").is_file():
            raise FileNotFoundError(f"{folder} is no results folder; name one in the first cell")
        summary = _results.Results(folder).table("summary")
        variants = summary["variant"].unique(maintain_order=True).to_list()
        if not variants:
            raise ValueError(
                f"the study in {url or folder} is not finished; run it again to finish it"
            )
        if variant is not None and variant not in variants:
            raise ValueError(f"no variant is named {variant!r}; there are {variants}")
        variant = variant or variants[0]
        print(f"Reading {url or folder}, variant {variant} of {len(variants)}")
        return Results(folder, variant, summary.filter(variant=variant)["planner"].to_list(), url)

    @property
    def baseline(self) -> str:
        return self.planners[0]

    @property
    def against(self) -> str:
        """A note for a table of comparisons."""
        return f"Against {self.baseline}, with 95% intervals. {self.cautions}".strip()

    @property
    def cautions(self) -> str:
        """What a reader of the study's times must know. Empty if there is nothing."""
        summary = self.table("summary", every_variant=True)
        timed = self.table("comparisons", every_variant=True).filter(metric="speedup")
        is_first_release = "runs_timed_old_way" not in summary.columns

        def has(column: str) -> bool:
            return not is_first_release and bool(summary[column].sum())

        cautions = {
            "Some runs were timed the old way.": is_first_release or has("runs_timed_old_way"),
            "Intervals of speedups leave out how processes differ.": is_first_release
            or not timed["covers_processes"].all(),
            "A limit cut off some solved runs.": has("cut_off"),
            "Some runs had no warm-up.": has("solved_cold"),
        }
        return " ".join(caution for caution, holds in cautions.items() if holds)

    def table(self, name: str, every_variant: bool = False) -> pl.DataFrame:
        """This variant's rows of a table."""
        rows = _results.Results(self.folder, self.url).table(name)
        return rows if every_variant else rows.filter(variant=self.variant)

    def has(self, *columns: str) -> bool:
        """Whether any run has a value in each of some columns."""
        runs = self.table("runs")
        return all(name in runs.columns and runs[name].count() > 0 for name in columns)

    def published(self, metric: str, statistic: str = "mean") -> pl.DataFrame:
        """The figures that the study quotes from its paper: `planner` and `published`."""
        study: dict[str, Any] = json.loads((self.folder / "study.json").read_bytes())["study"]
        published = study.get("published", {})
        groups = [published, *published.get("claims", [])]
        values = {
            figure["planner"]: float(figure["value"])
            for group in groups
            for figure in group.get("figures", [])
            if figure["metric"] == metric and figure["statistic"] == statistic
            if "value" in figure and self._is_about_this_variant(figure)
        }
        rows = list(values.items())
        schema = {"planner": pl.String, "published": pl.Float64}
        return pl.DataFrame(rows, schema=schema, orient="row")

    def _is_about_this_variant(self, figure: dict[str, Any]) -> bool:
        """A ratio to anything but the baseline has no place beside the tables."""
        where = figure.get("where", [])
        is_compared = figure["metric"] in ("speedup", "expansion_ratio", "cost_ratio")
        return (
            (figure.get("variant") or self.variant) == self.variant
            and all(
                str(part) in self.variant
                for part in (where if isinstance(where, list) else [where])
            )
            and "against_where" not in figure
            and figure.get("against") in (None, self.baseline if is_compared else None)
        )

    def comparison(self, metric: str, statistic: str = "mean") -> pl.DataFrame:
        """One metric's rows of the comparisons table, with a statistic's published value."""
        rows = self.table("comparisons").filter(metric=metric)
        published = self.published(metric, statistic)
        return rows.join(published, on="planner", how="left", maintain_order="left")

    def ratios(self) -> pl.DataFrame:
        """Each planner's `speedup` and `cost_ratio` in every scenario that both sides solved.

        Of a scenario with repeats, every figure is the geometric mean.
        """
        solved = self.table("runs").filter(SOLVED)
        pairs = solved.filter(pl.col("planner") != self.baseline).join(
            solved.filter(planner=self.baseline), on=["scenario", "repeat"], suffix="_baseline"
        )
        ratios = pairs.select(
            "planner",
            "scenario",
            "cpu_ms",
            "cpu_ms_baseline",
            speedup=pl.col("cpu_ms_baseline") / pl.col("cpu_ms"),
            cost_ratio=pl.col("cost") / pl.col("cost_baseline"),
        )
        is_defined = pl.all_horizontal(pl.col("speedup", "cost_ratio").log().is_finite())
        ratios = ratios.filter(is_defined)
        if solved["repeat"].n_unique() > 1:
            ratios = ratios.group_by("planner", "scenario").agg(pl.all().log().mean().exp())
        return ratios.sort("planner", "scenario")

    def common(self) -> pl.DataFrame:
        """The runs of the scenarios that every planner solved."""
        runs = self.table("runs").filter(pl.col("planner").is_in(self.planners))
        return runs.filter(SOLVED.sum().over("scenario", "repeat") == len(self.planners))

    def means(self, *columns: str) -> pl.DataFrame:
        """Each planner's means over the scenarios that every planner solved."""
        each = self.common().group_by("planner", "scenario").agg(pl.col(columns).mean())
        means = each.group_by("planner").agg(pl.len().alias("common"), pl.col(columns).mean())
        summary = self.table("summary").select("planner", "runs", "solved")
        counts = pl.DataFrame({"planner": self.planners}).join(
            summary, on="planner", maintain_order="left"
        )
        return counts.join(means, on="planner", how="left", maintain_order="left")

    def turns(self) -> pl.DataFrame:
        """The mean and deviation of all the turns of each planner's flights, in degrees."""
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

    def replay(self, scenario: int, planner: str, repeat: int = 0) -> str:
        """The command that plans a run again and draws it. A plug-in needs its --plugin too."""
        case = [
            _launcher.NAME,
            "case",
            self.url or str(self.folder.resolve()),
            f"--scenario={scenario}",
        ]
        case += [f"--variant={self.variant}"] * (self.variant != "base")
        case += [f"--repeat={repeat}"] * (repeat > 0)
        plan = [_launcher.NAME, "plan", "case.yaml", f"--planner={planner}", "--export=route.html"]
        return f"{shlex.join(case)} > case.yaml && {shlex.join(plan)}"

    def look(self, planner: str) -> dict[str, Any]:
        """A planner's label, colour, dashes and marker, the same in every figure."""
        index = self.planners.index(planner)
        return {
            "label": re.sub("^_", " _", _short(planner)),  # A legend hides what begins with "_".
            "color": COLOURS[index % len(COLOURS)],
            "linestyle": _DASHES[(index + index // len(COLOURS)) % len(_DASHES)],
            "marker": _MARKERS[index % len(_MARKERS)],
            "markevery": 0.25,
        }

    def save_figure(self, figure: Figure, name: str) -> None:
        """Shows a figure, and saves it as paper/NAME.pdf in the results folder."""
        figure.savefig(self._paper(f"{name}.pdf"))
        plt.show()

    def save_table(self, rows: pl.DataFrame, name: str, note: str = "") -> pl.DataFrame:
        """Saves rows as a booktabs tabular in paper/NAME.tex, and returns them as printed.

        What a page cannot hold goes on in NAME-2.tex, and so on. Any note stands below the rows.
        """
        cells = [[show(value) for value in row] for row in rows.iter_rows()]
        columns = [
            _latex.Column(column.name, [row[i] for row in cells], column.dtype == pl.String)
            for i, column in enumerate(rows)
        ]
        parts = _latex.tables(columns, note)
        for number, text in enumerate(parts, start=1):
            file = self._paper(f"{name}.tex" if number == 1 else f"{name}-{number}.tex")
            more = f"% Goes on in {name}-{number + 1}.tex\n" * (number < len(parts))
            file.write_text(text + more, encoding="utf-8")
        for stale in itertools.count(len(parts) + 1):
            if not self._paper(f"{name}-{stale}.tex").exists():
                break
            self._paper(f"{name}-{stale}.tex").unlink()
        if len(parts) > 1:
            print(f"{name} takes {len(parts)} pages, from {name}.tex to {name}-{len(parts)}.tex")
        return pl.DataFrame(cells, schema=dict.fromkeys(rows.columns, pl.String), orient="row")

    def _paper(self, name: str) -> Path:
        folder = Path("paper", Path(self.url).name) if self.url else self.folder / "paper"
        folder.mkdir(parents=True, exist_ok=True)
        return folder / name


def interval(column: str, prefix: str | None = None) -> pl.Expr:
    """A statistic as text, with its 95% interval where the table has one."""
    prefix = f"{column}_" if prefix is None else prefix

    def ends_text(row: dict[str, float | None]) -> str:
        value, low, high = row.values()
        return show(value) + ("" if low is None else f" [{show(low)}, {show(high)}]")

    ends = pl.struct(column, f"{prefix}ci_low", f"{prefix}ci_high")
    return ends.map_elements(ends_text, return_dtype=pl.String).alias(column)


def subplots(columns: int = 1, height_inches: float = 2.4, **options: Any) -> tuple[Figure, Any]:
    """A figure as wide as a column of a two-column paper, or with several panels, as its page."""
    size = (COLUMN_INCHES if columns == 1 else PAGE_INCHES, height_inches)
    return plt.subplots(1, columns, figsize=size, layout="constrained", **options)


def log_scale(axis: Axis) -> None:
    """Makes an axis logarithmic, with plain numbers. Call it once its data are drawn."""
    axis.axes.set(**{"xscale" if axis is axis.axes.xaxis else "yscale": "log"})
    least, most = sorted(axis.get_view_interval())
    steps = (1, 2, 5) if most < 100 * least else (1,)
    narrow = most < 5 * least
    axis.set_major_locator(ticker.MaxNLocator(4) if narrow else ticker.LogLocator(subs=steps))
    axis.set_major_formatter(ticker.StrMethodFormatter("{x:,.7g}"))
    axis.set_minor_locator(ticker.NullLocator())


def forest(axes: Axes, rows: pl.DataFrame, names: Sequence[str], statistic: str) -> None:
    """Draws a ratio and its interval for each row of the comparisons table."""
    value, low, high = (rows[statistic + end].to_numpy() for end in ("", "_ci_low", "_ci_high"))
    axes.axvline(1, color="grey", linewidth=0.8)
    axes.hlines(range(len(rows)), low, high, color=COLOURS[1])
    axes.plot(value, range(len(rows)), "o", color=COLOURS[1], label="measured")
    axes.set_yticks(range(len(rows)), [_short(name) for name in names])
    axes.set_ylim(len(rows) - 0.5, -0.5)


def _short(name: str) -> str:
    """A longer label would leave a column's figure no room for its axes."""
    return name if len(name) <= 32 else f"{name[:15]}…{name[-16:]}"


def show(value: object) -> str:
    """A value as a table prints it."""
    if isinstance(value, float):
        return f"{value:,.0f}" if abs(value) >= 999.95 else f"{value:#.4g}"
    return "-" if value is None else f"{value:,}" if isinstance(value, int) else str(value)


def set_style() -> None:
    """Sets matplotlib up for print, and Polars to show whole tables."""
    plt.rc("font", size=8)
    plt.rc("figure", dpi=150)
    plt.rc("axes", grid=True, axisbelow=True, titlesize=8)
    plt.rc("axes.spines", top=False, right=False)
    plt.rc("axes.formatter", useoffset=False)
    plt.rc("grid", color="#e6eaef")
    plt.rc("legend", frameon=False, fontsize=7)
    plt.rc("lines", linewidth=1.3, markersize=3.5)
    plt.rc("pdf", fonttype=42)  # Publishers refuse Type 3 fonts.
    plt.rc("text", parse_math=False)  # A name with dollar signs stays text.
    pl.Config(tbl_rows=70, tbl_cols=30, fmt_str_lengths=200, tbl_hide_column_data_types=True)
