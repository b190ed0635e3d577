"""What oversize and awkward input costs the engine, beside a smaller input of the same kind."""

import os
import resource
import subprocess
import tempfile
import zipfile
from collections.abc import Callable
from datetime import datetime, timedelta
from functools import partial
from pathlib import Path

from harness.data.data_set import Size, prepare
from harness.errors import BenchError
from harness.servers.slcr import Slcr
from harness.settings import Settings
from harness.table import SECONDS, Target, print_targets

_SMALL_DATA = Size("10k", codes_per_tier=2000, query_count=1000, for_kamailio=False)
_TRIES = 3
_MOST_CUSTOMERS = 262_144
# Eight times the input may cost twice what proportion gives. Work that grew with its square would cost 64 times.
_SCALE = 8
_LINEAR = 2 * _SCALE


def run(settings: Settings) -> None:
    engine = Slcr(settings, prepare(_SMALL_DATA, settings.workspace))
    text, customers = partial(_endless_text, settings), partial(_customers, settings)
    targets = [
        _target("An endless text in 16 GiB", text, 16 << 30, 8 << 20, 2),
        _target("262,145 customers", customers, _MOST_CUSTOMERS + 1, _MOST_CUSTOMERS // _SCALE, _LINEAR),
    ]
    with engine.running():
        for figure, cost, size in (
            ("A workbook of 3,000 MiB", _swollen_workbook, 3000),
            ("88,000 unknown keys", _unknown_keys, 88_000),
            ("100,000 dates of one prefix", _dates_of_one_prefix, 100_000),
        ):
            targets.append(_target(figure, partial(cost, engine), size, size // _SCALE, _LINEAR))
    print_targets("CPU", "For the smaller", targets)


def _target(figure: str, cpu_for: Callable[[int], float], large: int, small: int, max_ratio: float) -> Target:
    return Target(figure, SECONDS, cpu_for(large), cpu_for(small), max_ratio)


def _endless_text(settings: Settings, size: int) -> float:
    return _check(settings, "<LCR>" + "x" * (8 << 20), size, "limit of 1048576 bytes")


def _customers(settings: Settings, count: int) -> float:
    xml = "<LCR>" + "".join(f"<customer id='C{number}'/>" for number in range(count)) + "</LCR>"
    return _check(settings, xml, len(xml), f"limit of {_MOST_CUSTOMERS}" if count > _MOST_CUSTOMERS else "Errors: 0")


def _check(settings: Settings, xml: str, size: int, expected: str) -> float:
    """The CPU time of `slcr --check`, on a tgCarFile that a hole fills up to `size`."""
    with tempfile.TemporaryDirectory(prefix="run-", dir=settings.workspace) as name:
        directory = Path(name)
        (directory / "tiers").mkdir()
        (directory / "tgcar.xml").write_text(xml)
        os.truncate(directory / "tgcar.xml", size)
        (directory / "slcr.xml").write_text(
            "<LCR><main><baseDir>.</baseDir><useSip>true</useSip>"
            "<tgCarFile>tgcar.xml</tgCarFile><tierDir>tiers</tierDir></main></LCR>"
        )
        command = [str(settings.program("slcr")), "-c", str(directory / "slcr.xml"), "--check"]
        return _least_cpu(_cpu_of_children, lambda: _expect(command, "", expected))


def _swollen_workbook(engine: Slcr, mebibytes: int) -> float:
    file = engine.directory / "swollen.xlsx"
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as workbook:
        sheets = "<workbook xmlns:r='r'><sheets><sheet name='S' r:id='s'/></sheets></workbook>"
        links = "<Relationships><Relationship Id='s' Type='x/worksheet' Target='s.xml'/></Relationships>"
        workbook.writestr("xl/workbook.xml", sheets)
        workbook.writestr("xl/_rels/workbook.xml.rels", links)
        with workbook.open("xl/s.xml", "w", force_zip64=True) as sheet:
            sheet.write(b"<worksheet><sheetData>")
            for _ in range(mebibytes):
                sheet.write(b"<row/>" * ((1 << 20) // 6))
    return _manage(engine, f"add carrier id=SWOLLEN\nimport rates carrier=SWOLLEN file={file}", "200 times its size")


def _unknown_keys(engine: Slcr, count: int) -> float:
    return _manage(engine, "show carrier" + "".join(f" k{number}=1" for number in range(count)), "has no field")


def _dates_of_one_prefix(engine: Slcr, count: int) -> float:
    lines = ["add carrier id=DATED"]
    for odd in (0, 1):
        file = engine.directory / f"dated-{odd}.csv"
        starts = (datetime(2100, 1, 1) + timedelta(hours=2 * step + odd) for step in range(count))
        file.write_text("prefix,rate,effective\n" + "".join(f"44,0.0{1 + odd},{start}\n" for start in starts))
        lines.append(f"import rates carrier=DATED file={file}")
    return _manage(engine, "\n".join([*lines, "abort"]), str(count))


def _manage(engine: Slcr, batch: str, expected: str) -> float:
    """The engine's CPU time for a batch that commits nothing."""
    command = [str(engine.settings.program("slcrmgr")), "-c", str(engine.config_file)]
    return _least_cpu(engine.cpu_seconds, lambda: _expect(command, batch + "\n", expected))


def _least_cpu(clock: Callable[[], float], work: Callable[[], None]) -> float:
    def once() -> float:
        before = clock()
        work()
        return clock() - before

    return min(once() for _ in range(_TRIES))


def _cpu_of_children() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def _expect(command: list[str], given: str, expected: str) -> None:
    output = subprocess.run(command, input=given, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True).stdout
    if expected not in output:
        raise BenchError(f"expected {expected!r} from {command[0]}, and got: {output[-500:]}")
