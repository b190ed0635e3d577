"""A client of the management port."""

import json
import socket
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, TextIO

from harness.errors import BenchError
from harness.servers.probe import LOOPBACK
from harness.servers.slcr import Slcr

_REPLY_LIMIT_SECONDS = 300


class Console:
    def __init__(self, stream: TextIO) -> None:
        self._stream = stream

    def ask(self, command: str) -> dict[str, Any]:
        print(command, file=self._stream, flush=True)
        reply: dict[str, Any] = json.loads(self._stream.readline())
        if not reply["ok"]:
            raise BenchError(f"{command}: {reply['error']}")
        return reply


@contextmanager
def console_of(engine: Slcr) -> Iterator[Console]:
    with socket.create_connection((LOOPBACK, engine.management_port), _REPLY_LIMIT_SECONDS) as connection:
        with connection.makefile("rw", encoding="utf-8") as stream:
            stream.readline()
            console = Console(stream)
            console.ask("login token=" + (engine.directory / "state" / "token").read_text().strip())
            yield console
