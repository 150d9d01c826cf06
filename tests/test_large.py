"""A folder with too many runs to be summed at once. Another library makes up its rows."""

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from scipy import stats

from harness import settings, sortie, table
from scaling import TRIVIAL

WORLDS = 30_000


def inflate(folder, worlds, seed=1, pieces=3):
    """Copies the rows of a folder's first world to more worlds, with new times."""
    chance = np.random.default_rng(seed)
    for name in ("scenarios", "routes", "solutions", "runs"):
        first = pq.read_table(folder / name)
        for piece, some in enumerate(np.array_split(np.arange(1, worlds), pieces)):
            rows = first.take(np.tile(np.arange(len(first)), len(some)))
            world = np.repeat(some, len(first))
            new = {"scenario": rows["scenario"].to_numpy() + 10 * world, "world": world}
            new["cpu_ms"] = chance.lognormal(size=len(rows))
            for column in set(new).intersection(rows.column_names):
                field = rows.schema.field(column)
                rows = rows.set_column(
                    rows.column_names.index(column), field, pa.array(new[column], field.type)
                )
            pq.write_table(
                rows, folder / name / f"part-{100 + piece:06}.parquet", compression="gzip"
            )


@pytest.mark.slow
def test_sparks_merged_sums_agree_with_numpy_and_scipy(tmp_path):
    command = ["run", "quick", "--out", tmp_path, *settings(*TRIVIAL)]
    sortie(*command, *settings("worlds=1"))
    inflate(tmp_path, WORLDS)
    done = sortie(*command, *settings(f"worlds={WORLDS}"))
    assert "the driver sums" not in done.stderr and "The report is" in done.stderr

    runs = table(tmp_path, "runs").query("status == 'solved'")
    times = runs.pivot(index=["world", "scenario"], columns="planner", values="cpu_ms")
    ratios = times.msa1 / times.again
    row = table(tmp_path, "comparisons").set_index("metric").loc["speedup"]
    by_world = np.log(ratios).groupby("world").mean()
    assert [row.pairs, row.clusters] == [len(ratios), WORLDS]
    assert [row["mean"], row.sd, row["max"], row.geomean, row.p_value_raw] == pytest.approx(
        [
            ratios.mean(),
            ratios.std(),
            ratios.max(),
            stats.gmean(ratios),
            stats.ttest_1samp(by_world, 0).pvalue,
        ],
        rel=1e-9,
    )
    student = np.exp(stats.ttest_1samp(by_world, 0).confidence_interval())
    assert [row.geomean_ci_low, row.geomean_ci_high] == pytest.approx(student, rel=1e-9)
    assert [row.p01, row.p50, row.p99] == pytest.approx(
        np.percentile(ratios, [1, 50, 99]), rel=1e-3
    )
