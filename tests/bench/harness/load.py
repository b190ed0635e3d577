"""Runs slcr-load against a server and checks every answer."""

import json
import subprocess
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from threading import Event
from typing import Any

from harness.errors import BenchError
from harness.servers.server import Server
from harness.settings import Settings

IN_FLIGHT = 64


@dataclass(frozen=True)
class LoadResult:
    queries: int
    seconds: float
    server_cpu_seconds: float


def load_totals(server: Server, options: list[str]) -> dict[str, Any]:
    command = [str(server.settings.program("slcr-load")), "--port", str(server.port), "--queries", str(server.queries)]
    command += ["--in-flight", str(IN_FLIGHT), *options, *([] if server.routes_queries else ["--no-check"])]
    generator = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=False)
    if generator.returncode != 0:
        raise BenchError(f"slcr-load exited with status {generator.returncode}")
    server.check_running()
    totals: dict[str, Any] = json.loads(generator.stdout)
    return totals


def run_load(server: Server, settings: Settings, first_query: int = 0) -> LoadResult:
    """Sends one round of queries. Raises unless each was answered, and answered rightly."""
    options = ["--first", str(first_query), "--count", str(settings.queries_per_round)]
    cpu_before = server.cpu_seconds()
    totals = load_totals(server, options + (["--ack"] if settings.send_acks else []))
    if totals["wrong"] or totals["status"] != {"300": totals["sent"]}:
        raise BenchError(f"{server.name} lost queries or answered wrongly: {totals}")
    server.finish_work(totals["sent"])
    return LoadResult(totals["sent"], totals["seconds"], server.cpu_seconds() - cpu_before)


@contextmanager
def under_load(server: Server, settings: Settings) -> Iterator[Future[int]]:
    """Sends round after round until the block ends. The result is the number of queries."""
    done = Event()

    def keep_loading() -> int:
        queries = 0
        while not done.is_set():
            queries += run_load(server, settings, first_query=queries).queries
        return queries

    with ThreadPoolExecutor(1) as pool:
        load = pool.submit(keep_loading)
        try:
            yield load
        finally:
            done.set()
        load.result()
