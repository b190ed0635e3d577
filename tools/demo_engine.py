"""Runs an engine on a fresh copy of the demo data."""

import contextlib
import shutil
import socket
import subprocess
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import TextIO

ROOT = Path(__file__).resolve().parent.parent
PROGRAMS = ROOT / "build" / "bin"
SIP_PORT = 5070
MANAGEMENT_PORT = 5334
GATEWAY_PORT = 9899
AIN_CALL = ["--trunk-group", "1001", "--calling", "3035550100", "--called", "2145550123", "--busy", "1"]


@dataclass(frozen=True)
class DemoEngine:
    directory: Path
    configuration: Path
    sip_port: int
    process: "subprocess.Popen[bytes]"
    ain_answers: Path


def free_port(wanted: int) -> int:
    """The wanted port, or the next one that is free for both UDP and TCP."""
    for port in range(wanted, wanted + 100):
        with socket.socket() as stream, socket.socket(type=socket.SOCK_DGRAM) as datagram:
            stream.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
            with contextlib.suppress(OSError):
                stream.bind(("127.0.0.1", port))
                datagram.bind(("127.0.0.1", port))
                return port
    raise SystemExit(f"No free port near {wanted}.")


def wait_until_ready(engine: DemoEngine) -> None:
    log = engine.directory / "slcr.log"
    deadline = time.monotonic() + 30
    while not (log.exists() and "00-000" in log.read_text() and engine.ain_answers.read_text()):
        if engine.process.poll() is not None or time.monotonic() > deadline:
            raise SystemExit(f"The engine did not start; see {log}.")
        time.sleep(0.02)


def ss7_settings(gateway_port: int) -> str:
    return f"""  <useSua>true</useSua>
    <useConversation>true</useConversation>
    <sctp><udpPort>{free_port(gateway_port + 1)}</udpPort></sctp>
    <gateway>
      <primary><host>127.0.0.1</host><opc>1-2-3</opc><ssn>248</ssn><udpPort>{gateway_port}</udpPort></primary>
    </gateway>
  """


@contextlib.contextmanager
def running(command: list[str | Path], output: TextIO | None = None) -> Iterator["subprocess.Popen[bytes]"]:
    with subprocess.Popen(command, stdout=output) as process:
        try:
            yield process
        finally:
            process.terminate()


@contextlib.contextmanager
def running_demo(parent: Path = ROOT / "build", settings: str = "", site: str = "demo") -> Iterator[DemoEngine]:
    """`settings` is XML to add to <main>, and `site` a folder of resources/."""
    sip_port = free_port(SIP_PORT)
    # A demo that is still running keeps its directory.
    directory = parent / (site if sip_port == SIP_PORT else f"{site}-{sip_port}")
    shutil.rmtree(directory, ignore_errors=True)
    shutil.copytree(ROOT / "resources" / site, directory)
    configuration = directory / "slnpConfig.xml"
    text = configuration.read_text().replace(f">{SIP_PORT}<", f">{sip_port}<")
    gateway_port = free_port(GATEWAY_PORT)
    text = text.replace("</main>", ss7_settings(gateway_port) + settings + "</main>")
    configuration.write_text(text.replace(f">{MANAGEMENT_PORT}<", f">{free_port(MANAGEMENT_PORT)}<"))

    answers = directory / "ain-answers.txt"
    with (
        answers.open("w") as output,
        running([PROGRAMS / "slcr-ss7sim", "--udp-port", str(gateway_port), "--every", "2", *AIN_CALL], output),
        running([PROGRAMS / "slcr", "-c", configuration]) as process,
    ):
        engine = DemoEngine(directory, configuration, sip_port, process, answers)
        wait_until_ready(engine)
        yield engine
