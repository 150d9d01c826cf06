"""Oversized input is refused at once, under a small heap."""

import os

import pytest

from harness import sortie

ALIASES = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{i}: &a{i} [{', '.join([f'*a{i - 1}'] * 9)}]\n" for i in range(1, 12)
)
TEN = list(range(1, 11))

STUDIES = {
    "world": "world: {cell: {side_m: 185, height_m: 30, seconds: 6}, size: {x_km: 900, y_km: 900}}",
    "sweep": f"sweep: {{seed: {TEN}, worlds: {TEN}, pairs_per_world: {TEN}, cost.time: {TEN}}}",
    "scenarios": "worlds: 10000000\npairs_per_world: 1000",
    "file": "# padding\n" * 5_000_000,
    "nesting": "world: " + "[" * 100_000,
    "aliases": ALIASES,
    "cycle": "world: &loop [*loop]",
}


@pytest.mark.parametrize("name", STUDIES)
def test_a_limit_is_one_line_and_status_2(name, tmp_path):
    (tmp_path / "big.yaml").write_text("planners: [msa1]\n" + STUDIES[name])
    small_heap = os.environ | {"SORTIE_JAVA_OPTS": "-Xmx48m"}
    done = sortie("run", "big.yaml", "--out", "out", status=2, cwd=tmp_path, env=small_heap)
    (line,) = done.stderr.splitlines()
    assert line.startswith("sortie: big.yaml")
    assert "limit" in line or name == "cycle"
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize(
    ("version", "said"), [("1.8.0_402-b06", "Java 8,"), ("25+36", "on Java 25,")]
)
def test_the_launcher_says_which_java_it_needs(version, said, tmp_path):
    (tmp_path / "bin").mkdir()
    (tmp_path / "bin/java").write_text(
        f"#!/bin/sh\necho 'openjdk full version \"{version}\"' >&2\n"
    )
    (tmp_path / "bin/java").chmod(0o755)
    other = os.environ | {"JAVA_HOME": str(tmp_path)}
    done = sortie("run", "quick", "--out", tmp_path / "out", status=1, env=other)
    assert said in done.stderr and "install OpenJDK 17 or 21" in done.stderr
