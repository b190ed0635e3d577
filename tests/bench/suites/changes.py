"""What a change costs at ten million codes, and whether reloads and changes under load keep memory level."""

import time
from random import Random
from statistics import median

from harness.console import Console, console_of
from harness.data.data_set import ONE_MILLION, TEN_MILLION, prepare
from harness.load import under_load
from harness.servers.slcr import Slcr
from harness.settings import Settings
from harness.table import MEBIBYTES, SECONDS, Target, Unit, print_targets

_MILLISECONDS = Unit("ms", 1e-3, 2)
_TIMED_CHANGES = 200
_RELOADS = 100
_CHANGES_PER_RELOAD = 100
_SETTLE_SECONDS = 1.5


def run(settings: Settings) -> None:
    _time_one_change(settings)
    _churn_under_load(settings)


def _reversal(console: Console, position: int) -> str:
    row = console.ask(f"show route-code offset={position} limit=1")["rows"][0]
    carriers = ",".join(reversed(row["list"]))
    return f"change route-code tier={row['tier']} country={row['country']} code={row['code']} list={carriers}"


def _time_one_change(settings: Settings) -> None:
    random = Random(1)
    times = []
    with Slcr(settings, prepare(TEN_MILLION, settings.workspace)).running() as engine, console_of(engine) as console:
        codes = console.ask("show route-code limit=0")["total"]
        for _ in range(_TIMED_CHANGES):
            command = _reversal(console, random.randrange(codes))
            started = time.perf_counter()
            console.ask(command)
            times.append(time.perf_counter() - started)
    print(f"{_TIMED_CHANGES} durable changes among {codes:,} codes, which load in {SECONDS.show(engine.time_to_ready)}")
    print_targets(
        "Change",
        "Full load",
        [
            Target("Median", _MILLISECONDS, median(times), engine.time_to_ready, max_ratio=0.01),
            Target("Slowest", _MILLISECONDS, max(times), engine.time_to_ready, max_ratio=0.01),
        ],
    )


def _churn_under_load(settings: Settings) -> None:
    """The changes are to a tier that no query uses, so that every answer can still be checked."""
    engine = Slcr(settings, prepare(ONE_MILLION, settings.workspace))
    memory = []
    with engine.running(), console_of(engine) as console:
        carrier = console.ask("show carrier limit=1")["rows"][0]["id"]
        console.ask("add tier id=CHURN")
        with under_load(engine, settings) as load:
            for reload in range(1, _RELOADS + 1):
                for change in range(_CHANGES_PER_RELOAD):
                    verb = "add" if reload == 1 else "change"
                    console.ask(f"{verb} route-code tier=CHURN country=1 code={change} list={carrier},{reload}")
                console.ask("reload")
                if reload in (_RELOADS // 10, _RELOADS):
                    time.sleep(_SETTLE_SECONDS)
                    memory.append(engine.pss_bytes())
        queries = load.result()
    print(f"\n{_RELOADS} reloads and {_RELOADS * _CHANGES_PER_RELOAD:,} changes during {queries:,} queries: none lost")
    print_targets("At the end", "After a tenth", [Target("Memory (PSS)", MEBIBYTES, memory[1], memory[0], max_ratio=1.1)])
