"""AIN queries beside a bare usrsctp echo of the same messages, and the memory of open conversations."""

import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from statistics import median

from harness.console import console_of
from harness.data.data_set import ONE_MILLION, DataSet, prepare
from harness.errors import BenchError
from harness.servers.probe import free_port
from harness.settings import Settings
from harness.ss7_load import Ss7Slcr, run_ss7_load, write_ss7_queries
from harness.table import MEBIBYTES, MICROSECONDS, Target, print_targets

_CONVERSATIONS = 100_000
_CONVERSATION_BYTES = 64_000_000


def run(settings: Settings) -> None:
    data = prepare(ONE_MILLION, settings.workspace)
    _compare_with_echo(settings, data)
    _weigh_conversations(settings, data)


def _compare_with_echo(settings: Settings, data: DataSet) -> None:
    queries = write_ss7_queries(settings, data, settings.queries_per_round)
    engine = Ss7Slcr(settings, data, converses=False)
    with engine.running(), _running_echo(settings) as echo_port:
        rounds = [[run_ss7_load(settings, port, queries) for port in (engine.udp_port, echo_port)] for _ in range(settings.rounds)]
        with console_of(engine) as console:
            stats = console.ask("show stats")
    asked = settings.rounds * settings.queries_per_round
    if stats["workers"]["ss7"] != asked or stats["lost-cdrs"] > 0:
        raise BenchError(f"{stats['workers']['ss7']:,} of {asked:,} queries were routed, less {stats['lost-cdrs']} CDRs")
    ours, echoes = (median(seconds) / settings.queries_per_round for seconds in zip(*rounds))
    print(f"{1 / ours:,.0f} queries per second, {echoes / ours:.0%} of the echo's; {stats['results']['routed']:,} had a route")
    print_targets("slcr", "Echo", [Target("Time per query", MICROSECONDS, ours, echoes, max_ratio=1 / 0.7)])


def _weigh_conversations(settings: Settings, data: DataSet) -> None:
    engine = Ss7Slcr(settings, data, converses=True)
    with engine.running(), console_of(engine) as console:
        before = engine.pss_bytes()
        # A call with three carriers or fewer opens none.
        run_ss7_load(settings, engine.udp_port, write_ss7_queries(settings, data, _CONVERSATIONS * 12 // 10))
        growth = engine.pss_bytes() - before
        dialogues = console.ask("show gateways")["dialogues"]
    if dialogues < _CONVERSATIONS:
        raise BenchError(f"only {dialogues:,} conversations are open")
    print_targets("slcr", "Limit", [Target(f"{dialogues:,} conversations", MEBIBYTES, growth, _CONVERSATION_BYTES, max_ratio=1)])


@contextmanager
def _running_echo(settings: Settings) -> Iterator[int]:
    port = free_port()
    command = ["taskset", "--cpu-list", str(settings.server_core), str(settings.program("slcr-sctp")), str(port)]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as echo:
        try:
            if not (echo.stdout and echo.stdout.readline()):
                raise BenchError("the echo did not start")
            yield port
        finally:
            echo.kill()
