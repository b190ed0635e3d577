"""What every server under test has in common: how it is started, timed, measured and stopped."""

import os
import signal
import subprocess
import tempfile
import time
from abc import ABC, abstractmethod
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Self

from harness import usage
from harness.errors import BenchError
from harness.servers.probe import Probe, free_port
from harness.settings import Settings

_START_LIMIT_SECONDS = 180
_STOP_LIMIT_SECONDS = 30


class Server(ABC):
    routes_queries = True

    # These belong to the latest start.
    port: int
    directory: Path
    time_to_ready: float
    _command: list[str]
    _spawned: float
    _process: subprocess.Popen[bytes]

    def __init__(self, name: str, settings: Settings, queries: Path) -> None:
        self.name = name
        self.settings = settings
        self.queries = queries

    @abstractmethod
    def prepare(self) -> list[str]:
        """Writes what the server needs into `directory`, and returns the command that serves `port`."""

    def finish_work(self, new_queries: int) -> None:
        """Waits for the work that the server does after answering, so that its CPU time is counted."""

    def check_after_stop(self, exit_status: int) -> None:
        """Raises if the server did not leave things as it should."""

    def shared_bytes_in_use(self) -> int | None:
        return None

    def cpu_seconds(self) -> float:
        return usage.cpu_seconds(usage.session_members(self._process.pid))

    def pss_bytes(self) -> int:
        return usage.pss_bytes(usage.session_members(self._process.pid))

    def open_descriptors(self) -> int:
        return len(os.listdir(f"/proc/{self._process.pid}/fd"))

    def check_running(self) -> None:
        if self._process.poll() is not None:
            output = (self.directory / "output").read_text(errors="replace")
            raise BenchError(f"{self.name} exited with status {self._process.returncode}:\n{output[-2000:]}")

    @contextmanager
    def running(self) -> Iterator[Self]:
        """Starts the server in a fresh directory and waits until it routes. The directory goes afterwards."""
        with tempfile.TemporaryDirectory(prefix="run-", dir=self.settings.workspace) as directory:
            self.directory = Path(directory)
            self.port = free_port()
            self._command = self.prepare()
            self._spawn()
            try:
                self._await_first_route()
                yield self
            finally:
                self.stop()
            self.check_after_stop(self._process.returncode)

    def restart(self) -> None:
        """Stops the server, starts it again on the same files, and waits until it routes."""
        self.stop()
        self.check_after_stop(self._process.returncode)
        self._spawn()
        self._await_first_route()

    def stop(self) -> None:
        self._process.terminate()
        try:
            self._process.wait(_STOP_LIMIT_SECONDS)
        except subprocess.TimeoutExpired:
            os.killpg(self._process.pid, signal.SIGKILL)
            self._process.wait()

    def _spawn(self) -> None:
        self._spawned = time.monotonic()
        with (self.directory / "output").open("wb") as output:
            self._process = subprocess.Popen(
                ["taskset", "--cpu-list", str(self.settings.server_core), *self._command],
                cwd=self.directory,
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
                start_new_session=True,  # the session tells which processes are this server's
            )

    def _await_first_route(self) -> None:
        deadline = time.monotonic() + _START_LIMIT_SECONDS
        with closing(Probe(self.port, self.queries)) as probe:
            while (status_line := probe.ask()) is None:
                self.check_running()
                if time.monotonic() > deadline:
                    raise BenchError(f"{self.name} gave no answer within {_START_LIMIT_SECONDS} s")
        self.time_to_ready = time.monotonic() - self._spawned
        if not status_line.startswith("SIP/2.0 300"):
            raise BenchError(f"{self.name} answered its first query with {status_line}")
