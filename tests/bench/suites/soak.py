"""A quarter of an hour of SIP and SS7 queries, changes, imports and reloads, all at once."""

import subprocess
import time
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from random import Random

from harness.cdr_counter import CdrCounter
from harness.console import console_of
from harness.data.data_set import ONE_MILLION, prepare
from harness.errors import BenchError
from harness.load import load_totals
from harness.servers.probe import PROBE_CALL_ID
from harness.settings import Settings
from harness.ss7_load import Ss7Slcr, run_ss7_load, write_ss7_queries
from harness.table import MEBIBYTES, Target, Unit, print_targets

_WARM_UP_SECONDS = 180
_REST_SECONDS = 720
_SETTLE_SECONDS = 3
_SIP_BURST = 40_000
_SS7_BURST = 8_000
_IMPORTED_ROWS = 20_000
_CHANGES_AT_ONCE = 20


class _Soak:
    """Each activity does one piece of work, and returns how much it did. None touches a route that the queries use."""

    def __init__(self, settings: Settings) -> None:
        data = prepare(ONE_MILLION, settings.workspace)
        self.engine = Ss7Slcr(settings, data, converses=False)
        self.done: Counter[str] = Counter()
        self._ss7_queries = write_ss7_queries(settings, data, _SS7_BURST)
        self._random = Random(1)

    def run_for(self, seconds: int) -> None:
        deadline = time.monotonic() + seconds

        def repeat(name: str, activity: Callable[[], int], pause: float) -> None:
            while time.monotonic() < deadline:
                self.done[name] += activity()
                time.sleep(pause)

        activities = [
            ("SIP queries", self._ask_over_sip, 1.5),
            ("SS7 queries", self._ask_over_ss7, 1.3),
            ("changes", self._change, 1),
            ("imports", self._import, 7),
            ("reloads", self._reload, 19),
        ]
        with ThreadPoolExecutor(len(activities)) as pool:
            for running in [pool.submit(repeat, *activity) for activity in activities]:
                running.result()
        time.sleep(_SETTLE_SECONDS)

    def _ask_over_sip(self) -> int:
        totals = load_totals(self.engine, ["--first", str(self.done["SIP queries"]), "--count", str(_SIP_BURST)])
        if totals["wrong"] or totals["status"] != {"300": _SIP_BURST}:
            raise BenchError(f"queries were lost or answered wrongly: {totals}")
        self.engine.finish_work(_SIP_BURST)
        return _SIP_BURST

    def _ask_over_ss7(self) -> int:
        run_ss7_load(self.engine.settings, self.engine.udp_port, self._ss7_queries)
        return _SS7_BURST

    def _change(self) -> int:
        with console_of(self.engine) as console:
            for code in range(_CHANGES_AT_ONCE):
                cost = self._random.randrange(10_000)
                console.ask(f"add route-code update=y tier=SOAK country=1 code={code} list=SOAK,{cost}")
        return _CHANGES_AT_ONCE

    def _import(self) -> int:
        rate = self._random.randrange(1, 10_000)
        self._import_rows("rates carrier=SOAK", "Prefix,Rate", lambda row: f"{4_400_000 + row},0.{rate:04}")
        self._import_rows("ported-numbers", "TN,LRN", lambda row: f"{9_075_500_000 + row},907555{rate:04}")
        return 2

    def _import_rows(self, noun: str, header: str, line: Callable[[int], str]) -> None:
        file = self.engine.directory / "import.csv"
        file.write_text("\n".join([header, *map(line, range(_IMPORTED_ROWS))]))
        console = [str(self.engine.settings.program("slcrmgr")), "-c", str(self.engine.config_file)]
        result = subprocess.run([*console, "import", *noun.split(), f"file={file}"], capture_output=True, text=True)
        if result.returncode != 0:
            raise BenchError(f"import {noun}: {result.stderr}")

    def _reload(self) -> int:
        with console_of(self.engine) as console:
            console.ask("reload")
        return 1


def run(settings: Settings) -> None:
    soak = _Soak(settings)
    with soak.engine.running() as engine:
        with console_of(engine) as console:
            console.ask("add carrier id=SOAK host=192.0.2.1")
            console.ask("add tier id=SOAK carriers=SOAK")
        levels = []
        for seconds in (_WARM_UP_SECONDS, _REST_SECONDS):
            soak.run_for(seconds)
            levels.append((engine.pss_bytes(), engine.open_descriptors()))
        ss7_cdrs = CdrCounter(engine.cdr_directory / "ss7", ignored_call_id=PROBE_CALL_ID).count()
    if ss7_cdrs != soak.done["SS7 queries"]:
        raise BenchError(f"{ss7_cdrs:,} CDRs were written for {soak.done['SS7 queries']:,} SS7 queries")
    print(", ".join(f"{count:,} {name}" for name, count in soak.done.items()) + ": none lost, and a CDR for each query")
    (early_bytes, early_descriptors), (late_bytes, late_descriptors) = levels
    print_targets(
        "At the end",
        f"After {_WARM_UP_SECONDS} s",
        [
            Target("Memory (PSS)", MEBIBYTES, late_bytes, early_bytes, max_ratio=1.1),
            Target("Open descriptors", Unit("", 1, 0), late_descriptors, early_descriptors, max_ratio=1),
        ],
    )
