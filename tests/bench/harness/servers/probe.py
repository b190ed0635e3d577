"""Finds the moment at which a server first routes a call."""

import socket
import time
from contextlib import suppress
from pathlib import Path

from harness.errors import BenchError

LOOPBACK = "127.0.0.1"
PROBE_CALL_ID = "readiness-probe"
_INTERVAL_SECONDS = 0.005


def free_port() -> int:
    """For both TCP and UDP, since a SIP server listens on both."""
    for _ in range(100):
        with socket.socket() as stream, socket.socket(type=socket.SOCK_DGRAM) as datagrams, suppress(OSError):
            stream.bind((LOOPBACK, 0))
            datagrams.bind(stream.getsockname())
            return int(stream.getsockname()[1])
    raise BenchError("no port is free")


class Probe:
    """Sends the first query of a query file, as retransmissions of one INVITE."""

    def __init__(self, port: int, queries: Path) -> None:
        with queries.open() as file:
            trunk_group, calling, called, routing_number = file.readline().split(",")[:4]
        self._socket = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
        self._socket.connect((LOOPBACK, port))
        self._socket.settimeout(_INTERVAL_SECONDS)
        local = f"{LOOPBACK}:{self._socket.getsockname()[1]}"
        portability = f";npdi;rn={routing_number}" if routing_number else ""
        self._invite = (
            f"INVITE sip:{trunk_group}#{called}{portability}@{LOOPBACK}:{port} SIP/2.0\r\n"
            f"Via: SIP/2.0/UDP {local};branch=z9hG4bK-1\r\n"
            f"From: <sip:{calling}@{local}>;tag=1\r\n"
            f"To: <sip:{trunk_group}#{called}@{LOOPBACK}:{port}>\r\n"
            f"Call-ID: {PROBE_CALL_ID}\r\n"
            "CSeq: 1 INVITE\r\n"
            f"Contact: <sip:{calling}@{local}>\r\n"
            "Max-Forwards: 70\r\n"
            "Content-Length: 0\r\n\r\n"
        ).encode()

    def ask(self) -> str | None:
        """Returns the status line of the answer, or None after a short wait for one."""
        try:
            self._socket.send(self._invite)
            return self._socket.recv(4096).partition(b"\r")[0].decode(errors="replace")
        except ConnectionRefusedError:
            time.sleep(_INTERVAL_SECONDS)
            return None
        except TimeoutError:
            return None

    def close(self) -> None:
        self._socket.close()
