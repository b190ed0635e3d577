"""Measures several servers in turns, so that a change in the machine's speed touches all alike."""

from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from statistics import median

from harness.load import IN_FLIGHT, LoadResult, run_load
from harness.servers.server import Server
from harness.settings import Settings
from harness.table import MEBIBYTES, MICROSECONDS, SECONDS, print_table


@dataclass(frozen=True)
class Figures:
    name: str
    rounds: list[LoadResult]
    start_times: list[float]
    pss_bytes: int
    shared_bytes_in_use: int | None

    @property
    def cpu_per_query_by_round(self) -> list[float]:
        return [result.server_cpu_seconds / result.queries for result in self.rounds]

    @property
    def cpu_per_query(self) -> float:
        return median(self.cpu_per_query_by_round)

    @property
    def queries_per_second(self) -> float:
        return median(result.queries / result.seconds for result in self.rounds)

    @property
    def busy_share(self) -> float:
        """Well below one, the generator or another program set the pace."""
        return median(result.server_cpu_seconds / result.seconds for result in self.rounds)

    @property
    def time_to_ready(self) -> float:
        return median(self.start_times)


def compare(servers: Sequence[Server], settings: Settings) -> list[Figures]:
    """Returns the figures of each server, in the order given."""
    print(
        f"Medians of {settings.rounds} rounds of {settings.queries_per_round:,} queries ({IN_FLIGHT} in flight, "
        f"{'with' if settings.send_acks else 'no'} ACKs) and of {settings.starts} starts",
        flush=True,
    )
    with ExitStack() as stack:
        for server in servers:
            stack.enter_context(server.running())
        rounds = load_in_turns(servers, settings)
        memory = {server: (server.pss_bytes(), server.shared_bytes_in_use()) for server in servers}
    # The starts above have warmed the page cache for these.
    start_times = _start_in_turns(servers, settings)
    return [Figures(server.name, rounds[server], start_times[server], *memory[server]) for server in servers]


def load_in_turns(servers: Sequence[Server], settings: Settings) -> dict[Server, list[LoadResult]]:
    results: dict[Server, list[LoadResult]] = {server: [] for server in servers}
    for round_index in range(settings.rounds):
        for server in servers:
            results[server].append(run_load(server, settings, first_query=round_index * settings.queries_per_round))
    return results


def _start_in_turns(servers: Sequence[Server], settings: Settings) -> dict[Server, list[float]]:
    times: dict[Server, list[float]] = {server: [] for server in servers}
    for _ in range(settings.starts):
        for server in servers:
            with server.running():
                times[server].append(server.time_to_ready)
    return times


def print_figures(figures: Sequence[Figures]) -> None:
    print_table(
        ["Server", "CPU per query", "Best round", "Worst round", "Queries/s", "Busy", "Memory (PSS)", "Time to ready"],
        [
            [
                server.name,
                MICROSECONDS.show(server.cpu_per_query),
                MICROSECONDS.show(min(server.cpu_per_query_by_round)),
                MICROSECONDS.show(max(server.cpu_per_query_by_round)),
                f"{server.queries_per_second:,.0f}",
                f"{server.busy_share:.0%}",
                MEBIBYTES.show(server.pss_bytes),
                SECONDS.show(server.time_to_ready),
            ]
            for server in figures
        ],
    )
    for server in figures:
        if server.shared_bytes_in_use is not None:
            print(f"{server.name}'s shared memory in use: {MEBIBYTES.show(server.shared_bytes_in_use)}")
