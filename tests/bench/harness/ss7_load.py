"""An engine that takes SS7 associations, and AIN queries for it."""

import subprocess
from itertools import cycle, islice
from pathlib import Path

from harness.data.data_set import DataSet
from harness.errors import BenchError
from harness.servers.probe import LOOPBACK, free_port
from harness.servers.slcr import Slcr
from harness.settings import Settings

_ROUND_LIMIT_SECONDS = 300


class Ss7Slcr(Slcr):
    """An engine that also accepts associations from switches."""

    def __init__(self, settings: Settings, data: DataSet, converses: bool) -> None:
        super().__init__(settings, data)
        self.udp_port = free_port()
        self._converses = converses

    def _configuration(self) -> str:
        ss7 = f"""<useSua>true</useSua><useConversation>{str(self._converses).lower()}</useConversation>
            <sctp><udpPort>{self.udp_port}</udpPort></sctp>
            <gateway><direct><host>{LOOPBACK}</host><opc>1</opc><ssn>248</ssn></direct></gateway>"""
        return super()._configuration().replace("</main>", ss7 + "</main>")


def write_ss7_queries(settings: Settings, data: DataSet, count: int) -> Path:
    path = settings.workspace / "ss7-queries.txt"
    lines = islice(cycle(data.slcr_queries.read_text().splitlines()), count)
    path.write_text("\n".join(lines))
    return path


def run_ss7_load(settings: Settings, port: int, queries: Path) -> float:
    """Returns the seconds that it took to have every query answered."""
    command = [str(settings.program("slcr-sctp")), str(free_port()), str(port), str(queries)]
    result = subprocess.run(command, capture_output=True, text=True, timeout=_ROUND_LIMIT_SECONDS, check=False)
    if result.returncode != 0:
        raise BenchError(result.stderr)
    return float(result.stdout)
