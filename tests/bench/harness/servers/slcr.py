"""The slcr engine, set up as in production: area file, skips and CDRs on."""

import shutil
import time
from pathlib import Path
from xml.sax.saxutils import escape

from harness.cdr_counter import CdrCounter
from harness.data.data_set import DataSet
from harness.errors import BenchError
from harness.servers.probe import LOOPBACK, PROBE_CALL_ID, free_port
from harness.servers.server import Server
from harness.settings import Settings

_CDR_WAIT_SECONDS = 30


class Slcr(Server):
    # These belong to the latest start.
    management_port: int
    _cdrs: CdrCounter
    _queries_answered: int

    def __init__(self, settings: Settings, data: DataSet, name: str = "slcr", more_settings: str = "") -> None:
        super().__init__(name, settings, data.slcr_queries)
        self._data = data
        self._more_settings = more_settings

    @property
    def config_file(self) -> Path:
        return self.directory / "slcr.xml"

    @property
    def cdr_directory(self) -> Path:
        return self.directory / "cdr"

    def prepare(self) -> list[str]:
        self.management_port = free_port()
        self._cdrs = CdrCounter(self.cdr_directory, ignored_call_id=PROBE_CALL_ID)
        self._queries_answered = 0
        self.cdr_directory.mkdir()
        shutil.copy(self._data.tg_car_file, self.directory)
        self.config_file.write_text(self._configuration(), encoding="utf-8")
        return [str(self.settings.program("slcr")), "-c", str(self.config_file)]

    def finish_work(self, new_queries: int) -> None:
        self._queries_answered += new_queries
        deadline = time.monotonic() + _CDR_WAIT_SECONDS
        while self._cdrs.count() < self._queries_answered and time.monotonic() < deadline:
            time.sleep(0.02)
        self._check_cdr_count()

    def check_after_stop(self, exit_status: int) -> None:
        if exit_status != 0:
            raise BenchError(f"{self.name} exited with status {exit_status} on SIGTERM")
        self._check_cdr_count()

    def _check_cdr_count(self) -> None:
        if (records := self._cdrs.count()) != self._queries_answered:
            raise BenchError(f"{self.name} wrote {records:,} CDRs for {self._queries_answered:,} queries")

    def _configuration(self) -> str:
        return f"""<?xml version="1.0"?>
<LCR>
  <main>
    <baseDir>.</baseDir>
    <useSip>true</useSip>
    <sip><address>{LOOPBACK}</address><port>{self.port}</port><threads>1</threads></sip>
    <tgCarFile>{self._data.tg_car_file.name}</tgCarFile>
    <tierDir>{escape(str(self._data.tier_directory))}</tierDir>
    <area><file>{escape(str(self._data.area_file))}</file></area>
    <log><filename>slcr.log</filename><level>1</level></log>
    <cdr><directory>{self.cdr_directory.name}</directory></cdr>
    <management><port>{self.management_port}</port></management>
    {self._more_settings}
  </main>
</LCR>
"""
