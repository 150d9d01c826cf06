"""A standalone Spark cluster on loopback, from the jars in PyPI's pyspark."""

import os
import signal
import socket
import subprocess
import time
from collections.abc import Callable, Mapping
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path
from typing import Self

ROOT = Path(__file__).resolve().parent.parent
JAR = ROOT / "spark-jobs/target/sortie.jar"
Process = subprocess.Popen[bytes]


def spark_home() -> Path:
    spec = find_spec("pyspark")
    if spec is None or spec.origin is None:
        raise RuntimeError("pyspark is not installed; run ./check once")
    return Path(spec.origin).parent


def wait_for(condition: Callable[[], object], what: str, seconds: float = 180) -> None:
    deadline = time.monotonic() + seconds
    while not condition():
        if time.monotonic() > deadline:
            raise TimeoutError(f"gave up waiting for {what}")
        time.sleep(0.1)


def free_port() -> int:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return int(probe.getsockname()[1])


def descendants(pid: int) -> list[int]:
    """Some start sessions of their own, as YARN's containers do."""
    found: list[int] = []
    for listing in Path(f"/proc/{pid}/task").glob("*/children"):
        with suppress(OSError):
            found += map(int, listing.read_text().split())
    return found + [deeper for child in found for deeper in descendants(child)]


def kill(process: Process) -> None:
    """Ends a process that was started in a session of its own, with all its children."""
    children = descendants(process.pid) if process.poll() is None else []
    with suppress(ProcessLookupError):
        os.killpg(process.pid, signal.SIGKILL)
    for child in children:
        with suppress(ProcessLookupError):
            os.kill(child, signal.SIGKILL)
    process.wait()


class Service:
    """Processes that each have a folder and a log, and all end together."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.processes: list[Process] = []

    def __enter__(self) -> Self:
        try:
            self.open()
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *error: object) -> None:
        for process in self.processes:
            kill(process)

    def open(self) -> None:
        """Starts what is needed, and waits until it is ready."""

    def log(self, name: str) -> str:
        return (self.folder / name / "log").read_text(errors="replace")

    def start(self, name: str, command: list[str], settings: Mapping[str, str]) -> Process:
        home = self.folder / name
        home.mkdir(parents=True, exist_ok=True)
        with (home / "log").open("wb") as log:
            process = subprocess.Popen(
                command,
                cwd=home,
                env={**os.environ, "SPARK_LOCAL_IP": "127.0.0.1", **settings},
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                start_new_session=True,
            )
        self.processes.append(process)
        return process


class Cluster(Service):
    """A master, and workers that each have their own JVM and folder."""

    def __init__(self, folder: Path, home: Path | None = None) -> None:
        super().__init__(folder)
        self.home = home or spark_home()
        self.port = free_port()
        self.url = f"spark://127.0.0.1:{self.port}"

    def open(self) -> None:
        self._daemon("master", "master.Master", "--port", str(self.port))
        wait_for(lambda: "ALIVE" in self.log("master"), "the master")

    def add_worker(self, name: str, cores: int = 1, host: str = "127.0.0.1") -> Process:
        work = str(self.folder / name / "work")
        options = ["--cores", str(cores), "--memory", f"{2 * cores}g", "--work-dir", work, self.url]
        worker = self._daemon(name, "worker.Worker", "--host", host, *options)
        wait_for(lambda: "Successfully registered" in self.log(name), name)
        return worker

    def submit(
        self, *arguments: str, conf: Mapping[str, str] | None = None, jar: Path = JAR
    ) -> Process:
        """Starts sortie's driver, with a 1 GB heap."""
        command = ["spark-submit", "--master", self.url, "--driver-memory", "1g"]
        settings = {"spark.driver.host": "127.0.0.1", "spark.ui.enabled": "false", **(conf or {})}
        command += [f"--conf={key}={value}" for key, value in settings.items()]
        return self._spark("driver", [*command, str(jar), *arguments])

    def _daemon(self, name: str, main: str, *options: str) -> Process:
        loopback = ["--host", "127.0.0.1", "--webui-port", "0"]
        return self._spark(
            name, ["spark-class", f"org.apache.spark.deploy.{main}", *loopback, *options]
        )

    def _spark(self, name: str, command: list[str]) -> Process:
        settings = {
            "SPARK_HOME": str(self.home),
            "SPARK_LOCAL_DIRS": str(self.folder / name),
            "SPARK_DAEMON_JAVA_OPTS": "-XX:TieredStopAtLevel=1",
            "SPARK_MASTER_OPTS": "-Dspark.master.rest.enabled=false",
        }
        return self.start(name, [str(self.home / "bin" / command[0]), *command[1:]], settings)
