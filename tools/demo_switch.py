"""Plays a telephone switch: sends INVITEs to an engine on loopback and reads the answers."""

import re
import socket
import uuid
from dataclasses import dataclass


@dataclass(frozen=True)
class Call:
    trunk_group: str
    calling: str
    called: str
    lrn: str = ""


@dataclass(frozen=True)
class Reply:
    status: str
    contacts: list[str]


class Switch:
    def __init__(self, engine_port: int) -> None:
        self._engine_port = engine_port
        self._socket = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
        self._socket.connect(("127.0.0.1", engine_port))
        self._socket.settimeout(2)

    def ask(self, call: Call) -> Reply:
        """Raises OSError if the engine does not answer."""
        call_id = uuid.uuid4().hex[:16]
        self._socket.send(self._invite(call, call_id).encode())
        while call_id not in (reply := self._socket.recv(65535).decode()):
            pass  # A late answer to an earlier call.
        contacts = re.search(r"^Contact: (.*)\r$", reply, re.MULTILINE)
        return Reply(reply.splitlines()[0].removeprefix("SIP/2.0 "), contacts[1].split(",") if contacts else [])

    def _invite(self, call: Call, call_id: str) -> str:
        here = f"127.0.0.1:{self._socket.getsockname()[1]}"
        ported = f";npdi;rn={call.lrn}" if call.lrn else ""
        target = f"sip:{call.trunk_group}#{call.called}{ported}@127.0.0.1:{self._engine_port}"
        return (
            f"INVITE {target} SIP/2.0\r\n"
            f"Via: SIP/2.0/UDP {here};branch=z9hG4bK{call_id}\r\n"
            f"From: <sip:{call.calling}@{here}>;tag=1\r\n"
            f"To: <{target}>\r\n"
            f"Call-ID: {call_id}@127.0.0.1\r\n"
            "CSeq: 1 INVITE\r\n"
            f"Contact: <sip:{here}>\r\n"
            "Max-Forwards: 70\r\n"
            "Content-Length: 0\r\n\r\n"
        )
