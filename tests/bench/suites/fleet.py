"""What being in a fleet costs a query, and how soon a change is live on three engines."""

import time
from contextlib import ExitStack
from statistics import median, quantiles

from harness.comparison import load_in_turns
from harness.console import console_of
from harness.data.data_set import ONE_MILLION, DataSet, prepare
from harness.errors import BenchError
from harness.load import under_load
from harness.postgres import Postgres, running_postgres
from harness.servers.slcr import Slcr
from harness.settings import Settings
from harness.table import MICROSECONDS, SECONDS, Target, print_table, print_targets

_CHANGES = 1000
_MOST_MILLISECONDS = 200
_SHIPPING_LIMIT_SECONDS = 60


class _Member(Slcr):
    def __init__(self, settings: Settings, data: DataSet, name: str, database: Postgres) -> None:
        super().__init__(settings, data, name, f"<fleet><database>{database.uri}</database><node>{name}</node></fleet>")
        self._database = database

    def finish_work(self, new_queries: int) -> None:
        """Its work is not done until the database has every byte."""
        super().finish_work(new_queries)
        written = sum(file.stat().st_size for file in self.cdr_directory.iterdir())
        deadline = time.monotonic() + _SHIPPING_LIMIT_SECONDS
        while self._database.number("SELECT coalesce(sum(bytes), 0) FROM slcr.shipped") < written:
            if time.monotonic() > deadline:
                raise BenchError(f"{self.name} did not ship its CDRs")
            time.sleep(0.1)


def run(settings: Settings) -> None:
    data = prepare(ONE_MILLION, settings.workspace)
    with running_postgres() as database, ExitStack() as stack:
        alone = stack.enter_context(Slcr(settings, data, name="Alone").running())
        members = [stack.enter_context(_Member(settings, data, "one", database).running())]
        database_cpu = database.cpu_seconds()
        rounds = load_in_turns([members[0], alone], settings)
        database_cpu = database.cpu_seconds() - database_cpu
        rows = database.number("SELECT count(*) FROM slcr.cdrs")
        disk = database.number("SELECT sum(pg_total_relation_size(relid)) FROM pg_partition_tree('slcr.cdrs')")
        members += [stack.enter_context(_Member(settings, data, name, database).running()) for name in ("two", "three")]
        delays = _time_changes(members, settings)
    cpu = {server: median(each.server_cpu_seconds / each.queries for each in rounds[server]) for server in rounds}
    slowest = 1000 * quantiles(delays, n=100)[-1]

    print_targets("In a fleet", "Alone", [Target("CPU per query", MICROSECONDS, cpu[members[0]], cpu[alone], 1.25)])
    print_table(
        ["Three engines", "Measured", "Target", "Result"],
        [
            [
                "A change is live on all, 99th percentile",
                f"{slowest:.1f} ms",
                f"<= {_MOST_MILLISECONDS}",
                "ok" if slowest <= _MOST_MILLISECONDS else "short",
            ],
            ["The same, median", f"{1000 * median(delays):.1f} ms", "", ""],
            ["PostgreSQL's CPU for each CDR", MICROSECONDS.show(database_cpu / rows), "", ""],
            ["Its disk for each CDR", f"{disk / rows:.0f} bytes", "", ""],
            ["A new engine is ready", SECONDS.show(members[-1].time_to_ready), "", ""],
            ["One that stands alone", SECONDS.show(alone.time_to_ready), "", ""],
        ],
    )


def _time_changes(members: list[_Member], settings: Settings) -> list[float]:
    """From sending each change until every engine has its revision, while the first is under load."""
    delays = []
    with ExitStack() as stack:
        consoles = [stack.enter_context(console_of(member)) for member in members]
        with under_load(members[0], settings):
            for change in range(_CHANGES):
                started = time.perf_counter()
                revision = consoles[change % len(consoles)].ask(f"add tier id=NEW{change}")["revision"]
                for console in consoles:
                    while console.ask("show tier limit=0")["revision"] < revision:
                        time.sleep(0.001)
                delays.append(time.perf_counter() - started)
    return delays
