"""A tier over fifty decks beside a listed one, and an import beside sqlite3's."""

import subprocess
import time
from statistics import median

from harness.comparison import load_in_turns
from harness.console import console_of
from harness.data.data_set import ONE_MILLION, prepare
from harness.data.decks import DECK_CARRIERS, RATES_PER_DECK, DeckFiles, prepare_decks
from harness.errors import BenchError
from harness.servers.slcr import Slcr
from harness.settings import Settings
from harness.table import MICROSECONDS, SECONDS, Target, print_table, print_targets

_MOST_BYTES_PER_RATE = 40
_SQLITE_EVERY = 5
_RATES = len(DECK_CARRIERS) * RATES_PER_DECK
_MERGE_LIMIT_SECONDS = 60


def run(settings: Settings) -> None:
    data = prepare(ONE_MILLION, settings.workspace)
    files = prepare_decks(settings.workspace)
    priced, listed = Slcr(settings, data, name="50 decks"), Slcr(settings, data, name="Listed tier")
    with priced.running(), listed.running():
        before = priced.pss_bytes()
        import_seconds, sqlite_seconds = _import_all(priced, files)
        _route_on_decks(priced, files)
        bytes_per_rate = (priced.pss_bytes() - before) / _RATES
        stored_per_rate = sum(file.stat().st_size for file in (priced.directory / "state/bulk").iterdir()) / _RATES
        rounds = load_in_turns([priced, listed], settings)
    cpu = {server: median(each.server_cpu_seconds / each.queries for each in rounds[server]) for server in rounds}

    print_targets(priced.name, listed.name, [Target("CPU per query", MICROSECONDS, cpu[priced], cpu[listed], 1.5)])
    print_targets("slcr", "sqlite3", [Target("Importing one deck", SECONDS, import_seconds, sqlite_seconds, 3)])
    verdict = "ok" if bytes_per_rate < _MOST_BYTES_PER_RATE else "short"
    print_table(
        ["Figure", "Measured", "Target", "Result"],
        [
            ["Memory (PSS) for each rate", f"{bytes_per_rate:.1f} bytes", f"< {_MOST_BYTES_PER_RATE}", verdict],
            ["Disk for each rate", f"{stored_per_rate:.1f} bytes", "", ""],
        ],
    )


def _import_all(engine: Slcr, files: DeckFiles) -> tuple[float, float]:
    """The median times of slcr's imports and of sqlite3's."""
    own, sqlite = [], []
    for index, carrier in enumerate(DECK_CARRIERS):
        deck = files.deck(carrier)
        deck.read_bytes()  # so that both find it cached
        console = [str(engine.settings.program("slcrmgr")), "-c", str(engine.config_file), "--json"]
        seconds, reply = _timed(engine, [*console, "import", "rates", f"carrier={carrier}", f"file={deck}"])
        if f'"kept":{RATES_PER_DECK},' not in reply:
            raise BenchError(f"importing {deck} gave {reply[:500]}")
        own.append(seconds)
        if index % _SQLITE_EVERY == 0:
            database = engine.directory / "import.db"
            sqlite.append(_timed(engine, ["sqlite3", str(database), f'.import --csv "{deck}" rates'])[0])
            database.unlink()
    return median(own), median(sqlite)


def _timed(engine: Slcr, command: list[str]) -> tuple[float, str]:
    """On the engine's core, so that slcr and its console have only one between them, as sqlite3 has."""
    started = time.monotonic()
    result = subprocess.run(
        ["taskset", "--cpu-list", str(engine.settings.server_core), *command], capture_output=True, text=True
    )
    if result.returncode != 0:
        raise BenchError(f"{command[0]} failed: {result.stdout}{result.stderr}")
    return time.monotonic() - started, result.stdout


def _route_on_decks(engine: Slcr, files: DeckFiles) -> None:
    with console_of(engine) as console:
        console.ask("add tier id=LCR carriers=" + ",".join(DECK_CARRIERS))
        for group in console.ask("show trunk-group")["rows"]:
            console.ask(f"change trunk-group id={group['id']} tier=LCR intra-area-tier= unknown-tier=")
        deadline = time.monotonic() + _MERGE_LIMIT_SECONDS
        while console.ask("show engine")["merged-decks"] != len(DECK_CARRIERS):
            if time.monotonic() > deadline:
                raise BenchError("the decks were not merged in time")
            time.sleep(0.1)
    engine.queries = files.queries
