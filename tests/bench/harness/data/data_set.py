"""Generates a data set once and keeps it until the generator changes."""

import hashlib
import shutil
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from random import Random

from harness.data.kamailio_database import write_kamailio_database
from harness.data.network import Network
from harness.data.numbering import NumberingPlan
from harness.data.queries import draw_queries, kamailio_line, slcr_line
from harness.data.routes import Routes
from harness.data.slcr_files import write_area_file, write_tg_car_file, write_tier_files


@dataclass(frozen=True)
class Size:
    name: str
    codes_per_tier: int
    query_count: int
    for_kamailio: bool


ONE_MILLION = Size("1M", codes_per_tier=200_000, query_count=1_000_000, for_kamailio=True)
TEN_MILLION = Size("10M", codes_per_tier=2_000_000, query_count=2_000_000, for_kamailio=False)


class DataSet:
    def __init__(self, directory: Path) -> None:
        self.directory = directory
        self.tg_car_file = directory / "tgcar.xml"
        self.tier_directory = directory / "tiers"
        self.area_file = directory / "LERG6.DAT"
        self.kamailio_database = directory / "kamailio.db"
        # The same queries in the same order; only the expected answers differ.
        self.slcr_queries = directory / "slcr-queries.csv"
        self.kamailio_queries = directory / "kamailio-queries.csv"


def prepare(size: Size, workspace: Path) -> DataSet:
    directory = workspace / f"data-{size.name}"
    return DataSet(cached_directory(directory, repr(size), lambda path: _generate(size, DataSet(path))))


def cached_directory(directory: Path, parameters: str, fill: Callable[[Path], None]) -> Path:
    sources = [path.read_bytes() for path in sorted(Path(__file__).parent.glob("*.py"))]
    fingerprint = hashlib.sha256(b"".join([parameters.encode(), *sources])).hexdigest()
    stamp = directory / "stamp"
    if not stamp.is_file() or stamp.read_text() != fingerprint:
        print(f"Generating {directory}", flush=True)
        shutil.rmtree(directory, ignore_errors=True)
        directory.mkdir(parents=True)
        fill(directory)
        stamp.write_text(fingerprint)
    return directory


def _generate(size: Size, data: DataSet) -> None:
    random = Random(1)
    network = Network(random)
    plan = NumberingPlan(random)
    routes = Routes(size.codes_per_tier, plan, random)
    queries = list(draw_queries(size.query_count, network, plan, routes, random))

    write_tg_car_file(data.tg_car_file, network)
    write_tier_files(data.tier_directory, routes)
    write_area_file(data.area_file, plan)
    data.slcr_queries.write_text("".join(slcr_line(query, routes) for query in queries))
    if size.for_kamailio:
        write_kamailio_database(data.kamailio_database, network, routes)
        data.kamailio_queries.write_text("".join(kamailio_line(query, routes) for query in queries))
