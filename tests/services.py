"""Real HDFS, YARN and S3 on loopback. ./check installs them, with SORTIE_SKIP_NOTHING."""

import http.client
import json
import os
import random
import shutil
import threading
import time
import xml.etree.ElementTree as ElementTree
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from pyarrow import fs

from standalone import JAR, ROOT, Service, free_port, spark_home, wait_for

INSTALLED = ROOT / "target/services"
SPARK_35 = INSTALLED / "spark-3.5/pyspark"

# Most JVMs here are short-lived, and spend less in all without the optimising compiler.
QUICK = {"JAVA_TOOL_OPTIONS": "-XX:TieredStopAtLevel=1"}

# Nothing may look for a cloud's metadata address.
os.environ["AWS_EC2_METADATA_DISABLED"] = "true"


class Hadoop(Service):
    def open(self):
        self.conf = self.folder / "hadoop/conf"
        java = Path(shutil.which("java")).resolve()
        command = [str(java), "--add-opens=java.base/java.lang=ALL-UNNAMED", "-Xmx1g"]
        command += ["-cp", (INSTALLED / "hadoop.classpath").read_text()]
        command += [str(ROOT / "tests/hadoop/MiniHadoop.java")]
        process = self.start("hadoop", command, {"JAVA_HOME": str(java.parent.parent), **QUICK})
        wait_for(lambda: self.conf.exists() or process.poll() is not None, "Hadoop")
        assert self.conf.exists(), self.log("hadoop")[-3000:]
        site = ElementTree.parse(self.conf / "core-site.xml")
        self.url = site.findtext("property[name='fs.defaultFS']/value")

    def environment(self, home):
        """That of a machine which submits to this cluster, with Spark in `home`."""
        (self.conf / "spark-defaults.conf").write_text(
            f"spark.yarn.jars local:{home}/jars/*\nspark.ui.enabled false\n"
            "spark.driver.host 127.0.0.1\n"
        )
        folders = {"SPARK_HOME": home, "SPARK_CONF_DIR": self.conf, "HADOOP_CONF_DIR": self.conf}
        return {"SPARK_LOCAL_IP": "127.0.0.1", **QUICK} | {k: str(v) for k, v in folders.items()}

    def shell(self, *words):
        """Hadoop's own client."""
        command = [
            "java",
            "-cp",
            f"{self.conf}:{spark_home()}/jars/*",
            "org.apache.hadoop.fs.FsShell",
        ]
        done = self.start("shell", [*command, *map(str, words)], QUICK)
        assert done.wait(timeout=120) == 0, self.log("shell")

    def download(self, url, to):
        self.shell("-get", url, to)
        return to

    def submit(self, mode, *arguments, home=None, options=()):
        home = home or spark_home()
        command = [f"{home}/bin/spark-submit", "--master=yarn", f"--deploy-mode={mode}"]
        command += [*options, str(JAR), *map(str, arguments)]
        return self.start("driver", command, self.environment(home))


class S3(Service):
    """SeaweedFS, behind a proxy that adds latency and answers some requests with a 503."""

    KEY = SECRET = "made-up"

    def __init__(self, folder, latency_s=0.025, refused_share=0.03):
        super().__init__(folder)
        self.latency_s = latency_s
        self.refused_share = refused_share
        self.refused = 0
        self.proxy = None

    def open(self):
        self.folder.mkdir(parents=True, exist_ok=True)
        user = {"name": "test", "credentials": [{"accessKey": self.KEY, "secretKey": self.SECRET}]}
        users = self.folder / "users.json"
        users.write_text(json.dumps({"identities": [{**user, "actions": ["Admin"]}]}))
        self.port = free_port()
        weed = shutil.which("weed", path=f"{INSTALLED}/seaweedfs/bin:{os.environ['PATH']}")
        assert weed, "needs SeaweedFS's weed on the PATH; .ci/run installs it"
        command = [weed, "server", "-ip=127.0.0.1", "-ip.bind=127.0.0.1", "-dir=.", "-s3"]
        for part in ("master", "volume", "filer"):
            command += [f"-{part}.port={free_port()}", f"-{part}.port.grpc={free_port()}"]
        command += [f"-s3.port={self.port}", f"-s3.port.grpc={free_port()}", f"-s3.config={users}"]
        command += ["-s3.port.iceberg=0", "-master.volumeSizeLimitMB=256", "-volume.max=30"]
        self.start("weed", [*command, "-master.telemetry=false", "-volume.minFreeSpace=0"], {})
        self.files = fs.S3FileSystem(
            access_key=self.KEY,
            secret_key=self.SECRET,
            region="us-east-1",
            endpoint_override=f"http://127.0.0.1:{self.port}",
            allow_bucket_creation=True,
        )
        wait_for(self._takes_a_file, "S3")
        self.proxy = ThreadingHTTPServer(("127.0.0.1", 0), self._handler())
        self.proxy.handle_error = lambda *killed_client: None
        threading.Thread(target=self.proxy.serve_forever, daemon=True).start()
        self.url = "s3a://bucket"
        self.environment = {
            "AWS_ENDPOINT_URL_S3": f"http://127.0.0.1:{self.proxy.server_port}",
            "AWS_REGION": "us-east-1",
            "AWS_ACCESS_KEY_ID": self.KEY,
            "AWS_SECRET_ACCESS_KEY": self.SECRET,
        }
        self.conf = {
            f"spark.hadoop.fs.s3a.{key}": value
            for key, value in {
                "endpoint": self.environment["AWS_ENDPOINT_URL_S3"],
                "endpoint.region": "us-east-1",
                "path.style.access": "true",
                "aws.credentials.provider": "org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider",
                "access.key": self.KEY,
                "secret.key": self.SECRET,
            }.items()
        }

    def __exit__(self, *error):
        if self.proxy:
            self.proxy.shutdown()
            self.proxy.server_close()
        super().__exit__()

    def _takes_a_file(self):
        with suppress(OSError):
            self.files.create_dir("bucket")
            with self.files.open_output_stream("bucket/ready") as file:
                file.write(b"yes")
            return True

    def upload(self, folder, url):
        fs.copy_files(str(folder), url.removeprefix("s3a://"), destination_filesystem=self.files)

    def download(self, url, to):
        root = url.removeprefix("s3a://")
        for entry in self.files.get_file_info(fs.FileSelector(root, recursive=True)):
            if entry.is_file and "/_" not in entry.path:
                copy = to / Path(entry.path).relative_to(root)
                copy.parent.mkdir(parents=True, exist_ok=True)
                copy.write_bytes(self.files.open_input_file(entry.path).read())
        return to

    def _handler(self):
        store = self
        chance = random.Random(1)

        class Handler(BaseHTTPRequestHandler):
            protocol_version = "HTTP/1.1"
            disable_nagle_algorithm = True

            def relay(self):
                body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
                time.sleep(store.latency_s * 2 * chance.random())
                # Half of the refusals come after the request has taken effect.
                fate = chance.random() / (store.refused_share or 1e-9)
                if fate > 0.5:
                    upstream = http.client.HTTPConnection("127.0.0.1", store.port)
                    headers = {k: v for k, v in self.headers.items() if k.lower() != "expect"}
                    upstream.request(self.command, self.path, body, headers)
                    answer = upstream.getresponse()
                    status, headers, body = answer.status, dict(answer.headers), answer.read()
                    upstream.close()
                if fate < 1:
                    store.refused += 1
                    status, headers, body = 503, {}, b"<Error><Code>SlowDown</Code></Error>"
                headers.pop("Transfer-Encoding", None)
                headers.setdefault("Content-Length", len(body))
                self.send_response_only(status)
                for header in headers.items():
                    self.send_header(*header)
                self.end_headers()
                self.wfile.write(b"" if self.command == "HEAD" else body)

            do_GET = do_HEAD = do_PUT = do_POST = do_DELETE = relay

        return Handler
