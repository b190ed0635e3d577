"""Generates a day of CDRs once and keeps them until the generator changes."""

import hashlib
import shutil
from collections.abc import Iterator
from itertools import accumulate, islice
from pathlib import Path
from random import Random

RECORDS = 10_000_000
DAY = "2026-01-05"
RARE_CALL_ID = "5f3c9a1e7b2d4c68@192.0.2.77"

_FILE_BYTES = 32_000_000
_KINDS_OF_CALL = 200_000
_CARRIERS = ["ANT", "BLU", "TMB", "PRA", "RIV", "SUM", "XOT", "GLX", "KWK", "NVA", "ORC", "WST"]
_AREA_CODES = [214, 303, 212, 312, 415, 617, 702, 206, 305, 404, 512, 602, 720, 801, 919, 971]


def prepare_cdrs(workspace: Path) -> list[Path]:
    directory = workspace / "cdrs"
    stamp = directory / "stamp"
    fingerprint = hashlib.sha256(Path(__file__).read_bytes()).hexdigest()
    if not stamp.is_file() or stamp.read_text() != fingerprint:
        print(f"Generating {RECORDS:,} CDRs in {directory}", flush=True)
        shutil.rmtree(directory, ignore_errors=True)
        directory.mkdir(parents=True)
        _write_files(directory, _lines(Random(1)))
        stamp.write_text(fingerprint)
    return sorted(directory.glob("*_100_*"))


def _write_files(directory: Path, lines: Iterator[str]) -> None:
    sequence = 1
    while text := "".join(islice(lines, 1000)):
        path = directory / f"bench_100_{sequence:06}"
        with path.open("a", encoding="ascii") as file:
            file.write(text)
            if file.tell() >= _FILE_BYTES:
                sequence += 1


def _lines(random: Random) -> Iterator[str]:
    calls = list(_calls(random))
    clock = [f"{DAY}T{second // 3600:02}:{second // 60 % 60:02}:{second % 60:02}" for second in range(86_400)]
    spacing = 86_399_000_000 // RECORDS
    for index in range(RECORDS):
        # Workers write a little out of order.
        second, fraction = divmod(index * spacing + random.getrandbits(14), 1_000_000)
        call_id = RARE_CALL_ID if index == RECORDS // 3 else f"{random.getrandbits(64):016x}@192.0.2.{index % 23}"
        yield f"{clock[second]}.{fraction:06}Z,0.0000{10 + index % 37},{call_id},{random.choice(calls)}\n"


def _calls(random: Random) -> Iterator[str]:
    """Fields 4 to 15. Each kind of value is spelled unlike the others, so that a fixed string can count it."""
    trunk_groups = [str(3001 + rank) for rank in range(500)]
    popularity = list(accumulate(1 / (rank + 1) ** 1.3 for rank in range(len(trunk_groups))))
    for _ in range(_KINDS_OF_CALL):
        (trunk_group,) = random.choices(trunk_groups, cum_weights=popularity)
        (tier,) = random.choices(["BRZE", "SLVR", "GOLD", "PLAT"], [600, 300, 99, 1])
        (jurisdiction,) = random.choices(["inter-area", "intra-area", "unknown", "local"], [700, 250, 48, 2])
        (status,) = random.choices([300, 503, 403], [950, 49, 1])
        area = 214 if random.random() < 0.3 else random.choice(_AREA_CODES)
        calling = f"1{random.choice(_AREA_CODES)}{random.randrange(2_000_000, 10_000_000)}"
        called = f"+1{area}{random.randrange(2_000_000, 10_000_000)}"
        lrn = f"1{area}{random.randrange(200, 1000)}0000" if random.random() < 0.3 else ""
        carriers = random.sample(_CARRIERS, random.randint(2, 6)) + (["ZED"] if random.random() < 0.001 else [])
        skipped = '"OLD,QQS",4' if random.random() < 0.2 else ",0"
        route = f'"{",".join(carriers)}",1,{area},{skipped}' if status == 300 else ",,,,0"
        yield f"{status},{trunk_group},{tier},{calling},{called},{lrn},{jurisdiction},{route}"
