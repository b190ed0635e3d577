"""A hundred million ported numbers; and a call through a dial plan, a dip and three policies beside a plain one."""

import json
import subprocess
import time
from statistics import median

from harness.comparison import load_in_turns
from harness.console import console_of
from harness.data.data_set import ONE_MILLION, prepare
from harness.data.ported import PORTED_NUMBERS, PortedFiles, prepare_ported
from harness.errors import BenchError
from harness.servers.slcr import Slcr
from harness.settings import Settings
from harness.table import MICROSECONDS, SECONDS, Target, print_table, print_targets

_MOST_BYTES_PER_NUMBER = 8
_MOST_SECONDS_TO_READY = 5


def run(settings: Settings) -> None:
    data = prepare(ONE_MILLION, settings.workspace)
    files = prepare_ported(settings.workspace)
    dialled, plain = Slcr(settings, data, name="Dial plan"), Slcr(settings, data, name="Plain call")
    with dialled.running(), plain.running():
        _provision_dial_plan(dialled, files)
        before = dialled.pss_bytes()
        import_seconds = _import_numbers(dialled, files)
        after_import = dialled.pss_bytes()
        ready_seconds = median(_restart(dialled, files) for _ in range(settings.starts))
        bytes_each = (max(after_import, dialled.pss_bytes()) - before) / PORTED_NUMBERS
        stored_each = sum(file.stat().st_size for file in (dialled.directory / "state/bulk").iterdir()) / PORTED_NUMBERS
        rounds = load_in_turns([dialled, plain], settings)
    cpu = {server: median(each.server_cpu_seconds / each.queries for each in rounds[server]) for server in rounds}

    print_targets(dialled.name, plain.name, [Target("CPU per query", MICROSECONDS, cpu[dialled], cpu[plain], 1.3)])
    print_table(
        [f"{PORTED_NUMBERS:,} ported numbers", "Measured", "Target", "Result"],
        [
            ["Memory (PSS) for each", f"{bytes_each:.1f} bytes", *_judged(bytes_each, _MOST_BYTES_PER_NUMBER)],
            ["Ready after a restart", SECONDS.show(ready_seconds), *_judged(ready_seconds, _MOST_SECONDS_TO_READY)],
            ["Disk for each", f"{stored_each:.1f} bytes", "", ""],
            ["Import", SECONDS.show(import_seconds), "", ""],
        ],
    )


def _judged(measured: float, limit: int) -> list[str]:
    return [f"< {limit}", "ok" if measured < limit else "short"]


def _provision_dial_plan(engine: Slcr, files: PortedFiles) -> None:
    with console_of(engine) as console:
        for command in ["begin", *files.commands.read_text().splitlines(), "commit"]:
            console.ask(command)
    engine.queries = files.queries


def _import_numbers(engine: Slcr, files: PortedFiles) -> float:
    console = [str(engine.settings.program("slcrmgr")), "-c", str(engine.config_file), "--json"]
    started = time.monotonic()
    result = subprocess.run(
        [*console, "import", "ported-numbers", f"file={files.numbers}"], capture_output=True, text=True
    )
    if result.returncode != 0 or json.loads(result.stdout)["added"] != PORTED_NUMBERS:
        raise BenchError(f"importing {files.numbers} gave {result.stdout[:500]}{result.stderr}")
    return time.monotonic() - started


def _restart(engine: Slcr, files: PortedFiles) -> float:
    """The time until it has routed a call over SIP, and has given a ported number's call its LRN."""
    number, lrn = files.sample.read_text().split(",")
    with files.queries.open() as queries:
        trunk_group, calling = queries.readline().split(",")[:2]
    engine.restart()
    routing = time.monotonic()
    with console_of(engine) as console:
        trace = console.ask(f"trace call trunk-group={trunk_group} calling={calling} called={number}")
    if lrn not in json.dumps(trace) or not trace["carriers"]:
        raise BenchError(f"after a restart, {number} is not routed on {lrn}: {trace}")
    return engine.time_to_ready + time.monotonic() - routing
