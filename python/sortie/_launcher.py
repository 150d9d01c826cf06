"""Finds Java and Spark, and gives the command that runs sortie."""

import os
import re
import shutil
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

from ._errors import JavaError, SortieError
from ._worker import INSIDE

_PACKAGE = Path(__file__).resolve().parent
_PACKED = _PACKAGE / "_java/sortie"

NAME = "sortie" if _PACKED.exists() else "./sortie"
"""What a user types: a wheel installs a command, and a checkout or an archive holds one."""

# Spark's Hadoop calls what Java 23 took away.
_JAVA_VERSIONS = range(17, 23)
_INSTALL = (
    "Install OpenJDK 17 or 21, as with 'apt install openjdk-17-jre-headless',"
    " 'brew install openjdk@17' or 'conda install -c conda-forge openjdk=17'."
    " If you have one, set JAVA_HOME to its folder"
)


def command() -> tuple[list[str], dict[str, str]]:
    """The launcher's command line, and its environment."""
    if INSIDE in os.environ:
        raise SortieError(
            "a planner's file cannot start sortie as it loads; "
            "put that call under if __name__ == '__main__'"
        )
    _require_java()
    bash = shutil.which("bash") or shutil.which("bash", path=os.defpath)
    if bash is None or os.name != "posix":
        raise SortieError("needs Linux or macOS, with bash; on Windows, use WSL")
    environment = dict(os.environ)
    if not (environment.get("SORTIE_PYTHON") or environment.get("PYSPARK_PYTHON")):
        environment["SORTIE_PYTHON"] = sys.executable
    if not _PACKED.exists():
        return [bash, str(_PACKAGE.parent.parent / "sortie")], environment
    spark = find_spec("pyspark")
    if spark is None or spark.origin is None:
        raise SortieError("needs Spark's jars; install them with: pip install 'pyspark==4.0.*'")
    environment["SORTIE_SPARK_JARS"] = str(Path(spark.origin).parent / "jars")
    script = Path(sys.executable).with_name(NAME)
    is_off_path = script.exists() and shutil.which(NAME) != str(script)
    environment["SORTIE_LAUNCHER"] = str(script) if is_off_path else NAME
    return [bash, str(_PACKED)], environment


def _require_java() -> None:
    home = os.environ.get("JAVA_HOME")
    java = str(Path(home, "bin", "java")) if home else "java"
    where = f"{java}, from JAVA_HOME," if home else "java, on the PATH,"
    try:
        said = subprocess.run([java, "-version"], capture_output=True, text=True, errors="replace")
    except OSError:
        raise JavaError(f"needs Java, and {where} is not there. {_INSTALL}") from None
    found = re.search(r'version "(?:1\.)?(\d+)', said.stderr + said.stdout)
    if found is None:
        raise JavaError(f"needs Java, and {where} does not start. {_INSTALL}")
    if int(found[1]) not in _JAVA_VERSIONS:
        raise JavaError(f"cannot use Java {found[1]}, which {where} is. {_INSTALL}")
