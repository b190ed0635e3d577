"""A PostgreSQL server of the benchmark's own, on loopback, with its usual durability."""

import os
import shutil
import signal
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from harness import usage
from harness.errors import BenchError
from harness.servers.probe import LOOPBACK, free_port

_START_LIMIT_SECONDS = 30


def _program(name: str) -> str:
    return str(max(Path("/usr/lib/postgresql").glob(f"*/bin/{name}")))


class Postgres:
    def __init__(self, port: int, process_id: int) -> None:
        self.uri = f"postgresql://slcr@{LOOPBACK}:{port}/postgres"
        self._process_id = process_id

    def number(self, sql: str) -> int:
        return int(subprocess.run([_program("psql"), "-XAtc", sql, self.uri], check=True, capture_output=True).stdout)

    def cpu_seconds(self) -> float:
        """Of the processes that are running now. Each has a session of its own."""
        children = Path(f"/proc/{self._process_id}/task/{self._process_id}/children").read_text().split()
        return usage.cpu_seconds([self._process_id, *map(int, children)])


@contextmanager
def running_postgres() -> Iterator[Postgres]:
    user = "nobody" if os.geteuid() == 0 else None
    with tempfile.TemporaryDirectory(prefix="slcr-postgres-") as directory:
        if user:
            shutil.chown(directory, user)
        port = free_port()
        create = [_program("initdb"), "-D", directory, "-Uslcr", "-Atrust", "-EUTF8", "--no-locale"]
        subprocess.run(create, user=user, cwd="/", check=True, capture_output=True)
        serve = [_program("postgres"), "-D", directory, "-p", str(port), "-h", LOOPBACK, "-k", ""]
        with subprocess.Popen(serve, user=user, cwd="/", stderr=subprocess.DEVNULL) as process:
            try:
                server = Postgres(port, process.pid)
                deadline = time.monotonic() + _START_LIMIT_SECONDS
                while subprocess.run([_program("pg_isready"), "-qd", server.uri], check=False).returncode != 0:
                    if time.monotonic() > deadline:
                        raise BenchError("PostgreSQL did not start")
                    time.sleep(0.1)
                yield server
            finally:
                process.send_signal(signal.SIGQUIT)
