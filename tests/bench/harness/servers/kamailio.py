"""Kamailio as a stateless redirect server, with one mtree for each tier."""

import os
import re
import shutil
import subprocess
import time

from harness.data.data_set import DataSet
from harness.errors import BenchError
from harness.servers.probe import LOOPBACK
from harness.servers.server import Server
from harness.settings import Settings

# Relative to the server's directory, whose full path may be too long for a socket address.
_CONTROL_SOCKET = "unix:ctl"


def _find_program(name: str) -> str | None:
    # Debian leaves /usr/sbin off an ordinary user's path.
    return shutil.which(name, path=os.pathsep.join([*os.get_exec_path(), "/usr/sbin"]))


def why_kamailio_is_unavailable(settings: Settings) -> str | None:
    if not (_find_program("kamailio") and _find_program("kamcmd")):
        return "it is not installed (Debian packages kamailio and kamailio-sqlite-modules)"
    if not settings.kamailio_config.is_file():
        return f"there is no configuration at {settings.kamailio_config} (see --kamailio-config)"
    return None


class Kamailio(Server):
    def __init__(self, settings: Settings, data: DataSet) -> None:
        super().__init__("Kamailio", settings, data.kamailio_queries)
        self._database = data.kamailio_database

    def prepare(self) -> list[str]:
        return [
            str(_find_program("kamailio")),
            *("-DD", "-E", "-f", str(self.settings.kamailio_config)),
            *("-m", "2048", "-M", "1024"),  # ceilings in MB
            *("-x", "tlsf", "-X", "tlsf"),  # its fastest allocator
            *("-Y", str(self.directory), "-w", str(self.directory)),
            *("-A", f'DB_URL="sqlite:///{self._database}"'),
            *("-A", f"LISTEN=udp:{LOOPBACK}:{self.port}"),
            *("-A", f'CTL_SOCKET="{_CONTROL_SOCKET}"'),
        ]

    def stop(self) -> None:
        # It answers before its last child has started, and hangs if that child misses the signal.
        time.sleep(0.5)
        super().stop()

    def shared_bytes_in_use(self) -> int:
        command = [str(_find_program("kamcmd")), "-s", _CONTROL_SOCKET, "core.shmmem"]
        reply = subprocess.run(command, cwd=self.directory, capture_output=True, text=True, check=False)
        match = re.search(r"real_used: (\d+)", reply.stdout)
        if not match:
            raise BenchError(f"kamcmd did not report shared memory: {reply.stdout}{reply.stderr}")
        return int(match[1])
