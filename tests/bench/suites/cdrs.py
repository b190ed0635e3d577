"""Searching ten million CDRs beside grep over the same files, on the same core."""

import json
import os
import re
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path

from harness.cdr_files import DAY, RARE_CALL_ID, prepare_cdrs
from harness.data.data_set import DataSet, Size, prepare
from harness.errors import BenchError
from harness.servers.slcr import Slcr
from harness.settings import Settings
from harness.table import MEBIBYTES, SECONDS, Target, print_table, print_targets

_SMALL = Size("10k", codes_per_tier=2_000, query_count=1_000, for_kamailio=False)
_PAGE_ROWS = 100
_CDR_DELAY_SECONDS = 0.1


@dataclass(frozen=True)
class Search:
    terms: str
    fixed_string: str


SEARCHES = [
    Search(f"call-id={RARE_CALL_ID}", RARE_CALL_ID),
    Search(f"from={DAY}T12:30 to={DAY}T12:31", f"{DAY}T12:30"),
    Search(f"from={DAY}T10:00 to={DAY}T20:00", f"{DAY}T1"),
    Search("called=1303555", "+1303555"),
    Search("called=1214", "+1214"),
    Search("trunk-group=3400", ",3400,"),
    Search("trunk-group=3001", ",3001,"),
    Search("tier=PLAT", "PLAT"),
    Search("tier=BRZE", "BRZE"),
    Search("carrier=ZED", "ZED"),
    Search("carrier=BLU", "BLU"),
    Search("first-carrier=BLU", '"BLU'),
    Search("skipped=QQS", "QQS"),
    Search("jurisdiction=local", "local"),
    Search("jurisdiction=inter-area", "inter-area"),
    Search("result=403", ",403,"),
    Search("result=routed", ",300,"),
]


class SearchingSlcr(Slcr):
    """An engine whose CDR directory already holds the generated files."""

    def __init__(self, settings: Settings, data: DataSet, files: list[Path]) -> None:
        super().__init__(settings, data)
        self._files = files

    def prepare(self) -> list[str]:
        command = super().prepare()
        for path in self._files:
            (self.cdr_directory / path.name).hardlink_to(path)
        return command

    def drop_own_cdrs(self) -> None:
        """The queries that waited for the start left records, which a fixed string could miscount."""
        time.sleep(_CDR_DELAY_SECONDS)
        for path in set(self.cdr_directory.glob("*_100_*")) - {self.cdr_directory / each.name for each in self._files}:
            path.unlink()

    def check_after_stop(self, exit_status: int) -> None:
        if exit_status != 0:
            raise BenchError(f"{self.name} exited with status {exit_status} on SIGTERM")

    def peak_bytes(self) -> int:
        status = Path(f"/proc/{self._process.pid}/status").read_text()
        return 1024 * int(re.findall(r"^VmHWM:\s+(\d+) kB", status, re.MULTILINE)[0])


@dataclass(frozen=True)
class Round:
    engine_seconds: float
    grep_seconds: float
    total: int
    growth_bytes: int


def run(settings: Settings) -> None:
    engine = SearchingSlcr(settings, prepare(_SMALL, settings.workspace), prepare_cdrs(settings.workspace))
    targets = []
    rows = []
    for search in SEARCHES:
        rounds = [_measure(engine, search) for _ in range(settings.starts)]
        engine_seconds = min(each.engine_seconds for each in rounds)
        grep_seconds = min(each.grep_seconds for each in rounds)
        targets.append(Target(search.terms, SECONDS, engine_seconds, grep_seconds, max_ratio=1))
        rows.append([search.terms, f"{rounds[0].total:,}", MEBIBYTES.show(max(each.growth_bytes for each in rounds))])
    print_table(["Filter", "Matches", "Growth in peak memory"], rows)
    print_targets("slcr", "grep", targets)


def _measure(engine: SearchingSlcr, search: Search) -> Round:
    """Starts the engine afresh, so that it has nothing cached. grep goes first and warms the page cache."""
    core = engine.settings.server_core
    with engine.running():
        engine.drop_own_cdrs()
        files = sorted(map(str, engine.cdr_directory.glob("*_100_*")))
        grep_seconds, counts = _timed(["grep", "-chF", "-e", search.fixed_string, *files], core)
        peak_before = engine.peak_bytes()
        manager = [str(engine.settings.program("slcrmgr")), "-c", str(engine.config_file), "--json"]
        engine_seconds, output = _timed([*manager, "show", "cdrs", *search.terms.split(), f"limit={_PAGE_ROWS}"], core)
        growth = engine.peak_bytes() - peak_before
    reply = json.loads(output)
    expected = sum(map(int, counts.split()))
    if reply["total"] != expected or len(reply["rows"]) != min(expected, _PAGE_ROWS):
        raise BenchError(
            f"{search.terms} gave {len(reply['rows'])} rows of {reply['total']:,}, but grep counts {expected:,}"
        )
    return Round(engine_seconds, grep_seconds, expected, growth)


def _timed(command: list[str], core: int) -> tuple[float, str]:
    pinned = ["taskset", "--cpu-list", str(core), *command]
    started = time.monotonic()
    result = subprocess.run(pinned, capture_output=True, text=True, env={**os.environ, "LC_ALL": "C"}, check=False)
    seconds = time.monotonic() - started
    if result.returncode != 0:
        raise BenchError(f"{command[0]} exited with status {result.returncode}: {result.stderr or result.stdout}")
    return seconds, result.stdout
