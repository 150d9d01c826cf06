"""Builds sortie's jar when a wheel is built, and puts it in with the launcher."""

import re
import shutil
import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


# Its type parameters differ between versions of hatchling.
class JarHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":
            # The checkout's own launcher builds the jar whenever it is used.
            return
        root = Path(self.root)
        if shutil.which("mvn") is None:
            raise SystemExit(
                "sortie: building from source needs JDK 17 and Maven, as from"
                " 'apt install openjdk-17-jdk-headless maven'. A built wheel needs only Java"
            )
        if subprocess.run(["bash", root / "sortie", "--version"]).returncode:
            raise SystemExit("sortie: the jar could not be built")
        build_data["force_include"] |= {
            str(root / "spark-jobs/target/sortie.jar"): "sortie/_java/lib/sortie.jar",
            str(root / "sortie"): "sortie/_java/sortie",
        }
        # pyspark brings all the other jars.
        for jar in map(Path, (root / "spark-jobs/target/spark.classpath").read_text().split(":")):
            if re.search("/software/amazon/|/hadoop-aws/|/reactive-streams/", str(jar)):
                build_data["force_include"][str(jar)] = f"sortie/_java/lib/s3/{jar.name}"
